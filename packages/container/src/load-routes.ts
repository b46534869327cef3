import type { Handler, Middleware, Router } from '@turnout/app'
import { checkOptions, FUNCTION, hasMethods, isRecord, type Rules } from '@turnout/options'
import { checkFunction, checkKeys } from './checks.ts'
import type { Container } from './container.ts'
import type { Aliases, CheckedTable, GroupRow, RouteRow, RouteTable } from './route-table.ts'

export interface LoadOptions<Named = Aliases> {
  /** Makes the rows' controllers. */
  services?: Container
  /** By name, functions that take a row's arguments and return a middleware. */
  aliases?: Named
  /** Serves the rows that have a `cache` lifetime: pass the `cache` of `turnout/middleware`. */
  cache?: (options: { ttl: number }) => Middleware
}

const RULES: Rules = {
  services: ['a Container', (value) => hasMethods(value, 'action')],
  aliases: ['an object of functions', isRecord],
  cache: FUNCTION,
}

const SHARED_KEYS = ['name', 'where', 'meta', 'after', 'limits', 'middleware', 'controller', 'inject']
const GROUP_KEYS = ['prefix', 'routes', ...SHARED_KEYS]
const ANSWER_KEYS = ['handler', 'action', 'view', 'data', 'cache']
const ROUTE_KEYS = ['path', 'methods', ...ANSWER_KEYS, ...SHARED_KEYS, 'body', 'query', 'response']

/** A controller, and the services that it is given if they are not its own. */
type Controlled = Pick<RouteRow, 'controller' | 'inject'>

/** Tells the enclosing groups that the row has been named already. */
class RowError extends TypeError {}

/**
 * Declares the routes of a table on a router. A faulty row throws at once, and is named.
 *
 * @example
 * loadRoutes(app, [
 *   { path: '/about', view: 'about' },
 *   { prefix: '/notes', controller: NotesController, middleware: [['role', 'editor']], routes: [
 *     { path: '/:id<int>', methods: 'DELETE', action: 'remove' },
 *   ] },
 * ], { services, aliases: { role } })
 */
export function loadRoutes<Params, const Table, Named extends Aliases = Record<never, never>>(
  router: Pick<Router<Params>, '~params'> & Pick<Router, 'routes'>,
  table: CheckedTable<Table, NoInfer<Params>, NoInfer<Named>, undefined>,
  options?: LoadOptions<Named>,
): void
export function loadRoutes(router: object, table: unknown, options: LoadOptions = {}): void {
  checkOptions('loadRoutes()', options, RULES)
  loadRows(router as Router, table as RouteTable, options, 'table', {})
}

function loadRows(
  router: Router,
  rows: RouteTable,
  options: LoadOptions,
  place: string,
  inherited: Controlled,
): void {
  if (!Array.isArray(rows)) throw new TypeError('Routes must be a list of rows.')
  for (const [index, row] of rows.entries()) {
    const here = `${place}[${index}]`
    try {
      if (Array.isArray(row)) throw new TypeError('A row cannot be a list. Spread it: ...rows.')
      const isGroup = typeof row === 'object' && row !== null && ('routes' in row || 'prefix' in row)
      checkKeys(row, isGroup ? GROUP_KEYS : ROUTE_KEYS, isGroup ? 'A group' : 'A route')
      const unset = ['middleware', 'controller', 'inject', 'handler', 'action'].find(
        (name) => name in row && !row[name],
      )
      if (unset) throw new TypeError(`Its ${unset} is ${String(row[unset]) || 'empty'}.`)
      const controlled = controlledOf(row, inherited)
      if (isGroup) loadGroup(router, row, options, here, controlled)
      else loadRoute(router, row, options, controlled)
    } catch (cause) {
      if (cause instanceof RowError) throw cause
      const label = [row?.methods, row?.path ?? row?.prefix, row?.name].filter(Boolean).join(' ')
      throw new RowError(`In the row ${here}${label && ` (${label})`}: ${(cause as Error).message}`, {
        cause,
      })
    }
  }
}

/** A group's `inject` belongs to its controller, and so does not reach a row that names one of its own. */
function controlledOf(
  { controller, inject, handler, view }: Partial<RouteRow>,
  inherited: Controlled,
): Controlled {
  if (inject && (handler || view || !(controller ?? inherited.controller))) {
    throw new TypeError('Its inject needs a controller. A handler gets services from services.inject().')
  }
  return controller ? { controller, inject } : { ...inherited, inject: inject ?? inherited.inject }
}

