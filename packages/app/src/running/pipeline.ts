import type { AppConfig, ErrorHandler, Hook, Middleware, Route } from '@turnout/context'
import type { ContextScope } from '@turnout/context/internal'
import type { Inherited, Scope } from '@turnout/router/internal'

/** One middleware of a chain. */
export interface Layer {
  readonly run: Middleware
  readonly takesNext: boolean
}

/** All that stands around whatever answers a request, worked out once. */
export interface Pipeline extends ContextScope {
  readonly layers: readonly Layer[]
  /** The innermost first. */
  readonly errorHandlers: readonly ErrorHandler[]
  readonly after: readonly Hook[]
}

export interface Place {
  readonly scope: Scope
  readonly inherited: Pick<Inherited, 'middleware' | 'after' | 'limits'>
  readonly route?: Route
}

export function layersOf(middleware: readonly Middleware[]): Layer[] {
  return middleware.map((run) => ({ run, takesNext: run.length === 2 }))
}

/** `around` are other scopes that hold the path, the outermost first. What they share with `place` runs once. */
export function buildPipeline(config: AppConfig, place: Place, around: readonly Scope[] = []): Pipeline {
  const { scope, inherited, route } = place
  const added = <Item>(own: readonly Item[], pick: (scope: Scope) => readonly Item[]): Item[] => [
    ...own,
    ...new Set(around.flatMap(pick).filter((item) => !own.includes(item))),
  ]
  const inner = around.filter(({ prefix }) => prefix.segments.length > scope.prefix.segments.length)
  const inward = [scope, ...inner]
  return {
    route,
    replies: undefined,
    layers: layersOf(added(inherited.middleware, (other) => other.inherited.middleware)),
    after: added(inherited.after, (other) => other.inherited.after),
    errorHandlers: [...new Set(inward.flatMap(({ errorHandlers }) => errorHandlers.toReversed()))].reverse(),
    logger: inward.findLast(({ logger }) => logger)?.logger ?? config.logger,
    limits: { ...config.limits, ...inherited.limits },
    values: new Map([...around, ...inward].flatMap(({ values }) => [...values])),
    mountedPart: (path) => path.slice(0, scope.mount.match(path)?.length ?? 0),
  }
}
