import { type } from 'arktype'
import { type as type2 } from 'arktype-2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { App } from '../src/index.ts'

async function refusalOf(body, value, headers = {}) {
  const reply = await new App()
    .post('/', { body }, () => 'ok')
    .request('/', {
      method: 'POST',
      body: JSON.stringify(value),
      headers: { 'content-type': 'application/json', ...headers },
    })
  return reply.status === 422 ? reply.text() : undefined
}
const faultsOf = async (body, value) => JSON.parse(await refusalOf(body, value)).errors
const messageOf = async (body, value) => (await faultsOf(body, value))[0].message

const zodSchemas = (z) => [
  z.boolean(),
  z.enum(['a', 'b']),
  z.literal('a'),
  z.string().email().max(3),
  z.number().max(5).int(),
  z.object({}).strict(),
  z.union([z.object({}).strict(), z.boolean()]),
  z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b') })]),
  z.array(z.boolean()),
]

const arktypeSchemas = (type) => [
  type('boolean'),
  type("'a' | 'b'"),
  type('string.email & string < 3'),
  type('number.integer < 5'),
  type('string.json.parse'),
  type('string.date.parse'),
  type('string.email | string.uuid'),
  type({ '+': 'reject' }),
  type({ kind: 'string.email' }).or({ other: 'number < 3' }),
  type({ '+': 'reject', 'a?': 'string' }).or({ '+': 'reject', 'b?': 'string' }),
  type({ kind: "'a'" }).or({ kind: "'b'" }),
  type('boolean[]'),
  type('unknown').narrow(() => false),
  type('string').narrow((text, ctx) => ctx.reject({ expected: 'free', actual: text })),
]

const translated = ({ expected, received }) =>
  `Ungültiger Wert: ${expected} erwartet aber ${received} erhalten`

const SCHEMAS = {
  zod: [...zodSchemas(z), z.record(z.enum(['a']), z.any()), z.record(z.string().max(2), z.any())],
  'zod 3': zodSchemas(z3),
  valibot: [
    v.boolean(),
    v.picklist(['a', 'b']),
    v.pipe(v.string(), v.email(), v.maxLength(3), v.includes('!'), v.startsWith('!'), v.endsWith('!')),
    v.pipe(v.number(), v.integer(), v.maxValue(5)),
    v.pipe(v.string(), v.parseJson()),
    v.pipe(v.string(), v.toNumber()),
    v.pipe(v.string(), v.toDate()),
    v.pipe(
      v.any(),
      v.check(() => false),
    ),
    v.strictObject({}),
    v.union([v.strictObject({}), v.boolean()]),
    v.variant('kind', [v.object({ kind: v.literal('a') }), v.object({ kind: v.literal('b') })]),
    v.record(v.picklist(['a']), v.any()),
    v.array(v.boolean()),
    v.boolean(translated),
    v.pipe(v.number(), v.maxValue(5, translated)),
  ],
  arktype: arktypeSchemas(type),
  'arktype 2': arktypeSchemas(type2),
}

const SUBMITTED = [
  'hunter2',
  'a "hunter2" (was $&)\n but received hunter2',
  `hunter2${'x'.repeat(500)}`,
  4111.5,
  ['hunter2'],
  { hunter2: 4111 },
  { kind: 'hunter2', other: 4111 },
]

describe.each(Object.entries(SCHEMAS))('a 422 from %s', (_, schemas) => {
  test.each(schemas.map((schema, index) => [index, schema]))(
    'echoes nothing: schema %i',
    async (_, schema) => {
      const replies = []
      for (const value of SUBMITTED) {
        replies.push(await refusalOf(schema, value), await refusalOf(schema, value, { accept: 'text/html' }))
      }
      expect(replies.filter(Boolean)).not.toEqual([])
      expect(replies.filter((text) => /hunt|4111/.test(text))).toEqual([])
    },
  )
})

test.each([
  [v.number(), 'x', 'Invalid type: Expected number'],
  [v.pipe(v.string(), v.email()), 'x', 'Invalid email'],
  [v.pipe(v.number(), v.maxValue(5, translated)), 55, 'Ungültiger Wert: <=5 erwartet aber … erhalten'],
  [type('number > 5'), 3, 'must be more than 5'],
  [type2('number > 5'), 3, 'must be more than 5'],
  [z3.enum(['a']), 'x', "Invalid enum value. Expected 'a'"],
])('what is wanted stays in the message: case %#', async (schema, value, message) => {
  expect(await messageOf(schema, value)).toBe(message)
})

test.each([
  [z.string().min(9, 'Choose a longer password.'), 'password', 'Choose a longer password.'],
  [v.pipe(v.string(), v.minLength(9, 'Choose a longer password.')), 'password', 'Choose a longer password.'],
  [v.pipe(v.number(), v.gtValue(0, 'Must be more than 0.')), 0, 'Must be more than 0.'],
  [
    type('string > 8').configure({ message: 'Choose a longer password.' }),
    'password',
    'Choose a longer password.',
  ],
])("the app's own message is sent as written: case %#", async (schema, value, message) => {
  expect(await messageOf(schema, value)).toBe(message)
})

test.each([
  ['zod', z.object({ user: z.strictObject({ name: z.string() }) })],
  ['valibot', v.object({ user: v.strictObject({ name: v.string() }) })],
  ['arktype', type({ user: { '+': 'reject', name: 'string' } })],
])('%s names a missing field, and puts unknown ones down to their object', async (_, schema) => {
  expect(await faultsOf(schema, { user: { one: 1, two: 2 } })).toEqual([
    { in: 'body', path: ['user', 'name'], message: expect.any(String) },
    { in: 'body', path: ['user'], message: 'Has a field that is not allowed' },
  ])
})

test('the reply stays small, however many faults there are and however long their keys', async () => {
  const schema = z.record(z.string(), z.array(z.string()))
  const refuse = async (count) =>
    JSON.parse(await refusalOf(schema, { ['k'.repeat(50_000)]: Array(count).fill(0) }))
  const { detail, errors } = await refuse(1001)
  expect(detail).toContain('first 1000 faults')
  expect(errors).toHaveLength(1000)
  expect(errors[0].path).toEqual(['k'.repeat(100), 0])
  expect((await refuse(1000)).detail).toBe('The request is not valid')
})
