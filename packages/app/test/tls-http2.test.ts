import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect, constants } from 'node:http2'
import { get, request as post } from 'node:https'
import { connect as connectTcp } from 'node:net'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { until } from '@turnout/testing'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { loggedApp } from './adapters.ts'
import { certificate, openssl } from './certificate.ts'

describe.skipIf(!openssl)('HTTPS and HTTP/2', () => {
  let tls: { key: Buffer; cert: Buffer }
  beforeAll(() => {
    tls = certificate()
  })

  async function start(options, declare) {
    const { app, records } = loggedApp({ accessLog: true, limits: { body: 2 ** 20 } })
    app.get('/', (ctx) =>
      ctx.setCookie('a', '1').setCookie('b', '2').sendJson([ctx.url.origin, ctx.ip, ctx.getHeaders().host]),
    )
    app.post('/echo', (ctx) => ctx.getRawBody())
    declare?.(app)
    const { url, port, server } = await app.listen({ port: 0, host: '127.0.0.1', signals: false, ...options })
    onTestFinished(() => app.close({ timeoutMs: 500 }))
    const connections = promisify(server.getConnections).bind(server)
    return { app, records, url, port, server, connections }
  }

  function session(url) {
    const client = connect(url, { ca: tls.cert })
    onTestFinished(() => client.destroy())
    return (path, method = 'GET') =>
      client.request({ ':path': path, ':method': method }).on('error', () => {})
  }

  test.each([[false], [true]])('an HTTP/1.1 client is served over TLS, with http2 %s', async (http2) => {
    const { app, url, records } = await start({ tls, http2 })
    const [reply] = await once(get(url, { ca: tls.cert }), 'response')
    expect(JSON.parse(await text(reply))).toEqual([url, '127.0.0.1', new URL(url).host])
    expect([url.slice(0, 6), reply.headers['set-cookie'][0]]).toEqual([
      'https:',
      expect.stringContaining('Secure'),
    ])
    await app.close()
    expect(records.map(({ level }) => level)).toEqual(['info'])
  })

  test.each([[true], [false]])(
    'HTTP/2 carries headers, cookies and bodies, with TLS %s',
    async (isSecure) => {
      const bytes = randomBytes(300_000)
      const { app, url, records } = await start({ tls: isSecure ? tls : undefined, http2: true }, (app) => {
        app.get('/stream', () => Readable.from([bytes, bytes])).get('/none', () => {})
      })
      const request = session(url)
      const first = request('/')
      expect((await once(first, 'response'))[0]['set-cookie']).toHaveLength(2)
      expect(JSON.parse(await text(first))).toEqual([url, '127.0.0.1', new URL(url).host])
      expect((await buffer(request('/echo', 'POST').end(bytes))).equals(bytes)).toBe(true)
      expect((await buffer(request('/stream'))).length).toBe(2 * bytes.length)
      expect([await text(request('/none')), await text(request('/', 'HEAD'))]).toEqual(['', ''])
      await app.close()
      expect(records.map(({ level }) => level)).toEqual(Array(5).fill('info'))
      expect(JSON.stringify(records)).not.toContain('aborted')
    },
  )

  test('HTTP/2 refuses a body past the limit, and closes without waiting for the rest', async () => {
    const { app, url, records } = await start({ http2: true })
    const upload = session(url)('/echo', 'POST')
    upload.write(Buffer.alloc(3 * 2 ** 20))
    expect((await once(upload.resume(), 'response'))[0][':status']).toBe(413)
    await app.close({ timeoutMs: 20_000 })
    expect(records.map(({ level }) => level)).toEqual(['info'])
  })

  test('HTTP/2 never takes half a body for the whole, and aborts signal on a reset', async () => {
    let outcome: Promise<unknown> | undefined
    const source = new Readable({ read() {} })
    const { url, records } = await start({ http2: true }, (app) => {
      app.post('/half', (ctx) => {
        outcome = ctx.getText().catch(() => sleep(1).then(() => until(() => ctx.signal.aborted)))
        return outcome
      })
      app.get('/stream', () => source)
    })
    const request = session(url)
    const upload = request('/half', 'POST')
    upload.write('half')
    await until(() => outcome !== undefined)
    upload.destroy(new Error('Gone'))
    expect(await outcome).toBe(true)
    const download = request('/stream')
    await once(download, 'response')
    download.close(constants.NGHTTP2_CANCEL)
    await until(() => source.destroyed && records.length === 2)
    expect(JSON.stringify(records).match(/"aborted":true/g)).toHaveLength(2)
  })

  test('HTTP/2 shows a failed stream as an error, and cuts a slow body', async () => {
    const source = new Readable({ read() {} })
    const { url } = await start({ http2: true, timeouts: { requestMs: 100 } }, (app) =>
      app.get('/stream', () => source),
    )
    const request = session(url)
    const download = request('/stream')
    await once(download, 'response')
    source.destroy(new Error('Disk gone'))
    await expect(text(download)).rejects.toThrow()
    const upload = request('/echo', 'POST').resume()
    await until(() => upload.closed)
    expect(upload.rstCode).toBe(constants.NGHTTP2_CANCEL)
  })

  /** A client that never closes its own side. */
  async function stubborn({ port, server }) {
    const socket = connectTcp({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => {})
    onTestFinished(() => void socket.destroy())
    await once(server, 'connection')
    return socket.resume()
  }

  const PREFACE = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n\0\0\0\x04\0\0\0\0\0'
  /** A HEADERS frame that ends stream 1: GET, http, /, and the authority 'a'. */
  const REQUEST = '\0\0\x06\x01\x05\0\0\0\x01\x82\x86\x84\x01\x01a'

  test.each([
    ['stops halfway through its greeting', 'PRI', { headersMs: 100 }, 0],
    ['stays after its last request', PREFACE + REQUEST, { keepAliveMs: 100 }, 1],
  ])('HTTP/2 cuts off a client that %s', async (_name, bytes, timeouts, answered) => {
    const started = await start({ http2: true, timeouts })
    ;(await stubborn(started)).write(bytes, 'latin1')
    await until(async () => (await started.connections()) === 0, 15_000)
    expect(started.records).toHaveLength(answered)
  })

  test('HTTP/2 keeps a session whose reply takes longer than the idle times', async () => {
    const timeouts = { keepAliveMs: 20 }
    const { url } = await start({ http2: true, timeouts }, (app) =>
      app.get('/slow', () => sleep(1200, 'late')),
    )
    const request = session(url)
    const [slow, quick] = [request('/slow'), request('/')]
    expect((await Promise.all([text(slow), text(quick)]))[0]).toBe('late')
  })

  test.each([
    [true, false],
    [true, true],
    [false, true],
  ])('closing does not wait for a silent connection, with TLS %s and http2 %s', async (isSecure, http2) => {
    const started = await start({ tls: isSecure ? tls : undefined, http2, timeouts: { headersMs: 0 } })
    await stubborn(started)
    await started.app.close({ timeoutMs: 15_000 })
    expect(started.records).toEqual([])
  })

  test.each([[false], [true]])(
    'an unknown Upgrade is passed over under TLS, with http2 %s',
    async (http2) => {
      const { url } = await start({ tls, http2 })
      const headers = { connection: 'upgrade', upgrade: 'other' }
      const [reply] = await once(
        post(`${url}/echo`, { ca: tls.cert, method: 'POST', headers }).end('body'),
        'response',
      )
      expect(await text(reply)).toBe('body')
    },
  )
})
