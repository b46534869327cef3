import { type } from 'arktype'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { App, type Context, type Handler, type Middleware, type Schema } from '../src/index.ts'

const app = new App()
const Note = z.object({ id: z.int(), created: z.date() })
const note = { id: 1, created: new Date() }

// The readers give each library's output, not its input.
app.post('/zod', { body: z.object({ age: z.string().transform(Number) }) }, async (ctx) => {
  expectTypeOf(await ctx.getBody()).toEqualTypeOf<{ age: number }>()
})
app.post('/valibot', { body: v.object({ age: v.pipe(v.string(), v.transform(Number)) }) }, async (ctx) => {
  expectTypeOf(await ctx.getBody()).toEqualTypeOf<{ age: number }>()
})
app.post('/arktype', { body: type({ age: 'string.numeric.parse' }) }, async (ctx) => {
  expectTypeOf(await ctx.getBody()).toEqualTypeOf<{ age: number }>()
})
declare const byHand: Schema<Date>
app.post('/by-hand', { body: byHand }, async (ctx) => {
  expectTypeOf(await ctx.getBody()).toEqualTypeOf<Date>()
})
app.post('/none', { name: 'none' }, async (ctx) => {
  expectTypeOf(await ctx.getBody()).toBeUnknown()
  expectTypeOf(await ctx.validate(Note, {})).toEqualTypeOf<{ id: number; created: Date }>()
})

const Search = z.object({ page: z.coerce.number(), tags: z.array(z.string()).optional() })
declare function audit(ctx: Context): void

app.get(
  '/:org/:id<int>',
  { query: Search },
  (ctx) => {
    // A middleware runs before the check.
    expectTypeOf(ctx.getQuery('page')).toEqualTypeOf<string | undefined>()
  },
  (ctx) => {
    expectTypeOf(ctx.getQuery()).toEqualTypeOf<z.output<typeof Search>>()
    expectTypeOf(ctx.getQuery('page')).toBeNumber()
    expectTypeOf(ctx.getQuery('tags', null)).toEqualTypeOf<string[] | null>()
    expectTypeOf(ctx.getQueryAll('tags')).toEqualTypeOf<string[]>()
    expectTypeOf(ctx.getParam('id')).toBeNumber()
    audit(ctx)
  },
)

app.get('/returned', { response: Note }, () => note)
app.get('/awaited', { response: Note }, async () => note)
app.get('/sent', { response: { 201: Note } }, (ctx) => ctx.status(201).sendJson(note))
app.get('/refused', { response: Note }, (ctx) => (ctx.ip ? note : ctx.abort(404)))
app.get('/either', { response: { 200: Note, 202: z.object({ queued: z.boolean() }) } }, (ctx) =>
  ctx.ip ? note : ctx.sendJson({ queued: true }, 202),
)
app.get('/literal', { response: z.object({ state: z.enum(['on', 'off']) }) }, async () => ({
  state: 'on',
}))
app.get('/true', { response: z.object({ ok: z.literal(true) }) }, () => ({ ok: true }))
app.get('/tuple', { response: z.tuple([z.literal(1), z.string()]) }, () => [1, 'one'])
app.route('PUT|PATCH', '/several', { body: Note, response: Note }, (ctx) => ctx.getBody())

// Without a schema, any answer will do.
declare const anyHandler: Handler
app.get('/unknown', anyHandler)
app.get('/nothing', (ctx) => ctx.end())

// @ts-expect-error: a member is missing
app.get('/wrong', { response: Note }, () => ({ id: 1 }))
// @ts-expect-error: a member has another type
app.get('/wrong', { response: { 200: Note } }, async () => ({ ...note, id: '1' }))
// @ts-expect-error: sendJson is held to the schema too
app.get('/wrong', { response: Note }, (ctx) => ctx.sendJson({ id: 1 }))
// @ts-expect-error: not a schema
app.post('/wrong', { body: { type: 'object' } }, () => {})

app.post('/fields', { body: z.object({ age: z.int(), nick: z.string().optional() }) }, async (ctx) => {
  expectTypeOf(await ctx.getField('age')).toBeNumber()
  expectTypeOf(await ctx.getField('nick')).toEqualTypeOf<string | undefined>()
  expectTypeOf(await ctx.getField('nick', null)).toEqualTypeOf<string | null>()
})

