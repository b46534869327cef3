import { finished, type Readable, Transform } from 'node:stream'
import type { OpenStream } from '../running/in-flight.ts'
import type { State } from '../running/state.ts'
import { logLateError } from './errors.ts'

/** How long the headers wait for a first chunk, so that a stream which fails at once still gets an error reply. */
const FIRST_CHUNK_MS = 100

/** Calls `send` with the bytes of `source`, checked against the stated length, or else `fail`. */
export function streamReply(
  state: State,
  source: Readable,
  send: (bytes: Readable) => void,
  fail: (error: unknown) => void,
): void {
  const { ctx, draft, exchange, runtime } = state
  const { headers } = draft.reply
  const isEvents = String(headers['content-type']).startsWith('text/event-stream')
  // Any other stream of events, such as a model's answer in a Response, may be about to end by itself.
  const isEndless = isEvents && draft.hasEndlessEvents
  let isStarted = false
  const start = (): void => {
    clearTimeout(timer)
    if (isStarted) return
    isStarted = true
    if (!state.progress.isAbandoned(ctx)) send(bytes)
  }
  const timer = setTimeout(start, FIRST_CHUNK_MS)
  const bytes = checkedBytes(Number(headers['content-length']), start)

  let isOver = false
  const stop = (): void => {
    isOver = true
    source.unpipe(bytes).destroy()
  }
  const onFailure = (error: unknown): void => {
    if (isOver) return
    stop()
    bytes.destroy(new Error('The body of the reply failed', { cause: error }))
    if (isStarted) logLateError(state, error)
    else {
      isStarted = true
      fail(error)
    }
  }
  const stream: OpenStream = {
    finish() {
      if (!isEndless || isOver) return
      stop()
      bytes.end()
      state.aborter.abort()
    },
    cut() {
      stop()
      bytes.destroy(new Error('The app was closed'))
    },
  }

  bytes.on('error', onFailure)
  finished(source, { writable: false }, (error) => error && onFailure(error))
  source.pipe(bytes)
  runtime.inFlight.streams.add(stream)
  exchange.onEnd(() => {
    runtime.inFlight.streams.delete(stream)
    stop()
    bytes.destroy()
    start()
  })
  if (isEvents) start()
  if (runtime.inFlight.isClosing) stream.finish()
}

/** `length` is NaN where none was stated. A client must not take a short or overlong body for the whole. */
function checkedBytes(length: number, onChunk: () => void): Transform {
  let count = 0
  const mismatch = (): Error =>
    new Error(`The body does not have the ${length} bytes that Content-Length states.`)
  return new Transform({
    // So that an object from a careless source is an error here, and not an exception inside `pipe`.
    writableObjectMode: true,
    writableHighWaterMark: 1,
    transform(chunk: unknown, _encoding, done) {
      const data = typeof chunk === 'string' ? Buffer.from(chunk) : chunk
      if (!(data instanceof Uint8Array))
        return done(new TypeError('A body stream must give strings or bytes.'))
      count += data.length
      if (count > length) return done(mismatch())
      onChunk()
      done(null, data)
    },
    flush(done) {
      if (count < length) return done(mismatch())
      onChunk()
      done()
    },
  })
}
