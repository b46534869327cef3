import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { App, Router } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const USERS = {
  zod: z.strictObject({ id: z.int(), name: z.string().min(2) }),
  valibot: v.strictObject({ id: v.number(), name: v.pipe(v.string(), v.minLength(2)) }),
  arktype: type({ id: 'number', name: 'string >= 2' }),
}
const User = USERS.zod
const ann = { id: 1, name: 'Ann' }
const row = { ...ann, hash: 'secret' }

function appWith(responses) {
  const logged = loggedApp()
  logged.app.config('responses', responses)
  return logged
}

/** The JSON that is sent for `value`, or the message of the error that is logged with a 500. */
async function sent(response, value, responses = 'filter') {
  const { app, records } = appWith(responses)
  const reply = await app.get('/', { response }, (ctx) => ctx.sendJson(value)).request('/')
  return reply.status === 500 ? records.at(-1).error.message : reply.json()
}

async function* eventsOf(...events) {
  yield* events
}

describeAdapters('a filtered reply', ({ serve }) => {
  test.each(Object.entries(USERS))('holds what %s declares, however it is sent', async (_, schema) => {
    for (const responses of ['filter', 'check']) {
      const app = new App({ responses })
        .get('/returned', { response: schema }, async () => row)
        .get('/instance', { response: schema }, () => Object.assign(new (class Row {})(), row))
        .get(
          '/send',
          { response: schema },
          (ctx) => ctx.send(row),
          () => {},
        )
        .get('/other-success', { response: schema }, (ctx) => ctx.sendJson(row, 203))
        .get('/undeclared-success', { response: { 200: schema, 201: schema } }, (ctx) =>
          ctx.sendJson(row, 203),
        )
        .get('/error', { response: { 200: z.null(), 409: schema } }, (ctx) => ctx.sendJson(row, 409))
        .get('/undeclared-error', { response: schema }, (ctx) => ctx.status(409).sendJson(row))
      const paths = app.routes().map(({ pattern }) => pattern)
      app.get('/events', { events: schema }, (ctx) => ctx.sendEvents(eventsOf({ data: row, id: 1 })))
      const client = await serve(app)
      for (const path of paths) {
        const reply = await client(path)
        expect(await reply.json(), path).toEqual(ann)
        expect(reply.headers.get('content-type')).toMatch(/^application\/json/)
      }
      expect(await (await client('/events')).text()).toContain('id: 1\ndata: {"id":1,"name":"Ann"}\n\n')
    }
  })
})

test('a group or a route overrides the option, which by default changes nothing', async () => {
  const options = { response: { 201: User } }
  const app = new App().get('/app', options, () => row)
  app.group('/group', { responses: 'filter' }, (group) => {
    group.mount(new Router().get('/', options, () => row))
    group.get('/route', { ...options, responses: 'describe' }, () => row)
  })
  const get = async (path) => app.request(path).then(async (reply) => [reply.status, await reply.json()])
  expect(await Promise.all(['/app', '/group', '/group/route'].map(get))).toEqual([
    [200, row],
    [201, ann],
    [200, row],
  ])
  expect(() => new App({ responses: 'strip' })).toThrow(/responses.*'filter'/)
})

test("the only success is the handler's status, unless it sets another", async () => {
  const options = { response: { 201: User, 404: z.object({ why: z.string() }) } }
  const app = new App({ responses: 'filter' })
    .get('/set', options, (ctx) => ctx.status(200).sendJson(row))
    .get('/redirect', options, (ctx) => ctx.redirect('/'))
    .get('/abort', options, (ctx) => ctx.abort(404))
    .get('/two', { response: { 200: User, 201: User } }, () => row)
    .get('/empty', { response: { 202: z.void() } }, () => {})
    .get('/nothing', { ...options, meta: { responses: { 204: 'Was there already' } } }, () => {})
  const statuses = app.routes().map(async ({ pattern }) => (await app.request(pattern)).status)
  expect(await Promise.all(statuses)).toEqual([200, 302, 404, 200, 202, 204])
})

test('an error that has no schema keeps its own form', async () => {
  const response = z.object({ title: z.string().optional() })
  const app = new App({ responses: 'check' })
    .onError(() => ({ title: 'Failed', code: 7 }))
    .get('/own', { response }, (ctx) => ctx.sendJson({ why: 'gone' }, 410))
    .get('/thrown', { response }, (ctx) => ctx.abort(404))
  expect(await (await app.request('/own')).json()).toEqual({ why: 'gone' })
  expect(await (await app.request('/thrown')).json()).toEqual({ title: 'Failed', code: 7 })
})

