import {
  type CompiledSegment,
  checksOf,
  compileSegment,
  type ParamRules,
  type Params,
} from '../patterns/compiled-segment.ts'
import { isOptional, parsePattern } from '../patterns/pattern.ts'
import { extractorsOf, interned, type ParamExtractor } from './param-extractors.ts'

export interface MatchOptions extends ParamRules {
  /** A further condition on the whole path. It changes neither a route's rank nor what it clashes with. */
  readonly when?: ((path: string) => boolean) | undefined
}

export interface Match<Value> {
  readonly code: 200
  readonly value: Value
  readonly params: Params
  readonly pattern: string
}

/** Kinds of segment, most specific first. `end` stands where a pattern has no more segments. */
export const Rank = { literal: 0, mixed: 1, checked: 2, plain: 3, many: 4, end: 5, rest: 6 } as const

/** A route of its own comes before GET's for HEAD, and a named method before any. */
const METHOD_RANKS = new Map([
  ['HEAD', 0],
  ['*', 2],
])

const NO_PARAMS: Params = Object.freeze({})

/** One method of a route, with a fixed number of its optional params present. */
export interface Candidate<Value> {
  // What a lookup reads comes first, to lie together in memory.
  readonly method: string
  /** The next best of the candidates that end at the same node. */
  next: Candidate<Value> | undefined
  readonly when: ((path: string) => boolean) | undefined
  /** The result of every match, where there are no params. */
  readonly constant: Match<Value> | undefined
  /** Whether a param is named like something that every object inherits, such as `constructor`. */
  readonly shadows: boolean
  readonly extractors: ParamExtractor | undefined
  readonly value: Value
  readonly pattern: string
  readonly compiled: readonly CompiledSegment[]
  readonly ranks: readonly number[]
  /** What decides between candidates of the same ranks, in order; the lowest wins. */
  readonly tieBreaks: readonly number[]
  /** The whole route's method, shape and constraints, but not the names of its params. Its forms share it. */
  readonly identity: readonly unknown[]
}

/** `order` is the route's place among the declarations. */
export function candidatesOf<Value>(
  methods: readonly string[],
  pattern: string,
  value: Value,
  options: MatchOptions,
  order: number,
): Candidate<Value>[] {
  const segments = parsePattern(pattern)
  const checks = checksOf(pattern, segments, options)
  const all = segments.map((segment) => compileSegment(segment, (name) => checks.get(name)?.read))
  const optional = segments.filter(isOptional).length
  const shadows = [...checks.keys()].some((name) => name in Object.prototype)
  const checkedWildcards = all.filter(
    (segment) => rankOf(segment) >= Rank.many && segment.captures[0]?.read,
  ).length
  const shape = all.flatMap(({ kind, text, captures }) => [
    kind,
    text,
    ...captures.flatMap(({ name, until }) => [until, ...(checks.get(name)?.identity ?? [])]),
  ])

  const forms = Array.from({ length: optional + 1 }, (_, absent) => all.slice(0, all.length - absent))
  const constant = Object.freeze({ code: 200 as const, value, params: NO_PARAMS, pattern })
  return methods.flatMap((method) => {
    const identity = [method, optional, ...shape]
    return forms.map((compiled) => ({
      method: interned(method),
      next: undefined,
      when: options.when,
      constant: !shadows && compiled.every(({ kind }) => kind === 'literal') ? constant : undefined,
      shadows,
      extractors: extractorsOf(compiled),
      value,
      pattern,
      compiled,
      ranks: compiled.map(rankOf),
      tieBreaks: [-checkedWildcards, optional, METHOD_RANKS.get(method) ?? 1, order],
      identity,
    }))
  })
}

function rankOf({ kind, captures }: CompiledSegment): number {
  if (kind !== 'param') return Rank[kind]
  return captures[0]?.read ? Rank.checked : Rank.plain
}

export function newParams({ shadows }: Candidate<unknown>): Params {
  return shadows ? Object.create(null) : {}
}

export function serves(candidate: Candidate<unknown>, method: string): boolean {
  const own = candidate.method
  return own === method || own === '*' || (own === 'GET' && method === 'HEAD')
}

/** Whether two candidates come from routes that take exactly the same requests. */
export function isTwin(
  { identity: first }: Candidate<unknown>,
  { identity: second }: Candidate<unknown>,
): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index])
}

/** Sorts the winner first. */
export function byPrecedence(first: Candidate<unknown>, second: Candidate<unknown>): number {
  return compare(first.ranks, second.ranks) || compare(first.tieBreaks, second.tieBreaks)
}

function compare(first: readonly number[], second: readonly number[]): number {
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const difference = (first[index] ?? Rank.end) - (second[index] ?? Rank.end)
    if (difference !== 0) return difference
  }
  return 0
}

/** Keeps one form of each route and method, the first. */
export function oncePerRoute<Value>(candidates: readonly Candidate<Value>[]): Candidate<Value>[] {
  const seen = new Set<unknown>()
  return candidates.filter(({ identity }) => !seen.has(identity) && seen.add(identity))
}
