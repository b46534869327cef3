import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import { expect, test, vi } from 'vitest'
import { App, compose, HttpError } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

describeAdapters('Middleware', ({ serve }) => {
  async function through(...middleware) {
    const { app, records } = loggedApp()
    const handler = vi.fn(() => 'secret')
    const reply = await (await serve(app.get('/', ...middleware, handler)))('/')
    const log = JSON.stringify(records, (_key, value) => (value instanceof Error ? value.message : value))
    return { reply, status: reply.status, text: await reply.text(), ran: handler.mock.calls.length, log }
  }

  test('runs in order, around the handler', async () => {
    const order = []
    const around = (name) => async (_ctx, next) => {
      order.push(`${name} in`)
      await next()
      order.push(`${name} out`)
    }
    const plain = () => void order.push('plain')
    const slow = () => sleep(2).then(() => void order.push('slow'))
    expect((await through(around('a'), slow, plain, around('b'))).text).toBe('secret')
    expect(order).toEqual(['a in', 'slow', 'plain', 'b in', 'b out', 'a out'])
  })

  test.each([
    ['a sending method', (ctx) => void ctx.sendJson({}, 401)],
    ['a Response', () => new Response(null, { status: 401 })],
    ['a status', (ctx) => void ctx.status(401)],
    ['a status put in the reply', (ctx) => void Object.assign(ctx.reply, { status: 401 })],
    [
      'an assigned reply',
      (ctx) => void Object.assign(ctx, { reply: { status: 401, headers: {}, body: null } }),
    ],
    ['a throw', (ctx) => ctx.abort(401)],
    ['a late answer', (ctx) => sleep(2).then(() => ctx.end(401))],
    ['an answer and then next()', (ctx, next) => Promise.resolve(ctx.end(401)).then(next)],
    ['a status and then next()', (ctx, next) => ctx.status(401) && next()],
  ])('stops the chain by %s', async (_name, guard) => {
    expect(await through(guard)).toMatchObject({ status: 401, ran: 0 })
  })

  test('goes on after a status below 300, and after returning ctx', async () => {
    expect(await through((ctx) => ctx.status(201))).toMatchObject({ status: 201, text: 'secret' })
  })

  const wrapped =
    (inner) =>
    (...given) =>
      inner(...given)
  test.each([
    ['returns false', () => false, 'returned a value of type boolean'],
    ['returns a record', async () => ({ id: 1 }), 'returned a value of type object'],
    ['returns null', () => null, 'returned null'],
    ['forgets next()', (_ctx, _next) => {}, 'neither called it nor answered'],
    ['calls next() from a timer', (_ctx, next) => void setTimeout(next), 'neither called it nor answered'],
    ['passes next() an error', (_ctx, next) => void next(new Error('No')), 'gave next() an argument'],
    ['hides next in a wrapper', wrapped((_ctx, next) => next()), 'does not declare next'],
  ])('fails closed when it %s', async (_name, guard, reason) => {
    const outcome = await through(guard)
    expect(outcome).toMatchObject({ status: 500, ran: 0 })
    expect(outcome.log).toContain(reason)
  })

  test('cannot run the handler twice', async () => {
    const outcome = await through(async (_ctx, next) => {
      await next()
      await next().catch(() => {})
    })
    expect(outcome).toMatchObject({ status: 500, ran: 1 })
    expect(outcome.log).toContain('twice')
  })

  test('waits for a next() that was not awaited, and for its error', async () => {
    const careless = (_ctx, next) => void next()
    expect(await through(careless, () => sleep(5))).toMatchObject({ status: 200, text: 'secret' })
    expect((await through(careless, (ctx) => sleep(5).then(() => ctx.abort(409)))).status).toBe(409)
    expect((await through(careless, (ctx) => ctx.abort(409))).status).toBe(409)
  })

  test('can read and replace the reply after next()', async () => {
    const outcome = await through(async (ctx, next) => {
      await next()
      ctx.sendJson({ was: ctx.reply.body })
    })
    expect(outcome.text).toBe('{"was":"secret"}')
    expect(outcome.reply.headers.get('content-type')).toContain('application/json')
  })

  test('withholds the body by setting an error status after next()', async () => {
    const outcome = await through((ctx, next) => next().then(() => ctx.status(403)))
    expect(outcome).toMatchObject({ status: 403, text: '' })
  })

  test('catches what is thrown further in; the error stands unless it answers', async () => {
    const refuse = (ctx) => ctx.abort(409)
    const answers = (ctx, next) => next().catch((error) => ctx.sendJson({ caught: error.status }))
    expect(await through(answers, refuse)).toMatchObject({ status: 200, text: '{"caught":409}' })
    expect((await through((_ctx, next) => next().catch(() => {}), refuse)).status).toBe(409)
  })

  test('sees the default 404 and 405 as rejections', async () => {
    const app = new App().use((ctx, next) => next().catch((error) => ctx.sendJson(error.status)))
    const client = await serve(app.post('/a', () => {}))
    expect([await (await client('/a')).json(), await (await client('/b')).json()]).toEqual([405, 404])
  })

  test('finds a view resolved when next() returns', async () => {
    const app = new App({ render: () => sleep(2, 'page') })
    app.use((ctx, next) => next().then(() => ctx.setHeader('x-body', ctx.reply.body)))
    const reply = await (await serve(app.get('/', (ctx) => void ctx.render('a'))))('/')
    expect(reply.headers.get('x-body')).toBe('page')
  })

  test('keeps its rules when composed', async () => {
    const mark = (ctx) => ctx.appendHeader('x-ran', '1')
    const passed = await through(compose(mark, compose(mark)))
    expect([passed.text, passed.reply.headers.get('x-ran'), passed.log]).toEqual(['secret', '1, 1', '[]'])
    expect(await through(compose((ctx) => ctx.status(401), mark))).toMatchObject({ status: 401, ran: 0 })
    expect(await through(compose(() => true))).toMatchObject({ status: 500, ran: 0 })
    const rescue = (ctx, next) => next().catch(() => ctx.end(202))
    expect((await through(compose(rescue), (ctx) => ctx.abort(409))).status).toBe(202)
  })

  test('can cancel a request: the error goes out, signal aborts, and the rest is ignored', async () => {
    const { app, records } = loggedApp()
    const later = vi.fn()
    let seen: HttpError | undefined
    const hang = (ctx) =>
      new Promise((resolve) => ctx.signal.addEventListener('abort', () => resolve(ctx.sendJson('late'))))
    app.use(async (ctx, next) => {
      setTimeout(() => ctx.cancel(new HttpError(408, 'Too slow')))
      seen = await next().catch((error) => error)
    })
    const reply = await (await serve(app.get('/', hang, later)))('/')
    expect(await reply.json()).toMatchObject({ status: 408, detail: 'Too slow' })
    expect((await until(() => seen)).status).toBe(408)
    expect([later.mock.calls, records]).toEqual([[], []])
  })

  test('runs onReply hooks in order and awaited, for errors too', async () => {
    const app = new App().use((ctx) => {
      ctx.onReply(() => sleep(2).then(() => ctx.setHeader('x-seen', ctx.reply.status)))
      ctx.onReply(() => ctx.appendHeader('x-seen', 'second'))
    })
    const client = await serve(app.get('/', () => 'ok'))
    expect((await client('/')).headers.get('x-seen')).toBe('200, second')
    expect((await client('/none')).headers.get('x-seen')).toBe('404, second')
  })

  test('answers the failure of an onReply hook', async () => {
    const outcome = await through((ctx) => ctx.onReply(() => Promise.reject(new Error('Store down'))))
    expect([outcome.status, outcome.text.includes('secret')]).toEqual([500, false])
    expect(outcome.log).toContain('Store down')
  })

  test('runs onDone and after hooks once the reply has gone, and logs their errors', async () => {
    const { app, records } = loggedApp()
    const order = []
    let release: () => void
    const gate = new Promise((resolve) => {
      release = resolve
    })
    app.get('/early', () => 'ok')
    app.after(() => gate.then(() => Promise.reject(new Error('Mail down'))))
    app.get('/', { after: (ctx) => order.push(ctx.reply.status) }, (ctx) =>
      ctx.onDone(() => order.push('done')),
    )
    const client = await serve(app)
    await client('/early')
    expect((await client('/')).status).toBe(204)
    release()
    await until(() => order.length === 2)
    expect(order).toEqual(['done', 204])
    expect(records).toMatchObject([{ level: 'error' }])
  })
})

test('A middleware with an onStart method can refuse an App', async () => {
  const picky = Object.assign(() => {}, { onStart: (app) => app.getConfig('secret').length })
  await expect(new App().get('/', compose(picky), () => {}).ready()).rejects.toThrow(TypeError)
  await new App({ secret: 's' }).get('/', picky, () => {}).ready()
})
