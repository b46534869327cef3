export function waitedTooLong(timeoutMs: number): Error {
  return new Error(
    `Waited ${timeoutMs} ms for a database connection, but transactions, streams or slow queries hold them all. ` +
      'Inside a transaction, query through the transaction and not through db.',
  )
}

/** Hands out connections in order of arrival, and turns a wait that would never end into an error. */
export class ConnectionQueue {
  readonly #waiting = new Set<() => void>()
  readonly #timeoutMs: number
  #free: number

  constructor(count: number, timeoutMs: number) {
    this.#free = count
    this.#timeoutMs = timeoutMs
  }

  /** Gives a promise only when there is a wait. */
  take(): Promise<void> | undefined {
    if (this.#free > 0) {
      this.#free--
      return undefined
    }
    return new Promise((resolve, reject) => {
      const begin = (): void => {
        clearTimeout(timer)
        resolve()
      }
      const timer = setTimeout(() => {
        this.#waiting.delete(begin)
        reject(waitedTooLong(this.#timeoutMs))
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
      this.#free++
    }
  }
}
