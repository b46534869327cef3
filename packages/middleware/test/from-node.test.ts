import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { rawRequest } from '../../app/test/adapters.ts'
import { cors, fromConnect, fromNode, guard, secureHeaders } from '../src/index.ts'
import { setUp } from './serve.ts'

const origin = 'https://app.example'
const JSON_TYPE = { 'content-type': 'application/json' }

function legacyApp() {
  const legacy = express()
  legacy.use(express.json(), express.urlencoded())
  legacy.post('/echo', (req, res) => res.json({ body: req.body, user: req.user }))
  legacy.post('/raw', async (req, res) => res.type(req.get('content-type')).end(await text(req)))
  legacy.get('/cookie', (_req, res) => res.cookie('b', '2').vary('Accept').send('set'))
  legacy.get('/kept', (_req, res) => res.set('cache-control', 'max-age=60').send('kept'))
  legacy.get('/head', (_req, res) => res.writeHead(200, { 'Cache-Control': 'max-age=60', 'x-a': 1 }).end())
  legacy.get('/fail', async () => JSON.parse('{'))
  legacy.get('/missing', (_req, _res, next) => next('router'))
  legacy.use((req, res) => res.json([req.method, req.baseUrl, req.url, req.originalUrl]))
  return legacy
}

test("an Express app answers what the App's own routes do not, with the headers of earlier middleware", async () => {
  const { app, send, logged } = setUp()
  app.use(cors({ origin }), secureHeaders(), (ctx) => ctx.setCookie('a', '1'))
  app.get('/moved', () => 'new').any('/*', fromNode(legacyApp()))
  expect(await (await send('/moved')).text()).toBe('new')
  const reply = await send('/cookie', { headers: { origin } })
  expect([await reply.text(), reply.headers.getSetCookie().map((line) => line[0])]).toEqual([
    'set',
    ['a', 'b'],
  ])
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'access-control-allow-origin': origin,
    'x-content-type-options': 'nosniff',
    vary: 'Origin, Accept',
  })
  await app.close()
  expect([logged('warn'), logged('error')]).toEqual([[], []])
})

test("what it passes on or fails at gets the App's 404 or error reply", async () => {
  const { app, send, logged } = setUp()
  app.use(cors({ origin: '*' })).any('/*', fromNode(legacyApp()))
  const replies = [
    await send('/missing'),
    await send('/fail'),
    await send('/echo', { method: 'POST', headers: JSON_TYPE, body: '{' }),
  ]
  for (const { headers } of replies) expect(headers.get('access-control-allow-origin')).toBe('*')
  expect(await Promise.all(replies.map(async (reply) => (await reply.json()).status))).toEqual([
    404, 500, 400,
  ])
  expect(logged('error')).toHaveLength(1)
})

test.each([
  [{}, '/old/*', undefined, '/old/a/?b=/', ['', '/old/a/?b=/']],
  [{}, '/*', true, '/', ['', '/']],
  [{}, '/old/*', '/old', '/old/a%2Fb/%C3%BC%3F?c=%20', ['/old', '/a%2Fb/%C3%BC%3F?c=%20']],
  [{}, '/old/*', '/old/', '/old?a', ['/old', '/?a']],
  [{}, '/old/*', '/old', '/%6Fld/a', ['/old', '/a']],
  [{}, '/shops/:shop/*', true, '/shops/7/a/', ['/shops/7', '/a/']],
  [{ base: '/api' }, '/old/*', '/old', '/api/old/a', ['/api/old', '/a']],
  [{ base: '/api' }, '/*', false, '/api/a', ['', '/api/a']],
])('under %j, %s with stripPrefix %s hands on %s', async (options, pattern, stripPrefix, path, urls) => {
  const { app, send } = setUp(options)
  app.any(pattern, fromNode(legacyApp(), { stripPrefix }))
  expect(await (await send(path)).json()).toEqual(['GET', ...urls, path])
})

test('it sees the path that was routed, so no spelling gets round a guard', async () => {
  const { app, listen } = setUp()
  const legacy = fromNode((req, res) => res.end(req.url))
  app
    .any(
      '/admin/*',
      guard(() => false),
      legacy,
    )
    .any('/*', legacy)
  const { port } = new URL(await listen())
  expect((await rawRequest(Number(port), 'GET /admin/../open')).body).toBe('/open')
})

