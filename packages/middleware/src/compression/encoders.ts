import { pipeline, Readable } from 'node:stream'
import type { BrotliOptions } from 'node:zlib'
import { library } from '../libraries.ts'
import type { MaybePromise } from '../maybe-promise.ts'

export type Encoding = 'br' | 'gzip'

/** Up to here, the trip to the thread pool costs about as much as the work. */
const INLINE_BYTES = 8192

/** Brotli's default quality of 11 is meant for builds; 4 is about as quick as gzip. */
function brotliOptions(size: number): BrotliOptions {
  const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_SIZE_HINT, BROTLI_PARAM_LGWIN } = library('node:zlib').constants
  // The default window takes 4 MiB for each open stream.
  return { params: { [BROTLI_PARAM_QUALITY]: 4, [BROTLI_PARAM_SIZE_HINT]: size, [BROTLI_PARAM_LGWIN]: 19 } }
}

export function encodeWhole(
  body: string | Uint8Array,
  size: number,
  encoding: Encoding,
): MaybePromise<Buffer> {
  const zlib = library('node:zlib')
  if (size <= INLINE_BYTES) {
    return encoding === 'br' ? zlib.brotliCompressSync(body, brotliOptions(size)) : zlib.gzipSync(body)
  }
  return new Promise((resolve, reject) => {
    const done = (error: Error | null, result: Buffer): void => (error ? reject(error) : resolve(result))
    if (encoding === 'br') zlib.brotliCompress(body, brotliOptions(size), done)
    else zlib.gzip(body, done)
  })
}

/** Flushes whenever the source pauses, so that what it has written reaches the client without waiting for more. */
export function encodeStream(body: Readable, encoding: Encoding): Readable {
  // So that an object from a careless source fails the stream, and does not throw inside `pipe`.
  const source = body.readableObjectMode ? Readable.from(body, { objectMode: false }) : body
  const zlib = library('node:zlib')
  const encoder = encoding === 'br' ? zlib.createBrotliCompress(brotliOptions(0)) : zlib.createGzip()
  const kind = encoding === 'br' ? zlib.constants.BROTLI_OPERATION_FLUSH : zlib.constants.Z_SYNC_FLUSH
  let isFlushDue = false
  // A failure destroys the encoder with the same error, and whoever sends that reports it.
  pipeline(source, encoder, () => {})
  source.on('data', () => {
    if (isFlushDue) return
    isFlushDue = true
    setImmediate(() => {
      isFlushDue = false
      if (encoder.writable) encoder.flush(kind)
    })
  })
  return encoder
}
