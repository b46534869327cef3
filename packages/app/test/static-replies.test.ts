import { mkdirSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'
import { outcome, site } from './static-site.ts'

const DIGITS = '0123456789'.repeat(50)
const LARGE = DIGITS.repeat(4000)
const headersOf = (reply) => Object.fromEntries(reply.headers)

describeAdapters('The reply for a file', ({ name, serve }) => {
  const ways = [
    ['serveStatic', (app) => app.serveStatic('/', 'public')],
    [
      'staticFile',
      (app) => app.get('/:name', (ctx) => ctx.staticFile(ctx.getParam('name'), { root: 'public' })),
    ],
  ]

  test.each(ways)('from %s has ranges', async (_, declare) => {
    const client = await serve(declare(site({ 'public/a.txt': DIGITS }).app))
    for (const [range, status, contentRange, text] of [
      ['100-9999', 206, '100-499/500', DIGITS.slice(100)],
      ['0-0', 206, '0-0/500', '0'],
      ['-50', 206, '450-499/500', DIGITS.slice(-50)],
      ['600-', 416, '*/500', expect.stringContaining('outside the file')],
    ]) {
      const reply = await client('/a.txt', { headers: { range: `bytes=${range}` } })
      expect([reply.status, reply.headers.get('content-range'), await reply.text()]).toEqual([
        status,
        `bytes ${contentRange}`,
        text,
      ])
    }
  })

  test.each(ways)('from %s has validators and a true length, small or streamed', async (_, declare) => {
    const client = await serve(declare(site({ 'public/small.bin': DIGITS, 'public/large.bin': LARGE }).app))
    for (const [path, content] of [
      ['/small.bin', DIGITS],
      ['/large.bin', LARGE],
    ]) {
      const reply = await client(path)
      const { etag, 'last-modified': modified } = headersOf(reply)
      const expected = {
        etag,
        'content-length': `${content.length}`,
        'accept-ranges': 'bytes',
        'cache-control': 'no-cache',
      }
      expect((await reply.text()) === content).toBe(true)
      // Bun's server sends every stream in chunks, whatever length is stated.
      const { 'content-length': _length, ...unmeasured } = expected
      const isChunked = name === 'Bun.serve' && content === LARGE
      expect(headersOf(reply)).toMatchObject(
        isChunked ? { ...unmeasured, 'transfer-encoding': 'chunked' } : expected,
      )
      expect(headersOf(await client(path, { method: 'HEAD' }))).toMatchObject(expected)
      const ask = (headers) => outcome(client(path, { headers }))
      expect(await ask({ 'if-none-match': etag })).toBe(304)
      expect(await ask({ 'if-modified-since': modified })).toBe(304)
      expect(await ask({ 'if-match': '"old"' })).toBe(412)
      expect(await ask({ 'if-unmodified-since': 'Mon, 01 Jan 2001 00:00:00 GMT' })).toBe(412)
      expect(await ask({ range: 'bytes=5-', 'if-range': etag })).toBe(206)
      expect(await ask({ range: 'bytes=5-', 'if-range': '"old"' })).toHaveLength(content.length)
    }
  })

  test('has the lifetime of the options, which a refusal does not', async () => {
    const client = await serve(site().app.serveStatic('/', 'public', { maxAge: 60, immutable: '/assets/' }))
    const lifetimeOf = async (...request) => (await client(...request)).headers.get('cache-control')
    expect(await lifetimeOf('/favicon.ico')).toBe('max-age=60')
    expect(await lifetimeOf('/assets/app.js')).toBe('max-age=31536000, immutable')
    expect(`${await lifetimeOf('/assets/old.js')}`).not.toContain('max-age')
    expect(`${await lifetimeOf('/assets/app.js', { headers: { range: 'bytes=99-' } })}`).not.toContain(
      'max-age',
    )
  })

  test.each(ways)(
    'from %s keeps the type, lifetime and Vary that middleware set, for that request only',
    async (_, declare) => {
      const { app } = site({ 'public/association': '{}' })
      const set = { 'content-type': 'application/json', 'cache-control': 'private', vary: 'Origin' }
      app.use((ctx) => {
        if (ctx.getQuery('set')) for (const pair of Object.entries(set)) ctx.setHeader(...pair)
      })
      const client = await serve(declare(app))
      expect(headersOf(await client('/association?set=1'))).toMatchObject(set)
      expect(headersOf(await client('/association'))).toMatchObject({
        'content-type': 'application/octet-stream',
        'cache-control': 'no-cache',
      })
    },
  )

  test('follows a deploy within a second: files changed, added and deleted, and a swapped symlink', async () => {
    const { app, root } = site({ 'next/a.txt': 'next' })
    const at = (name) => join(root, name)
    const writeShell = (text) => {
      writeFileSync(at('public/index.html'), text)
      utimesSync(at('public/index.html'), 1e9, 1e9)
    }
    writeShell('one')
    symlinkSync('public', at('current'))
    const client = await serve(app.serveStatic('/', 'public').serveStatic('/live', 'current'))
    const look = () =>
      Promise.all(['/new.txt', '/favicon.ico', '/live/a.txt'].map((path) => outcome(client(path))))
    const { etag, 'last-modified': modified } = headersOf(await client('/'))
    expect(await look()).toEqual([404, 'favicon.ico', 404])
    writeShell('two')
    writeFileSync(at('public/new.txt'), 'new')
    rmSync(at('public/favicon.ico'))
    symlinkSync('next', at('swap'))
    renameSync(at('swap'), at('current'))
    await sleep(1000)
    expect(await look()).toEqual(['new', 404, 'next'])
    expect(
      await outcome(client('/', { headers: { 'if-none-match': etag, 'if-modified-since': modified } })),
    ).toBe('two')
  })

  test('comes from a directory that was built after start-up', async () => {
    const { app, root } = site()
    const client = await serve(app.serveStatic('/', 'dist'))
    expect(await outcome(client('/link'))).toBe(404)
    mkdirSync(join(root, 'dist'))
    writeFileSync(join(root, 'dist/index.html'), 'built')
    await until(async () => (await outcome(client('/link'))) === 'built')
  })

  test('is withheld for dotfiles and symlinks out, but for .well-known and followSymlinks', async () => {
    const { app, root } = site({
      'public/.env': 'secret',
      'public/.well-known/a.txt': 'known',
      'store/lib.js': 'lib',
    })
    symlinkSync('../store', join(root, 'public/pkg'))
    const client = await serve(
      app.serveStatic('/', 'public').serveStatic('/linked', 'public', { followSymlinks: true }),
    )
    const paths = ['/.env', '/.well-known/a.txt', '/pkg/lib.js', '/linked/pkg/lib.js', '/linked/.env']
    expect(await Promise.all(paths.map((path) => outcome(client(path))))).toEqual([
      404,
      'known',
      404,
      'lib',
      404,
    ])
  })
})

describeAdapters('ctx.staticFile', ({ serve }) => {
  test("sends from the App's root, awaited or not, and under its other name", async () => {
    const { app } = site()
    app.get('/a', (ctx) => void ctx.staticFile('public/favicon.ico'))
    app.get('/b', async (ctx) => void (await ctx.static_file('favicon.ico', { root: 'public' })))
    const client = await serve(app)
    expect([await outcome(client('/a')), await outcome(client('/b'))]).toEqual(['favicon.ico', 'favicon.ico'])
  })

  test('is resolved before next() returns', async () => {
    const { app } = site()
    app.use(async (ctx, next) => {
      await next()
      ctx.setHeader('x-length', ctx.reply.body.length)
    })
    const client = await serve(app.get('/', (ctx) => void ctx.staticFile('public/favicon.ico')))
    expect((await client('/')).headers.get('x-length')).toBe('11')
  })

  test('never falls back on the working directory', async () => {
    const { app, records } = loggedApp()
    const client = await serve(app.get('/', (ctx) => ctx.staticFile('package.json')))
    expect(await outcome(client('/'))).toBe(500)
    expect(JSON.stringify(records)).toContain('staticFile needs a root')
  })

  test('answers 404 for what is missing, hidden or outside, and logs the mend for an absolute path', async () => {
    const { app, root, records } = site({ 'secret.txt': 'secret', 'public/.env': 'secret' })
    symlinkSync('../secret.txt', join(root, 'public/link'))
    const client = await serve(app.get('/', (ctx) => ctx.staticFile(ctx.getQuery('f'), { root: 'public' })))
    const ask = (f) => outcome(client(`/?${new URLSearchParams({ f })}`))
    for (const path of [
      'absent',
      '',
      'guide',
      '.env',
      'link',
      '../secret.txt',
      'guide/../favicon.ico',
      'a\0',
    ]) {
      expect(await ask(path)).toBe(404)
    }
    expect(await ask(join(root, 'public/favicon.ico'))).toBe('favicon.ico')
    const warnings = () => records.filter(({ level }) => level !== 'debug')
    expect(warnings()).toEqual([])
    expect(await ask(join(root, 'secret.txt'))).toBe(404)
    expect(warnings()).toMatchObject([{ level: 'warn', message: expect.stringContaining('{ root }') }])
  })

  test('takes a download name, a type and a lifetime, over those set before', async () => {
    const { app } = site()
    app.get('/', (ctx) => {
      ctx.setHeader('content-type', 'text/plain').setHeader('cache-control', 'no-store')
      return ctx.staticFile('public/favicon.ico', { download: 'ü\r\nx: 1.csv', type: 'csv', maxAge: 5 })
    })
    expect(headersOf(await (await serve(app))('/'))).toMatchObject({
      'content-disposition': `attachment; filename="u__x: 1.csv"; filename*=UTF-8''%C3%BC%0D%0Ax%3A%201.csv`,
      'content-type': 'text/csv; charset=utf-8',
      'cache-control': 'max-age=5',
    })
  })

  test('ignores conditions and ranges for an error page or a POST', async () => {
    const { app } = site()
    const send = (ctx) => ctx.staticFile('public/index.html')
    const client = await serve(app.post('/form', send).fallback(send))
    const headers = { 'if-none-match': '*', range: 'bytes=0-1' }
    const page = await client('/absent', { headers })
    expect([page.status, await page.text()]).toEqual([404, 'index.html'])
    expect(await outcome(client('/form', { method: 'POST', headers }))).toBe('index.html')
  })
})
