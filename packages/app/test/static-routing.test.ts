import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Router } from '../src/index.ts'
import { describeAdapters } from './adapters.ts'
import { outcome, PAGE_LOAD, requireKey, site, WITH_KEY } from './static-site.ts'

const outcomes = (client, paths, init) => Promise.all(paths.map((path) => outcome(client(path, init))))

describeAdapters('A static directory', ({ serve }) => {
  test('answers GET and HEAD, and no other method', async () => {
    const client = await serve(site().app.serveStatic('/', 'public'))
    expect(await outcome(client('/assets/app.js?v=1'))).toBe('assets/app.js')
    const head = await client('/assets/app.js', { method: 'HEAD' })
    expect([head.headers.get('content-length'), await head.text()]).toEqual(['13', ''])
    expect(await outcome(client('/assets/app.js', { method: 'POST' }))).toBe(404)
  })

  test('may be absolute, warns at start-up if it is missing, and refuses bad options', async () => {
    const { app, root, records } = site()
    const client = await serve(app.serveStatic('/', 'absent').serveStatic('files', join(root, 'public')))
    expect(records).toMatchObject([{ level: 'warn', message: expect.stringContaining(join(root, 'absent')) }])
    expect(await outcome(client('/files/favicon.ico'))).toBe('favicon.ico')
    const start = async () => site().app.serveStatic('/', 'public', { maxAge: '1d' }).ready()
    await expect(start()).rejects.toThrow('whole number of seconds')
  })

  test("comes after one with a longer prefix, but before that one's shell", async () => {
    const { app } = site({
      'other/index.html': 'other shell',
      'other/plan.txt': 'other plan',
      'public/admin/only.txt': 'only',
    })
    const client = await serve(app.serveStatic('/', 'public').serveStatic('/admin', 'other'))
    const paths = ['/admin/plan.txt', '/admin/only.txt', '/admin/deep/link', '/administrator']
    expect(await outcomes(client, paths)).toEqual(['other plan', 'only', 'other shell', 'index.html'])
  })

  test('sends a directory at its trailing-slash URL, and a file only without one', async () => {
    const client = await serve(site().app.serveStatic('/', 'public', { spa: false }))
    const paths = ['/', '/guide', '/guide/', '/guide/index.html', '/assets', '/assets/', '/favicon.ico/']
    const expected = ['index.html', 'to /guide/', 'guide/index.html', 'guide/index.html', 404, 404, 404]
    expect(await outcomes(client, paths)).toEqual(expected)
  })

  test('redirects with the base, the query and the encoding of the name', async () => {
    const { app } = site({ 'public/50% menü?/index.html': '' }, { base: '/shop' })
    const client = await serve(app.serveStatic('/', 'public').serveStatic('/docs', 'public/guide'))
    const paths = ['/shop', '/shop/docs', '/shop/50%25%20men%C3%BC%3F']
    expect(await outcomes(client, paths)).toEqual(paths.map((path) => `to ${path}/`))
    expect(await outcome(client('/shop/guide?lang=fr'))).toBe('to /shop/guide/?lang=fr')
    expect(await outcomes(client, ['/shop/', '/guide'])).toEqual(['index.html', 404])
  })

  test('never redirects to another host, even from a prefix that takes any path', async () => {
    const client = await serve(site().app.serveStatic('/:site+/docs', 'public'))
    expect(await outcome(client('/a/b/docs/guide'))).toBe('to /a/b/docs/guide/')
    for (const path of [
      '//other.example/docs/guide',
      '/%5Cother.example/docs/guide',
      '/%2Fother.example/docs',
    ]) {
      const location = (await client(path)).headers.get('location') ?? '/'
      expect(new URL(location, 'http://own.example').host).toBe('own.example')
    }
  })

  test('takes escaped names, and answers a bad escape with 400', async () => {
    const client = await serve(site({ 'public/sale-50%': 'sale' }).app.serveStatic('/', 'public'))
    expect(await outcomes(client, ['/sale-50%25', '/%66avicon.ico', '/sale-50%'])).toEqual([
      'sale',
      'favicon.ico',
      400,
    ])
  })
})

