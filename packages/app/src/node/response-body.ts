import type { ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Readable } from 'node:stream'

/** By server, for those that `listen` made. Another's timeouts are its owner's business. */
export const sendTimeouts: WeakMap<object, number> = new WeakMap()

/** Long enough for the end of the reply to go out first. */
const HTTP2_LINGER_MS = 500

export function pipeBody(body: Readable, res: ServerResponse): void {
  // Later, so that what was written before the failure still goes out.
  body.on('error', (error) => setImmediate(() => res.destroy(error)))
  cutWhenStalled(res)
  // Under HTTP/2 `writeHead` has sent them, and there is no such method on older releases.
  if (res.req.httpVersionMajor === 1) res.flushHeaders()
  body.pipe(res)
}

/** Cuts off a client that has stopped reading. A source that has nothing to say may take its time. */
export function cutWhenStalled(res: ServerResponse): void {
  const { server } = res.req.socket as { server?: object }
  const ms = server && sendTimeouts.get(server)
  if (ms)
    res.setTimeout(ms, () => res.writableLength > 0 && res.destroy(new Error('The client stopped reading')))
}

/** An HTTP/2 stream stays open until its request has been read, so after the reply the rest is turned down. */
export function endHttp2Upload(res: ServerResponse): void {
  const { stream, req } = res as unknown as Http2ServerResponse
  if (stream.endAfterHeaders || req.readableEnded) return
  stream.once('finish', () => {
    req.resume()
    setTimeout(() => stream.close(), HTTP2_LINGER_MS).unref()
  })
}
