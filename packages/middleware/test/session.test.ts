import { until } from '@turnout/testing'
import { expect, test, vi } from 'vitest'
import fixture from '../fixtures/session-v1.json' with { type: 'json' }
import replaced from '../fixtures/session-v1-replaced.json' with { type: 'json' }
import { memoryStore, onMethods, type Session, session, timeout } from '../src/index.ts'
import { cookiesOf, describeBoth, SECRET, setUp, stopClock } from './serve.ts'
import { sessionApp } from './session-app.ts'

describeBoth('session', (start) => {
  test('stores nothing and sets no cookie until something is set', async () => {
    const { visit, read, store } = sessionApp(start())
    const set = vi.spyOn(store, 'set')
    for (const act of [
      (it) => it.get('a'),
      (it) => it.takeFlash('a'),
      (it) => it.regenerate(),
      (it) => it.set('a', 1).delete('a'),
    ]) {
      expect((await visit(act)).headers.getSetCookie()).toEqual([])
    }
    expect(await read((it) => it.id)).toBeUndefined()
    expect(set).not.toHaveBeenCalled()
  })

  test('keeps data for the holder of its cookie alone', async () => {
    const { visit, userOf } = sessionApp(start())
    const reply = await visit(
      (it, ctx) => ctx.setHeader('cache-control', 'public, max-age=60') && it.set('user', 'Zoë 東京'),
    )
    expect(reply.headers.get('set-cookie')).toMatch(
      /^session=[\w-]{32}\.[\w-]+; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Lax$/,
    )
    expect([reply.headers.get('cache-control'), reply.headers.get('vary')]).toEqual([
      'private, no-cache',
      'Cookie',
    ])
    const { cookie } = cookiesOf(reply)
    expect(await userOf({ cookie })).toBe('Zoë 東京')
    for (const other of ['', cookie.split('.')[0], `${cookie}x`, 'session=', 'session=%']) {
      expect(await userOf({ cookie: other })).toBeUndefined()
    }
  })

  test('writes only what changed, also in place', async () => {
    const { visit, read, store } = sessionApp(start())
    stopClock()
    const headers = cookiesOf(await visit((it) => it.set('cart', [1]).set('gone', 1)))
    const swap = vi.spyOn(store, 'swap')
    expect((await visit((it) => it.get('cart'), headers)).headers.getSetCookie()).toEqual([])
    expect(swap).not.toHaveBeenCalled()
    await visit((it) => it.get('cart').push(2), headers)
    await visit((it) => it.delete('gone'), headers)
    expect(await read((it) => [it.get('cart'), it.get('gone')], headers)).toEqual([[1, 2], null])
  })

  test('treats no name as special', async () => {
    const { visit, read } = sessionApp(start())
    const headers = cookiesOf(await visit((it) => it.set('__proto__', { admin: true })))
    const values = await read(
      (it) => ['__proto__', 'admin', 'constructor'].map((name) => typeof it.get(name)),
      headers,
    )
    expect(values).toEqual(['object', 'undefined', 'undefined'])
  })

  test.each([[new Date(0)], [new Map()], [{ deep: [new Set()] }], [1n], [Number.NaN], [() => {}]])(
    'refuses %o, which would come back as something else',
    async (value) => {
      const { visit, logged } = sessionApp(start())
      expect((await visit((it) => it.set('when', value))).status).toBe(500)
      expect(JSON.stringify(logged('error'))).toMatch(/'when' holds .*JSON cannot keep/)
    },
  )

  test.each([
    ['get gave', (it) => Object.assign(it.get('cart'), { items: new Map([[1, 2]]) })],
    [
      'was set before',
      (it) => {
        const cart = {}
        it.set('cart', cart)
        cart.items = new Map()
      },
    ],
  ])('refuses a Map put inside an object that %s, and saves the rest', async (_, act) => {
    const { visit, read, logged } = sessionApp(start())
    const headers = cookiesOf(await visit((it) => it.set('cart', { items: [1] })))
    expect((await visit((it) => void act(it.set('other', 1)), headers)).status).toBe(500)
    expect(JSON.stringify(logged('error'))).toContain("'cart' holds a Map")
    expect(await read((it) => [it.get('cart'), it.get('other')], headers)).toEqual([{ items: [1] }, 1])
  })

  test('uses the live one of several cookies of its name', async () => {
    const { visit, signIn, userOf } = sessionApp(start())
    const [ended, moved] = [await signIn(), await signIn()]
    await visit((it) => it.destroy(), ended)
    const live = cookiesOf(await visit((it) => it.regenerate(), moved))
    for (const dead of [ended.cookie, moved.cookie, 'session=junk', 'session=']) {
      expect(await userOf({ cookie: `${dead}; a=1; ${live.cookie}` })).toBe('ann')
      expect(await userOf({ cookie: `${live.cookie}; ${dead}` })).toBe('ann')
    }
    expect(await userOf({ cookie: `${ended.cookie}; ${live.cookie}x` })).toBeUndefined()
  })

  test.each(['destroy', 'regenerate'])('%s leaves no second cookie to take over', async (method) => {
    const { visit, signIn, userOf } = sessionApp(start())
    const [first, second] = [await signIn(), await signIn()]
    await visit((it) => it[method](), { cookie: `${first.cookie}; ${second.cookie}` })
    expect([await userOf(first), await userOf(second)]).toEqual([undefined, undefined])
  })

  test('keeps a flash value, past other requests and an error, until it is taken once', async () => {
    const { visit, read } = sessionApp(start())
    const headers = cookiesOf(await visit((it, ctx) => it.flash('notice', 'Try again') && ctx.abort(422)))
    expect(await read((it) => it.get('notice'), headers)).toBeUndefined()
    expect(await read((it) => it.takeFlash('notice'), headers)).toBe('Try again')
    expect(await read((it) => it.takeFlash('notice'), headers)).toBeUndefined()
  })

  test('regenerate moves the data and ends the old id', async () => {
    const { visit, signIn, userOf } = sessionApp(start())
    const before = await signIn()
    const after = cookiesOf(await visit((it) => it.regenerate(), before))
    expect([await userOf(before), await userOf(after)]).toEqual([undefined, 'ann'])
  })

  test('destroy ends the session and its cookie, and its id is never taken up again', async () => {
    const { visit, signIn, userOf } = sessionApp(start())
    const headers = await signIn()
    expect((await visit((it) => it.destroy(), headers)).headers.get('set-cookie')).toMatch(
      /^session=; Max-Age=0/,
    )
    await visit((it) => it.set('user', 'bob'), headers)
    expect(await userOf(headers)).toBeUndefined()
  })

  test('a flash after destroy starts a new session', async () => {
    const { visit, signIn, read } = sessionApp(start())
    const headers = cookiesOf(await visit((it) => it.destroy().flash('notice', 'Bye'), await signIn()))
    expect(await read((it) => [it.get('user'), it.takeFlash('notice')], headers)).toEqual([null, 'Bye'])
  })

  test('ends when idle, and at its absolute limit however busy, even in a store that forgets nothing', async () => {
    const inner = memoryStore()
    const store = {
      ...inner,
      set: (key, value) => inner.set(key, value, 1e9),
      swap: (...given) => inner.swap(...given.slice(0, 3), 1e9),
    }
    for (const options of [{}, { store }]) {
      const { signIn, userOf } = sessionApp(start(), { idle: 100, absolute: 250, ...options })
      const pass = stopClock()
      const [busy, idle] = [await signIn(), await signIn()]
      pass(99)
      expect(await userOf(busy)).toBe('ann')
      pass(99)
      expect([await userOf(busy), await userOf(idle)]).toEqual(['ann', undefined])
      pass(53)
      expect(await userOf(busy)).toBeUndefined()
    }
  })

  test('answers 503, and sets no cookie, when the store fails', async () => {
    const { visit, signIn, store } = sessionApp(start())
    const headers = await signIn()
    store.set = store.get = () => Promise.reject(new Error('down'))
    for (const reply of [await visit((it) => it.set('a', 1)), await visit(() => {}, headers)]) {
      expect([reply.status, reply.headers.getSetCookie()]).toEqual([503, []])
    }
  })

  test('names and scopes its cookie as told', async () => {
    const { visit } = sessionApp(start(), {
      persistent: false,
      cookie: { name: 'sid', sameSite: 'none', domain: 'app.example' },
    })
    const reply = await visit((it) => it.set('a', 1))
    expect(reply.headers.get('set-cookie')).toMatch(
      /^sid=[^;]+; Domain=app.example; Path=\/; HttpOnly; Secure; SameSite=None$/,
    )
    expect((await visit((it) => it.destroy(), cookiesOf(reply))).headers.get('set-cookie')).toMatch(
      /^sid=;.*Domain=app.example/,
    )
  })

  test('opens a session and cookie in their stored format, under a secret that has been rotated', async () => {
    const { read, store } = sessionApp(start({ secret: [SECRET, fixture.secret] }))
    stopClock(Date.parse(fixture.validAt))
    store.set(fixture.key, fixture.value, 60)
    const values = await read((it) => [it.get('userId'), it.get('cart'), it.takeFlash('notice')], {
      cookie: fixture.cookie,
    })
    expect(values).toEqual([7, ['tea', '東京'], 'Saved'])
  })

  test('leaves a note in its stored format where a session has moved from', async () => {
    const { read, store } = sessionApp(start({ secret: fixture.secret }))
    stopClock(Date.parse(fixture.validAt))
    store.set(fixture.key, fixture.value, 60)
    const id = await read((it) => it.regenerate().id, { cookie: fixture.cookie })
    expect(store.get(fixture.key)).toBe(fixture.moved.replace('ID', id))
  })

  test('heeds, in its stored format, the note that a new session has replaced an old one', async () => {
    const { visit, store } = sessionApp(start({ secret: fixture.secret }))
    stopClock(Date.parse(fixture.validAt))
    for (const [key, value] of Object.entries(replaced)) store.set(key, value, 60)
    expect((await visit((it) => it.set('a', 1), { cookie: fixture.cookie })).headers.getSetCookie()).toEqual(
      [],
    )
  })

  test.each(['', 'not JSON', 'null', '{"v":2}'])('takes the stored text %j for no session', async (text) => {
    const { visit, store } = sessionApp(start({ secret: fixture.secret }))
    store.set(fixture.key, text, 60)
    expect(await (await visit((it) => it.id, { cookie: fixture.cookie })).json()).toEqual({})
  })
})

