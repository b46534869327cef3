import type { Logger } from '@turnout/logger'
import type { Layout, Scope } from '@turnout/router/internal'
import { isPrefixed, isWithin, liesUnder } from './scopes.ts'

const COVERED_KINDS = ['route', 'static', 'group', 'mount', 'fallback']
const NAMES_A_PATH =
  /(path|file|filename|dir|directory|folder|url|uri)$|^(rest|tail|any|all|splat|wildcard|proxy)$/i

/** Points out middleware that guards less than its author may think. */
export function warnOfGaps(layout: Layout, logger: Logger): void {
  for (const scope of layout.scopes) {
    const { entries } = scope.declarations
    const lastUse = entries.findLastIndex(({ kind }) => kind === 'use')
    if (lastUse >= 0 && !entries.slice(lastUse).some(({ kind }) => COVERED_KINDS.includes(kind))) {
      logger.warn(
        `A use() in the scope ${scope.prefix.pattern} has nothing declared after it, so it guards no route. Move it above the routes that it is for.`,
      )
    }
    const strays = isPrefixed(scope) ? straysUnder(scope, layout) : []
    if (strays.length > 0) {
      logger.warn(
        `Under the prefix ${scope.prefix.pattern}, but outside that scope and so outside its middleware: ${strays.join(', ')}.`,
      )
    }
  }
}

/** Not an error: Connect middleware that always answers works in a handler's place. */
export function warnOfSecondParameters({ routes, scopes }: Layout, logger: Logger): void {
  const warn = (place: string): void =>
    logger.warn(
      `${place} takes a second parameter, but a handler gets (ctx) alone, with no res or next. Return the answer, or call ctx.sendJson().`,
    )
  for (const { route } of routes) {
    if (Number(route.handlers.at(-1)?.length) > 1)
      warn(`The handler of ${route.methods.join('|')} ${route.pattern}`)
  }
  for (const { declarations, prefix } of scopes) {
    if (Number(declarations.fallback?.length) > 1) warn(`The fallback of ${prefix.pattern}`)
  }
}

/** `{id}` is one segment in OpenAPI, and here takes slashes. That is surely meant only of a last param named as a path is. */
export function warnOfBraces({ routes }: Layout, logger: Logger): void {
  const slips = routes.flatMap(({ route: { pattern, options } }) =>
    [...pattern.matchAll(/\/\{(\w+)\}(\/?)/g)]
      .filter(
        ([, name = '', more]) =>
          !Object.hasOwn(options.where ?? {}, name) && (more || !NAMES_A_PATH.test(name)),
      )
      .map(([, name]) => ({ pattern, name })),
  )
  const [first] = slips
  if (!first) return
  const others = new Set(slips.map(({ pattern }) => pattern)).size - 1
  logger.warn(
    `In ${first.pattern}${others > 0 ? ` and ${others} more` : ''}, {${first.name}} also takes slashes. Write :${first.name} for one segment, as in OpenAPI, or :${first.name}+ for several.`,
  )
}

function straysUnder(scope: Scope, { routes, directories }: Layout): string[] {
  const own = scope.inherited.middleware.filter(
    (middleware) => !scope.parent?.inherited.middleware.includes(middleware),
  )
  if (own.length === 0) return []
  return [...routes, ...directories].flatMap((placed) => {
    const { segments, pattern } = 'route' in placed ? placed.route : placed.prefix
    if (isWithin(placed.scope, scope) || !liesUnder(segments, scope.prefix.segments)) return []
    if (own.every((middleware) => placed.inherited.middleware.includes(middleware))) return []
    return `${'route' in placed ? placed.route.methods.join('|') : 'the files at'} ${pattern}`
  })
}
