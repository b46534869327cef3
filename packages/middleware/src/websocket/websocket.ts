import { type Context, type Handler, HttpError } from '@turnout/app'
import { FUNCTION, SECONDS, wholeNumber } from '@turnout/options'
import { when } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions, isToken, NAMES } from '../options.ts'
import { isOwnOrigin, ORIGINS, originTest } from '../security/origins.ts'
import { Conversation, type WebSocketHandlers } from './conversation.ts'
import { loadWs, peerOn } from './peer.ts'

const RULES = {
  open: FUNCTION,
  message: FUNCTION,
  close: FUNCTION,
  origin: ORIGINS,
  protocols: NAMES,
  heartbeat: SECONDS,
  maxBufferedBytes: wholeNumber(0),
}

/**
 * A GET route's handler that takes WebSocket connections, once the route's middleware have let them by.
 * A message may be as large as the route's `limits.body`.
 *
 * @example
 * app.get('/echo', signedIn, websocket({ message: (socket, data) => socket.send(data) }))
 */
export function websocket<Params = Record<string, unknown>>(
  handlers: WebSocketHandlers<Params>,
): Handler<Params> {
  checkMiddlewareOptions('websocket()', handlers, RULES)
  loadWs()
  const isTrusted = originTest(handlers.origin ?? [], 'websocket()')
  const handler: Handler = (ctx) => {
    // CORS does not cover WebSockets: any page could connect, with its visitor's cookies.
    const origin = ctx.getHeader('origin')
    return when(origin === undefined || isOwnOrigin(origin, ctx) || isTrusted(origin, ctx), (isWelcome) => {
      if (!isWelcome) throw new HttpError(403, 'A page of another origin may not open this WebSocket')
      const protocol = chooseProtocol(ctx, handlers.protocols ?? [])
      const maxBytes = ctx.route?.options.limits?.body ?? ctx.getConfig('limits').body
      const conversation = new Conversation(ctx, handlers as WebSocketHandlers, maxBytes)
      ctx.upgrade(async (connection) => {
        const peer = 'socket' in connection ? peerOn(connection, maxBytes, conversation.onFault) : connection
        if (peer) await conversation.hold(peer, protocol)
      })
      if (protocol) ctx.setHeader('sec-websocket-protocol', protocol)
    })
  }
  return named('websocket', handler) as Handler<Params>
}

function chooseProtocol(ctx: Context, spoken: readonly string[]): string | undefined {
  const offered = ctx.getHeader('sec-websocket-protocol')?.split(/[ \t]*,[ \t]*/) ?? []
  if (!offered.every(isToken) || new Set(offered).size < offered.length) {
    throw new HttpError(400, 'Sec-WebSocket-Protocol does not hold a list of distinct names')
  }
  return spoken.find((name) => offered.includes(name))
}
