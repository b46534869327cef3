import type { Segment } from '@turnout/context'
import type { Scope } from '@turnout/router/internal'

export function depthOf(scope: Scope): number {
  return scope.prefix.segments.length
}

/** Whether it has paths to call its own: by adding a prefix, or by being mounted in a group that does. */
export function isPrefixed(scope: Scope): boolean {
  const { parent } = scope
  if (!parent) return false
  const isRouter = ({ mount, prefix }: Scope): boolean => mount === prefix
  return depthOf(scope) > depthOf(parent) || (isRouter(scope) && !isRouter(parent) && isPrefixed(parent))
}

/** Whether it answers for every path under its prefix. The App's own 404 is a later step. */
export function isOwner({ declarations, parent }: Scope): boolean {
  return (
    declarations.fallback !== undefined || (parent !== undefined && declarations.settings.shutdown === true)
  )
}

export function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer))
}

export function isWildcard(segment: Segment | undefined): boolean {
  return segment?.kind === 'many' || segment?.kind === 'rest'
}

/** Whether a pattern begins as `prefix` does: with the same literals, and params where it has params. */
export function liesUnder(segments: readonly Segment[], prefix: readonly Segment[]): boolean {
  return prefix.every((part, index) => {
    const own = segments[index]
    if (part.kind === 'literal') return own?.kind === 'literal' && own.text === part.text
    return own !== undefined && own.kind !== 'literal'
  })
}
