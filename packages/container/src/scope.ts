import type { Context } from '@turnout/app'
import type { Recipe } from './recipe.ts'

/** Holds the services of one request, or, with no `ctx`, those of the whole app. */
export class Scope {
  readonly ctx: Context | undefined
  /** A service, or the promise of one that is being made. */
  readonly services: Map<Recipe, unknown> = new Map()
  readonly #disposers: (() => unknown)[] = []
  readonly #work = new Set<Promise<unknown>>()

  constructor(ctx?: Context) {
    this.ctx = ctx
  }

  onDispose(dispose: () => unknown): void {
    if (this.#disposers.push(dispose) === 1) this.ctx?.onDone(() => this.dispose())
  }

  /** A client that leaves must not take a connection away from a handler that is still using it. */
  keepOpenFor<Result>(result: Result): Result {
    if (result instanceof Promise) {
      const forget = (): boolean => this.#work.delete(result)
      this.#work.add(result)
      result.then(forget, forget)
    }
    return result
  }

  /** Ends the newest first. One failure does not stop the rest. */
  async dispose(): Promise<void> {
    while (this.#work.size > 0) await Promise.allSettled(this.#work)
    this.services.clear()
    const errors: unknown[] = []
    for (const dispose of this.#disposers.splice(0).reverse()) {
      try {
        await dispose()
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length === 1) throw errors[0]
    if (errors.length > 1) throw new AggregateError(errors, `Services failed to close: ${errors.join('; ')}`)
  }
}
