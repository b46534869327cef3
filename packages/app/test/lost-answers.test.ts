import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { App, compose, HttpError } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const forgetsReturn = (ctx) => {
  ctx.end(401)
  throw new TypeError('No user')
}

describeAdapters('an answer is not lost', ({ serve }) => {
  test.for([
    ['a handler', [forgetsReturn]],
    ['an async handler', [async (ctx) => forgetsReturn(ctx)]],
    ['a middleware', [forgetsReturn, () => 'secret']],
    ['an async middleware', [async (ctx) => forgetsReturn(ctx), () => 'secret']],
    ['a middleware with next', [async (ctx, _next) => forgetsReturn(ctx), () => 'secret']],
    ['a composed middleware', [compose(forgetsReturn), () => 'secret']],
  ])('when %s throws after its refusal', async ([, functions]) => {
    const { app, records } = loggedApp()
    app.onError(() => 'from onError')
    app.use(async (ctx, next) => {
      await next()
      ctx.setHeader('x-seen', ctx.reply.status)
    })
    const reply = await (await serve(app.get('/', ...functions)))('/')
    expect([reply.status, reply.headers.get('x-seen'), await reply.text()]).toEqual([401, '401', ''])
    expect(records).toMatchObject([{ level: 'error', error: { message: 'No user' } }])
  })

  test('when a refusal is still being rendered, or the error is meant for the client', async () => {
    const { app, records } = loggedApp({ render: () => sleep(5, 'Keep out') })
    app.get('/', (ctx) => {
      ctx.status(403).render('denied')
      ctx.abort(404)
    })
    const reply = await (await serve(app))('/')
    expect([reply.status, await reply.text()]).toEqual([403, 'Keep out'])
    expect(records).toMatchObject([{ level: 'warn', error: { status: 404 } }])
  })

  test('but an error still replaces a success, and a middleware may replace a refusal after next()', async () => {
    const { app } = loggedApp()
    app.get('/saved', (ctx) => {
      ctx.redirect('/done')
      throw new Error('Not saved')
    })
    const hide = async (_ctx, next) => {
      await next()
      throw new HttpError(404)
    }
    app.get('/hidden', hide, (ctx) => ctx.end(403))
    const client = await serve(app)
    expect([(await client('/saved')).status, (await client('/hidden')).status]).toEqual([500, 404])
  })

  test('when the default error reply fails every time', async () => {
    const { app, records } = loggedApp()
    app.get('/', (ctx) => {
      ctx.accepts = () => {
        throw new Error('Cannot find module')
      }
      throw new Error('First')
    })
    const reply = await (await serve(app))('/', { headers: { accept: 'text/html' } })
    expect(await reply.json()).toEqual({
      status: 500,
      title: 'Internal Server Error',
      requestId: records[0].requestId,
    })
    expect(records).toMatchObject([
      { error: { message: 'Cannot find module' }, whileHandling: { message: 'First' } },
    ])
  })

  test('when the app closes half way through a Response of events', async () => {
    const { app } = loggedApp()
    const { readable: body, writable } = new TransformStream()
    const source = writable.getWriter()
    source.write(Buffer.from('data: 1\n\n'))
    app.get('/', () => new Response(body, { headers: { 'content-type': 'text/event-stream' } }))
    const reply = await (await serve(app))('/')
    const closed = app.close()
    await sleep(20)
    source.write(Buffer.from('data: 2\n\n'))
    source.close()
    expect(await reply.text()).toBe('data: 1\n\ndata: 2\n\n')
    await closed
  })

  test('beforeClose hooks run while the app still serves, and one that fails is logged', async () => {
    const { app, records } = loggedApp()
    const noticed = new AbortController()
    app.beforeClose(() => once(noticed.signal, 'abort'))
    app.beforeClose(() => Promise.reject(new Error('Not told')))
    const client = await serve(app.get('/', () => 'up'))
    const closed = app.close()
    expect([await (await client('/')).text(), app.closing.aborted]).toEqual(['up', false])
    noticed.abort()
    await closed
    expect(app.closing.aborted).toBe(true)
    expect(records).toMatchObject([{ message: 'A beforeClose hook failed' }])
  })
})

test.concurrent.for([
  ['request', (app) => app.request('/')],
  ['fetch', (app) => app.fetch(new Request('http://localhost/'))],
  ['ready', (app) => app.ready()],
  ['listen', (app) => app.listen({ port: 0, host: '127.0.0.1', signals: false })],
])('an onStart hook that awaits %s fails, and says why', async ([, call], { expect }) => {
  const app = new App()
  app.onStart(async () => {
    await sleep(1)
    await call(app)
  })
  await expect(app.ready()).rejects.toThrow('cannot be awaited in an onStart hook')
})

test('a request that a slow hook does not wait for, or that comes from outside it, is answered', async () => {
  const warm = vi.fn()
  const app = new App().get('/warm', warm).get('/', () => 'up')
  app.onStart(async () => {
    void app.request('/warm')
    await sleep(600)
  })
  const started = app.ready()
  await sleep(1)
  expect(await (await app.request('/')).text()).toBe('up')
  await started
  expect(warm).toHaveBeenCalledOnce()
})
