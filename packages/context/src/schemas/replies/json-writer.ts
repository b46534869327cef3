// Filters and writes JSON in one pass, which takes less time than picking the members for JSON.stringify.
import { toJson } from '../../reply/json.ts'
import { type ListVariant, memberOf, type ObjectVariant, type Shape } from '../shapes/shape.ts'
import { contentOf, type Members, namesIn, readMember, Undeclared, variantFor } from './fit.ts'

/** Undefined for what JSON leaves out. */
export type Write = (value: unknown) => string | undefined
type WriteContent = (content: never) => string

const writers = new WeakMap<Shape, Write>()
const contentWriters = new WeakMap<ObjectVariant | ListVariant, WriteContent>()

export function writerOf(shape: Shape): Write {
  const known = writers.get(shape)
  if (known) return known
  if (shape.has('any')) return writeAnything
  if (shape.variants.every(({ kind }) => kind === 'undefined')) return () => undefined

  const write: Write = (value) => {
    if (typeof value !== 'object' || value === null) return writeScalar(value)
    if ((value as Members).toJSON === undefined) {
      if (Array.isArray(value)) return writeList(value as never)
      if (takesObjects && !(Symbol.iterator in value || value instanceof Promise))
        return writeObject(value as never)
    }
    const content = contentOf(value)
    if (typeof content !== 'object' || content === null) return writeScalar(content)
    return (Array.isArray(content) ? writeList : writeObject)(content as never)
  }
  // Before its parts, which may lead back to it.
  writers.set(shape, write)
  const takesObjects = shape.has('object')
  const writeList = chooserOf(shape, shape.lists)
  const writeObject = chooserOf(shape, shape.objects)
  return write
}

function chooserOf(shape: Shape, variants: readonly (ObjectVariant | ListVariant)[]): WriteContent {
  const [only, ...others] = variants.map(contentWriterOf)
  if (only && others.length === 0) return only
  return (content) => contentWriterOf(variantFor(shape, content))(content)
}

function contentWriterOf(variant: ObjectVariant | ListVariant): WriteContent {
  let write = contentWriters.get(variant)
  if (!write) {
    if (variant.kind === 'list') write = listWriterOf(variant)
    else {
      const isUsual = variant.others.length === 0 && ![...variant.members.keys()].some((name) => name in {})
      write = isUsual ? objectWriterOf(variant) : recordWriterOf(variant)
    }
    contentWriters.set(variant, write)
  }
  return write
}

function listWriterOf({ items, rest }: ListVariant): (list: unknown[]) => string {
  const itemWriters = items.map(writerOf)
  const writeRest = rest && writerOf(rest)
  return (list) => {
    const length = writeRest ? list.length : Math.min(list.length, itemWriters.length)
    let json = '['
    let index = 0
    try {
      for (; index < length; index++) {
        const write = (index < itemWriters.length ? itemWriters[index] : writeRest) as Write
        const item = write(list[index]) ?? 'null'
        json = index === 0 ? json + item : `${json},${item}`
      }
    } catch (error) {
      throw within(index, error)
    }
    return `${json}]`
  }
}

// What came before a member. Joining strings is most of the cost, so all between two values is one string made ahead.
const AT_START = 0
const AFTER_VALUE = 2
const IN_QUOTES = 4

function objectWriterOf({ members }: ObjectVariant): (object: Members) => string {
  const sent = [...members].filter(([, { shape }]) => shape.variants.some(({ kind }) => kind !== 'undefined'))
  const names = sent.map(([name]) => name)
  const memberWriters = sent.map(([, { shape }]) => writerOf(shape))
  // For each state, the way to a value and the way into a string. `join` gives a flat string, which `+` does not.
  const leads = names.flatMap((name) =>
    ['{', ',', '",'].flatMap((before) =>
      [':', ':"'].map((after) => [before, JSON.stringify(name), after].join('')),
    ),
  )
  return (object) => {
    let json = ''
    let state = AT_START
    let index = 0
    try {
      for (; index < names.length; index++) {
        const value = object[names[index] as string]
        if (typeof value === 'string' && needsNoEscape(value)) {
          json += (leads[index * 6 + state + 1] as string) + value
          state = IN_QUOTES
          continue
        }
        const member = typeof value === 'object' ? (memberWriters[index] as Write)(value) : writeScalar(value)
        if (member === undefined) continue
        json += (leads[index * 6 + state] as string) + member
        state = AFTER_VALUE
      }
    } catch (error) {
      throw within(names[index] as string, error)
    }
    return state === IN_QUOTES ? `${json}"}` : state === AFTER_VALUE ? `${json}}` : '{}'
  }
}

function recordWriterOf(variant: ObjectVariant): (object: Members) => string {
  for (const { shape } of [...variant.members.values(), ...variant.others]) writerOf(shape)
  return (object) => {
    let json = ''
    for (const name of namesIn(variant, object)) {
      try {
        const member = writerOf(memberOf(variant, name) as Shape)(readMember(object, name))
        if (member !== undefined) json += `${json && ','}${writeScalar(name)}:${member}`
      } catch (error) {
        throw within(name, error)
      }
    }
    return `{${json}}`
  }
}

function within(step: string | number, error: unknown): unknown {
  if (error instanceof Undeclared) error.path.unshift(step)
  return error
}

function writeAnything(value: unknown): string | undefined {
  return typeof value === 'object' ? toJson(value) : writeScalar(value)
}

function writeScalar(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null'
  if (typeof value === 'string') return needsNoEscape(value) ? `"${value}"` : JSON.stringify(value)
  if (typeof value === 'boolean') return value ? 'true' : 'false'
  if (typeof value === 'bigint') return `"${value}"`
  return value === null ? 'null' : undefined
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes exactly these
const ESCAPED = /["\\\x00-\x1f\ud800-\udfff]/
/** Up to here a loop is quicker than a call into the RegExp engine. */
const SHORT = 12

function needsNoEscape(text: string): boolean {
  if (text.length > SHORT) return !ESCAPED.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return false
  }
  return true
}
