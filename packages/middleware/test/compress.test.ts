import { randomBytes } from 'node:crypto'
import { PassThrough, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliDecompressSync, createBrotliDecompress, createGunzip, gunzipSync, gzipSync } from 'node:zlib'
import { scratchFolder, until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { compress, etag } from '../src/index.ts'
import { describeBoth } from './serve.ts'

const TEXT = 'Grüße aus 東京. '.repeat(200)
const accepting = (encodings, more = {}) => ({ headers: { 'accept-encoding': encodings, ...more } })
const encodingOf = (reply) => reply.headers.get('content-encoding')

async function inflated(reply) {
  const bytes = Buffer.from(await reply.arrayBuffer())
  if (reply.headers.has('content-length'))
    expect(Number(reply.headers.get('content-length'))).toBe(bytes.length)
  return String({ br: brotliDecompressSync, gzip: gunzipSync }[encodingOf(reply)]?.(bytes) ?? bytes)
}

describeBoth('compress', (start) => {
  test.each([
    ['gzip, deflate, br, zstd', 'br'],
    ['gzip', 'gzip'],
    ['GZIP', 'gzip'],
    ['br;q=0, gzip', 'gzip'],
    ['br;q=0.4, gzip;q=0.5', 'gzip'],
    ['*', 'br'],
    ['identity, gzip;q=0.5', null],
    ['deflate', null],
    ['', null],
  ])(
    'answers Accept-Encoding: %s with %s, for short, long and streamed bodies',
    async (accepted, encoding) => {
      const { app, send } = start()
      app.use(compress())
      app.get('/1', () => TEXT)
      app.get('/50', (ctx) => ctx.sendData(Buffer.from(TEXT.repeat(50)), 'application/ld+json'))
      app.get('/3', (ctx) => {
        ctx
          .setHeader('content-length', Buffer.byteLength(TEXT) * 3)
          .sendData(Readable.from([TEXT, TEXT, TEXT]), 'csv')
      })
      for (const times of [1, 50, 3]) {
        const reply = await send(`/${times}`, accepting(accepted))
        expect([encodingOf(reply), reply.headers.get('vary')]).toEqual([encoding, 'Accept-Encoding'])
        expect(await inflated(reply)).toBe(TEXT.repeat(times))
      }
    },
  )

  test.each([
    [
      'an event stream',
      (ctx) => ctx.setHeader('cache-control', 'no-cache').sendEvents(Readable.from([{ data: TEXT }])),
    ],
    ['a 206', (ctx) => ctx.status(206).sendData(TEXT)],
    ['no-transform', (ctx) => ctx.setHeader('cache-control', 'public,No-Transform').sendData(TEXT)],
    ['an image', (ctx) => ctx.sendData(TEXT, 'png')],
    ['a short body', () => 'Grüße'],
  ])('leaves %s alone', async (_, handler) => {
    const { app, send } = start()
    app.use(compress()).get('/', handler)
    const reply = await send('/', accepting('br, gzip'))
    expect([encodingOf(reply), await reply.text()]).toEqual([null, expect.stringContaining('Grüße')])
  })

  test('compresses nothing twice', async () => {
    const { app, send } = start()
    app.use(compress({ minBytes: 0 }), compress())
    app.get('/own', (ctx) => ctx.setHeader('content-encoding', 'gzip').sendData(gzipSync(TEXT), 'txt'))
    app.get('/plain', () => TEXT)
    app.serveStatic('/', scratchFolder({ 'file.txt': TEXT }))
    for (const path of ['/own', '/plain', '/file.txt'])
      expect(await inflated(await send(path, accepting('br, gzip')))).toBe(TEXT)
    const part = await send('/file.txt', accepting('br', { range: 'bytes=0-1' }))
    expect([part.status, await part.text()]).toEqual([206, 'Gr'])
  })

  test('obeys its options, weakens a strong ETag, and lets later hooks see the plain body', async () => {
    const { app, send } = start()
    app.use(compress({ encodings: ['gzip'], minBytes: 1, types: (type) => type === 'application/x-own' }))
    app.get('/', (ctx) => {
      ctx.onReply(() => {
        ctx.reply.body += '!'
      })
      ctx.setHeader('etag', '"1"').sendData('hi', 'application/x-own')
    })
    const reply = await send('/', accepting('br, gzip'))
    expect([encodingOf(reply), reply.headers.get('etag'), await inflated(reply)]).toEqual([
      'gzip',
      'W/"1"',
      'hi!',
    ])
  })

  test('describes a file alike to GET, to HEAD and in a 304', async () => {
    const { app, send } = start()
    const root = scratchFolder({ 'a.txt': TEXT })
    app.use(compress()).get('/', (ctx) => ctx.staticFile('a.txt', { root }))
    for (const encoding of ['gzip', 'identity']) {
      const whole = await send('/', accepting(encoding))
      const tag = whole.headers.get('etag')
      const head = await send('/', { ...accepting(encoding), method: 'HEAD' })
      for (const name of ['content-encoding', 'etag', 'accept-ranges', 'vary'])
        expect(head.headers.get(name), name).toBe(whole.headers.get(name))
      expect([null, whole.headers.get('content-length')]).toContain(head.headers.get('content-length'))
      const same = await send('/', accepting(encoding, { 'if-none-match': tag }))
      expect([same.status, same.headers.get('etag')]).toEqual([304, tag])
    }
  })

  test("gives HEAD the headers of GET, and does not read HEAD's stream", async () => {
    const { app, send } = start()
    let reads = 0
    app.use(compress()).get('/', () => TEXT)
    app.get('/stream', (ctx) => ctx.sendData(new Readable({ read: () => reads++ }), 'txt'))
    const head = (path) => send(path, { ...accepting('br'), method: 'HEAD' })
    const { byteLength } = await (await send('/', accepting('br'))).arrayBuffer()
    expect((await head('/')).headers.get('content-length')).toBe(String(byteLength))
    expect([encodingOf(await head('/stream')), reads]).toEqual(['br', 0])
  })

  test.each([
    ['br', createBrotliDecompress],
    ['gzip', createGunzip],
  ])(
    'sends each %s chunk as it comes, and closes the source when the client leaves',
    async (encoding, inflate) => {
      const { app, send } = start()
      const source = new PassThrough()
      app.use(compress()).get('/', (ctx) => ctx.sendData(source, 'application/x-ndjson'))
      source.write('one\n')
      const body = Readable.fromWeb((await send('/', accepting(encoding))).body)
      let text = ''
      body.pipe(inflate(), { end: false }).on('data', (chunk) => {
        text += chunk
      })
      await until(() => text === 'one\n')
      source.write('two\n')
      await until(() => text === 'one\ntwo\n')
      body.on('error', () => {}).destroy()
      await until(() => source.destroyed)
    },
  )

  test('shows the cut, and logs it once, when the source fails', async () => {
    const { app, send, logged } = start()
    const source = new PassThrough()
    app.use(compress()).get('/', (ctx) => ctx.sendData(source, 'txt'))
    source.write(TEXT)
    const reply = await send('/', accepting('gzip'))
    source.destroy(new Error('disk gone'))
    await expect(reply.arrayBuffer()).rejects.toThrow()
    await until(() => logged('error').length)
    expect(logged('error')).toHaveLength(1)
  })

  test('answers 500 for a stream of objects', async () => {
    const { app, send } = start()
    app.use(compress()).get('/', (ctx) => ctx.sendData(new PassThrough({ objectMode: true }).end({}), 'json'))
    expect((await send('/', accepting('gzip'))).status).toBe(500)
  })

  test('makes the source wait for a client that does not read', async () => {
    const { app, send } = start()
    let chunks = 0
    const source = new Readable({ read: () => source.push(++chunks < 2000 ? randomBytes(65_536) : null) })
    app.use(compress()).get('/', (ctx) => ctx.sendData(source, 'txt'))
    const reply = await send('/', accepting('gzip'))
    for (let seen = -1; seen !== chunks; await sleep(150)) seen = chunks
    expect(chunks).toBeLessThan(1000)
    await reply.body.cancel()
  })
})

describeBoth('etag', (start) => {
  const holding = (tag) => ({ headers: { 'if-none-match': tag } })

  test('answers 304 until the body changes', async () => {
    const { app, send } = start()
    let text = 'one'
    app.use(etag()).get('/', (ctx) => ctx.setHeader('cache-control', 'no-cache').sendJson(text))
    const tag = (await send('/')).headers.get('etag')
    for (const held of [tag, tag.slice(2), `"a,b", ${tag}`, `${tag},W/"c"`, '*']) {
      const reply = await send('/', holding(held))
      expect([reply.status, await reply.text()]).toEqual([304, ''])
      expect(['etag', 'cache-control', 'content-type'].map((name) => reply.headers.get(name))).toEqual([
        tag,
        'no-cache',
        null,
      ])
    }
    expect((await send('/', { ...holding(tag), method: 'HEAD' })).status).toBe(304)
    text = 'two'
    expect(await (await send('/', holding(tag))).json()).toBe('two')
  })

  test("uses the handler's validators, and closes a stream that is not needed", async () => {
    const { app, send } = start()
    const source = new PassThrough()
    const [earlier, date] = ['Mon, 01 Jan 2024 00:00:00 GMT', 'Tue, 02 Jan 2024 00:00:00 GMT']
    app.use(etag())
    app.get('/stream', (ctx) => ctx.setHeader('etag', '"v1"').sendData(source))
    app.get('/dated', (ctx) => ctx.setHeader('last-modified', date).sendData('hi'))
    expect((await send('/stream', holding('W/"v1"'))).status).toBe(304)
    await until(() => source.destroyed)
    const since = async (time, more) =>
      (await send('/dated', { headers: { 'if-modified-since': time, ...more } })).status
    expect([
      await since(date),
      await since(earlier),
      await since('soon'),
      await since(date, holding('"x"').headers),
    ]).toEqual([304, 200, 200, 200])
  })

  test('tags the body as reply hooks leave it', async () => {
    const { app, send } = start()
    let runs = 0
    app.use(etag(), (ctx) => ctx.onReply(() => ctx.sendJson(++runs))).get('/', () => 'same')
    const tag = (await send('/')).headers.get('etag')
    expect(await (await send('/', holding(tag))).json()).toBe(2)
  })

  test('leaves errors, POSTs, plain streams and no-store replies untagged', async () => {
    const { app, send } = start()
    app.use(etag()).post('/post', () => 'hi')
    app.get('/stream', () => Readable.from(['hi']))
    app.get('/secret', (ctx) => ctx.setHeader('cache-control', 'no-store').sendData('hi'))
    for (const [path, method] of [['/missing'], ['/post', 'POST'], ['/stream'], ['/secret']]) {
      const reply = await send(path, { ...holding('""'), method })
      expect([reply.status === 304, reply.headers.get('etag')]).toEqual([false, null])
    }
  })

  test.each([
    ['before', [etag(), compress()]],
    ['after', [compress(), etag()]],
  ])('gives one tag for every encoding when declared %s compress', async (_, both) => {
    const { app, send } = start()
    app.use(...both).get('/', () => TEXT)
    const tag = (await send('/', accepting('gzip'))).headers.get('etag')
    const reply = await send('/', accepting('br', holding(tag).headers))
    expect([reply.status, reply.headers.get('vary'), encodingOf(reply)]).toEqual([
      304,
      'Accept-Encoding',
      null,
    ])
  })
})
