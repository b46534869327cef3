import { type Context, type Key, key } from '@turnout/app'
import { type ActionOf, type ActionRunner, checkAction, type Eventually, type HandlerOf } from './actions.ts'
import { checkFunction } from './checks.ts'
import { type ContainerOptions, checkOptions, type Provider } from './options.ts'
import { classRecipe, factoryRecipe, type Lifetime, type Register, valueRecipe } from './recipe.ts'
import { andThen, Registry } from './registry.ts'
import { Scope } from './scope.ts'
import {
  type Class,
  checkToken,
  checkTokens,
  type InjectCheck,
  type ServiceOf,
  type ServicesOf,
  type Token,
} from './tokens.ts'

type Phase = 'new' | 'registering' | 'running' | 'closed'

/**
 * Makes an app's services, hands them to those that need them, and disposes of them.
 *
 * @example
 * const services = new Container({ app }).value(Settings, settings).singleton(Notes)
 * app.get('/notes/:id<int>', services.action(NotesController, 'show'))
 */
export class Container {
  /** Made once, as the app starts. */
  readonly singleton: Register<this> = this.#registerAs('singleton')
  /** Made once in each request that needs it. */
  readonly perRequest: Register<this> = this.#registerAs('perRequest')
  /** Made anew for each that needs it. */
  readonly transient: Register<this> = this.#registerAs('transient')
  readonly #registry = new Registry()
  readonly #scopeKey = key<Scope>('services')
  readonly #providers: readonly Provider[]
  readonly #runner: ActionRunner | undefined
  /** What handlers need can only be checked once all is registered. */
  readonly #dueChecks: (() => void)[] = []
  #phase: Phase = 'new'
  #started: Promise<void> | undefined
  #closed: Promise<void> | undefined

  constructor(options: ContainerOptions = {}) {
    checkOptions(options)
    const { app, providers = [], runner } = options
    this.#providers = [...providers]
    this.#runner = runner
    app?.onStart(() => this.start())
    app?.onClose(() => this.close())
  }

  /** A service that exists already. It is never disposed of. */
  value<Named extends Token>(token: Named, value: NoInfer<ServiceOf<Named>>): this {
    this.#registry.add(this.#checkOpen(token, 'value()'), valueRecipe(value))
    return this
  }

  /** For tests: `value` stands for the service, whether that is registered earlier or later. */
  override<Named extends Token>(token: Named, value: NoInfer<ServiceOf<Named>>): this {
    this.#registry.override(this.#checkOpen(token, 'override()'), valueRecipe(value))
    return this
  }

  /** A service, once the container has started. Per-request ones need `ctx`. */
  async get<Named extends Token>(token: Named, ctx?: Context<unknown>): Promise<ServiceOf<Named>> {
    const scope = this.#scopeOf(ctx)
    checkToken(token, 'get()')
    if (ctx) this.#registry.check(token)
    else this.#registry.checkOutsideRequest(token)
    return this.#registry.resolve(token, scope) as ServiceOf<Named>
  }

