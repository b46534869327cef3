import { AsyncLocalStorage } from 'node:async_hooks'
import { until } from '@turnout/testing'
import connectCors from 'cors'
import helmet from 'helmet'
import morgan from 'morgan'
import { expect, test } from 'vitest'
import { cors, fromConnect } from '../src/index.ts'
import { setUp } from './serve.ts'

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
