import { formatRecord } from '../formats.ts'
import { reasonOf } from '../plain-value.ts'
import type { LogRecord } from '../record.ts'
import { Fallback, pause, STALL_MS } from './output.ts'
import { stderrOutput } from './standard-outputs.ts'

/** Calls the user's sink. A record that it throws or rejects on goes to stderr. */
export class Sink {
  readonly #receive: (record: LogRecord) => unknown
  readonly #fallback = new Fallback('its sink', stderrOutput)
  #unsettled = 0

  constructor(receive: (record: LogRecord) => unknown) {
    this.#receive = receive
  }

  write(record: LogRecord): void {
    const receive = this.#receive
    try {
      const result = receive(record)
      if (result instanceof Promise) void this.#follow(result, record)
    } catch (error) {
      this.#divert(record, error)
    }
  }

  async flush(): Promise<void> {
    const deadline = performance.now() + STALL_MS
    while (this.#unsettled > 0 && performance.now() < deadline) await pause(2)
    await this.#fallback.flush()
  }

  async #follow(result: Promise<unknown>, record: LogRecord): Promise<void> {
    this.#unsettled++
    try {
      await result
    } catch (error) {
      this.#divert(record, error)
    }
    this.#unsettled--
  }

  #divert(record: LogRecord, error: unknown): void {
    this.#fallback.warn(reasonOf(error))
    try {
      this.#fallback.write(formatRecord(record, stderrOutput().isTerminal ? 'text' : 'json'))
    } catch {
      // The sink changed the record into something unprintable before it failed.
    }
  }
}