  /**
   * A handler or middleware that calls a controller's method, by default `handle`. Unless the class is
   * registered, each call has an instance of its own.
   *
   * @example
   * app.get('/notes/:id<int>', services.action(NotesController, 'show'))
   */
  action<Given extends new (...services: never) => { handle(ctx: never): unknown }>(
    controller: Given & NoInfer<InjectCheck<Given>>,
  ): HandlerOf<ServiceOf<Given>['handle' & keyof ServiceOf<Given>]>
  action<Given extends Class, Name extends string & ActionOf<Given>>(
    controller: Given & NoInfer<InjectCheck<Given>>,
    action: Name,
  ): HandlerOf<ServiceOf<Given>[Name & keyof ServiceOf<Given>]>
  action(controller: Class, action = 'handle'): unknown {
    checkAction(controller, action)
    const registry = this.#registry
    let make: (scope: Scope) => unknown = (scope) => registry.resolve(controller, scope)
    this.#whenRegistered(() => {
      if (registry.find(controller)) return
      const recipe = classRecipe('transient', controller)
      for (const token of recipe.inject) registry.check(token, [controller])
      make = (scope) => registry.make(recipe, scope)
    })
    return this.#handler(controller, action, (ctx, scope) =>
      andThen(make(scope), (made) => Reflect.apply(Reflect.get(made as object, action), made, [ctx])),
    )
  }

  /**
   * A handler or middleware that is given services after `ctx`.
   *
   * @example
   * app.get('/notes/:id<int>', services.inject([Notes], (ctx, notes) => notes.find(ctx.params.id)))
   */
  inject<const Tokens extends readonly Token[], Result, Given extends Context<unknown> = Context>(
    tokens: Tokens,
    handler: (ctx: Given, ...services: ServicesOf<Tokens>) => Result,
  ): (ctx: Given) => Eventually<Result> {
    checkFunction(handler, 'What inject() calls')
    const needed = checkTokens(tokens, 'inject()')
    const user = key(handler.name || 'an injected function')
    this.#whenRegistered(() => {
      for (const token of needed) this.#registry.check(token, [user])
    })
    return this.#handler(undefined, handler.name, (ctx, scope) =>
      andThen(this.#registry.resolveAll(needed, scope), (made) =>
        Reflect.apply(handler, undefined, [ctx, ...made]),
      ),
    ) as never
  }

  /**
   * A middleware that loads the record which a param names, for `ctx.getCtx(record)`. With none, it is a 404.
   *
   * @example
   * const withNote = services.bind('id', Note, [Notes], (id: number, notes) => notes.find(id))
   */
  bind<Param extends string, Found, const Tokens extends readonly Token[], Value = string>(
    param: Param,
    record: Key<Found>,
    tokens: Tokens,
    load: (value: Value, ...services: ServicesOf<Tokens>) => Eventually<NoInfer<Found> | null | undefined>,
  ): (ctx: Context<NoInfer<Record<Param, Value>>>) => Promise<void> {
    checkToken(record, 'bind()')
    checkFunction(load, 'The loader of bind()')
    const bind = async (ctx: Context, ...services: ServicesOf<Tokens>): Promise<void> => {
      const value = ctx.params[param]
      if (value === undefined)
        throw new Error(`${record.name} is bound to the param '${param}', which this request lacks.`)
      ctx.setCtx(record, ((await load(value as Value, ...services)) ?? ctx.abort(404)) as Found)
    }
    return this.inject(
      tokens,
      Object.defineProperty(bind, 'name', { value: `bind(${record.name})` }),
    ) as never
  }

  /** Runs the providers, checks what needs what, and makes the singletons. Once. */
  start(): Promise<void> {
    this.#started ??= this.#start()
    return this.#started
  }

  /** Disposes of the singletons, the newest first. Once. */
  close(): Promise<void> {
    this.#closed ??= Promise.allSettled([this.#started]).then(() => this.#dispose())
    return this.#closed
  }

  async #start(): Promise<void> {
    if (this.#closed) throw new Error('The container has been closed.')
    try {
      this.#phase = 'registering'
      for (const provider of this.#providers) await provider.register?.(this)
      this.#phase = 'running'
      this.#registry.checkAll()
      for (const check of this.#dueChecks.splice(0)) check()
      for (const provider of this.#providers) await provider.boot?.(this)
      await this.#registry.makeSingletons()
    } catch (error) {
      // An open pool would keep alive a process that failed to start.
      await this.#dispose().catch((later) => {
        throw new AggregateError([error, later], `${error}; and then ${later}`)
      })
      throw error
    }
  }

  #dispose(): Promise<void> {
    this.#phase = 'closed'
    return this.#registry.root.dispose()
  }

  #registerAs(lifetime: Lifetime): Register<this> {
    return (token: Token, ...rest: unknown[]) => {
      const { name } = this.#checkOpen(token, `${lifetime}()`)
      const how = rest.length > 0 ? rest[0] : token
      const isClass = how === token || typeof how === 'function'
      this.#registry.add(
        token,
        isClass ? classRecipe(lifetime, how as Class) : factoryRecipe(lifetime, how, name),
      )
      return this
    }
  }

  #checkOpen(token: unknown, call: string): Token {
    if (this.#phase === 'new' || this.#phase === 'registering') return checkToken(token, call)
    throw new Error(
      `${call} came after the container had started. Call it earlier, or in a provider's register.`,
    )
  }

  #whenRegistered(check: () => void): void {
    if (this.#phase === 'running') check()
    else this.#dueChecks.push(check)
  }

  #scopeOf(ctx: Context<unknown> | undefined): Scope {
    if (this.#phase === 'closed') throw new Error('The container has been closed.')
    if (this.#phase === 'registering') throw new Error("Services cannot be used until a provider's boot.")
    if (this.#phase === 'new') {
      throw new Error(
        'The container has not started. Give it the app and await app.ready(), or await start().',
      )
    }
    if (!ctx) return this.#registry.root
    if (!ctx.hasCtx(this.#scopeKey)) ctx.setCtx(this.#scopeKey, new Scope(ctx as Context))
    return ctx.getCtx(this.#scopeKey)
  }

  #handler(
    controller: Class | undefined,
    action: string,
    call: (ctx: Context, scope: Scope) => unknown,
  ): unknown {
    const runner = this.#runner
    // Only a middleware is passed `next`. Were it a declared parameter, the app would wait for it to be called.
    const handler = (ctx: Context, ...[next]: unknown[]): unknown => {
      const scope = this.#scopeOf(ctx)
      // A runner that reshapes answers, or skips a call, must never do so to a guard.
      if (!runner || typeof next === 'function') return scope.keepOpenFor(call(ctx, scope))
      const run = async (): Promise<unknown> => scope.keepOpenFor(call(ctx, scope))
      return scope.keepOpenFor(runner({ ctx, controller, action, run }))
    }
    return Object.defineProperty(handler, 'name', {
      value: controller ? `${controller.name}.${action}` : action,
    })
  }
}