const READERS = {
  nothing: () => {},
  getBody: async (ctx) => void (await ctx.getBody()),
  'getText, unawaited': (ctx) => void ctx.getText(),
  getRequest: async (ctx) => void (await ctx.getRequest().text()),
  'a Connect parser': fromConnect(express.json()),
}

test.each(Object.entries(READERS))(
  'it gets the body, and what is on req, after %s has read it',
  async (_, read) => {
    const { app, send } = setUp()
    app.use((ctx) => void Object.assign(ctx.node.req, { user: 'ann' }))
    app.post('/*', read, fromNode(legacyApp()))
    const body = JSON.stringify({ city: '東京', filler: 'x'.repeat(70_000) })
    for (const init of [
      { headers: JSON_TYPE, body },
      { headers: { ...JSON_TYPE, 'transfer-encoding': 'chunked' }, body },
      { headers: { ...JSON_TYPE, 'content-encoding': 'gzip' }, body: gzipSync(body) },
    ]) {
      const reply = await send('/echo', { method: 'POST', ...init })
      expect(await reply.json()).toEqual({ body: JSON.parse(body), user: 'ann' })
    }
  },
)

test('it gets an upload that was parsed before', async () => {
  const { app, listen } = setUp()
  app.post('/*', READERS.getBody, fromNode(legacyApp()))
  const body = new FormData()
  body.set('title', 'Trip')
  body.set('photo', new File(['pixels'], 'a.png'))
  const form = await (await fetch(`${await listen()}/raw`, { method: 'POST', body })).formData()
  expect([form.get('title'), form.get('photo').name, await form.get('photo').text()]).toEqual([
    'Trip',
    'a.png',
    'pixels',
  ])
})

test('a body that is gone is an error that says so, and no hang', async () => {
  const { app, send, logged } = setUp()
  app.post('/*', async (ctx) => void (await text(ctx.getBodyStream())), fromNode(legacyApp()))
  expect((await send('/echo', { method: 'POST', headers: JSON_TYPE, body: '{}' })).status).toBe(500)
  expect(JSON.stringify(logged('error'))).toContain('getBodyStream')
})

test('behind a guard its replies are private', async () => {
  const { app, send } = setUp()
  app.use(guard(() => true)).any('/*', fromNode(legacyApp()))
  const said = []
  for (const path of ['/cookie', '/kept', '/head']) said.push((await send(path)).headers.get('cache-control'))
  expect(said).toEqual(['private', 'private, max-age=60', 'private, max-age=60'])
})

test.each(['nothing', 'getBody'])(
  'Express answers over HTTP/2, after %s has read the body',
  async (reader) => {
    const { app, logged } = setUp()
    app.use(fromConnect((_req, _res, next) => next())).any('/*', READERS[reader], fromNode(legacyApp()))
    await app.ready()
    const server = createServer(app.handler).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const client = connect(`http://127.0.0.1:${server.address().port}`)
    onTestFinished(() => void client.close(() => server.close()))
    const headers = { ':method': 'POST', ':path': '/echo', 'content-length': 3, ...JSON_TYPE }
    expect(await text(client.request(headers).end('[1]'))).toBe('{"body":[1]}')
    expect(await text(client.request({ ':path': '/missing' }))).toContain('"status":404')
    expect(logged('error')).toEqual([])
  },
)

test('it says what is wrong with its set-up', async () => {
  expect(() => fromNode({})).toThrow(/takes a function/)
  expect(() => fromNode(express(), { stripPrefix: 'old' })).toThrow(/stripPrefix.*'\/legacy'/)
  for (const [adapter, reason] of [
    ['fetch', 'needs a Node server'],
    ['node', "cannot strip '/old' from /older"],
  ]) {
    const { app, send, logged } = setUp({}, adapter)
    app.any('/*', fromNode(express(), { stripPrefix: '/old' }))
    expect((await send('/older')).status).toBe(500)
    expect(JSON.stringify(logged('error'))).toContain(reason)
  }
})
