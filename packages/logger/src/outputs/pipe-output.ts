import { writeSync } from 'node:fs'
import { reasonOf } from '../plain-value.ts'
import { isExiting, pendingAtExit } from './exit.ts'
import {
  BACKLOG_BYTES,
  countLines,
  droppedLine,
  type Fallback,
  type Output,
  pause,
  STALL_MS,
} from './output.ts'

// A pipe takes a write of up to this size whole or not at all, so processes that share it do not tear lines.
const ATOMIC_BYTES = 4096
const RETRY_MS = 2

/**
 * Writes to a non-blocking descriptor. What the reader has no room for waits in a bounded backlog. When that is
 * full, or at exit, the caller waits for a reader that is still reading, and records are dropped for one that is not.
 */
export class PipeOutput implements Output {
  readonly isTerminal = false
  dropped = 0
  readonly #descriptor: number
  readonly #fallback: Fallback | undefined
  readonly #finish = (): void => this.finish()
  /** Runs of whole lines, oldest first. The first `#sentBytes` of them have been written. */
  #backlog: Buffer[] = []
  #sentBytes = 0
  #backlogBytes = 0
  /** The newest lines, gathered until they fill an atomic write. */
  #tail = ''
  #tailBytes = 0
  #unreported = 0
  #progressAt = 0
  #triedAt = 0
  #retry: NodeJS.Timeout | undefined
  #isAbandoned = false

  constructor(descriptor: number, fallback: Fallback | undefined) {
    this.#descriptor = descriptor
    this.#fallback = fallback
  }

  write(lines: string): void {
    if (this.#backlogBytes >= BACKLOG_BYTES) this.#blockUntilBelow(BACKLOG_BYTES)
    if (this.#isAbandoned) {
      this.#divert(lines)
    } else if (this.#backlogBytes >= BACKLOG_BYTES) {
      this.#drop(lines)
    } else {
      const wasIdle = this.#backlogBytes === 0
      const now = performance.now()
      if (wasIdle) this.#progressAt = now
      this.#enqueue(lines)
      // A refused write costs an exception, so a full pipe is not tried for every record.
      if (wasIdle || now - this.#triedAt >= RETRY_MS) this.#send()
    }
    if (isExiting()) this.finish()
  }

  async flush(): Promise<void> {
    for (this.#send(); this.#backlogBytes > 0 && !this.#hasStalled(); this.#send()) await pause(RETRY_MS)
    await this.#fallback?.flush()
  }

  /** Writes what the reader will still take and gives up the rest. */
  finish(): void {
    this.#blockUntilBelow(1)
    // Later lines must not each wait out a deadline of their own.
    if (this.#backlogBytes > 0) this.#isAbandoned = true
    this.#drop(this.#takeBacklog())
    if (this.#unreported === 0 || !this.#fallback) return
    this.#fallback.write(droppedLine(this.#unreported, false))
    this.#unreported = 0
  }

  #enqueue(lines: string): void {
    const bytes = Buffer.byteLength(lines)
    if (this.#tailBytes + bytes > ATOMIC_BYTES) this.#sealTail()
    this.#tail += lines
    this.#tailBytes += bytes
    this.#backlogBytes += bytes
  }

  #sealTail(): void {
    if (this.#tailBytes > 0) this.#backlog.push(Buffer.from(this.#tail))
    this.#tail = ''
    this.#tailBytes = 0
  }

  #send(): void {
    try {
      while (this.#backlogBytes > 0) {
        if (this.#backlog.length === 0) this.#sealTail()
        const chunk = this.#backlog[0] as Buffer
        const written = writeSync(this.#descriptor, chunk, this.#sentBytes)
        if (written === 0) break
        this.#progressAt = performance.now()
        this.#backlogBytes -= written
        this.#sentBytes += written
        if (this.#sentBytes < chunk.length) continue
        this.#backlog.shift()
        this.#sentBytes = 0
        if (this.#backlogBytes === 0) this.#reportDropped()
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') this.#fail(error)
    }
    if (this.#backlogBytes > 0) this.#retryLater()
    else pendingAtExit.delete(this.#finish)
  }

  #retryLater(): void {
    this.#triedAt = performance.now()
    pendingAtExit.add(this.#finish)
    this.#retry ??= setTimeout(
      () => {
        this.#retry = undefined
        this.#send()
      },
      this.#hasStalled() ? 100 : RETRY_MS,
    ).unref()
  }

  #hasStalled(): boolean {
    return performance.now() - this.#progressAt >= STALL_MS
  }

  #blockUntilBelow(bytes: number): void {
    if (performance.now() - this.#triedAt >= RETRY_MS) this.#send()
    while (this.#backlogBytes >= bytes && !this.#hasStalled()) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
      this.#send()
    }
  }

  #takeBacklog(): string {
    this.#sealTail()
    const first = this.#backlog[0]
    // A line that was cut counts as unwritten.
    const start = first && this.#sentBytes > 0 ? first.lastIndexOf(10, this.#sentBytes - 1) + 1 : 0
    const lines = Buffer.concat(this.#backlog).toString('utf8', start)
    this.#backlog = []
    this.#backlogBytes = 0
    this.#sentBytes = 0
    pendingAtExit.delete(this.#finish)
    return lines
  }

  #drop(lines: string): void {
    const count = countLines(lines)
    this.dropped += count
    this.#unreported += count
  }

  /** Only once the reader has caught up, or the notice would be dropped in its turn. */
  #reportDropped(): void {
    if (this.#unreported > 0) this.#enqueue(droppedLine(this.#unreported, false))
    this.#unreported = 0
  }

  /** Later lines try the descriptor again: a disk can be freed, and a named pipe can get a new reader. */
  #fail(error: unknown): void {
    this.#fallback?.warn(reasonOf(error))
    this.#divert(this.#takeBacklog())
  }

  #divert(lines: string): void {
    if (this.#fallback) this.#fallback.write(lines)
    else this.#drop(lines)
  }
}
