import { withPlainValues } from '../../reply/json.ts'
import { blend } from '../shapes/combine.ts'
import {
  admits,
  itemOf,
  type ListVariant,
  memberOf,
  type ObjectVariant,
  type Shape,
  type Variant,
} from '../shapes/shape.ts'

export type Members = Record<string, unknown>
type Path = (string | number)[]

/** A value of which the schema does not say what may be sent. */
export class Undeclared extends Error {
  /** Filled in on the way out. */
  readonly path: Path = []
}

/** What JSON makes of an object: a scalar, a list, or an object whose members count. */
export function contentOf(value: object): unknown {
  const { toJSON } = value as { toJSON?: unknown }
  const content: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : value
  const isBoxed = content instanceof String || content instanceof Number || content instanceof Boolean
  return isBoxed ? content.valueOf() : withPlainValues('', content)
}

/** A getter of a class counts, but not what every object inherits. */
export function readMember(object: Members, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(object, name) ? undefined : object[name]
}

/** The variant by which a list or an object is sent. If it fits several of a union, what any of them declares is sent. */
export function variantFor(shape: Shape, content: object): ObjectVariant | ListVariant {
  const what = Array.isArray(content) ? 'a list' : 'an object'
  let chosen: (ObjectVariant | ListVariant)[] = Array.isArray(content) ? shape.lists : shape.objects
  if (chosen.length === 0) throw new Undeclared(`${what} is not declared`)
  if (chosen.length > 1) chosen = chosen.filter((variant) => hasTags(variant, content as Members))
  if (chosen.length > 1) chosen = chosen.filter((variant) => !misfitOf(variant, content))
  if (chosen.length === 0) throw new Undeclared(`${what} fits no option of the union`)
  return blend(shape, chosen)
}

/** Whether the members that must be literals are. That settles a discriminated union with no look at the rest. */
function hasTags(variant: ObjectVariant | ListVariant, object: Members): boolean {
  if (variant.kind === 'list') return true
  for (const [name, { shape, isRequired }] of variant.members) {
    const isTag = isRequired && shape.variants.every((tag) => 'values' in tag && tag.values)
    if (isTag && findMisfit(shape, readMember(object, name))) return false
  }
  return true
}

/** Where `value` has another form than `shape`, if anywhere. Members that are not declared do not count. */
export function findMisfit(shape: Shape, value: unknown): Path | undefined {
  if (shape.isOpen) return undefined
  let content = value
  if (typeof value === 'object' && value !== null) {
    if (value instanceof Date && shape.has('date')) return undefined
    // An iterator can be read only once.
    if (Symbol.iterator in value && 'next' in value) return shape.has('list') ? undefined : []
    content = contentOf(value)
  }
  let deepest: Path = []
  for (const variant of shape.variants) {
    const path = misfitOf(variant, content)
    if (!path) return undefined
    if (path.length > deepest.length) deepest = path
  }
  return deepest
}

function misfitOf(variant: Variant, content: unknown): Path | undefined {
  if (variant.kind === 'any' || variant.kind === 'opaque') return undefined
  if (variant.kind === 'list') return Array.isArray(content) ? misfitOfItems(variant, content) : []
  if (variant.kind === 'object') {
    const isObject = typeof content === 'object' && content !== null && !Array.isArray(content)
    return isObject ? misfitOfMembers(variant, content as Members) : []
  }
  // A date and a bigint travel as strings.
  if (typeof content === 'bigint' && variant.kind === 'string') return misfitOf(variant, `${content}`)
  if (typeof content === 'string' && variant.kind === 'date')
    return Number.isNaN(Date.parse(content)) ? [] : undefined
  return (content === null ? 'null' : typeof content) === variant.kind && admits(variant, content)
    ? undefined
    : []
}

function misfitOfItems(list: ListVariant, items: readonly unknown[]): Path | undefined {
  for (const [index, item] of items.entries()) {
    const shape = itemOf(list, index)
    const path = shape && item !== undefined ? findMisfit(shape, item) : undefined
    if (path) return [index, ...path]
  }
  return undefined
}

function misfitOfMembers(variant: ObjectVariant, object: Members): Path | undefined {
  for (const name of namesIn(variant, object)) {
    const value = readMember(object, name)
    if (value === undefined && !variant.members.get(name)?.isRequired) continue
    const path = findMisfit(memberOf(variant, name) as Shape, value)
    if (path) return [name, ...path]
  }
  return undefined
}

/** The names that `variant` lists, and then those of the object's that it takes as well. */
export function namesIn(variant: ObjectVariant, object: Members): string[] {
  const listed = [...variant.members.keys()]
  if (variant.others.length === 0) return listed
  return listed.concat(
    Object.keys(object).filter((name) => !variant.members.has(name) && memberOf(variant, name)),
  )
}
