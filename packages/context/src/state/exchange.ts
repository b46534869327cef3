import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Duplex, Readable } from 'node:stream'
import type { RequestHeaders } from '@turnout/static'
import type { ReplyBody, ReplyHeaders } from '../reply/reply.ts'

export type { RequestHeaders }

/** The body of one request, as it arrives. It is read at most once, in one of the two ways. */
export interface BodySource {
  header(name: string): string | undefined
  /** Whether a body may follow. A chunked one can still turn out empty. */
  hasBody(): boolean
  /**
   * Collects the body, and calls `done` once: with the bytes, with `'too large'` as soon as they pass `limit`,
   * or with an error if the client left. A callback, so that a small body costs its reader one promise.
   */
  collectBody(limit: number, done: (outcome: Buffer | 'too large' | Error) => void): void
  /** The body as a stream, which fails if the client leaves. Destroying it leaves the reply possible. */
  streamBody(): Readable
}

/** One request as an adapter presents it. Nothing above the adapters knows which server is running. */
export interface Exchange extends BodySource {
  readonly method: string
  /** The path and query as sent. */
  readonly target: string
  readonly node: { req: IncomingMessage; res: ServerResponse } | undefined
  headers(): RequestHeaders
  host(): string | undefined
  remoteAddress(): string | undefined
  isSecure(): boolean
  /** Whether the handler has written to the server's own response object. */
  isTaken(): boolean
  /** Writes the reply, once. A stream gives bytes; if it fails, the client must see the cut. */
  send(status: number, headers: ReplyHeaders, body: ReplyBody): void
  /**
   * Only on a WebSocket handshake that the server can hand over. If the reply turns out to be 101, `send`
   * gives the connection to `take`, which never fails. The exchange ends once both are done.
   */
  upgrade?(take: TakeUpgrade): void
  /** Keeps a host that would stop at the reply running until `work` is done. */
  waitUntil?(work: Promise<void>): void
  /** The status that went out, if one did. */
  sentStatus(): number | undefined
  /** Breaks off a reply that the handler began on the server's own object, if it is unfinished. */
  cut(): void
  /** Leaves the request to whatever comes after the App, with these headers set. False if nothing does. */
  handOn(headers: ReplyHeaders): boolean
  /** Calls `listener` once the reply has gone out or the client has left; at once if that is past. */
  onEnd(listener: (aborted: boolean) => void): void
}

/** From a Node server: the bare connection, on which nothing has been written yet. */
export interface RawUpgrade {
  req: IncomingMessage
  socket: Duplex
  head: Buffer
  /** The reply's headers, as lines such as `'set-cookie: a=1'`, to be sent with the 101. */
  headerLines: string[]
}

/** From a server that speaks the protocol itself: an open WebSocket, with a part of the API of `ws`. */
export interface OpenWebSocket {
  /** 1 while it is open. */
  readonly readyState: number
  readonly bufferedAmount: number
  send(data: string | Uint8Array): void
  ping(): void
  close(code: number, reason: string): void
  terminate(): void
  on(event: 'message', listener: (data: Buffer, isBinary: boolean) => void): unknown
  on(event: 'close', listener: (code: number, reason: Buffer) => void): unknown
  on(event: 'pong', listener: () => void): unknown
}

/** The request lasts until the connection has closed and this promise has settled. */
export type TakeUpgrade = (connection: RawUpgrade | OpenWebSocket) => Promise<void>
