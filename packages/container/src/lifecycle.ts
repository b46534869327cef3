import { type Context, key } from '@turnout/app'
import type { Registry } from './registry.ts'
import { Scope } from './scope.ts'

type RunProviders = (step: 'register' | 'boot') => Promise<void>

/** A container's way from start to close, and what may be done at each stage of it. */
export class Lifecycle {
  readonly #registry: Registry
  readonly #runProviders: RunProviders
  readonly #scopeKey = key<Scope>('services')
  readonly #dueChecks: (() => void)[] = []
  #phase: 'new' | 'registering' | 'running' | 'closed' = 'new'
  #started: Promise<void> | undefined
  #closed: Promise<void> | undefined

  constructor(registry: Registry, runProviders: RunProviders) {
    this.#registry = registry
    this.#runProviders = runProviders
  }

  start(): Promise<void> {
    this.#started ??= this.#start()
    return this.#started
  }

  close(): Promise<void> {
    this.#closed ??= Promise.allSettled([this.#started]).then(() => this.#dispose())
    return this.#closed
  }

  assertOpen(call: string): void {
    if (this.#phase === 'new' || this.#phase === 'registering') return
    throw new Error(
      `${call} came after the container had started. Call it earlier, or in a provider's register.`,
    )
  }

  /** What a handler needs can only be checked once all is registered. */
  whenRegistered(check: () => void): void {
    if (this.#phase === 'running') check()
    else this.#dueChecks.push(check)
  }

  /** The request's scope, or with no `ctx` the app's. Throws unless services can be used now. */
  scopeOf(ctx: Context<unknown> | undefined): Scope {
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

  async #start(): Promise<void> {
    if (this.#closed) throw new Error('The container has been closed.')
    try {
      this.#phase = 'registering'
      await this.#runProviders('register')
      this.#phase = 'running'
      this.#registry.checkAll()
      for (const check of this.#dueChecks.splice(0)) check()
      await this.#runProviders('boot')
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
}
