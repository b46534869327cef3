import type { Readable } from 'node:stream'
import { ByteCollector, endedEarly } from '@turnout/context/internal'

/** Reads a request's body whole, and calls `done` once. Past `limit` it stops, and leaves the stream paused. */
export function collectStream(
  stream: Readable,
  limit: number,
  done: (outcome: Buffer | 'too large' | Error) => void,
): void {
  // Most bodies come as one chunk, which then is not copied.
  let first: Buffer | undefined
  let all: ByteCollector | undefined
  let size = 0
  let isDone = false
  const onData = (chunk: Buffer): void => {
    size += chunk.length
    if (size > limit) {
      isDone = true
      stream.off('data', onData).pause()
      done('too large')
    } else if (first === undefined) first = chunk
    else {
      if (!all) {
        all = new ByteCollector()
        all.add(first)
      }
      all.add(chunk)
    }
  }
  stream.on('data', onData).resume()
  stream.on('end', () => {
    if (isDone) return
    isDone = true
    done(all?.bytes() ?? first ?? Buffer.alloc(0))
  })
  stream.on('close', () => isDone || done(endedEarly()))
}
