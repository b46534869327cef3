import { createHook } from 'node:async_hooks'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { App, HttpError } from '../src/index.ts'
import { describeAdapters, loggedApp } from './adapters.ts'

const isFree = async (name) => name !== 'taken'
const numeric = v.pipe(v.string(), v.transform(Number), v.number())

/** arktype has no asynchronous checks, so its result is delayed. */
const delayed = (schema) => ({
  '~standard': { ...schema['~standard'], validate: async (value) => schema['~standard'].validate(value) },
})
const arkPerson = type({ name: 'string >= 2', age: 'string.numeric.parse', 'tags?': '(string >= 2)[]' })

const PEOPLE = {
  zod: z.object({
    name: z.string().min(2),
    age: z.coerce.number(),
    tags: z.array(z.string().min(2)).optional(),
  }),
  'asynchronous zod': z.object({
    name: z.string().min(2).refine(isFree),
    age: z.coerce.number(),
    tags: z.array(z.string().min(2)).optional(),
  }),
  valibot: v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    age: numeric,
    tags: v.optional(v.array(v.pipe(v.string(), v.minLength(2)))),
  }),
  'asynchronous valibot': v.objectAsync({
    name: v.pipeAsync(v.string(), v.minLength(2), v.checkAsync(isFree)),
    age: numeric,
    tags: v.optional(v.array(v.pipe(v.string(), v.minLength(2)))),
  }),
  arktype: arkPerson,
  'asynchronous arktype': delayed(arkPerson),
}

const pairsOf = (fields) =>
  Object.entries(fields).flatMap(([name, all]) => [all].flat().map((one) => [name, one]))
const post = (body, headers?) => ({ method: 'POST', body, headers })
const json = (value) => post(JSON.stringify(value), { 'content-type': 'application/json' })

function multipart(fields) {
  const form = new FormData()
  for (const [name, value] of pairsOf(fields)) form.append(name, value)
  return post(form)
}

const CARRIERS = {
  JSON: (fields) => ['/body', json(fields)],
  'an urlencoded form': (fields) => ['/body', post(new URLSearchParams(pairsOf(fields)))],
  'a multipart form': (fields) => ['/body', multipart(fields)],
  'a query': (fields) => [`/query?${new URLSearchParams(pairsOf(fields))}`],
}

const echoing = (schema) =>
  new App()
    .post('/body', { body: schema }, (ctx) => ctx.getBody())
    .get('/query', { query: schema }, (ctx) => ctx.getQuery())

const placesOf = async (reply) =>
  (await reply.json()).errors.map((fault) => [fault.in, ...fault.path].join('.'))

