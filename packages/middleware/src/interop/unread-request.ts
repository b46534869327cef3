import { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import type { Context } from '@turnout/app'

const COPIED = ['method', 'url', 'httpVersion', 'httpVersionMajor', 'httpVersionMinor'] as const

/** `req`, or a stand-in with the whole body again if middleware has read from it. */
export function unreadRequest(ctx: Context<unknown>, req: IncomingMessage): IncomingMessage {
  const isUnread = !req.readableDidRead && !req.readableEnded && req.readableFlowing === null
  // Body parsers pass by a request that one of them has parsed.
  if (isUnread || (req as { body?: unknown }).body !== undefined) return req

  const request = ctx.getRequest()
  const reader = request.body?.getReader()
  const headers = Object.fromEntries(request.headers)
  // Without a length, only this tells a parser that there is a body.
  if (!reader) delete headers['content-length']
  else if (headers['content-length'] === undefined) headers['transfer-encoding'] = 'chunked'

  const body = new Readable({
    read(): void {
      Promise.resolve(reader?.read()).then(
        (chunk) => body.push(chunk?.value ?? null),
        // The reader would take a cut body for the client's doing, or wait for ever.
        (error) => ctx.cancel(error),
      )
    },
    // An IncomingMessage's own would take the connection with it.
    destroy: (_error, done) => done(null),
  })
  const standIn: IncomingMessage = Object.setPrototypeOf(body, IncomingMessage.prototype)
  // With what middleware has added, such as `user`.
  const own = Object.entries(req).filter(([name]) => !(name in standIn))
  const pairs = Object.entries(headers)
  return Object.assign(standIn, Object.fromEntries([...own, ...COPIED.map((name) => [name, req[name]])]), {
    // Over HTTP/2 the socket stands for the stream, and parsers would see that it has ended.
    socket:
      req.httpVersionMajor === 2 ? Object.create(req.socket, { readable: { value: true } }) : req.socket,
    complete: true,
    headers,
    headersDistinct: Object.fromEntries(pairs.map(([name, value]) => [name, [value]])),
    rawHeaders: pairs.flat(),
  })
}