test('a handler that writes to res itself can change and end a session, and is told that it cannot start one', async () => {
  const { visit, signIn, userOf, logged } = sessionApp(setUp())
  const headers = await signIn()
  const directly = (act) => (it, ctx) => act(it) && void ctx.node.res.end()
  await visit(
    directly((it) => it.set('user', 'bob')),
    headers,
  )
  await until(async () => (await userOf(headers)) === 'bob')
  await visit(
    directly((it) => it.destroy()),
    headers,
  )
  await until(async () => (await userOf(headers)) === undefined)
  await visit(directly((it) => it.set('user', 'cy')))
  await until(() => JSON.stringify(logged('error')).includes('could not send its cookie'))
})

test('a change after the reply throws, instead of being lost', async () => {
  const { visit } = sessionApp(setUp())
  let kept: Session
  await visit((it) => {
    kept = it
  })
  expect(() => kept.set('a', 1)).toThrow(/reply has been written/)
})

test('what was set before a time-out is saved, and its cookie sent', async () => {
  const site = setUp()
  site.app.use(timeout(10))
  const { visit, store } = sessionApp(site)
  const set = vi.spyOn(store, 'set')
  const reply = await visit((it) => it.set('a', 1) && new Promise(() => {}))
  expect([reply.status, reply.headers.getSetCookie().length, set.mock.calls.length]).toEqual([503, 1, 1])
})

test.each([session(), onMethods('GET', session())])(
  'an App without a secret does not start',
  async (middleware) => {
    const { app } = setUp({ secret: undefined })
    app.use(middleware).get('/', () => 1)
    await expect(app.ready()).rejects.toThrow(/needs a secret/)
  },
)