describe.each(['filter', 'check'])("under '%s'", (mode) => {
  class Model {
    hash = 'secret'
    id = 1
    get name() {
      return 'Ann'
    }
  }
  const day = new Date('2026-03-01T00:00Z')
  const Tree = z.object({
    user: User,
    get below() {
      return z.array(Tree)
    },
  })
  const ValibotTree = v.object({ user: USERS.valibot, below: v.array(v.lazy(() => ValibotTree)) })
  const ArkTree = type({ user: USERS.arktype, below: 'this[]' })
  const tree = (user) => ({ user, below: [{ user, below: [] }] })
  const Admin = z.object({ role: z.literal('admin'), hash: z.string() })

  test.each([
    ['a getter', User, () => new Model(), ann],
    ['toJSON', User, () => ({ id: 2, toJSON: () => row }), ann],
    ['a Map for an object', User, () => new Map(Object.entries(row)), ann],
    ['a zod Map', z.map(z.int(), User), () => new Map([[1, row]]), { 1: ann }],
    ['a valibot Map', v.map(v.string(), USERS.valibot), () => new Map([['a', row]]), { a: ann }],
    ['a zod Set', z.set(User), () => new Set([row]), [ann]],
    ['a valibot Set', v.set(USERS.valibot), () => new Set([row]), [ann]],
    ['an iterator', z.array(User), () => new Set([row]).values(), [ann]],
    [
      'dates and bigints',
      z.tuple([z.date(), z.bigint(), z.iso.datetime(), z.string()]),
      () => [day, 5n, day, 6n],
      [day.toJSON(), '5', day.toJSON(), '6'],
    ],
    ['a tuple', z.tuple([User]), () => [row, row], [ann]],
    [
      'a record with listed keys',
      z.partialRecord(z.enum(['a', 'b']), User),
      () => ({ a: row, c: row }),
      { a: ann },
    ],
    [
      'a loose object',
      z.looseObject({ user: User }),
      () => ({ user: row, more: new Set([1n]) }),
      { user: ann, more: ['1'] },
    ],
    ['a loose valibot object', v.looseObject({}), () => row, row],
    ['an unknown member', z.object({ data: z.unknown() }), () => ({ data: row, row }), { data: row }],
    ["arktype's object", type({ data: 'object' }), () => ({ data: row, row }), { data: row }],
    ['a member that may never be', User.extend({ hash: z.never().optional() }), () => row, ann],
    [
      'names that every object has',
      z.object({ valueOf: z.int(), 'a"b': z.int() }),
      () => ({ valueOf: 1, 'a"b': 2, c: 3 }),
      { valueOf: 1, 'a"b': 2 },
    ],
    ['a zod tree', Tree, () => tree(row), tree(ann)],
    ['a valibot tree', ValibotTree, () => tree(row), tree(ann)],
    ['an arktype tree', ArkTree, () => tree(row), tree(ann)],
    [
      'an intersection',
      z
        .object({ u: z.object({ id: z.int() }).meta({ id: 'U' }) })
        .and(z.object({ u: z.object({ name: z.string() }) })),
      () => ({ u: row }),
      { u: ann },
    ],
    [
      'a discriminated union',
      z.discriminatedUnion('role', [Admin, z.object({ role: z.literal('user') })]),
      () => ({ ...row, role: 'user' }),
      { role: 'user' },
    ],
    ['a union', z.union([z.object({ id: z.string(), hash: z.string() }), User]), () => row, ann],
    ['a union of lists', z.union([z.array(z.string()), z.array(User)]), () => [row], [ann]],
    [
      'a zod pipe',
      z.object({ a: z.stringbool(), b: z.string().transform(Number).pipe(z.number()) }),
      () => ({ a: true, b: 1, row }),
      { a: true, b: 1 },
    ],
    ['a valibot pipe', v.object({ a: v.pipe(v.string(), v.toNumber()) }), () => ({ a: 1, row }), { a: 1 }],
    ['an arktype morph', type({ a: 'string.numeric.parse' }), () => ({ a: 1, row }), { a: 1 }],
  ])('%s is filtered', async (_, schema, make, wanted) => {
    expect(await sent(schema, make(), mode)).toEqual(wanted)
  })

  test.each([
    [z.array(User), [ann, { id: 2, name: row }], '1.name: an object is not declared'],
    [User, [row], 'a list is not declared'],
    [z.union([Admin, z.object({ role: z.literal('user') })]), row, 'an object fits no option of the union'],
  ])('a value of which nothing is declared is a 500', async (schema, value, fault) => {
    expect(await sent(schema, value, mode)).toBe(`The response of GET / does not fit its schema. ${fault}`)
  })

  test('a promise in the reply is a 500', async () => {
    expect(await sent(z.object({ user: User }), { user: Promise.resolve(row) }, mode)).toMatch(
      /Await it first/,
    )
  })

  test.each([
    [z.object({ a: z.array(User.transform((user) => user)) }), "a transformation at 'a[]'"],
    [z.object({ a: z.instanceof(URL) }), "the type custom at 'a'"],
    [mini.object({}), 'no JSON Schema'],
    [
      v.pipe(
        USERS.valibot,
        v.transform((user) => user),
      ),
      'a transformation',
    ],
    [v.object({ a: v.custom(() => true) }), "the type custom at 'a'"],
    [type({ a: USERS.arktype.pipe((user) => user) }), "a transformation at 'a'"],
    [type({ a: 'string' }).or({ a: 'number', b: USERS.arktype.pipe((user) => user) }), 'a transformation'],
    [type({ a: 'Map' }), "the type Map at 'a'"],
  ])('a schema that does not say what it gives stops the start', async (schema, reason) => {
    const app = new App({ responses: mode }).post('/users', { response: { 201: schema } }, () => row)
    await expect(app.ready()).rejects.toThrow(
      `The response 201 of POST /users cannot be filtered: it has ${reason}`,
    )
  })

  test('a schema that takes anything is named at the start', async () => {
    const { app, records } = appWith(mode)
    await app.get('/all', { response: z.any() }, () => row).ready()
    expect(records.map(({ message }) => message)).toEqual([
      expect.stringMatching(/GET \/all is not filtered/),
    ])
  })

  test('events go by their names, and one that is not declared ends the stream', async () => {
    const { app, records } = appWith(mode)
    const events = { message: z.string(), joined: User }
    const all = [{ data: 'hi' }, { event: 'joined', data: row }]
    app.get('/', { events }, (ctx) => ctx.sendEvents(eventsOf(...all)))
    app.get('/other', { events }, (ctx) => ctx.sendEvents(eventsOf(...all, { event: 'left', data: row })))
    expect(await (await app.request('/')).text()).toContain(
      'data: hi\n\nevent: joined\ndata: {"id":1,"name":"Ann"}\n\n',
    )
    await expect(app.request('/other').then((reply) => reply.text())).rejects.toThrow()
    expect(records.at(-1).error.message).toBe("GET /other declares no event 'left'.")
  })
})

