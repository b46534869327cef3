import {
  type IncomingMessage,
  type Server,
  ServerResponse,
  validateHeaderName,
  validateHeaderValue,
} from 'node:http'
import type { Socket } from 'node:net'
import {
  asksForWebSocket,
  type ReplyBody,
  type ReplyHeaders,
  type TakeUpgrade,
} from '@turnout/context/internal'
import { NodeExchange, type ServerSettings } from './exchange.ts'
import { hasBody } from './request-body.ts'

type HttpSocket = Socket & { server?: Server; encrypted?: boolean; _httpMessage?: ServerResponse | null }

/** Since 26, Node parses the body of an upgrade into `req`, and the event may give a stand-in for the socket. */
const PARSES_UPGRADE_BODIES = Number.parseInt(process.versions.node, 10) >= 26

export function isHandshake(req: IncomingMessage): boolean {
  const header = (name: string): string | undefined => req.headers[name] as string | undefined
  return asksForWebSocket({ method: req.method as string, header }) && !hasBody(req)
}

/** Takes what a server's 'upgrade' event gives. Node has by then let go of the socket altogether. */
export function receiveUpgrade(
  server: ServerSettings,
  req: IncomingMessage,
  socket: HttpSocket,
  head: Buffer,
  dispatch: (exchange: NodeExchange) => void,
): void {
  if (!socket.listeners('error').includes(ignore)) socket.on('error', ignore)
  const { _httpMessage: earlierReply } = req.socket as HttpSocket
  if (earlierReply) {
    // It was pipelined behind a request whose reply is still going out.
    earlierReply.once('finish', () => receiveUpgrade(server, req, socket, head, dispatch))
  } else if (!socket.writable) socket.destroy()
  else if (PARSES_UPGRADE_BODIES && hasBody(req))
    dispatch(new NodeExchange(req, lastResponse(req, req.socket), server))
  else if (!isHandshake(req) && socket.server) serveWithoutUpgrade(socket.server, req, socket, head)
  else dispatch(new UpgradeExchange(req, socket, head, server))
}

function ignore(): void {}

/**
 * The event comes for any Upgrade header, such as curl's h2c, with the body unparsed. So the request is put
 * back without that header, and the server reads it again.
 */
function serveWithoutUpgrade(server: Server, req: IncomingMessage, socket: HttpSocket, head: Buffer): void {
  const lines = [`${req.method} ${req.url} HTTP/${req.httpVersion}`]
  for (let index = 0; index < req.rawHeaders.length; index += 2) {
    const [name, value] = req.rawHeaders.slice(index, index + 2) as [string, string]
    if (name.toLowerCase() !== 'upgrade') lines.push(`${name}: ${value}`)
  }
  // Node stops noting headers at this count, and one that it left out may say where the body ends.
  if (req.rawHeaders.length >= (server.maxHeadersCount ? server.maxHeadersCount * 2 : 2000)) {
    socket.end('HTTP/1.1 431 Request Header Fields Too Large\r\nconnection: close\r\n\r\n', () =>
      socket.destroy(),
    )
    return
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1'), head]))
  // The parser that read it is still on the stack.
  process.nextTick(() => server.emit(socket.encrypted ? 'secureConnection' : 'connection', socket))
}

/** A response that ends the connection, wired as the server wires those that it makes itself. */
function lastResponse(req: IncomingMessage, socket: Socket): ServerResponse {
  const res = new ServerResponse(req)
  res.shouldKeepAlive = false
  res.assignSocket(socket)
  res.once('finish', () => socket.destroySoon())
  socket.on('drain', () => res.emit('drain')).on('timeout', () => res.emit('timeout'))
  return res
}

/** A WebSocket handshake. Any reply but 101 goes out as an ordinary one, and ends the connection. */
class UpgradeExchange extends NodeExchange {
  readonly #req: IncomingMessage
  readonly #socket: Socket
  readonly #head: Buffer
  readonly #onLeave = (): unknown => this.#socket.destroy()
  #take: TakeUpgrade | undefined
  #taken: Promise<void> | undefined

  constructor(req: IncomingMessage, socket: Socket, head: Buffer, server: ServerSettings) {
    super(req, lastResponse(req, socket), server)
    this.#req = req
    this.#socket = socket
    this.#head = head
    socket.once('end', this.#onLeave)
  }

  upgrade(take: TakeUpgrade): void {
    this.#take = take
  }

  override send(status: number, headers: ReplyHeaders, body: ReplyBody): void {
    if (status !== 101 || !this.#take || this.#socket.destroyed) {
      super.send(status, headers, body)
      return
    }
    delete headers['content-length']
    const headerLines = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value) => {
        validateHeaderName(name)
        validateHeaderValue(name, value)
        return `${name}: ${value}`
      }),
    )
    this.#socket.off('end', this.#onLeave)
    this.#taken = this.#take({ req: this.#req, socket: this.#socket, head: this.#head, headerLines })
  }

  override sentStatus(): number | undefined {
    return this.#taken ? 101 : super.sentStatus()
  }

  override onEnd(listener: (aborted: boolean) => void): void {
    super.onEnd((aborted) => (this.#taken ? this.#taken.then(() => listener(false)) : listener(aborted)))
  }
}
