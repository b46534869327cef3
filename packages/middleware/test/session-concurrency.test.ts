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
