import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { get, request } from 'node:http'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { App } from '@turnout/app'
import { compress, timeout } from '@turnout/middleware'
import { until } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { describeUws, loggedApp, rawConnection, rawRequest } from '../../app/test/adapters.ts'
import { listen } from '../src/index.ts'
import { uws } from './engine.ts'

const MIB = 2 ** 20
const digest = (bytes) => createHash('sha1').update(bytes).digest('hex')
const seen = (ctx) => [ctx.getHeader('x-a'), ctx.ip, ctx.url.search]

/** Resolves once `read` gives the same number twice. */
function standsStill(read) {
  return until(async () => {
    const before = read()
    await sleep(100)
    return read() === before
  })
}

describeUws("The engine's rules stay out of sight", ({ serve }) => {
  test('the request can be read after an await, in after hooks, and once the client has left', async () => {
    const notes = []
    const note = (ctx) => void notes.push(seen(ctx))
    const app = new App().get('/late', (ctx) => sleep(2).then(() => note(ctx)))
    app.get('/sync', { after: note }, () => 'ok').get('/async', { after: note }, () => sleep(2, 'ok'))
    app.post('/body', { after: note }, (ctx) => ctx.getText())
    app.post('/read', (ctx) => ctx.getText().then(() => sleep(2).then(() => note(ctx))))
    app.post('/left', async (ctx) => {
      const left = once(ctx.signal, 'abort')
      await ctx.getText()
      await left
      note(ctx)
      return 'too late'
    })
    const client = await serve(app)
    const headers = { 'x-a': '1' }
    for (const path of ['/late', '/sync', '/async']) await client(`${path}?q`, { headers })
    for (const path of ['/body', '/read']) await client(`${path}?q`, { headers, method: 'POST', body: 'a' })
    const leaving = 'POST /left?q HTTP/1.1\r\nhost: a\r\nx-a: 1\r\ncontent-length: 1\r\n\r\na'
    ;(await rawConnection(client.port)).socket.end(leaving)
    // The engine closes a connection at once when a second request comes before the first is answered.
    ;(await rawConnection(client.port)).socket.write(leaving + leaving)
    await until(() => notes.length === 7)
    expect(notes).toEqual(Array(7).fill(['1', '127.0.0.1', '?q']))
  })

  test('a request that was answered at once is gone for a stray timer, with a warning and no throw', async () => {
    const { app, records } = loggedApp()
    const notes = []
    await (await serve(app.get('/', (ctx) => void setTimeout(() => notes.push(seen(ctx))))))('/?q')
    expect(await until(() => notes[0])).toEqual([undefined, undefined, '?q'])
    expect(records).toMatchObject([{ level: 'warn', message: expect.stringContaining('before answering') }])
  })

  test('repeated headers are joined as under Node, and an empty one is not a missing one', async () => {
    const app = new App({ trustProxy: 1 }).get('/', (ctx) => [ctx.ip, ctx.getCookies(), ctx.getHeaders()])
    const headers = {
      'x-forwarded-for': '198.51.100.1',
      'X-Forwarded-For': '192.0.2.7',
      cookie: 'a=1',
      Cookie: 'b=2',
      Host: 'second',
      empty: '',
    }
    expect(JSON.parse((await rawRequest((await serve(app)).port, 'GET /', headers)).body)).toMatchObject([
      '192.0.2.7',
      { a: '1', b: '2' },
      { host: 'localhost', empty: '' },
    ])
  })

  test('a header goes out as Latin-1, and Date and Content-Length once each', async () => {
    const app = new App().get('/', (ctx) =>
      ctx.setHeader('x-name', 'José').setHeader('date', 'then').sendData('é'),
    )
    const { head, header } = await rawRequest((await serve(app)).port, 'GET /')
    expect([header('x-name'), header('content-length')]).toEqual(['José', '2'])
    expect(head.match(/^(date|content-length):/gim)).toHaveLength(2)
  })

  test.each([[null], ['text']])(
    'Connection: close is kept to after an await, with the body %s',
    async (body) => {
      const app = new App().get('/', async (ctx) => {
        await sleep(1)
        ctx.reply = { status: 200, headers: { connection: 'close' }, body }
      })
      const { socket, received } = await rawConnection((await serve(app)).port)
      socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n')
      // Sooner than the engine's own idle timeout.
      await until(() => socket.closed, 7000)
      expect(received().match(/^(connection: close|content-length)/gim)).toHaveLength(2)
    },
  )

  test('bodies that arrive side by side, and are read late, keep their bytes', async () => {
    const client = await serve(
      new App().post('/', (ctx) => sleep(20).then(() => ctx.getRawBody().then(digest))),
    )
    const bodies = [1, 100, 5000, 70_000, MIB, 3 * MIB].map((size) => randomBytes(size))
    const digests = bodies.map(async (body) => (await client('/', { method: 'POST', body })).text())
    expect(await Promise.all(digests)).toEqual(bodies.map(digest))
  })

  test('an upload waits for a handler that is not reading', async () => {
    let chunks = 0
    const source = new Readable({ read: () => source.push(chunks++ < 1000 ? Buffer.alloc(65_536) : null) })
    const app = new App().post('/', async (ctx) => {
      await standsStill(() => chunks)
      const body = ctx.getBodyStream()
      await standsStill(() => chunks)
      return [chunks < 500, (await buffer(body)).length]
    })
    const upload = source.pipe(request((await serve(app)).url, { method: 'POST' }))
    expect(JSON.parse(await text((await once(upload, 'response'))[0]))).toEqual([true, 65_536_000])
  })

  test('a body can be streamed back to a client that is slow to begin reading', async () => {
    const bytes = randomBytes(24 * MIB)
    const { url } = await serve(new App().post('/', (ctx) => ctx.getBodyStream()))
    const [reply] = await once(request(url, { method: 'POST' }).end(bytes), 'response')
    await sleep(200)
    expect(digest(await buffer(reply))).toBe(digest(bytes))
  })

  test('what a slow client could not take still arrives when the source falls silent', async () => {
    const source = new Readable({ read() {} })
    const app = new App().get('/', () => source)
    const bytes = randomBytes(12 * MIB)
    source.push(bytes)
    const [reply] = await once(get((await serve(app)).url), 'response')
    await sleep(100)
    const chunks = []
    reply.on('data', (chunk) => chunks.push(chunk))
    await until(() => chunks.reduce((sum, { length }) => sum + length, 0) === bytes.length)
    source.push(null)
    await once(reply, 'end')
    expect(digest(Buffer.concat(chunks))).toBe(digest(bytes))
  })

  test('a chunked reply goes out whole to a slow reader while the app closes', async () => {
    const app = new App().get('/', () => Readable.from(Array(120).fill(Buffer.alloc(100_000))))
    const [reply] = await once(get((await serve(app)).url), 'response')
    const closed = app.close({ timeoutMs: 25_000 })
    let size = 0
    for await (const chunk of reply) size += await sleep(2, chunk.length)
    await closed
    expect(size).toBe(12_000_000)
  })

  test('a handler that sleeps through the idle timeout after a paused upload still answers', async () => {
    const app = new App().post('/', async (ctx) => {
      await sleep(50)
      return sleep(12_500, (await ctx.getRawBody()).length)
    })
    const client = await serve(app)
    const sizes = [10, 100_000, 2 * MIB]
    const replies = sizes.map(async (size) =>
      (await client('/', { method: 'POST', body: Buffer.alloc(size) })).json(),
    )
    expect(await Promise.all(replies)).toEqual(sizes)
  }, 60_000)

  test('tryEnd never gets an empty chunk, which later releases take for the end of the reply', async () => {
    const lengths = []
    const watched = (handler) => (res, req) => {
      const { tryEnd } = res
      res.tryEnd = (chunk, total) => lengths.push(chunk.length) && tryEnd.call(res, chunk, total)
      handler(res, req)
    }
    const watchedApp = () => {
      const native = uws.App()
      const { post } = native
      return Object.assign(native, { post: (path, handler) => post.call(native, path, watched(handler)) })
    }
    const app = new App()
      .post('/large', () => Buffer.alloc(MIB))
      .post('/:text', (ctx) => sleep(1, ctx.params.text))
    // Bound, since `listen` refuses an engine that is written in JavaScript.
    const engine = { ...uws, App: watchedApp.bind(null) }
    const { url, port } = await listen(app, engine, { port: 0, host: '127.0.0.1', signals: false })
    onTestFinished(() => app.close())
    expect((await (await fetch(`${url}/large`, { method: 'POST' })).arrayBuffer()).byteLength).toBe(MIB)
    for (const reply of ['a', 'ab']) {
      const { socket, received } = await rawConnection(port)
      socket.write(`POST /${reply} HTTP/1.1\r\nhost: a\r\ncontent-length: 2\r\n\r\n1`)
      await sleep(50)
      socket.write('2')
      await until(() => received().endsWith(`\r\n\r\n${reply}`))
    }
    expect(lengths.length).toBeGreaterThan(2)
    expect(lengths).not.toContain(0)
  })

  test('middleware that changes or cuts short a reply works', async () => {
    const { app } = loggedApp()
    app.use(compress()).get('/long', () => 'long '.repeat(100_000))
    const client = await serve(app.get('/slow', timeout(5), () => sleep(500, 'late')))
    const long = await client('/long')
    expect([long.headers.has('content-encoding'), (await long.text()).length]).toEqual([true, 500_000])
    expect((await client('/slow')).status).toBe(503)
  })
})
