import type { Readable } from 'node:stream'
import type { NativeResponse } from './engine.ts'
import type { Link } from './link.ts'

/**
 * A write that overflows the engine's cork buffer of 16 kB loses data if the socket is full, or stalls under
 * TLS. Only `tryEnd` on a plain socket is safe at any size.
 */
const PIECE_BYTES = 16_000
/** How long a source that has given its stated length may take to end. */
const SOURCE_END_MS = 1000
const SSE_COMMENT = Buffer.from(':\n\n')

/** Sends a body no faster than the client takes it. */
export class ReplyStream {
  readonly #link: Link
  readonly #source: Readable
  /** NaN for a chunked reply. */
  readonly #length: number
  #head: string | Buffer | undefined
  /** Read from the source, and not yet taken by the engine. */
  #rest: Uint8Array | undefined
  #isScheduled = false
  #isWaiting = false
  #hasWaited = false
  #mayBeBackedUp = false

  constructor(link: Link, head: string | Buffer, source: Readable, length: number) {
    this.#link = link
    this.#head = head
    this.#source = source
    this.#length = length
  }

  start(isEventStream: boolean): void {
    const schedule = (): void => this.#schedule()
    // Later, so that what was written before the failure still goes out.
    this.#source.on('error', () => setImmediate(() => this.#link.cut()))
    this.#source.on('readable', schedule).on('end', schedule)
    this.#link.res?.onWritable(() => {
      this.#setWaiting(false)
      // Once there is a listener, the engine sends what it has kept only at a write. An empty one will do.
      this.#link.write(() => {})
      this.#pump()
      return !this.#isWaiting
    })
    schedule()
    // The engine ends the headers only with a first chunk.
    if (isEventStream && !(this.#length > 0)) setImmediate(() => this.#greet())
  }

  /** During the engine's calls for a request the socket stays corked, and pieces would add up. */
  #schedule(): void {
    if (this.#isScheduled) return
    this.#isScheduled = true
    setImmediate(() => {
      this.#isScheduled = false
      this.#pump()
    })
  }

  #greet(): void {
    if (this.#head === undefined) return
    this.#rest = SSE_COMMENT
    this.#pump()
  }

  #pump(): void {
    while (this.#link.res && !this.#isWaiting) {
      const chunk: Uint8Array | null = this.#rest ?? this.#source.read()
      if (!chunk && !this.#source.readableEnded) return
      if (chunk?.length === 0) continue
      const head = this.#head
      this.#head = undefined
      if (head !== undefined) this.#link.write((res) => res.writeStatus(head))
      if (chunk) this.#link.write((res) => this.#write(res, chunk))
      else this.#link.end((res) => res.end())
    }
  }

  #write(res: NativeResponse, chunk: Uint8Array): void {
    const piece = chunk.subarray(0, this.#pieceLength(chunk.length))
    let taken = piece.length
    if (this.#length > 0) {
      const before = res.getWriteOffset()
      const [isWritten, isDone] = res.tryEnd(piece, this.#length)
      if (isDone) this.#finishAfterSource()
      else taken = res.getWriteOffset() - before
      this.#setWaiting(!isWritten)
    } else {
      this.#mayBeBackedUp = !res.write(piece)
      this.#setWaiting(this.#mayBeBackedUp)
    }
    this.#rest = taken < chunk.length ? chunk.subarray(taken) : undefined
  }

  /**
   * What the engine cannot send it keeps, and only the next write tells. So a single byte is the test: before
   * more is added to the pile, and before a slow client's reply counts as sent.
   */
  #pieceLength(available: number): number {
    if (this.#length > 0 && !this.#link.isSecure) return available
    if (this.#mayBeBackedUp) return 1
    return Math.min(PIECE_BYTES, this.#hasWaited && available > 1 ? available - 1 : available)
  }

  /** The stated length is out, but the source may not have seen its own end yet. */
  #finishAfterSource(): void {
    this.#link.release()
    const finish = (): void => this.#link.finish(false)
    const timer = setTimeout(finish, this.#source.closed ? 0 : SOURCE_END_MS)
    this.#source.once('close', () => {
      clearTimeout(timer)
      finish()
    })
    this.#source.removeAllListeners('readable').resume()
  }

  #setWaiting(isWaiting: boolean): void {
    this.#isWaiting = isWaiting
    this.#hasWaited ||= isWaiting
    if (this.#link.body) this.#link.body.isReplyWaiting = isWaiting
  }
}
