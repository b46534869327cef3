import type { Segment } from '@turnout/context'
import type { ParamType, Where } from '../patterns/param-types.ts'
import { joinPatterns, parsePattern } from '../patterns/pattern.ts'
import { Matcher } from './matcher.ts'

interface Checks {
  readonly where: Where
  readonly types: ReadonlyMap<string, ParamType>
}

export interface PrefixMatch {
  /** How many characters of the path the prefix takes. */
  readonly length: number
  readonly params: Record<string, unknown>
}

const SLASH = 47

/** The pattern of a scope or a static directory, which holds paths by whole segments. */
export class Prefix {
  readonly pattern: string
  readonly segments: readonly Segment[]
  /** The prefix as it stands in `ctx.path`, if it has no params. */
  readonly literal: string | undefined
  readonly #literalMatch: PrefixMatch
  readonly #matcher = new Matcher<true>()

  constructor(pattern: string, { where, types }: Checks) {
    this.pattern = pattern
    this.segments = parsePattern(pattern)
    const texts = this.segments.map((part) => (part.kind === 'literal' ? part.text : undefined))
    this.literal = texts.includes(undefined) ? undefined : texts.map((text) => `/${text}`).join('')
    this.#literalMatch = { length: this.literal?.length ?? 0, params: Object.freeze({}) }
    if (this.literal === undefined) this.#matcher.add(['*'], pattern, true, { where, types })
  }

  extend(pattern: string, checks: Checks): Prefix {
    return new Prefix(joinPatterns(this.pattern, pattern), checks)
  }

  match(path: string): PrefixMatch | undefined {
    const { literal } = this
    if (literal !== undefined) {
      const endsThere = path.length === literal.length || path.charCodeAt(literal.length) === SLASH
      return endsThere && path.startsWith(literal) ? this.#literalMatch : undefined
    }
    const parts = path.split('/')
    const fewest = this.segments.length
    const most = this.segments.some((segment) => segment.kind === 'many') ? parts.length - 1 : fewest
    for (let count = most; count >= fewest && count < parts.length; count--) {
      const start = parts.slice(0, count + 1).join('/')
      const found = this.#matcher.find('GET', start)
      if (found) return { length: start.length, params: found.params }
    }
    return undefined
  }
}
