import { AsyncLocalStorage } from 'node:async_hooks'

/** A hook that only sets a request going, and ends within this time, is not waiting for it. */
const PATIENCE_MS = 500

/** The `onStart` hooks. The app starts once they have ended, so one that waits for the app would wait for ever. */
export class StartHooks {
  readonly #hooks: (() => unknown)[] = []
  readonly #caller = new AsyncLocalStorage<object>()
  #running: object | undefined

  add(hook: () => unknown): void {
    this.#hooks.push(hook)
  }

  async run(): Promise<void> {
    try {
      for (const hook of this.#hooks) {
        this.#running = {}
        await this.#caller.run(this.#running, hook)
      }
    } finally {
      this.#running = undefined
      this.#stopTracking()
    }
  }

  /** While it is on, every promise in a Node process pays for it. */
  #stopTracking(): void {
    try {
      this.#caller.disable()
    } catch {
      // workerd has no need of it, and says so by throwing.
    }
  }

  /** `work`, which needs the started app; or a failure, if a hook asked for it and then did not end. */
  refuseWaiting<Result>(call: string, work: Promise<Result>): Promise<Result> {
    const hook = this.#running
    if (!hook || this.#caller.getStore() !== hook) return work
    const error = new Error(
      `${call} cannot be awaited in an onStart hook, since the app starts only once the hook has ended. Call it after await app.ready().`,
    )
    const guarded = new Promise<Result>((resolve, reject) => {
      const timer = setTimeout(() => {
        if (this.#running !== hook) return
        // A slow hook that is not waiting has done nothing wrong, and its work goes on.
        guarded.catch(() => {})
        reject(error)
      }, PATIENCE_MS)
      work.then(resolve, reject).finally(() => clearTimeout(timer))
    })
    return guarded
  }
}