app.get('/headers', { headers: z.object({ 'x-page': z.int().optional() }) }, (ctx) => {
  expectTypeOf(ctx.getHeader('x-page')).toEqualTypeOf<number | undefined>()
  expectTypeOf(ctx.getHeader('x-page', 1)).toBeNumber()
  expectTypeOf(ctx.getHeader('accept')).toEqualTypeOf<string | undefined>()
  audit(ctx)
})

declare function eventsOf<const Event>(...events: Event[]): AsyncIterable<Event>
app.get('/events', { events: Note }, (ctx) => {
  ctx.sendEvents(eventsOf({ data: note, event: 'any', id: 1 }))
  // @ts-expect-error: the data has a member missing
  ctx.sendEvents(eventsOf({ data: { id: 1 } }))
  audit(ctx)
})
app.get('/named-events', { events: { message: z.string(), saved: Note } }, (ctx) => {
  ctx.sendEvents(
    (async function* () {
      yield { data: 'Hello' }
      yield { event: 'saved', data: note }
    })(),
  )
  // @ts-expect-error: this is the data of another event
  ctx.sendEvents(eventsOf({ event: 'saved', data: 'Hello' }))
  // @ts-expect-error: no such event
  ctx.sendEvents(eventsOf({ event: 'lost', data: note }))
})

// Any number of middleware, also spread.
declare const guards: Middleware[]
declare const guard: Middleware
app.get('/spread', ...guards, (ctx) => ctx.path)
app.get('/spread', { response: Note }, ...guards, (ctx) => ctx.sendJson(note))
app.get('/many', { response: z.literal('on') }, guard, guard, guard, () => 'on')
app.get('/more', { response: z.literal('on') }, guard, guard, guard, guard, guard, () => 'on')
app.get('/more', guard, guard, guard, guard, guard, guard, (ctx) => ctx.path)
app.get(
  '/:id<int>',
  ...guards,
  (ctx, next) => (ctx.params.id > 0 ? next() : ctx.end(404)),
  (ctx) => expectTypeOf(ctx.params.id).toBeNumber(),
)
app.get(
  '/:id<int>',
  { query: Search, response: z.object({ ok: z.literal(true) }) },
  ...guards,
  (ctx, next) => (ctx.params.id > 0 ? next() : ctx.end(404)),
  (ctx) => (ctx.getQuery('page') > 1 ? { ok: true } : ctx.end(404)),
)

// A function that declares routes for any row type.
function readOnly<Row extends z.output<typeof Note>>(schema: Schema<Row>, row: Row, rows: Row[]) {
  app.get('/own', { response: schema }, () => row)
  app.get('/narrower', { response: Note }, async () => row)
  app.get('/list', { response: z.array(Note) }, (ctx) => (ctx.ip ? rows : []))
  // @ts-expect-error: a note need not be a Row
  app.get('/wider', { response: schema }, () => note)
}
readOnly(Note, note, [])

// What a handler calls learns its type from the schema.
declare function cached<Value>(key: string): Promise<Value>
app.get('/cached', { response: Note }, () => cached('note'))
declare function timed<Ctx, Answer>(handler: (ctx: Ctx) => Answer): (ctx: Ctx) => Answer
app.get(
  '/wrapped/:id<int>',
  { query: Search, response: Note },
  timed((ctx) => ({ ...note, id: ctx.params.id + ctx.getQuery('page') })),
)

// Middleware that is written in place is typed, however many there are.
app.get(
  '/:id<int>',
  { query: Search },
  (ctx) => void ctx.params.id.toFixed(),
  (ctx) => void ctx.params.id.toFixed(),
  (ctx) => void ctx.params.id.toFixed(),
  (ctx) => void ctx.params.id.toFixed(),
  (ctx) => void ctx.params.id.toFixed(),
  (ctx) => ctx.getQuery('page').toFixed(),
)
app.get('/spread', guard, ...guards, guard, ...guards, (ctx) => ctx.path)
app.route('GET', '/spread', ...guards, (ctx) => ctx.path)
