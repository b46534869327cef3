import { type Context, type Handler, type Key, key } from '@turnout/app'
import { type ActionRunner, checkAction, checkInject } from './actions.ts'
import { checkFunction } from './checks.ts'
import type { Lifecycle } from './lifecycle.ts'
import { classRecipe } from './recipe.ts'
import { andThen, type Registry } from './registry.ts'
import type { Scope } from './scope.ts'
import { type Class, checkToken, checkTokens, type Token } from './tokens.ts'

type TakesServices<First> = (first: First, ...services: unknown[]) => unknown

/** Makes the handlers that use services. `Container` has their types, and describes each method. */
export class Handlers {
  readonly #registry: Registry
  readonly #lifecycle: Lifecycle
  readonly #runner: ActionRunner | undefined

  constructor(registry: Registry, lifecycle: Lifecycle, runner: ActionRunner | undefined) {
    this.#registry = registry
    this.#lifecycle = lifecycle
    this.#runner = runner
  }

  action(controller: Class, action: string, inject: readonly Token[] | undefined): Handler {
    checkAction(controller, action)
    const own = inject && classRecipe('transient', controller, checkInject(controller, inject))
    const registry = this.#registry
    let make: (scope: Scope) => unknown = (scope) => registry.resolve(controller, scope)
    this.#lifecycle.whenRegistered(() => {
      if (own ? registry.isOverridden(controller) : registry.find(controller)) return
      const recipe = own ?? classRecipe('transient', controller)
      for (const token of recipe.inject) registry.check(token, [controller])
      make = (scope) => registry.make(recipe, scope)
    })
    return this.#inScope(controller, action, (ctx, scope) =>
      andThen(make(scope), (made) => Reflect.apply(Reflect.get(made as object, action), made, [ctx])),
    )
  }

  inject(tokens: readonly Token[], handler: TakesServices<Context>): Handler {
    checkFunction(handler, 'What inject() calls')
    const needed = checkTokens(tokens, 'inject()')
    const user = key(handler.name || 'an injected function')
    this.#lifecycle.whenRegistered(() => {
      for (const token of needed) this.#registry.check(token, [user])
    })
    return this.#inScope(undefined, handler.name, (ctx, scope) =>
      andThen(this.#registry.resolveAll(needed, scope), (made) => handler(ctx, ...made)),
    )
  }

  bind(param: string, record: Key<unknown>, tokens: readonly Token[], load: TakesServices<unknown>): Handler {
    checkToken(record, 'bind()')
    checkFunction(load, 'The loader of bind()')
    const bind = async (ctx: Context, ...services: unknown[]): Promise<void> => {
      const value = ctx.params[param]
      if (value === undefined)
        throw new Error(`${record.name} is bound to the param '${param}', which this request lacks.`)
      ctx.setCtx(record, (await load(value, ...services)) ?? ctx.abort(404))
    }
    return this.inject(tokens, named(`bind(${record.name})`, bind))
  }

  #inScope(
    controller: Class | undefined,
    action: string,
    call: (ctx: Context, scope: Scope) => unknown,
  ): Handler {
    const runner = this.#runner
    // Only a middleware is passed `next`. Were it a declared parameter, the app would wait for it to be called.
    return named(
      controller ? `${controller.name}.${action}` : action,
      (ctx: Context, ...[next]: unknown[]) => {
        const scope = this.#lifecycle.scopeOf(ctx)
        // A runner that reshapes answers, or skips a call, must never do so to a guard.
        if (!runner || typeof next === 'function') return scope.keepOpenFor(call(ctx, scope))
        const run = async (): Promise<unknown> => scope.keepOpenFor(call(ctx, scope))
        return scope.keepOpenFor(runner({ ctx, controller, action, run }))
      },
    )
  }
}

/** Error messages and `turnout routes` show a handler by its name. */
function named<Given>(name: string, handler: Given): Given {
  return Object.defineProperty(handler, 'name', { value: name })
}