describeAdapters('schemas', ({ serve }) => {
  describe.each(Object.entries(PEOPLE))('from %s', (_, schema) => {
    test.each(Object.entries(CARRIERS))('check %s', async (carrier, request) => {
      const client = await serve(echoing(schema))
      const send = (fields) => client(...request(fields))
      for (const tags of [['one'], ['one', 'two']]) {
        const reply = await send({ name: 'Zoë', age: '41', tags })
        expect(await reply.json()).toEqual({ name: 'Zoë', age: 41, tags })
      }

      const refusal = await send({ name: 'Z', age: 'old', tags: ['x'] })
      expect(refusal.status).toBe(422)
      expect(refusal.headers.get('content-type')).toBe('application/problem+json')
      const place = carrier === 'a query' ? 'query' : 'body'
      expect((await placesOf(refusal)).sort()).toEqual([`${place}.age`, `${place}.name`, `${place}.tags.0`])
    })

    test('make no list of a single JSON value, and no single value of a repeated name', async () => {
      const client = await serve(echoing(schema))
      expect(await placesOf(await client('/body', json({ name: 'Zoë', age: '4', tags: 'one' })))).toEqual([
        'body.tags',
      ])
      expect(await placesOf(await client('/query?name=ab&name=cd&age=4'))).toEqual(['query.name'])
    })
  })

  test('list the faults of query and body in one reply, and keep the handler from running', async () => {
    let runs = 0
    const options = {
      query: z.object({ page: z.string('Say which page.') }),
      body: z.object({ name: z.string().refine(isFree, 'Choose another.') }),
    }
    const client = await serve(new App().post('/', options, () => ++runs))
    expect(await (await client('/', json({ name: 'taken' }))).json()).toEqual({
      status: 422,
      title: 'Unprocessable Entity',
      detail: 'The request is not valid',
      errors: [
        { in: 'query', path: ['page'], message: 'Say which page.' },
        { in: 'body', path: ['name'], message: 'Choose another.' },
      ],
    })
    expect(await placesOf(await client('/', json({ name: 'free' })))).toEqual(['query.page'])
    expect(runs).toBe(0)
  })

  test('run after the middleware, which sees what was sent', async () => {
    const seen = []
    const app = new App().post(
      '/',
      { body: z.object({ age: z.coerce.number() }) },
      async (ctx) => {
        seen.push(await ctx.getBody())
        if (!ctx.getHeader('authorization')) ctx.end(401)
      },
      async (ctx) => [await ctx.getBody(), await ctx.getText()],
    )
    const client = await serve(app)
    expect((await client('/', json({ age: 'old' }))).status).toBe(401)
    const reply = await client(
      '/',
      post('{"age":"4"}', { 'content-type': 'application/json', authorization: 'x' }),
    )
    expect(await reply.json()).toEqual([{ age: 4 }, '{"age":"4"}'])
    expect(seen).toEqual([{ age: 'old' }, { age: '4' }])
  })

  test('leave a body that cannot be read to its own status', async () => {
    const client = await serve(new App().post('/', { body: z.any(), limits: { body: 10 } }, () => 'ok'))
    expect((await client('/', post('{', { 'content-type': 'application/json' }))).status).toBe(400)
    expect((await client('/', json('x'.repeat(20)))).status).toBe(413)
  })

  test('take no body for undefined, and an empty form for no fields', async () => {
    const client = await serve(echoing(z.object({ agree: z.stringbool().default(false) })))
    expect(await placesOf(await client('/body', post(undefined)))).toEqual(['body'])
    expect(await placesOf(await client('/body', json(null)))).toEqual(['body'])
    expect(await (await client('/body', post(new URLSearchParams()))).json()).toEqual({ agree: false })
    expect(await (await client('/body', multipart({}))).json()).toEqual({ agree: false })
  })

  test("see a form's text fields, and leave its files to getFiles", async () => {
    const Photo = z.object({ photo: z.object({ type: z.literal('image/png', 'Send a PNG.') }) })
    const app = new App().post('/', { body: z.strictObject({ title: z.string() }) }, async (ctx) => {
      const photo = await ctx.getFile('photo')
      await ctx.validate(Photo, { photo })
      return [await ctx.getBody(), await photo.text()]
    })
    const client = await serve(app)
    const send = (type) =>
      client('/', multipart({ title: 'Sea', photo: new File(['blue'], 'a.png', { type }) }))
    expect(await (await send('image/png')).json()).toEqual([{ title: 'Sea' }, 'blue'])
    expect(await placesOf(await send('text/html'))).toEqual(['body.photo.type'])
  })

  test('that ask for a file are explained in the log, once', async () => {
    const { app, records } = loggedApp()
    const client = await serve(app.post('/photos', { body: z.object({ photo: z.file() }) }, () => 'ok'))
    await client('/photos', multipart({ other: new File(['x'], 'a') }))
    expect(records).toEqual([])
    for (const _ of [1, 2])
      expect((await client('/photos', multipart({ photo: new File(['x'], 'a') }))).status).toBe(422)
    expect(records.map(({ message }) => message)).toEqual([
      expect.stringMatching(/POST \/photos.*ctx\.getFiles/),
    ])
  })

  test('that throw give a 500, or their own HttpError', async () => {
    const { app, records } = loggedApp()
    const failing = (error) =>
      v.pipeAsync(
        v.any(),
        v.checkAsync(() => Promise.reject(error)),
      )
    app.post('/bug', { body: failing(new Error('no database')) }, () => 'ok')
    app.get('/conflict', { query: failing(new HttpError(409)) }, () => 'ok')
    const client = await serve(app)
    expect((await client('/bug', json({}))).status).toBe(500)
    expect((await client('/conflict')).status).toBe(409)
    expect(records.filter(({ level }) => level === 'error')).toHaveLength(1)
  })

  test('do not start the handler of a request that was cancelled meanwhile', async () => {
    let cancel: () => void
    let runs = 0
    const query = v.pipeAsync(
      v.any(),
      v.transformAsync(async () => cancel()),
    )
    const app = new App().get(
      '/',
      { query },
      (ctx) => {
        cancel = () => ctx.cancel(new HttpError(408))
      },
      () => ++runs,
    )
    expect((await (await serve(app))('/')).status).toBe(408)
    expect(runs).toBe(0)
  })
})

