import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:http2'
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'
import { until } from '@turnout/testing'
import { createClient } from 'graphql-ws'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { websocket } from '../../middleware/src/index.ts'
import { loggedApp } from './adapters.ts'

// Vitest would import another build of graphql than graphql-ws does.
const require = createRequire(import.meta.url)
const { buildSchema } = require('graphql')
const { useServer } = require('graphql-ws/use/ws')

async function start({ http2, ...options } = {}) {
  const { app, records } = loggedApp(options)
  const echo = websocket({ message: (socket, data) => socket.send(data) })
  app.get('/rooms/:id', (ctx) => void (ctx.params.id === 'locked' && ctx.end(401)), echo)
  app.any('/graphql', () => 'over HTTP').get('/*', () => 'page')
  const { url, server } = await app.listen({ port: 0, host: '127.0.0.1', signals: false, http2 })
  onTestFinished(() => app.close({ timeoutMs: 200 }))
  return { app, records, server, url, wsUrl: url.replace('http', 'ws') }
}

function attachSocketIo(server) {
  const sockets = new Server(server)
  sockets.on('connection', (socket) => socket.on('double', (n, answer) => answer(n * 2)))
  return sockets
}

function attachGraphql(server) {
  const schema = buildSchema('type Query { hello: String }')
  const roots = { query: { hello: () => 'world' } }
  return useServer({ schema, roots }, new WebSocketServer({ server, path: '/graphql' }))
}

function socketIoClient(url, transports) {
  const client = io(url, { transports, reconnection: false, forceNew: true })
  onTestFinished(() => void client.close())
  return client
}

/** Over HTTP/2, as a browser would. */
async function startLongPoll(url, { engine }) {
  const session = connect(url).on('error', () => {})
  onTestFinished(() => session.destroy())
  const path = '/socket.io/?EIO=4&transport=polling'
  const { sid } = JSON.parse((await text(session.request({ ':path': path }))).slice(1))
  session
    .request({ ':path': `${path}&sid=${sid}` })
    .on('error', () => {})
    .resume()
  await until(() => engine.clients[sid].transport.writable)
}

async function askGraphql(wsUrl) {
  const client = createClient({ url: `${wsUrl}/graphql`, webSocketImpl: WebSocket, retryAttempts: 0 })
  return (await client.iterate({ query: '{ hello }' }).next()).value.data.hello
}

async function open(url, protocol) {
  const socket = new WebSocket(url, protocol)
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  return socket
}

async function echoed(url) {
  const socket = await open(url)
  socket.send('hello')
  return String((await once(socket, 'message'))[0])
}

describe('A library that attaches to the server', () => {
  test('Socket.IO has its connections, by polling and by WebSocket, and the App has its own', async () => {
    const { server, url, wsUrl, records } = await start()
    attachSocketIo(server)
    const upgrading = socketIoClient(url, ['polling', 'websocket'])
    for (const client of [socketIoClient(url, ['polling']), socketIoClient(url, ['websocket']), upgrading])
      expect(await client.emitWithAck('double', 21)).toBe(42)
    await until(() => upgrading.io.engine.transport.name === 'websocket')
    expect([await echoed(`${wsUrl}/rooms/7`), await (await fetch(url)).text()]).toEqual(['hello', 'page'])
    expect(records).toEqual([])
  })

  test("graphql-ws shares a path with an HTTP route, and does not refuse the App's handshakes", async () => {
    const { server, url, wsUrl, records } = await start()
    attachGraphql(server)
    expect([await askGraphql(wsUrl), await (await fetch(`${url}/graphql`)).text()]).toEqual([
      'world',
      'over HTTP',
    ])
    expect(await echoed(`${wsUrl}/rooms/7?name=a`)).toBe('hello')
    await expect(open(`${wsUrl}/rooms/locked`)).rejects.toThrow('401')
    const h2c = request(url, { headers: { connection: 'upgrade', upgrade: 'h2c' }, agent: false }).end()
    expect(await text((await once(h2c, 'response'))[0])).toBe('page')
    expect(records).toEqual([])
  })

  test("the App's routes are found under its base", async () => {
    const { server, wsUrl } = await start({ base: '/shop' })
    attachGraphql(server)
    expect([await echoed(`${wsUrl}/shop/rooms/7`), await askGraphql(wsUrl)]).toEqual(['hello', 'world'])
    await expect(open(`${wsUrl}/rooms/7`)).rejects.toThrow('400')
  })

  test('gives every handshake back once it has left', async () => {
    const { server, wsUrl } = await start()
    await attachGraphql(server).dispose()
    await expect(open(`${wsUrl}/graphql`)).rejects.toThrow('200')
  })

  test('a listener written by hand still decides which handshakes reach the App', async () => {
    const { app, server, wsUrl } = await start()
    attachSocketIo(server)
    server.on('upgrade', (req, socket, head) => {
      if (req.url.endsWith('?key=open')) app.upgrade(req, socket, head)
      else socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    })
    await expect(open(`${wsUrl}/rooms/7`)).rejects.toThrow('403')
    expect(await echoed(`${wsUrl}/rooms/7?key=open`)).toBe('hello')
  })

  test('closing does not wait for its connections until the deadline', async () => {
    const [first, second] = [await start(), await start()]
    const third = await start({ http2: true })
    await startLongPoll(third.url, attachSocketIo(third.server))
    attachSocketIo(first.server)
    attachGraphql(second.server)
    const clients = [socketIoClient(first.url, ['polling']), socketIoClient(first.url, ['websocket'])]
    for (const client of clients) await client.emitWithAck('double', 1)
    const subscriber = await open(`${second.wsUrl}/graphql`, 'graphql-transport-ws')
    subscriber.send('{"type":"connection_init"}')
    const own = once(await open(`${first.wsUrl}/rooms/7`), 'close')
    await Promise.all([first, second, third].map(({ app }) => app.close({ timeoutMs: 20_000 })))
    expect([first.records, second.records, third.records, (await own)[0]]).toEqual([[], [], [], 1001])
    await until(
      () => clients.every(({ connected }) => !connected) && subscriber.readyState === WebSocket.CLOSED,
    )
  })

  test('it can say goodbye itself when closing begins', async () => {
    const [first, second] = [await start(), await start()]
    const sockets = attachSocketIo(first.server)
    first.app.closing.addEventListener('abort', () => sockets.close())
    const graphql = attachGraphql(second.server)
    second.app.closing.addEventListener('abort', () => graphql.dispose())
    const client = socketIoClient(first.url, ['websocket'])
    await client.emitWithAck('double', 1)
    const closed = once(await open(`${second.wsUrl}/graphql`, 'graphql-transport-ws'), 'close')
    await Promise.all([first, second].map(({ app }) => app.close({ timeoutMs: 20_000 })))
    expect([first.records, second.records, (await closed)[0]]).toEqual([[], [], 1001])
    await until(() => !client.connected)
  })
})
