import { EventEmitter, on } from 'node:events'
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { App } from '../src/index.ts'
import { describeAdapters, describeServers, loggedApp, node, rawConnection } from './adapters.ts'

/** A route that sends what is emitted as `event`, and notes how it ends. */
function liveEvents(app) {
  const live = { emitter: new EventEmitter(), isFinalized: false, signal: undefined }
  app.get('/', (ctx) => {
    live.signal = ctx.signal
    async function* events() {
      try {
        for await (const [data] of on(live.emitter, 'event', { signal: ctx.signal })) yield { data }
      } finally {
        live.isFinalized = true
      }
    }
    ctx.sendEvents(events())
  })
  return live
}

function streamSuite({ serve }) {
  test('formats events, so that data cannot forge a field', async () => {
    const events = [{ data: 'a\r\n\nevent: evil' }, { data: { n: 1 }, event: 'tick', id: 7, retry: 50 }]
    const reply = await (await serve(new App().get('/', (ctx) => ctx.sendEvents(Readable.from(events)))))('/')
    expect(reply.headers.get('content-type')).toContain('text/event-stream')
    expect(await reply.text()).toBe(
      'data: a\ndata: \ndata: event: evil\n\nevent: tick\nid: 7\nretry: 50\ndata: {"n":1}\n\n',
    )
  })

  test('sends the headers of a silent event stream, and closes its source when the client leaves', async () => {
    const { app, records } = loggedApp()
    const live = liveEvents(app)
    const events = (await (await serve(app))('/')).body.getReader()
    await until(() => live.emitter.emit('event', 'hello'))
    expect(Buffer.from((await events.read()).value).toString()).toBe('data: hello\n\n')
    await events.cancel()
    await until(() => live.isFinalized)
    expect([live.signal.aborted, records]).toEqual([true, []])
  })

  test('ends event streams cleanly when the app closes', async () => {
    const { app, records } = loggedApp()
    const live = liveEvents(app)
    const text = (await (await serve(app))('/')).text()
    await until(() => live.emitter.listenerCount('event'))
    await app.close()
    expect([await text, live.isFinalized, records]).toEqual(['', true, []])
  })

  test('makes the source wait for a slow client, and closes it when that leaves', async () => {
    const { app, records } = loggedApp()
    let chunks = 0
    const source = new Readable({ read: () => source.push(Buffer.alloc(64 * 1024, chunks++)) })
    const reply = await (await serve(app.get('/', () => source)))('/')
    await until(async () => {
      const before = chunks
      await sleep(100)
      return chunks === before
    })
    expect(chunks).toBeLessThan(1000)
    await reply.body.cancel()
    await until(() => source.destroyed)
    expect(records).toEqual([])
  })

  test.each([
    ['cannot open', () => createReadStream('/no/such/file')],
    ['gives objects', () => Readable.from([{ a: 1 }])],
    ['was destroyed', () => Readable.from(['a']).destroy()],
  ])('fails a stream that %s, and logs it once', async (_name, handler) => {
    const { app, records } = loggedApp()
    const reply = await (await serve(app.get('/', handler)))('/')
    // On a busy machine the headers may not wait for the failure, which then shows as a cut.
    if (reply.status !== 500) await expect(reply.text()).rejects.toThrow()
    expect(records).toMatchObject([{ level: 'error' }])
  })

  test.each([
    ['fails', undefined, (source) => source.destroy(new Error('Disk gone'))],
    ['ends short of its length', 9, (source) => source.push(null)],
    ['passes its length', 6, (source) => source.push('more')],
  ])('shows the cut when a stream %s after its first chunk', async (_name, length, breakIt) => {
    const { app, records } = loggedApp()
    const source = new Readable({ read() {} })
    source.push('first')
    app.get('/', (ctx) => (length ? ctx.setHeader('content-length', length) : ctx).sendData(source))
    const reply = await (await serve(app))('/')
    breakIt(source)
    await expect(reply.text()).rejects.toThrow()
    expect(records).toMatchObject([{ level: 'error' }])
  })

  test('closes a stream that another answer replaces', async () => {
    const source = new Readable({ read() {} })
    const app = new App().use((ctx, next) => next().then(() => ctx.end(403))).get('/', () => source)
    expect((await (await serve(app))('/')).status).toBe(403)
    await until(() => source.destroyed)
  })

  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('passes on a %s Response that fetch has inflated', async (coding, compress) => {
    const text = 'hello '.repeat(500)
    const upstream = await node.serve(
      new App().get('/', (ctx) => ctx.setHeader('content-encoding', coding).sendData(compress(text))),
    )
    const app = new App().get('/same', () => upstream('/'))
    app.get('/copy', () => upstream('/').then((fetched) => new Response(fetched.body, fetched)))
    const client = await serve(app)
    for (const reply of [await client('/same'), await client('/copy')]) {
      expect([reply.headers.get('content-encoding'), await reply.text()]).toEqual([null, text])
    }
  })

  test('logs one access record a request; an abandoned one is marked, with no status', async () => {
    const { app, records } = loggedApp({ accessLog: true })
    const leave = new AbortController()
    app.get('/slow', (ctx) => {
      leave.abort()
      return sleep(60_000, 'late', { signal: ctx.signal })
    })
    const client = await serve(app)
    await (await client('/none?token=secret')).text()
    await until(() => records.length === 1)
    await client('/slow', { signal: leave.signal }).catch(() => {})
    await app.close()
    const [first, second] = records.map((record) => JSON.stringify(record))
    expect(records).toHaveLength(2)
    expect(first).toMatch(/"method":"GET","path":"\/none","status":404,"durationMs":/)
    expect(first).not.toMatch(/secret|aborted/)
    expect(second).toContain('"aborted":true')
    expect(second).not.toContain('status')
  })
}

describeAdapters('A streamed reply', streamSuite)

describeServers('A streamed reply', (server) => {
  streamSuite(server)

  test('notices that the client of a pipelined request has left', async () => {
    const signals = []
    const app = new App().get('/', (ctx) => sleep(60_000, signals.push(ctx.signal), { signal: ctx.signal }))
    const { socket } = await rawConnection((await server.serve(app)).port)
    socket.write('GET / HTTP/1.1\r\nhost: a\r\n\r\n'.repeat(2))
    await until(() => signals.length > 0)
    socket.destroy()
    await until(() => signals.every(({ aborted }) => aborted))
  })
})
