import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { session, timeout } from '../src/index.ts'
import { cookiesOf, describeBoth, gate, setUp } from './serve.ts'
import { sessionApp } from './session-app.ts'

describeBoth('session', (start) => {
  /** Holds one request with its session loaded while `meanwhile` runs. */
  async function overlap({ visit }, headers, slow, meanwhile, afterwards?) {
    const [arrived, resumed] = [gate(), gate()]
    const reply = visit(async (it) => {
      arrived.open()
      await resumed.opened
      slow(it)
    }, headers)
    await arrived.opened
    const other = await visit(meanwhile, headers)
    await afterwards?.(other)
    resumed.open()
    return reply
  }

  test("overlapping requests keep each other's changes", async () => {
    const site = sessionApp(start())
    const headers = await site.signIn()
    await overlap(
      site,
      headers,
      (it) => it.set('a', 1),
      (it) => it.set('b', 2).delete('user'),
    )
    expect(await site.read((it) => ['a', 'b', 'user'].map((name) => it.get(name)), headers)).toEqual([
      1,
      2,
      null,
    ])
  })

  test('a slow request does not undo a sign-out', async () => {
    const site = sessionApp(start())
    const headers = await site.signIn()
    const slow = await overlap(
      site,
      headers,
      (it) => it.set('a', 1),
      (it) => it.destroy(),
    )
    expect([slow.headers.getSetCookie(), await site.userOf(headers)]).toEqual([[], undefined])
  })

  const regenerate = (it) => it.regenerate()
  const destroy = (it) => it.destroy()

  test('a slow regenerate takes along what another request saved', async () => {
    const site = sessionApp(start())
    const slow = await overlap(site, await site.signIn(), regenerate, (it) => it.set('cart', [1]))
    expect(await site.read((it) => [it.get('user'), it.get('cart')], cookiesOf(slow))).toEqual(['ann', [1]])
  })

  test('a slow regenerate does not undo a sign-out, also of the session that took its place', async () => {
    const site = sessionApp(start())
    const signOut = (reply) => site.visit(destroy, cookiesOf(reply))
    for (const others of [[destroy], [regenerate, signOut]]) {
      const slow = await overlap(site, await site.signIn(), regenerate, ...others)
      expect(await site.userOf(cookiesOf(slow))).toBeUndefined()
    }
  })

  test('a sign-in that overlaps a sign-out keeps what it set itself, and nothing else', async () => {
    const site = sessionApp(start())
    const headers = cookiesOf(await site.visit((it) => it.set('user', 'ann').set('cart', [1])))
    const slow = await overlap(site, headers, (it) => it.regenerate().set('user', 'ann'), destroy)
    expect(await site.read((it) => [it.get('user'), it.get('cart')], cookiesOf(slow))).toEqual(['ann', null])
  })

  test('a sign-in that is sent twice keeps the data, and neither sees what the other set', async () => {
    const site = sessionApp(start())
    const headers = cookiesOf(await site.visit((it) => it.set('cart', [1])))
    const slow = await overlap(site, headers, regenerate, (it) => it.regenerate().set('user', 'ann'))
    expect(await site.read((it) => [it.get('user'), it.get('cart')], cookiesOf(slow))).toEqual([null, [1]])
  })

  test('a slow sign-out also ends the session that took its place', async () => {
    const site = sessionApp(start())
    let moved = {}
    await overlap(site, await site.signIn(), destroy, regenerate, (reply) => {
      moved = cookiesOf(reply)
    })
    expect(await site.userOf(moved)).toBeUndefined()
  })

  const signInAsAnn = (it) => it.regenerate().set('user', 'ann')

  test.each([
    ['regenerate', () => {}, signInAsAnn],
    ['destroy and a new start', () => {}, (it) => it.destroy().set('user', 'ann')],
    ['a sign-in with a dead cookie', destroy, signInAsAnn],
  ])(
    'a request that arrives with the old cookie after %s neither signs out nor in',
    async (_, first, signIn) => {
      const { visit, read } = sessionApp(start())
      const old = cookiesOf(await visit((it) => it.set('cart', [1])))
      await visit(first, old)
      const fresh = cookiesOf(await visit(signIn, old))
      const late = await visit((it) => [it.set('seen', 1).get('user'), it.id], old)
      expect([late.headers.getSetCookie(), await late.json()]).toEqual([[], { value: [null, null] }])
      expect(await read((it) => [it.get('user'), it.get('seen')], fresh)).toEqual(['ann', null])
    },
  )

  test('a client that lost the reply to its sign-in can sign in again', async () => {
    const { visit, userOf } = sessionApp(start())
    const old = cookiesOf(await visit((it) => it.set('cart', [1])))
    await visit(signInAsAnn, old)
    expect(await userOf(cookiesOf(await visit(signInAsAnn, old)))).toBe('ann')
  })

  const add = (it, item) => it.update('cart', (cart = []) => [...cart, item])

  test('overlapping updates of one list lose no item, and each gives the list as it saved it', async () => {
    const { visit, read, signIn } = sessionApp(start())
    const headers = await signIn()
    const all = gate()
    let arrived = 0
    const act = async (it) => {
      const item = arrived++
      if (arrived === 10) all.open()
      await all.opened
      it.get('cart')
      return (await add(it, item)).length
    }
    const lengths = await Promise.all(Array.from({ length: 10 }, () => read(act, headers)))
    expect(new Set(lengths).size).toBe(10)
    await visit((it) => void Promise.all([add(it, 10), add(it, 11)]), headers)
    expect(new Set(await read((it) => it.get('cart'), headers))).toEqual(new Set(Array(12).keys()))
  })

  test('update starts a session, builds on what this request set, and can delete', async () => {
    const { visit, read } = sessionApp(start())
    const headers = cookiesOf(await visit((it) => add(it, 1)))
    expect(await read((it) => add(it, 2), headers)).toEqual([1, 2])
    expect(await read((it) => it.get('cart').push(3) && add(it, 4), headers)).toEqual([1, 2, 3, 4])
    await visit((it) => add(it.set('cart', [5]), 6), headers)
    await visit((it) => void [add(it, 7), it.set('other', 1)], headers)
    expect(await read((it) => [it.get('cart'), it.get('other')], headers)).toEqual([[5, 6, 7], 1])
    await visit((it) => it.update('cart', () => undefined), headers)
    expect(await read((it) => it.get('cart'), headers)).toBeUndefined()
  })

  test('update refuses what JSON cannot keep, and does not undo a sign-out', async () => {
    const site = sessionApp(start())
    const headers = await site.signIn()
    expect((await site.visit((it) => it.update('user', async () => 'bob'), headers)).status).toBe(500)
    expect(JSON.stringify(site.logged('error'))).toContain("'user' holds a Promise")
    const slow = await overlap(site, headers, (it) => add(it, 1), destroy)
    expect([slow.status, slow.headers.getSetCookie(), await site.userOf(headers)]).toEqual([
      200,
      [],
      undefined,
    ])
  })
})

