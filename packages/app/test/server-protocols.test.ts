import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:http2'
import { Agent, get } from 'node:https'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect as connectTls } from 'node:tls'
import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { loggedApp, node, rawConnection } from './adapters.ts'
import { certificate, openssl } from './certificate.ts'

const LARGE = Buffer.concat(Array(12).fill(randomBytes(1_000_003)))

async function start({ isSecure, ...options }) {
  const { app, records } = loggedApp({ accessLog: true })
  app.get('/small', () => 'small').get('/medium', () => LARGE.subarray(0, 100_000))
  app.get('/bytes', () => LARGE).get('/stream', () => Readable.from([LARGE]))
  app.get('/text', () => 'é'.repeat(6_000_000)).get('/slow', () => sleep(250, 'slow'))
  app.get('/headers', (ctx) => {
    ctx.setHeader('content-language', ['de', 'fr']).setHeader('x-name', 'Zoë').setHeader('x-none', [])
    ctx.setHeader('x-content-type-options', ['nosniff', 'nosniff']).setCookie('a', '1').setCookie('b', '2')
    return 'text'
  })
  const { url, port } = await node.serve(app, { tls: isSecure ? certificate() : undefined, ...options })
  return { app, records, url, port }
}

function session(url) {
  const client = connect(url, { ca: certificate().cert })
  onTestFinished(() => client.destroy())
  return Object.assign((path) => client.request({ ':path': path }), { client })
}

describe.skipIf(!openssl).each([[true], [false]])('HTTP/2, with TLS %s', (isSecure) => {
  test('joins the values of a header, but not cookies', async () => {
    const [headers] = await once(
      session((await start({ isSecure, http2: true })).url)('/headers').resume(),
      'response',
    )
    expect(headers).toMatchObject({ ':status': 200, 'content-language': 'de, fr', 'x-name': 'Zoë' })
    expect([headers['set-cookie'].length, headers['x-none']]).toEqual([2, undefined])
  })

  test('delivers large replies that are asked for on one connection', async () => {
    const request = session((await start({ isSecure, http2: true })).url)
    const replies = []
    // Each is asked for while the others are unread.
    for (const path of ['/bytes', '/stream', '/text', '/bytes']) {
      replies.push(request(path))
      await once(replies.at(-1), 'response')
    }
    const [first, streamed, written, last] = await Promise.all(replies.map((reply) => buffer(reply)))
    expect([first, streamed, last].map((bytes) => bytes.equals(LARGE))).toEqual([true, true, true])
    expect(written.toString() === 'é'.repeat(6_000_000)).toBe(true)
  })

  test('takes a new request beside hundreds of unread replies', async () => {
    const request = session((await start({ isSecure, http2: true })).url)
    await Promise.all(Array.from({ length: 300 }, () => once(request('/medium'), 'response')))
    expect((await once(request('/small'), 'response'))[0][':status']).toBe(200)
  })

  test('cuts a client that has stopped reading, and logs it so', async () => {
    const { url, records } = await start({ isSecure, http2: true, timeouts: { sendMs: 100 } })
    session(url)('/bytes').on('error', () => {})
    expect(JSON.stringify(await until(() => records[0]))).toContain('"aborted":true')
  })

  test('keeps an idle connection with keepAliveMs 0', async () => {
    const timeouts = { keepAliveMs: 0, sendMs: 400 }
    const request = session((await start({ isSecure, http2: true, timeouts })).url)
    await buffer(request('/medium'))
    await sleep(500)
    expect(await text(request('/small'))).toBe('small')
  })
})

describe.skipIf(!openssl)('HTTP/1.1', () => {
  test.each([
    [false, false],
    [true, false],
    [true, true],
  ])('keeps an idle connection with keepAliveMs 0, with TLS %s and http2 %s', async (isSecure, http2) => {
    const { port } = await start({ isSecure, http2, timeouts: { keepAliveMs: 0, sendMs: 400 } })
    const socket = isSecure
      ? connectTls({ port, host: '127.0.0.1', ca: certificate().cert })
      : (await rawConnection(port)).socket
    onTestFinished(() => void socket.destroy())
    let received = ''
    socket.on('data', (chunk) => {
      received += chunk.toString('latin1')
    })
    socket.write('GET /medium HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => received.length > 100_000)
    expect(received.slice(0, received.indexOf('\r\n\r\n'))).not.toMatch(
      /keep-alive: timeout|connection: close/i,
    )
    await sleep(300)
    socket.write('GET /slow HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => received.endsWith('slow') || socket.destroyed)
    expect(received.slice(-4)).toBe('slow')
  })

  test('tells a client how long an idle connection is kept, also beside HTTP/2', async () => {
    const { url } = await start({ isSecure: true, http2: true })
    const agent = new Agent({ keepAlive: true, ca: certificate().cert })
    onTestFinished(() => agent.destroy())
    const [reply] = await once(get(`${url}/small`, { agent }), 'response')
    expect(reply.resume().headers['keep-alive']).toBe('timeout=75')
  })
})

test.each([['listen'], ['a server of your own']])(
  'a body survives an offer of h2c, under %s',
  async (kind) => {
    const { app } = loggedApp()
    app.post('/', (ctx) => ctx.getText())
    const server = createServer(app.handler).on('upgrade', app.upgrade).listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const { port } = kind === 'listen' ? await node.serve(app) : server.address()
    const head =
      'POST / HTTP/1.1\r\nhost: a\r\nconnection: upgrade\r\nupgrade: h2c\r\ncontent-length: 4\r\n\r\n'
    for (const [early, late] of [
      ['body', ''],
      ['bo', 'dy'],
    ]) {
      const { socket, received } = await rawConnection(port)
      socket.write(head + early)
      await sleep(20)
      socket.write(late)
      await until(() => received().endsWith('\r\n\r\nbody'))
      expect(received()).toMatch(/^HTTP\/1.1 200/)
    }
  },
)

test.skipIf(!openssl)('a slow but steady reader is not cut over TLS', async () => {
  // Far more than the kernel buffers, so that sending it outlasts several of the timeouts.
  const bytes = Buffer.alloc(48_000_000)
  const { app } = loggedApp()
  app.get('/whole', () => bytes).get('/stream', () => Readable.from([bytes]))
  const { url } = await node.serve(app, { tls: certificate(), http2: true, timeouts: { sendMs: 700 } })
  const readSlowly = async (reply) => {
    let size = 0
    for await (const { length } of reply) {
      if ((size % 1_000_000) + length >= 1_000_000) await sleep(45)
      size += length
    }
    return size
  }
  const overHttp1 = async (path) => (await once(get(url + path, { ca: certificate().cert }), 'response'))[0]
  const replies = [await overHttp1('/whole'), await overHttp1('/stream'), session(url)('/whole')]
  expect(await Promise.all(replies.map(readSlowly))).toEqual(Array(3).fill(bytes.length))
})
