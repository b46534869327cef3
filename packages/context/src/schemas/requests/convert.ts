// Gives the text of a form, a query or headers the types that a shape asks for. What does not convert stays as it
// was sent, for the schema to refuse in its own words. Throughout, undefined means that there is no value.
import type { Fields } from '../../body/urlencoded.ts'
import { blend } from '../shapes/combine.ts'
import {
  ANYTHING,
  admits,
  itemOf,
  type ListVariant,
  memberOf,
  type ObjectVariant,
  type Shape,
} from '../shapes/shape.ts'
import { Branch, isIndex, nestFields, type Sent } from './nested-names.ts'
import { isSpare } from './spare-rows.ts'
import { keepsBlank, readScalar } from './text-values.ts'

type Values = Record<string, unknown>

/** Fields that Turnout's own middleware reads. */
export const OWN_FIELDS: readonly string[] = ['_token', '_method']

/** For a form or a query. Undefined where the shape has no names to go by. */
export function formConverter(shape: Shape): ((fields: Fields) => Values) | undefined {
  const { objects } = shape
  if (objects.length === 0 || shape.isOpen) return undefined
  const all = blend(shape, objects)
  const nests = (first: string, whole: string) => {
    const member = memberOf(all, first)
    if (!member || all.members.has(whole)) return false
    if (all.members.has(first)) return member.has('object') || member.has('list')
    // A record takes the whole name as a key, if its values can be text.
    if (member.has('string')) return false
    return member.has('object') || (member.has('list') && /^\[\d*\]/.test(whole.slice(first.length)))
  }
  return (fields) => {
    const { children } = nestFields(fields, nests)
    const object = objects.length === 1 ? all : chooseObject(shape, children)
    for (const name of OWN_FIELDS) if (children.has(name) && refusesText(object, name)) children.delete(name)
    return withUnticked(object, readMembers(object, children))
  }
}

/** For headers and settings, which have commas for lists, no nesting, and many names that are not the schema's. */
export function readNamed(
  shape: Shape,
  textOf: (name: string) => string | undefined,
  names: () => string[],
): Values {
  const { objects } = shape
  const all = objects.length === 0 || shape.isOpen ? undefined : blend(shape, objects)
  const children = new Map<string, Sent>()
  for (const name of all?.others.length === 0 ? all.members.keys() : names()) {
    const text = textOf(name)
    const member = all ? memberOf(all, name) : ANYTHING
    if (text === undefined || !member) continue
    const isList = member.has('list') && !member.isOpen && readScalar(member, text) === undefined
    children.set(name, isList ? text.split(',').flatMap((item) => item.trim() || []) : text)
  }
  return readMembers(all && chooseObject(shape, children), children)
}

function refusesText(object: ObjectVariant, name: string): boolean {
  if (object.members.has(name)) return false
  const other = memberOf(object, name)
  return other ? !other.isOpen && !keepsBlank(other) : object.isClosed
}

function read(shape: Shape, sent: Sent): unknown {
  if (sent instanceof Branch) return readBranch(shape.isOpen ? ANYTHING : shape, sent)
  if (shape.isOpen) return sent
  if (typeof sent === 'string') {
    const value = sent !== '' ? readScalar(shape, sent) : keepsBlank(shape) ? '' : undefined
    if (value !== undefined) return value
  }
  if (shape.has('list')) return readItems(blend(shape, shape.lists), typeof sent === 'string' ? [sent] : sent)
  if (typeof sent === 'string') return sent || undefined
  // A hidden field before a checkbox, which is how a form says "no" aloud.
  const isTicked = sent.length === 2 && sent.every((text, index) => readScalar(shape, text) === (index === 1))
  return isTicked || sent
}

