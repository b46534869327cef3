import { once } from 'node:events'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { contextStorage, cors, currentContext, onMethods, timeout } from '../src/index.ts'
import { describeBoth, gate, setUp } from './serve.ts'

describeBoth('timeout', (start) => {
  test('answers 503, aborts the signal, and ignores the late answer', async () => {
    const { app, send } = start()
    let reason: unknown
    app.use(cors({ origin: '*' }), timeout(10))
    app.get('/', async (ctx) => {
      await once(ctx.signal, 'abort')
      reason = ctx.signal.reason
      return 'late'
    })
    const reply = await send('/')
    expect([reply.status, reply.headers.get('access-control-allow-origin')]).toEqual([503, '*'])
    expect((await reply.json()).status).toBe(503)
    expect(await until(() => reason)).toMatchObject({ status: 503 })
  })

  test('answers for a handler that never returns', async () => {
    const { app, send } = start()
    app.get('/', timeout(10), () => new Promise(() => {}))
    expect((await send('/')).status).toBe(503)
  })

  test('does not cut a stream that has begun', async () => {
    const { app, send } = start()
    const source = new PassThrough()
    let signal: AbortSignal
    app.get('/', timeout(10), (ctx) => {
      signal = ctx.signal
      source.write('a')
      return source
    })
    const reply = await send('/')
    await sleep(30)
    source.end('b')
    expect([await reply.text(), signal.aborted]).toEqual(['ab', false])
  })
})

test('timeout does not cut a reply that the handler writes to res', async () => {
  const { app, send } = setUp()
  app.get('/', timeout(10), async (ctx) => {
    ctx.node.res.write('a')
    await sleep(30)
    ctx.node.res.end(String(ctx.signal.aborted))
  })
  expect(await (await send('/')).text()).toBe('afalse')
})

describeBoth('onMethods', (start) => {
  test('runs its middleware in order, for its methods only, and for HEAD with GET', async () => {
    const { app, send } = start()
    const steps = []
    const around = async (_ctx, next) => {
      steps.push('in')
      await next()
      steps.push('out')
    }
    app.use(
      onMethods(
        'get|Post',
        () => void steps.push('first'),
        around,
        async () => void steps.push('last'),
      ),
    )
    app.any('/', () => steps.push('handler'))
    for (const method of ['GET', 'HEAD', 'POST', 'PUT']) {
      expect((await send('/', { method })).status).toBe(200)
      expect(steps.splice(0)).toEqual(
        method === 'PUT' ? ['handler'] : ['first', 'in', 'last', 'handler', 'out'],
      )
    }
  })

  test.each([
    ['ends with 200', (ctx) => ctx.end(200), 200],
    ['sets a status', (ctx) => void ctx.status(401), 401],
    ['returns a Response', async () => new Response('no', { status: 402 }), 402],
    ['throws', (ctx) => ctx.abort(403), 403],
    ['returns false', () => false, 500],
    ['forgets next', (_ctx, _next) => {}, 500],
  ])('stops, as the core does, at a middleware that %s', async (_, stopper, status) => {
    const { app, send } = start()
    let runs = 0
    app.use(onMethods(['DELETE'], stopper, () => void runs++)).delete('/', () => ++runs)
    expect([(await send('/', { method: 'DELETE' })).status, runs]).toEqual([status, 0])
  })

  test('goes by the overridden method', async () => {
    const { app, send } = start({ methodOverride: true })
    app.use(onMethods('DELETE', (ctx) => ctx.end(403))).any('/', () => 'done')
    expect((await send('/?_method=DELETE', { method: 'POST' })).status).toBe(403)
  })
})

describeBoth('contextStorage', (start) => {
  test('gives overlapping requests each their own context, and others none', async () => {
    const { app, send } = start()
    const bothIn = gate()
    let arrivals = 0
    app.get('/outside', () => String(currentContext()))
    app.use(contextStorage())
    app.post('/:name', async (ctx) => {
      await ctx.getBody()
      if (++arrivals === 2) bothIn.open()
      await bothIn.opened
      return new Promise((resolve) => setTimeout(() => resolve(currentContext().params.name)))
    })
    const names = await Promise.all(
      ['a', 'b'].map(async (name) => (await send(`/${name}`, { method: 'POST', body: 'x' })).text()),
    )
    expect(names).toEqual(['a', 'b'])
    expect([await (await send('/outside')).text(), currentContext()]).toEqual(['undefined', undefined])
  })
})
