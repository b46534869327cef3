import { AsyncLocalStorage } from 'node:async_hooks'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { until } from '@turnout/testing'
import connectCors from 'cors'
import expressSession from 'express-session'
import helmet from 'helmet'
import morgan from 'morgan'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { expect, test } from 'vitest'
import { cors, fromConnect, timeout } from '../src/index.ts'
import { cookiesOf, SECRET, setUp } from './serve.ts'

const origin = 'https://app.example'

test('helmet sets its headers, on errors too, and a handler can change them', async () => {
  const { app, send } = setUp()
  app.use(fromConnect(helmet())).get('/', (ctx) => ctx.removeHeader('x-frame-options').sendData('hi'))
  const { headers } = await send('/')
  expect([headers.get('x-content-type-options'), headers.get('x-frame-options')]).toEqual(['nosniff', null])
  expect((await send('/missing')).headers.get('content-security-policy')).toContain("default-src 'self'")
})

test("morgan logs the client's address, the URL, the status and the length", async () => {
  const { app, send } = setUp({ trustProxy: 1 })
  const lines = []
  const format = ':remote-addr :method :url :status :res[content-length] :response-time'
  app.use(fromConnect(morgan(format, { stream: { write: (line) => lines.push(line) } })))
  app.post('/notes', async (ctx) => ctx.sendJson(await ctx.getBody(), 201))
  const headers = { 'x-forwarded-for': '203.0.113.9', 'content-type': 'application/json' }
  await send('/notes?a=1', { method: 'POST', body: '[1]', headers })
  expect(await until(() => lines[0])).toMatch(/^203\.0\.113\.9 POST \/notes\?a=1 201 3 [\d.]+\n$/)
})

test('cors answers preflights itself, and its Vary adds to the others', async () => {
  const { app, send, logged } = setUp()
  let runs = 0
  app.use((ctx) => ctx.setHeader('vary', 'Accept'), fromConnect(connectCors({ origin: [origin] })))
  app.any('/', (ctx) => ctx.appendHeader('vary', 'Cookie').sendJson(++runs))
  const preflight = await send('/', {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-method': 'PUT' },
  })
  expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, origin])
  const reply = await send('/', { headers: { origin } })
  expect([reply.headers.get('vary'), await reply.json(), logged('error')]).toEqual([
    'Accept, Origin, Cookie',
    1,
    [],
  ])
})

test('cookies from before, within and after it all arrive, once each', async () => {
  const { app, send } = setUp()
  const within = (_req, res, next) => {
    res.appendHeader('set-cookie', 'b=2')
    next()
  }
  app.get(
    '/',
    (ctx) => ctx.setCookie('a', '1'),
    fromConnect(within),
    (ctx) => ctx.setCookie('c', '3').end(),
  )
  expect((await send('/')).headers.getSetCookie().map((line) => line[0])).toEqual(['a', 'b', 'c'])
})

test('its own late answer stops the chain, and carries the headers set before', async () => {
  const { app, send, logged } = setUp()
  let runs = 0
  app.use(
    cors({ origin: '*' }),
    fromConnect((_req, res) => setTimeout(() => res.writeHead(429).end('slow down'))),
  )
  app.get('/', () => ++runs)
  const reply = await send('/')
  expect([reply.status, await reply.text(), reply.headers.get('access-control-allow-origin')]).toEqual([
    429,
    'slow down',
    '*',
  ])
  await app.close()
  expect([runs, logged('error')]).toEqual([0, []])
})

const failure = (fields) => Object.assign(new Error('the reason'), fields)

test.each([
  ['next(error)', (_req, _res, next) => next(failure()), 500, false],
  ['a throw', () => JSON.parse('{'), 500, false],
  ['a rejection', () => Promise.reject(failure()), 500, false],
  ['an exposed 400', (_req, _res, next) => next(failure({ status: 400, expose: true })), 400, true],
  ['a 401', (_req, _res, next) => next(failure({ statusCode: 401 })), 401, false],
  ["next('route')", (_req, _res, next) => next('route'), 404, false],
])('%s stops the chain', async (_, middleware, status, showsReason) => {
  const { app, send } = setUp()
  app.get('/', fromConnect(middleware), () => 'ran')
  const reply = await send('/')
  expect([reply.status, (await reply.text()).includes('the reason')]).toEqual([status, showsReason])
})

test('the chain runs once, inside the async storage that the middleware entered', async () => {
  const { app, send } = setUp()
  const storage = new AsyncLocalStorage()
  let runs = 0
  const twice = (_req, _res, next) => storage.run('stored', () => [next(), next()])
  app.get('/', fromConnect(twice), () => [storage.getStore(), ++runs])
  expect([await (await send('/')).json(), runs]).toEqual([['stored', 1], 1])
})

