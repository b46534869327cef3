import { AsyncResource } from 'node:async_hooks'
import type { Context } from '@turnout/app'
import type { Origins } from '../security/origins.ts'
import { watchHeartbeat } from './heartbeat.ts'
import type { Peer } from './peer.ts'
import { type Closure, OpenSocket, type Socket } from './socket.ts'

/** Each handler is called as its event comes. One that throws or rejects closes its socket with 1011. */
export interface WebSocketHandlers<Params = Record<string, unknown>> {
  open?: (socket: Socket, ctx: Context<Params>) => unknown
  /** Text comes as a string, and binary data as a Buffer. */
  message?: (socket: Socket, data: string | Buffer, ctx: Context<Params>) => unknown
  /** Called once for each socket that opened, whatever ended it. */
  close?: (socket: Socket, closure: Closure, ctx: Context<Params>) => unknown
  /** Other origins whose pages may connect, such as those given to `cors`. */
  origin?: Origins
  /** The subprotocols that the route speaks, the preferred one first. */
  protocols?: readonly string[]
  /** Seconds between pings; 30. A client that is silent from one to the next is dropped. */
  heartbeat?: number
  /** A client for which more than this is waiting is dropped at the next `send`; 16 MiB. */
  maxBufferedBytes?: number
}

/** How long a client has to return the goodbye of an app that is closing. */
const GOODBYE_MS = 1000
const TOO_LARGE: Closure = { code: 1009, reason: 'The message is larger than limits.body' }

/** One WebSocket, from its opening to the end of its `close` handler. */
export class Conversation {
  readonly #ctx: Context
  readonly #handlers: WebSocketHandlers
  readonly #maxBytes: number
  /** Carries the request's async storage, such as `currentContext()`, into the handlers. */
  readonly #scope = new AsyncResource('turnout.websocket')
  #socket: OpenSocket | undefined

  constructor(ctx: Context, handlers: WebSocketHandlers, maxBytes: number) {
    this.#ctx = ctx
    this.#handlers = handlers
    this.#maxBytes = maxBytes
  }

  /** The client broke the protocol or the limit, and the library is closing the connection. */
  readonly onFault = (error: NodeJS.ErrnoException): void => {
    const isTooLarge = error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH'
    if (this.#socket) this.#socket.closure ??= isTooLarge ? TOO_LARGE : { code: 1006, reason: error.message }
  }

  async hold(peer: Peer, protocol: string | undefined): Promise<void> {
    const ctx = this.#ctx
    const { open, message, close, heartbeat = 30, maxBufferedBytes = 16 * 2 ** 20 } = this.#handlers
    const socket = new OpenSocket(peer, protocol, maxBufferedBytes)
    this.#socket = socket
    const closed = new Promise<Closure>((resolve) => {
      peer.on('close', (code, reason) => resolve({ code, reason: reason.toString() }))
    })
    peer.on('message', (data, isBinary) => {
      if (socket.closure) return
      if (data.length > this.#maxBytes) socket.close(TOO_LARGE.code, TOO_LARGE.reason)
      else this.#run('message', () => message?.(socket, isBinary ? data : data.toString(), ctx))
    })
    const stopHeartbeat = watchHeartbeat(peer, heartbeat, () =>
      socket.cut('The client did not answer a ping'),
    )
    this.#run('open', () => open?.(socket, ctx))

    let deadline: NodeJS.Timeout | undefined
    const goAway = (): void => {
      socket.close(1001, 'The server is closing')
      deadline = setTimeout(() => peer.terminate(), GOODBYE_MS)
    }
    const { closing } = ctx.app
    if (closing.aborted) goAway()
    else closing.addEventListener('abort', goAway)

    const reported = await closed
    closing.removeEventListener('abort', goAway)
    clearTimeout(deadline)
    stopHeartbeat()
    // The reply is out, so this only aborts `ctx.signal`.
    ctx.cancel(new DOMException('The WebSocket closed', 'AbortError'))
    await this.#run('close', () => close?.(socket, { ...(socket.closure ?? reported) }, ctx))
  }

  async #run(name: string, handler: () => unknown): Promise<void> {
    try {
      await this.#scope.runInAsyncScope(handler)
    } catch (error) {
      const { signal, log, path } = this.#ctx
      if (signal.aborted && (error as Error | undefined)?.name === 'AbortError') return
      log.error(`A WebSocket's ${name} handler failed`, { path, error })
      this.#socket?.close(1011, 'Internal error')
    }
  }
}
