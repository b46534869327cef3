import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { get } from 'node:https'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { App, compose, Router } from '@turnout/app'
import { fromConnect, onMethods, websocket } from '@turnout/middleware'
import { needProgram, scratchFolder, until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { describeUws } from '../../app/test/adapters.ts'
import { connectTo, echo } from '../../middleware/test/websocket-suite.ts'
import { listen } from '../src/index.ts'
import { addressText } from '../src/request-head.ts'
import { hasBinary, uws } from './engine.ts'

const openssl = needProgram('openssl', 'openssl')

test.runIf(process.versions.node.startsWith('20.'))('the native binary loads, so no suite is skipped', () => {
  expect(hasBinary).toBe(true)
})

test.each([
  ['7f000001', '127.0.0.1'],
  ['00000000000000000000ffffc0000201', '192.0.2.1'],
  ['00000000000000000000000000000001', '::1'],
  ['20010db8000000000000000000a00001', '2001:db8::a0:1'],
  ['', undefined],
])('the address %s is spelled %s', (hex, spelled) => {
  expect(addressText(new Uint8Array(Buffer.from(hex, 'hex')).buffer)).toBe(spelled)
})

describeUws('listen', ({ serve }) => {
  test.each([
    [{ http2: true }, 'no HTTP/2'],
    [{ timeouts: { sendMs: 1 } }, 'fixed timeouts'],
    [{ tls: { key: 'a', cert: 'b' } }, '{ keyFile, certFile'],
    [{ tls: { keyFile: '/no/key.pem', certFile: '/no/cert.pem' } }, '/no/key.pem'],
    [{ prot: 80 }, "no option 'prot'"],
  ])('refuses %o', async (options, message) => {
    await expect(serve(new App(), options)).rejects.toThrow(message)
  })

  test('refuses what is not an App, or not the native module', async () => {
    await expect(listen(new Router(), uws)).rejects.toThrow('needs an App')
    await expect(listen(new App(), { port: 3000 })).rejects.toThrow('needs the module itself')
    await expect(listen(new App(), { ...uws, App: () => ({}) })).rejects.toThrow('JavaScript stand-in')
  })

  test('refuses to start with what needs Node, however deep it lies', async () => {
    const deep = compose(
      onMethods(
        'POST',
        fromConnect((_req, _res, next) => next()),
      ),
    )
    const app = new App().mount(
      '/api',
      new Router().post('/', deep, () => 'ok'),
    )
    await app.ready()
    await expect(serve(app)).rejects.toThrow("fromConnect needs Node's req and res")
    await expect(serve(new App().requireNode('The proxy'))).rejects.toThrow('The proxy needs')
  })

  test('frees its port at close, and a closed app cannot listen', async () => {
    const app = new App()
    const { port } = await serve(app)
    await app.close()
    await expect(serve(app, { port })).rejects.toThrow('was closed')
    expect((await (await serve(new App(), { port }))('/')).status).toBe(404)
  })

  test.runIf(openssl)('serves HTTPS and secure WebSockets from files', async () => {
    const folder = scratchFolder()
    const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
    const flags =
      '-x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -passout pass:open -subj /CN=localhost'
    const files = ['-keyout', keyFile, '-out', certFile, '-addext', 'subjectAltName=IP:127.0.0.1']
    execFileSync(openssl, ['req', ...flags.split(' '), ...files], { stdio: 'pipe' })
    await expect(serve(new App(), { tls: { keyFile, certFile } })).rejects.toThrow('passphrase is wrong')

    const app = new App().get('/', (ctx) => ctx.setCookie('a', '1').sendData(`${ctx.url.origin} ${ctx.ip}`))
    const bytes = randomBytes(12e6)
    app.get('/sized', () => bytes).get('/chunked', () => Readable.from([bytes]))
    app.get('/echo', websocket(echo))
    const { url } = await serve(app, { tls: { keyFile, certFile, passphrase: 'open' } })
    const ca = readFileSync(certFile)
    const ask = async (path) => (await once(get(url + path, { ca }), 'response'))[0]
    const reply = await ask('/')
    expect([await text(reply), reply.headers['set-cookie']]).toEqual([
      `${url} 127.0.0.1`,
      [expect.stringContaining('Secure')],
    ])
    for (const path of ['/sized', '/chunked'])
      expect((await buffer(await ask(path))).equals(bytes)).toBe(true)
    const { client, opened, messages } = connectTo(`${url}/echo`, { ca, origin: url })
    await opened
    client.send('hello')
    expect(await until(() => messages[0])).toBe('hello')
  })
})
