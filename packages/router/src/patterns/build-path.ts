import type { Segment } from '@turnout/context'
import {
  type Check,
  checksOf,
  compileSegment,
  matchSegments,
  type ParamRules,
  type Params,
  splitPath,
} from './compiled-segment.ts'
import type { ParamsOf } from './infer-params.ts'
import { BUILT_IN_TYPES, type ParamType } from './param-types.ts'
import { MAX_SEGMENTS, routingPath } from './path.ts'
import { isOptional, paramsIn, parsePattern } from './pattern.ts'

/** A param's value as `lookup` gives it; a number may stand for text, and text for a custom type's value. */
type Given<Value> = Value extends number | boolean ? Value : Value | string | number | bigint

type PathValues<Params> = { readonly [Name in keyof Params]: Given<Params[Name]> }

// biome-ignore lint/suspicious/noExplicitAny: only this index signature admits a value typed by an interface
type QueryValues = { readonly [name: string]: any }

type BuildArguments<Params> =
  Record<never, never> extends Params
    ? [params?: PathValues<Params> & QueryValues]
    : [params: PathValues<Params> & QueryValues]

/**
 * The path at which a pattern gives these params; other params become the query. Throws on a value that is
 * missing, or that a lookup of the path would not give back.
 *
 * @example
 * buildPath('/users/:id<int>', { id: 7, tab: 'a b' }) // '/users/7?tab=a+b'
 */
export function buildPath<Pattern extends string>(
  pattern: Pattern,
  ...[params]: BuildArguments<ParamsOf<Pattern>>
): string {
  // Custom types belong to a tree or a router, so here they take any text.
  const types = new Map<string, ParamType>()
  const segments = parsePattern(pattern)
  for (const { type } of paramsIn(segments)) if (type && !BUILT_IN_TYPES.has(type)) types.set(type, String)
  return fill(pattern, segments, params ?? {}, { types })
}

/** `buildPath` for a declared route, which also has custom types and constraints to satisfy. */
export function fillPattern(pattern: string, params: Readonly<Params>, options: ParamRules = {}): string {
  return fill(pattern, parsePattern(pattern), params, options)
}

class UnfitValue extends Error {}

function fill(pattern: string, all: readonly Segment[], params: Readonly<Params>, rules: ParamRules): string {
  const checks = checksOf(pattern, all, rules)
  try {
    if (typeof params !== 'object' || params === null || Symbol.iterator in params) {
      throw new UnfitValue('the params must be a plain object, such as { id: 7 }')
    }
    const texts = new Map<string, string>()
    for (const name of checks.keys()) {
      // A class may offer a param through a getter, but what every object inherits is no param.
      const value = name in Object.prototype && !Object.hasOwn(params, name) ? undefined : params[name]
      if (value !== undefined && value !== null) texts.set(name, textOf(name, value))
    }
    const segments = presentSegments(all, texts)
    const path = `/${segments.flatMap((segment) => write(segment, texts, checks) || []).join('/')}`
    checkComesBack(path, segments, texts, checks)
    return path + queryOf(Object.entries(params).filter(([name]) => !checks.has(name)))
  } catch (error) {
    if (!(error instanceof UnfitValue)) throw error
    throw new TypeError(`Cannot build a path from '${pattern}': ${error.message}.`)
  }
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'number' && Number.isFinite(value)) {
    // String() writes very large and very small numbers with an exponent, which `float` does not read.
    const text = String(value)
    return text.includes('e')
      ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
      : text
  }
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString()
  if (!hasText(value)) {
    const given =
      typeof value === 'number' || value instanceof Date
        ? value
        : Array.isArray(value)
          ? 'a list'
          : `of type ${typeof value}`
    throw new UnfitValue(`'${name}' is ${given}; give a string, a finite number or a boolean`)
  }
  const text = String(value)
  if (/\p{Surrogate}/u.test(`${name}=${text}`)) {
    throw new UnfitValue(
      `'${name}' holds half of a surrogate pair, which no URL can carry; use toWellFormed()`,
    )
  }
  return text
}

