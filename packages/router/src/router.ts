import type { ErrorHandler, GroupOptions, Handler, Hook, Key, Middleware, Route } from '@turnout/context'
import type { Constraints, StaticOptions } from '@turnout/context/internal'
import type { Logger } from '@turnout/logger'
import { checkOptions } from '@turnout/options'
import { Declarations, type Entry } from './declaring/declarations.ts'
import { flatten } from './declaring/flatten.ts'
import { checkAppOptions } from './declaring/option-rules.ts'
import {
  checkFunctions,
  checkPath,
  checkStaticArguments,
  GROUP_RULES,
  ROUTE_RULES,
  splitArguments,
  splitMountArguments,
  WHERE,
} from './declaring/route-arguments.ts'
import type { ParamsOf } from './patterns/infer-params.ts'
import { normalizeMethods } from './patterns/methods.ts'
import { checkParamType, type ParamType, type Where } from './patterns/param-types.ts'
import type { RouteCall } from './typing/route-call.ts'

export interface RouterConfig {
  /** Answers 404 for every path under the router's prefix that it has no route for. */
  shutdown: boolean
  /** For `ctx.log` and errors in this router, in place of the App's. */
  logger: Logger | undefined
}

export type NoParams = Record<never, never>

type Mountable<Needed, Given> = Router<Needed> &
  (Given extends Needed ? unknown : { 'the mount prefix must bring these params': Needed })

/**
 * Records routes, middleware and scopes, for an App to mount. `Params` are those that its prefix will bring.
 *
 * @example
 * const notes = new Router({ shutdown: true })
 * notes.get('/:id<int>', (ctx) => loadNote(ctx.params.id))
 * app.mount('/api/notes', notes)
 */
export class Router<Params = NoParams, Config = RouterConfig> {
  /** Carries the type; never set. */
  declare readonly '~params'?: Params
  declare get: RouteCall<Params, this>
  declare post: RouteCall<Params, this>
  declare put: RouteCall<Params, this>
  declare patch: RouteCall<Params, this>
  declare delete: RouteCall<Params, this>
  declare head: RouteCall<Params, this>
  declare options: RouteCall<Params, this>
  /** A route for every method. */
  declare any: RouteCall<Params, this>
  /** A route for a list of methods, or for `'GET|POST'`. */
  declare route: RouteCall<Params, this, [methods: string | readonly string[]]>
  readonly #declarations = new Declarations()

