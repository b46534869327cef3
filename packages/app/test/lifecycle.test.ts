import { AsyncLocalStorage } from 'node:async_hooks'
import { tracingChannel } from 'node:diagnostics_channel'
import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import supertest from 'supertest'
import { expect, onTestFinished, test, vi } from 'vitest'
import { App, Router } from '../src/index.ts'
import { describeAdapters, describeServers, loggedApp, rawConnection } from './adapters.ts'

/** A route whose requests wait until `open` is called. */
function gated(app, path = '/slow') {
  const gate = { waiting: 0 }
  const opened = new Promise((resolve) => {
    gate.open = resolve
  })
  app.get(path, () => {
    gate.waiting++
    return opened.then(() => 'finished')
  })
  return gate
}

test('onStart hooks run once, in order, and may still declare', async () => {
  const order = []
  const app = new App().onStart(async () => {
    await sleep(2)
    order.push(1)
    app.get('/', () => order).onStart(() => order.push(3))
  })
  app.onStart(() => order.push(2))
  const [first, second] = await Promise.all([app.request('/'), supertest(app.handler).get('/')])
  expect([await first.json(), second.body]).toEqual([
    [1, 2, 3],
    [1, 2, 3],
  ])
})

test('An app whose start failed answers no request', async () => {
  const { app, records } = loggedApp()
  app.get('/', () => 'ok').onStart(() => Promise.reject(new Error('No database')))
  await expect(app.listen({ port: 0, signals: false })).rejects.toThrow('No database')
  await expect(app.request('/')).rejects.toThrow('No database')
  await supertest(app.handler).get('/').expect(500)
  expect(JSON.stringify(records)).toContain('No database')
})

test('the start waits for groups whose functions are asynchronous, and fails as they do', async () => {
  const late = (answer: string) => async (group) => {
    await sleep(20)
    group.get('/', () => answer)
  }
  const app = new App()
  app.group(
    '/admin',
    (ctx) => ctx.setHeader('x-guard', 'ran'),
    async (admin) => {
      await sleep(20)
      admin.mount(new Router().group('/inner', late('inner')))
      app.onStart(() => app.group('/hooked', late('hooked')))
    },
  )
  const inner = await app.request('/admin/inner')
  expect([await inner.text(), inner.headers.get('x-guard')]).toEqual(['inner', 'ran'])
  expect(await (await app.request('/hooked')).text()).toBe('hooked')

  const broken = new App().group('/', () => sleep(20).then(() => Promise.reject(new Error('No table'))))
  await expect(broken.ready()).rejects.toThrow('No table')
})

test('onClose hooks run once, in reverse, past one that fails, and the logger stays open', async () => {
  const { app, records } = loggedApp()
  const order = []
  app.onClose(() => order.push('first')).onClose(() => Promise.reject(new Error('Stuck')))
  app.onClose(() => sleep(2).then(() => order.push(app.closing.aborted)))
  expect(app.closing.aborted).toBe(false)
  await Promise.all([app.close(), app.close()])
  app.getConfig('logger').info('Still here')
  expect(order).toEqual([true, 'first'])
  expect(records.map(({ level }) => level)).toEqual(['error', 'info'])
  await expect(app.listen({ port: 0, signals: false })).rejects.toThrow(/was closed/)
})

test('An App can be subclassed, with names of its own', async () => {
  class Notes extends App {
    dispatcher = 'mine'
    constructor() {
      super({ base: '/notes' })
      this.get('/', () => this.dispatcher)
    }
  }
  expect(await (await new Notes().request('notes')).text()).toBe('mine')
})

describeAdapters('Closing', ({ serve }) => {
  test('waits for requests in flight and their after hooks, then cleans up', async () => {
    const order = []
    const app = new App()
      .after(() => sleep(5).then(() => order.push('after')))
      .onClose(() => order.push('closed'))
    const gate = gated(app)
    const reply = (await serve(app))('/slow')
    await until(() => gate.waiting)
    const closed = app.close()
    await sleep(10)
    gate.open()
    expect(await (await reply).text()).toBe('finished')
    await closed
    expect(order).toEqual(['after', 'closed'])
  })

  test('is published on the tracing channel, with errors and stores', async () => {
    const channel = tracingChannel('turnout.request')
    const storage = new AsyncLocalStorage()
    const subscriber = { start: vi.fn(), error: vi.fn(), asyncEnd: vi.fn() }
    channel.subscribe(subscriber)
    channel.start.bindStore(storage, ({ ctx }) => ctx.path)
    onTestFinished(() => void [channel.unsubscribe(subscriber), channel.start.unbindStore(storage)])
    const { app } = loggedApp()
    await (await serve(app.get('/a', () => sleep(1).then(() => new Error(storage.getStore())))))('/a')
    await until(() => subscriber.asyncEnd.mock.calls.length)
    expect(subscriber.start).toHaveBeenCalledOnce()
    expect(subscriber.error.mock.calls[0][0].error.message).toBe('/a')
    expect(subscriber.asyncEnd.mock.calls[0][0].ctx.reply.status).toBe(500)
  })
})

describeServers('Closing', ({ serve }) => {
  test('finishes a busy connection with Connection: close, and ends idle ones without waiting for it', async () => {
    const { app, records } = loggedApp()
    const gate = gated(app)
    const client = await serve(app)
    const [busy, idle] = [await rawConnection(client.port), await rawConnection(client.port)]
    busy.socket.write('GET /slow HTTP/1.1\r\nhost: a\r\n\r\n')
    idle.socket.write('GET /none HTTP/1.1\r\nhost: a\r\n\r\n')
    await until(() => gate.waiting && idle.received())
    const closed = app.close({ timeoutMs: 25_000 })
    await idle.closed
    await expect(client('/slow')).rejects.toThrow()
    gate.open()
    await Promise.all([closed, busy.closed])
    expect(busy.received()).toMatch(/^connection: close\r\n[\s\S]*finished$/im)
    expect(records).toEqual([])
  })

  test('lets a large reply go out whole to a slow reader', async () => {
    const size = 20 * 2 ** 20
    const app = new App().get('/', () => Buffer.alloc(size))
    const reply = await (await serve(app))('/')
    const closed = app.close({ timeoutMs: 25_000 })
    await sleep(200)
    expect((await reply.arrayBuffer()).byteLength).toBe(size)
    await closed
  })

  test('cuts what is left at the deadline, and says so', async () => {
    const { app, records } = loggedApp()
    const gate = gated(app)
    const cleanUp = vi.fn()
    const reply = (await serve(app.onClose(cleanUp)))('/slow').catch(() => 'cut')
    await until(() => gate.waiting)
    await app.close({ timeoutMs: 20 })
    expect([await reply, cleanUp.mock.calls.length]).toEqual(['cut', 1])
    expect(records).toMatchObject([{ level: 'warn' }])
  })
})
