import type { AppConfig } from '@turnout/context'
import { type Layout, Matcher, type PlacedRoute, type Scope } from '@turnout/router/internal'
import type { Endpoint } from '../running/chain.ts'
import { checkedHandler } from '../running/checked-handler.ts'
import { buildPipeline, type Pipeline } from '../running/pipeline.ts'
import { depthOf, isOwner, isWildcard, isWithin } from './scopes.ts'
import type { Search, StaticFiles } from './static-files.ts'

export interface CompiledRoute {
  readonly placed: PlacedRoute
  /** Its place in declaration order. */
  readonly order: number
  readonly pipeline: Pipeline
  readonly endpoint: Endpoint
  /** Where an existing file would beat this route. Undefined for most, which then pay nothing. */
  readonly rivals: readonly Search[] | undefined
}

/** Puts the routes of all routers into one tree. */
export function compileRoutes(
  layout: Layout,
  config: AppConfig,
  files?: StaticFiles,
): Matcher<CompiledRoute> {
  const matcher = new Matcher<CompiledRoute>()
  const owners = layout.scopes.filter(isOwner)
  layout.routes.forEach((placed, order) => {
    const { route, inherited } = placed
    const pipeline = buildPipeline(config, placed)
    const compiled = {
      placed,
      order,
      pipeline,
      endpoint: checkedHandler(placed),
      rivals: files?.rivalsOf(placed),
    }
    const options = { where: inherited.where, types: inherited.types, when: outsideOwners(placed, owners) }
    for (const { method, value } of matcher.add(route.methods, route.pattern, compiled, options)) {
      config.logger.warn(
        `${method} ${route.pattern} will never run: ${value.placed.route.pattern}, in a router mounted earlier, takes the same requests.`,
      )
    }
  })
  return matcher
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
