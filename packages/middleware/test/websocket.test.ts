import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { html } from '@turnout/app'
import { describeInChromium, needProgram, until } from '@turnout/testing'
import helmet from 'helmet'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { fromConnect, guard, secureHeaders, session, websocket } from '../src/index.ts'
import { setUp } from './serve.ts'
import { connectTo, echo, websocketSuite } from './websocket-suite.ts'

const LOOPBACK = { port: 0, host: '127.0.0.1', signals: false }
const curl = needProgram('curl', 'curl')

async function urlOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

const SERVERS = {
  'app.listen': async (app) => (await app.listen(LOOPBACK)).url,
  "a server of one's own": (app) => urlOf(createServer(app.handler).on('upgrade', app.upgrade)),
}

describe.each(Object.entries(SERVERS))('websocket, on %s', (_name, serve) => {
  websocketSuite(serve)

  async function rawClient(declare) {
    const { app } = setUp()
    declare(app)
    const socket = connect(Number(new URL(await serve(app)).port), '127.0.0.1').on('error', () => {})
    onTestFinished(() => void socket.destroy())
    let received = ''
    socket.on('data', (chunk) => {
      received += chunk
    })
    return { socket, received: () => received }
  }

  const H2C = 'host: a\r\nconnection: upgrade\r\nupgrade: h2c\r\n'
  const echoing = (app) => app.post('/', async (ctx) => `[${await ctx.getText()}]`)

  test.runIf(curl)('curl --http2, which sends Upgrade: h2c, is served with its body', async () => {
    const url = await serve(echoing(setUp().app))
    const flags = ['-sS', '--noproxy', '*', '--http2', '-w', '%{num_connects}', '-d', 'hello']
    expect((await promisify(execFile)(curl, [...flags, url, url])).stdout).toBe('[hello]1[hello]0')
  })

  test('one connection takes many such requests, pipelined, chunked or split', async () => {
    const { socket, received } = await rawClient(echoing)
    const numbers = Array.from({ length: 15 }, (_, index) => index + 10)
    socket.write(
      numbers.map((number) => `POST / HTTP/1.1\r\n${H2C}content-length: 2\r\n\r\n${number}`).join(''),
    )
    socket.write(`POST / HTTP/1.1\r\n${H2C}transfer-encoding: chunked\r\n\r\n2\r\nla\r\n`)
    await until(() => received().includes('[24]'))
    socket.write('2\r\nst\r\n0\r\n\r\n')
    await until(() => received().includes('[last]'))
    expect(received().match(/(?<=\[)\w+/g)).toEqual([...numbers.map(String), 'last'])
  })

  test('one with more headers than Node notes is refused, so that its body is not taken for a request', async () => {
    const { socket, received } = await rawClient((app) => echoing(app).get('/inner', () => 'inner'))
    const body = 'GET /inner HTTP/1.1\r\nhost: a\r\n\r\n'
    socket.write(
      `POST / HTTP/1.1\r\n${H2C}${'a:1\r\n'.repeat(2100)}content-length: ${body.length}\r\n\r\n${body}`,
    )
    await once(socket, 'close')
    expect(received().match(/HTTP\/1.1 \d+/g)).toEqual([expect.stringMatching(/431|400/)])
  })

  test('a handshake that is pipelined behind a slow request waits its turn', async () => {
    const { socket, received } = await rawClient((app) =>
      app.get('/slow', () => sleep(20, 'slow')).get('/', websocket(echo)),
    )
    const key = `sec-websocket-version: 13\r\nsec-websocket-key: ${'A'.repeat(22)}==`
    socket.write(
      `GET /slow HTTP/1.1\r\nhost: a\r\n\r\nGET / HTTP/1.1\r\n${H2C.replace('h2c', 'WebSocket')}${key}\r\n\r\n`,
    )
    await until(() => received().includes('Switching'))
    expect(received()).toMatch(/^HTTP\/1.1 200.*slowHTTP\/1.1 101/s)
  })

  test('Connect middleware runs before a handshake too', async () => {
    const url = await serve(setUp().app.get('/', fromConnect(helmet()), websocket(echo)))
    expect(await connectTo(url).headers).toMatchObject({ 'x-content-type-options': 'nosniff' })
  })
})

describe('websocket', () => {
  test('says why it cannot work through app.fetch', async () => {
    const { app, logged } = setUp()
    const headers = {
      upgrade: 'websocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': `${'A'.repeat(22)}==`,
    }
    expect((await app.get('/', websocket(echo)).request('/', { headers })).status).toBe(500)
    expect(JSON.stringify(logged('error'))).toContain('app.fetch')
  })

  test("says what a server of one's own lacks", async () => {
    const { app, logged } = setUp()
    const url = await urlOf(createServer(app.get('/', websocket(echo)).handler))
    expect((await connectTo(url).refusal).status).toBe(500)
    expect(JSON.stringify(logged('error'))).toContain("server.on('upgrade', app.upgrade)")
  })

  test('leaves handshakes to another listener on the server of app.listen', async () => {
    const { url, server } = await setUp().app.listen(LOOPBACK)
    new WebSocketServer({ server }).on('connection', (socket) => socket.send('other'))
    const { messages } = connectTo(url)
    expect(await until(() => messages[0])).toBe('other')
  })

  test.each([
    [{ onMessage() {} }, "no option 'onMessage'"],
    [{ origin: '*' }, 'no wildcard'],
    [{ heartbeat: 0 }, "'heartbeat'"],
    [() => {}, 'as an object'],
  ])('refuses the handlers %o at set-up', (handlers, message) => {
    expect(() => websocket(handlers)).toThrow(message)
  })
})

describeInChromium('websocket in Chromium', ({ newPage }) => {
  test("a listed origin talks with the visitor's session; another is refused though it has the cookie", async () => {
    const servePage = () => {
      const site = setUp()
      site.app.get('/', () => html`<title>page</title>`)
      return site.listen()
    }
    const [friend, stranger] = [await servePage(), await servePage()]
    const { app, listen } = setUp()
    const sessions = session()
    const refused = []
    app.use(secureHeaders(), sessions).onError((error, ctx) => {
      if (ctx.path === '/chat') refused.push([error.status, sessions.of(ctx).get('user')])
    })
    app.get('/login', (ctx) => sessions.of(ctx).set('user', 'ann') && html`<title>in</title>`)
    const signedIn = guard(
      (ctx) => sessions.of(ctx).get('user') !== undefined,
      (ctx) => ctx.abort(401),
    )
    const message = (socket, data, ctx) => socket.send(`${sessions.of(ctx).get('user')}: ${data}`)
    app.get('/chat', signedIn, websocket({ origin: friend, protocols: ['chat'], message }))
    const api = await listen()

    const page = await newPage()
    const talkFrom = async (address) => {
      await page.goto(address)
      return page.evaluate(
        (url) =>
          new Promise((resolve) => {
            const socket = new WebSocket(url, 'chat')
            globalThis.closeCode = new Promise((resolve) =>
              socket.addEventListener('close', ({ code }) => resolve(code)),
            )
            socket.onopen = () => socket.send('hi')
            socket.onmessage = ({ data }) => resolve(data)
            socket.onerror = () => resolve('refused')
          }),
        `${api.replace('http', 'ws')}/chat`,
      )
    }
    expect(await talkFrom(friend)).toBe('refused')
    expect(await talkFrom(`${api}/login`)).toBe('ann: hi')
    expect(await talkFrom(stranger)).toBe('refused')
    expect(await talkFrom(friend)).toBe('ann: hi')
    expect(refused).toEqual([
      [401, undefined],
      [403, 'ann'],
    ])
    await app.close()
    expect(await page.evaluate(() => globalThis.closeCode)).toBe(1001)
  })
})
