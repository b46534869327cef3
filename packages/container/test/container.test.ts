import { App, key, Logger } from '@turnout/app'
import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Container, RequestContext } from '../src/index.ts'

const [A, B, C] = ['A', 'B', 'C'].map((name) => key(name))

function setUp(options) {
  const records = []
  const app = new App({ logger: new Logger({ sink: (record) => records.push(record) }) })
  onTestFinished(() => app.close())
  return { app, records, services: new Container({ app, ...options }) }
}

/** A factory that writes its life into `events`. */
function traced(events, name, inject = []) {
  const create = async () => {
    events.push(`make ${name}`)
    return { name }
  }
  return { inject, create, dispose: async () => events.push(`end ${name}`) }
}

describe('lifetimes', () => {
  test('a class gets its values, classes and async factories in order', async () => {
    class Clock {}
    class Base {}
    class Mailer extends Base {
      static inject = [A, Clock, B]
      constructor(...given) {
        super()
        this.given = given
      }
    }
    const services = new Container().singleton(Base, Mailer).singleton(Clock).value(A, 0)
    await services.singleton(B, { inject: [A], create: async (a) => a + 1 }).start()
    expect((await services.get(Base)).given).toEqual([0, await services.get(Clock), 1])
  })

  test('a singleton is shared by all, a per-request service within a request, a transient never', async () => {
    const { app, services } = setUp()
    const counter = (count = 0) => ({ create: async () => ++count })
    services.singleton(A, counter()).perRequest(B, counter()).transient(C, counter())
    app.get('/', (ctx) => Promise.all([A, A, B, B, C, C].map((token) => services.get(token, ctx))))
    expect(await (await app.request('/')).json()).toEqual([1, 1, 1, 1, 1, 2])
    expect(await (await app.request('/')).json()).toEqual([1, 1, 2, 2, 3, 4])
  })

  test('requests that overlap each have their own context', async () => {
    const { app, services } = setUp()
    let arrived = 0
    const create = async (ctx) => {
      arrived++
      await until(() => arrived === 3)
      return ctx.params.name
    }
    services.perRequest(A, { inject: [RequestContext], create })
    app.get(
      '/:name',
      services.inject([A], (_, name) => name),
    )
    const ask = async (name) => (await app.request(`/${name}`)).text()
    expect(await Promise.all(['x', 'y', 'z'].map(ask))).toEqual(['x', 'y', 'z'])
  })

  test('a value with a then method is injected as it is', async () => {
    const { app, services } = setUp()
    // biome-ignore lint/suspicious/noThenProperty: query builders have one
    const builder = { then: () => expect.unreachable() }
    services.value(A, builder).singleton(B, { create: async () => 1 })
    app.get(
      '/',
      services.inject([B, A], (_, _b, a) => a === builder),
    )
    expect(await (await app.request('/')).json()).toBe(true)
  })

  test('an override wins over a later provider, and the real service is never made', async () => {
    const events = []
    const { app, services } = setUp({
      providers: [{ register: (it) => it.singleton(A, traced(events, 'A', [C])) }],
    })
    services.override(A, 'fake').singleton(B, { inject: [A], create: (a) => `uses ${a}` })
    await app.ready()
    expect(await services.get(B)).toBe('uses fake')
    expect(events).toEqual([])
  })
})

describe('start-up', () => {
  test('every register runs before any boot, which can use services and declare routes', async () => {
    const events = []
    const first = {
      register: async () => events.push('register 1'),
      async boot(it) {
        events.push(`boot 1 with ${await it.get(A)}`)
        app.get(
          '/',
          it.inject([A], (_, a) => a),
        )
      },
    }
    const second = {
      register: (it) => events.push('register 2') && it.value(A, 'a'),
      boot: () => events.push('boot 2'),
    }
    const { app } = setUp({ providers: [first, second] })
    expect(await (await app.request('/')).text()).toBe('a')
    expect(events).toEqual(['register 1', 'register 2', 'boot 1 with a', 'boot 2'])
  })

  const needs = (...inject) => ({ inject, create: () => ({}) })
  class Shop {
    static inject = [A]
    handle() {}
  }
  test.each([
    ['C is not registered: A -> B -> C', (it) => it.perRequest(A, needs(B)).transient(B, needs(C))],
    [
      'cycle: A -> B -> C -> B',
      (it) => it.singleton(A, needs(B)).singleton(B, needs(C)).singleton(C, needs(B)),
    ],
    [
      'per-request service C: A -> B -> C',
      (it) => it.perRequest(C, needs()).transient(B, needs(C)).singleton(A, needs(B)),
    ],
    ['A -> RequestContext', (it) => it.singleton(A, needs(RequestContext))],
    ['A is not registered: Shop -> A', (it) => it.action(Shop)],
    ['A is not registered: list -> A', (it) => it.inject([A], function list() {})],
    ['A is not registered: bind(B) -> A', (it) => it.bind('id', B, [A], () => 1)],
  ])('fails with the chain: %s', async (message, register) => {
    const { app, services } = setUp()
    register(services)
    await expect(app.ready()).rejects.toThrow(message)
  })

  test('a failed factory fails the start, and what was made is disposed of, once', async () => {
    const events = []
    const { app, services } = setUp()
    services
      .singleton(A, traced(events, 'A'))
      .singleton(B, { create: () => Promise.reject(new Error('no database')) })
    await expect(app.ready()).rejects.toThrow('no database')
    expect(events).toEqual(['make A', 'end A'])
    await services.close()
    expect(events).toHaveLength(2)
  })

  test('calls out of turn say so', async () => {
    const services = new Container().perRequest(A, needs()).transient(B, needs(A))
    await expect(services.get(A)).rejects.toThrow('has not started')
    await services.start()
    await expect(services.get(B)).rejects.toThrow('B -> A exists only in a request')
    await expect(services.get(C)).rejects.toThrow('C is not registered')
    expect(() => services.override(A, 1)).toThrow('after the container had started')
    await services.close()
    await expect(services.get(A)).rejects.toThrow('closed')
    await expect(new Container({ providers: [{ register: (it) => it.get(A) }] }).start()).rejects.toThrow(
      'boot',
    )
  })

  class Unlisted {
    constructor(a) {
      this.a = a
    }
  }
  test.each([
    ['registered twice', (it) => it.value(A, 1).value(A, 2)],
    ['circular import', (it) => it.singleton(A, needs(undefined))],
    ['type string', (it) => it.value('db', 1)],
    ['static inject', (it) => it.singleton(Unlisted)],
    ['needs a class, or a factory', (it) => it.singleton(A, () => 1)],
    ['needs a class, or a factory', (it) => it.singleton(A)],
    ['factory of Shop must be an object', (it) => it.singleton(Shop, undefined)],
    ["no option 'close'", (it) => it.singleton(A, { create() {}, close() {} })],
    ["no option 'provider'", () => new Container({ provider: [] })],
    ['providers[0]', () => new Container({ providers: [Shop] })],
    ['new Container({ app })', () => new Container(new App())],
  ])('a mistake throws where it is made: %s', (message, mistake) => {
    expect(() => mistake(new Container())).toThrow(message)
  })
})

