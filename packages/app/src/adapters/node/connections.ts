import type { Server, ServerResponse } from 'node:http'
import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import type { RunningServer } from '../../lifecycle/lifecycle.ts'
import type { InFlight } from '../../running/in-flight.ts'
import type { AttachedLibraries } from './attached-libraries.ts'
import type { ListenSettings, Timeouts } from './listen-options.ts'

/** What node:http keeps on a socket. It has no public way to ask whether a reply is still going out. */
type HttpSocket = Socket & { parser?: unknown; _httpMessage?: ServerResponse | null }

/** A connection must be silent this long to count as idle, since a request may be on its way. */
const IDLE_MS = 50
/** How long the client of an idle HTTP/2 session has to close its own side, and a library its connections. */
const GOODBYE_MS = 1000
const HTTP2_CANCEL = 8

/** A server's open connections, and how they end. */
export class Connections implements RunningServer {
  readonly #server: Server
  readonly #sockets = new Set<HttpSocket>()
  readonly #sessions = new Set<ServerHttp2Session>()
  /** The sockets of HTTP/2 sessions that have had no request. */
  readonly #unused = new WeakSet<Socket>()
  readonly #attached: AttachedLibraries
  readonly #inFlight: InFlight
  /** Kept only beside a library. */
  readonly #streams = new Set<ServerHttp2Stream>()

  constructor(server: Server, { timeouts }: ListenSettings, attached: AttachedLibraries, inFlight: InFlight) {
    this.#server = server
    this.#attached = attached
    this.#inFlight = inFlight
    // A session hides its socket, but is made during that socket's own event.
    let newest: Socket | undefined
    const track = (socket: Socket): void => {
      newest = socket
      // A socket comes again after an Upgrade header that was passed over.
      if (this.#sockets.has(socket)) return
      // Reading it makes Node remember it, so that `ctx.ip` still works once the client has left.
      void socket.remoteAddress
      this.#sockets.add(socket)
      socket.once('close', () => this.#sockets.delete(socket))
    }
    server.prependListener('connection', track).prependListener('secureConnection', track)
    server.on('session', (session: ServerHttp2Session) => {
      const socket = newest as Socket
      this.#sessions.add(session)
      this.#unused.add(socket)
      session.once('close', () => this.#sessions.delete(session))
      session.once('stream', () => this.#unused.delete(socket))
      session.on('stream', (stream) => {
        if (attached.hasLibrary) this.#streams.add(stream.once('close', () => this.#streams.delete(stream)))
      })
      limitIdleTime(session, socket, timeouts)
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
        if (!this.#isIdle(socket)) continue
        if (bytesWhenIdle.get(socket) === socket.bytesRead) socket.destroy()
        else bytesWhenIdle.set(socket, socket.bytesRead)
      }
    }
    sweep()
    // By way of setImmediate, so that what arrived during a busy spell is read first.
    const timer = setInterval(() => setImmediate(sweep), IDLE_MS)
    if (this.#attached.hasLibrary) this.#endLibraryConnectionsBefore(closed)
    await closed
    clearInterval(timer)
  }

  destroy(): void {
    for (const session of this.#sessions) session.destroy()
    for (const socket of this.#sockets) socket.destroy()
  }

  /** A library's WebSockets and long polls never end by themselves. They go once the App has nothing left to do. */
  async #endLibraryConnectionsBefore(closed: Promise<unknown>): Promise<void> {
    const timer = setInterval(async () => {
      await this.#inFlight.idle()
      for (const stream of this.#streams) if (!stream.headersSent) stream.close(HTTP2_CANCEL)
      for (const socket of this.#sockets)
        if (this.#attached.sockets.has(socket) || socket._httpMessage?.headersSent === false) socket.destroy()
    }, GOODBYE_MS)
    await closed
    clearInterval(timer)
  }

  /** A socket with no parser carries TLS, HTTP/2 or a WebSocket. */
  #isIdle(socket: HttpSocket): boolean {
    return socket.parser ? !socket._httpMessage : socket.bytesRead === 0 || this.#unused.has(socket)
  }
}

/** Node's own timeout starts anew at each byte, and then waits for ever for the client to close. */
function limitIdleTime(session: ServerHttp2Session, socket: Socket, timeouts: Timeouts): void {
  let streams = 0
  let timer: NodeJS.Timeout | undefined
  const retire = (): void => {
    session.close()
    timer = setTimeout(() => socket.destroy(), GOODBYE_MS).unref()
  }
  const wait = (ms: number): void => {
    if (ms > 0 && !socket.destroyed) timer = setTimeout(retire, ms).unref()
  }
  const onStreamClose = (): void => {
    if (--streams === 0) wait(timeouts.keepAliveMs)
  }
  session.on('stream', (stream) => {
    if (streams++ === 0) clearTimeout(timer)
    stream.once('close', onStreamClose)
  })
  socket.once('close', () => clearTimeout(timer))
  wait(timeouts.headersMs)
}

/** Node's `requestTimeout` is for HTTP/1 alone. */
function limitRequestTime(stream: ServerHttp2Stream, ms: number): void {
  if (stream.endAfterHeaders) return
  const timer = setTimeout(() => stream.state.remoteClose || stream.close(HTTP2_CANCEL), ms).unref()
  stream.once('close', () => clearTimeout(timer))
}
