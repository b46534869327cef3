import { Readable } from 'node:stream'
import { until } from '@turnout/testing'
import supertest from 'supertest'
import { describe, expect, test } from 'vitest'
import { App } from '../src/index.ts'
import { describeServers, loggedApp, node, rawConnection, rawRequest } from './adapters.ts'

describeServers('A server', ({ serve }) => {
  test('says clearly that its port is taken', async () => {
    const { port } = await serve(new App())
    await expect(serve(new App(), { port })).rejects.toThrow(`Port ${port} is in use`)
  })

  test.each([
    ['/x/../admin/a', 401],
    ['/x/%2e%2E/admin/a', 401],
    ['/x\\..\\admin\\a', 401],
    ['/%61dmin/a#x', 401],
    ['/admin/../open', 200],
    ['/../open', 200],
    ['/admin%2Fa', 404],
    ['//admin/a', 404],
    ['/ADMIN/a', 404],
  ])('takes the target %s as the URL standard does', async (target, status) => {
    const app = new App().get('/open', () => 'open')
    app.group(
      '/admin',
      (ctx) => ctx.end(401),
      (admin) => admin.get('/a', () => 'secret'),
    )
    expect((await rawRequest((await serve(app)).port, `GET ${target}`)).status).toBe(status)
  })

  test('refuses a Host header that would bend ctx.url', async () => {
    const { port } = await serve(new App().get('/', (ctx) => ctx.url))
    expect((await rawRequest(port, 'GET /', { host: 'example.com/admin?' })).status).toBe(400)
  })
})

describe('The Node server', () => {
  const { serve } = node

  test('takes a port as text, and refuses nonsense', async () => {
    const { url, port } = await serve(new App(), { port: '0' })
    expect(url).toBe(`http://127.0.0.1:${port}`)
    await expect(new App().listen(Number.NaN)).rejects.toThrow(/'port'/)
    await expect(new App().listen({ prot: 80 })).rejects.toThrow(/no option 'prot'/)
  })

  test('takes an absolute target, and OPTIONS *', async () => {
    const { port } = await serve(new App().get('/a', (ctx) => ctx.getQuery('q')))
    expect((await rawRequest(port, 'GET http://example.com/a?q=1')).body).toBe('1')
    expect([(await rawRequest(port, 'OPTIONS *')).status, (await rawRequest(port, 'GET *')).status]).toEqual([
      204, 400,
    ])
  })

  test("keeps idle connections for longer than a load balancer's minute", async () => {
    expect((await (await serve(new App()))('/')).headers.get('keep-alive')).toBe('timeout=75')
  })

  test.each([
    ['headers', 'GET / HTTP/1.1\r\nx: ', { headersMs: 100 }],
    ['body', 'POST / HTTP/1.1\r\nhost: a\r\ncontent-length: 99999\r\n\r\n', { requestMs: 100 }],
  ])('cuts off a client that sends its %s a byte at a time', async (_part, start, timeouts) => {
    const { app, records } = loggedApp()
    const { socket, closed } = await rawConnection(
      (
        await serve(
          app.post('/', (ctx) => ctx.getText()),
          { timeouts },
        )
      ).port,
    )
    socket.write(start)
    const drip = setInterval(() => socket.write('a'), 20)
    await closed.finally(() => clearInterval(drip))
    await app.close()
    expect(records).toEqual([])
  })

  test('cuts off a client that stops reading, but not a source that is silent', async () => {
    const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) })
    const silent = new Readable({ read() {} })
    const app = new App().get('/endless', () => endless).get('/silent', () => silent)
    const client = await serve(app, { timeouts: { sendMs: 50 } })
    const quiet = await client('/silent')
    const { socket } = await rawConnection(client.port)
    socket.pause().write('GET /endless HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => endless.destroyed)
    silent.push('at last')
    silent.push(null)
    expect(await quiet.text()).toBe('at last')
  })

  test('stands back when a handler writes to res', async () => {
    const { app, records } = loggedApp()
    app.get('/end', (ctx) => ctx.node.res.writeHead(202).end('own'))
    app.get('/pipe', (ctx) => void Readable.from(['piped']).pipe(ctx.node.res))
    app.get(
      '/guard',
      (ctx) => ctx.node.res.writeHead(401).end(),
      () => 'secret',
    )
    const client = await serve(app)
    expect([await (await client('/end')).text(), await (await client('/pipe')).text()]).toEqual([
      'own',
      'piped',
    ])
    expect([(await client('/guard')).status, records]).toEqual([401, []])
  })

  test('cuts a reply that a handler began on res and then failed', async () => {
    const { app, records } = loggedApp()
    app.get('/', (ctx) => {
      ctx.node.res.write('half')
      throw new Error('Broken')
    })
    await expect((await serve(app))('/').then((reply) => reply.text())).rejects.toThrow()
    expect(records).toMatchObject([{ level: 'error' }])
  })
})

describe('app.handler', () => {
  test('hands unmatched requests to next, with shutdown off', async () => {
    const first = new App({ shutdown: false, base: '/a' }).use((ctx) => ctx.setCookie('first', '1'))
    first.get('/own', () => 'first')
    const second = new App().any('*', async (ctx) =>
      ctx.setCookie('second', '2').sendData(`second ${await ctx.getText()}`),
    )
    const client = supertest((req, res) => first.handler(req, res, () => second.handler(req, res)))
    await client.get('/a/own').expect('first')
    await client.put('/a/own').expect(405)
    const inside = await client.post('/a/other').send('body').expect('second body')
    expect(inside.headers['set-cookie']).toHaveLength(2)
    expect((await client.get('/outside').expect(200)).headers['set-cookie']).toHaveLength(1)
  })

  test('keeps its 404 by default, though there is a next', async () => {
    const app = new App()
    await supertest((req, res) => app.handler(req, res, () => res.end()))
      .get('/')
      .expect(404)
  })

  test('says so when another parser has taken the body', async () => {
    const { app, records } = loggedApp()
    app.post('/', (ctx) => ctx.getBody())
    await supertest((req, res) => req.resume().on('end', () => app.handler(req, res)))
      .post('/')
      .send({ a: 1 })
      .expect(500)
    expect(JSON.stringify(records)).toContain('The body is gone')
  })
})
