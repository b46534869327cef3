import { PassThrough, Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import fixture from '../fixtures/cache-v1.json' with { type: 'json' }
import {
  basicAuth,
  bearerAuth,
  cache,
  compress,
  cors,
  cspNonce,
  csrfToken,
  etag,
  guard,
  memoryStore,
  rateLimit,
  secureHeaders,
  session,
} from '../src/index.ts'
import { counting } from './counting-cache.ts'
import { cookiesOf, describeBoth, gate, setUp, stopClock } from './serve.ts'

describeBoth('cache', (start) => {
  test('replays status, headers and bytes until the ttl is over', async () => {
    const pass = stopClock()
    const bytes = Buffer.from([0, 10, 200, 255])
    const site = counting(
      start(),
      { ttl: 10 },
      (ctx) => ctx.status(203).setHeader('link', ['<a>', '<b>']) && bytes,
    )
    expect((await site.send('/')).headers.get('cache-status')).toBe('Turnout; fwd=miss')
    pass(9)
    const hit = await site.send('/')
    expect([hit.status, Buffer.from(await hit.arrayBuffer())]).toEqual([203, bytes])
    expect(Object.fromEntries(hit.headers)).toMatchObject({
      'cache-status': 'Turnout; hit',
      age: '9',
      link: '<a>, <b>',
      'content-type': 'application/octet-stream',
    })
    expect((await site.send('/', { method: 'HEAD' })).headers.get('content-length')).toBe('4')
    expect(site.runs).toBe(1)
    pass(1)
    await site.get()
    expect(site.runs).toBe(2)
  })

  test('tells paths, trailing slashes and queries apart, and is not filled by other methods', async () => {
    const site = counting(start())
    for (const method of ['POST', 'HEAD']) await site.send('/a', { method })
    expect(await site.getEach('/a', '/b', '/a?x=1', '/a/', '/a', '/a?x=1')).toBe('3 4 5 6 3 5')
    expect(await (await site.send('/a', { method: 'POST' })).text()).toBe('7')
  })

  test('lets key stand in for the query', async () => {
    const site = counting(start(), { key: (ctx) => ctx.getQuery('page', '1') })
    expect(await site.getEach('/a', '/a?utm=x&page=1', '/a?page=2', '/b')).toBe('1 1 2 3')
  })

  test('keeps one reply for each value of the headers in Vary', async () => {
    const site = counting(start(), {}, (ctx) => void ctx.setHeader('vary', 'Accept-Language'))
    const [de, fr] = [{ 'accept-language': 'de' }, { 'accept-language': 'fr' }]
    expect(await site.getEach(de, fr, {}, de, fr, {})).toBe('1 2 3 1 2 3')
    expect((await site.send('/', { headers: fr })).headers.get('vary')).toBe('accept-language')
  })

  test.each(
    [
      ...[
        'cookie',
        'authorization',
        'proxy-authorization',
        'x-api-key',
        'apikey',
        'api_key',
        'x-access-token',
      ],
      ...['x-session-id', 'x-user-id', 'remote-user', 'x-auth-request-email', 'cf-access-jwt-assertion'],
    ].map((name) => ({ [name]: 'a' })),
  )('neither fills from nor answers a request with %j', async (credentials) => {
    const site = counting(start(), {}, (ctx) => void ctx.setHeader('cache-control', 'public'))
    expect(await site.getEach(credentials, {}, credentials, {})).toBe('1 2 3 2')
  })

  test.each([
    ['sets a cookie', (ctx) => ctx.setCookie('a', '1')],
    ['sets a cookie in a hook', (ctx) => ctx.onReply(() => ctx.setCookie('a', '1'))],
    ['is private', (ctx) => ctx.setHeader('cache-control', 'Private, max-age=60')],
    ['is no-store', (ctx) => ctx.setHeader('cache-control', 'no-store')],
    ['has max-age=0', (ctx) => ctx.setHeader('cache-control', 'max-age=0')],
    ['varies by anything', (ctx) => ctx.setHeader('vary', '*')],
    ['is an error', (ctx) => ctx.status(500)],
    ['is a temporary redirect', (ctx) => ctx.status(302)],
    ['holds a nonce', cspNonce],
    ['holds a CSRF token', csrfToken],
  ])('does not keep a reply that %s', async (_, act) => {
    const site = counting(start(), {}, (ctx) => void act(ctx))
    expect(await site.getEach('/', '/')).toBe('1 2')
  })

  test.each(['before', 'after'])(
    'never shares what came from a session that is declared %s it',
    async (order) => {
      const { app, send } = start()
      const sessions = session()
      const both = [sessions, cache({ personal: () => false })]
      let visitors = 0
      app.get('/', ...(order === 'before' ? both : both.toReversed()), (ctx) => {
        const current = sessions.of(ctx)
        return current.get('visitor') ?? current.set('visitor', ++visitors).get('visitor')
      })
      const [first, second] = [cookiesOf(await send('/')), cookiesOf(await send('/'))]
      const seen = []
      for (const headers of [first, second, first, {}]) seen.push(await (await send('/', { headers })).json())
      expect(seen).toEqual([1, 2, 1, 3])
    },
  )

  test("takes a browser's ordinary headers for no credentials", async () => {
    const headers = { 'user-agent': 'Firefox', 'sec-fetch-user': '?1', 'x-forwarded-port': '443' }
    expect(await counting(start()).getEach(headers, headers)).toBe('1 1')
  })

  test.each([
    ['guard', guard((ctx) => ctx.getHeader('x-office') === 'yes'), { 'x-office': 'yes' }, 403],
    ['bearerAuth', bearerAuth({ token: 'a' }), { authorization: 'Bearer a' }, 401],
    ['basicAuth', basicAuth({ users: { a: 'b' } }), { authorization: `Basic ${btoa('a:b')}` }, 401],
  ])('never lets a hit get round %s', async (_, check, headers, refusal) => {
    const { app, send } = start()
    const cached = cache({ personal: () => false })
    app.get('/behind', cached, check, () => 'secret').get('/before', check, cached, () => 'secret')
    for (const path of ['/behind', '/before']) {
      expect([(await send(path, { headers })).status, (await send(path)).status]).toEqual([200, refusal])
    }
    expect((await send('/before', { headers })).headers.get('cache-status')).toBe('Turnout; hit')
  })

  test('keeps a reply from a session for its cookie alone, although the handler overwrote Vary', async () => {
    const { app, send } = start()
    const sessions = session()
    app.use(sessions).post('/:name', (ctx) => void sessions.of(ctx).set('name', ctx.params.name))
    app.get('/', cache({ personal: () => false }), (ctx) => {
      const name = sessions.of(ctx).get('name') ?? 'nobody'
      ctx.setHeader('vary', 'Accept-Language').sendData(name)
    })
    const own = await send('/', { headers: cookiesOf(await send('/ann', { method: 'POST' })) })
    expect([await own.text(), await (await send('/')).text()]).toEqual(['ann', 'nobody'])
    expect(own.headers.get('vary')).toBe('Accept-Language, Cookie')
  })

  test('leaves out of a hit the headers that the handler removed', async () => {
    const base = start()
    base.app.use(secureHeaders())
    const site = counting(base, {}, (ctx) => void ctx.removeHeader('x-frame-options'))
    await site.get()
    const hit = await site.send('/')
    expect([await hit.text(), hit.headers.get('x-frame-options')]).toEqual(['1', null])
  })

  test('shares among requests with credentials when told that they are not personal', async () => {
    const site = counting(start(), { personal: () => false })
    expect(await site.getEach({ cookie: 'a=1' }, { authorization: 'Bearer b' })).toBe('1 1')
  })

  test('keeps a reply no longer than its own max-age', async () => {
    const pass = stopClock()
    const site = counting(start(), {}, (ctx) => void ctx.setHeader('cache-control', 'max-age=1, s-maxage=5'))
    await site.get()
    pass(4)
    expect(await site.get()).toBe('1')
    pass(1)
    expect(await site.get()).toBe('2')
  })

  test('leaves CORS, limits, compression and ETags to each request', async () => {
    const base = start()
    const origins = ['https://a.example', 'https://b.example']
    base.app.use(cors({ origin: origins }), rateLimit(), compress({ minBytes: 0 }), etag())
    base.app.use((ctx) => ctx.setHeader('x-trace', ctx.getHeader('x-trace', 'none')))
    const site = counting(base)
    const first = await site.send('/', {
      headers: { origin: origins[0], 'accept-encoding': 'gzip', 'x-trace': 'one' },
    })
    expect(String(gunzipSync(await first.arrayBuffer()))).toBe('1')
    const hit = await site.send('/', { headers: { origin: origins[0] } })
    expect([await hit.text(), hit.headers.get('ratelimit-remaining'), hit.headers.get('x-trace')]).toEqual([
      '1',
      '98',
      'none',
    ])
    const other = await site.send('/', { headers: { origin: origins[1] } })
    expect(other.headers.get('access-control-allow-origin')).toBe(origins[1])
    expect(
      (await site.send('/', { headers: { origin: origins[0], 'if-none-match': first.headers.get('etag') } }))
        .status,
    ).toBe(304)
  })

  test('is filled by a miss that ends in a 304', async () => {
    const base = start()
    base.app.use(etag())
    const site = counting(base)
    expect((await site.send('/', { headers: { 'if-none-match': '*' } })).status).toBe(304)
    expect(await site.get()).toBe('1')
  })

  test('warns once about a store that reads but cannot write', async () => {
    const base = start()
    const site = counting(base, { store: { ...memoryStore(), set: () => Promise.reject(new Error('full')) } })
    expect([await site.getEach('/', '/', '/'), base.logged('warn').length]).toEqual(['1 2 3', 1])
  })

  test('purges one path with all its queries, or everything', async () => {
    const site = counting(start())
    const paths = ['/men%C3%BC', '/men%C3%BC?x', '/b']
    expect(await site.getEach(...paths)).toBe('1 2 3')
    await site.cached.purge('/menü/')
    expect(await site.getEach(...paths)).toBe('4 5 3')
    await site.cached.purge()
    expect(await site.getEach(...paths, '/b')).toBe('6 7 8 8')
    await expect(site.cached.purge('/b?x')).rejects.toThrow(/no query/)
  })

  test('does not keep a reply that was being made during a purge', async () => {
    const held = gate()
    const site = counting(start(), {}, (_ctx, run) => (run === 1 ? held.opened : undefined))
    const stale = site.get()
    await until(() => site.runs)
    await site.cached.purge('/')
    expect(await site.get()).toBe('2')
    held.open()
    expect([await stale, await site.get()]).toEqual(['1', '2'])
  })

  test('keeps a short stream, such as that of a Response', async () => {
    const site = counting(start(), {}, (_ctx, run) => Response.json({ run }))
    expect(await site.getEach('/', '/')).toBe('{"run":1} {"run":1}')
  })

  test('sends whole, and does not keep, what is too large', async () => {
    const site = counting(start(), { maxBodyBytes: 4 }, (ctx, run) =>
      ctx.path === '/text' ? `abcd${run}` : Readable.from(['ab', 'cd', 'ef', `${run}`]),
    )
    expect(await site.getEach('/text', '/text', '/stream', '/stream')).toBe('abcd1 abcd2 abcdef3 abcdef4')
  })

  test('lets an endless stream flow, and closes it when the client leaves', async () => {
    const source = new PassThrough()
    source.write('first')
    const reader = (await counting(start(), {}, () => source).send('/')).body.getReader()
    expect(String(Buffer.from((await reader.read()).value))).toBe('first')
    await reader.cancel()
    await until(() => source.destroyed)
  })

  test('does not keep a stream that fails', async () => {
    const failing = () =>
      new Readable({
        read() {
          this.destroy(new Error('gone'))
        },
      })
    const site = counting(start(), {}, (_ctx, run) => (run === 1 ? failing() : undefined))
    expect([(await site.send('/')).status, await site.get()]).toEqual([500, '2'])
  })

  test('stays within its memory by forgetting the oldest', async () => {
    const site = counting(start(), { store: memoryStore({ maxBytes: 5000 }) })
    await site.getEach(...Array.from({ length: 30 }, (_, index) => `/?${index}`))
    expect(await site.getEach('/?29', '/?0')).toBe('30 31')
  })

  test('replays a reply in its stored format', async () => {
    const store = memoryStore()
    for (const [key, value] of Object.entries(fixture)) store.set(key, value, 60)
    expect(await counting(start(), { store }).get('/stats?year=2025')).toBe('{"city":"東京"}')
  })
})

test('cache tells hosts apart', async () => {
  const site = counting(setUp())
  expect(await site.getEach({ host: 'a.example' }, { host: 'b.example' }, { host: 'a.example' })).toBe(
    '1 2 1',
  )
})
