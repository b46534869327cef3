// Filters and writes JSON in one pass, which takes less time than picking the members for JSON.stringify.
import { toJson } from '../../reply/json.ts'
import { type ListVariant, memberOf, type ObjectVariant, type Shape } from '../shapes/shape.ts'
import { dateText } from './date-text.ts'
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
    const date = value instanceof Date && dateText(value)
    if (date) return `"${date}"`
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

// What came before a value. Joining strings is most of the cost, so all between two values is one string made ahead.
const AT_START = 0
const AFTER_VALUE = 1
const IN_QUOTES = 2

/** What goes before a value in one state. That of a boolean includes it. */
type Leads = Record<'value' | 'text' | 'true' | 'false', string>

/** For each state. `join` gives a flat string, which `+` does not. */
function leadsOf(opening: string, label: string): Leads[] {
  return [opening, ',', '",'].map((before) => {
    const lead = (after: string) => [before, label, after].join('')
    return { value: lead(''), text: lead('"'), true: lead('true'), false: lead('false') }
  })
}

const ITEM_LEADS = leadsOf('[', '')

function listWriterOf({ items, rest }: ListVariant): (list: unknown[]) => string {
  const itemWriters = items.map(writerOf)
  const writeRest = rest && writerOf(rest)
  const takesText = items.length === 0 && rest?.has('string')
  return (list) => {
    const length = writeRest ? list.length : Math.min(list.length, itemWriters.length)
    let json = ''
    let state = AT_START
    let index = 0
    try {
      for (; index < length; index++) {
        const item = list[index]
        const leads = ITEM_LEADS[state] as Leads
        if (takesText && typeof item === 'string' && needsNoEscape(item)) {
          json += leads.text + item
          state = IN_QUOTES
        } else {
          const write = (index < itemWriters.length ? itemWriters[index] : writeRest) as Write
          json += leads.value + (write(item) ?? 'null')
          state = AFTER_VALUE
        }
      }
    } catch (error) {
      throw within(index, error)
    }
    return state === AT_START ? '[]' : json + (state === IN_QUOTES ? '"]' : ']')
  }
}

function objectWriterOf({ members }: ObjectVariant): (object: Members) => string {
  const steps = [...members]
    .filter(([, { shape }]) => shape.variants.some(({ kind }) => kind !== 'undefined'))
    .map(([name, { shape }]) => ({
      name,
      write: writerOf(shape),
      leads: leadsOf('{', `${JSON.stringify(name)}:`),
    }))
  return (object) => {
    let json = ''
    let state = AT_START
    let index = 0
    try {
      for (; index < steps.length; index++) {
        const step = steps[index] as (typeof steps)[number]
        const leads = step.leads[state] as Leads
        const value = object[step.name]
        if (typeof value === 'string' && needsNoEscape(value)) {
          json += leads.text + value
          state = IN_QUOTES
        } else if (typeof value === 'boolean') {
          json += value ? leads.true : leads.false
          state = AFTER_VALUE
        } else {
          const member = typeof value === 'object' ? step.write(value) : writeScalar(value)
          if (member === undefined) continue
          json += leads.value + member
          state = AFTER_VALUE
        }
      }
    } catch (error) {
      throw within(steps[index]?.name as string, error)
    }
    return state === AT_START ? '{}' : json + (state === IN_QUOTES ? '"}' : '}')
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
