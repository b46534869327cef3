import type { ServerResponse } from 'node:http'
import { type Readable, Writable } from 'node:stream'
import type { TLSSocket } from 'node:tls'
import type { ReplyHeaders } from '@turnout/context/internal'

/** A body up to this size fits the socket's buffer, so that sending it cannot stall. */
const UNSTALLABLE_LENGTH = 64 * 1024
const NOT_ASCII = /[\x80-\xff]/

export function sendWhole(
  body: string | Uint8Array,
  headers: ReplyHeaders,
  res: ServerResponse,
  sendMs = 0,
): void {
  const isLarge = body.length > UNSTALLABLE_LENGTH
  if (isLarge) cutWhenStalled(res, sendMs)
  if (isLarge && needsPieces(res)) inPieces(res).end(body)
  else if (typeof body === 'string' && res.req.httpVersionMajor === 1) sendText(body, headers, res)
  else res.end(body)
}

/** Node joins the headers to a first text and encodes them alike, though headers are Latin-1. */
function sendText(text: string, headers: ReplyHeaders, res: ServerResponse): void {
  const isAscii = Number(headers['content-length']) === text.length
  // `end(text)` adds an empty chunk and so takes Node's slower, gathering write. This way costs a tenth less.
  res.cork()
  if (isAscii) res.write(text, 'latin1')
  else res.write(areAscii(headers) ? text : Buffer.from(text))
  res.uncork()
  res.end()
}

function areAscii(headers: ReplyHeaders): boolean {
  for (const name in headers) if (NOT_ASCII.test(String(headers[name]))) return false
  return true
}

export function pipeBody(body: Readable, headers: ReplyHeaders, res: ServerResponse, sendMs = 0): void {
  // Later, so that what was written before the failure still goes out.
  body.on('error', (error) => setImmediate(() => res.destroy(error)))
  cutWhenStalled(res, sendMs)
  // Under HTTP/2 `writeHead` has sent them, and there is no such method on older releases.
  if (res.req.httpVersionMajor === 1) {
    if (areAscii(headers)) res.flushHeaders()
    // Some releases would flush them as UTF-8.
    else res.write('', 'latin1')
  }
  body.pipe(needsPieces(res) ? inPieces(res) : res)
}

/**
 * Under TLS, Node sees no progress within one write, and would take a slow reader for a stalled one. Under
 * HTTP/2, one write counts whole against the connection's memory, and other requests would be refused.
 */
function needsPieces({ req }: ServerResponse): boolean {
  // An adapter for a function platform may have made `res` for a request with no socket.
  return req.httpVersionMajor === 2 || (req.socket as TLSSocket | undefined)?.encrypted === true
}

/** Passes what it is given on to `res`, no faster than the client takes it. */
function inPieces(res: ServerResponse): Writable {
  let onDrain: (() => void) | undefined
  res.on('drain', () => onDrain?.())
  const writeFrom = (chunk: Buffer, start: number, done: () => void): void => {
    onDrain = undefined
    for (let end = start; end < chunk.length; ) {
      const piece = chunk.subarray(end, end + UNSTALLABLE_LENGTH)
      end += piece.length
      if (res.write(piece)) continue
      onDrain = () => writeFrom(chunk, end, done)
      return
    }
    done()
  }
  return new Writable({
    write: (chunk, _encoding, done) => writeFrom(chunk, 0, done),
    final(done) {
      res.end()
      done()
    },
  })
}

/** Cuts off a client that has stopped reading. A source that has nothing to say may take its time. */
function cutWhenStalled(res: ServerResponse, ms: number): void {
  if (ms === 0) return
  res.setTimeout(ms)
  res.on('timeout', () => res.writableLength > 0 && res.destroy(new Error('The client stopped reading')))
  // The timer is the connection's, and Node replaces it only where idle connections have a limit.
  if (res.req.httpVersionMajor === 1) res.prependListener('finish', () => res.req.socket.setTimeout(0))
}