describe('the query readers', () => {
  test.each([
    ['zod', z.object({ tags: z.array(z.string()), after: z.string().optional() })],
    // It gives back the very object that it was given.
    ['arktype', type({ tags: 'string[]', 'after?': 'string' })],
  ])("give %s's output", async (_, query) => {
    const app = new App().get('/', { query }, (ctx) => [
      ctx.getQuery('tags'),
      ctx.getQueryAll('tags'),
      ctx.getQuery('after', 'start'),
    ])
    expect(await (await app.request('/?tags=a&tags=b')).json()).toEqual([['a', 'b'], ['a', 'b'], 'start'])
  })

  test('keep a null, a zero and a false that the schema made', async () => {
    const query = z.object({ none: z.null().default(null), zero: z.coerce.number(), no: z.stringbool() })
    const app = new App().get('/', { query }, (ctx) => [
      ctx.getQuery('none') === null,
      ctx.getQuery('zero', 1),
      ctx.getQuery('no', true),
    ])
    expect(await (await app.request('/?zero=0&no=false')).json()).toEqual([true, 0, false])
  })
})

describe('a single value', () => {
  test.each([
    ['a zod list with its own message', z.object({ a: z.array(z.string(), 'Pick some.').max(1) }), ['xyz']],
    ['a zod union', z.object({ a: z.union([z.null(), z.array(z.string())]) }), ['xyz']],
    ['a zod tuple', z.object({ a: z.tuple([z.string()]) }), ['xyz']],
    ['a zod record', z.record(z.string(), z.array(z.string())), ['xyz']],
    ['a valibot union', v.object({ a: v.union([v.null(), v.array(v.string())], 'Pick some.') }), ['xyz']],
    ['an arktype union', type({ a: 'string[] | null' }), ['xyz']],
    ['a schema that takes both', z.object({ a: z.union([z.array(z.string()), z.string()]) }), 'xyz'],
  ])('suits %s', async (_, schema, a) => {
    expect(await (await echoing(schema).request('/query?a=xyz')).json()).toEqual({ a })
  })

  test.each([
    ['zod', z.object({ a: z.enum(['array', 'map']) })],
    ['valibot', v.object({ a: v.picklist(['array', 'map']) })],
    ['arktype', type({ a: "'array' | 'map'" })],
  ])('is checked once by %s where no list is wanted', async (_, { '~standard': standard }) => {
    const seen = []
    const validate = (value) => seen.push({ ...value }) && standard.validate(value)
    await echoing({ '~standard': { ...standard, validate } }).request('/query?a=xyz')
    expect(seen).toEqual([{ a: 'xyz' }])
  })
})

test('ctx.validate checks as a route does, and knows the query from the body', async () => {
  const schema = z.object({ tags: z.array(z.string()) })
  const app = new App().post('/', async (ctx) => [
    await ctx.validate(schema, ctx.getQuery()),
    await ctx.validate(schema, await ctx.getBody()),
  ])
  const form = post(new URLSearchParams('tags=b'))
  expect(await (await app.request('/?tags=a', form)).json()).toEqual([{ tags: ['a'] }, { tags: ['b'] }])
  expect(await placesOf(await app.request('/', form))).toEqual(['query.tags'])
  expect(await placesOf(await app.request('/?tags=a', post(undefined)))).toEqual(['body'])
})

test('a response schema is never run', async () => {
  const app = new App().get('/', { response: z.number() }, () => ({ not: 'a number' }))
  expect(await (await app.request('/')).json()).toEqual({ not: 'a number' })
})

// Bun has no promise hooks to count with.
test.skipIf(process.versions.bun)(
  'a synchronous schema adds no promise to those that read the request',
  async () => {
    const schema = z.object({ a: z.string() })
    const app = new App()
      .post('/plain', (ctx) => ctx.getBody().then(() => 'ok'))
      .post('/checked', { body: schema, query: schema }, () => 'ok')
      .post('/delayed', { body: delayed(schema) }, () => 'ok')
      .get('/plain', () => 'ok')
      .get('/checked', { query: schema }, () => 'ok')
    async function countOnce(path, init) {
      await new Promise(setImmediate)
      let count = 0
      const hook = createHook({ init: (_, kind) => void (kind === 'PROMISE' && count++) }).enable()
      const { status } = await app.request(`${path}?a=b`, init)
      hook.disable()
      expect(status).toBe(200)
      return count
    }
    // The least of several, as the first request and the test runner make promises of their own.
    const promisesOf = async (path, init?) =>
      Math.min(await countOnce(path, init), await countOnce(path, init), await countOnce(path, init))
    const plain = await promisesOf('/plain', json({ a: 'b' }))
    expect(await promisesOf('/checked', json({ a: 'b' }))).toBe(plain)
    expect(await promisesOf('/delayed', json({ a: 'b' }))).toBeGreaterThan(plain)
    expect(await promisesOf('/checked')).toBe(await promisesOf('/plain'))
  },
)
