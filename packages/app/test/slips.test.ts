// Mistakes in users' code, which must cost one request at most.
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { connect } from 'node:http2'
import { PassThrough, Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { scratchFolder, until } from '@turnout/testing'
import supertest from 'supertest'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { App, HttpError, Router } from '../src/index.ts'
import { describeAdapters, loggedApp, node, rawConnection } from './adapters.ts'

const afterNext = (change) => (ctx, next) => next().then(() => void change(ctx))
const setsBody = (make) => afterNext((ctx) => Object.assign(ctx.reply, { body: make(ctx.reply.body) }))
const isFailure = (reply) =>
  reply.text().then(
    () => reply.status === 500,
    () => true,
  )

describeAdapters('A slip', ({ serve }) => {
  test.each([
    ['a stream that fails', () => createReadStream('/no/such/page.html')],
    ['a body of the wrong kind', (_error, ctx) => void [ctx.end(), Object.assign(ctx.reply, { body: 42 })]],
    ['a hook that throws', (_error, ctx) => ctx.end(404) ?? ctx.onReply(() => ctx.abort(500))],
  ])('in onError, which answers with %s, fails once', async (_name, onError) => {
    const { app, records } = loggedApp()
    expect(await isFailure(await (await serve(app.onError(onError)))('/'))).toBe(true)
    expect(records).toHaveLength(1)
  })

  test('that puts a number among the headers still gets its error reply', async () => {
    const app = new App().get(
      '/',
      (ctx) => Object.assign(ctx.reply.headers, { expires: 0 }) && ctx.abort(409),
    )
    expect((await (await serve(app))('/')).status).toBe(409)
  })

  test('that puts a stream straight into the reply has it closed, though HEAD never reads it', async () => {
    const stream = new Readable({ read() {} })
    const app = new App().get(
      '/a',
      setsBody(() => stream),
      () => '',
    )
    const client = await serve(
      app.get(
        '/b',
        setsBody(() => createReadStream('/no/such/file')),
        () => '',
      ),
    )
    for (const path of ['/a', '/b']) expect((await client(path, { method: 'HEAD' })).status).toBe(200)
    await until(() => stream.destroyed)
  })

  test('that wraps a stream with pipe does not hide its failure', async () => {
    const { app, records } = loggedApp()
    const source = new Readable({ read() {} })
    source.push('first')
    const reply = await (
      await serve(
        app.get(
          '/',
          setsBody((body) => body.pipe(new PassThrough())),
          () => source,
        ),
      )
    )('/')
    source.destroy(new Error('Disk gone'))
    await expect(reply.text()).rejects.toThrow()
    expect(JSON.stringify(records)).toContain('Disk gone')
  })

  test('that forgets return after a refusal hands out no cookie', async () => {
    const { app, records } = loggedApp()
    app.get(
      '/:status<int>',
      (ctx) => ctx.end(ctx.params.status) ?? ctx.setCookie('sid', '1').deleteCookie('old'),
    )
    const client = await serve(app)
    expect((await client('/200')).headers.getSetCookie()).toHaveLength(2)
    expect((await client('/401')).headers.getSetCookie()).toEqual([expect.stringMatching(/^old=;/)])
    expect(records).toMatchObject([{ level: 'warn' }])
  })

  test('in a cookie is named', async () => {
    const app = new App().get('/', (ctx) => {
      expect(() => ctx.setCookie('a', '1', { signd: true })).toThrow(/no option 'signd'/)
      expect(() => ctx.setCookie('a', undefined)).toThrow(/needs text/)
      expect(() => ctx.setCookie('a', 'x'.repeat(4096))).toThrow(/4096/)
    })
    expect((await (await serve(app))('/')).status).toBe(204)
  })

  test('of a cancelled handler leaves no header on the error reply', async () => {
    const app = new App().onError(() => sleep(5, 'Too slow'))
    app.get(
      '/',
      (ctx) =>
        ctx.cancel(new HttpError(408)) ?? ctx.setHeader('cache-control', 'max-age=9').setCookie('a', '1'),
    )
    const { status, headers } = await (await serve(app))('/')
    expect([status, headers.get('cache-control'), headers.get('set-cookie')]).toEqual([408, null, null])
  })

  test("that refuses after next() drops the answer's lifetime", async () => {
    const app = new App().get(
      '/',
      afterNext((ctx) => ctx.end(403)),
      (ctx) => ctx.setHeader('cache-control', 'max-age=9'),
    )
    expect((await (await serve(app))('/')).headers.get('cache-control')).toBe(null)
  })

  test("A router mounted in a group guards that group's files and unmatched paths", async () => {
    const admin = new Router().use((ctx) => ctx.end(401)).get('/', () => 'secret')
    const app = new App().group('/admin', (group) => group.mount(admin))
    const client = await serve(app.serveStatic('/', scratchFolder({ 'admin/a.txt': 'secret' })))
    expect([(await client('/admin/a.txt')).status, (await client('/admin/none')).status]).toEqual([401, 401])
  })

  test('A form too large for the App, but not for its route, can name its method', async () => {
    const app = new App({ methodOverride: true, limits: { body: 10 } }).post('/', () => 'posted')
    const client = await serve(app.delete('/', { limits: { body: 100 } }, () => 'deleted'))
    const post = (size) =>
      client('/', { method: 'POST', body: new URLSearchParams({ a: 'x'.repeat(size), _method: 'DELETE' }) })
    expect([await (await post(50)).text(), (await post(200)).status]).toEqual(['deleted', 413])
  })

  test('An object that is async iterable is a stream; Accept may name a charset', async () => {
    const app = new App().get('/', (ctx) => ({
      async *[Symbol.asyncIterator]() {
        yield ctx.accepts('text/html', 'application/json')
      },
    }))
    const reply = await (await serve(app))('/', { headers: { accept: 'application/json; charset=utf-8' } })
    expect(await reply.text()).toBe('application/json')
  })
})

const guard = () => {}
test.each([
  ['serveStatic', (app) => app.serveStatic('/', 'public', {}, guard)],
  ['serveStatic, as its options', (app) => app.serveStatic('/', 'public', guard)],
  ['mount', (app) => app.mount('/a', new Router(), {}, guard)],
  [
    'a group that declares on the App',
    (app) => app.group('/admin', guard, () => app.get('/users', () => {})),
  ],
])('A guard given to %s does not vanish', (_name, declare) => {
  expect(() => declare(new App())).toThrow(/middleware/)
})

describe('Under a Node server', () => {
  test('a guard that refuses through res holds after the client has left', async () => {
    const handler = vi.fn()
    let signal: AbortSignal | undefined
    const refuse = async (ctx) => {
      signal = ctx.signal
      await once(signal, 'abort')
      ctx.node.res.statusCode = 401
      ctx.node.res.end('No')
    }
    const app = new App().delete('/', refuse, handler)
    const { socket } = await rawConnection((await node.serve(app)).port)
    socket.write('DELETE / HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => signal)
    socket.destroy()
    await app.close()
    expect(handler).not.toHaveBeenCalled()
  })

  test('the App stands back when the server around it has answered', async () => {
    const { app, records } = loggedApp()
    app.get('/', () => sleep(5, 'late'))
    await app.ready()
    await supertest((req, res) => [app.handler(req, res), res.writeHead(503).end()])
      .get('/')
      .expect(503)
    await app.close()
    expect(records).toEqual([])
  })

  test('a refused header does not stay on a res that has others', async () => {
    const { app } = loggedApp()
    app.get('/', (ctx) => ctx.setHeader('cache-control', 'max-age=9').setHeader('trailer', 'x').sendData('a'))
    const reply = await supertest((req, res) => app.handler(req, res.setHeader('x-outer', '1'))).get('/')
    expect([reply.status, reply.headers['cache-control'], reply.headers['x-outer']]).toEqual([
      500,
      undefined,
      '1',
    ])
  })

  test('a paused request is read, and a bad path outside base is handed on', async () => {
    const app = new App({ base: '/app', shutdown: false }).post('/', (ctx) => ctx.getText())
    const client = supertest((req, res) => app.handler(req.pause(), res, () => res.end('next')))
    await client.post('/app').send('body').expect('body')
    await client.get('/other/%FF').expect(200, 'next')
    await client.get('/app/%FF').expect(400)
  })

  test("HTTP/2 drops HTTP/1's headers, survives a refused one, and sees a HEAD reset", async () => {
    const { app } = loggedApp()
    let signal: AbortSignal | undefined
    app.get('/hop', (ctx) => ctx.setHeader('keep-alive', 'timeout=5').sendData('ok'))
    app.get('/refused', (ctx) => void Object.assign(ctx.reply.headers, { 'no name': 'a' }))
    app.get('/slow', (ctx) => {
      signal = ctx.signal
      return once(signal, 'abort')
    })
    const session = connect((await node.serve(app, { http2: true })).url)
    onTestFinished(() => session.destroy())
    const status = async (path) =>
      (await once(session.request({ ':path': path }).resume(), 'response'))[0][':status']
    expect([await status('/hop'), await status('/refused')]).toEqual([200, 500])
    const head = session.request({ ':path': '/slow', ':method': 'HEAD' }).on('error', () => {})
    await until(() => signal)
    head.destroy(new Error('Gone'))
    await until(() => signal.aborted)
  })
})
