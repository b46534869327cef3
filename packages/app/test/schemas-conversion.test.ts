import { type } from 'arktype'
import { type as type2 } from 'arktype-2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { App, validateFields } from '../src/index.ts'
import { describeAdapters } from './adapters.ts'

const arkSearch = (make) =>
  make({
    'page?': 'number.integer',
    'ratio?': 'number',
    'done?': 'boolean',
    'code?': 'string',
    'since?': 'Date',
    'big?': 'bigint',
    'sort?': "'new' | 'old'",
    'size?': '10 | 20',
    'limit?': "'all' | number",
    'either?': 'number | string',
    'ids?': 'number[]',
    'tags?': 'string[]',
    'point?': ['number', 'boolean'],
    'filter?': { 'name?': 'string', 'age?': { 'min?': 'number' }, 'in?': 'number[]' },
    'rows?': make({ qty: 'number', gift: 'boolean' }).array(),
    'counts?': { '[string]': 'number' },
    '+': 'delete',
  })

const SEARCHES = {
  zod: z
    .object({
      page: z.int(),
      ratio: z.number(),
      done: z.boolean(),
      code: z.string(),
      since: z.date(),
      big: z.bigint(),
      sort: z.enum(['new', 'old']),
      size: z.literal([10, 20]),
      limit: z.union([z.literal('all'), z.number()]),
      either: z.union([z.number(), z.string()]),
      ids: z.array(z.number()),
      tags: z.array(z.string()),
      point: z.tuple([z.number(), z.boolean()]),
      filter: z
        .object({ name: z.string(), age: z.object({ min: z.number().optional() }), in: z.array(z.number()) })
        .partial()
        .meta({ id: 'a/Filter' }),
      rows: z.array(z.object({ qty: z.number(), gift: z.boolean() })),
      counts: z.record(z.string(), z.number()),
    })
    .partial(),
  valibot: v.partial(
    v.object({
      page: v.pipe(v.number(), v.integer()),
      ratio: v.number(),
      done: v.boolean(),
      code: v.string(),
      since: v.date(),
      big: v.bigint(),
      sort: v.picklist(['new', 'old']),
      size: v.picklist([10, 20]),
      limit: v.union([v.literal('all'), v.number()]),
      either: v.union([v.number(), v.string()]),
      ids: v.array(v.number()),
      tags: v.array(v.string()),
      point: v.tuple([v.number(), v.boolean()]),
      filter: v.partial(
        v.object({
          name: v.string(),
          age: v.object({ min: v.optional(v.number()) }),
          in: v.array(v.number()),
        }),
      ),
      rows: v.array(v.object({ qty: v.number(), gift: v.boolean() })),
      counts: v.record(v.string(), v.number()),
    }),
  ),
  arktype: arkSearch(type),
  'arktype 2': arkSearch(type2),
}

