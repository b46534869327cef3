import type { Recipe } from './recipe.ts'
import { Scope } from './scope.ts'
import { RequestContext, type Token } from './tokens.ts'

/** Stays synchronous until a promise appears. */
export function andThen<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value)
}

const show = (chain: readonly Token[]): string => chain.map(({ name }) => name).join(' -> ')

/** The recipes, and the making of services from them. A chain is what led to a service, ending in it. */
export class Registry {
  readonly root: Scope = new Scope()
  readonly #recipes = new Map<Token, Recipe>()
  readonly #overrides = new Map<Token, Recipe>()
  /** For each checked service, its way to a per-request one; empty if there is none. */
  readonly #waysToRequest = new Map<Token, Token[]>([[RequestContext, [RequestContext]]])

  add(token: Token, recipe: Recipe): void {
    if (this.#recipes.has(token) || token === RequestContext) {
      throw new Error(`The service ${token.name} is registered twice. To replace it, use override().`)
    }
    this.#recipes.set(token, recipe)
  }

  override(token: Token, recipe: Recipe): void {
    this.#overrides.set(token, recipe)
  }

  find(token: Token): Recipe | undefined {
    return this.#overrides.get(token) ?? this.#recipes.get(token)
  }

  isOverridden(token: Token): boolean {
    return this.#overrides.has(token)
  }

  checkAll(): void {
    for (const token of this.#recipes.keys()) this.check(token)
  }

  /** Throws on a missing service, a cycle or a singleton that would keep one request's service. */
  check(token: Token, before: readonly Token[] = []): Token[] {
    const known = this.#waysToRequest.get(token)
    if (known) return known
    const chain = [...before, token]
    if (before.includes(token)) throw new Error(`Services need each other in a cycle: ${show(chain)}.`)
    const recipe = this.find(token)
    if (!recipe) throw new Error(`The service ${token.name} is not registered: ${show(chain)}.`)
    const below = recipe.inject.map((needed) => this.check(needed, chain)).find((way) => way.length > 0)
    if (below && recipe.lifetime === 'singleton') {
      throw new Error(
        `The singleton ${token.name} cannot use the per-request service ${below.at(-1)?.name}: ${show([...chain, ...below])}. Register ${token.name} with perRequest().`,
      )
    }
    const way = recipe.lifetime === 'perRequest' ? [token] : below ? [token, ...below] : []
    this.#waysToRequest.set(token, way)
    return way
  }

  checkOutsideRequest(token: Token): void {
    const way = this.check(token)
    if (way.length > 0)
      throw new Error(`${show(way)} exists only in a request. Write get(${token.name}, ctx).`)
  }

  async makeSingletons(): Promise<void> {
    for (const token of this.#recipes.keys()) {
      if (this.find(token)?.lifetime === 'singleton') await this.resolveAll([token], this.root)
    }
  }

  /** One after the other, so that the order of disposal is fixed and a failure leaves nothing half made. */
  resolveAll(tokens: readonly Token[], scope: Scope, made: unknown[] = []): unknown[] | Promise<unknown[]> {
    while (made.length < tokens.length) {
      const service = this.resolve(tokens[made.length] as Token, scope)
      if (service instanceof Promise)
        return service.then((it) => this.resolveAll(tokens, scope, [...made, it]))
      made.push(service)
    }
    return made
  }

  /** The service or its promise. `token` has passed `check`. */
  resolve(token: Token, scope: Scope): unknown {
    if (token === RequestContext) return scope.ctx
    const recipe = this.find(token) as Recipe
    if (recipe.lifetime === 'transient') return this.make(recipe, scope)
    const owner = recipe.lifetime === 'singleton' ? this.root : scope
    if (!owner.services.has(recipe)) owner.services.set(recipe, this.make(recipe, owner))
    return owner.services.get(recipe)
  }

  make(recipe: Recipe, owner: Scope): unknown {
    const { inject, create, dispose, lifetime } = recipe
    const made = andThen(this.resolveAll(inject, owner), (services) => create(...services))
    return owner.keepOpenFor(
      andThen(made, (service) => {
        if (lifetime !== 'transient') owner.services.set(recipe, service)
        if (dispose) owner.onDispose(() => dispose(service))
        return service
      }),
    )
  }
}
