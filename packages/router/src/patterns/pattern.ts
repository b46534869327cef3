import type { Segment } from '@turnout/context'
import type { ParamPart } from '@turnout/context/internal'
import { respell } from './foreign-syntax.ts'
import { MAX_SEGMENTS } from './path.ts'
import { PatternFault, parseSegment } from './pattern-segment.ts'

export { normalizeMethods } from './methods.ts'

/**
 * A pattern's segments; the root has none. A literal's `text` is spelled as in `ctx.path`: decoded, but for
 * `%2F` and `%25`. Whether a type exists is checked later, since each scope has its own.
 */
export function parsePattern(pattern: string): Segment[] {
  checkIsPath(pattern)
  try {
    return parse(pattern)
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error
    throw patternError(pattern, adviceOnSpelling(pattern) ?? error.message)
  }
}

/** A prefix and a pattern as one pattern, with a leading slash and no trailing one. */
export function joinPatterns(prefix: string, pattern: string): string {
  checkIsPath(prefix)
  checkIsPath(pattern)
  return `/${[trimSlashes(prefix), trimSlashes(pattern)].filter(Boolean).join('/')}`
}

/** Every param of a pattern, in order. Only a `ParamPart` can have a type or be optional. */
export function paramsIn(segments: readonly Segment[]): (Pick<ParamPart, 'name'> & Partial<ParamPart>)[] {
  return segments.flatMap((segment) => {
    if (segment.kind === 'mixed') return segment.parts.filter((part) => part.kind === 'param')
    if (segment.kind === 'literal') return []
    return segment.kind === 'param' ? segment : { name: segment.name }
  })
}

export function isOptional(segment: Segment | undefined): boolean {
  return segment?.kind === 'param' && segment.optional
}

export function patternError(pattern: string, fault: string): TypeError {
  return new TypeError(`Bad pattern '${pattern}': ${fault}.`)
}

/** These slips show only at a pattern's ends, so they are caught before it is joined to a prefix. */
function checkIsPath(pattern: unknown): void {
  if (typeof pattern !== 'string') {
    const given = Array.isArray(pattern) ? 'a list' : typeof pattern
    const fault =
      pattern instanceof RegExp ? 'a RegExp, which goes in the option where: { id: /.../ }' : given
    throw new TypeError(`A pattern must be a string such as '/users/:id', but is ${fault}.`)
  }
  if (/^[a-z]+:\/\//i.test(pattern)) throw patternError(pattern, 'it is a URL; write only the path')
  if (/^[A-Z]+ +\//.test(pattern)) throw patternError(pattern, 'it starts with a method; write only the path')
  if (pattern !== pattern.trim()) throw patternError(pattern, 'it starts or ends with white space; remove it')
}

function trimSlashes(pattern: string): string {
  return pattern.replace(/^\/|\/$/g, '')
}

function parse(pattern: string): Segment[] {
  const trimmed = trimSlashes(pattern)
  const segments = trimmed === '' ? [] : trimmed.split('/').map(parseSegment)
  checkOrder(segments)
  checkNames(segments)
  return segments
}

function checkOrder(segments: readonly Segment[]): void {
  if (segments.length > MAX_SEGMENTS) {
    throw new PatternFault(`no request may have more than ${MAX_SEGMENTS} segments; shorten it`)
  }
  if (segments.filter(({ kind }) => kind === 'many').length > 2) {
    throw new PatternFault("at most two params may take several segments; make the others plain, as ':name'")
  }
  for (const [index, segment] of segments.slice(0, -1).entries()) {
    if (segment.kind === 'rest') {
      const name = segment.name === '*' ? 'name' : segment.name
      throw new PatternFault(
        `'*' must come last; write ':${name}+' for several segments, or ':${name}' for one`,
      )
    }
    if (segment.kind === 'param' && segment.optional && !isOptional(segments[index + 1])) {
      throw new PatternFault(
        `only optional params may follow ':${segment.name}?'; drop the '?', or declare two routes`,
      )
    }
  }
}

function checkNames(segments: readonly Segment[]): void {
  const seen = new Set<string>()
  for (const { name } of paramsIn(segments)) {
    if (seen.has(name)) throw new PatternFault(`the param '${name}' appears twice; rename one of them`)
    seen.add(name)
  }
}

function adviceOnSpelling(pattern: string): string | undefined {
  // '{:num}' has no name of its own, so each gets a number after the first.
  let count = 0
  const named = (ours: string): string => ours.replace(/:name\b/g, () => `:name${count++ ? count : ''}`)
  const ours = pattern.includes('{:') ? named(respell(pattern)) : respell(pattern)
  try {
    parse(ours)
    return `that is another router's spelling; write '${ours}'`
  } catch {
    return undefined
  }
}