/** What is sent, and the value that the handler gets or the place of the fault. */
const CASES = [
  ['page=2&done=false&code=007', { page: 2, done: false, code: '007' }],
  ['ratio=-1.5e2&done=on&big=9007199254740993', { ratio: -150, done: true, big: 9007199254740993n }],
  ['done=0&done=1', { done: true }],
  ['sort=new&size=20&limit=5&either=5', { sort: 'new', size: 20, limit: 5, either: '5' }],
  ['limit=all', { limit: 'all' }],
  ['since=2026-03-01', { since: new Date('2026-03-01T00:00Z') }],
  ['since=2026-03-01T10:30', { since: new Date('2026-03-01T10:30Z') }],
  ['since=2026-03-01T10:30:00.5+02:00', { since: new Date('2026-03-01T08:30:00.500Z') }],
  ['since=Sun Mar 01 2026 10:30:00 GMT%2B0100 (CET)', { since: new Date('2026-03-01T09:30Z') }],
  ['page=&done=&since=&big=&sort=&ids=&filter=&code=', { code: '' }],
  ['ids=1&tags=a,b', { ids: [1], tags: ['a,b'] }],
  ['ids[]=1&ids[]=&ids[]=3', { ids: [1, 3] }],
  ['tags[10]=c&tags[0]=a&tags[9]=b', { tags: ['a', 'b', 'c'] }],
  ['tags[99999999999]=a', { tags: ['a'] }],
  ['tags[0]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['point=1&point=true', { point: [1, true] }],
  [
    'filter[name]=Ann&filter[age][min]=3&filter[in][]=1',
    { filter: { name: 'Ann', age: { min: 3 }, in: [1] } },
  ],
  ['filter[age][min]=', {}],
  [
    'rows[0][qty]=1&rows[0][gift]=on&rows[1][qty]=2&rows[2][qty]=',
    {
      rows: [
        { qty: 1, gift: true },
        { qty: 2, gift: false },
      ],
    },
  ],
  [
    'rows[][qty]=1&rows[][qty]=2',
    {
      rows: [
        { qty: 1, gift: false },
        { qty: 2, gift: false },
      ],
    },
  ],
  ['counts[a]=1&counts[7]=2', { counts: { a: 1, 7: 2 } }],
  ['code[x]=1&other[x]=1&filter[name=1', {}],
  ['filter[__proto__][name]=x&counts[constructor][prototype]=1&__proto__[page]=1', {}],
  ['page=0x10', 'page'],
  ['page=1.5', 'page'],
  ['page=1&page=2', 'page'],
  ['ratio=Infinity', 'ratio'],
  ['ratio=9007199254740993', 'ratio'],
  ['done=maybe', 'done'],
  ['since=2026-02-30', 'since'],
  ['since=5', 'since'],
  ['size=30', 'size'],
  ['ids=1&ids=x', 'ids.1'],
  ['ids[first]=1', 'ids'],
  ['point[1]=true', 'point.0'],
  ['filter[name][x]=1', 'filter.name'],
  ['rows[][qty]=1&rows[][qty]=2&rows[][gift]=on', 'rows'],
  [`filter${'[a]'.repeat(40)}=1`, 'filter'],
]

function multipart(text) {
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(text)) form.append(name, value)
  return form
}

const CARRIERS = {
  'a query': (text) => [`/?${text}`],
  'a form': (text) => ['/', { method: 'POST', body: new URLSearchParams(text) }],
  'a multipart form': (text) => ['/', { method: 'POST', body: multipart(text) }],
}

const placesOf = async (reply) => (await reply.json()).errors.map(({ path }) => path.join('.')).join()

/** Gives what the handler got, or the places of the faults. */
function reader(schema, carry = CARRIERS['a query']) {
  const got = []
  const app = new App()
    .get('/', { query: schema }, (ctx) => void got.push(ctx.getQuery()))
    .post('/', { body: schema }, async (ctx) => void got.push(await ctx.getBody()))
  return async (text) => {
    const reply = await app.request(...carry(text))
    return reply.ok ? got.pop() : placesOf(reply)
  }
}

describe.each(Object.entries(SEARCHES))('plain types from %s', (_, schema) => {
  test.each(Object.entries(CARRIERS))('are read from %s', async (_, carry) => {
    const read = reader(schema, carry)
    for (const [sent, wanted] of CASES) expect.soft(await read(sent), sent).toEqual(wanted)
    expect({}).not.toHaveProperty('name')
  })

  test('are not read from JSON', async () => {
    const read = reader(schema, (json) => ['/', { method: 'POST', json }])
    expect(await read({ page: '2' })).toBe('page')
    expect(await read({ ids: 1 })).toBe('ids')
    expect(await read({ 'filter[name]': 'Ann', code: '' })).toEqual({ code: '' })
  })
})

test.each([
  [
    'zod',
    z.object({
      box: z.boolean(),
      on: z.boolean().default(true),
      age: z.number().nullable().default(3),
      height: z.number().nullable(),
      mail: z.object({ news: z.boolean() }),
    }),
  ],
  [
    'valibot',
    v.object({
      box: v.boolean(),
      on: v.optional(v.boolean(), true),
      age: v.optional(v.nullable(v.number()), 3),
      height: v.nullable(v.number()),
      mail: v.object({ news: v.boolean() }),
    }),
  ],
  [
    'arktype',
    type({
      box: 'boolean',
      on: 'boolean = true',
      age: 'number | null = 3',
      height: 'number | null',
      mail: { news: 'boolean' },
    }),
  ],
])(
  '%s gets false for an unticked box, its default, or null for a blank that must be there',
  async (_, schema) => {
    const wanted = { box: false, on: true, age: 3, height: null, mail: { news: false } }
    expect(await reader(schema, CARRIERS['a form'])('age=&height=')).toEqual(wanted)
    expect(await reader(schema)('')).toBe('height')
  },
)

