import {
  itemOf,
  type ListVariant,
  type Member,
  memberOf,
  type ObjectVariant,
  type Scalar,
  Shape,
  type Variant,
} from './shape.ts'

type Way = 'all' | 'any'
type Maybe = Shape | undefined

const origins = new WeakMap<Shape, { way: Way; parts: Shape[] }>()
const combinations = new WeakMap<Shape, Map<string, unknown>>()

function remembered<Value>(owner: Shape, key: string, make: () => Value): Value {
  const known = combinations.get(owner) ?? new Map<string, unknown>()
  combinations.set(owner, known)
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

/** The same parts always give the same shape, so that combining recursive ones comes to an end. */
function combine(way: Way, shapes: readonly Maybe[]): Maybe {
  const partsOf = (shape: Maybe) => {
    const origin = shape && origins.get(shape)
    return origin?.way === way ? origin.parts : (shape ?? [])
  }
  const parts = [...new Set(shapes.flatMap(partsOf))].sort((one, other) => one.id - other.id)
  if (parts.length < 2) return parts[0]
  return remembered(parts.at(-1) as Shape, `${way} ${parts.map(({ id }) => id)}`, () => {
    const shape = new Shape(() => {
      const variants = parts.map((part) => part.variants)
      return way === 'all' ? intersect(variants) : variants.flat()
    })
    origins.set(shape, { way, parts })
    return shape
  })
}

/** The variants of a value that must be one of each list. */
export function intersect(lists: readonly (readonly Variant[])[]): readonly Variant[] {
  return lists.reduce(
    (ones, others) => ones.flatMap((one) => others.flatMap((other) => meet(one, other) ?? [])),
    [{ kind: 'any' }],
  )
}

function meet(one: Variant, other: Variant): Variant | undefined {
  if (one.kind === 'any' || other.kind === 'opaque') return other
  if (other.kind === 'any' || one.kind === 'opaque') return one
  if (one.kind !== other.kind) return undefined
  if (one.kind === 'object') return joinObjects('all', [one, other as ObjectVariant])
  if (one.kind === 'list') return joinLists('all', [one, other as ListVariant])
  const { values, tests = [] } = other as Scalar
  return {
    ...one,
    ...(other as Scalar),
    values: one.values?.filter((value) => values?.includes(value) ?? true) ?? values,
    tests: tests.concat(one.tests ?? []),
  }
}

/** One variant for a value that could be any of `chosen`, which are variants of `shape` and of one kind. */
export function blend<Kind extends ObjectVariant | ListVariant>(shape: Shape, chosen: readonly Kind[]): Kind {
  if (chosen.length === 1) return chosen[0] as Kind
  return remembered(shape, `${chosen.map((variant) => shape.variants.indexOf(variant))}`, () =>
    chosen[0]?.kind === 'object'
      ? joinObjects('any', chosen as readonly ObjectVariant[])
      : joinLists('any', chosen as readonly ListVariant[]),
  ) as Kind
}

function joinObjects(way: Way, objects: readonly ObjectVariant[]): ObjectVariant {
  const holds = (test: (object: ObjectVariant) => unknown) =>
    way === 'all' ? objects.some(test) : objects.every(test)
  const members = new Map<string, Member>()
  for (const name of new Set(objects.flatMap((object) => [...object.members.keys()]))) {
    const shapes = objects.map((object) => memberOf(object, name))
    const isRequired = holds((object) => object.members.get(name)?.isRequired)
    members.set(name, { shape: combine(way, shapes) as Shape, isRequired })
  }
  const others = objects.flatMap((object) => object.others)
  const shared = {
    takes: (name: string) => others.every(({ takes }) => takes(name)),
    shape: combine(
      way,
      others.map(({ shape }) => shape),
    ) as Shape,
  }
  return {
    kind: 'object',
    members,
    others: others.length > 1 ? [shared, ...others] : others,
    isClosed: holds((object) => object.isClosed),
    isMap: objects.every(({ isMap }) => isMap),
    isConverted: objects.some(({ isConverted }) => isConverted),
  }
}

function joinLists(way: Way, lists: readonly ListVariant[]): ListVariant {
  const length = Math.max(...lists.map(({ items }) => items.length))
  const at = (index: number) =>
    combine(
      way,
      lists.map((list) => itemOf(list, index)),
    )
  return {
    kind: 'list',
    items: Array.from({ length }, (_, index) => at(index) as Shape),
    rest: at(length),
    isSet: lists.every(({ isSet }) => isSet),
    isConverted: lists.some(({ isConverted }) => isConverted),
  }
}
