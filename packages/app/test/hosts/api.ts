import { z } from 'zod'
// The built package, since only that lets a bundler see its libraries.
import { App, Logger } from '../../../../dist/index.js'
import { bearerAuth, compress, cors, secureHeaders } from '../../../../dist/middleware.js'

/** An API without files, which uses each library that the core loads late. */
export function makeApi(): App {
  const app = new App({
    secret: 'a secret that is long enough to sign with',
    trustProxy: 1,
    logger: new Logger({ level: 'error' }),
  })
  const done = []
  app.use(cors({ origin: 'https://app.example' }), secureHeaders())
  app.get('/notes/:id<int>', (ctx) => ({ id: ctx.params.id, tags: ctx.url.searchParams.getAll('tag') }))
  app.post('/notes', { body: z.object({ title: z.string() }) }, async (ctx) =>
    ctx.status(201).sendJson(await ctx.getBody()),
  )
  app.get('/login', (ctx) =>
    ctx.setCookie('user', 'Zoë', { signed: true }).setCookie('theme', 'dark').sendJson({}),
  )
  app.get('/me', (ctx) => [ctx.getCookie('user', { signed: true }), ctx.getCookie('theme')])
  app.get('/private', bearerAuth({ verify: (token) => token === 'open' }), () => 'in')
  app.get('/ip', (ctx) => [ctx.ip, ctx.url.origin])
  app.post('/bytes', (ctx) => ctx.getRawBody())
  app.post('/upload', async (ctx) => (await ctx.getFile('file')).text())
  app.get('/long', compress(), () => 'long '.repeat(1000))
  app.get('/large', () => 'é'.repeat(200_000))
  app.get('/stream', () => ReadableStream.from(['a', 'b'].map((text) => Buffer.from(text))))
  app.get('/events', (ctx) =>
    ctx.sendEvents(
      (async function* () {
        yield { data: 'one' }
      })(),
    ),
  )
  app.get('/after', (ctx) => {
    ctx.onDone(async () => void done.push(await new Promise((resolve) => setTimeout(resolve, 20, 'done'))))
    return 'ok'
  })
  app.get('/done', () => done)
  return app
}
