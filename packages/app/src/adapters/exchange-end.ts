type Listener = (aborted: boolean) => void

/** The end of one exchange, which comes once: its reply has gone out, or its client has left. */
export class ExchangeEnd {
  /** Undefined until the end. */
  isAborted: boolean | undefined
  readonly #listeners: Listener[] = []

  listen(listener: Listener): void {
    if (this.isAborted === undefined) this.#listeners.push(listener)
    else listener(this.isAborted)
  }

  signal(aborted: boolean): void {
    if (this.isAborted !== undefined) return
    this.isAborted = aborted
    for (const listener of this.#listeners.splice(0)) listener(aborted)
  }
}
