import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { TLSSocket } from 'node:tls'
import {
  appendHeader,
  type Exchange,
  isStream,
  type ReplyBody,
  type ReplyHeaders,
  type RequestHeaders,
} from '@turnout/context/internal'
import type { Logger } from '@turnout/logger'
import type { InFlight } from '../../running/in-flight.ts'
import { ExchangeEnd } from '../exchange-end.ts'
import { makePortable } from '../portable-headers.ts'
import {
  collectBody,
  dropRestOfStream,
  hasBody,
  hasLargeRest,
  lingerAfterReply,
  streamBody,
} from './request-body.ts'
import { pipeBody, sendWhole } from './response-body.ts'

/** HTTP/2 forbids these, which describe an HTTP/1 connection. */
const HTTP1_HEADERS = ['connection', 'http2-settings', 'keep-alive', 'proxy-connection', 'te', 'upgrade']

/** What a request needs to know of the server that it came to. */
export interface ServerSettings {
  readonly inFlight: InFlight
  /** Set for a server that `listen` made. Another's timeouts are its owner's business. */
  readonly sendMs?: number
  /** Set on a Unix socket, whose clients have no address of their own. */
  readonly peerAddress?: string | undefined
}

/** A request under node:http, or under node:http2's compatibility API. */
export class NodeExchange implements Exchange {
  readonly method: string
  readonly target: string
  readonly #req: IncomingMessage
  readonly #res: ServerResponse
  readonly #server: ServerSettings
  readonly #next: (() => void) | undefined
  #node: { req: IncomingMessage; res: ServerResponse } | undefined
  #isGivenAway = false
  #isSent = false
  #end: ExchangeEnd | undefined

  constructor(req: IncomingMessage, res: ServerResponse, server: ServerSettings, next?: () => void) {
    this.method = req.method as string
    this.target = req.url ?? ''
    this.#req = req
    this.#res = res
    this.#server = server
    this.#next = next
  }

