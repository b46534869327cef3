import { Readable } from 'node:stream'
import type { ByteRange } from '../http/conditions.ts'
import type { OpenFile } from './disk.ts'

const CHUNK_BYTES = 128 * 1024
const SAMPLE_BYTES = 4096

/**
 * A range of an open file, which it closes. It fails rather than pass off a short body, or a mix of two versions,
 * as the file that the headers described. Node's own file stream would just end.
 */
export class FileStream extends Readable {
  readonly #file: OpenFile
  readonly #range: ByteRange
  #position: number
  #firstBytes: Buffer | undefined

  constructor(file: OpenFile, range: ByteRange) {
    super({ highWaterMark: CHUNK_BYTES })
    this.#file = file
    this.#range = range
    this.#position = range.start
  }

  override _read(): void {
    this.#nextChunk().then(
      (chunk) => this.push(chunk),
      (error: Error) => this.destroy(error),
    )
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#file.handle.close().then(
      () => done(error),
      (closeError: Error) => done(error ?? closeError),
    )
  }

  async #nextChunk(): Promise<Buffer | null> {
    const bytesLeft = this.#range.end + 1 - this.#position
    if (bytesLeft === 0) return null
    const buffer = Buffer.allocUnsafeSlow(Math.min(bytesLeft, CHUNK_BYTES))
    const { bytesRead } = await this.#file.handle.read(buffer, 0, buffer.length, this.#position)
    if (bytesRead === 0)
      throw new Error(`The file was truncated while it was sent, ${bytesLeft} bytes early.`)
    this.#position += bytesRead
    const chunk = buffer.subarray(0, bytesRead)
    this.#firstBytes ??= Buffer.from(chunk.subarray(0, SAMPLE_BYTES))
    // Checked before the last chunk goes out, while the client can still notice a cut.
    if (bytesRead === bytesLeft && (await this.#wasRewritten(this.#firstBytes))) {
      throw new Error(
        'The file was rewritten while it was sent. Replace files by renaming a new one over them.',
      )
    }
    return chunk
  }

  /** A file that only grew, as a log does, still holds the bytes that were promised. */
  async #wasRewritten(firstBytes: Buffer): Promise<boolean> {
    const { handle, stats } = this.#file
    const now = await handle.stat({ bigint: true })
    if (now.mtimeNs === stats.mtimeNs && now.size === stats.size) return false
    if (now.size <= stats.size) return true
    const { buffer } = await handle.read(
      Buffer.alloc(firstBytes.length),
      0,
      firstBytes.length,
      this.#range.start,
    )
    return !buffer.equals(firstBytes)
  }
}