function readBranch(shape: Shape, { children, own }: Branch): unknown {
  const isList = (shape.has('list') || shape === ANYTHING) && [...children.keys()].every(isIndex)
  if (isList) {
    const list = shape === ANYTHING ? undefined : blend(shape, shape.lists)
    const indexes = [...children.keys()].sort((one, other) => Number(one) - Number(other))
    // In a tuple an index is a place, and a missing item leaves a gap.
    const places = list?.items.map((_, index) => `${index}`) ?? []
    const order = [...places, ...indexes.filter((index) => !places.includes(index))]
    while (order.length > 0 && !children.has(order.at(-1) as string)) order.pop()
    return readItems(list, [...order.map((index) => children.get(index)), ...[own ?? []].flat()])
  }
  if (own !== undefined && own !== '') return read(shape, own)
  const object = shape.has('object') ? chooseObject(shape, children) : undefined
  const values = readMembers(object, children)
  if (!object) return values
  // Fields that were all left blank make no object.
  if (Object.values(values).every((value) => value === null)) return undefined
  withUnticked(object, values)
  return object.isMap ? new Map(Object.entries(values)) : values
}

function readItems(list: ListVariant | undefined, sent: readonly (Sent | undefined)[]): unknown {
  const items: unknown[] = []
  for (const [index, item] of sent.entries()) {
    const shape = (list && itemOf(list, index)) ?? ANYTHING
    const value = item === undefined ? undefined : read(shape, item)
    const isPlace = index < (list?.items.length ?? 0)
    if (value !== undefined && (isPlace || !isSpare(shape, item, value))) items.push(value)
    else if (shape.has('null')) items.push(null)
    else if (isPlace) items.push(undefined)
  }
  if (sent.length > 0 && items.every((item) => item === undefined)) return undefined
  return list?.isSet ? new Set(items) : items
}

function readMembers(object: ObjectVariant | undefined, children: ReadonlyMap<string, Sent>): Values {
  const values: Values = Object.create(null)
  for (const [name, sent] of children) {
    const shape = (object && memberOf(object, name)) ?? ANYTHING
    const value = read(shape, sent)
    const isRequired = object?.members.get(name)?.isRequired
    const isNeeded = isRequired && !shape.has('null')
    if (value !== undefined && (isNeeded || !isSpare(shape, sent, value))) values[name] = value
    else if (!isRequired) continue
    // A member that cannot be absent is null if it may be, and an object is empty.
    else if (shape.has('null')) values[name] = null
    else if (sent instanceof Branch && shape.has('object'))
      values[name] = withUnticked(blend(shape, shape.objects), Object.create(null))
  }
  return values
}

/** A browser sends nothing for a checkbox that is not ticked. */
function withUnticked({ members }: ObjectVariant, values: Values): Values {
  for (const [name, { shape, isRequired }] of members) {
    const value = isRequired && values[name] === undefined ? unticked(shape) : undefined
    if (value !== undefined) values[name] = value
  }
  return values
}

/** False for a checkbox, and an object of those for one that needs nothing else. */
function unticked(shape: Shape): unknown {
  const variants = shape.variants.filter(({ kind }) => kind !== 'null')
  if (variants.every((variant) => variant.kind === 'boolean'))
    return variants.some((variant) => admits(variant as { kind: 'boolean' }, false)) ? false : undefined
  const [object] = variants
  if (object?.kind !== 'object' || shape.variants.length > 1) return undefined
  const values = withUnticked(object, Object.create(null))
  const needed = [...object.members.values()].filter(({ isRequired }) => isRequired).length
  return needed > 0 && Object.keys(values).length === needed ? values : undefined
}

/** The variants of a union that the fields could be meant for, as one. */
function chooseObject(shape: Shape, children: ReadonlyMap<string, Sent>): ObjectVariant {
  const { objects } = shape
  if (objects.length === 1) return objects[0] as ObjectVariant
  const tagged = objects.filter(({ members }) =>
    [...members].every(([name, member]) => {
      const sent = children.get(name)
      const isTag = member.shape.variants.every((variant) => 'values' in variant && variant.values)
      return !isTag || typeof sent !== 'string' || sent === '' || readScalar(member.shape, sent) !== undefined
    }),
  )
  const whole = tagged.filter(({ members }) =>
    [...members].every(
      ([name, member]) => !member.isRequired || children.has(name) || unticked(member.shape) !== undefined,
    ),
  )
  return blend(shape, [whole, tagged].find(({ length }) => length > 0) ?? objects)
}