  // The nine share one overloaded type, which a method declaration could only repeat.
  static {
    const define = (name: string, value: (this: Router, ...given: never[]) => Router): unknown =>
      Object.defineProperty(Router.prototype, name, { value, writable: true, configurable: true })
    for (const name of ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'any']) {
      define(name, function (path: string, ...rest: unknown[]) {
        return this.#route(name, name === 'any' ? '*' : name, path, rest)
      })
    }
    define('route', function (methods: string, path: string, ...rest: unknown[]) {
      return this.#route('route', methods, path, rest)
    })
  }

  constructor(options: Partial<RouterConfig> = {}) {
    checkOptions('A Router', options, this.#declarations.rules)
    Object.assign(this.#declarations.settings, options, { shutdown: options.shutdown ?? false })
  }

  /** @internal For the App and tools. Undefined for anything but a Router. */
  static declarationsOf(router: unknown): Declarations | undefined {
    const isRouter = typeof router === 'object' && router !== null && #declarations in router
    return isRouter ? router.#declarations : undefined
  }

  config<Name extends keyof Config & string>(name: Name, value: Config[Name]): this {
    this.#declarations.assertOpen('config')
    this.#checkSetting(name, value)
    this.#declarations.settings[name] = value
    return this
  }

  getConfig<Name extends keyof Config & string>(name: Name): Config[Name] {
    this.#checkSetting(name, undefined)
    return this.#declarations.settings[name] as Config[Name]
  }

  /** Middleware for what this scope declares later, and for unmatched requests in it. */
  use(...middleware: Middleware<Params>[]): this {
    if (middleware.some((given: unknown) => typeof given === 'string' || given instanceof Router)) {
      throw new TypeError(
        'use() takes only middleware. For a path, write group(prefix, ...middleware, (router) => …); for a router, mount(prefix, router).',
      )
    }
    return this.#add('use', { kind: 'use', middleware: checkFunctions(middleware, 'use()') })
  }

  /** Like `use`, but run once the reply has gone out. Errors are logged. */
  after(...hooks: Hook<Params>[]): this {
    return this.#add('after', { kind: 'after', hooks: checkFunctions(hooks, 'after()') as Hook[] })
  }

  /**
   * A nested scope, with its own prefix and middleware.
   *
   * @example
   * app.group('/orgs/:org', memberOnly, (org) => org.get('/', (ctx) => loadOrg(ctx.params.org)))
   */
  group<Prefix extends string>(
    prefix: Prefix,
    ...rest: [
      ...middleware: Middleware<NoInfer<Params & ParamsOf<Prefix>>>[],
      declare: (router: Router<NoInfer<Params & ParamsOf<Prefix>>>) => void,
    ]
  ): this
  group<Prefix extends string>(
    prefix: Prefix,
    options: GroupOptions<NoInfer<Params & ParamsOf<Prefix>>>,
    ...rest: [
      ...middleware: Middleware<NoInfer<Params & ParamsOf<Prefix>>>[],
      declare: (router: Router<NoInfer<Params & ParamsOf<Prefix>>>) => void,
    ]
  ): this
  group(prefix: string, ...rest: unknown[]): this {
    const { options, middleware, last } = splitArguments(
      rest,
      GROUP_RULES,
      `The group ${checkPath(prefix, 'group')}`,
    )
    const declare = last as (router: Router) => unknown
    const router = new Router()
    this.#add('group', { kind: 'group', prefix, options, middleware, scope: router.#declarations })
    const before = this.#declarations.entries.length
    const returned = declare(router)
    if (returned instanceof Promise) router.#declarations.declaring = returned
    const isMisplaced =
      this.#declarations.entries.length > before && router.#declarations.entries.length === 0
    if (isMisplaced && middleware.length > 0) {
      throw new Error(
        `The group ${prefix} declared on the router around it, past its middleware. Use its parameter.`,
      )
    }
    return this
  }

  /** Adds another router's routes here. `name` prefixes their names. */
  mount<Needed>(router: Mountable<Needed, Params>, options?: { name?: string }): this
  mount<Prefix extends string, Needed>(
    prefix: Prefix,
    router: Mountable<Needed, Params & ParamsOf<Prefix>>,
    options?: { name?: string },
  ): this
  mount(...given: unknown[]): this {
    const { prefix, scope, options } = splitMountArguments(given, Router.declarationsOf)
    if (scope.contains(this.#declarations)) throw new Error('A router cannot be mounted inside itself.')
    return this.#add('mount', { kind: 'mount', prefix, options, middleware: [], scope })
  }

  /** Answers what nothing else in this scope does. The status starts as 404. */
  fallback(...[handler, ...extra]: [handler: Handler<Params>]): this {
    checkFunctions([handler], 'fallback()')
    if (extra.length > 0) throw new TypeError('fallback() takes one handler. Add middleware with use().')
    this.#declarations.assertOpen('fallback')
    if (this.#declarations.fallback) throw new Error('This scope has a fallback already.')
    this.#declarations.fallback = handler as Handler
    return this.#add('fallback', { kind: 'fallback' })
  }

  /** Answers errors from anywhere in this scope. The status starts as the error's. */
  onError(handler: ErrorHandler<Params>): this {
    this.#declarations.assertOpen('onError')
    if (handler?.length > 2) throw new TypeError('onError() needs a function that takes (error, ctx).')
    checkFunctions([handler], 'onError()')
    this.#declarations.errorHandlers.push(handler as ErrorHandler)
    return this
  }

  /** Constrains params of these names in what this scope declares later. */
  where(constraints: Constraints<Params> & Constraints): this {
    const [expected, fits] = WHERE
    if (!fits(constraints)) throw new TypeError(`where() needs ${expected}.`)
    return this.#add('where', { kind: 'where', where: constraints as Where })
  }

  /** Adds `:param<name>` for what this scope declares later. Type it by augmenting `ParamTypes`. */
  paramType(name: string, type: ParamType): this {
    checkParamType(name, type)
    return this.#add('paramType', { kind: 'paramType', name, type })
  }

  /** A value that every request in this scope can read with `ctx.getCtx`. */
  setCtx<Value>(key: Key<Value> | string, value: NoInfer<Value>): this {
    this.#declarations.assertOpen('setCtx')
    this.#declarations.values.set(key, value)
    return this
  }

  /**
   * Serves a directory's files, and its `index.html` for the paths of a single-page app.
   *
   * @example
   * app.serveStatic('/', 'dist', { immutable: '/assets/' })
   */
  serveStatic(
    prefix: string,
    directory: string,
    ...[options = {}, ...extra]: [options?: StaticOptions]
  ): this {
    checkStaticArguments(prefix, directory, options, extra)
    return this.#add('serveStatic', { kind: 'static', prefix, directory, options })
  }

  /** Every route as it will run, with what it inherits. */
  routes(): Route[] {
    const { compiledRoutes } = this.#declarations
    return compiledRoutes ? [...compiledRoutes] : flatten(this.#declarations).routes.map(({ route }) => route)
  }

  #checkSetting(name: string, value: unknown): void {
    const { isApp, rules } = this.#declarations
    if (isApp) checkAppOptions({ [name]: value }, rules)
    else checkOptions('A Router', { [name]: value }, rules)
  }

  #route(call: string, methods: string | readonly string[], path: string, rest: unknown[]): this {
    const owner = `The route ${checkPath(path, call)}`
    const { options, middleware, last } = splitArguments(rest, ROUTE_RULES, owner)
    const handler = last as Handler
    return this.#add(call, {
      kind: 'route',
      methods: normalizeMethods(methods),
      path,
      options,
      middleware,
      handler,
    })
  }

  #add(call: string, entry: Entry): this {
    this.#declarations.assertOpen(call)
    this.#declarations.add(entry)
    return this
  }
}
