import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describeInChromium } from '@turnout/testing'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { asPage, develop, entry, viteConfig } from './project.ts'

const image = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><desc>${'x'.repeat(5000)}</desc></svg>`

test('answers as the same entry does in production', async () => {
  const dev = await develop({
    'vite.config.js': viteConfig(
      "build: { rolldownOptions: { input: ['index.html', 'admin/index.html', 'about.html', 'secret.html'] } }",
      "turnout({ entry: 'server.js' })",
    ),
    'admin/index.html': '<title>Admin</title>',
    'about.html': '<title>About</title>',
    'secret.html': '<title>Secret</title>',
    'draft.html': '<title>Draft</title>',
    'public/robots.txt': 'robots',
    'public/private/report.txt': 'report',
    'public/.hidden': 'hidden',
    'server.js': entry(
      `app.use((ctx) => { ctx.setHeader('x-through', 'middleware') })
    app.mount('/api', new Router({ shutdown: true }).get('/hello', () => 'hello'))
    app.get('/v1/notes', () => []).post('/login', () => 'in')
    app.group('/private', (ctx) => ctx.end(403), () => {})
    app.group('/secret.html', (ctx) => ctx.end(403), () => {})`,
      "app.serveStatic('/', 'dist', { extensions: ['html'] })",
    ),
  })
  const paths =
    `/ /index.html /notes/7 /releases/4.1.0 /login /api/hello /api/typo /v1/typo /assets/gone.js /robots.txt
    /private/report.txt /.hidden /admin /admin/ /about /about/ /secret /draft.html /package.json /server.js /vite.config.js /50%`.split(
      /\s+/,
    )
  const survey = async (request) => {
    const lines = []
    for (const path of paths) {
      for (const [method, accept] of [
        ['GET', 'text/html'],
        ['GET', '*/*'],
        ['HEAD', '*/*'],
        ['DELETE', '*/*'],
      ]) {
        const response = await request(path, { method, headers: { accept } })
        const title = /<title>(.*?)</.exec(await response.text())?.[1]
        const headers = ['content-type', 'location', 'x-through'].map((name) => response.headers.get(name))
        lines.push([method, path, accept, response.status, title, ...headers].join(' '))
      }
    }
    return lines
  }
  const inDevelopment = await survey(dev.request)
  expect(dev.log()).not.toContain('does not')
  await build({ root: dev.folder, logLevel: 'silent' })
  const { default: app } = await import(pathToFileURL(join(dev.folder, 'server.js')).href)
  expect(inDevelopment).toEqual(await survey((path, init) => app.request(path, init)))
  for (const start of [
    'GET /api/typo text/html 404',
    'GET /v1/typo */* 404',
    'GET /notes/7 text/html 200 Shell',
    'GET /about */* 200 About',
    'GET /secret */* 403',
  ]) {
    expect(inDevelopment).toContainEqual(expect.stringContaining(start))
  }
  // The build is on disk now, and must not show.
  expect(await dev.read('/', asPage)).toContain('/src/main.ts')
})

test.each([
  ['running', ''],
  ['broken', '\n('],
])('server source, databases and .env are never served, with the entry %s', async (_, ending) => {
  const secrets = {
    'server.ts': `${entry("import './lib/keys.ts'\napp.get('/x', () => 'SECRET'.length)")}${ending}`,
    'lib/keys.ts': "export const key = 'SECRET'",
    'migrations/001.ts': "export const up = 'SECRET'",
    '__tests__/api.ts': "export const key = 'SECRET'",
    'node_modules/.cache/jiti/server.mjs': "export const key = 'SECRET'",
    'settings.json': '"SECRET"',
    'app.db': 'SECRET',
    'app.db-wal': 'SECRET',
    'data/store': 'SECRET',
    '.env': 'KEY=SECRET',
  }
  const dev = await develop({
    ...secrets,
    'src/main.ts':
      "import type app from '../server.ts'\nconsole.log('Edit', '/server.ts', '/app.db', '/.env')",
  })
  expect(await dev.read('/src/main.ts')).toContain('Edit')
  const leaks = []
  for (const name of Object.keys(secrets)) {
    const absolute = join(dev.folder, name)
    const spellings = [
      ...[
        name,
        name.replace(/\.ts$/, ''),
        name.replace(/\.ts$/, '.js'),
        `${name}.map`,
        `${name}/`,
        `/${name}`,
      ].map((it) => `/${it}`),
      ...[`/@fs${absolute}`, `/@id/${absolute}`, absolute, `/@vite/../${name}`, `/src/%2e%2e/${name}`],
    ]
    for (const path of spellings.flatMap((it) => [it, `${it}?raw`, `${it}?import&inline`])) {
      if (/SECRET|U0VDUkVU/.test(await dev.readRaw(path))) leaks.push(path)
    }
  }
  expect(leaks).toEqual([])
})

test('a file that both sides import is served, but importing the entry is an error', async () => {
  const dev = await develop({
    'server.ts': entry("import './schema.ts'\nconst key = 'SECRET'"),
    'schema.ts': "export const schema = 'shared'",
    'src/main.ts': "import '../schema.ts'\nimport '../server.ts'",
  })
  expect(await dev.read('/schema.ts')).toContain('shared')
  expect(await dev.read('/server.ts')).not.toContain('SECRET')
  expect(dev.log()).toContain('For types, write "import type"')
})

test('other static directories are served from the disk', async () => {
  const dev = await develop({
    'media/a.txt': 'media',
    'server.ts': entry("app.serveStatic('/media', 'media')"),
  })
  expect(await dev.read('/media/a.txt')).toBe('media')
})

test('an app that does not serve the build gets the pages all the same, and a warning', async () => {
  const dev = await develop({
    'server.ts': `${entry("app.get('/api/a', () => 1)", '')}\nawait app.listen(0)`,
  })
  expect(await dev.read('/deep/link', asPage)).toContain('Shell')
  expect((await dev.request('/api/typo')).status).toBe(404)
  expect(dev.log()).toContain("Add app.serveStatic('/', 'dist')")
})

describeInChromium('in a browser', ({ newPage }) => {
  test.each(['/', '/shop/'])(
    'all that a page loads arrives, under a strict CSP, at the base %s',
    async (base) => {
      const dev = await develop({
        'vite.config.js': viteConfig(
          `base: '${base}'`,
          `turnout({ entry: 'server.ts' }), {
          name: 'like-react',
          transformIndexHtml: () => [{ tag: 'script', attrs: { type: 'module' }, children: 'window.preamble = "preamble"' }],
          resolveId: (id) => (id === 'virtual:word' ? '\\0virtual:word' : undefined),
          load: (id) => (id === '\\0virtual:word' ? 'export default "virtual"' : undefined),
        }`,
        ),
        'server.ts': entry(`import { secureHeaders } from 'turnout/middleware'
      app.config('base', '${base}').use(secureHeaders())`),
        'index.html': `<!doctype html><link rel="icon" href="/icon.svg"><link rel="stylesheet" href="/src/linked.css">
        <h1>.</h1><img src="./src/in page ü.svg"><img srcset="/src/set.svg 1x">
        <script type="module">import './src/main.ts'</script>`,
        'src/main.ts': `import './imported.css'
        import word from 'virtual:word'
        import library from 'library'
        import imported from './imported.svg'
        import raw from './text.txt?raw'
        import data from '../data.json'
        const { lazy } = await import('./lazy.ts')
        for (const src of [imported, new URL('./by-url.svg', import.meta.url)]) await Object.assign(new Image(), { src }).decode()
        const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
        worker.onmessage = (event) => {
          document.querySelector('h1').textContent = [window.preamble, word, library, raw, data.a, lazy, event.data].join()
        }`,
        'src/lazy.ts': "export const lazy = 'lazy'",
        'src/worker.ts': "import { word } from './word.ts'\npostMessage(word)",
        'src/word.ts': "export const word = 'worker'",
        'src/text.txt': 'raw',
        'data.json': '{ "a": "json" }',
        'src/linked.css': 'body { background: url(./linked.svg) }',
        'src/imported.css': 'h1 { background: url("./styled.svg") }',
        'node_modules/library/package.json': '{ "name": "library", "version": "1.0.0" }',
        'node_modules/library/index.js': "module.exports = 'library'",
        'public/icon.svg': image,
        ...Object.fromEntries(
          ['in page ü', 'set', 'imported', 'by-url', 'linked', 'styled'].map((name) => [
            `src/${name}.svg`,
            image,
          ]),
        ),
      })
      const page = await newPage()
      const images = new Map()
      page.on('response', (response) => {
        const name = /\/src\/(.*)\.svg$/.exec(decodeURI(response.url()))?.[1]
        if (name) images.set(name, response.headers()['content-type'])
      })
      const response = await page.goto(`${dev.url}${base}deep/link`)
      expect(response.headers()['content-security-policy']).toContain("script-src 'self';")
      await page.getByText('preamble,virtual,library,raw,json,lazy,worker').waitFor()
      await expect
        .poll(() => [...images.values()], { timeout: 20_000 })
        .toEqual(Array(6).fill('image/svg+xml'))
      expect(await dev.read(`${base}icon.svg`)).toBe(image)
    },
  )
})