test('the handler does not run when the client leaves before next', async () => {
  const { app, send, logged } = setUp()
  const leaving = new AbortController()
  let runs = 0
  let hasGoneOn = false
  const slow = (_req, res, next) => {
    res.once('close', () =>
      setTimeout(() => {
        next()
        hasGoneOn = true
      }),
    )
    leaving.abort()
  }
  app.get('/', fromConnect(slow), () => ++runs)
  await expect(send('/', { signal: leaving.signal })).rejects.toThrow()
  await until(() => hasGoneOn)
  expect([runs, logged('error')]).toEqual([0, []])
})

test('without a Node server it fails, and says why', async () => {
  const { app, send, logged } = setUp({}, 'fetch')
  app.get('/', fromConnect(helmet()), () => 'ran')
  expect((await send('/')).status).toBe(500)
  expect(JSON.stringify(logged('error'))).toContain('needs a Node server')
})

test('passport redirects when its check has ended, and keeps its user in express-session', async () => {
  const { app, send, logged } = setUp()
  const passport = new Passport()
  passport.use(
    new Strategy((name, password, done) => setTimeout(done, 1, null, password === 'right' && { name })),
  )
  passport.serializeUser((user, done) => done(null, user.name))
  passport.deserializeUser((name, done) => done(null, { name }))
  app.use(fromConnect(expressSession({ secret: SECRET, resave: false, saveUninitialized: false })))
  app.use(fromConnect(passport.session()))
  app.post(
    '/login',
    async (ctx) => void Object.assign(ctx.node.req, { body: await ctx.getBody() }),
    fromConnect(passport.authenticate('local', { successRedirect: '/me', failureRedirect: '/für?a=%20' })),
    () => 'never',
  )
  app.get('/me', (ctx) => ctx.node.req.user ?? ctx.abort(401))
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const logIn = (password) =>
    send('/login', { method: 'POST', headers, body: `username=ann&password=${password}` })
  const [wrong, right] = [await logIn('wrong'), await logIn('right')]
  expect([wrong, right].map((reply) => `${reply.status} ${reply.headers.get('location')}`)).toEqual([
    '302 /f%C3%BCr?a=%20',
    '302 /me',
  ])
  expect(await (await send('/me', { headers: cookiesOf(right) })).json()).toEqual({ name: 'ann' })
  expect([(await send('/me')).status, logged('error'), logged('warn')]).toEqual([401, [], []])
})

test.each([
  [
    (req, res) => res.status(418).json([req.query, req.path, req.get('X-A')]),
    418,
    'json',
    '[{"q":["1","2"]},"/","b"]',
  ],
  [
    (req, res) => res.send(`${req.protocol} ${req.secure} ${req.hostname}`),
    200,
    'html',
    'http false localhost',
  ],
  [
    (_req, res) => res.set({ 'content-type': 'text/csv' }).send(Buffer.from(res.get('content-type'))),
    200,
    'csv',
    'text/csv',
  ],
  [
    (req, res) =>
      res.send([Object.assign(req, { query: 1 }).query, Object.assign(res.locals, { a: 2 }) && res.locals.a]),
    200,
    'json',
    '[1,2]',
  ],
  [(_req, res) => res.sendStatus(429), 429, 'plain', 'Too Many Requests'],
])("it can use Express's commonest additions (%#)", async (middleware, status, type, body) => {
  const { app, send } = setUp()
  app.get('/', fromConnect(middleware), () => 'never')
  const reply = await send('/?q=1&q=2', { headers: { 'x-a': 'b' } })
  expect([reply.status, reply.headers.get('content-type'), await reply.text()]).toEqual([
    status,
    expect.stringContaining(type),
    body,
  ])
})

test('an answer after a time-out is ignored, whoever calls back', async () => {
  const { app, send, logged } = setUp()
  let late: { redirect(url: string): void }
  const slow = (_req, res) => {
    late = res
  }
  app.get('/', timeout(5), fromConnect(slow), () => 'never')
  expect((await send('/')).status).toBe(503)
  late.redirect('/late')
  expect(logged('warn').map(({ message }) => message)).toEqual([
    expect.stringContaining('late res.setHeader'),
  ])
})

test('nothing that it throws later ends the process, and an error from elsewhere still does', async () => {
  const program = new URL('late-errors-program.js', import.meta.url).pathname
  const { code, stdout, stderr } = await promisify(execFile)(process.execPath, [program]).catch(
    (error) => error,
  )
  expect(JSON.parse(stdout)).toEqual({
    timer: [500, 'timer'],
    promise: [500, 'promise'],
    missing: [500, 'res.render is not a function'],
    body: [500, 'body'],
    listener: [500, 'listener'],
    afterNext: [200, 'afterNext'],
    finish: [200, 'finish'],
    write: [200, 'write after end'],
  })
  expect([code, stderr]).toEqual([1, expect.stringContaining("the handler's own")])
})
