import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { scratchFolder, until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { App, HttpError, html } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const JSON_TYPE = 'application/json; charset=utf-8'
const BYTES = 'application/octet-stream'

describeAdapters('A handler', ({ serve }) => {
  test.each([
    ['a string', () => '<b>é</b>', 'text/plain; charset=utf-8', '<b>é</b>'],
    ['an empty string', () => '', 'text/plain; charset=utf-8', ''],
    ['an object', () => ({ a: 'é' }), JSON_TYPE, '{"a":"é"}'],
    ['a list', () => [1], JSON_TYPE, '[1]'],
    ['null', () => null, JSON_TYPE, 'null'],
    ['false', () => false, JSON_TYPE, 'false'],
    ['zero', () => 0, JSON_TYPE, '0'],
    ['a Date', () => new Date(0), JSON_TYPE, '"1970-01-01T00:00:00.000Z"'],
    ['a promise', async () => sleep(1, { late: true }), JSON_TYPE, '{"late":true}'],
    ['a template', () => html`<p>${'<i>'}</p>`, 'text/html; charset=utf-8', '<p>&lt;i&gt;</p>'],
    ['a Buffer', () => Buffer.from('ab'), BYTES, 'ab'],
    ['an ArrayBuffer', () => new TextEncoder().encode('ab').buffer, BYTES, 'ab'],
  ])('can return %s', async (_name, handler, type, text) => {
    const reply = await (await serve(new App().get('/', handler)))('/')
    expect(reply.status).toBe(200)
    expect(reply.headers.get('content-type')).toBe(type)
    expect(reply.headers.get('content-length')).toBe(String(Buffer.byteLength(text)))
    expect(await reply.text()).toBe(text)
  })

  test.each([
    ['a Readable', () => Readable.from(['a', Buffer.from('b')])],
    ['a Web stream', () => new Blob(['ab']).stream()],
    ['a file stream', () => createReadStream(join(scratchFolder({ f: 'ab' }), 'f'))],
  ])('can return %s', async (_name, make) => {
    const stream = make()
    const reply = await (await serve(new App().get('/', () => stream)))('/')
    expect([reply.headers.get('content-type'), await reply.text()]).toEqual([BYTES, 'ab'])
  })

  test('gives 204 with no answer, or the status that was set', async () => {
    const app = new App()
      .get('/nothing', () => {})
      .get('/ctx', (ctx) => ctx.setHeader('x-a', '1'))
      .get('/end', (ctx) => ctx.end())
      .get('/set', (ctx) => ctx.status(202))
      .get('/ok', (ctx) => ctx.status(200).end())
    const client = await serve(app)
    const replies = await Promise.all(['/nothing', '/ctx', '/end', '/set', '/ok'].map((path) => client(path)))
    expect(replies.map(({ status }) => status)).toEqual([204, 204, 200, 202, 200])
    expect(replies.map(({ headers }) => headers.get('content-length'))).toEqual([null, null, '0', '0', '0'])
  })

  test("lays a Response over the context's headers and cookies", async () => {
    const app = new App().get('/', (ctx) => {
      ctx.setHeader('x-kept', 'ctx').setHeader('x-both', 'ctx').setCookie('a', '1')
      const headers = [
        ['x-both', 'response'],
        ['set-cookie', 'b=2'],
        ['set-cookie', 'c=3'],
      ]
      return new Response('made', { status: 201, headers })
    })
    const reply = await (await serve(app))('/')
    expect([reply.status, await reply.text()]).toEqual([201, 'made'])
    expect([reply.headers.get('x-kept'), reply.headers.get('x-both')]).toEqual(['ctx', 'response'])
    expect(reply.headers.getSetCookie().map((line) => line.split(';')[0])).toEqual(['a=1', 'b=2', 'c=3'])
  })

  test('throws by returning an Error', async () => {
    const reply = await (await serve(new App().get('/', () => new HttpError(409, 'Taken'))))('/')
    expect(await reply.json()).toEqual({ status: 409, title: 'Conflict', detail: 'Taken' })
  })

  test('keeps its first answer, and logs a later one', async () => {
    const { app, records } = loggedApp()
    app.get('/', (ctx) => {
      ctx.end(403)
      return 'secret'
    })
    const reply = await (await serve(app))('/')
    expect([reply.status, await reply.text()]).toEqual([403, ''])
    expect(records).toMatchObject([{ level: 'warn', message: expect.stringContaining('late answer') }])
  })

  test('cannot answer once the reply has gone', async () => {
    const { app, records } = loggedApp()
    app.get('/', (ctx) => void setTimeout(() => ctx.sendJson('late'), 5))
    expect((await (await serve(app))('/')).status).toBe(204)
    await until(() => records.length)
    expect(records[0].message).toContain('late answer')
  })

  test('loses its answer to an error that it throws afterwards', async () => {
    const { app, records } = loggedApp()
    app.get('/', async (ctx) => {
      ctx.sendJson({ saved: true })
      await sleep(1)
      throw new Error('The commit failed')
    })
    const reply = await (await serve(app))('/')
    expect(reply.status).toBe(500)
    expect(await reply.text()).not.toContain('saved')
    expect(records).toHaveLength(1)
  })

  test('sends what each sending method describes', async () => {
    const app = new App()
      .get('/json', (ctx) => ctx.sendJson({ a: 1 }, 201))
      .get('/name', (ctx) => ctx.sendData('package.json'))
      .get('/csv', (ctx) => ctx.sendData('a,b', 'csv'))
      .get('/png', (ctx) => ctx.sendData(Buffer.from('x'), 'image/png'))
      .get('/html', (ctx) => ctx.sendHtml('<p>'))
    const client = await serve(app)
    const described = async (path) => {
      const reply = await client(path)
      return [reply.status, reply.headers.get('content-type'), await reply.text()]
    }
    expect(await described('/json')).toEqual([201, JSON_TYPE, '{"a":1}'])
    expect(await described('/name')).toEqual([200, 'text/plain; charset=utf-8', 'package.json'])
    expect(await described('/csv')).toEqual([200, 'text/csv; charset=utf-8', 'a,b'])
    expect(await described('/png')).toEqual([200, 'image/png', 'x'])
    expect(await described('/html')).toEqual([200, 'text/html; charset=utf-8', '<p>'])
  })

  test.each([
    ['/a b/é?x=%20', undefined, 302, '/a%20b/%C3%A9?x=%20'],
    ['https://example.com/', true, 301, 'https://example.com/'],
    ['../up\r\nx: 1', 303, 303, '../up%0D%0Ax:%201'],
  ])('redirects to %j', async (url, how, status, location) => {
    const reply = await (await serve(new App().get('/', (ctx) => ctx.redirect(url, how))))('/')
    expect([reply.status, reply.headers.get('location')]).toEqual([status, location])
  })

  test('sets, appends and removes headers', async () => {
    const app = new App().get('/', (ctx) => {
      ctx.setHeader('X-A', 1).appendHeader('x-a', '2').setHeader('x-b', '1').removeHeader('X-B')
      return ctx.appendHeader('vary', 'Origin').appendHeader('Vary', 'origin, Accept').reply.headers
    })
    const reply = await (await serve(app))('/')
    expect(await reply.json()).toEqual({ 'x-a': ['1', '2'], vary: 'Origin, Accept' })
    expect([reply.headers.get('x-a'), reply.headers.get('x-b')]).toEqual(['1, 2', null])
  })

  test.each([
    ['setHeader', (ctx) => ctx.setHeader('x-a', 'a\r\nx-evil: 1')],
    ['the reply itself', (ctx) => Object.assign(ctx.reply.headers, { 'x-a': 'a\r\nx-evil: 1' })],
    ['an HttpError', () => new HttpError(400, 'No', { headers: { 'x-a': 'a\r\nx-evil: 1' } })],
    ['a type', (ctx) => ctx.sendData('a', 'text/plain\r\nx-evil: 1')],
  ])('cannot start a header line through %s', async (_name, handler) => {
    const { app } = loggedApp()
    const reply = await (await serve(app.get('/', handler)))('/')
    expect([reply.headers.get('x-evil'), reply.headers.get('x-a')]).toEqual([null, null])
    expect(reply.statusText).not.toBe(reply.status === 500 ? 'OK' : 'Internal Server Error')
  })

  test('sends a length and an encoding that fit the bytes, whatever was set', async () => {
    const app = new App().get('/', (ctx) => {
      ctx
        .setHeader('content-length', 1)
        .setHeader('content-encoding', 'gzip')
        .setHeader('transfer-encoding', 'chunked')
      return 'héllo'
    })
    const reply = await (await serve(app))('/')
    expect([reply.headers.get('content-length'), reply.headers.get('content-encoding')]).toEqual(['6', null])
    expect(await reply.text()).toBe('héllo')
  })

  test.each([204, 205, 304])('sends no body with a %i', async (status) => {
    const reply = await (await serve(new App().get('/', (ctx) => ctx.sendJson({ a: 1 }, status))))('/')
    expect([reply.status, await reply.text()]).toEqual([status, ''])
  })

  test("answers HEAD with GET's headers, and does not read a stream", async () => {
    let reads = 0
    const stream = new Readable({ read: () => reads++ })
    const client = await serve(new App().get('/', () => 'héllo').get('/stream', () => stream))
    const reply = await client('/', { method: 'HEAD' })
    expect([reply.headers.get('content-length'), await reply.text()]).toEqual(['6', ''])
    expect((await client('/stream', { method: 'HEAD' })).status).toBe(200)
    await until(() => stream.destroyed)
    expect(reads).toBe(0)
  })

  test('renders a view, awaited or not', async () => {
    const app = new App({ render: (view, data, ctx) => sleep(1, `${view} ${data.n} ${ctx.path}`) })
    app.get('/a', (ctx) => void ctx.render('page', { n: 1 }))
    app.get('/b', async (ctx) => await ctx.status(422).render('form', { n: 2 }))
    const client = await serve(app)
    const reply = await client('/a')
    expect([reply.headers.get('content-type'), await reply.text()]).toEqual([
      'text/html; charset=utf-8',
      'page 1 /a',
    ])
    expect((await client('/b')).status).toBe(422)
  })

  test('can answer otherwise when an awaited file is missing', async () => {
    const app = new App({ root: scratchFolder() })
    app.get('/caught', (ctx) => ctx.staticFile('none.txt').catch(() => ctx.sendData('instead')))
    app.get('/unawaited', (ctx) => void ctx.static_file('none.txt'))
    const client = await serve(app)
    expect(await (await client('/caught')).text()).toBe('instead')
    expect((await client('/unawaited')).status).toBe(404)
  })
})
