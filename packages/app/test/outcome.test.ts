import { tracingChannel } from 'node:diagnostics_channel'
import { expect, onTestFinished, test, vi } from 'vitest'
import { describeAdapters, loggedApp } from './adapters.ts'

describeAdapters('watching a request', ({ serve }) => {
  test('hooks and the tracing channel see how it ended', async () => {
    const [byHook, byChannel] = [{}, {}]
    const channel = tracingChannel('turnout.request')
    const subscriber = { asyncEnd: ({ ctx, result }) => Object.assign(byChannel, { [ctx.path]: result }) }
    channel.subscribe(subscriber)
    onTestFinished(() => void channel.unsubscribe(subscriber))
    const { app } = loggedApp()
    const failure = new Error('Broken')
    const waiting = vi.fn(
      (ctx) => new Promise((resolve) => ctx.signal.addEventListener('abort', () => resolve())),
    )
    app.after((ctx) => Object.assign(byHook, { [ctx.path]: ctx.outcome }))
    app
      .get('/ok', (ctx) => ({ outcome: ctx.outcome ?? 'none yet' }))
      .get('/fails', () => failure)
      .get('/left', waiting)
    const client = await serve(app)

    expect(await (await client('/ok')).json()).toEqual({ outcome: 'none yet' })
    for (const path of ['/fails', '/missing']) await (await client(path)).text()
    const leaving = new AbortController()
    client('/left', { signal: leaving.signal }).catch(() => {})
    await vi.waitFor(() => expect(waiting).toHaveBeenCalled())
    leaving.abort()

    const expected = {
      '/ok': { status: 200, error: undefined, aborted: false },
      '/fails': { status: 500, error: failure, aborted: false },
      '/missing': { status: 404, error: undefined, aborted: false },
      '/left': { status: undefined, error: undefined, aborted: true },
    }
    await vi.waitFor(() => expect([byHook, byChannel]).toEqual([expected, expected]))
  })

  test('a handler that throws because the client left has no error', async () => {
    const outcomes = []
    const waiting = vi.fn(
      (ctx) =>
        new Promise((_, reject) => ctx.signal.addEventListener('abort', () => reject(ctx.signal.reason))),
    )
    const { app } = loggedApp()
    // The hook is added by the error handler, so the outcome is taken after the error was met.
    app.onError((_, ctx) => ctx.onDone(() => outcomes.push(ctx.outcome))).get('/', waiting)
    const client = await serve(app)
    const leaving = new AbortController()
    client('/', { signal: leaving.signal }).catch(() => {})
    await vi.waitFor(() => expect(waiting).toHaveBeenCalled())
    leaving.abort()
    await vi.waitFor(() => expect(outcomes).toMatchObject([{ error: undefined, aborted: true }]))
  })

  test('the option requestId takes a sane id from its header, and sends the id back', async () => {
    const { app, records } = loggedApp({ requestId: 'X-Request-Id' })
    const client = await serve(app.get('/', (ctx) => ctx.id).get('/fails', () => new Error('Broken')))
    const ask = (path, id) => client(path, { headers: id === undefined ? {} : { 'x-request-id': id } })
    for (const id of ['7f3a-1', 'Root=1-67891233-abcdef012345678912345678;Sampled=1']) {
      const reply = await ask('/', id)
      expect([reply.headers.get('x-request-id'), await reply.text()]).toEqual([id, id])
    }
    for (const id of [undefined, '', 'a b', '<b>', 'a, b', 'x'.repeat(201)]) {
      const reply = await ask('/', id)
      expect(reply.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/)
      expect(await reply.text()).toBe(reply.headers.get('x-request-id'))
    }
    for (const path of ['/fails', '/missing'])
      expect((await ask(path, 'r1')).headers.get('x-request-id')).toBe('r1')
    expect(records).toMatchObject([{ level: 'error', requestId: 'r1' }])
  })
})