const filled = { zod: z.string().trim().min(1), valibot: v.pipe(v.string(), v.trim(), v.nonEmpty()) }

test.each([
  [
    'zod',
    z.object({
      rows: z.array(z.object({ text: z.string(), choices: z.array(z.string()), right: z.int() })),
      names: z.array(z.object({ name: filled.zod, isHost: z.boolean() })),
      notes: z.array(z.object({ note: z.string() })),
      address: z.object({ street: filled.zod }).optional(),
      owner: z.object({ name: filled.zod }),
    }),
  ],
  [
    'valibot',
    v.object({
      rows: v.array(v.object({ text: v.string(), choices: v.array(v.string()), right: v.number() })),
      names: v.array(v.object({ name: filled.valibot, isHost: v.boolean() })),
      notes: v.array(v.object({ note: v.string() })),
      address: v.optional(v.object({ street: filled.valibot })),
      owner: v.object({ name: filled.valibot }),
    }),
  ],
  [
    'arktype',
    type({
      rows: type({ text: 'string', choices: 'string[]', right: 'number' }).array(),
      names: type({ name: 'string > 0', isHost: 'boolean' }).array(),
      notes: type({ note: 'string' }).array(),
      'address?': { street: 'string > 0' },
      owner: { name: 'string > 0' },
    }),
  ],
])('%s gets no spare row of a form, but keeps a blank one that it takes', async (_, schema) => {
  const form = [
    'rows[0][text]=Why&rows[0][choices][]=a&rows[0][choices][]=&rows[0][right]=0',
    'rows[1][text]=&rows[1][choices][]=&rows[1][choices][]=&rows[1][right]=',
    'names[0][name]=&names[1][name]=Ann&notes[0][note]=&address[street]=&owner[name]=Bo',
  ].join('&')
  for (const carry of Object.values(CARRIERS)) {
    const read = reader(schema, carry)
    expect(await read(form)).toEqual({
      rows: [{ text: 'Why', choices: ['a', ''], right: 0 }],
      names: [{ name: 'Ann', isHost: false }],
      notes: [{ note: '' }],
      owner: { name: 'Bo' },
    })
    expect(await read(form.replace('[1][text]=', '[1][text]=How'))).toBe('rows.1.right')
    expect(await read(`${form}&names[0][isHost]=on`)).toBe('names.0.name')
    expect(await read(form.replace('=Bo', '='))).toBe('owner.name')
  }
})

test.each([
  [
    'zod',
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal(1), is: z.string() }),
      z.object({ kind: z.literal(2), is: z.number(), box: z.boolean() }),
    ]),
  ],
  [
    'valibot',
    v.variant('kind', [
      v.object({ kind: v.literal(1), is: v.string() }),
      v.object({ kind: v.literal(2), is: v.number(), box: v.boolean() }),
    ]),
  ],
  ['arktype', type({ kind: '1', is: 'string' }).or({ kind: '2', is: 'number', box: 'boolean' })],
])('a union of %s is converted by the option that is meant', async (_, schema) => {
  expect(await reader(schema)('kind=1&is=07')).toEqual({ kind: 1, is: '07' })
  expect(await reader(schema)('kind=2&is=07')).toEqual({ kind: 2, is: 7, box: false })
})

