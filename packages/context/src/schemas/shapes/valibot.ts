// valibot gives JSON Schema only through a further package, and a request must not be read in one way where that is
// installed and in another where it is not. Its schemas are plain, documented data, so they are read as they are.
import { intersect } from './combine.ts'
import {
  ANYTHING,
  anyName,
  literals,
  namesOf,
  opaque,
  type Scalar,
  type Shape,
  type Side,
  type Variant,
} from './shape.ts'

/** A schema or an action. Each type has some of these members. */
export interface ValibotPart {
  kind: string
  type: string
  pipe?: ValibotPart[]
  default?: unknown
  requirement?: unknown
  operation?: unknown
  literal: unknown
  options: ValibotPart[]
  entries: Record<string, ValibotPart>
  items: ValibotPart[]
  item: ValibotPart
  rest?: ValibotPart
  key: ValibotPart
  value: ValibotPart
  wrapped: ValibotPart
  getter(input?: unknown): ValibotPart
}

type ShapeOf = (part: ValibotPart) => Shape

const SCALARS = new Set(['string', 'number', 'boolean', 'bigint', 'date', 'null', 'undefined'])
const MAY_BE_MISSING = new Set(['optional', 'exact_optional', 'nullish'])
const SAME_FORM =
  /^(trim|to_\w+_(case|value)|normalize|brand|flavor|readonly|(sort|filter)_items|guard|await)/
const READERS = new Map<unknown, Scalar['kind']>([
  ['to_number', 'number'],
  ['to_bigint', 'bigint'],
  ['to_date', 'date'],
  ['parse_boolean', 'boolean'],
  [Number, 'number'],
])
const WRITERS = new Map<unknown, Scalar['kind']>([
  ['to_boolean', 'boolean'],
  ['to_string', 'string'],
  ['stringify_json', 'string'],
  [String, 'string'],
])

/** A getter may make a new schema at each call, which would never be seen to hold itself. */
const gotten = new WeakMap<object, ValibotPart>()

export function readValibot(schema: ValibotPart, side: Side, shapeOf: ShapeOf): readonly Variant[] {
  const [first, ...steps] = stepsOf(schema) as [ValibotPart, ...ValibotPart[]]
  let variants = variantsOf(first, side, shapeOf)
  for (const step of steps) {
    const action = step.operation ?? step.type
    if (step.kind === 'schema') {
      const next = shapeOf(step).variants
      const isConverted = variants.some((variant) => variant.isConverted)
      variants = isConverted ? converted(next) : intersect([variants, next])
    } else if (step.kind !== 'transformation') variants = variants.map((variant) => bounded(variant, step))
    else if (SAME_FORM.test(step.type)) continue
    else if (side === 'input') return READERS.has(action) ? variants.map(spelling) : variants
    else {
      const kind = READERS.get(action) ?? WRITERS.get(action)
      variants = converted(kind ? [{ kind }] : opaque('a transformation'))
    }
  }
  return variants
}

function stepsOf(part: ValibotPart): ValibotPart[] {
  return part.pipe?.flatMap(stepsOf) ?? [part]
}

function converted(variants: readonly Variant[]): Variant[] {
  return variants.map((variant) => ({ ...variant, isConverted: true }))
}

function spelling(variant: Variant): Variant {
  if (variant.kind === 'any') return { kind: 'string', spellsValue: true }
  return variant.kind === 'string' ? { ...variant, spellsValue: true } : variant
}

function bounded(variant: Variant, { type, requirement }: ValibotPart): Variant {
  if (variant.kind !== 'string') return variant
  const tests = [...(variant.tests ?? [])]
  if (requirement instanceof RegExp) tests.push((text) => text.search(requirement) >= 0)
  else if (type === 'min_length') tests.push((text) => text.length >= Number(requirement))
  else if (type === 'max_length') tests.push((text) => text.length <= Number(requirement))
  else if (type === 'non_empty') tests.push((text) => text !== '')
  return { ...variant, tests, ...(type.startsWith('iso_') && { spellsValue: true }) }
}

function variantsOf(schema: ValibotPart, side: Side, shapeOf: ShapeOf): readonly Variant[] {
  const { type } = schema
  if (SCALARS.has(type)) return [{ kind: type as Scalar['kind'] }]
  const rest = schema.rest ? shapeOf(schema.rest) : type.startsWith('loose_') ? ANYTHING : undefined
  const wrapped = (...without: string[]) =>
    shapeOf(schema.wrapped).variants.filter(({ kind }) => !without.includes(kind))
  switch (type) {
    case 'any':
    case 'unknown':
      return ANYTHING.variants
    case 'never':
      return []
    case 'void':
      return [{ kind: 'undefined' }]
    case 'nan':
      return [{ kind: 'number' }]
    case 'file':
    case 'blob':
      return [{ kind: 'string' }]
    case 'literal':
      return literals([schema.literal])
    case 'enum':
    case 'picklist':
      return literals(schema.options)
    case 'exact_optional':
      return wrapped()
    case 'optional':
    case 'undefinedable':
      return [...wrapped(), { kind: 'undefined' }]
    case 'nullable':
      return [...wrapped(), { kind: 'null' }]
    case 'nullish':
      return [...wrapped(), { kind: 'null' }, { kind: 'undefined' }]
    case 'non_optional':
      return wrapped('undefined')
    case 'non_nullable':
      return wrapped('null')
    case 'non_nullish':
      return wrapped('null', 'undefined')
    case 'union':
    case 'variant':
      return schema.options.flatMap((option) => shapeOf(option).variants)
    case 'intersect':
      return intersect(schema.options.map((option) => shapeOf(option).variants))
    case 'lazy':
      if (schema.getter.length > 0) return opaque('a lazy schema that depends on its input')
      if (!gotten.has(schema.getter)) gotten.set(schema.getter, schema.getter())
      return shapeOf(gotten.get(schema.getter) as ValibotPart).variants
    case 'array':
      return [{ kind: 'list', items: [], rest: shapeOf(schema.item) }]
    case 'set':
      return [{ kind: 'list', items: [], rest: shapeOf(schema.value), isSet: true }]
    case 'tuple':
    case 'loose_tuple':
    case 'strict_tuple':
    case 'tuple_with_rest':
      return [{ kind: 'list', items: schema.items.map(shapeOf), rest }]
    case 'map':
    case 'record': {
      const others = [{ takes: namesOf(shapeOf(schema.key)), shape: shapeOf(schema.value) }]
      return [{ kind: 'object', members: new Map(), others, isClosed: true, isMap: type === 'map' }]
    }
    case 'object':
    case 'loose_object':
    case 'strict_object':
    case 'object_with_rest': {
      const members = Object.entries(schema.entries).map(
        ([name, entry]) => [name, { shape: shapeOf(entry), isRequired: isRequired(entry, side) }] as const,
      )
      const others = rest ? [{ takes: anyName, shape: rest }] : []
      return [{ kind: 'object', members: new Map(members), others, isClosed: type === 'strict_object' }]
    }
    default:
      return opaque(`the type ${type}`)
  }
}

function isRequired(entry: ValibotPart, side: Side): boolean {
  if (side === 'input') return !MAY_BE_MISSING.has(entry.type) && !('fallback' in entry)
  return !MAY_BE_MISSING.has(entry.type) || entry.default !== undefined
}