describeAdapters('A file beside a route', ({ serve }) => {
  test.each([
    ['/:slug', '/favicon.ico', 'favicon.ico'],
    ['/:slug', '/about', 'route'],
    ['/:name.ico', '/favicon.ico', 'favicon.ico'],
    ['/*', '/assets/app.js', 'assets/app.js'],
    ['/*', '/', 'index.html'],
    ['/*', '/deep/link', 'route'],
    ['/:folder/app.js', '/assets/app.js', 'assets/app.js'],
    ['/assets/:name', '/assets/app.js', 'route'],
    ['/assets/:name', '/files/favicon.ico', 'favicon.ico'],
    ['/files/:name', '/files/favicon.ico', 'favicon.ico'],
    ['/favicon.ico', '/favicon.ico', 'route'],
    ['/', '/', 'route'],
  ])('with %s, %s gets %s', async (pattern, path, expected) => {
    const { app } = site()
    app
      .get(pattern, () => 'route')
      .serveStatic('/', 'public')
      .serveStatic('/files', 'public')
    expect(await outcome((await serve(app))(path, { headers: PAGE_LOAD }))).toBe(expected)
  })

  test.each([
    ['its own', (app) => app.get('/:slug', requireKey, () => 'route')],
    ["its scope's", (app) => app.use(requireKey).get('/:slug', () => 'route')],
  ])('loses to one with middleware that the directory lacks: %s', async (_, declare) => {
    const client = await serve(declare(site().app.serveStatic('/', 'public')))
    expect(await outcome(client('/favicon.ico'))).toBe(401)
    expect(await outcome(client('/favicon.ico', WITH_KEY))).toBe('route')
  })

  test('wins if both stand behind the same middleware', async () => {
    const { app } = site()
    const client = await serve(
      app
        .use(requireKey)
        .serveStatic('/', 'public')
        .get('/:slug', () => 'route'),
    )
    expect(await outcome(client('/favicon.ico', WITH_KEY))).toBe('favicon.ico')
  })
})

describeAdapters('Guards on static files', ({ serve }) => {
  test('are the middleware declared before the call, and not after it', async () => {
    const { app } = site()
    const client = await serve(
      app.serveStatic('/open', 'public').use(requireKey).serveStatic('/closed', 'public'),
    )
    expect(await outcome(client('/open/favicon.ico'))).toBe('favicon.ico')
    expect(await outcomes(client, ['/closed/favicon.ico', '/closed/guide', '/closed/link'])).toEqual([
      401, 401, 401,
    ])
    expect(await outcome(client('/closed/favicon.ico', WITH_KEY))).toBe('favicon.ico')
  })

  test.each([
    ['a group', (app) => app.group('/admin', requireKey, () => {})],
    [
      'a mounted router',
      (app) =>
        app.mount(
          '/admin',
          new Router().use(requireKey).get('/users', () => []),
        ),
    ],
    ['a group in a router', (app) => app.mount(new Router().group('/admin', requireKey, () => {}))],
  ])('include those of %s with a longer prefix', async (_, declare) => {
    const { app } = site({ 'public/admin-tips.txt': 'tips' })
    const client = await serve(declare(app.serveStatic('/', 'public')).get('/:a/:b', () => 'route'))
    expect(await outcome(client('/admin/plan.txt', WITH_KEY))).toBe('admin/plan.txt')
    expect(await outcomes(client, ['/admin/plan.txt', '/admin', '/admin/'])).toEqual([401, 401, 401])
    expect(await outcome(client('/admin/plan.txt', { headers: { 'if-none-match': '*' } }))).toBe(401)
    expect(await outcome(client('/admin-tips.txt'))).toBe('tips')
  })

  test('run once each, the outermost first, with the params of their prefixes', async () => {
    const { app } = site()
    const seen = []
    const note = (name) => (ctx) => void seen.push([name, { ...ctx.params }])
    app.use(note('app')).serveStatic('/:site', 'public')
    app.group('/:org/admin', note('admin'), (admin) => admin.group('/plan.txt', note('plan'), () => {}))
    expect(await outcome((await serve(app))('/acme/admin/plan.txt'))).toBe('admin/plan.txt')
    expect(seen).toEqual(['app', 'admin', 'plan'].map((name) => [name, { site: 'acme', org: 'acme' }]))
  })

  test('also cover a precompressed copy that is asked for by its own name', async () => {
    const { app } = site({ 'public/admin/plan.txt.gz': 'packed' })
    const client = await serve(app.serveStatic('/', 'public').group('/admin', requireKey, () => {}))
    expect(await outcome(client('/admin/plan.txt.gz'))).toBe(401)
  })
})

