import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { compile, documentOf, ok, ref } from './documents.ts'

vi.setConfig({ testTimeout: 60_000 })

const bodyOf = (operation) => operation.requestBody.content['application/json'].schema
const replyOf = (operation) => operation.responses[200].content['application/json'].schema

const valibotTree = v.object({ name: v.string(), children: v.array(v.lazy(() => valibotTree)) })
const zodTree = z.object({ name: z.string(), children: z.array(z.lazy(() => zodTree)) })
const valibotDraft = v.object({
  title: v.pipe(
    v.string(),
    v.trim(),
    v.minLength(2),
    v.check(() => true),
  ),
  age: v.pipe(v.string(), v.transform(Number), v.number(), v.minValue(1)),
  pinned: v.optional(v.boolean(), false),
})

const LIBRARIES = {
  zod: {
    draft: z.object({
      title: z
        .string()
        .trim()
        .min(2)
        .refine(() => true),
      age: z.string().transform(Number).pipe(z.number().min(1)),
      pinned: z.boolean().default(false),
    }),
    dated: z.object({ at: z.date(), until: z.date().nullable() }),
    tree: zodTree,
    odd: z.object({ id: z.int(), odd: z.map(z.string(), z.string()), odder: z.bigint() }),
    transformed: z.object({ length: z.string().transform((text) => text.length) }),
  },
  valibot: {
    draft: valibotDraft,
    dated: v.object({ at: v.date(), until: v.nullable(v.date()) }),
    tree: valibotTree,
    odd: v.object({ id: v.number(), odd: v.map(v.string(), v.string()), odder: v.bigint() }),
    transformed: v.object({
      length: v.pipe(
        v.string(),
        v.transform((text) => text.length),
      ),
    }),
  },
  arktype: {
    draft: type({
      title: type('string >= 2').narrow(() => true),
      age: 'string.numeric.parse',
      pinned: 'boolean = false',
    }),
    dated: type({ at: 'Date', until: 'Date | null' }),
    tree: type.module({ tree: { name: 'string', children: 'tree[]' } }).tree,
    odd: type({ id: 'number', odd: 'Map', odder: 'bigint' }),
    transformed: type({ length: type('string').pipe((text) => text.length) }),
  },
}

