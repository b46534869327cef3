import { expect, test } from 'vitest'
import { App, HttpError, Router } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const throws = (value) => () => {
  throw value
}

describeAdapters('An error', ({ serve }) => {
  test('goes out as a problem document, with its headers and extensions', async () => {
    const { app, records } = loggedApp()
    const options = { headers: { 'Retry-After': '5' }, extensions: { left: 0 }, cause: new Error('hidden') }
    const reply = await (await serve(app.get('/', throws(new HttpError(429, 'Slow down', options)))))('/')
    expect([reply.headers.get('content-type'), reply.headers.get('retry-after')]).toEqual([
      'application/problem+json',
      '5',
    ])
    expect(await reply.json()).toEqual({
      status: 429,
      title: 'Too Many Requests',
      detail: 'Slow down',
      left: 0,
    })
    expect(records).toEqual([])
  })

  test('is a page, with its text escaped, where the client prefers HTML', async () => {
    const client = await serve(new App().get('/', (ctx) => ctx.abort(400, '<script>')))
    const page = await client('/', { headers: { accept: 'text/html,*/*;q=0.8' } })
    expect([page.headers.get('content-type'), page.headers.get('vary')]).toEqual([
      'text/html; charset=utf-8',
      'Accept',
    ])
    expect(await page.text()).toContain('<p>&lt;script&gt;</p>')
    const data = await client('/', { headers: { accept: 'application/json, text/html;q=0.5' } })
    expect((await data.json()).detail).toBe('<script>')
  })

  const circular = {}
  circular.self = circular
  test.each([
    ['an Error', throws(new Error('secret'))],
    ['a string', throws('secret')],
    ['undefined', throws(undefined)],
    ['null from a promise', () => Promise.reject(null)],
    ["another server's status", throws(Object.assign(new Error('secret'), { status: 401 }))],
    ['an object with no prototype', throws(Object.create(null))],
    ['a value that JSON cannot hold', () => circular],
    ['extensions that JSON cannot hold', throws(new HttpError(400, 'secret', { extensions: circular }))],
    ['an impossible status', (ctx) => ctx.status(99)],
    ['a body of the wrong kind', (ctx) => void Object.assign(ctx.reply, { body: { secret: 1 } })],
  ])('that is %s shows only the request id, and is logged once', async (_name, handler) => {
    const { app, records } = loggedApp()
    const problem = await (await (await serve(app.get('/', handler)))('/')).json()
    expect(problem).toEqual({ status: 500, title: 'Internal Server Error', requestId: expect.any(String) })
    expect(records).toMatchObject([{ level: 'error' }])
    expect(JSON.stringify(records)).toContain(problem.requestId)
  })

  test('is logged with its stack', async () => {
    const { app, records } = loggedApp()
    await (await serve(app.get('/', throws(new Error('Broken')))))('/')
    expect(JSON.stringify(records)).toContain('errors.test.ts')
  })

  test("that a library marks as the client's own keeps its status", async () => {
    const app = new App().get(
      '/',
      throws(Object.assign(new Error('No such note'), { status: 404, expose: true })),
    )
    expect(await (await (await serve(app))('/')).json()).toMatchObject({
      status: 404,
      detail: 'No such note',
    })
  })

  test('drops the headers of the answer that was meant, and keeps the rest', async () => {
    const { app } = loggedApp()
    const gone = {
      'content-disposition': 'attachment',
      etag: '"1"',
      'cache-control': 'max-age=9999',
      location: '/a',
    }
    const kept = { 'access-control-allow-origin': '*', 'x-frame-options': 'DENY' }
    app.get('/', (ctx) => {
      for (const [name, value] of Object.entries({ ...gone, ...kept })) ctx.setHeader(name, value)
      throw new Error('Broken')
    })
    const { headers } = await (await serve(app))('/')
    expect(Object.keys(gone).filter((name) => headers.has(name))).toEqual([])
    expect(Object.fromEntries(headers)).toMatchObject(kept)
  })

  test('goes outward through onError until one answers', async () => {
    const { app, records } = loggedApp()
    const seen = []
    const router = new Router().onError((error) => {
      if (error.message === 'translate') throw new HttpError(409)
    })
    router.group('', (inner) =>
      inner
        .onError(async (error) => void seen.push(error.message))
        .get('/:what', (ctx) => new Error(ctx.params.what)),
    )
    const client = await serve(
      app.mount(router).onError((error, ctx) => ({ outer: error.message, path: ctx.path })),
    )
    const translated = await client('/translate')
    expect([translated.status, await translated.json(), records]).toEqual([
      409,
      { outer: 'Conflict', path: '/translate' },
      [],
    ])
    expect((await client('/other')).status).toBe(500)
    expect([seen, records.length]).toEqual([['translate', 'other'], 1])
  })

  test('is not lost when onError itself breaks', async () => {
    const { app, records } = loggedApp()
    app.onError(throws(new Error('Second'))).get('/', throws(new Error('First')))
    expect((await (await serve(app))('/')).status).toBe(500)
    expect(records).toHaveLength(1)
    expect(JSON.stringify(records)).toMatch(/Second.*First/)
  })

  test('of 404, 405 and 413 passes through the onError of the scope that holds the path', async () => {
    const api = new Router().onError((error) => ({ code: error.status }))
    api.post('/a', { limits: { body: 1 } }, (ctx) => ctx.getText())
    const client = await serve(new App().onError(() => 'outer').mount('/api', api))
    const replies = [
      await client('/api/b'),
      await client('/api/a'),
      await client('/api/a', { method: 'POST', body: 'ab' }),
    ]
    expect(replies.map(({ status }) => status)).toEqual([404, 405, 413])
    expect(await Promise.all(replies.map((reply) => reply.json()))).toEqual([
      { code: 404 },
      { code: 405 },
      { code: 413 },
    ])
    expect(replies[1].headers.get('allow')).toBe('OPTIONS, POST')
    expect(await (await client('/b')).text()).toBe('outer')
  })
})
