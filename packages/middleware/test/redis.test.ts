import { until } from '@turnout/testing'
import { describe, expect, test, vi } from 'vitest'
import { cache, memoryStore, rateLimit, redisStore, session } from '../src/index.ts'
import { CLIENTS, redisProgram, startRedis } from './redis-server.ts'
import { cookiesOf, setUp, stopClock } from './serve.ts'

/** For tests that are not about the deadline, so that a busy machine cannot pass for an outage. */
const PATIENT = { timeoutMs: 20_000 }
const remaining = (reply) => Number(reply.headers.get('ratelimit-remaining'))

async function actsAsStore(store) {
  expect(await store.get('a')).toBeUndefined()
  expect([await store.swap('a', '', 'no', 60), await store.swap('a', undefined, '', 60)]).toEqual([
    false,
    true,
  ])
  expect([await store.swap('a', undefined, 'no', 60), await store.swap('a', '', 'é\n東😀', 60)]).toEqual([
    false,
    true,
  ])
  expect(await store.get('a')).toBe('é\n東😀')
  await store.delete('a')
  expect([await store.swap('a', 'é\n東😀', 'no', 60), await store.get('a')]).toEqual([false, undefined])
  await store.set('brief', 'x', 0.0205)
  await until(async () => (await store.get('brief')) === undefined)
}

test('memoryStore sets, swaps, deletes and expires', () => actsAsStore(memoryStore()))

test('memoryStore refuses, rather than drops, a value that cannot fit', () => {
  expect(() => memoryStore({ maxBytes: 1000 }).set('a', '東'.repeat(500), 1)).toThrow(/does not fit/)
})