/** An object counts if it says how to write itself, as a URL or a database id does. */
function hasText(value: unknown): boolean {
  if (typeof value !== 'object' || value === null)
    return ['string', 'boolean', 'bigint'].includes(typeof value)
  if (Array.isArray(value) || value instanceof Date) return false
  return typeof value.toString === 'function' && value.toString !== Object.prototype.toString
}

/** The segments less the optional ones that were left out. */
function presentSegments(all: readonly Segment[], texts: ReadonlyMap<string, string>): readonly Segment[] {
  const last = all.findLastIndex(
    (segment) => !isOptional(segment) || ('name' in segment && texts.has(segment.name)),
  )
  return all.slice(0, last + 1)
}

function write(
  segment: Segment,
  texts: ReadonlyMap<string, string>,
  checks: ReadonlyMap<string, Check>,
): string {
  if (segment.kind === 'mixed') return segment.parts.map((part) => write(part, texts, checks)).join('')
  if (segment.kind === 'literal') {
    // The text already has `%25` and `%2F`, and encodeURI leaves the two characters that would end a path.
    return encodeURI(segment.text).replaceAll('%25', '%').replace(/[?#]/g, encodeURIComponent)
  }
  const { kind, name } = segment
  const text = texts.get(name) ?? (kind === 'rest' ? '' : undefined)
  if (text === undefined) {
    throw new UnfitValue(
      `'${name}' is missing${isOptional(segment) ? ', and a later param needs it' : ''}; give it a value`,
    )
  }
  if (text === '' && kind !== 'rest')
    throw new UnfitValue(`'${name}' is empty; give it at least one character`)
  const read = checks.get(name)?.read
  if (read && read(text) === undefined) {
    const rule = kind === 'param' && segment.type ? `the type ${segment.type}` : 'its constraint'
    const both = rule !== 'its constraint' && checks.get(name)?.identity[1] ? ' and its constraint' : ''
    throw new UnfitValue(`'${name}' is '${text}', which does not fit ${rule}${both}`)
  }
  return kind === 'param' ? encodeURIComponent(text) : text.split('/').map(encodeURIComponent).join('/')
}

/** Matching the result catches every way in which a value can be lost, with no list of them to keep. */
function checkComesBack(
  path: string,
  segments: readonly Segment[],
  texts: ReadonlyMap<string, string>,
  checks: ReadonlyMap<string, Check>,
): void {
  if (path.startsWith('//')) {
    throw new UnfitValue(`'${path}' would lead to another host; remove the value's leading slash`)
  }
  if (/\/\.\.?(?:\/|$)/.test(path)) {
    throw new UnfitValue(
      `'${path}' has a segment '.' or '..', which clients resolve; put the value in the query`,
    )
  }
  const routed = routingPath(path)
  if (typeof routed === 'number') throw new UnfitValue(`it would have more than ${MAX_SEGMENTS} segments`)
  const compiled = segments.map((segment) =>
    compileSegment(segment, (name) => {
      const read = checks.get(name)?.read
      return read && ((raw) => (read(raw) === undefined ? undefined : raw))
    }),
  )
  const found: Params = Object.create(null)
  const matches = matchSegments(compiled, splitPath(routed), found)
  const lost = [...texts].find(([name, text]) => found[name] !== text)
  if (matches && !lost) return
  const subject = lost
    ? `'${lost[0]}' would not come back from '${path}' as '${lost[1]}'`
    : `'${path}' would not match`
  throw new UnfitValue(`${subject}; a value cannot hold the separator that follows it, or end in a slash`)
}

function queryOf(entries: readonly [string, unknown][]): string {
  const query = new URLSearchParams()
  for (const [name, value] of entries) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item !== undefined && item !== null) query.append(name, textOf(name, item))
    }
  }
  const text = query.toString()
  return text && `?${text}`
}
