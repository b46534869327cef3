import type { Server } from 'node:http'
import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import type { RunningServer } from '../lifecycle.ts'
import type { ListenSettings } from './listen-options.ts'

/** What node:http keeps on a socket. It has no public way to ask whether a reply is still going out. */
type HttpSocket = Socket & { parser?: unknown; _httpMessage?: unknown }

/** A connection must be silent this long to count as idle, since a request may be on its way. */
const IDLE_MS = 50
const HTTP2_CANCEL = 8

/** A server's open connections, and how they end. */
export class Connections implements RunningServer {
  readonly #server: Server
  readonly #sockets = new Set<HttpSocket>()
  readonly #sessions = new Set<ServerHttp2Session>()

  constructor(server: Server, { timeouts }: ListenSettings) {
    this.#server = server
    const track = (socket: Socket): void => {
      // A socket comes again after an Upgrade header that was passed over.
      if (this.#sockets.has(socket)) return
      // Reading it makes Node remember it, so that `ctx.ip` still works once the client has left.
      void socket.remoteAddress
      this.#sockets.add(socket)
      socket.once('close', () => this.#sockets.delete(socket))
    }
    server.on('connection', track).on('secureConnection', track)
    server.on('session', (session: ServerHttp2Session) => {
      this.#sessions.add(session)
      session.once('close', () => this.#sessions.delete(session))
      session.setTimeout(timeouts.keepAliveMs, () => session.close())
      if (timeouts.requestMs > 0)
        session.on('stream', (stream) => limitRequestTime(stream, timeouts.requestMs))
      if (!server.listening) session.close()
    })
  }

  async drain(): Promise<void> {
    // Node's own would also cut a reply that is written but not yet sent, and a request that has just arrived.
    this.#server.closeIdleConnections = (): void => {}
    const closed = new Promise((resolve) => this.#server.close(resolve))
    for (const session of this.#sessions) session.close()
    const bytesWhenIdle = new WeakMap<Socket, number>()
    const sweep = (): void => {
      for (const socket of this.#sockets) {
        if (!socket.parser || socket._httpMessage) continue
        if (bytesWhenIdle.get(socket) === socket.bytesRead) socket.destroy()
        else bytesWhenIdle.set(socket, socket.bytesRead)
      }
    }
    sweep()
    // By way of setImmediate, so that what arrived during a busy spell is read first.
    const timer = setInterval(() => setImmediate(sweep), IDLE_MS)
    await closed
    clearInterval(timer)
  }

  destroy(): void {
    for (const session of this.#sessions) session.destroy()
    for (const socket of this.#sockets) socket.destroy()
  }
}

/** Node's `requestTimeout` is for HTTP/1 alone. */
function limitRequestTime(stream: ServerHttp2Stream, ms: number): void {
  if (stream.endAfterHeaders) return
  const timer = setTimeout(() => stream.state.remoteClose || stream.close(HTTP2_CANCEL), ms).unref()
  stream.once('close', () => clearTimeout(timer))
}
