import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { App } from '../src/index.ts'

// A design is a schema in no library's words. For each, a value is drawn twice over: as declared, and with more in it.
const NAMES = ['a', 'b', 'id', 'x y', 'é"', 'length']
const { design: designs } = fc.letrec((tie) => {
  const members = fc.uniqueArray(
    fc.record({ name: fc.constantFrom(...NAMES), isOptional: fc.boolean(), of: tie('design') }),
    {
      selector: ({ name }) => name,
      minLength: 1,
      maxLength: 3,
    },
  )
  const kind = (name, parts = {}) => fc.record({ kind: fc.constant(name), ...parts })
  return {
    design: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom('string', 'number', 'boolean', 'date', 'bigint').map((name) => ({ kind: name })),
      ...['list', 'record', 'nullable'].map((name) => kind(name, { of: tie('design') })),
      ...['object', 'intersection'].map((name) => kind(name, { members })),
      kind('tuple', { of: tie('design'), second: tie('design') }),
      ...['tagged', 'untagged'].map((name) => kind(name, { members, others: members })),
    ),
  }
})

const LIBRARIES = {
  zod: {
    scalar: (kind) => z[kind](),
    literal: z.literal,
    object: (members) =>
      z.object(
        Object.fromEntries(members.map(([name, of, isOptional]) => [name, isOptional ? of.optional() : of])),
      ),
    list: z.array,
    record: (of) => z.record(z.string(), of),
    nullable: z.nullable,
    tuple: z.tuple,
    union: z.union,
    both: z.intersection,
  },
  valibot: {
    scalar: (kind) =>
      ({ string: v.string, number: v.number, boolean: v.boolean, date: v.date, bigint: v.bigint })[kind](),
    literal: v.literal,
    object: (members) =>
      v.object(
        Object.fromEntries(members.map(([name, of, isOptional]) => [name, isOptional ? v.optional(of) : of])),
      ),
    list: v.array,
    record: (of) => v.record(v.string(), of),
    nullable: v.nullable,
    tuple: v.tuple,
    union: v.union,
    both: (one, other) => v.intersect([one, other]),
  },
  arktype: {
    scalar: (kind) => type(kind === 'date' ? 'Date' : kind),
    literal: (value) => type.unit(value),
    object: (members) =>
      type(Object.fromEntries(members.map(([name, of, isOptional]) => [isOptional ? `${name}?` : name, of]))),
    list: (of) => of.array(),
    record: (of) => type({ '[string]': of }),
    nullable: (of) => of.or('null'),
    tuple: type,
    union: ([one, other]) => one.or(other),
    both: (one, other) => one.and(other),
  },
}

function schemaOf(library, design) {
  const { kind, of, second, members, others } = design
  const inner = (part) => schemaOf(library, part)
  const object = (list, ...more) =>
    library.object([...list.map((it) => [it.name, inner(it.of), it.isOptional]), ...more])
  const tag = (value) => ['tag', kind === 'tagged' ? library.literal(value) : library.scalar(typeof value)]
  if (kind === 'object') return object(members)
  if (kind === 'intersection')
    return library.both(object(members), object([], ['tag', library.scalar('number')]))
  if (others) return library.union([object(members, tag(1)), object(others, tag('two'))])
  if (kind === 'tuple') return library.tuple([inner(of), inner(second)])
  return of ? library[kind](inner(of)) : library.scalar(kind)
}

const SCALARS = {
  string: fc.oneof(
    fc.string({ unit: 'binary', maxLength: 20 }),
    fc.string({ maxLength: 20 }),
    fc.constant('\ud800'),
  ),
  number: fc.double({ noNaN: true, noDefaultInfinity: true }),
  boolean: fc.boolean(),
  date: fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.date({ noInvalidDate: true, min: new Date(0), max: new Date('9999-12-31') }),
  ),
  bigint: fc.bigInt(),
}

/** Pairs of a declared value and the same with undeclared members at every depth. */
function pairsOf({ kind, of, second, members, others }) {
  const sides = (make) => (pairs) => [0, 1].map((side) => make(pairs.map((pair) => pair[side])))
  const object = (list, tag?) =>
    fc
      .tuple(...list.map((it) => (it.isOptional ? fc.option(pairsOf(it.of), { nil: [] }) : pairsOf(it.of))))
      .map(
        sides((values) => ({
          ...Object.fromEntries(
            list.map(({ name }, index) => [name, values[index]]).filter(([, value]) => value !== undefined),
          ),
          ...(tag && { tag }),
        })),
      )
      .map(([declared, more]) => {
        // These are names that the other option of a union may declare.
        const undeclared = NAMES.filter((name) => !list.some((it) => it.name === name))
        return [
          declared,
          {
            ...Object.fromEntries(undeclared.map((name) => [name, 'secret'])),
            ...more,
            hash: { of: 'secret' },
          },
        ]
      })
  if (kind === 'object') return object(members)
  if (kind === 'intersection') return object(members, 1)
  if (others) return fc.oneof(object(members, 1), object(others, 'two'))
  if (kind === 'tuple') return fc.tuple(pairsOf(of), pairsOf(second)).map(sides((items) => items))
  if (kind === 'nullable') return fc.option(pairsOf(of), { nil: [null, null] })
  if (!of) return SCALARS[kind].map((value) => [value, value])
  const make =
    kind === 'list'
      ? (items) => items
      : (items) => Object.fromEntries(items.map((item, index) => [NAMES[index], item]))
  return fc.array(pairsOf(of), { maxLength: 3 }).map(sides(make))
}

const cases = designs.chain((design) =>
  fc.tuple(fc.constant(design), fc.array(pairsOf(design), { minLength: 3, maxLength: 3 })),
)

test.each(Object.entries(LIBRARIES))(
  'a reply filtered by %s holds all that is declared, and nothing else',
  async (_, library) => {
    const property = fc.asyncProperty(cases, async ([design, pairs]) => {
      const response = schemaOf(library, design)
      const app = new App()
      for (const responses of ['describe', 'filter', 'check']) {
        app.get(`/${responses}/:index<int>`, { response, responses }, (ctx) =>
          ctx.sendJson(pairs[ctx.params.index][responses === 'describe' ? 0 : 1]),
        )
      }
      for (const index of pairs.keys()) {
        const get = async (mode) => (await app.request(`/${mode}/${index}`)).json()
        const declared = await get('describe')
        expect(await get('filter')).toEqual(declared)
        expect(await get('check')).toEqual(declared)
      }
    })
    await fc.assert(property, { seed: 18, numRuns: 120 })
  },
  60_000,
)
