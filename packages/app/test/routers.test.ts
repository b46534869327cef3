import { expect, test, vi } from 'vitest'
import { App, key, Logger, Router } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const says = (text) => () => text
const marks = (name) => (ctx) => ctx.appendHeader('x-ran', name)

describeAdapters('Routing', ({ serve }) => {
  async function ask(app) {
    const client = await serve(app)
    return async (path, method = 'GET', headers = {}) => {
      const reply = await client(path, { method, headers })
      const [ran, allow] = [reply.headers.get('x-ran'), reply.headers.get('allow')]
      return { status: reply.status, text: await reply.text(), ran, allow }
    }
  }

  test('gives params from the pattern and the prefixes, converted and decoded once', async () => {
    const files = new Router().get('/:id<int>/:name', (ctx) => [ctx.params, ctx.getParam('id'), ctx.path])
    const get = await ask(new App().group('/orgs/:org', (org) => org.mount('files', files)))
    expect(JSON.parse((await get('/orgs/a%20b/files/7/x%2Fy%2525/?q')).text)).toEqual([
      { org: 'a b', id: 7, name: 'x/y%25' },
      7,
      '/orgs/a b/files/7/x%2Fy%2525',
    ])
  })

  test('matches a literal however it is escaped, and shows middleware that path', async () => {
    const app = new App().use((ctx) => ctx.setHeader('x-ran', encodeURI(ctx.path))).get('/menü', says('ok'))
    const get = await ask(app)
    for (const path of ['/men%C3%BC', '/%6Den%C3%BC', '/men%c3%bc/']) {
      expect(await get(path)).toMatchObject({ text: 'ok', ran: '/men%C3%BC' })
    }
  })

  test('refuses a bad escape with 400, and too many segments with 414', async () => {
    const get = await ask(new App().get('*', says('any')))
    expect((await get('/sale-50%')).status).toBe(400)
    expect((await get('/%FF')).status).toBe(400)
    expect((await get('/a'.repeat(256))).status).toBe(200)
    expect((await get('/a'.repeat(257))).status).toBe(414)
  })

  test('matches a wildcard at its bare prefix', async () => {
    const get = await ask(new App().get('/panel/*', (ctx) => ctx.params))
    expect((await get('/panel')).text).toBe('{"*":""}')
  })

  test('takes methods as a list or a string, in any case', async () => {
    const get = await ask(new App().route('get|Post', '/a', says('a')).route(['purge'], '/a', says('purged')))
    expect([(await get('/a', 'POST')).text, (await get('/a', 'PURGE')).text]).toEqual(['a', 'purged'])
  })

  test('applies where and paramType to what comes later, and searches on after a miss', async () => {
    const app = new App().get('/early/:id', says('early')).where({ id: /\d+/ })
    app.paramType('hex', (raw) => (/^[\da-f]+$/.test(raw) ? Number.parseInt(raw, 16) : undefined))
    app
      .get('/a/:id', says('digits'))
      .get('/a/:other', says('other'))
      .get('/h/:n<hex>', (ctx) => ctx.params.n)
    const get = await ask(app)
    const texts = await Promise.all(
      ['/early/x', '/a/1', '/a/1x', '/h/ff'].map(async (path) => (await get(path)).text),
    )
    expect(texts).toEqual(['early', 'digits', 'other', '255'])
  })

  test('answers 500 when a constraint throws', async () => {
    const { app } = loggedApp()
    const get = await ask(app.get('/:id', { where: { id: (text) => BigInt(text) > 0 } }, says('ok')))
    expect([(await get('/x')).status, (await get('/x', 'PUT')).status]).toEqual([500, 500])
  })

  test('runs use() for later routes and unmatched requests, by whole segments', async () => {
    const app = new App().get('/before', says('')).use(marks('app'))
    app.group('/shop', marks('shop'), (shop) => shop.get('/', says(''))).get('/shopping-tips', says(''))
    app.group('', marks('inline'), (inline) => inline.get('/inline', says('')))
    const get = await ask(app)
    const paths = ['/before', '/shop', '/shop/none', '/shopping-tips', '/shopping', '/inline']
    expect(await Promise.all(paths.map(async (path) => (await get(path)).ran))).toEqual([
      null,
      'app, shop',
      'app, shop',
      'app',
      'app',
      'app, inline',
    ])
  })

  test('gathers Allow over all routers, behind the scope middleware of the route', async () => {
    const reads = new Router().use(marks('reads')).get('/a', marks('own'), says(''))
    const writes = new Router().use(marks('writes')).put('/a', says(''))
    const get = await ask(new App().use(marks('app')).mount(reads).mount(writes))
    const allow = 'GET, HEAD, OPTIONS, PUT'
    expect(await get('/a', 'POST')).toMatchObject({ status: 405, allow, ran: 'app, reads' })
    expect(await get('/a', 'OPTIONS')).toMatchObject({ status: 204, allow, ran: 'app, reads' })
    expect((await get('/a', 'OPTIONS', { 'access-control-request-method': 'PUT' })).ran).toBe('app, writes')
  })

  test('lets the owner with the longest prefix answer: a fallback first, then the innermost', async () => {
    const app = new App().fallback(says('app'))
    app.mount(
      '/api',
      new Router({ shutdown: true }).group('/v1', (v1) => v1.fallback(says('v1'))),
    )
    app.mount('/both', new Router({ shutdown: true })).group('/both', (both) => both.fallback(says('both')))
    app.group('/deep', (outer) =>
      outer.fallback(says('outer')).group('', (inner) => inner.fallback(says('inner'))),
    )
    app.group('/u/:user', (user) => user.fallback((ctx) => ctx.status(200).sendData(ctx.params.user)))
    const get = await ask(app)
    expect(await get('/apis')).toMatchObject({ status: 404, text: 'app' })
    expect((await get('/api/x')).text).toBe('{"status":404,"title":"Not Found"}')
    expect((await get('/api/v1/x', 'POST')).text).toBe('v1')
    expect((await get('/both/x')).text).toBe('both')
    expect((await get('/deep')).text).toBe('inner')
    expect(await get('/u/ann/x')).toMatchObject({ status: 200, text: 'ann' })
  })

  test("keeps a shorter wildcard out of an owner's prefix", async () => {
    const api = new Router({ shutdown: true }).get('/files/*', says('files')).post('/login', says(''))
    const get = await ask(new App().get('*', says('any')).mount('/api', api))
    expect((await get('/other')).text).toBe('any')
    expect((await get('/api/files/a')).text).toBe('files')
    expect([(await get('/api/typo')).status, (await get('/api/typo', 'PUT')).status]).toEqual([404, 404])
    expect(await get('/api/login')).toMatchObject({ status: 405, allow: 'OPTIONS, POST' })
  })

  test('mounts one router many times, in many apps', async () => {
    const router = new Router().get('/x', { name: 'x' }, (ctx) => [ctx.mountPath, ctx.route.name])
    const first = await ask(
      new App().mount('/a', router, { name: 'a' }).mount('/t/:t', router, { name: 't' }),
    )
    const second = await ask(new App({ base: '/b' }).mount(router))
    expect((await first('/a/x')).text).toBe('["/a","a.x"]')
    expect((await first('/t/é/x')).text).toBe('["/t/%C3%A9","t.x"]')
    expect((await second('/b/x')).text).toBe('["/b","x"]')
  })

  test('sends requests outside base to the 404, past all middleware', async () => {
    const app = new App({ base: 'app/' }).use(marks('app')).fallback(says('fallback'))
    const get = await ask(app.get('/', (ctx) => ctx.path))
    expect([(await get('/app')).text, (await get('/app/')).text]).toEqual(['/', '/'])
    for (const path of ['/', '/apple']) expect(await get(path)).toMatchObject({ status: 404, ran: null })
  })

  test('sends the 404 with shutdown off and no next', async () => {
    expect((await (await ask(new App({ shutdown: false })))('/')).status).toBe(404)
  })

  test("gives a request its scope's values and logger", async () => {
    const Plan = key('plan')
    const sink = vi.fn()
    const router = new Router({ logger: new Logger({ sink }) }).setCtx(Plan, 'inner')
    router.get('/a', (ctx) => {
      ctx.log.info('Hello')
      return [ctx.getCtx(Plan), ctx.getCtx('shared'), ctx.setCtx(Plan, 'own').getCtx(Plan), ctx.id]
    })
    const get = await ask(new App().setCtx(Plan, 'outer').setCtx('shared', 1).mount(router))
    await get('/a')
    const [plan, shared, own, id] = JSON.parse((await get('/a')).text)
    expect([plan, shared, own]).toEqual(['inner', 1, 'own'])
    expect(JSON.stringify(sink.mock.calls[0])).not.toContain(id)
    expect(JSON.stringify(sink.mock.calls[1])).toContain(id)
  })

  test('lets a POST name another method only under methodOverride', async () => {
    const declare = (app) => app.any('/', async (ctx) => [ctx.method, (await ctx.getBody())?.note])
    const [on, off] = [
      await serve(declare(new App({ methodOverride: true }))),
      await serve(declare(new App())),
    ]
    const post = async (client, path, init) => (await client(path, { method: 'POST', ...init })).json()
    const body = new URLSearchParams({ _method: 'delete', note: 'kept' })
    expect(await post(on, '/', { body })).toEqual(['DELETE', 'kept'])
    expect(await post(on, '/?_method=PUT')).toEqual(['PUT', null])
    expect(await post(on, '/', { headers: { 'x-http-method-override': 'PATCH' } })).toEqual(['PATCH', null])
    expect(await post(on, '/?_method=GET')).toEqual(['POST', null])
    expect(await post(on, '/?_method=PUT', { method: 'GET' })).toEqual(['GET', null])
    expect(await post(off, '/?_method=PUT')).toEqual(['POST', null])
  })

  test('lets the first of two routers win, and names the loser', async () => {
    const { app, records } = loggedApp()
    app.mount(new Router().get('/a/:x', says('first'))).mount(new Router().get('/a/:y', says('second')))
    expect((await (await ask(app))('/a/1')).text).toBe('first')
    expect(records).toMatchObject([
      { level: 'warn', message: expect.stringMatching(/^GET \/a\/:y will never run/) },
    ])
  })
})

test.each([
  ['a use() with nothing after it', (app) => app.get('/', says('')).use(marks('')), /nothing declared after/],
  [
    "a route under a scope's prefix but outside it",
    (app) =>
      app.group('/admin', marks(''), (admin) => admin.get('/', says(''))).get('/admin/users', says('')),
    /prefix \/admin.*GET \/admin\/users/,
  ],
])('Start-up warns of %s', async (_name, declare, message) => {
  const { app, records } = loggedApp()
  await declare(app).ready()
  expect(records).toMatchObject([{ level: 'warn', message: expect.stringMatching(message) }])
})

test('Start-up is silent about an ordinary app', async () => {
  const { app, records } = loggedApp()
  app.group('/open', (open) => open.get('/', says(''))).use(marks(''))
  await app
    .get('/open/too', says(''))
    .group('/:lang', marks(''), (lang) => lang.get('/', says('')))
    .ready()
  expect(records).toEqual([])
})
