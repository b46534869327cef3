import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { App, Logger } from '@turnout/app'
import { until } from '@turnout/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import {
  compress,
  contextStorage,
  currentContext,
  etag,
  guard,
  session,
  timeout,
  websocket,
} from '../src/index.ts'
import { cookiesOf, gate, SECRET } from './serve.ts'

export const echo = { message: (socket, data) => socket.send(data) }

/** A client, with all that it has received. */
export function connectTo(url: string, options = {}, protocols = []) {
  const client = new WebSocket(url.replace('http', 'ws'), protocols, options).on('error', () => {})
  onTestFinished(() => client.terminate())
  const messages = []
  client.on('message', (data, isBinary) => messages.push(isBinary ? data : String(data)))
  const event = (name, read) => new Promise((resolve) => client.once(name, (...all) => resolve(read(...all))))
  return {
    client,
    messages,
    opened: event('open', () => true),
    headers: event('upgrade', (reply) => reply.headers),
    closed: event('close', (code, reason) => [code, String(reason)]),
    refusal: event('unexpected-response', async (_request, reply) => ({
      status: reply.statusCode,
      headers: reply.headers,
      body: await text(reply),
    })),
  }
}

/** What `websocket` does on every server. `serve` starts an App, and gives its URL. */
export function websocketSuite(serve: (app: App) => Promise<string>) {
  async function start(declare, options = {}) {
    const records = []
    const app = new App({
      logger: new Logger({ sink: (record) => records.push(record) }),
      secret: SECRET,
      ...options,
    })
    declare(app)
    const url = await serve(app)
    onTestFinished(() => app.close({ timeoutMs: 200 }))
    const connect = (path = '/', ...rest) => connectTo(url + path, ...rest)
    const open = async (...all) => {
      const connection = connect(...all)
      await connection.opened
      return connection
    }
    return { app, url, records, connect, open }
  }

  test('carries text and bytes both ways, with the params and query of its request', async () => {
    const greet = (socket, ctx) => socket.send(`${ctx.params.room + 1} ${ctx.getQuery('as')} ${ctx.ip}`)
    const kept = []
    const message = (socket, data) => kept.push(data) && socket.send(data)
    const { open } = await start((app) => app.get('/rooms/:room<int>', websocket({ open: greet, message })))
    const { client, messages } = await open('/rooms/7?as=ann')
    const sent = ['grüß 東京', Buffer.from([0, 255]), '', Buffer.alloc(0), Buffer.alloc(9, 1)]
    for (const data of sent) client.send(data)
    await until(() => messages.length === 6)
    expect([messages, kept]).toEqual([['8 ann 127.0.0.1', ...sent], sent])
  })

  test('passes the middleware first, whose refusal is an ordinary reply', async () => {
    const sessions = session()
    const opened = vi.fn((socket, ctx) => socket.send(sessions.of(ctx).get('user')))
    const { url, connect, open } = await start((app) => {
      app.use(compress(), etag(), (ctx) => ctx.setHeader('x-seen', 'yes').setCookie('visit', '1'), sessions)
      app.use((ctx) => ctx.setHeader('x-name', 'Zoë'))
      app.post('/login', (ctx) => void sessions.of(ctx).set('user', 'ann'))
      const signedIn = guard((ctx) => sleep(2, sessions.of(ctx).get('user') !== undefined))
      app.get('/', signedIn, websocket({ open: opened }))
    })
    const refusal = await connect().refusal
    expect(refusal).toMatchObject({ status: 403, headers: { 'x-seen': 'yes' } })
    expect(JSON.parse(refusal.body)).toMatchObject({ title: 'Forbidden' })
    expect((await connect('/other').refusal).status).toBe(404)
    expect(opened).not.toHaveBeenCalled()
    const { messages, headers } = await open('/', {
      headers: cookiesOf(await fetch(`${url}/login`, { method: 'POST' })),
    })
    expect(await until(() => messages[0])).toBe('ann')
    expect(await headers).toMatchObject({
      'x-seen': 'yes',
      'x-name': 'Zoë',
      'set-cookie': [expect.stringContaining('visit=1')],
    })
    expect(await headers).not.toHaveProperty('content-length')
  })

  test.each([
    ['answers otherwise', (ctx) => ctx.sendData('no'), 200],
    ['throws', (ctx) => ctx.abort(409), 409],
    ['breaks a header', (ctx) => void Object.assign(ctx.reply.headers, { a: 'b\r\nc: d' }), 500],
  ])('does not open when a middleware then %s', async (_name, change, status) => {
    const opened = vi.fn()
    const { connect } = await start((app) =>
      app.use((ctx, next) => next().then(() => change(ctx))).get('/', websocket({ open: opened })),
    )
    expect([(await connect().refusal).status, opened.mock.calls]).toEqual([status, []])
  })

  test('gives a handshake the whole reply of an ordinary route', async () => {
    const chunks = Array(100).fill('x'.repeat(100_000))
    const { connect } = await start((app) => app.get('/', () => Readable.from(chunks)))
    expect((await connect().refusal).body).toHaveLength(10_000_000)
  })

  test('answers 426 to what is no handshake', async () => {
    const { url, connect } = await start((app) => app.get('/', websocket(echo)))
    const reply = await fetch(url)
    expect([reply.status, reply.headers.get('upgrade')]).toEqual([426, 'websocket'])
    expect(await connect('/', { protocolVersion: 8 }).refusal).toMatchObject({
      status: 426,
      headers: { 'sec-websocket-version': '13' },
    })
  })

  test('lets in its own origin and those listed, and no other', async () => {
    const { url, connect } = await start((app) => {
      app.get('/', websocket({ origin: ['https://friend.example'] }))
      app.get('/asked', websocket({ origin: (origin) => sleep(1, origin.endsWith('.test')) }))
    })
    for (const origin of [url, 'https://friend.example']) await connect('/', { origin }).opened
    await connect('/asked', { origin: 'http://a.test' }).opened
    for (const origin of ['https://stranger.example', 'null', `${url}0`, url.replace('http', 'https')]) {
      for (const path of ['/', '/asked']) expect((await connect(path, { origin }).refusal).status).toBe(403)
    }
  })

  test('agrees on the subprotocol that it prefers', async () => {
    const handlers = { protocols: ['v2', 'v1'], open: (socket) => socket.send(String(socket.protocol)) }
    const { open, connect } = await start((app) => app.get('/', websocket(handlers)))
    const [chosen, none] = [await open('/', {}, ['v0', 'v1', 'v2']), await open()]
    await until(() => chosen.messages[0] && none.messages[0])
    expect([chosen.client.protocol, chosen.messages, none.messages]).toEqual(['v2', ['v2'], ['undefined']])
    const headers = { 'sec-websocket-protocol': 'v1,,v1' }
    expect((await connect('/', { headers }).refusal).status).toBe(400)
  })

  test("takes a message of the route's limits.body, and closes with 1009 at a larger one", async () => {
    const close = vi.fn()
    const { open, records } = await start(
      (app) => {
        app.get('/', { limits: { body: 100 } }, websocket({ ...echo, close }))
        app.get('/large', { limits: { body: 300_000 } }, websocket(echo))
      },
      { limits: { body: 1000 } },
    )
    const [small, large] = [await open(), await open('/large')]
    large.client.send('x'.repeat(300_000))
    for (const size of [100, 101, 1]) small.client.send('x'.repeat(size))
    expect((await small.closed)[0]).toBe(1009)
    expect((await until(() => close.mock.calls[0]))[1].code).toBe(1009)
    expect(await until(() => large.messages[0])).toHaveLength(300_000)
    expect([small.messages, records]).toEqual([['x'.repeat(100)], []])
    large.client.send('x'.repeat(300_001))
    await large.closed
    expect(large.messages).toHaveLength(1)
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => sleep(1).then(() => JSON.parse('{'))],
    ['sends an object', (socket) => socket.send({})],
    ['closes with a reserved code', (socket) => socket.close(1006)],
    ['closes with too long a reason', (socket) => socket.close(1000, 'é'.repeat(62))],
  ])('logs a handler that %s, and ends that socket alone', async (_name, fail) => {
    const message = (socket, data) => (data === 'fail' ? fail(socket) : socket.send(data))
    const { open, records } = await start((app) => app.get('/', websocket({ message })))
    const [failing, other] = [await open(), await open()]
    failing.client.send('fail')
    expect(await failing.closed).toEqual([1011, 'Internal error'])
    other.client.send('fine')
    expect(await until(() => other.messages[0])).toBe('fine')
    expect(records).toMatchObject([{ level: 'error', message: "A WebSocket's message handler failed" }])
  })

  test.each([
    ['closes', (client) => client.close(4001, 'bye'), { code: 4001, reason: 'bye' }],
    ['gives no code', (client) => client.close(), { code: 1005 }],
    ['vanishes', (client) => client.terminate(), { code: 1006 }],
    [
      'sends text that is not UTF-8',
      (client) => client.send(Buffer.from([255]), { binary: false }),
      { code: 1006 },
    ],
  ])('ends the request once, after the close handler, when the client %s', async (_name, leave, closure) => {
    const order = []
    const handlers = {
      open: (_socket, ctx) => sleep(60_000, undefined, { signal: ctx.signal }),
      close: async (socket, closure) =>
        order.push(await sleep(5, closure), socket.isOpen, socket.send('late')),
    }
    const { open, records } = await start(
      (app) => app.get('/', { after: () => order.push('after') }, websocket(handlers)),
      { accessLog: true },
    )
    leave((await open()).client)
    await until(() => order.includes('after'))
    expect(order).toMatchObject([closure, false, false, 'after'])
    expect(records).toMatchObject([{ level: 'info', status: 101 }])
    expect(records[0].aborted).toBeUndefined()
  })

  test('outlives timeout(), and keeps currentContext()', async () => {
    const message = (socket, _data, ctx) => socket.send(String(currentContext() === ctx))
    const { open } = await start((app) =>
      app.use(contextStorage(), timeout(20)).get('/', websocket({ message })),
    )
    const { client, messages } = await open()
    await sleep(60)
    client.send('')
    expect(await until(() => messages[0])).toBe('true')
  })

  test('drops a client that answers no ping, and keeps one that does', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const closures = []
    const handlers = { heartbeat: 5, close: (_socket, closure) => closures.push(closure) }
    const { open } = await start((app) => app.get('/', websocket(handlers)))
    const [live, dead] = [await open(), await open('/', { autoPong: false })]
    vi.advanceTimersByTime(5000)
    await once(live.client, 'ping')
    // The answer to this shows that the client's own pong has arrived.
    live.client.ping()
    await once(live.client, 'pong')
    vi.advanceTimersByTime(5000)
    await Promise.all([dead.closed, once(live.client, 'ping')])
    await until(() => closures.length)
    expect(closures).toEqual([{ code: 1006, reason: 'The client did not answer a ping' }])
  })

  test('drops a client that has stopped reading', async () => {
    const close = vi.fn()
    let sent = 0
    const flood = (socket) => {
      while (sent < 200 && socket.send(Buffer.alloc(2 ** 20))) sent++
    }
    const { open } = await start((app) =>
      app.get('/', websocket({ message: flood, close, maxBufferedBytes: 2 ** 20 })),
    )
    const { client } = await open()
    client.send('go')
    expect((await until(() => close.mock.calls[0]))[1].reason).toBe('The client stopped reading')
    expect(sent).toBeLessThan(100)
  })

  test('never opens for a client that left during the middleware', async () => {
    const [opened, held] = [vi.fn(), gate()]
    let signal: AbortSignal | undefined
    const hold = (ctx) => {
      signal = ctx.signal
      return held.opened
    }
    const { app, connect, records } = await start((app) => app.get('/', hold, websocket({ open: opened })))
    const { client } = connect()
    await until(() => signal)
    client.terminate()
    await until(() => signal.aborted)
    held.open()
    await app.close()
    expect([opened.mock.calls, records]).toEqual([[], []])
  })

  test('opens a handshake that another request lets by, and serves that request too', async () => {
    const [held, arrived] = [gate(), gate()]
    const { url, connect } = await start((app) => {
      app.get('/', () => arrived.open() ?? held.opened, websocket(echo))
      app.get('/release', () => held.open() ?? 'released')
    })
    const { client, opened, messages } = connect()
    await arrived.opened
    expect(await (await fetch(`${url}/release`)).text()).toBe('released')
    await opened
    client.send('hello')
    expect(await until(() => messages[0])).toBe('hello')
  })

  test('ends with the app, a deaf client too, before the onClose hooks', async () => {
    const order = []
    const close = (_socket, { code }) => sleep(5).then(() => order.push(code))
    const { app, open, records } = await start((app) =>
      app.onClose(() => order.push('closed')).get('/', websocket({ close })),
    )
    const [polite, deaf] = [await open(), await open()]
    deaf.client.pause()
    await app.close({ timeoutMs: 20_000 })
    expect([(await polite.closed)[0], order, records]).toEqual([1001, [1001, 1001, 'closed'], []])
  })
}
