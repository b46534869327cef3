import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isSpeltAsListed } from '../src/files/names.ts'
import { checkStaticOptions, contentTypeOf, sendFile } from '../src/index.ts'
import { read, serve, serveFolder } from './serving.ts'

/** Each public file holds its own path. Everything that must stay private holds SECRET. */
function siteWithSecrets() {
  const open = ['/a.txt', '/docs/a.txt', '/.well-known/a.txt', '/50%.txt', '/menü 東京.txt', '/a..b']
  const closed = ['a.txt', 'public-old/a.txt', 'public/.env', 'public/.git/a.txt', 'public/.well-known/.env']
  const folder = scratchFolder({
    ...Object.fromEntries(open.map((path) => [`public${path}`, path])),
    ...Object.fromEntries(closed.map((path) => [path, 'SECRET'])),
  })
  const root = join(folder, 'public')
  const links = {
    up: '..',
    old: '../public-old',
    out: '../a.txt',
    env: '.env',
    loop: 'loop',
    broken: 'nowhere',
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
  return { folder, root, open }
}

describe('finding a file', () => {
  test('takes any ordinary name', async () => {
    const { root, open } = siteWithSecrets()
    const { get } = serveFolder(root)
    for (const path of open) expect((await get(path.replace('%', '%25'))).text).toBe(path)
  })

  test.each(
    [
      '/../a.txt',
      '/docs/../a.txt',
      '/./a.txt',
      '/docs%2Fa.txt',
      '/docs\\a.txt',
      '//a.txt',
      '/docs//a.txt',
      '/A.txt',
      '/DOCS/a.txt',
      '/a.txt/',
      '/a.txt/x',
      '/a.txt\0',
      '/a.txt.',
      '/a.txt ',
      '/%2561.txt',
      '/docs',
      '/.env',
      '/.git/a.txt',
      '/.well-known/.env',
      '/up/a.txt',
      '/old/a.txt',
      '/out',
      '/env',
      '/loop',
      '/broken',
      `/${'é'.repeat(200)}`,
      '/a'.repeat(3000),
    ].map((path) => [JSON.stringify(path.slice(0, 30)), path]),
  )('%s finds nothing', async (_, path) => {
    expect(await serveFolder(siteWithSecrets().root).directory.find(path)).toBeUndefined()
  })

  test('no path gets a private file, or a public one by a second name', async () => {
    const { folder, root } = siteWithSecrets()
    const { get } = serveFolder(root)
    const name = fc.constantFrom(
      ...[
        '..',
        '..',
        '.',
        '',
        'docs',
        'DOCS',
        'up',
        'old',
        'public-old',
        '.git',
        '.well-known',
        '%2e%2e',
        '%252e%252e',
        '．．',
        'docs\0',
        folder,
      ],
    )
    const separator = fc.constantFrom('/', '/', '/', '/', '/', '\\', '%2F', '%252F', '%5C', '//')
    const last = fc.constantFrom(
      'a.txt',
      'a.txt',
      'a.txt',
      'A.TXT',
      '.env',
      'env',
      'out',
      'a.txt\0',
      '50%25.txt',
    )
    const paths = fc
      .tuple(fc.array(fc.tuple(name, separator), { maxLength: 3 }), last)
      .map((parts) => parts.flat(2).join(''))
    let found = 0
    const property = fc.asyncProperty(paths, async (path) => {
      const reply = await get(`/${path}`)
      if (reply) expect(reply.text).toBe(`/${path.replace('%25', '%')}`)
      if (reply) found++
      for (const given of [path, `${root}/${path}`]) {
        expect((await read(await sendFile(root, given, {}, {}, false))).text).not.toBe('SECRET')
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 2000 })
    expect(found).toBeGreaterThan(100)
  })

  test('follows a symlink that stays inside, and with followSymlinks one that leaves', async () => {
    const { root } = siteWithSecrets()
    symlinkSync('docs', join(root, 'latest'))
    expect((await serveFolder(root).get('/latest/a.txt')).text).toBe('/docs/a.txt')
    const { get } = serveFolder(root, { followSymlinks: true })
    expect((await get('/old/a.txt')).text).toBe('SECRET')
    expect([await get('/../a.txt'), await get('/.env')]).toEqual([undefined, undefined])
  })

  test('serves a directory that itself lies in a hidden one', async () => {
    const root = join(scratchFolder({ '.output/public/a.txt': 'a' }), '.output/public')
    expect((await serveFolder(root).get('/a.txt')).text).toBe('a')
  })

  test('does not wait on a named pipe', async () => {
    const { root, get } = serve({})
    execFileSync('mkfifo', [join(root, 'pipe')])
    expect(await get('/pipe')).toBeUndefined()
    expect(await sendFile(root, 'pipe', {}, {}, false)).toBe('missing')
  })

  test('tells a listed spelling from one that a forgiving disk would also take', async () => {
    const root = scratchFolder({ 'ADMIN/menü.txt': '' })
    expect(await isSpeltAsListed(root, ['ADMIN', 'menü.txt'])).toBe(true)
    expect(await isSpeltAsListed(root, ['Admin', 'menü.txt'])).toBe(false)
    expect(await isSpeltAsListed(root, ['ADMIN', 'menü.txt'.normalize('NFD')])).toBe(false)
  })

  test('a missing directory holds nothing', async () => {
    const { root, directory } = serve({ file: '' })
    expect(directory.exists()).toBe(true)
    for (const name of ['absent', 'file']) {
      const { directory } = serveFolder(join(root, name))
      expect([directory.exists(), await directory.find(''), await directory.shell()]).toEqual([
        false,
        undefined,
        undefined,
      ])
    }
  })
})

describe('index files and the shell', () => {
  const files = { 'index.html': 'shell', 'home.html': 'home', 'guide/index.html': 'guide' }
  const textOf = async (found) => (await read(await (await found)?.reply({}, false)))?.text

  test('a directory is found as its index file, and says so', async () => {
    const { directory } = serve(files)
    const paths = ['', '/guide', '/guide/index.html']
    const found = await Promise.all(paths.map((path) => directory.find(path)))
    expect(found.map(({ isIndex }) => isIndex)).toEqual([true, true, false])
    expect(await Promise.all(found.map(textOf))).toEqual(['shell', 'guide', 'guide'])
  })

  test.each([
    [{}, 'shell', 'shell'],
    [{ spa: false }, 'shell', undefined],
    [{ index: 'home.html' }, 'home', 'home'],
    [{ index: false }, undefined, undefined],
    [{ index: false, spa: true }, undefined, 'shell'],
  ])('with %j the root is %s and the shell is %s', async (options, root, shell) => {
    const { directory } = serve(files, options)
    expect([await textOf(directory.find('')), await textOf(directory.shell())]).toEqual([root, shell])
  })
})

describe('headers', () => {
  const YEAR = 'max-age=31536000, immutable'

  test.each([
    [{}, '/assets/a.js', 'no-cache'],
    [{ maxAge: 60 }, '/assets/a.js', 'max-age=60'],
    [{ immutable: '/assets/' }, '/assets/a.js', YEAR],
    [{ immutable: 'assets' }, '/assets/a.js', YEAR],
    [{ immutable: '/app/assets/' }, '/assets/a.js', YEAR],
    [{ immutable: /\.js$/g }, '/assets/a.js', YEAR],
    [{ immutable: '/assets', maxAge: 5 }, '/assets.html', 'max-age=5'],
    [{ immutable: '/', maxAge: 5 }, '/index.html', 'no-cache'],
    [{ immutable: /./ }, '', 'no-cache'],
  ])('with %o, %j under /app has %s', async (options, path, expected) => {
    const { get } = serve({ 'index.html': '', 'assets.html': '', 'assets/a.js': '' }, options, '/app')
    expect((await get(path)).headers['cache-control']).toBe(expected)
  })

  test.each([
    ['a.mjs', 'text/javascript; charset=utf-8'],
    ['A.CSS', 'text/css; charset=utf-8'],
    ['a.js.map', 'application/json; charset=utf-8'],
    ['a.webmanifest', 'application/manifest+json; charset=utf-8'],
    ['a.wasm', 'application/wasm'],
    ['a.svg', 'image/svg+xml'],
    ['a.mp4', 'video/mp4'],
    ['a.js.gz', 'application/gzip'],
    ['html', 'application/octet-stream'],
    ['a.constructor', 'application/octet-stream'],
  ])('%s is %s', async (name, type) => {
    expect((await serve({ [name]: 'a' }).get(`/${name}`)).headers['content-type']).toBe(type)
  })

  test.each([
    ['.csv', 'text/csv; charset=utf-8'],
    ['text/plain; charset=latin1', 'text/plain; charset=latin1'],
    ['text/plain\r\nx: y', undefined],
    ['nonsense', undefined],
  ])('the type for %j is %s', (given, type) => expect(contentTypeOf(given)).toBe(type))
})

test.each([
  [{ maxage: 1 }, "serveStatic() has no option 'maxage'"],
  [{ maxAge: '1d' }, 'a whole number of seconds, 0 or more, not "1d"'],
  [{ immutable: true }, 'a path prefix'],
  [{ immutable: '/assets/*' }, 'a path prefix'],
  [{ index: '../index.html' }, 'a file name'],
  [{ cacheBytes: -1 }, 'a whole number of bytes'],
  [{ spa: 'yes' }, 'true or false'],
  [null, 'its options as an object'],
])('the options %j are refused', (options, message) => {
  expect(() => checkStaticOptions(options)).toThrow(message)
})
