import { randomBytes } from 'node:crypto'
import { rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { SCRIPT, serve, stopClock } from './serving.ts'

const accepting = (header) => ({ 'accept-encoding': header })
const INFLATE = { br: brotliDecompressSync, gzip: gunzipSync }
const decoded = ({ headers, bytes }) => String(INFLATE[headers['content-encoding']]?.(bytes) ?? bytes)

test.each([
  [undefined, undefined],
  ['gzip, deflate, br, zstd', 'br'],
  ['GZIP', 'gzip'],
  ['br;q=0', undefined],
  ['br;q=0, *', 'gzip'],
  ['br;q=0.5, gzip', 'gzip'],
  ['gzip;q=0.5, identity', undefined],
  ['*;q=0', undefined],
  ['deflate', undefined],
  [';;,=', undefined],
])('Accept-Encoding %j gets %s', async (header, encoding) => {
  const reply = await serve({ 'a.js': SCRIPT }).get('/a.js', accepting(header))
  expect(reply.headers['content-encoding']).toBe(encoding)
  expect(reply.headers).toMatchObject({ vary: 'Accept-Encoding', 'content-length': `${reply.bytes.length}` })
  expect(decoded(reply)).toBe(SCRIPT)
})

test.each([
  ['a.png', SCRIPT],
  ['tiny.js', 'a'.repeat(100)],
  ['noise.txt', randomBytes(1000)],
])('%s is not worth compressing', async (name, content) => {
  const reply = await serve({ [name]: content }).get(`/${name}`, accepting('br, gzip'))
  expect(reply.headers['content-encoding']).toBeUndefined()
  expect(reply.bytes).toEqual(Buffer.from(content))
})

test("a range counts in the file's own bytes", async () => {
  const reply = await serve({ 'a.js': SCRIPT }).get('/a.js', { ...accepting('br'), range: 'bytes=0-6' })
  expect(reply).toMatchObject({ status: 206, text: 'console', headers: { vary: 'Accept-Encoding' } })
})

describe.each([
  ['in memory', {}],
  ['from the disk', { cacheBytes: 0 }],
])('siblings %s', (_, options) => {
  // Unlike what the server would make, so that a test can tell them apart.
  const br = brotliCompressSync(SCRIPT, { params: { 1: 0 } })
  const gzip = gzipSync(SCRIPT, { level: 0 })
  const files = { 'main.js': SCRIPT, 'main.js.br': br, 'main.js.gz': gzip }

  test('are sent with Vary, the type of the original, and an ETag each', async () => {
    const { get } = serve(files, options)
    const headers = ['br', 'gzip', 'br;q=0'].map(accepting)
    const replies = await Promise.all(headers.map((header) => get('/main.js', header)))
    expect(replies.map(({ bytes }) => bytes)).toEqual([br, gzip, Buffer.from(SCRIPT)])
    expect(replies.map((reply) => reply.headers['content-encoding'])).toEqual(['br', 'gzip', undefined])
    expect(new Set(replies.map((reply) => reply.headers.etag)).size).toBe(3)
    for (const [index, reply] of replies.entries()) {
      expect(reply.headers).toMatchObject({
        vary: 'Accept-Encoding',
        'content-type': 'text/javascript; charset=utf-8',
      })
      const again = await get('/main.js', { ...headers[index], 'if-none-match': reply.headers.etag })
      expect(again).toMatchObject({ status: 304, headers: { vary: 'Accept-Encoding' } })
    }
  })

  test('are passed over when left from an earlier version, empty, or a link out', async () => {
    const { root, get } = serve(
      { ...files, 'main.js': `${SCRIPT}new`, 'b.js': SCRIPT, 'b.js.br': '' },
      options,
    )
    utimesSync(join(root, 'main.js.br'), 1e9, 1e9)
    symlinkSync(import.meta.filename, join(root, 'b.js.gz'))
    expect(decoded(await get('/main.js', accepting('br')))).toBe(`${SCRIPT}new`)
    expect(decoded(await get('/b.js', accepting('br')))).toBe(SCRIPT)
    expect(decoded(await get('/b.js', accepting('gzip')))).toBe(SCRIPT)
  })

  test('are used with the whole-second time that the brotli command gives them', async () => {
    const { root, get } = serve(files, options)
    utimesSync(join(root, 'main.js'), 1e9, 1e9 + 0.5)
    utimesSync(join(root, 'main.js.br'), 1e9, 1e9)
    expect((await get('/main.js', accepting('br'))).bytes).toEqual(br)
  })

  test('show within a second of being added or deleted', async () => {
    const passSecond = stopClock(60_000)
    const { root, get } = serve({ 'a.bin': SCRIPT }, options)
    const encoding = async () => (await get('/a.bin', accepting('gzip'))).headers['content-encoding']
    expect(await encoding()).toBeUndefined()
    writeFileSync(join(root, 'a.bin.gz'), gzip)
    passSecond()
    expect(await encoding()).toBe('gzip')
    rmSync(join(root, 'a.bin.gz'))
    passSecond()
    expect(await encoding()).toBeUndefined()
  })
})

test('a sibling that was merely copied first is still used', async () => {
  const gzip = gzipSync(SCRIPT, { level: 0 })
  const { root, get } = serve({ 'a.js.gz': gzip, 'a.js': SCRIPT })
  utimesSync(join(root, 'a.js.gz'), 1e9, 1e9)
  expect((await get('/a.js', accepting('gzip'))).bytes).toEqual(gzip)
})
