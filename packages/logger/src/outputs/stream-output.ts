import { reasonOf } from '../plain-value.ts'
import {
  BACKLOG_BYTES,
  countLines,
  droppedLine,
  type Fallback,
  type Output,
  pause,
  STALL_MS,
} from './output.ts'

/** A Node Writable, or anything else with a `write`. */
export interface LogStream {
  write(line: string): unknown
}

interface Stream extends Partial<Pick<NodeJS.WriteStream, 'on' | 'isTTY' | 'writable' | 'writableLength'>> {
  write(line: string, done?: (error?: unknown) => void): unknown
}

// A stream drains only while the event loop runs, so the caller cannot be made to wait. A burst gets room instead.
const BURST_BYTES = 4 * BACKLOG_BYTES

export class StreamOutput implements Output {
  readonly isTerminal: boolean
  dropped = 0
  readonly #stream: Stream
  readonly #fallback: Fallback | undefined
  #failure: string | undefined
  #unreported = 0
  #waitingBytes = 0
  #progressAt = 0

  constructor(stream: Stream, fallback: Fallback | undefined) {
    this.#stream = stream
    this.#fallback = fallback
    this.isTerminal = stream.isTTY === true
    stream.on?.('error', (error: unknown) => {
      this.#failure = reasonOf(error)
      fallback?.warn(this.#failure)
    })
  }

  write(lines: string): void {
    const limit = this.#hasStalled() ? BACKLOG_BYTES : BURST_BYTES
    if (this.#waitingBytes < limit) {
      this.#reportDropped()
      this.#send(lines)
    } else {
      this.dropped += countLines(lines)
      this.#unreported += countLines(lines)
    }
  }

  async flush(): Promise<void> {
    while (!this.#hasStalled() && this.#waitingBytes > 0) await pause(2)
    if (this.#waitingBytes === 0) this.#reportDropped()
    await this.#fallback?.flush()
  }

  #send(lines: string): void {
    try {
      if (!this.#isUsable()) this.#divert(lines, this.#failure ?? 'it is closed')
      else if (this.#stream.writableLength === undefined) this.#sendPlain(lines)
      else this.#sendToWritable(lines)
    } catch (error) {
      this.#divert(lines, error)
    }
  }

  #sendPlain(lines: string): void {
    const result = this.#stream.write(lines)
    if (result instanceof Promise) result.catch((error) => this.#divert(lines, error))
  }

  /** A Writable can fail long after it took the lines, as one does that cannot open its file. */
  #sendToWritable(lines: string): void {
    this.#stream.write(lines, (error) => error && this.#divert(lines, error))
    this.#waitingBytes = this.#stream.writableLength ?? 0
  }

  #divert(lines: string, cause: unknown): void {
    this.#fallback?.warn(reasonOf(cause))
    if (this.#fallback) this.#fallback.write(lines)
    else this.dropped += countLines(lines)
  }

  #isUsable(): boolean {
    return this.#failure === undefined && this.#stream.writable !== false
  }

  #hasStalled(): boolean {
    const waitingBytes = this.#isUsable() ? (this.#stream.writableLength ?? 0) : 0
    const now = performance.now()
    if (waitingBytes === 0 || waitingBytes < this.#waitingBytes || this.#progressAt === 0)
      this.#progressAt = now
    this.#waitingBytes = waitingBytes
    return now - this.#progressAt >= STALL_MS
  }

  #reportDropped(): void {
    if (this.#unreported > 0) this.#send(droppedLine(this.#unreported, this.isTerminal))
    this.#unreported = 0
  }
}
