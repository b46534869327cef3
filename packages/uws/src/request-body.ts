import { Readable } from 'node:stream'
import { ByteCollector, endedEarly } from '@turnout/app/internal'
import type { NativeResponse } from './engine.ts'

type Done = (outcome: Buffer | 'too large' | Error) => void

/** What is taken in before anyone asks for the body. */
const READ_AHEAD_BYTES = 64 * 1024
/** What may pile up while reading cannot be paused. */
const MAX_BACKLOG_BYTES = 32 * 2 ** 20

/** A request's body. The engine pushes it whether or not anyone reads, so it is held here until someone does. */
export class IncomingBody {
  isComplete = false
  /** Pausing also stops the engine from saying when the client can take more of the reply. */
  isReplyWaiting = false
  /** Undefined once it must not be touched. */
  #res: NativeResponse | undefined
  #state: 'unasked' | 'collecting' | 'streaming' | 'dropping' = 'unasked'
  #failure: Error | undefined
  /** Most bodies come as one chunk, which then is copied only once. */
  #first: Buffer | undefined
  #all: ByteCollector | undefined
  #size = 0
  #limit = 0
  #done: Done | undefined
  #stream: Readable | undefined
  #onComplete: (() => void) | undefined
  #isPaused = false

  constructor(res: NativeResponse) {
    this.#res = res
  }

  /** Must be called before the engine's call for the request returns. */
  listen(): void {
    this.#res?.onData((chunk, isLast) => this.#receive(chunk, isLast))
  }

  get isBeingRead(): boolean {
    return this.#state === 'collecting' || this.#state === 'streaming'
  }

  collect(limit: number, done: Done): void {
    this.#claim('collecting')
    this.#limit = limit
    this.#done = done
    this.#settle()
  }

  stream(): Readable {
    this.#claim('streaming')
    const stream = new Readable({
      read: () => this.#resume(),
      destroy: (error, done) => {
        this.#drop()
        done(error)
      },
    })
    this.#stream = stream.on('error', () => {})
    if (this.#size > 0) stream.push(this.#take())
    if (this.isComplete) stream.push(null)
    return stream
  }

  /** Drops what is still to come, and calls `onComplete` after the last of it. */
  discard(onComplete?: () => void): void {
    this.#onComplete = onComplete
    this.#fail(this.isBeingRead ? endedEarly() : undefined)
  }

  /** The reply has ended, or the client has left. A body that came whole can still be read. */
  release(): void {
    this.#res = undefined
    if (!this.isComplete) this.#fail(endedEarly())
  }

  /** A write that fails on a paused connection would leave the engine's events in a muddle. */
  whileReading(write: () => void): void {
    const wasPaused = this.#isPaused
    this.#resume()
    write()
    if (wasPaused) this.#pause()
  }

  #claim(state: 'collecting' | 'streaming'): void {
    if (this.#state !== 'unasked') throw this.#failure ?? bodyIsGone()
    this.#state = state
    this.#resume()
  }

  #receive(memory: ArrayBuffer, isLast: boolean): void {
    this.isComplete = isLast
    if (this.#state === 'dropping') {
      if (isLast) this.#onComplete?.()
      return
    }
    if (memory.byteLength > 0) this.#keep(copyOf(memory))
    if (this.#state === 'collecting') this.#settle()
    else if (isLast) this.#stream?.push(null)
    // Later, for the rest of this read may end the body, and to resume after that would start a timeout.
    else if (this.#backlog() >= READ_AHEAD_BYTES) setImmediate(() => this.#pause())
  }

  #keep(chunk: Buffer): void {
    if (this.#stream) {
      this.#stream.push(chunk)
      return
    }
    this.#size += chunk.length
    if (this.#first === undefined) this.#first = chunk
    else {
      if (!this.#all) {
        this.#all = new ByteCollector()
        this.#all.add(this.#first)
      }
      this.#all.add(chunk)
    }
  }

  #take(): Buffer {
    const bytes = this.#all?.bytes() ?? this.#first ?? Buffer.alloc(0)
    this.#first = this.#all = undefined
    this.#size = 0
    return bytes
  }

  #settle(): void {
    if (this.#size <= this.#limit && !this.isComplete) return
    const done = this.#done
    const outcome = this.#size > this.#limit ? 'too large' : this.#take()
    this.#drop()
    done?.(outcome)
  }

  #fail(error: Error | undefined): void {
    if (this.#state === 'dropping') return
    const done = this.#done
    this.#failure = error
    this.#drop()
    this.#stream?.destroy(error)
    if (error) done?.(error)
  }

  #drop(): void {
    this.#state = 'dropping'
    this.#done = this.#first = this.#all = undefined
    this.#resume()
  }

  #backlog(): number {
    return this.#state === 'unasked' ? this.#size : this.#state === 'streaming' ? this.#unread() : 0
  }

  #unread(): number {
    return this.#stream?.readableLength ?? 0
  }

  #pause(): void {
    const backlog = this.#backlog()
    if (this.isComplete || backlog < READ_AHEAD_BYTES) return
    if (backlog > MAX_BACKLOG_BYTES && this.isReplyWaiting) this.#res?.close()
    else if (!this.isReplyWaiting && !this.#isPaused) {
      this.#isPaused = true
      this.#res?.pause()
    }
  }

  #resume(): void {
    if (!this.#isPaused) return
    this.#isPaused = false
    this.#res?.resume()
  }
}

export function bodyIsGone(): Error {
  return new Error('The body is gone. Read it before answering.')
}

/** The engine reuses a chunk's memory. Small copies come from Buffer's pool. */
export function copyOf(memory: ArrayBuffer): Buffer {
  const copy = Buffer.allocUnsafe(memory.byteLength)
  if (copy.length > 0) copy.set(new Uint8Array(memory))
  return copy
}
