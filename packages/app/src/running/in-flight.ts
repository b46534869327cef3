export interface OpenStream {
  /** Ends a stream that would never end by itself. */
  finish(): void
  cut(): void
}

/** Counts the work in flight, so that closing can wait for it. */
export class InFlight {
  isClosing = false
  readonly streams: Set<OpenStream> = new Set()
  #count = 0
  #waiting: (() => void)[] = []

  enter(): void {
    this.#count++
  }

  leave(): void {
    if (--this.#count === 0 && this.isClosing) for (const wake of this.#waiting.splice(0)) wake()
  }

  beginClosing(): void {
    this.isClosing = true
    for (const stream of this.streams) stream.finish()
  }

  /** Once closing has begun, resolves when nothing is in flight. */
  async idle(): Promise<void> {
    if (this.#count > 0) await new Promise<void>((resolve) => this.#waiting.push(resolve))
  }
}