describe('disposal', () => {
  test('singletons end in reverse at close, even if one fails; values are left alone', async () => {
    const events = []
    class Pool {
      static inject = [A];
      [Symbol.asyncDispose]() {
        events.push('end Pool')
        throw new Error('stuck')
      }
    }
    const services = new Container().singleton(B, traced(events, 'B', [Pool])).singleton(Pool)
    await services.transient(A, traced(events, 'A')).value(C, new Pool()).start()
    await expect(services.close()).rejects.toThrow('stuck')
    expect(events).toEqual(['make A', 'make B', 'end B', 'end Pool', 'end A'])
  })

  test.each([
    [200, () => 'fine'],
    [500, () => Promise.reject(new Error('broken'))],
  ])('per-request services end in reverse after a %i, and before the singletons', async (status, answer) => {
    const events = []
    const { app, services } = setUp()
    services.singleton(A, traced(events, 'A')).perRequest(B, traced(events, 'B', [A]))
    services.transient(C, traced(events, 'C', [B]))
    app.get('/', services.inject([C], answer))
    const reply = await app.request('/')
    await reply.text()
    await app.close()
    expect(reply.status).toBe(status)
    expect(events).toEqual(['make A', 'make B', 'make C', 'end C', 'end B', 'end A'])
  })

  test('a failure to make one ends those before it; a failure to end one is logged', async () => {
    const { app, services, records } = setUp()
    services.perRequest(A, { create: () => 1, dispose: () => Promise.reject(new Error('cannot release')) })
    services.perRequest(B, { inject: [A], create: () => Promise.reject(new Error('cannot begin')) })
    app.get(
      '/',
      services.inject([B], () => 'unreached'),
    )
    const reply = await app.request('/')
    expect(reply.status).toBe(500)
    await reply.text()
    await until(() => records.some((record) => record.error?.message === 'cannot release'))
  })

  test.each(['handler', 'factory'])(
    'a client that leaves during the %s: ended once the handler is',
    async (stage) => {
      const events = []
      const { app, services } = setUp()
      const leaving = new AbortController()
      async function outliveClient(ctx) {
        let isDone = false
        ctx.onDone(() => {
          isDone = true
        })
        leaving.abort()
        await until(() => ctx.signal.aborted)
        // Where nothing is held yet, the hooks have run by now. Where something is, this one waits behind it.
        await until(() => isDone || stage === 'handler')
      }
      services.perRequest(B, {
        inject: [RequestContext],
        create: (ctx) => stage === 'factory' && outliveClient(ctx),
      })
      services.perRequest(A, traced(events, 'A', [B]))
      const handler = async (ctx) => {
        if (stage === 'handler') await outliveClient(ctx)
        await new Promise((resolve) => setTimeout(resolve, 20))
        events.push('last use')
      }
      app.get('/', services.inject([A], handler))
      const { url } = await app.listen({ port: 0, host: '127.0.0.1', signals: false })
      await expect(fetch(url, { signal: leaving.signal })).rejects.toThrow()
      await until(() => events.includes('end A'))
      expect(events).toEqual(['make A', 'last use', 'end A'])
    },
  )

  test('a streamed reply keeps its services to the last chunk', async () => {
    const events = []
    const { app, services } = setUp()
    async function* rows() {
      yield 'a'
      await new Promise((resolve) => setTimeout(resolve, 20))
      events.push('last chunk')
      yield 'b'
    }
    app.get('/', services.perRequest(A, traced(events, 'A')).inject([A], rows))
    expect(await (await app.request('/')).text()).toBe('ab')
    await until(() => events.includes('end A'))
    expect(events).toEqual(['make A', 'last chunk', 'end A'])
  })
})
