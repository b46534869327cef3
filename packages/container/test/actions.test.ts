import { App, key, Logger } from '@turnout/app'
import { beforeEach, expect, test } from 'vitest'
import { Container, loadRoutes } from '../src/index.ts'

const Greeting = key('greeting')
const Note = key('note')

class Base {
  inherited() {
    return 'inherited'
  }
}

class Greeter extends Base {
  static inject = [Greeting]
  calls = 0
  field = () => 'field'
  constructor(greeting) {
    super()
    this.greeting = greeting
  }
  greet(ctx) {
    return `${this.greeting} ${ctx.params.name} ${++this.calls}`
  }
  handle() {
    return 'handled'
  }
  async check(ctx) {
    await null
    if (!ctx.getQuery('pass')) ctx.abort(403)
  }
  wrap(_ctx, _next) {}
}

let app: App
let records = []
const text = async (path) => (await app.request(path)).text()
const status = async (path) => (await app.request(path)).status
const container = (options) => new Container({ app, ...options }).value(Greeting, 'Hello')
beforeEach(() => {
  records = []
  app = new App({ logger: new Logger({ sink: (record) => records.push(record) }) })
})

test('a controller is made anew for each call, so no request sees what another left on it', async () => {
  app.get('/:name', container().action(Greeter, 'greet'))
  expect([await text('/Ada'), await text('/Bo')]).toEqual(['Hello Ada 1', 'Hello Bo 1'])
  expect(app.routes()[0].handlers[0].name).toBe('Greeter.greet')
})

test('a registered controller has its lifetime', async () => {
  const services = container()
  app.get('/:name', services.action(Greeter, 'greet'))
  services.singleton(Greeter)
  expect([await text('/Ada'), await text('/Bo')]).toEqual(['Hello Ada 1', 'Hello Bo 2'])
})

test('single actions, inherited methods and guards work', async () => {
  const services = container()
  app.get('/one', services.action(Greeter, 'check'), services.action(Greeter))
  app.get('/two', services.action(Greeter, 'inherited'))
  expect([await status('/one'), await text('/one?pass=1'), await text('/two')]).toEqual([
    403,
    'handled',
    'inherited',
  ])
})

test.each(['gret', 'field', 'constructor', 'toString'])('%s is no action', (name) => {
  expect(() => container().action(Greeter, name)).toThrow(
    /Greeter has no action.*greet, handle, check, wrap, inherited/,
  )
})

test('a method that waits for next is refused', () => {
  expect(() => container().action(Greeter, 'wrap')).toThrow('must take only ctx')
})

test('a runner wraps actions and injected handlers, and sees their errors', async () => {
  async function runner({ ctx, controller, action, run }) {
    return {
      call: `${ctx.method} ${controller?.name} ${action}`,
      data: await run().catch((error) => error.message),
    }
  }
  const services = container({ runner })
  app.get('/a', services.action(Greeter))
  app.get(
    '/b',
    services.inject([Greeting], function fail(_, greeting) {
      throw new Error(greeting)
    }),
  )
  expect(JSON.parse(await text('/a'))).toEqual({ call: 'GET Greeter handle', data: 'handled' })
  expect(JSON.parse(await text('/b'))).toEqual({ call: 'GET undefined fail', data: 'Hello' })
})

test('a runner that skips the call cannot skip a guard, with or without a next before it', async () => {
  const services = container({ runner: () => 'skipped' })
  app.get('/a', services.action(Greeter, 'check'), services.action(Greeter))
  app.get('/b', (_, next) => next(), services.action(Greeter, 'check'), services.action(Greeter))
  app.fallback(services.action(Greeter))
  expect([await status('/a'), await status('/b')]).toEqual([403, 403])
  expect([await text('/a?pass=1'), await text('/b?pass=1'), await text('/c')]).toEqual(
    Array(3).fill('skipped'),
  )
})

test('a bound param gives its record, or a 404 before the handler', async () => {
  const found = { 1: 'first', 2: 0, 3: null }
  const withNote = container().bind('id', Note, [Greeting], async (id, greeting) => greeting && found[id])
  app.get('/:id<int>', withNote, (ctx) => ({ note: ctx.getCtx(Note) }))
  app.get('/other/:slug', withNote, () => 'unreached')
  expect([await text('/1'), await text('/2')]).toEqual(['{"note":"first"}', '{"note":0}'])
  expect([await status('/3'), await status('/4'), await status('/other/1')]).toEqual([404, 404, 500])
  expect(records.at(-1).error.message).toContain("bound to the param 'id'")
})

test('one route can give a controller other services, even a registered controller', async () => {
  const Polite = key('polite greeting')
  const services = container().perRequest(Polite, { create: async () => 'Good day' })
  app.get('/usual/:name', services.action(Greeter, 'greet'))
  app.get('/polite/:name', services.action(Greeter, 'greet', { inject: [Polite] }))
  services.singleton(Greeter)
  const paths = ['/usual/Ada', '/polite/Bo', '/polite/Cy', '/usual/Di']
  const texts = []
  for (const path of paths) texts.push(await text(path))
  expect(texts).toEqual(['Hello Ada 1', 'Good day Bo 1', 'Good day Cy 1', 'Hello Di 2'])
})

test("a test's override of a controller also stands for a route with other services", async () => {
  const services = container().override(Greeter, { greet: () => 'stand-in' })
  app.get('/', services.action(Greeter, 'greet', { inject: [Greeting] }))
  expect(await text('/')).toBe('stand-in')
})

test("a route's own services are checked before the first request", async () => {
  const services = container()
  expect(() => services.action(Greeter, 'greet', { inject: [] })).toThrow('Greeter takes 1 service, but')
  expect(() => services.action(Greeter, 'greet', [Note])).toThrow('must be an object with any of: inject')
  app.get('/', services.action(Greeter, 'greet', { inject: [Note] }))
  await expect(app.ready()).rejects.toThrow('The service note is not registered: Greeter -> note.')
})

test("a table's row or group can give a controller other services", async () => {
  const [Polite, Curt] = [key('polite'), key('curt')]
  const services = container().value(Polite, 'Good day').value(Curt, 'Hi')
  const routes = [
    { path: '/group/:name', action: 'greet' },
    { path: '/row/:name', action: 'greet', inject: [Curt] },
    { path: '/own/:name', action: 'greet', controller: Greeter },
  ]
  loadRoutes(app, [{ controller: Greeter, inject: [Polite], routes }], { services })
  expect([await text('/group/A'), await text('/row/A'), await text('/own/A')]).toEqual([
    'Good day A 1',
    'Hi A 1',
    'Hello A 1',
  ])
  for (const row of [{ path: '/', handler() {} }, { routes: [] }]) {
    expect(() => loadRoutes(new App(), [{ ...row, inject: [Curt] }])).toThrow('Its inject needs a controller')
  }
})