describe.each(Object.entries(LIBRARIES))('with %s', (_, { draft, dated, tree, odd, transformed }) => {
  test('a body is described as it is sent, and a reply as it is received', async () => {
    const { app, document, paths, warnings } = await documentOf((app) =>
      app.post('/', { body: draft, response: draft }, (ctx) => ctx.getBody()),
    )
    const takes = compile(document, bodyOf(paths['/'].post))
    const gives = compile(document, replyOf(paths['/'].post))
    const send = (value) =>
      app.request('/', {
        method: 'POST',
        body: JSON.stringify(value),
        headers: { 'content-type': 'application/json' },
      })
    const good = { title: 'Milk', age: '4' }
    for (const value of [good, { ...good, age: 4 }, { ...good, title: 'M' }, { age: '4' }]) {
      expect([takes(value), (await send(value)).ok]).toEqual([value === good, value === good])
    }
    expect([gives(await (await send(good)).json()), gives(good)]).toEqual([true, false])
    expect(paths['/'].post.requestBody.required).toBe(true)
    expect(warnings).toEqual([])
  })

  test('a query becomes parameters', async () => {
    const { paths } = await documentOf((app) => app.get('/', { query: draft }, ok))
    const found = paths['/'].get.parameters.map(
      (it) => `${it.in} ${it.name} ${it.schema.type} ${it.required}`,
    )
    expect(found.sort()).toEqual([
      'query age string true',
      'query pinned boolean false',
      'query title string true',
    ])
  })

  test('a Date in a query or a header is a string', async () => {
    const { paths, warnings } = await documentOf((app) => app.get('/', { query: dated, headers: dated }, ok))
    const schema = { type: 'string', format: 'date-time' }
    expect(paths['/'].get.parameters.filter(({ name }) => name === 'at')).toEqual([
      { name: 'at', in: 'query', required: true, schema },
      { name: 'at', in: 'header', required: true, schema },
    ])
    expect(warnings).toEqual([])
  })

  test('a nested field is a deepObject, in a query and in a form', async () => {
    const { paths, warnings } = await documentOf((app) => app.post('/', { query: tree, body: tree }, ok))
    const { parameters, requestBody } = paths['/'].post
    const styles = Object.fromEntries(parameters.map(({ name, style }) => [name, style]))
    expect(styles).toEqual({ name: undefined, children: 'deepObject' })
    expect(requestBody.content['application/x-www-form-urlencoded']).toEqual({
      schema: bodyOf(paths['/'].post),
      encoding: { children: { style: 'deepObject', explode: true } },
    })
    expect(warnings).toEqual([])
  })

  test('a Date in a reply is a string, and in a body a warning', async () => {
    const { document, paths, warnings } = await documentOf((app) =>
      app.get('/', { response: dated }, ok).put('/', { body: dated }, ok),
    )
    expect(replyOf(paths['/'].get).properties.at).toEqual({ type: 'string', format: 'date-time' })
    const gives = compile(document, replyOf(paths['/'].get))
    expect([null, 'then', 5].map((until) => gives({ at: 'now', until }))).toEqual([true, true, false])
    expect(warnings).toEqual([expect.stringMatching(/PUT \/: its body has a Date/)])
  })

  test('a schema can hold itself', async () => {
    const { document, paths, warnings } = await documentOf((app) =>
      app.post('/', { body: tree, response: tree }, ok),
    )
    for (const schema of [bodyOf(paths['/'].post), replyOf(paths['/'].post)]) {
      const fits = compile(document, schema)
      expect(['leaf', 5].map((name) => fits({ name: 'root', children: [{ name, children: [] }] }))).toEqual([
        true,
        false,
      ])
    }
    expect(warnings).toEqual([])
  })

  test('what JSON cannot hold is left open, with one warning for the route', async () => {
    const { paths, warnings } = await documentOf((app) =>
      app.post('/odd/:a?', { body: odd, response: odd }, ok),
    )
    expect(replyOf(paths['/odd'].post).properties).toEqual({
      id: expect.objectContaining({ type: expect.any(String) }),
      odd: {},
      odder: {},
    })
    expect(warnings).toEqual([expect.stringContaining('POST /odd/:a?')])
  })

  test("a transformation's result is not taken for its input", async () => {
    const { paths } = await documentOf((app) => app.get('/', { response: transformed }, ok))
    expect(replyOf(paths['/'].get).properties.length).toEqual({})
  })
})

test("valibot's own wrapper and its asynchronous schemas are described too", async () => {
  const asynchronous = v.objectAsync({
    name: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  })
  const { paths, warnings } = await documentOf((app) => {
    app.post('/', { body: valibotDraft }, ok).put('/', { body: toStandardJsonSchema(valibotDraft) }, ok)
    app.patch('/', { body: asynchronous }, ok)
  })
  expect(bodyOf(paths['/'].put)).toEqual(bodyOf(paths['/'].post))
  expect(bodyOf(paths['/'].patch).properties).toEqual({ name: { type: 'string' } })
  expect(warnings).toEqual([])
})

test.each([
  ['zod', (expression) => z.string().regex(expression)],
  ['valibot', (expression) => v.pipe(v.string(), v.regex(expression))],
  ['arktype', (expression) => type(expression)],
])('a pattern from %s never refuses what its flags allow', async (_, matching) => {
  const { document, paths } = await documentOf((app) =>
    app.put('/', { body: matching(/^a$/) }, ok).post('/', { body: matching(/^a$/i) }, ok),
  )
  expect(['put', 'post'].map((method) => compile(document, bodyOf(paths['/'][method]))('A'))).toEqual([
    false,
    true,
  ])
})

test('a library with no JSON Schema, and a schema that asks for a file, are warned of', async () => {
  const { paths, warnings } = await documentOf((app) => {
    app.post('/mini', { body: mini.object({}), query: mini.object({}) }, ok)
    app.post('/file', { body: z.object({ photo: z.file() }) }, ok)
  })
  expect(bodyOf(paths['/mini'].post)).toEqual({})
  expect(warnings).toEqual([
    expect.stringMatching(/POST \/mini: .*zod\/mini/),
    expect.stringMatching(/POST \/file: .*meta\.uploads/),
  ])
})

