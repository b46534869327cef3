import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import { Readable } from 'node:stream'
import { endedEarly } from '@turnout/context/internal'
import { collectStream } from '../collect-stream.ts'
import { bodyFromHost } from './preparsed-body.ts'

/** A body up to this size is read and dropped, which is cheaper than a new connection. */
const SMALL_BODY_BYTES = 64 * 1024
const LINGER_MS = 5000

export function hasBody(req: IncomingMessage): boolean {
  const { headers } = req
  const length = headers['content-length']
  if (length !== undefined) return length !== '0'
  if (req.httpVersionMajor === 2) return !(req as unknown as Http2ServerRequest).stream.endAfterHeaders
  return headers['transfer-encoding'] !== undefined
}

export function collectBody(
  req: IncomingMessage,
  limit: number,
  done: (outcome: Buffer | 'too large' | Error) => void,
): void {
  const read = readAlready(req)
  if (read) done(read.length > limit ? 'too large' : read)
  // HTTP/2 ends the body of a stream that was reset as if it were whole, which `streamBody` sees through.
  else if (req.httpVersionMajor === 2) {
    const body = streamBody(req)
    collectStream(body, limit, (outcome) => {
      body.destroy()
      done(outcome)
    })
  } else collectStream(req, limit, done)
}

/** A stream of its own, since destroying `req` would take the connection, and the reply, with it. */
export function streamBody(req: IncomingMessage): Readable {
  const read = readAlready(req)
  if (read) return Readable.from([read], { objectMode: false })
  const onData = (chunk: Buffer): unknown => body.push(chunk) || req.pause()
  const body = new Readable({
    read: () => req.resume(),
    destroy(error, done) {
      req.off('data', onData)
      // Node drops only a body that was never begun, and the next request waits behind a paused one.
      if (req.httpVersionMajor === 2) dropRestOfStream(req)
      else if (hasLargeRest(req)) req.pause()
      else req.resume()
      done(error)
    },
  })
  let isWhole = false
  req.on('data', onData)
  req.on('end', () => {
    isWhole = !req.aborted
    if (isWhole) body.push(null)
    else body.destroy(endedEarly())
  })
  req.on('close', () => isWhole || body.destroy(endedEarly()))
  return body.on('error', () => {})
}

function readAlready(req: IncomingMessage): Buffer | undefined {
  if (req.aborted) throw endedEarly()
  return bodyFromHost(req)
}

/** Whether so much of the body may still be on its way that the connection is not worth keeping. */
export function hasLargeRest(req: IncomingMessage): boolean {
  if (req.complete || req.httpVersionMajor === 2) return false
  const { headers } = req
  const length = headers['content-length']
  return length === undefined ? headers['transfer-encoding'] !== undefined : Number(length) > SMALL_BODY_BYTES
}

/**
 * Node drops a `Connection: close` socket as soon as the reply is out. With data still arriving that is a
 * reset, and the client may never see the reply. So the rest is discarded for a while first.
 */
export function lingerAfterReply(req: IncomingMessage): void {
  const { socket } = req
  const close = socket.destroySoon?.bind(socket)
  socket.destroySoon = (): void => {
    if (req.complete) {
      close()
      return
    }
    const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref()
    socket.once('close', () => clearTimeout(timer))
    req.once('end', close).resume()
  }
}

/**
 * The same for HTTP/2, where Node resets a stream whose body was not read, which makes curl drop the reply,
 * and never ends one that was read in part.
 */
export function dropRestOfStream(req: IncomingMessage): void {
  const { stream } = req as unknown as Http2ServerRequest
  if (stream.endAfterHeaders || stream.closed || req.complete) return
  if (req.listenerCount('data') === 0) req.pause()
  const drop = (): void => {
    const timer = setTimeout(() => stream.close(), LINGER_MS).unref()
    stream.once('close', () => clearTimeout(timer))
    req.resume()
  }
  if (stream.writableFinished) drop()
  else stream.once('finish', drop)
}
