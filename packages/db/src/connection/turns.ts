/** Hands one thing to its users in order of arrival, and turns a wait that would never end into an error. */
export class Turns {
  readonly #waiting = new Set<() => void>()
  readonly #timeoutMs: number
  readonly #timeoutMessage: string
  #taken = false

  constructor(timeoutMs: number, timeoutMessage: string) {
    this.#timeoutMs = timeoutMs
    this.#timeoutMessage = timeoutMessage
  }

  /** Gives a promise only when there is a wait. */
  take(): Promise<void> | undefined {
    if (!this.#taken) {
      this.#taken = true
      return undefined
    }
    return new Promise((resolve, reject) => {
      const begin = (): void => {
        clearTimeout(timer)
        resolve()
      }
      const timer = setTimeout(() => {
        this.#waiting.delete(begin)
        reject(new Error(this.#timeoutMessage))
      }, this.#timeoutMs)
      this.#waiting.add(begin)
    })
  }

  release(): void {
    const next = this.#waiting.values().next().value
    if (next) {
      this.#waiting.delete(next)
      next()
    } else {
      this.#taken = false
    }
  }
}