describe('a schema that converts for itself', () => {
  const SPLIT = z.preprocess((text: string) => text.split(',').map(Number), z.array(z.number()))
  test.each([
    ['z.coerce.number', z.coerce.number(), '0x10', 16],
    ['z.coerce.date', z.coerce.date(), 'March 1, 2026', new Date(2026, 2, 1)],
    ['z.coerce.boolean', z.coerce.boolean(), 'false', false],
    ['z.stringbool', z.stringbool(), 'enabled', true],
    ['z.stringbool with a meaning for a blank', z.stringbool({ falsy: [''] }), '', false],
    ['z.preprocess', SPLIT, '1', [1]],
    ['an optional z.preprocess', SPLIT.describe('Ids').optional(), '', [0]],
    ['a transformation', z.string().transform((text) => text.length), '', 0],
    ['z.catch', z.number().catch(1), '2', 2],
    ['a bigint with a default', z.bigint().default(1n), '2', 2n],
    ['a pattern beside a number', z.union([z.uuid(), z.int()]), '2', 2],
    ['a pattern with a flag', z.union([z.string().regex(/^true$/i), z.boolean()]), 'TRUE', 'TRUE'],
    ['z.set', z.set(z.int()), '2', new Set([2])],
    ['z.unknown', z.unknown(), '2', '2'],
    [
      'v.transform',
      v.pipe(
        v.string(),
        v.transform((text) => text.split(',')),
      ),
      '1,2',
      ['1', '2'],
    ],
    ['v.fallback', v.fallback(v.number(), 1), '2', 2],
    ['string.json.parse', type('string.json.parse'), '{"b":"2"}', { b: '2' }],
  ])('keeps its result: %s', async (_, a, sent, wanted) => {
    const objectOf = { zod: z.object, valibot: v.object, arktype: type }[a['~standard'].vendor]
    expect(
      await reader(
        objectOf({ a, n: { zod: z.int(), valibot: v.number(), arktype: 'number' }[a['~standard'].vendor] }),
      )(`a=${sent}&n=1`),
    ).toEqual({ a: wanted, n: 1 })
  })

  test.each([
    ['z.coerce.number', z.object({ a: z.coerce.number().optional() })],
    ['z.coerce.date', z.object({ a: z.coerce.date().optional() })],
    ['z.iso.date', z.object({ a: z.iso.date().optional() })],
    ['z.stringbool', z.object({ a: z.stringbool().optional() })],
    ['a zod pipe', z.object({ a: z.string().pipe(z.coerce.number()).optional() })],
    ['v.toNumber', v.object({ a: v.optional(v.pipe(v.string(), v.toNumber())) })],
    ['v.transform(Number)', v.object({ a: v.optional(v.pipe(v.unknown(), v.transform(Number))) })],
    ['string.numeric.parse', type({ 'a?': 'string.numeric.parse' })],
    ['string.date.parse', type({ 'a?': 'string.date.parse' })],
  ])('gets no blank: %s', async (_, schema) => {
    expect(await reader(schema)('a=')).toEqual({})
  })

  test('refuses a blank that it needs, and does not make it 0', async () => {
    expect(await reader(z.object({ age: z.coerce.number() }))('age=')).toBe('age')
  })
})

test('names with brackets stay flat for a schema that takes them so, and without a schema', async () => {
  expect(await reader(z.object({ 'page[size]': z.int() }))('page[size]=5')).toEqual({ 'page[size]': 5 })
  expect(await reader(z.record(z.string(), z.string()))('a[b]=5')).toEqual({ 'a[b]': '5' })
  const lists = z.array(z.string())
  expect(await reader(z.record(z.string(), lists))('a[b]=5&c[0]=6')).toEqual({ 'a[b]': ['5'], c: ['6'] })
  expect(await reader(z.record(z.string(), lists.or(z.string())))('a[0]=5')).toEqual({ 'a[0]': '5' })
  const app = new App().get('/', (ctx) => ctx.getQuery())
  expect(await (await app.request('/?a[b]=5')).json()).toEqual({ 'a[b]': '5' })
})

test('recursive schemas and intersections are converted', async () => {
  const ZodTree = z.object({
    n: z.int(),
    get or() {
      return z.array(ZodTree).optional()
    },
  })
  const valibotTree = () => v.object({ n: v.number(), or: v.optional(v.array(v.lazy(valibotTree))) })
  for (const schema of [
    ZodTree.and(z.object({ m: z.int() })),
    v.intersect([valibotTree(), v.object({ m: v.number() })]),
  ])
    expect(await reader(schema)('m=0&n=1&or[0][n]=2&or[0][or][0][n]=3')).toEqual({
      m: 0,
      n: 1,
      or: [{ n: 2, or: [{ n: 3 }] }],
    })
})

test('a schema that gives no JSON Schema gets what was sent', async () => {
  const read = reader(mini.object({ a: mini.optional(mini.number()), b: mini.array(mini.string()) }))
  expect(await read('b=')).toEqual({ b: [''] })
  expect(await read('a=1&b=x')).toBe('a')
})

