import { describe, expect, test } from 'vitest'
import fixture from '../fixtures/redis-v1.json' with { type: 'json' }
import { cache, rateLimit, redisStore, session } from '../src/index.ts'
import { redisProgram, startRedis } from './redis-server.ts'
import { setUp, stopClock } from './serve.ts'

/** The app that left the sample, started anew on a Redis that holds it. */
async function restarted() {
  const redis = await (await startRedis()).connect()
  for (const [key, value] of Object.entries(fixture.keys)) await redis.set(key, value, 'EX', 60)
  stopClock(Date.parse(fixture.validAt))
  const store = redisStore(redis, { timeoutMs: 20_000 })
  const sessions = session({ store })
  const { app, send } = setUp({ secret: fixture.secret })
  app.get('/limited', rateLimit({ limit: 5, name: 'sign in', redis, timeoutMs: 20_000 }), () => 'hi')
  app.get('/me', sessions, (ctx) => [sessions.of(ctx).get('userId')])
  app.get('/flag', cache({ store }), (ctx) => ctx.abort(500, 'The cache missed'))
  return send
}

describe.skipIf(!redisProgram)('what the first release left in Redis', () => {
  test('a rate count goes on', async () => {
    const send = await restarted()
    expect((await send('/limited')).headers.get('ratelimit-remaining')).toBe('1')
  })

  test('a session is still signed in', async () => {
    const send = await restarted()
    expect(await (await send('/me', { headers: { cookie: fixture.cookie } })).json()).toEqual([7])
  })

  test.each([
    ['fr', [0, 255, 102, 114]],
    ['ja', [0, 255, 106, 97]],
  ])('the cached variant %s is replayed, byte for byte', async (language, bytes) => {
    const send = await restarted()
    const reply = await send('/flag', { headers: { 'accept-language': language } })
    expect(reply.headers.get('content-type')).toBe('image/png')
    expect([...new Uint8Array(await reply.arrayBuffer())]).toEqual(bytes)
  })
})
