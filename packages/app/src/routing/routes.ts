import type { AppConfig } from '@turnout/context'
import { loadSchemas } from '@turnout/context/internal'
import { type Layout, Matcher, type PlacedRoute, type Scope } from '@turnout/router/internal'
import type { Endpoint } from '../running/chain.ts'
import { buildPipeline, type Pipeline } from '../running/pipeline.ts'
import { depthOf, isOwner, isWildcard, isWithin } from './scopes.ts'
import type { Search, StaticFiles } from './static-files.ts'

export interface CompiledRoute {
  readonly placed: PlacedRoute
  /** Its place in declaration order. */
  readonly order: number
  readonly pipeline: Pipeline
  /** `applySchemas` replaces it, for a route that has schemas to run. */
  endpoint: Endpoint
  /** Where an existing file would beat this route. Undefined for most, which then pay nothing. */
  readonly rivals: readonly Search[] | undefined
}

/** Puts the routes of all routers into one tree. */
export function compileRoutes(
  layout: Layout,
  config: AppConfig,
  files?: StaticFiles,
  onRoute?: (compiled: CompiledRoute) => void,
): Matcher<CompiledRoute> {
  const matcher = new Matcher<CompiledRoute>()
  const owners = layout.scopes.filter(isOwner)
  layout.routes.forEach((placed, order) => {
    const { route, inherited, handler } = placed
    const pipeline = buildPipeline(config, placed)
    const compiled: CompiledRoute = {
      placed,
      order,
      pipeline,
      endpoint: (ctx) => handler(ctx),
      rivals: files?.rivalsOf(placed),
    }
    onRoute?.(compiled)
    const options = { where: inherited.where, types: inherited.types, when: outsideOwners(placed, owners) }
    for (const { method, value } of matcher.add(route.methods, route.pattern, compiled, options)) {
      config.logger.warn(
        `${method} ${route.pattern} will never run: ${value.placed.route.pattern}, in a router mounted earlier, takes the same requests.`,
      )
    }
  })
  return matcher
}

/** Puts handlers behind their schemas. The code for that is loaded only if some route needs it. */
export async function applySchemas(routes: readonly CompiledRoute[], config: AppConfig): Promise<void> {
  let schemas: Awaited<ReturnType<typeof loadSchemas>> | undefined
  for (const compiled of routes) {
    const { route, handler } = compiled.placed
    const { body, query, headers, response, events, responses = config.responses } = route.options
    if (!(body || query || headers || (responses !== 'describe' && (response || events)))) continue
    schemas ??= await loadSchemas()
    const applied = schemas.applySchemas(route, handler, responses, (message) => config.logger.warn(message))
    compiled.endpoint = applied.endpoint
    compiled.pipeline.replies = applied.replies
  }
}

/** Keeps a wildcard from answering under a longer prefix that another scope owns. */
function outsideOwners(
  placed: PlacedRoute,
  owners: readonly Scope[],
): ((path: string) => boolean) | undefined {
  const depth = placed.route.segments.findIndex(isWildcard)
  if (depth < 0) return undefined
  const deeper = owners.filter((owner) => depthOf(owner) > depth && !isWithin(placed.scope, owner))
  return deeper.length > 0 ? (path) => !deeper.some(({ prefix }) => prefix.match(path)) : undefined
}