  get node(): { req: IncomingMessage; res: ServerResponse } {
    if (!this.#node) {
      this.#node = { req: this.#req, res: this.#res }
      // `stream.pipe(res)` writes nothing until later.
      this.#res.once('pipe', () => {
        this.#isGivenAway = true
      })
    }
    return this.#node
  }

  header(name: string): string | undefined {
    const value = this.#req.headers[name]
    if (typeof value === 'string') return value
    if (value === undefined) return name === 'host' ? this.header(':authority') : undefined
    return Array.isArray(value) ? value.join(', ') : undefined
  }

  headers(): RequestHeaders {
    const { headers, httpVersionMajor } = this.#req
    if (httpVersionMajor !== 2 && headers['set-cookie'] === undefined) return headers as RequestHeaders
    const names = ['host', ...Object.keys(headers).filter((name) => !name.startsWith(':'))]
    return Object.fromEntries(names.map((name) => [name, this.header(name)]))
  }

  host(): string | undefined {
    return this.header('host')
  }

  remoteAddress(): string | undefined {
    return this.#server.peerAddress ?? this.#req.socket.remoteAddress
  }

  isSecure(): boolean {
    return (this.#req.socket as TLSSocket).encrypted === true
  }

  hasBody(): boolean {
    return hasBody(this.#req)
  }

  collectBody(limit: number, done: (outcome: Buffer | 'too large' | Error) => void): void {
    collectBody(this.#req, limit, done)
  }

  streamBody(): Readable {
    return streamBody(this.#req)
  }

  isTaken(): boolean {
    if (this.#isGivenAway || this.#res.headersSent) return true
    // Once the client has left, what is written to `res` leaves no trace. A guard may have refused that way.
    return this.#node !== undefined && this.#req.socket.destroyed
  }

  send(status: number, headers: ReplyHeaders, body: ReplyBody): void {
    const req = this.#req
    const res = this.#res
    if (req.socket.destroyed) {
      this.#watchEnd().signal(true)
      return
    }
    makePortable(headers)
    keepEarlierHeaders(res, headers)
    if (req.httpVersionMajor === 2) {
      fitToHttp2(headers)
      dropRestOfStream(req)
    } else if (hasLargeRest(req)) {
      headers.connection = 'close'
      lingerAfterReply(req)
    } else if (this.#server.inFlight.isClosing) headers.connection = 'close'
    try {
      res.writeHead(status, headers)
    } catch (error) {
      // Node would keep the refused reply's headers and reason phrase for the one that follows.
      for (const name of res.getHeaderNames()) if (name in headers) res.removeHeader(name)
      if (req.httpVersionMajor === 1) res.statusMessage = ''
      throw error
    }
    this.#isSent = true
    if (body === null) res.end()
    else if (isStream(body)) pipeBody(body, headers, res, this.#server.sendMs)
    else sendWhole(body, headers, res, this.#server.sendMs)
  }

  sentStatus(): number | undefined {
    return this.#isSent || this.#res.headersSent ? this.#res.statusCode : undefined
  }

  cut(): void {
    if (!this.#res.writableEnded) this.#res.destroy(new Error('The reply was broken off'))
  }

  handOn(headers: ReplyHeaders): boolean {
    if (typeof this.#next !== 'function') return false
    keepEarlierHeaders(this.#res, headers)
    for (const [name, value] of Object.entries(headers)) this.#res.setHeader(name, value)
    this.#isGivenAway = true
    this.#next()
    return true
  }

  onEnd(listener: (aborted: boolean) => void): void {
    this.#watchEnd().listen(listener)
  }

  #watchEnd(): ExchangeEnd {
    if (this.#end) return this.#end
    const end = new ExchangeEnd()
    this.#end = end
    const res = this.#res
    const { socket } = this.#req
    // Node calls a reply finished also when its socket failed with the rest unsent.
    const onClose = (): void =>
      end.signal(!res.writableEnded || !res.writableFinished || Boolean(socket.errored))
    if (res.destroyed || socket.destroyed) onClose()
    // An HTTP/2 reply to HEAD tells of a reset only once it has been ended; its stream does at once.
    else if ('stream' in res) (res.stream as Readable).once('close', onClose)
    else if (res.socket) res.once('close', onClose)
    else {
      // A pipelined reply that waits its turn is not told when the connection goes.
      socket.setMaxListeners(0).once('close', onClose)
      res.once('close', () => {
        socket.off('close', onClose)
        onClose()
      })
    }
    return end
  }
}

function fitToHttp2(headers: ReplyHeaders): void {
  for (const name of HTTP1_HEADERS) delete headers[name]
  for (const name in headers) {
    const value = headers[name]
    // Node refuses a list for many names, and one joined line means the same for all but cookies.
    if (Array.isArray(value) && value.length > 1 && name !== 'set-cookie') headers[name] = value.join(', ')
  }
}

/** Express or Connect middleware may have set these on `res`, and `writeHead` would replace them. */
function keepEarlierHeaders(res: ServerResponse, headers: ReplyHeaders): void {
  if (headers['set-cookie'] !== undefined) keepEarlier(res, headers, 'set-cookie')
  if (headers.vary !== undefined) keepEarlier(res, headers, 'vary')
}

function keepEarlier(res: ServerResponse, headers: ReplyHeaders, name: string): void {
  const earlier = res.getHeader(name)
  if (earlier === undefined) return
  const own = headers[name] as string | string[]
  headers[name] = [earlier].flat().map(String)
  appendHeader(headers, name, own)
}

export function refuseUnstarted(exchange: Exchange, logger: Logger, error: unknown): void {
  logger.error('The app could not start', { error })
  const body = JSON.stringify({ status: 500, title: 'Internal Server Error' })
  exchange.send(500, { 'content-type': 'application/problem+json' }, body)
}
