import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync, readlinkSync, renameSync, truncateSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { brotliCompressSync, gunzipSync } from 'node:zlib'
import { describeInChromium, needProgram, until } from '@turnout/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeServers, node, rawRequest } from './adapters.ts'
import { requireKey, site } from './static-site.ts'

const MIB = 1024 * 1024
const curl = needProgram('curl', 'curl')

/** The reply as it came, neither inflated nor read. */
const begin = async (url, headers) => (await once(get(url, { headers, agent: false }), 'response'))[0]

function isOpen(file) {
  return readdirSync('/proc/self/fd').some((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`) === file
    } catch {
      return false
    }
  })
}

describeServers('Static files', ({ serve }) => {
  test('no path gets past the guard on its prefix, out of the directory, or redirected to another host', async () => {
    const { app } = site({ 'plan.txt': 'outside plan', 'public/other.example/guide/index.html': '' })
    app.serveStatic('/', 'public', { spa: false }).group('/admin', requireKey, () => {})
    const { port } = await serve(app.get('/:slug', () => 'route'))
    const name = fc.constantFrom(
      ...[
        'admin',
        'admin',
        'admin',
        '%61dmin',
        'ADMIN',
        'admin.',
        'admin%20',
        'admin%00',
        'admin;',
        '%2561dmin',
      ],
      ...['', '.', '..', '%2e', '%2E%2e', '%252e%252e', '%c0%ae', 'guide', 'public', 'other.example'],
    )
    const separator = fc.constantFrom(
      '/',
      '/',
      '/',
      '/',
      '/',
      '//',
      '\\',
      '%2F',
      '%2f',
      '%5C',
      '%252F',
      '#/',
      '?/',
    )
    const last = fc.constantFrom('plan.txt', 'plan.txt', 'plan%2Etxt', 'index.html', 'guide', '')
    const start = fc.constantFrom('/', '/', '/', '//', 'http://localhost/')
    const targets = fc.tuple(start, fc.array(fc.tuple(name, separator), { minLength: 1, maxLength: 3 }), last)
    let guarded = 0
    const property = fc.asyncProperty(targets, async (parts) => {
      const { status, body, header } = await rawRequest(port, `GET ${parts.flat(2).join('')}`)
      expect([200, 301, 400, 401, 404]).toContain(status)
      if (status === 200) expect(['route', 'index.html', 'guide/index.html', '']).toContain(body)
      if (status === 301) expect(header('location')).toMatch(/^\/(other\.example\/)?guide\//)
      if (status === 401) guarded++
    })
    await fc.assert(property, { seed: 1, numRuns: 1500 })
    expect(guarded).toBeGreaterThan(100)
  }, 120_000)

  test.each([
    ['//other.example/guide', 404],
    ['/\\other.example/guide', 404],
    ['//', 404],
    ['/guide//', 404],
    ['/assets//app.js', 404],
    ['/assets%2Fapp.js', 404],
    ['/Assets/app.js', 404],
    ['/favicon.ico/.', 404],
    ['/favicon.ico\\', 404],
    ['/guide/x/%2E%2e', 200],
    ['/../favicon.ico', 200],
  ])('GET %s is %i', async (target, status) => {
    const { app } = site({ 'public/other.example/guide/index.html': '' })
    const { port } = await serve(app.serveStatic('/', 'public', { spa: false }))
    expect((await rawRequest(port, `GET ${target}`)).status).toBe(status)
  })

  test('a request with no Accept gets the shell', async () => {
    const { port } = await serve(site().app.serveStatic('/', 'public'))
    expect((await rawRequest(port, 'GET /notes/7')).body).toBe('index.html')
  })

  test('each encoding has Vary, the type of the original and its own ETag', async () => {
    const script = Buffer.from('console.log(1)\n'.repeat(100))
    const sibling = brotliCompressSync(script, { params: { 1: 0 } })
    const { app } = site({ 'public/main.js': script, 'public/main.js.br': sibling })
    const { url } = await serve(app.use((ctx) => ctx.setHeader('vary', 'Origin')).serveStatic('/', 'public'))
    const accepted = ['gzip, br', 'gzip, br;q=0', 'br;q=0']
    const replies = await Promise.all(
      accepted.map((value) => begin(`${url}/main.js`, { 'accept-encoding': value })),
    )
    const [br, gzip, plain] = await Promise.all(replies.map(buffer))
    expect([br, gunzipSync(gzip), plain]).toEqual([sibling, script, script])
    expect(replies.map(({ headers }) => headers['content-encoding'])).toEqual(['br', 'gzip', undefined])
    expect(new Set(replies.map(({ headers }) => headers.etag)).size).toBe(3)
    for (const { headers } of replies) {
      expect(headers).toMatchObject({
        vary: 'Origin, Accept-Encoding',
        'content-type': 'text/javascript; charset=utf-8',
      })
    }
  })

  /** Larger than the buffers of a socket, so that the server is still reading the file. */
  async function download() {
    const { app, root, records } = site({ 'public/big.bin': '' })
    const file = join(root, 'public/big.bin')
    truncateSync(file, 48 * MIB)
    const { url } = await serve(app.serveStatic('/', 'public'))
    return { file, records, reply: await begin(`${url}/big.bin`) }
  }

  test('a download finishes with the old file when a longer one replaces it', async () => {
    const { file, reply } = await download()
    writeFileSync(`${file}.new`, Buffer.alloc(49 * MIB, 1))
    renameSync(`${file}.new`, file)
    expect(reply.headers['content-length']).toBe(`${48 * MIB}`)
    expect((await buffer(reply)).equals(Buffer.alloc(48 * MIB))).toBe(true)
  })

  test('a download is cut, and logged once, when its file is truncated', async () => {
    const { file, reply, records } = await download()
    truncateSync(file, 0)
    await expect(buffer(reply)).rejects.toThrow('aborted')
    expect(records.filter(({ level }) => level === 'error')).toMatchObject([
      { error: { message: expect.stringContaining('truncated') } },
    ])
  })

  test.runIf(process.platform === 'linux')('the file is closed when the client leaves', async () => {
    const { file, reply, records } = await download()
    expect(isOpen(file)).toBe(true)
    reply.destroy()
    await until(() => !isOpen(file))
    expect(records.filter(({ level }) => level === 'error')).toEqual([])
  })

  test.runIf(process.platform === 'linux').each([
    ['throws', (ctx) => ctx.abort(403)],
    ['sends something else', (ctx) => ctx.sendJson({}, 403)],
  ])('the file is closed when middleware then %s', async (_, replace) => {
    const { app, root } = site({ 'public/big.bin': Buffer.alloc(2 * MIB) })
    app.use(async (ctx, next) => {
      await next()
      replace(ctx)
    })
    app.serveStatic('/', 'public').get('/one', (ctx) => ctx.staticFile('public/big.bin'))
    const client = await serve(app)
    for (const path of ['/big.bin', '/one']) {
      const reply = await client(path)
      expect([reply.status, reply.headers.get('etag')]).toEqual([403, null])
      expect(await reply.json()).toBeTypeOf('object')
      await until(() => !isOpen(join(root, 'public/big.bin')))
    }
  })

  test.runIf(curl)('curl -C - resumes a download', async () => {
    const bytes = randomBytes(3 * MIB)
    const { app, root } = site({ 'public/big.bin': bytes, part: bytes.subarray(0, 1_000_001) })
    const { url } = await serve(app.serveStatic('/', 'public'))
    const args = [
      '-sS',
      '--noproxy',
      '*',
      '-C',
      '-',
      '-o',
      'part',
      '-w',
      '%{http_code} %{size_download}',
      `${url}/big.bin`,
    ]
    const { stdout } = await promisify(execFile)(curl, args, { cwd: root })
    expect(stdout).toBe(`206 ${bytes.length - 1_000_001}`)
    expect(readFileSync(join(root, 'part')).equals(bytes)).toBe(true)
  })
})

/** Mono, 16 bits, 48 kHz. */
function silentWave(seconds) {
  const wave = Buffer.alloc(44 + seconds * 96_000)
  wave.write('RIFF....WAVEfmt ')
  wave.write('data', 36)
  const words = {
    4: wave.length - 8,
    16: 16,
    20: 0x10001,
    24: 48_000,
    28: 96_000,
    32: 0x100002,
    40: wave.length - 44,
  }
  for (const [offset, value] of Object.entries(words)) wave.writeUInt32LE(value, Number(offset))
  return wave
}

describeInChromium('Static files in Chromium', ({ newPage }) => {
  test('a deep link loads the shell, whose player seeks in an audio file by a range', async () => {
    const shell = '<!doctype html><audio preload="metadata" src="/talk.wav"></audio>'
    const { app } = site({ 'public/index.html': shell, 'public/talk.wav': silentWave(600) })
    const starts = []
    app.use(async (ctx, next) => {
      await next()
      if (ctx.reply.status === 206) starts.push(Number(/\d+/.exec(ctx.reply.headers['content-range'])))
    })
    const { url } = await node.serve(app.serveStatic('/', 'public'))
    const page = await newPage()
    await page.goto(`${url}/talks/4.1.0`)
    const position = await page.locator('audio').evaluate(async (audio) => {
      const event = (name) => new Promise((resolve) => audio.addEventListener(name, resolve))
      if (audio.readyState === 0) await event('loadedmetadata')
      audio.currentTime = 550
      await event('seeked')
      return [audio.duration, audio.currentTime]
    })
    expect(position).toEqual([600, 550])
    expect(Math.max(...starts)).toBeGreaterThan(500 * 96_000)
  })
})