test.each([
  ['zod', z.strictObject({ a: z.string() })],
  ['zod/mini', mini.strictObject({ a: mini.string() })],
  ['valibot', v.strictObject({ a: v.string() })],
  ['arktype', type({ a: 'string', '+': 'reject' })],
])('a strict object of %s need not name _token and _method', async (_, schema) => {
  for (const carry of Object.values(CARRIERS)) {
    expect(await reader(schema, carry)('a=x&_token=t&_method=PUT')).toEqual({ a: 'x' })
    expect(await reader(schema, carry)('a=x&_token=t&other=1')).toBe('')
  }
  expect(await reader(schema, (json) => ['/', { method: 'POST', json }])({ a: 'x', _token: 't' })).toBe('')
})

test('a schema that takes _token gets it', async () => {
  expect(await reader(z.strictObject({ _token: z.string() }))('_token=t')).toEqual({ _token: 't' })
  expect(await reader(z.looseObject({}))('_token=t')).toEqual({ _token: 't' })
  expect(await reader(z.record(z.string(), z.int()))('a=1&_token=t')).toEqual({ a: 1 })
})

test('ctx.validate converts a query, and leaves the one that was sent as it is', async () => {
  const app = new App().get('/', async (ctx) => [
    await ctx.validate(SEARCHES.arktype, ctx.getQuery()),
    ctx.getQuery(),
  ])
  expect(await (await app.request('/?page=2')).json()).toEqual([{ page: 2 }, { page: '2' }])
})

const HEADERS = {
  zod: z.strictObject({
    'x-page': z.int(),
    'x-ids': z.array(z.int()).optional(),
    'x-since': z.date().optional(),
  }),
  valibot: v.strictObject({
    'x-page': v.number(),
    'x-ids': v.optional(v.array(v.number())),
    'x-since': v.optional(v.date()),
  }),
  arktype: type({ 'x-page': 'number', 'x-ids?': 'number[]', 'x-since?': 'Date', '+': 'reject' }),
}

describeAdapters('a headers schema', ({ serve }) => {
  test.each(Object.entries(HEADERS))('from %s converts for the handler alone', async (_, headers) => {
    const around = async (ctx, next) => {
      await next()
      ctx.setHeader('x-seen', typeof ctx.getHeader('x-page'))
    }
    const app = new App().get('/', { headers }, around, async (ctx) => [
      ...['X-Page', 'x-ids', 'x-since', 'x-other'].map((name) => ctx.getHeader(name)),
      ctx.getHeaders()['x-page'],
    ])
    const client = await serve(app)
    const sent = {
      'X-Page': '2',
      'x-ids': '1, 2',
      'x-since': 'Sun, 01 Mar 2026 10:30:00 GMT',
      'x-other': '3',
    }
    const reply = await client('/', { headers: sent })
    expect(await reply.json()).toEqual([2, [1, 2], '2026-03-01T10:30:00.000Z', '3', '2'])
    expect(reply.headers.get('x-seen')).toBe('string')
    const refusal = await client('/', { headers: { 'x-page': 'two' } })
    expect(await refusal.json()).toMatchObject({ status: 422, errors: [{ in: 'header', path: ['x-page'] }] })
  })
})

test('a headers schema with a capital letter stops the start', async () => {
  const app = new App().get('/notes', { headers: z.object({ 'X-Page': z.int() }) }, () => 'ok')
  await expect(app.ready()).rejects.toThrow("GET /notes names 'X-Page'. Write it in lower case: 'x-page'.")
})

test('validateFields reads the declared names, and repeats no value', async () => {
  const Settings = v.strictObject({ PORT: v.number(), HOSTS: v.array(v.string()), DEBUG: v.boolean() })
  expect(await validateFields(Settings, { PORT: '80', HOSTS: 'a, b', DEBUG: 'no', HOME: '/' })).toEqual({
    value: { PORT: 80, HOSTS: ['a', 'b'], DEBUG: false },
  })
  const { faults } = await validateFields(Settings, { PORT: 'hunter2', HOSTS: '' })
  expect(faults.map(({ path }) => path)).toEqual([['PORT'], ['DEBUG']])
  expect(JSON.stringify(faults)).not.toContain('hunter2')
})