function loadGroup(
  router: Router,
  row: GroupRow,
  options: LoadOptions,
  place: string,
  controlled: Controlled,
): void {
  const { prefix = '', routes, middleware, controller, inject, ...groupOptions } = row
  router.group(prefix, groupOptions as object, ...middlewareOf(middleware, options), (group) =>
    loadRows(group as Router, routes, options, `${place}.routes`, controlled),
  )
}

function loadRoute(router: Router, row: RouteRow, options: LoadOptions, controlled: Controlled): void {
  const {
    path,
    methods = 'GET',
    middleware,
    cache,
    handler,
    controller,
    inject,
    action,
    view,
    data,
    ...routeOptions
  } = row
  if (typeof path !== 'string') throw new TypeError("A route needs a path, such as '/notes/:id'.")
  const chain = middlewareOf(middleware, options)
  // Last, so that a cached reply is still behind the row's guards.
  if (cache !== undefined) chain.push(cacheFor(cache, options))
  const named = /^any$/i.test(String(methods)) ? '*' : methods
  router.route(named, path, routeOptions as object, ...chain, handlerOf(row, options, controlled) as never)
}

function handlerOf(row: RouteRow, { services }: LoadOptions, { controller, inject }: Controlled): Handler {
  const { handler, view, data, action } = row
  const answers = [handler, view, row.controller ?? action].filter((answer) => answer !== undefined)
  if (answers.length > 1) throw new TypeError('A route has only one of a handler, a view and a controller.')
  if (data !== undefined && (view === undefined || typeof data !== 'object')) {
    throw new TypeError('Its data must be an object, and go with a view.')
  }
  if (handler) {
    checkFunction(handler, 'Its handler')
    return handler
  }
  if (view !== undefined) {
    if (typeof view !== 'string' || view === '') throw new TypeError("Its view must be a template's name.")
    return (ctx) => ctx.render(view, data)
  }
  if (!controller) {
    throw new TypeError(
      action
        ? `The action '${action}' needs a controller.`
        : 'A route needs a handler, a view or a controller.',
    )
  }
  if (!services)
    throw new TypeError('A controller needs a Container: loadRoutes(router, table, { services }).')
  return services.action(controller as never, action as never, { inject } as never)
}

function middlewareOf(list: RouteRow['middleware'] = [], { aliases = {} }: LoadOptions): Middleware[] {
  if (!Array.isArray(list)) throw new TypeError('Its middleware must be a list.')
  return list.map((entry) => {
    if (typeof entry === 'function') return entry
    const [name, ...given] = Array.isArray(entry) ? entry : [entry]
    if (typeof name !== 'string')
      throw new TypeError("Each middleware must be a function, 'alias' or ['alias', ...arguments].")
    if (!Object.hasOwn(aliases, name)) {
      throw new TypeError(
        `There is no alias '${name}'. The aliases are: ${Object.keys(aliases).join(', ') || 'none'}.`,
      )
    }
    return expandAlias(name, aliases[name] as (...given: unknown[]) => unknown, given)
  })
}

function expandAlias(name: string, alias: (...given: unknown[]) => unknown, given: unknown[]): Middleware {
  const rule = `An alias returns a middleware, as in { ${name}: () => middleware }.`
  let made: unknown
  try {
    made = alias(...given)
  } catch (cause) {
    throw new TypeError(`The alias '${name}' failed (${(cause as Error).message}). ${rule}`, { cause })
  }
  if (typeof made === 'function') return made as Middleware
  // An async middleware that was called as if it were an alias has rejected, and must not end the process.
  if (made instanceof Promise) made.catch(() => {})
  throw new TypeError(`The alias '${name}' gave no function. ${rule}`)
}

function cacheFor(ttl: number, { cache }: LoadOptions): Middleware {
  if (!Number.isFinite(ttl) || ttl <= 0)
    throw new TypeError('Its cache must be a number of seconds, above 0.')
  if (!cache)
    throw new TypeError(
      'A cache lifetime needs loadRoutes(router, table, { cache }), with cache from turnout/middleware.',
    )
  return cache({ ttl })
}