test('an optional body, a text reply, a converted Date and a query of several shapes', async () => {
  const query = z.union([z.object({ a: z.string() }), z.object({ since: z.coerce.date() })])
  const { paths, warnings } = await documentOf((app) =>
    app.post('/', { body: z.object({}).optional(), query, response: z.string() }, ok),
  )
  const { requestBody, responses, parameters } = paths['/'].post
  expect(requestBody.required).toBe(false)
  expect(Object.keys(responses[200].content)).toEqual(['text/plain', 'application/json'])
  expect(parameters).toMatchObject([
    { explode: true, schema: { anyOf: [{}, { properties: { since: { format: 'date-time' } } }] } },
  ])
  expect(warnings).toEqual([])
})

describe('named schemas', () => {
  const Tag = z.object({ label: z.string().default('') }).meta({ id: 'Tag' })
  const Tags = z.array(Tag).meta({ id: 'Tags' })

  test('are components, and the reply has the plain name whichever route comes first', async () => {
    const { document, paths } = await documentOf((app) => {
      app
        .put('/', { body: Tags }, ok)
        .get('/', { response: Tags }, ok)
        .post('/', { body: Tags, response: Tag }, ok)
    })
    const { Problem, ValidationProblem, ...schemas } = document.components.schemas
    expect(Object.keys(schemas).sort()).toEqual(['Tag', 'TagInput', 'Tags', 'TagsInput'])
    expect([schemas.Tags.items, schemas.TagsInput.items]).toEqual([ref('Tag'), ref('TagInput')])
    expect([bodyOf(paths['/'].put), replyOf(paths['/'].get)]).toEqual([ref('TagsInput'), ref('Tags')])
  })

  const namesIn = ({ components }) =>
    Object.keys(components.schemas)
      .filter((name) => !name.endsWith('Problem'))
      .sort()
  const everywhere = (schemas) => (app) => {
    for (const [index, schema] of schemas.entries())
      app.post(`/${index}`, { body: schema, response: schema }, ok)
  }

  test('are one component each, wherever they are used', async () => {
    const Pet = z.object({ tags: z.array(Tag) }).meta({ id: 'Pet' })
    const Owner = z
      .object({
        name: z.string(),
        get friends() {
          return z.array(Owner)
        },
      })
      .meta({ id: 'Owner' })
    const uses = (it) => [
      it,
      z.array(it),
      it.nullable(),
      it.describe('One'),
      z.object({ a: it.describe('A'), b: it }),
    ]
    const { document } = await documentOf(everywhere([Pet, Owner].flatMap(uses)))
    expect(namesIn(document)).toEqual(['Owner', 'Pet', 'PetInput', 'Tag', 'TagInput'])
  })

  test("come from valibot's metadata too", async () => {
    const Owner = v.pipe(v.object({ friends: v.array(v.lazy(() => Owner)) }), v.metadata({ id: 'Owner' }))
    const { document, paths } = await documentOf(everywhere([Owner, v.array(Owner)]))
    expect(namesIn(document)).toEqual(['Owner'])
    expect(replyOf(paths['/1'].post).items).toEqual(ref('Owner'))
  })

  test('can be met in an intersection', async () => {
    const { document, paths } = await documentOf(everywhere([Tag.and(z.object({ id: z.int() }))]))
    expect(compile(document, replyOf(paths['/0'].post))({ label: 'a', id: 1 })).toBe(true)
  })

  test('keep their own shapes when names clash or are unfit for a component', async () => {
    const names = ['Problem', 'a/b c', 'a_b_c', 'constructor', 'Same', 'Same']
    const { document, paths } = await documentOf((app) => {
      for (const [index, id] of names.entries())
        app.get(`/${index}`, { response: z.object({ default: z.literal(index).meta({ id }) }) }, ok)
    })
    for (const index of names.keys()) {
      const fits = compile(document, replyOf(paths[`/${index}`].get))
      expect([fits({ default: index }), fits({ default: -1 })]).toEqual([true, false])
    }
    expect(document.components.schemas.Problem.required).toEqual(['status', 'title'])
  })
})
