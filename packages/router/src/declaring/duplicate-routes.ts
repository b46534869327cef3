import type { Segment } from '@turnout/context'
import { Matcher } from '../matching/matcher.ts'
import { checksOf, type ParamRules } from '../patterns/compiled-segment.ts'
import { parsePattern } from '../patterns/pattern.ts'

/** The routes of one router. Only those of one outline can clash, so most never need the matcher's verdict. */
export class TakenRoutes {
  readonly #byOutline = new Map<string, { pattern: string; rules: ParamRules }[]>()

  /** Throws on a faulty pattern, or on one that repeats an earlier route. */
  claim(methods: readonly string[], pattern: string, rules: ParamRules): void {
    const segments = parsePattern(pattern)
    checksOf(pattern, segments, rules)
    const outline = segments.map(outlineOf).join('/')
    for (const method of methods) {
      const key = `${method} ${outline}`
      const routes = [...(this.#byOutline.get(key) ?? []), { pattern, rules }]
      if (routes.length > 1) refuseRepeat(method, routes)
      this.#byOutline.set(key, routes)
    }
  }
}

function outlineOf(segment: Segment): string {
  if (segment.kind === 'mixed') return segment.parts.map(outlineOf).join('')
  return segment.kind === 'literal' ? segment.text : ':'
}

function refuseRepeat(method: string, routes: readonly { pattern: string; rules: ParamRules }[]): void {
  const matcher = new Matcher<string>()
  for (const { pattern, rules } of routes) {
    const [earlier] = matcher.add([method], pattern, pattern, rules)
    if (!earlier) continue
    throw new Error(
      `${method} ${pattern} repeats ${earlier.value} in the same router, and would never run. Remove one, or tell them apart with a type or where.`,
    )
  }
}
