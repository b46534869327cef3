import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'

/** A body up to this size fits the socket's buffer, so that sending it cannot stall. */
const UNSTALLABLE_LENGTH = 64 * 1024

export function sendWhole(body: string | Uint8Array, res: ServerResponse, sendMs = 0): void {
  if (body.length > UNSTALLABLE_LENGTH) cutWhenStalled(res, sendMs)
  else if (typeof body === 'string' && res.req.httpVersionMajor === 1) {
    // `end(text)` adds an empty chunk and so takes Node's slower, gathering write. This way costs a tenth less.
    res.cork()
    res.write(body)
    res.uncork()
    res.end()
    return
  }
  res.end(body)
}

export function pipeBody(body: Readable, res: ServerResponse, sendMs = 0): void {
  // Later, so that what was written before the failure still goes out.
  body.on('error', (error) => setImmediate(() => res.destroy(error)))
  cutWhenStalled(res, sendMs)
  // Under HTTP/2 `writeHead` has sent them, and there is no such method on older releases.
  if (res.req.httpVersionMajor === 1) res.flushHeaders()
  body.pipe(res)
}

/** Cuts off a client that has stopped reading. A source that has nothing to say may take its time. */
function cutWhenStalled(res: ServerResponse, ms: number): void {
  if (ms === 0) return
  res.setTimeout(ms)
  res.on('timeout', () => res.writableLength > 0 && res.destroy(new Error('The client stopped reading')))
}