describe("'check'", () => {
  test.each(Object.entries(USERS))('logs what does not fit %s, without the value', async (_, schema) => {
    expect(await sent(schema, { id: 'hunter2', name: 'Ann' }, 'check')).toMatch(
      /^(?!.*hunter2).*GET \/ does not fit its schema\. id: /,
    )
    expect(await sent(schema, { id: 1, name: 'A' }, 'check')).toMatch(/schema\. name: /)
    expect(await sent(schema, { id: 1, name: null })).toEqual({ id: 1, name: null })
  })

  test('waits for an asynchronous schema', async () => {
    const schema = User.refine(async ({ id }) => id === 1, 'Is not the first')
    expect(await sent(schema, row, 'check')).toEqual(ann)
    expect(await sent(schema, { ...row, id: 2 }, 'check')).toMatch(/Is not the first/)
  })

  test('holds a converted or defaulted member to what the schema gives', async () => {
    expect(await sent(z.object({ a: z.stringbool() }), { a: 'true' }, 'check')).toMatch(
      /a: Is missing, or has another type/,
    )
    expect(await sent(z.object({ a: z.int().default(1) }), {}, 'check')).toMatch(/a: Is missing/)
  })

  test('misses a member only if it cannot be undefined', async () => {
    expect(await sent(type({ a: 'string | undefined' }), { a: undefined }, 'check')).toEqual({})
    expect(await sent(type({ a: 'string' }), {}, 'check')).toMatch(/a: Is missing/)
  })

  test('finds a handler that returns text or nothing in place of its reply', async () => {
    const { app } = appWith('check')
    app.get('/nothing', { response: User }, async () => undefined)
    app.get('/text', { response: User }, () => JSON.stringify(row))
    app.get('/declared-text', { response: z.string() }, () => 'ok')
    app.get('/ended', { response: User }, (ctx) => ctx.end(204))
    app.get('/declared-nothing', { response: User, meta: { responses: { 204: 'None' } } }, () => {})
    const statuses = app.routes().map(async ({ pattern }) => (await app.request(pattern)).status)
    expect(await Promise.all(statuses)).toEqual([500, 500, 200, 204, 204])
  })
})
