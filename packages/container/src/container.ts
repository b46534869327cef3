import type { Context, Key } from '@turnout/app'
import type { ActionOf, ActionRunner, Eventually, HandlerOf } from './actions.ts'
import { checkKeys } from './checks.ts'
import { Handlers } from './handlers.ts'
import { Lifecycle } from './lifecycle.ts'
import { checkContainerOptions } from './options.ts'
import { classRecipe, factoryRecipe, type Lifetime, type Register, valueRecipe } from './recipe.ts'
import { Registry } from './registry.ts'
import {
  type Class,
  checkToken,
  type InjectCheck,
  type OtherInjectCheck,
  type ServiceOf,
  type ServicesOf,
  type Token,
} from './tokens.ts'

/** One part of an app's set-up. Every `register` runs before any `boot`. */
export interface Provider {
  /** Registers services. None can be used yet. */
  register?(services: Container): unknown
  /** Uses services, and may declare routes. */
  boot?(services: Container): unknown
}

export interface ContainerOptions {
  /** Starts and closes the container. Without one, call `start` and `close` yourself. */
  app?: { onStart(hook: () => Promise<void>): unknown; onClose(hook: () => Promise<void>): unknown }
  providers?: readonly Provider[]
  runner?: ActionRunner
}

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
  readonly #lifecycle: Lifecycle
  readonly #handlers: Handlers

  constructor(options: ContainerOptions = {}) {
    checkContainerOptions(options)
    const { app, providers = [], runner } = options
    // A copy, so that a later change to the caller's list does not count.
    const given = [...providers]
    this.#lifecycle = new Lifecycle(this.#registry, async (step) => {
      for (const provider of given) await provider[step]?.(this)
    })
    this.#handlers = new Handlers(this.#registry, this.#lifecycle, runner)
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
    const scope = this.#lifecycle.scopeOf(ctx)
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
  /**
   * The same, with other services than the class's own `inject` lists. Each call has an instance of its own.
   *
   * @example
   * app.get('/archive', services.action(NotesController, 'list', { inject: [ArchivedNotes] }))
   */
  action<Given extends Class, Name extends string & ActionOf<Given>, const Tokens extends readonly Token[]>(
    controller: Given,
    action: Name,
    options: { inject: Tokens & NoInfer<OtherInjectCheck<Given, Tokens>> },
  ): HandlerOf<ServiceOf<Given>[Name & keyof ServiceOf<Given>]>
  action(controller: Class, action = 'handle', options: { inject?: readonly Token[] } = {}): unknown {
    checkKeys(options, ['inject'], 'The third argument of action()')
    return this.#handlers.action(controller, action, options.inject)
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
    return this.#handlers.inject(tokens, handler as never) as never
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
    return this.#handlers.bind(param, record, tokens, load as never) as never
  }

  /** Runs the providers, checks what needs what, and makes the singletons. Once. */
  start(): Promise<void> {
    return this.#lifecycle.start()
  }

  /** Disposes of the singletons, the newest first. Once. */
  close(): Promise<void> {
    return this.#lifecycle.close()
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
    this.#lifecycle.assertOpen(call)
    return checkToken(token, call)
  }
}
