import type { Segment } from '@turnout/context'
import { builtInTypeFor } from './foreign-syntax.ts'
import {
  BUILT_IN_TYPES,
  type Constraint,
  checkRule,
  type ParamType,
  type Reader,
  readerOf,
} from './param-types.ts'
import { decodeValue } from './path.ts'
import { paramsIn, patternError } from './pattern.ts'

export type Params = Record<string, unknown>

export interface ParamRules {
  readonly where?: Readonly<Record<string, Constraint>> | undefined
  readonly types?: ReadonlyMap<string, ParamType> | undefined
}

/** A param's type and constraint, as one function and as the values that tell them from another's. */
export interface Check {
  readonly read: Reader | undefined
  readonly identity: readonly unknown[]
}

/** A param, with the decoded text that follows it in its segment. */
export interface Capture {
  readonly name: string
  readonly read: Reader | undefined
  readonly until: string
}

/** One segment of a pattern, ready to match. `text` is decoded, and is what comes before the first param. */
export interface CompiledSegment {
  readonly kind: Segment['kind']
  readonly text: string
  readonly captures: readonly Capture[]
}

/** Each param's check, by name. Throws on an unknown type or a bad constraint. */
export function checksOf(
  pattern: string,
  segments: readonly Segment[],
  rules: ParamRules,
): Map<string, Check> {
  const { where = {}, types } = rules
  const checks = new Map<string, Check>()
  for (const { name, type: typeName } of paramsIn(segments)) {
    const type = typeName === undefined ? undefined : (BUILT_IN_TYPES.get(typeName) ?? types?.get(typeName))
    if (typeName !== undefined && !type) throw patternError(pattern, unknownType(name, typeName, rules))
    const constrained = Object.hasOwn(where, name)
    if (constrained) checkRule(`The constraint on '${name}' in '${pattern}'`, where[name])
    const constraint = constrained ? where[name] : undefined
    const identity = [type, constraint].map((rule) => (rule instanceof RegExp ? String(rule) : rule))
    checks.set(name, { read: readerOf(type, constraint), identity })
  }
  // With both of its ends free, such a param has 32,000 possible values in a path of 256 segments.
  const [, middle, last] = segments.filter((segment) => segment.kind === 'many' || segment.kind === 'rest')
  if (last && middle?.kind === 'many' && checks.get(middle.name)?.read) {
    throw patternError(
      pattern,
      `a constraint on ':${middle.name}+', between two wildcards, could make matching slow; check it in the handler`,
    )
  }
  return checks
}

function unknownType(name: string, type: string, { types }: ParamRules): string {
  const ours = builtInTypeFor(type.toLowerCase())
  const known = [...BUILT_IN_TYPES.keys(), ...(types?.keys() ?? [])].join(', ')
  const mend = ours === undefined ? `use one of ${known}` : `write ':${name}${ours && `<${ours}>`}'`
  return `there is no param type '${type}'; ${mend}, or add it first with paramType()`
}

export function compileSegment(
  segment: Segment,
  readerFor: (name: string) => Reader | undefined,
): CompiledSegment {
  const parts = segment.kind === 'mixed' ? segment.parts : [segment]
  const textAt = (index: number): string => {
    const part = parts[index]
    return part?.kind === 'literal' ? decodeValue(part.text) : ''
  }
  const captures = parts.flatMap((part, index) =>
    part.kind === 'literal' ? [] : { name: part.name, read: readerFor(part.name), until: textAt(index + 1) },
  )
  return { kind: segment.kind, text: textAt(0), captures }
}

/** Matches a segment against its decoded text, and writes its params. */
export function matchSegment(segment: CompiledSegment, text: string, params: Params): boolean {
  if (segment.kind === 'literal') return text === segment.text
  if (!text.startsWith(segment.text)) return false
  let start = segment.text.length
  let left = segment.captures.length
  for (const { name, read, until } of segment.captures) {
    // A param has at least one character, so that the sign in '-5-up' is not taken for the separator.
    const end =
      --left > 0 ? text.indexOf(until, start + 1) : text.endsWith(until) ? text.length - until.length : -1
    if (end <= start && segment.kind !== 'rest') return false
    const value = read ? read(text.slice(start, end)) : text.slice(start, end)
    if (value === undefined) return false
    params[name] = value
    start = end + until.length
  }
  return true
}

/** A routing path, decoded, with the offset of each segment and of one past the last. */
export interface SplitPath {
  readonly text: string
  readonly starts: readonly number[]
}

export function splitPath(path: string): SplitPath {
  const segments = path === '/' ? [] : path.slice(1).split('/').map(decodeValue)
  const starts = [0]
  let offset = 0
  for (const segment of segments) {
    offset += segment.length + 1
    starts.push(offset)
  }
  return { text: segments.join('/'), starts }
}

/** Matches one route against a whole path, and writes its params. Each `+` takes as much as it can. */
export function matchSegments(
  compiled: readonly CompiledSegment[],
  { text, starts }: SplitPath,
  params: Params,
): boolean {
  const count = starts.length - 1
  const between = (from: number, to: number): string =>
    from === to ? '' : text.slice(starts[from], (starts[to] as number) - 1)
  // Remembering dead ends keeps two `+` from trying the same tail once for each split.
  let failed: Set<number> | undefined

  function take(index: number, at: number): boolean {
    const segment = compiled[index]
    if (!segment) return at === count
    if (segment.kind === 'rest') return matchSegment(segment, between(at, count), params)
    if (segment.kind !== 'many') {
      return at < count && matchSegment(segment, between(at, at + 1), params) && take(index + 1, at + 1)
    }
    const tail = compiled.slice(index + 1)
    const longest = count - tail.filter(({ kind }) => kind !== 'rest').length
    const isFree = tail.some(({ kind }) => kind === 'many' || kind === 'rest')
    for (let end = longest; end > at && (isFree || end === longest); end--) {
      const state = index * starts.length + end
      if (failed?.has(state) || !matchSegment(segment, between(at, end), params)) continue
      if (take(index + 1, end)) return true
      failed ??= new Set()
      failed.add(state)
    }
    return false
  }
  return take(0, 0)
}
