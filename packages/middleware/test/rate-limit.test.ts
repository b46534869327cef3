import { expect, test } from 'vitest'
import { rateLimit } from '../src/index.ts'
import { subnetOf } from '../src/rate-limit/subnet.ts'
import { describeBoth, setUp, stopClock } from './serve.ts'

const HEADERS = [
  'ratelimit-policy',
  'ratelimit-limit',
  'ratelimit-remaining',
  'ratelimit-reset',
  'retry-after',
]
const summary = (reply) => [reply.status, ...HEADERS.map((name) => reply.headers.get(name))]

async function statuses(send, header, values) {
  const seen = []
  for (const value of values)
    seen.push((await send('/', { headers: value ? { [header]: value } : {} })).status)
  return seen
}

describeBoth('rateLimit', (start) => {
  test('counts down, refuses until the window ends, and starts again', async () => {
    const { app, send } = start()
    const pass = stopClock()
    app.use(rateLimit({ limit: 2, window: 10 })).get('/', () => 'hi')
    expect(summary(await send('/'))).toEqual([200, '2;w=10', '2', '1', '10', null])
    pass(3)
    expect(summary(await send('/'))).toEqual([200, '2;w=10', '2', '0', '7', null])
    pass(6.5)
    expect(summary(await send('/'))).toEqual([429, '2;w=10', '2', '0', '1', '1'])
    pass(0.5)
    expect(summary(await send('/'))).toEqual([200, '2;w=10', '2', '1', '10', null])
  })

  test('admits exactly 100 of a burst by default', async () => {
    const { app, send } = start()
    stopClock()
    app.use(rateLimit({ key: async () => 'one' })).get('/', () => 'hi')
    const replies = await Promise.all(Array.from({ length: 120 }, () => send('/')))
    expect(replies.filter((reply) => reply.ok)).toHaveLength(100)
  })

  test('counts by key, and by address where there is none', async () => {
    const { app, send } = start()
    app.use(rateLimit({ limit: 1, key: (ctx) => ctx.getHeader('x-user') })).get('/', () => 'hi')
    const users = ['ann', 'bob', 'ann', '127.0.0.1', 'unknown', undefined, undefined]
    expect(await statuses(send, 'x-user', users)).toEqual([200, 200, 429, 200, 200, 200, 429])
  })

  test('does not count what it skips', async () => {
    const { app, send } = start()
    app
      .use(rateLimit({ limit: 1, skip: (ctx) => ctx.getHeader('x-user') === 'monitor' }))
      .get('/', () => 'hi')
    expect(await statuses(send, 'x-user', ['monitor', 'ann', 'monitor', 'ann'])).toEqual([200, 200, 200, 429])
  })

  test('reports the tightest of several limiters', async () => {
    const { app, send } = start()
    app.use(rateLimit({ limit: 5 }))
    app.get('/tight', rateLimit({ limit: 2 }), () => 'hi').get('/loose', rateLimit({ limit: 50 }), () => 'hi')
    expect(summary(await send('/tight')).slice(2, 4)).toEqual(['2', '1'])
    expect(summary(await send('/loose')).slice(2, 4)).toEqual(['5', '3'])
  })

  test('forgets the quietest client, not the busiest, when it is full', async () => {
    const { app, send } = start()
    app
      .use(rateLimit({ limit: 1, maxClients: 2, key: (ctx) => ctx.getHeader('x-user') }))
      .get('/', () => 'hi')
    const users = ['busy', 'quiet', 'busy', 'third', 'busy', 'quiet']
    expect(await statuses(send, 'x-user', users)).toEqual([200, 200, 429, 200, 429, 200])
  })
})

test('IPv6 clients count by subnet', async () => {
  const { app, send } = setUp({ trustProxy: 1 })
  app.use(rateLimit({ limit: 1 })).get('/', () => 'hi')
  const addresses = [
    '2001:db8:0:100::1',
    '2001:DB8:0:1ff:a:b:c:d',
    '2001:db8:0:200::1',
    '::ffff:192.0.2.1',
    '192.0.2.1',
    '192.0.2.2',
  ]
  expect(await statuses(send, 'x-forwarded-for', addresses)).toEqual([200, 429, 200, 200, 429, 200])
})

test.each([
  ['2001:db8:1:2ff::1', 56, '2001:db8:1:200/56'],
  ['2001:db8:1:2ff::1', 64, '2001:db8:1:2ff/64'],
  ['2001:0db8::0001', 128, '2001:db8:0:0:0:0:0:1/128'],
  ['2001:db8::', 20, '2001:0/20'],
  ['fe80::1%eth0', 56, 'fe80:0:0:0/56'],
  ['::', 56, '0:0:0:0/56'],
  ['::ffff:c000:201', 56, '192.0.2.1'],
  ['64:ff9b::192.0.2.1', 56, '192.0.2.1'],
])('the subnet of %s at %i bits is %s', (address, bits, subnet) => {
  expect(subnetOf(address, bits)).toBe(subnet)
})