describeAdapters('The SPA shell', ({ serve }) => {
  test.each([
    ['/releases/4.1.0', PAGE_LOAD.accept, 'index.html'],
    ['/login', PAGE_LOAD.accept, 'index.html'],
    ['/api/typo', PAGE_LOAD.accept, 'index.html'],
    ['/notes/7', 'application/json, TEXT/HTML;level=1;q=0.1', 'index.html'],
    ['/notes/7', '*/*', 'index.html'],
    ['/notes/7', '*/*; q=0.8', 'index.html'],
    ['/v1.2/notes/', '*/*', 'index.html'],
    ['/releases/4.1.0', '*/*', 404],
    ['/assets/old-9f2.js', '*/*', 404],
    ['/api/typo', '*/*', 404],
    ['/login', '*/*', 405],
    ['/notes/7', 'application/json', 404],
    ['/notes/7', 'application/json, text/plain, */*', 404],
    ['/avatar', 'image/avif,image/*,*/*;q=0.8', 404],
    ['/notes/7', 'text/html;q=0, application/json', 404],
    ['/notes/7', 'text/html-fragment', 404],
  ])('%s, accepting %s, gets %s', async (path, accept, expected) => {
    const { app } = site()
    app
      .get('/api/notes', () => [])
      .post('/login', () => 'in')
      .serveStatic('/', 'public')
    expect(await outcome((await serve(app))(path, { headers: { accept } }))).toBe(expected)
  })

  test('needs an index file, and can be turned off', async () => {
    const { app } = site()
    const client = await serve(
      app.serveStatic('/a', 'public/assets').serveStatic('/b', 'public', { spa: false }),
    )
    expect(await outcomes(client, ['/a/link', '/b/link'], { headers: PAGE_LOAD })).toEqual([404, 404])
  })

  test.each([
    ['shutdown', () => new Router({ shutdown: true }), 404],
    ['a fallback', () => new Router().fallback((ctx) => ctx.end(410)), 410],
  ])(
    'stays out from under a scope with %s, as do files, unless its prefix is a param',
    async (_, owner, status) => {
      const { app } = site()
      const client = await serve(
        app.serveStatic('/', 'public').mount('/admin', owner()).mount('/:user', owner()),
      )
      const paths = ['/admin/link', '/admin/plan.txt', '/ada/link', '/assets/app.js']
      expect(await outcomes(client, paths, { headers: PAGE_LOAD })).toEqual([
        status,
        status,
        status,
        'assets/app.js',
      ])
    },
  )

  test('is always no-cache, by any URL, and says that it depends on Accept', async () => {
    const { app } = site({ 'public/index.html': '<p>shell</p>'.repeat(50) })
    app.use((ctx) => ctx.setHeader('cache-control', 'max-age=600'))
    const client = await serve(app.serveStatic('/app', 'public', { maxAge: 60, immutable: '/' }))
    for (const path of ['/app/', '/app/index.html', '/app/link']) {
      expect((await client(path)).headers.get('cache-control')).toBe('no-cache')
    }
    const { headers } = await client('/app/link')
    const again = await client('/app/link', { headers: { 'if-none-match': headers.get('etag') } })
    expect(again.status).toBe(304)
    expect([headers.get('vary'), again.headers.get('vary')]).toEqual(Array(2).fill('Accept-Encoding, Accept'))
  })
})