describe.skipIf(!redisProgram).each(CLIENTS)('with Redis through %s', (make) => {
  /** Two apps with a connection each, as two processes would have. */
  async function twoApps(declare) {
    const server = await startRedis()
    const sites = [setUp({}, 'fetch'), setUp({}, 'fetch')]
    for (const site of sites) site.made = declare(site.app, await server.connect(make))
    return { server, sites }
  }

  test('redisStore sets, swaps, deletes and expires, under its prefix', async () => {
    const server = await startRedis()
    const store = redisStore(await server.connect(make, { keyPrefix: 'own:' }), {
      prefix: 'shop:',
      ...PATIENT,
    })
    await actsAsStore(store)
    await store.set('kept', 'x', 60)
    expect(await (await server.connect()).keys('*')).toEqual([
      make === 'ioredis' ? 'own:shop:kept' : 'shop:kept',
    ])
  })

  test('limiters of one name share an exact count, and every key expires', async () => {
    const { server, sites } = await twoApps((app, redis) => {
      app.get('/', rateLimit({ limit: 50, name: 'api', redis, ...PATIENT }), () => 'hi')
      for (const path of ['/a', '/b']) app.get(path, rateLimit({ limit: 1, redis, ...PATIENT }), () => 'hi')
    })
    const replies = await Promise.all(Array.from({ length: 200 }, (_, index) => sites[index % 2].send('/')))
    const admitted = replies.filter((reply) => reply.ok).map(remaining)
    expect(admitted.sort((a, b) => a - b)).toEqual([...Array(50).keys()])
    const unnamed = [await sites[0].send('/a'), await sites[1].send('/a'), await sites[1].send('/b')]
    expect(unnamed.map((reply) => reply.status)).toEqual([200, 429, 200])
    const admin = await server.connect()
    const keys = (await admin.keys('*')).sort()
    expect(keys).toEqual(['1-in-60-1', '1-in-60-2', 'api'].map((name) => `turnout:rate:${name}:unknown`))
    for (const key of keys) expect(await admin.ttl(key)).toBeGreaterThan(0)
  })

  test('a shared window ends', async () => {
    const { sites } = await twoApps((app, redis) =>
      app.get('/', rateLimit({ limit: 1, window: 0.1, redis, ...PATIENT }), () => 'hi'),
    )
    await until(async () => (await sites[0].send('/')).status === 429)
    await until(async () => (await sites[1].send('/')).ok)
  })

  test.each([
    ['dies', 'kill', 'start'],
    ['freezes', 'freeze', 'thaw'],
  ])(
    'when Redis %s, the limit goes on from its last count, warns once, and recovers',
    async (_, fail, mend) => {
      const server = await startRedis()
      const redis = await server.connect(make)
      const { app, send, logged } = setUp({}, 'fetch')
      app.get(
        '/',
        rateLimit({ limit: 5, name: 'api', redis, key: (ctx) => ctx.getQuery('user') }),
        () => 'hi',
      )
      await redis.set('turnout:rate:api:unknown', '2')
      expect(remaining(await send('/'))).toBe(2)

      await server[fail]()
      const sent = vi.spyOn(redis, 'eval')
      const statuses = []
      for (let index = 0; index < 40; index++) statuses.push((await send('/')).status)
      expect(statuses).toEqual([200, 200, ...Array(38).fill(429)])
      // Most requests do not wait for Redis at all, and so do not pile up in its client either.
      expect(sent.mock.calls.length).toBeLessThan(10)
      expect(logged('warn').map((record) => record.message)).toEqual([
        expect.stringContaining("'api' cannot use Redis"),
      ])

      await server[mend]()
      await until(
        async () =>
          (await send('/?user=new')) && logged('info').some((record) => /Redis again/.test(record.message)),
      )
      await redis.set('turnout:rate:api:unknown', '1')
      expect(remaining(await send('/'))).toBe(3)
    },
  )

  async function frozenLimiter() {
    const server = await startRedis()
    const [redis, admin] = [await server.connect(make), await server.connect()]
    const { app, send } = setUp({}, 'fetch')
    app.get('/', rateLimit({ limit: 10, name: 'api', redis }), () => 'hi')
    const stored = () => admin.get('turnout:rate:api:unknown')
    return { server, send, admin, stored }
  }

  test('after a thaw, Redis holds each request of the freeze once', async () => {
    const { server, send, stored } = await frozenLimiter()
    await send('/')
    server.freeze()
    await Promise.all([send('/'), send('/')])
    for (const _ of [1, 2, 3]) await send('/')
    server.thaw()
    await expect.poll(stored).toBe('6')
    expect(remaining(await send('/'))).toBe(3)
  })

  test('after a thaw, requests of a window that has ended do not count in the next', async () => {
    const { server, send, admin, stored } = await frozenLimiter()
    const pass = stopClock()
    server.freeze()
    await Promise.all([send('/'), send('/'), send('/')])
    pass(60)
    await send('/')
    pass(30)
    server.thaw()
    await expect.poll(stored).toBe('1')
    await expect.poll(() => admin.ttl('turnout:rate:api:unknown')).toBeLessThanOrEqual(30)
    expect(remaining(await send('/'))).toBe(8)
  })

  test('by default a frozen Redis is given up on before 300 ms have passed', async () => {
    const server = await startRedis()
    const redis = await server.connect(make)
    const { app, send } = setUp({}, 'fetch')
    app.get('/', rateLimit({ redis }), () => 'hi')
    await app.ready()
    server.freeze()
    const sent = vi.spyOn(redis, 'eval')
    // The clock is the test's own, so that the machine's load does not count.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    try {
      const reply = send('/')
      while (sent.mock.calls.length === 0) await new Promise(setImmediate)
      vi.advanceTimersByTime(250)
      expect((await reply).status).toBe(200)
    } finally {
      vi.useRealTimers()
    }
  })

  test('a Redis that refuses to write is an outage too', async () => {
    const { server, sites } = await twoApps((app, redis) =>
      app.get('/', rateLimit({ limit: 1, redis, ...PATIENT }), () => 'hi'),
    )
    await (await server.connect()).config('SET', 'maxmemory', '1')
    const [{ send, logged }] = sites
    expect([(await send('/')).status, (await send('/')).status, logged('warn').length]).toEqual([200, 429, 1])
  })

  function sessionRoutes(app, redis, options = PATIENT) {
    const sessions = session({ store: redisStore(redis, options), idle: 600 })
    app.use(sessions)
    app.post('/:name', (ctx) => void sessions.of(ctx).set(ctx.params.name, 1))
    app.put('/', (ctx) => sessions.of(ctx).update('count', (count = 0) => count + 1))
    app.get('/', (ctx) => [...Array(20).keys()].filter((index) => sessions.of(ctx).get(`n${index}`)).length)
  }

  test('sessions are shared, lose no concurrent change, and expire in Redis', async () => {
    const { server, sites } = await twoApps(sessionRoutes)
    const headers = cookiesOf(await sites[0].send('/first', { method: 'POST' }))
    await Promise.all(
      [...Array(20).keys()].map((index) => sites[index % 2].send(`/n${index}`, { method: 'POST', headers })),
    )
    expect(await (await sites[1].send('/', { headers })).json()).toBe(20)
    const count = async (index) => (await sites[index % 2].send('/', { method: 'PUT', headers })).json()
    expect(new Set(await Promise.all([...Array(20).keys()].map(count))).size).toBe(20)
    const admin = await server.connect()
    const [key, ...others] = await admin.keys('turnout:session:*')
    expect([others, Math.ceil((await admin.ttl(key)) / 100)]).toEqual([[], 6])
  })

  test('a frozen Redis gives 503 to those with a session, signs nobody out, and spares the others', async () => {
    const { server, sites } = await twoApps((app, redis) => sessionRoutes(app, redis, { timeoutMs: 300 }))
    const [{ send }] = sites
    const headers = cookiesOf(
      await until(() => send('/n1', { method: 'POST' }).then((reply) => reply.ok && reply)),
    )
    server.freeze()
    const reply = await send('/', { headers })
    expect([reply.status, reply.headers.getSetCookie(), (await send('/')).status]).toEqual([503, [], 200])
    server.thaw()
    await until(async () => (await (await send('/', { headers })).json()) === 1)
  })

  function cachedRoute(app, redis, options = PATIENT) {
    const cached = cache({ store: redisStore(redis, options) })
    app.get('/', cached, () => crypto.getRandomValues(new Uint8Array(32)))
    return cached
  }
  const bytesFrom = async (site) => Buffer.from(await (await site.send('/')).arrayBuffer()).toString('hex')

  test('cached replies are shared, and a purge in one app reaches the other', async () => {
    const { server, sites } = await twoApps(cachedRoute)
    const first = await bytesFrom(sites[0])
    expect(await bytesFrom(sites[1])).toBe(first)
    await sites[1].made.purge('/')
    expect(await bytesFrom(sites[0])).not.toBe(first)
    const admin = await server.connect()
    for (const key of await admin.keys('*')) expect(await admin.ttl(key)).toBeGreaterThan(0)
  })

  test('with Redis dead the cache runs the handler, warns once, refuses to purge, and recovers', async () => {
    const { server, sites } = await twoApps((app, redis) => cachedRoute(app, redis, { timeoutMs: 300 }))
    const [site] = sites
    await server.kill()
    expect([
      (await site.send('/')).status,
      (await site.send('/')).status,
      site.logged('warn').length,
    ]).toEqual([200, 200, 1])
    await expect(site.made.purge()).rejects.toThrow()
    await server.start()
    await until(async () => (await site.send('/')).headers.get('cache-status').endsWith('hit'))
  })
})