test.each([
  ['alone', () => {}],
  ['beside middleware that uses ctx.node', (ctx) => void ctx.node],
])('changes and a sign-out count although the client left before the reply: %s', async (_, other) => {
  const site = setUp()
  site.app.use(other)
  const { visit, signIn, read, userOf } = sessionApp(site)
  const headers = await signIn()
  async function leaveBetween(first, second) {
    const leaving = new AbortController()
    const act = async (it, ctx) => {
      first(it)
      leaving.abort()
      await until(() => ctx.signal.aborted)
      second(it)
    }
    await expect(visit(act, headers, leaving.signal)).rejects.toThrow()
  }
  await leaveBetween(
    (it) => it.set('early', 1).set('undone', 1),
    (it) => it.set('late', 2).delete('undone'),
  )
  const values = () => read((it) => ['early', 'late', 'undone'].map((name) => it.get(name)), headers)
  await until(async () => String(await values()) === '1,2,')
  await leaveBetween(
    () => {},
    (it) => it.destroy(),
  )
  await until(async () => (await userOf(headers)) === undefined)
})

test('behind timeout and a session, the handler still runs for a client that has left, as for a beacon', async () => {
  const { app, send } = setUp()
  const sessions = session()
  const leaving = new AbortController()
  let hasRun = false
  app.use(timeout(60_000), sessions, async (ctx) => {
    sessions.of(ctx).set('seen', true)
    leaving.abort()
    await until(() => ctx.signal.aborted)
  })
  app.post('/', () => {
    hasRun = true
  })
  await expect(send('/', { method: 'POST', signal: leaving.signal })).rejects.toThrow()
  await until(() => hasRun)
})
