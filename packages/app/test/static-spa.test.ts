import { expect, test } from 'vitest'
import { describeAdapters } from './adapters.ts'
import { outcome, PAGE_LOAD, requireKey, site, WITH_KEY } from './static-site.ts'

const named = (...names) => Object.fromEntries(names.map((name) => [`public/${name}`, name]))
const headerOf = async (request, name) => {
  const reply = await request
  await reply.arrayBuffer()
  return reply.headers.get(name)
}
const YEAR = 'max-age=31536000, immutable'

describeAdapters("A single-page app's files", ({ serve }) => {
  test('a well-known path with no file is a 404, never the shell', async () => {
    const client = await serve(site().app.serveStatic('/', 'public'))
    for (const path of [
      '/.well-known/openid-configuration',
      '/realms/shop/.well-known/openid-configuration',
      '/%2Ewell-known/change-password',
      '/.well-known/',
    ]) {
      expect([await outcome(client(path)), await outcome(client(path, { headers: PAGE_LOAD }))]).toEqual([
        404, 404,
      ])
    }
    expect(await outcome(client('/well-known/people'))).toBe('index.html')
  })

  test('well-known files get the types that their readers demand', async () => {
    const types = {
      '.well-known/openid-configuration': 'application/json',
      '.well-known/apple-app-site-association': 'application/json',
      'apple-app-site-association': 'application/json',
      '.well-known/matrix/client': 'application/json',
      '.well-known/oauth-protected-resource/mcp': 'application/json',
      '.well-known/webfinger': 'application/jrd+json',
      '.well-known/acme-challenge/Tok_en': 'text/plain',
      '.well-known/assetlinks.json': 'application/json; charset=utf-8',
      '.well-known/unheard-of': 'application/octet-stream',
      webfinger: 'application/octet-stream',
    }
    const { app } = site(named(...Object.keys(types)))
    app.get('/by-hand', (ctx) => ctx.staticFile('webfinger', { root: 'public/.well-known' }))
    app.serveStatic('/', 'public').serveStatic('/tenant/.well-known', 'public/.well-known')
    const client = await serve(app)
    for (const [path, type] of Object.entries(types))
      expect([path, await headerOf(client(`/${path}`), 'content-type')]).toEqual([path, type])
    for (const path of ['/by-hand', '/tenant/.well-known/webfinger'])
      expect(await headerOf(client(path), 'content-type')).toBe('application/jrd+json')
  })

  test('a service worker is revalidated whatever maxAge and immutable say', async () => {
    const workers = [
      'sw.js',
      'service-worker.js',
      'assets/sw.js',
      'firebase-messaging-sw.js',
      'ngsw-worker.js',
    ]
    const { app } = site(named(...workers, 'offline.js', 'news.js', 'assets/sw-9f2c.js'))
    app.get('/by-hand/:name', (ctx) => ctx.staticFile(`public/${ctx.params.name}`, { maxAge: 60 }))
    const client = await serve(app.serveStatic('/', 'public', { maxAge: 60, immutable: '/assets/' }))
    const lifetime = (path, headers = {}) => headerOf(client(path, { headers }), 'cache-control')
    for (const path of [...workers, 'by-hand/sw.js']) expect(await lifetime(`/${path}`)).toBe('no-cache')
    for (const path of ['/offline.js', '/by-hand/offline.js']) {
      expect(await lifetime(path, { 'service-worker': 'script' })).toBe('no-cache')
      expect(await lifetime(path)).toBe('max-age=60')
    }
    expect([await lifetime('/news.js'), await lifetime('/assets/sw-9f2c.js')]).toEqual(['max-age=60', YEAR])
  })

  test('extensions serve a prerendered page at its bare path', async () => {
    const pages = named(
      'about.html',
      'blog.html',
      'blog/v1.2.html',
      'guide.html',
      'old.htm',
      'both',
      'both.html',
    )
    const { app } = site({ ...pages, 'public/.hidden.html': 'hidden', 'public.html': 'outside' })
    const client = await serve(app.serveStatic('/', 'public', { extensions: ['html', '.htm'], spa: false }))
    const expected = {
      '/about': 'about.html',
      '/about.html': 'about.html',
      '/blog': 'blog.html',
      '/blog/v1.2': 'blog/v1.2.html',
      '/old': 'old.htm',
      '/both': 'both',
      '/guide': 'to /guide/',
      '/': 'index.html',
      '/about/': 404,
      '/About': 404,
      '/.hidden': 404,
    }
    for (const [path, answer] of Object.entries(expected))
      expect([path, await outcome(client(path))]).toEqual([path, answer])
    expect(await headerOf(client('/about'), 'content-type')).toBe('text/html; charset=utf-8')
  })

  test("a guard on a page's full name holds for its bare path", async () => {
    const { app } = site(named('plan.html'))
    app.group('/plan.html', requireKey, () => {})
    const client = await serve(app.serveStatic('/', 'public', { extensions: ['html'] }))
    expect([await outcome(client('/plan')), await outcome(client('/plan', WITH_KEY))]).toEqual([
      401,
      'plan.html',
    ])
  })

  test.each([
    ['/assets/'],
    ['/ui/assets/'],
    ['/shop/ui/assets/'],
    ['/eu/shop/ui/assets/'],
    [/^\/shop\/ui\/assets\//],
  ])('immutable may be written as %s under a base', async (immutable) => {
    const { app } = site({}, { base: '/shop', origin: 'https://example.com/eu/shop' })
    const client = await serve(app.serveStatic('/ui', 'public', { immutable }))
    expect(await headerOf(client('/shop/ui/assets/app.js'), 'cache-control')).toBe(YEAR)
    expect(await headerOf(client('/shop/ui/favicon.ico'), 'cache-control')).toBe('no-cache')
  })

  test('a base that looks like the immutable folder freezes nothing else', async () => {
    const client = await serve(
      site({}, { base: '/assets' }).app.serveStatic('/', 'public', { immutable: '/assets/' }),
    )
    expect(await headerOf(client('/assets/favicon.ico'), 'cache-control')).toBe('no-cache')
    expect(await headerOf(client('/assets/assets/app.js'), 'cache-control')).toBe(YEAR)
  })

  test.each([
    ['Report 2025/26.txt', 'Report 2025_26.txt'],
    ['AC\\DC.txt', 'AC_DC.txt'],
    ['public/admin/plan.txt', 'plan.txt'],
  ])('the download name %s is saved as %s', async (download, saved) => {
    const client = await serve(
      site().app.get('/', (ctx) => ctx.staticFile('public/admin/plan.txt', { download })),
    )
    expect(await headerOf(client('/'), 'content-disposition')).toBe(`attachment; filename="${saved}"`)
  })
})

test.each([['html'], [['']], [['../html']], [[1]]])('extensions of %j are refused', async (extensions) => {
  const start = async () => site().app.serveStatic('/', 'public', { extensions }).ready()
  await expect(start()).rejects.toThrow("a list of file extensions such as ['html']")
})
