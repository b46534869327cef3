import { Readable } from 'node:stream'

/** Reading stops here, since a source that never waits may also never end. */
const MOST_HELD_BYTES = 64 * 1024

type Read = Promise<{ done: boolean; value?: unknown }>

/** The body of a `Response`, which is always a stream, also where it was made from a string. */
export class WebBody {
  readonly #reader: ReadableStreamDefaultReader<unknown>

  constructor(stream: ReadableStream) {
    this.#reader = stream.getReader()
  }

  /** The bytes, if `mayGather` and they are all there without waiting; else a stream of them. */
  async take(mayGather: boolean): Promise<Buffer | Readable> {
    if (!mayGather) return this.#stream([], undefined)
    let timer: NodeJS.Immediate | undefined
    const nextTurn = new Promise<undefined>((resolve) => {
      timer = setImmediate(resolve, undefined)
    })
    const held: Uint8Array[] = []
    try {
      for (let size = 0; ; ) {
        const read = this.#reader.read()
        const result = await Promise.race([read, nextTurn])
        if (result?.done) return Buffer.concat(held)
        if (!(result?.value instanceof Uint8Array) || size > MOST_HELD_BYTES) return this.#stream(held, read)
        held.push(result.value)
        // An empty chunk counts too, so that a run of them ends.
        size += result.value.length + 1
      }
    } finally {
      clearImmediate(timer)
    }
  }

  cancel(): void {
    this.#reader.cancel().catch(() => {})
  }

  #stream(held: Uint8Array[], begun: Read | undefined): Readable {
    let read = begun
    // It is looked at when the stream is read, which may be never.
    read?.catch(() => {})
    const pushNext = async (): Promise<void> => {
      const { done, value } = await (read ?? this.#reader.read())
      read = undefined
      stream.push(done ? null : value)
    }
    const stream = new Readable({
      read: () => void pushNext().catch((error) => stream.destroy(error)),
      destroy: (error, done) => {
        this.cancel()
        done(error)
      },
    })
    for (const chunk of held) stream.push(chunk)
    return stream
  }
}
