import type { ErrorHandler, Handler, Hook, Key, Limits, Middleware, Route, RouteMeta } from '@turnout/context'
import type { StaticOptions } from '@turnout/context/internal'
import type { Logger } from '@turnout/logger'
import { Prefix } from '../matching/prefix.ts'
import type { ParamType, Where } from '../patterns/param-types.ts'
import { joinPatterns, paramsIn, parsePattern } from '../patterns/pattern.ts'
import { claimName, type Declarations, joinNames, type RouteEntry, type ScopeEntry } from './declarations.ts'

/** What a declaration inherits from those before it and around it. */
export interface Inherited {
  readonly middleware: readonly Middleware[]
  readonly after: readonly Hook[]
  readonly where: Where
  readonly types: ReadonlyMap<string, ParamType>
  readonly meta: RouteMeta
  readonly limits: Partial<Limits>
  readonly responses?: Route['options']['responses']
  readonly name: string
}

/** A router or group in one of the places where it stands. */
export interface Scope {
  readonly parent: Scope | undefined
  readonly declarations: Declarations
  readonly prefix: Prefix
  /** The prefix of the nearest router, as opposed to a group. */
  readonly mount: Prefix
  readonly values: ReadonlyMap<Key<unknown> | string, unknown>
  readonly logger: Logger | undefined
  /** The innermost first. */
  readonly errorHandlers: readonly ErrorHandler[]
  /** As it stands after the scope's last declaration, which is what unmatched requests get. */
  inherited: Inherited
}

export interface PlacedRoute {
  readonly route: Route
  readonly handler: Handler
  readonly scope: Scope
  /** The middleware that it has from its scopes alone. */
  readonly scopeMiddleware: readonly Middleware[]
  /** With the route's own middleware and options added. */
  readonly inherited: Inherited
}

export interface PlacedDirectory {
  readonly prefix: Prefix
  readonly directory: string
  readonly options: StaticOptions
  readonly scope: Scope
  readonly inherited: Inherited
}

/** Every declaration under a router, in order, with all that it inherits. The first scope is the router's. */
export interface Layout {
  readonly routes: PlacedRoute[]
  readonly scopes: Scope[]
  readonly directories: PlacedDirectory[]
}

export function flatten(declarations: Declarations): Layout {
  const layout: Layout = { routes: [], scopes: [], directories: [] }
  const nothing = { middleware: [], after: [], where: {}, types: new Map(), meta: {}, limits: {}, name: '' }
  const root = new Prefix('/', nothing)
  placeScope(layout, declarations, undefined, root, root, nothing)
  const names = new Map<string, string>()
  for (const { route } of layout.routes) if (route.name) claimName(names, route.name, route.pattern)
  return layout
}

function placeScope(
  layout: Layout,
  declarations: Declarations,
  parent: Scope | undefined,
  prefix: Prefix,
  mount: Prefix,
  inherited: Inherited,
): void {
  const scope: Scope = {
    parent,
    declarations,
    prefix,
    mount,
    inherited,
    values: new Map([...(parent?.values ?? []), ...declarations.values]),
    logger: (declarations.settings.logger as Logger | undefined) ?? parent?.logger,
    errorHandlers: [...declarations.errorHandlers, ...(parent?.errorHandlers ?? [])],
  }
  layout.scopes.push(scope)
  for (const entry of declarations.entries) {
    const now = scope.inherited
    switch (entry.kind) {
      case 'use':
        scope.inherited = { ...now, middleware: [...now.middleware, ...entry.middleware] }
        break
      case 'after':
        scope.inherited = { ...now, after: [...now.after, ...entry.hooks] }
        break
      case 'where':
        scope.inherited = { ...now, where: { ...now.where, ...entry.where } }
        break
      case 'paramType':
        scope.inherited = { ...now, types: new Map(now.types).set(entry.name, entry.type) }
        break
      case 'route':
        layout.routes.push(placeRoute(entry, scope))
        break
      case 'static':
        layout.directories.push({ ...entry, prefix: prefix.extend(entry.prefix, now), scope, inherited: now })
        break
      case 'group':
      case 'mount': {
        const within = inherit(now, entry)
        const inner = prefix.extend(entry.prefix, within)
        placeScope(layout, entry.scope, scope, inner, entry.kind === 'mount' ? inner : mount, within)
      }
    }
  }
}

function inherit(outer: Inherited, { options, middleware }: RouteEntry | ScopeEntry): Inherited {
  return {
    middleware: [...outer.middleware, ...middleware],
    after: outer.after.concat(options.after ?? []),
    where: { ...outer.where, ...options.where } as Where,
    types: outer.types,
    meta: { ...outer.meta, ...options.meta },
    limits: { ...outer.limits, ...options.limits },
    responses: options.responses ?? outer.responses,
    name: joinNames(outer.name, options.name),
  }
}

function placeRoute(entry: RouteEntry, scope: Scope): PlacedRoute {
  const { methods, options, handler } = entry
  const inherited = inherit(scope.inherited, entry)
  const pattern = joinPatterns(scope.prefix.pattern, entry.path)
  const segments = parsePattern(pattern)
  const params = paramsIn(segments).map(({ name }) => name)
  const { meta, after, limits, responses } = inherited
  const name = options.name && inherited.name
  const where = Object.fromEntries(
    Object.entries(inherited.where).filter(([param]) => params.includes(param)),
  )
  const route = {
    methods,
    pattern,
    name,
    meta,
    segments,
    options: { ...options, name, meta, after, limits, where, ...(responses && { responses }) },
    handlers: [...inherited.middleware, handler],
  } as Route
  return { route, handler, scope, scopeMiddleware: scope.inherited.middleware, inherited }
}
