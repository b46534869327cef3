import type { Readable } from 'node:stream'

export const NO_BYTES: Buffer = Buffer.alloc(0)

/** Gathers chunks in one growing buffer. A list would cost an object a chunk, and clients choose how many. */
export class ByteCollector {
  size = 0
  #buffer = NO_BYTES

  add(chunk: Buffer): void {
    const size = this.size + chunk.length
    if (size > this.#buffer.length) {
      this.#buffer = Buffer.concat([this.bytes()], Math.max(size, 2 * this.#buffer.length))
    }
    chunk.copy(this.#buffer, this.size)
    this.size = size
  }

  bytes(): Buffer {
    return this.#buffer.subarray(0, this.size)
  }
}

export function collect(stream: Readable, done: (outcome: Buffer | Error) => void): void {
  const collector = new ByteCollector()
  stream
    .on('data', (chunk: Buffer) => collector.add(chunk))
    .on('end', () => done(collector.bytes()))
    .on('error', done)
}
