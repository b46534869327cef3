import { App, Logger, Router } from '@turnout/app'
import { until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { Container, loadRoutes } from '../src/index.ts'

class Notes {
  list() {
    return 'list'
  }
  show(ctx) {
    return ctx.params
  }
  handle() {
    return 'notes'
  }
}
class Ping {
  handle() {
    return 'pong'
  }
}

const mark =
  (...names) =>
  (ctx) =>
    void ctx.appendHeader('x-trail', names.join('+') || 'bare')
const handler = () => 'fine'

function load(table, options) {
  const render = (view, data) => `${view} ${JSON.stringify(data)}`
  const app = new App({ render, logger: new Logger({ level: 'silent' }) })
  loadRoutes(app, table, { services: new Container({ app }), aliases: { mark }, ...options })
  return { app, text: async (path, method) => (await app.request(path, { method })).text() }
}

test('a row answers by handler, view or controller', async () => {
  const { text } = load([
    { path: '/handler', handler },
    { path: '/view', view: 'about', data: { title: 'Us' } },
    { path: '/action', controller: Notes, action: 'list' },
    { path: '/single', controller: Ping },
  ])
  const replies = await Promise.all(['/handler', '/view', '/action', '/single'].map((path) => text(path)))
  expect(replies).toEqual(['fine', 'about {"title":"Us"}', 'list', 'pong'])
})

test.each([
  [undefined, ['GET']],
  ['post', ['POST']],
  ['get|put', ['GET', 'PUT']],
  [
    ['PATCH', 'purge'],
    ['PATCH', 'PURGE'],
  ],
  ['*', ['*']],
  ['any', ['*']],
])('methods %j are %j', (methods, expected) => {
  expect(load([{ path: '/', methods, handler }]).app.routes()[0].methods).toEqual(expected)
})

test("the router's own options pass through", async () => {
  let isAfter = false
  const after = () => {
    isAfter = true
  }
  const body = {
    '~standard': { validate: (value) => (value === 'ok' ? { value } : { issues: [{ message: 'no' }] }) },
  }
  const row = {
    path: '/:id',
    methods: 'POST',
    where: { id: /\d+/ },
    meta: { a: 1 },
    limits: { body: 5 },
    after,
    body,
  }
  const { app } = load([{ ...row, handler }])
  const post = async (path, body) => (await app.request(path, { method: 'POST', body })).status
  const statuses = [
    await post('/1', 'ok'),
    await post('/x', 'ok'),
    await post('/1', 'bad'),
    await post('/1', 'too long'),
  ]
  expect(statuses).toEqual([200, 404, 422, 413])
  expect(app.routes()[0].meta).toEqual({ a: 1 })
  await until(() => isAfter)
})

test('groups nest, and hand down prefix, name, controller and middleware to their own rows only', async () => {
  const notes = [
    { path: '/:id<int>', name: 'show', action: 'show', middleware: [['mark', 'c', 'd']] },
    { path: '/' },
    { path: '/ping', controller: Ping },
  ]
  const inner = { prefix: '/notes', name: 'notes', middleware: [mark('b')], routes: notes }
  const { app, text } = load([
    { prefix: '/:org', name: 'org', controller: Notes, middleware: ['mark'], routes: [inner] },
    { path: '/outside', handler },
  ])
  const reply = await app.request(app.urlFor('org.notes.show', { org: 'acme', id: 7 }))
  expect(await reply.json()).toEqual({ org: 'acme', id: 7 })
  expect(reply.headers.get('x-trail')).toBe('bare, b, c+d')
  expect([await text('/acme/notes'), await text('/acme/notes/ping')]).toEqual(['notes', 'pong'])
  expect((await app.request('/outside')).headers.has('x-trail')).toBe(false)
})

test("a cache lifetime becomes the given middleware, behind the row's own", async () => {
  const cache = ({ ttl }) => mark(`cache ${ttl}`)
  const { app } = load([{ path: '/', cache: 60, middleware: ['mark'], handler }], { cache })
  expect((await app.request('/')).headers.get('x-trail')).toBe('bare, cache 60')
})

const aliases = { mark, plain: (ctx) => void ctx.path, later: async (ctx) => void ctx.path }
test.each([
  [{ handler, middleware: ['makr'] }, "no alias 'makr'. The aliases are: mark"],
  [{ handler, middleware: ['toString'] }, "no alias 'toString'"],
  [{ handler, middleware: ['plain'] }, 'An alias returns a middleware'],
  [{ handler, middleware: ['later'] }, 'An alias returns a middleware'],
  [{ handler, middleware: undefined }, 'middleware is undefined'],
  [{ handler, middleware: [undefined] }, 'Each middleware must be'],
  [{ handler, middleware: [[mark(), mark()]] }, 'Each middleware must be'],
  [{ handler, middleware: 'mark' }, 'must be a list'],
  [{ handler, middlewares: [] }, "no option 'middlewares'"],
  [{ controller: Notes, action: 'lsit' }, "Notes has no action 'lsit'"],
  [{ controller: undefined, action: 'list' }, 'controller is undefined'],
  [{ controller: 'Notes' }, 'must be a class'],
  [{ action: 'list' }, "'list' needs a controller"],
  [{}, 'needs a handler, a view or a controller'],
  [{ handler: 'Notes@list' }, 'handler must be a function'],
  [{ handler, view: 'a' }, 'only one of'],
  [{ handler, data: {} }, 'go with a view'],
  [{ handler, cache: 60 }, '{ cache }'],
  [{ handler, cache: true }, 'number of seconds'],
  [{ handler, where: { id: '[0-9]+' } }, 'RegExp'],
])('a faulty row is named: %#', (row, message) => {
  const table = [
    { path: '/', handler },
    { prefix: '/a', routes: [{ path: '/b', methods: 'PUT', ...row }] },
  ]
  expect(() => load(table, { aliases })).toThrow(
    /^In the row table\[1\]\.routes\[0\] \(PUT \/b\): (?!In the row)/,
  )
  expect(() => load(table, { aliases })).toThrow(message)
})

test.each([
  [[[{ path: '/', handler }]], 'table[0]: A row cannot be a list'],
  [[undefined], 'table[0]: A route must be an object'],
  [[{ handler }], 'table[0]: A route needs a path'],
  [[{ prefix: '/a' }], 'table[0] (/a): Routes must be a list'],
  [[{ path: '/a', routes: [] }], "A group has no option 'path'"],
  [
    [
      { path: '/a', handler },
      { path: '/a', handler },
    ],
    'table[1] (/a): GET /a repeats',
  ],
  [[{ path: '/', controller: Ping }], 'needs a Container'],
])('a faulty table is refused: %#', (table, message) => {
  expect(() => loadRoutes(new Router(), table)).toThrow(message)
})
