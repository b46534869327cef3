import { AsyncLocalStorage } from 'node:async_hooks'
import { html, key } from '@turnout/app'
import { expect, test, vi } from 'vitest'
import fixture from '../fixtures/cache-v1-reads.json' with { type: 'json' }
import {
  cache,
  contextStorage,
  currentContext,
  fromConnect,
  guard,
  memoryStore,
  rateLimit,
  session,
} from '../src/index.ts'
import { counting } from './counting-cache.ts'
import { cookiesOf, describeBoth, setUp, stopClock } from './serve.ts'

const User = key('user')
const [ann, bob] = [{ 'x-userid': 'ann' }, { 'x-userid': 'bob' }]
const NOBODY_IS = { personal: () => false }

class Account {
  #name: string
  constructor(name) {
    this.#name = name
  }
  get name() {
    return this.#name
  }
}

describeBoth('cache, by what a reply read', (start) => {
  function behind(middleware, options, act, appOptions = {}) {
    const base = start(appOptions)
    base.app.use(middleware)
    return counting(base, options, act)
  }
  const keepUser = (make) => (ctx) => void ctx.setCtx(User, make(ctx.getHeader('x-userid', 'nobody')))

  test.each([
    ['a rule of its own', { personal: (ctx) => ctx.getQuery('key') !== undefined }],
    ['personal switched off', NOBODY_IS],
  ])('keeps nothing that was made from credentials, under %s', async (_, options) => {
    const site = counting(start(), options, (ctx, run) => `${ctx.getHeader('Authorization', 'nobody')}${run}`)
    const [asAnn, asBob] = [{ authorization: 'ann' }, { authorization: 'bob' }]
    expect(await site.getEach(asAnn, asBob, {}, asAnn, {})).toBe('ann1 bob2 nobody3 ann4 nobody3')
  })

  test('keeps a reply for its credentials where Vary names them', async () => {
    const act = (ctx, run) => ctx.setHeader('vary', 'Authorization').getHeader('authorization') + run
    const [asAnn, asBob] = [{ authorization: 'ann' }, { authorization: 'bob' }]
    expect(await counting(start(), NOBODY_IS, act).getEach(asAnn, asBob, asAnn)).toBe('ann1 bob2 ann1')
  })

  test.each([
    ['getHeader', (ctx) => ctx.getHeader('X_UserId')],
    ['getHeaders', (ctx) => ctx.getHeaders()['x-userid']],
    ['currentContext', () => currentContext().getHeader('x-userid')],
  ])('keeps one reply for each value of a header that was read through %s', async (_, read) => {
    const site = behind(contextStorage(), {}, (ctx, run) => `${read(ctx) ?? 'nobody'}${run}`)
    expect(await site.getEach({}, ann, bob, ann, bob, {})).toBe('nobody1 ann2 bob3 ann2 bob3 nobody1')
  })

  test.each([
    ['all headers', (ctx) => ({ ...ctx.getHeaders() })['x-userid']],
    ['a cookie', (ctx) => ctx.getCookie('name')],
    ['the body', async (ctx) => (await ctx.getText()) + ctx.getCtx(User)],
  ])('keeps nothing that was made from %s', async (_, read) => {
    const site = behind(keepUser(String), NOBODY_IS, async (ctx, run) => `${await read(ctx)}${run}`)
    const as = (name) => ({ 'x-userid': name, cookie: `name=${name}` })
    expect(await site.getEach(as('ann'), as('bob'), as('ann'))).toBe('ann1 bob2 ann3')
  })

  test('sees what a view and a lazy stream read', async () => {
    const render = (_view, _data, ctx) => String(html`${ctx.getHeader('x-userid')}`)
    async function* lazily(ctx) {
      yield ctx.getHeader('x-userid')
    }
    const { app, send } = start({ render })
    app.get('/view', cache(), (ctx) => ctx.render('page')).get('/stream', cache(), lazily)
    for (const path of ['/view', '/stream']) {
      await send(path, { headers: ann })
      expect(await (await send(path, { headers: bob })).text()).toBe('bob')
    }
  })

  test('keeps one reply for each format that accepts chose from', async () => {
    const site = counting(start(), {}, (ctx, run) => ctx.accepts('json', 'html') + run)
    const [json, page] = [{ accept: 'application/json' }, { accept: 'text/html' }]
    expect(await site.getEach(json, page, json, page)).toBe('json1 html2 json1 html2')
    expect((await site.send('/', { headers: page })).headers.get('vary')).toMatch(/^accept$/i)
  })

  test.each([
    ['text', (name) => name, (user) => user, 'ann1 bob2 ann1'],
    ['plain data', (name) => ({ name, since: new Date(0) }), (user) => user.name, 'ann1 bob2 ann1'],
    ['an instance', (name) => new Account(name), (user) => user.name, 'ann1 bob2 ann3'],
    ['a nested Map', (name) => [new Map([[1, name]])], ([user]) => user.get(1), 'ann1 bob2 ann3'],
    ['a function', (name) => () => name, (user) => user(), 'ann1 bob2 ann3'],
  ])('tells users apart whom a guard left in setCtx as %s', async (_, make, nameOf, bodies) => {
    const site = behind(keepUser(make), {}, (ctx, run) => nameOf(ctx.getCtx(User)) + run)
    expect(await site.getEach(ann, bob, ann)).toBe(bodies)
  })

  test('tells apart a value that is set from one that is not, and two keys of one name', async () => {
    const Namesake = key('user')
    const admit = (ctx) => void (ctx.getHeader('x-userid') && keepUser(String)(ctx))
    const asked = behind(admit, {}, (ctx) => String(ctx.hasCtx(User)))
    expect(await asked.getEach({}, ann, {})).toBe('false true false')
    const both = (ctx) => ctx.setCtx(Namesake, 'a') && keepUser(String)(ctx)
    const site = behind(both, {}, (ctx) => ctx.getCtx(Namesake) + ctx.getCtx(User))
    expect(await site.getEach(ann, bob)).toBe('aann abob')
  })

  test('does not fill its store with replies that no later request can match', async () => {
    const store = memoryStore()
    const set = vi.spyOn(store, 'set')
    const make = (name) => new Account(name)
    await behind(keepUser(make), { store }, (ctx) => ctx.getCtx(User).name).getEach(ann, ann, bob, bob)
    expect(set.mock.calls.length).toBeLessThan(2)
  })

  test('still shares a reply that read only constants, the URL and values of its own making', async () => {
    const base = start()
    const [Database, Rows] = [key('database'), key('rows')]
    const circular = { rows: [] }
    circular.rows.push(circular)
    base.app.setCtx(Database, new Account('shop')).setCtx('site', circular).use(keepUser(String))
    const site = counting(base, NOBODY_IS, (ctx) => {
      ctx.setCtx(Rows, new Map()).getCtx(Rows)
      ctx.log.debug('Reading', [
        ctx.getCtx(Database),
        ctx.url,
        ctx.params,
        ctx.getQuery(),
        ctx.id,
        ctx.signal,
      ])
      ctx.getCtx('site')
    })
    expect(await site.getEach({ ...ann, cookie: 'a=1' }, { ...bob, authorization: 'b' })).toBe('1 1')
  })

  test('leaves it to key to name the user, where personal says that it does', async () => {
    const options = { ...NOBODY_IS, key: (ctx) => ctx.getCtx(User).name }
    const make = (name) => new Account(name)
    const site = behind(keepUser(make), options, (ctx, run) => ctx.getCtx(User).name + run)
    expect(await site.getEach(ann, bob, ann, bob)).toBe('ann1 bob2 ann1 bob2')
  })

  const storage = new AsyncLocalStorage()
  const inStorage = (ctx, next) => {
    const name = ctx.getHeader('x-userid')
    return name ? storage.run(name, next) : next()
  }

  test.each([
    ['in async storage', inStorage, () => storage.getStore()],
    [
      'on ctx itself',
      (ctx) => void Object.assign(ctx, { user: ctx.getHeader('x-userid') }),
      (ctx) => ctx.user,
    ],
  ])('tells users apart whom a guard left %s', async (_, middleware, read) => {
    const site = behind(middleware, NOBODY_IS, (ctx, run) => (read(ctx) ?? 'nobody') + run)
    const traced = { ...ann, 'x-request-id': '7', 'user-agent': 'Firefox' }
    expect(await site.getEach({}, ann, bob, traced, {})).toBe('nobody1 ann2 bob3 ann2 nobody1')
  })

  test('shares a reply that says public, whatever is in async storage', async () => {
    const site = behind(inStorage, {}, (ctx) => void ctx.setHeader('cache-control', 'public'))
    expect(await site.getEach(ann, bob)).toBe('1 1')
  })

  test("does not replay one request's header because the handler added to it", async () => {
    const link = (ctx) => ctx.setHeader('link', `</${ctx.getHeader('x-userid')}>`)
    const site = behind(link, {}, (ctx) => void ctx.appendHeader('link', '</help>'))
    await site.get('/', ann)
    expect((await site.send('/', { headers: bob })).headers.get('link')).toBe('</bob>, </help>')
  })

  test('treats markPrivate as a guard: behind the cache nothing is kept, and before it hits are private', async () => {
    const { app, send } = start()
    const office = (ctx) =>
      ctx.markPrivate() && (ctx.getQuery('closed') || isClosed ? ctx.end(403) : undefined)
    let isClosed = false
    app.get('/behind', cache(), office, () => 'secret').get('/before', office, cache(), () => 'secret')
    for (const path of ['/behind', '/before']) await send(path)
    const { headers } = await send('/before')
    expect([headers.get('cache-status'), headers.get('cache-control')]).toEqual(['Turnout; hit', 'private'])
    isClosed = true
    expect((await send('/behind')).status).toBe(403)
  })

  test.each(['before', 'behind'])(
    'shares among visitors, and forgets at sign-out, a page that reads a session %s it',
    async (order) => {
      const { app, send } = start()
      const sessions = session()
      const both = [sessions, cache(NOBODY_IS)]
      app.post('/in', sessions, (ctx) => void sessions.of(ctx).set('name', 'ann'))
      app.post('/out', sessions, (ctx) => void sessions.of(ctx).destroy())
      app.get('/', ...(order === 'before' ? both : both.toReversed()), (ctx) => {
        return sessions.of(ctx).get('name') ?? 'nobody'
      })
      await send('/')
      const hit = await send('/')
      expect(['cache-status', 'cache-control'].map((name) => hit.headers.get(name))).toEqual([
        'Turnout; hit',
        'private',
      ])
      const headers = cookiesOf(await send('/in', { method: 'POST' }))
      expect(await (await send('/', { headers })).text()).toBe('ann')
      await send('/out', { method: 'POST', headers })
      expect(await (await send('/', { headers })).text()).toBe('nobody')
    },
  )

  test('answers when it stands twice in a chain, and lets no hit round a guard between the two', async () => {
    const { app, send } = start()
    const cached = cache()
    let runs = 0
    app.get('/', cached, cached, () => String(++runs))
    app.get(
      '/guarded',
      cached,
      guard((ctx) => ctx.getHeader('x-userid') === 'ann'),
      cached,
      () => 'secret',
    )
    expect([await (await send('/')).text(), await (await send('/')).text()]).toEqual(['1', '1'])
    const statuses = []
    for (const headers of [ann, ann, bob]) statuses.push((await send('/guarded', { headers })).status)
    expect(statuses).toEqual([200, 200, 403])
  })

  test('learns from a hit in an inner cache what that reply had read', async () => {
    const outer = cache()
    const site = behind(outer, {}, (ctx, run) => ctx.getHeader('x-userid') + run)
    await site.get('/', ann)
    await outer.purge()
    expect(await site.getEach(ann, bob, ann)).toBe('ann1 bob2 ann1')
  })

  const NOON = Date.parse('2026-01-01T12:00:00Z')

  test.each([
    [{ expires: 'Thu, 01 Jan 2026 12:00:05 GMT' }, '4'],
    [{ expires: 'Thu, 01 Jan 2026 13:00:05 GMT', date: 'Thu, 01 Jan 2026 13:00:00 GMT' }, '4'],
    [{ expires: '0', 'cache-control': 'max-age=5' }, '4'],
    [{ age: '25', 'cache-control': 'max-age=30' }, '29'],
  ])('keeps a reply with %j for five seconds', async (headers, age) => {
    const pass = stopClock(NOON)
    const site = counting(start(), {}, (_ctx, run) => new Response(String(run), { headers }))
    await site.get()
    pass(4)
    const hit = await site.send('/')
    expect([await hit.text(), hit.headers.get('age')]).toEqual(['1', age])
    pass(1)
    expect(await site.get()).toBe('2')
  })

  test.each([
    { expires: '0' },
    { expires: '-1' },
    { expires: '2099' },
    { expires: 'Thu, 01 Jan 1970 00:00:00 GMT' },
    { age: '31', 'cache-control': 'max-age=30' },
  ])('does not keep a reply with %j', async (headers) => {
    const site = counting(start(), {}, (_ctx, run) => new Response(String(run), { headers }))
    expect(await site.getEach('/', '/')).toBe('1 2')
  })

  test('replays, in its stored format, a reply that names what it read', async () => {
    const store = memoryStore()
    for (const [name, value] of Object.entries(fixture)) store.set(name, value, 60)
    const site = counting(start(), { store })
    expect([await site.get('/', ann), await site.get('/', bob)]).toEqual(['Hello, ann', '1'])
  })
})

test('cache keeps nothing that was made from what Connect middleware left on req', async () => {
  const base = setUp()
  base.app.use(
    fromConnect((req, _res, next) => Object.assign(req, { user: req.headers['x-userid'] }) && next()),
  )
  const site = counting(base, {}, (ctx, run) => (ctx.path === '/me' ? ctx.node.req.user + run : undefined))
  expect([await site.get('/me', ann), await site.get('/me', bob)]).toEqual(['ann1', 'bob2'])
  expect(await site.getEach(ann, bob)).toBe('3 3')
})

test('cache keeps a reply for the address that the handler read, but not for one that a limiter counted', async () => {
  const { app, send } = setUp({ trustProxy: 1 })
  let runs = 0
  app.get('/ip', cache(), (ctx) => `${ctx.ip} ${++runs}`).get('/', cache(), rateLimit(), () => `${++runs}`)
  const bodies = []
  for (const path of ['/ip', '/'])
    for (const address of ['192.0.2.1', '192.0.2.2', '192.0.2.1'])
      bodies.push(await (await send(path, { headers: { 'x-forwarded-for': address } })).text())
  expect(bodies).toEqual(['192.0.2.1 1', '192.0.2.2 2', '192.0.2.1 1', '3', '3', '3'])
})
