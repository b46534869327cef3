/** What a waiting message costs beyond its text, so that tiny ones are bounded too. */
const OVERHEAD_BYTES = 32

/** A subscriber did not get every message. */
export class MissedMessages extends Error {
  override name = 'MissedMessages'
}

/** The messages that wait for one subscriber, as JSON. Not a generator, whose `return` would wait for the next. */
export class Subscription<Message> implements AsyncIterableIterator<Message> {
  readonly #maxBytes: number
  readonly #onEnd: () => void
  readonly #askers: ((result: Promise<IteratorResult<Message>>) => void)[] = []
  #waiting: string[] = []
  #bytes = 0
  #isOver = false
  #failure: Error | undefined

  constructor(maxBytes: number, onEnd: () => void) {
    this.#maxBytes = maxBytes
    this.#onEnd = onEnd
  }

  push(json: string): void {
    if (this.#bytes > this.#maxBytes) {
      this.cancel(new MissedMessages('The subscriber was too slow, and has missed messages.'))
      return
    }
    this.#waiting.push(json)
    this.#bytes += Buffer.byteLength(json) + OVERHEAD_BYTES
    this.#askers.shift()?.(this.next())
  }

  /** Takes no more messages. The subscriber gets those that wait, and then the failure if there is one. */
  end(failure?: Error): void {
    if (this.#isOver) return
    this.#isOver = true
    this.#failure = failure
    this.#onEnd()
    for (const answer of this.#askers.splice(0)) answer(this.next())
  }

  /** Ends, and lets go of the messages that wait. */
  cancel(failure?: Error): void {
    this.#waiting = []
    this.end(failure)
  }

  async next(): Promise<IteratorResult<Message>> {
    const json = this.#waiting.shift()
    if (json !== undefined) {
      this.#bytes -= Buffer.byteLength(json) + OVERHEAD_BYTES
      return { done: false, value: JSON.parse(json) }
    }
    if (!this.#isOver) return new Promise((answer) => this.#askers.push(answer))
    const failure = this.#failure
    this.#failure = undefined
    if (failure) throw failure
    return { done: true, value: undefined }
  }

  async return(): Promise<IteratorResult<Message>> {
    this.cancel()
    return { done: true, value: undefined }
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}
