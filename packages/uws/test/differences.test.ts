import { EventEmitter, on } from 'node:events'
import { App } from '@turnout/app'
import { until } from '@turnout/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeUws, loggedApp, rawConnection, rawRequest } from '../../app/test/adapters.ts'
import { requireKey, site } from '../../app/test/static-site.ts'

const post = (...lines) => ['POST / HTTP/1.1', 'host: a', ...lines, '', ''].join('\r\n')
const limited = () => new App({ limits: { body: 100 } }).post('/', (ctx) => ctx.getText())

describeUws('In place of a shared test', ({ serve }) => {
  test('a client that goes on sending is cut off after its 413', async () => {
    const { socket, received, closed } = await rawConnection((await serve(limited())).port)
    socket.write(post('content-length: 999999999'))
    const timer = setInterval(() => socket.write('more'), 50)
    await closed.finally(() => clearInterval(timer))
    expect(received()).toMatch(/^HTTP\/1.1 413.*limits\.body\)"}/s)
  })

  test('Expect: 100-continue is always granted, and the 413 follows', async () => {
    const { socket, received } = await rawConnection((await serve(limited())).port)
    socket.write(post('expect: 100-continue', 'content-length: 101'))
    await until(received)
    socket.write('x'.repeat(101))
    await until(() => received().endsWith('}'))
    expect(received().match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(['100', '413'])
  })

  test('headers are read in any case, and an underscore finds a dash', async () => {
    const names = ['MY-TOKEN', 'my_token', 'constructor', 'a b']
    const client = await serve(new App().get('/', (ctx) => names.map((name) => ctx.getHeader(name, 'none'))))
    expect(await (await client('/', { headers: { 'My-Token': 'a' } })).json()).toEqual([
      'a',
      'a',
      'none',
      'none',
    ])
  })

  test('closing finishes busy connections with Connection: close, and then ends the idle ones', async () => {
    const { app, records } = loggedApp()
    const waiting = []
    const client = await serve(app.get('/slow', () => new Promise((resolve) => waiting.push(resolve))))
    const [busy, idle] = [await rawConnection(client.port), await rawConnection(client.port)]
    busy.socket.write('GET /slow HTTP/1.1\r\nhost: a\r\n\r\n')
    idle.socket.write('GET /none HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => waiting.length && idle.received())
    const closed = app.close({ timeoutMs: 8000 })
    await expect(client('/slow')).rejects.toThrow()
    waiting[0]('finished')
    await Promise.all([closed, busy.closed, idle.closed])
    expect(busy.received()).toMatch(/^connection: close\r\n[\s\S]*finished$/im)
    expect(records).toEqual([])
  })

  test('a route with a custom method is named in a warning, and its other methods work', async () => {
    const { app, records } = loggedApp()
    const client = await serve(app.route('put|purge', '/cache', (ctx) => ctx.method))
    expect(await (await client('/cache', { method: 'PUT' })).text()).toBe('PUT')
    await expect(client('/cache', { method: 'PURGE' })).rejects.toThrow()
    expect(records).toMatchObject([{ level: 'warn', message: expect.stringContaining('PURGE /cache') }])
  })

  test('no spelling of a path gets past a guard or out of the directory', async () => {
    const { app } = site({ 'plan.txt': 'outside plan' })
    const { port } = await serve(
      app.serveStatic('/', 'public', { spa: false }).group('/admin', requireKey, () => {}),
    )
    const name = fc.constantFrom(
      'admin',
      'admin',
      '%61dmin',
      'ADMIN',
      '',
      '.',
      '..',
      '%2E%2e',
      '%c0%ae',
      '\xc0\xae',
    )
    const separator = fc.constantFrom('/', '/', '/', '//', '\\', '%2F', '%5C', '#/', '?/')
    const statuses = new Set()
    const paths = fc.array(fc.tuple(name, separator), { minLength: 1, maxLength: 3 })
    const property = fc.asyncProperty(paths, async (parts) => {
      const { status, body } = await rawRequest(port, `GET /${parts.flat().join('')}plan.txt`)
      expect(body).not.toMatch(/^(admin\/|outside )plan/)
      statuses.add(status)
    })
    await fc.assert(property, { seed: 1, numRuns: 500 })
    expect([...statuses].sort()).toEqual([200, 400, 401, 404])
  })

  test.each(['the client leaves', 'the app closes'])(
    'a silent event stream opens with a comment, and its source ends when %s',
    async (ending) => {
      const { app, records } = loggedApp()
      const emitter = new EventEmitter()
      app.get('/', (ctx) => {
        async function* events() {
          for await (const [data] of on(emitter, 'event', { signal: ctx.signal })) yield { data }
        }
        ctx.sendEvents(events())
      })
      const events = (await (await serve(app))('/')).body.pipeThrough(new TextDecoderStream()).getReader()
      expect((await events.read()).value).toBe(':\n\n')
      await until(() => emitter.emit('event', 'hello'))
      expect((await events.read()).value).toBe('data: hello\n\n')
      if (ending === 'the client leaves') await events.cancel()
      else await app.close()
      await until(() => emitter.listenerCount('event') === 0)
      expect([(await events.read()).done, records]).toEqual([true, []])
    },
  )
})
