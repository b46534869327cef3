import type { Segment } from '@turnout/context'
import { isOptional, parsePattern } from './pattern.ts'
import { checksOf, type Params, type Rules, type Step, stepOf } from './steps.ts'

export interface MatchOptions extends Rules {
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

const NO_PARAMS: Params = Object.freeze({})

/** One method of a route, with a fixed number of its optional params present. */
export interface Candidate<Value> {
  readonly method: string
  readonly pattern: string
  readonly value: Value
  readonly when: ((path: string) => boolean) | undefined
  /** The route's place in declaration order. */
  readonly order: number
  readonly segments: readonly Segment[]
  readonly steps: readonly Step[]
  readonly ranks: readonly number[]
  /** The indexes of the steps that have params. */
  readonly dynamic: readonly number[]
  /** All that matters to a match, so not the names of params. */
  readonly identity: readonly unknown[]
  /** Whether a param is named like something that every object inherits, such as `constructor`. */
  readonly shadows: boolean
  /** The result of every match, where there are no params. */
  readonly constant: Match<Value> | undefined
}

export function candidatesOf<Value>(
  methods: readonly string[],
  pattern: string,
  value: Value,
  options: MatchOptions,
  order: number,
): Candidate<Value>[] {
  const all = parsePattern(pattern)
  const checks = checksOf(pattern, all, options)
  const shadows = [...checks.keys()].some((name) => name in Object.prototype)
  const forms = [all]
  for (let length = all.length - 1; isOptional(all[length]); length--) forms.push(all.slice(0, length))

  return forms.flatMap((segments) => {
    const steps = segments.map((segment) => stepOf(segment, (name) => checks.get(name)?.read))
    const ranks = steps.map(rankOf)
    const dynamic = steps.flatMap(({ kind }, index) => (kind === 'literal' ? [] : index))
    const identity = steps.flatMap(({ text, captures }) => [
      text,
      captures.length,
      ...captures.flatMap(({ name, until }) => [until, ...(checks.get(name)?.identity ?? [])]),
    ])
    const isConstant = dynamic.length === 0 && !shadows
    const constant = isConstant
      ? Object.freeze({ code: 200 as const, value, params: NO_PARAMS, pattern })
      : undefined
    const { when } = options
    return methods.map((method) => {
      return {
        method,
        pattern,
        value,
        when,
        order,
        segments,
        steps,
        ranks,
        dynamic,
        identity,
        shadows,
        constant,
      }
    })
  })
}

function rankOf({ kind, captures }: Step): number {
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

/** Whether two candidates of one node take exactly the same requests. */
export function isTwin(first: Candidate<unknown>, second: Candidate<unknown>): boolean {
  return (
    first.method === second.method &&
    first.identity.length === second.identity.length &&
    first.identity.every((item, index) => item === second.identity[index])
  )
}

/** Sorts the winner first: by kind of segment from the left, then by method, then by declaration. */
export function byPrecedence(first: Candidate<unknown>, second: Candidate<unknown>): number {
  for (let index = 0; index < Math.max(first.ranks.length, second.ranks.length); index++) {
    const difference = (first.ranks[index] ?? Rank.end) - (second.ranks[index] ?? Rank.end)
    if (difference !== 0) return difference
  }
  return (
    checkedWildcards(second) - checkedWildcards(first) ||
    methodRank(first) - methodRank(second) ||
    first.order - second.order
  )
}

function checkedWildcards({ steps }: Candidate<unknown>): number {
  return steps.filter(({ kind, captures }) => (kind === 'many' || kind === 'rest') && captures[0]?.read)
    .length
}

function methodRank({ method }: Candidate<unknown>): number {
  return method === 'HEAD' ? 0 : method === '*' ? 2 : 1
}
