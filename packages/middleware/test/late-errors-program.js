// In a process of its own, since a test runner handles uncaught errors itself. Prints each case's status and logged error.
import { App, Logger } from '../../../dist/index.js'
import { fromConnect } from '../../../dist/middleware.js'

const fail = (message) => () => {
  throw new Error(message)
}

const CASES = {
  timer: () => void setTimeout(fail('timer')),
  promise: () => void Promise.resolve().then(fail('promise')),
  missing: (_req, res) => void setImmediate(() => res.render('page')),
  body: (req) => void req.on('end', () => setTimeout(fail('body'))).resume(),
  listener: (req) => void req.on('end', fail('listener')).resume(),
  afterNext(_req, _res, next) {
    setTimeout(fail('afterNext'))
    next()
  },
  finish: (_req, res, next) => res.on('finish', fail('finish')) && next(),
  write: (_req, res) => void res.end().write('more'),
}

let onLogged = () => {}
const app = new App({ logger: new Logger({ level: 'error', sink: ({ error }) => onLogged(error.message) }) })
app.use(fromConnect((_req, _res, next) => next()))
for (const [name, middleware] of Object.entries(CASES))
  app.post(`/${name}`, fromConnect(middleware), () => 'ok')
app.post(
  '/own',
  fromConnect((_req, _res, next) => setTimeout(next)),
  () => void setTimeout(fail("the handler's own")),
)
const { url } = await app.listen({ port: 0, host: '127.0.0.1' })

const seen = {}
for (const name of Object.keys(CASES)) {
  const logged = new Promise((resolve) => {
    onLogged = resolve
  })
  seen[name] = [(await fetch(`${url}/${name}`, { method: 'POST', body: 'text' })).status, await logged]
}
console.log(JSON.stringify(seen))
await fetch(`${url}/own`, { method: 'POST' })
await app.close()
