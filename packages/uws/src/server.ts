import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Dispatcher, type RunningServer, SOCKET_PEER } from '@turnout/app/internal'
import type { NativeApp, NativeRequest, NativeResponse, UWebSockets } from './engine.ts'
import { UwsExchange } from './exchange.ts'
import type { Host } from './link.ts'
import type { Settings } from './options.ts'
import { HandshakeExchange, WEBSOCKET_BEHAVIOR } from './websocket.ts'

/** The server must be silent this long to count as idle, since a request may be on its way. */
const IDLE_MS = 50

/** Brings every request of one uWebSockets.js app to the dispatcher, and ends its connections. */
export class UwsServer implements RunningServer, Host {
  readonly dispatcher: Dispatcher
  readonly isSecure: boolean
  readonly peerAddress: string | undefined
  unfinished = 0
  listenSocket: object | undefined
  readonly #engine: UWebSockets
  readonly #native: NativeApp
  readonly #path: string | undefined
  #isClosed = false

  constructor(engine: UWebSockets, native: NativeApp, dispatcher: Dispatcher, { tls, path }: Settings) {
    this.dispatcher = dispatcher
    this.isSecure = tls !== undefined
    this.peerAddress = path && SOCKET_PEER
    this.#path = path
    this.#engine = engine
    this.#native = native
    // Routes of their own spare the usual methods a call into the engine.
    native.get('/*', (res, req) => new UwsExchange(this, 'GET', req, res).run())
    native.post('/*', (res, req) => new UwsExchange(this, 'POST', req, res).run())
    native.any('/*', (res, req) => new UwsExchange(this, req.getCaseSensitiveMethod(), req, res).run())
    native.ws('/*', {
      ...WEBSOCKET_BEHAVIOR,
      maxPayloadLength: largestMessage(dispatcher),
      upgrade: (res: NativeResponse, req: NativeRequest, context: object) =>
        new HandshakeExchange(this, req, res, context).run(),
    })
  }

  /** The engine cannot name its idle connections, so those are closed together once nothing is left to do. */
  async drain(): Promise<void> {
    if (this.listenSocket) this.#engine.us_listen_socket_close(this.listenSocket)
    if (this.#path) rmSync(this.#path, { force: true })
    this.listenSocket = undefined
    for (let quietRounds = 0; quietRounds < 2 && !this.#isClosed; ) {
      await sleep(IDLE_MS / 2)
      quietRounds = this.unfinished === 0 ? quietRounds + 1 : 0
    }
    this.destroy()
  }

  destroy(): void {
    if (!this.#isClosed) this.#native.close()
    this.#isClosed = true
  }
}

/** The engine has one limit for all routes, and cuts without a word. Up to it, each route refuses for itself. */
function largestMessage({ app, config }: Dispatcher): number {
  const largest = app.routes().reduce((most, { options }) => Math.max(most, options.limits?.body ?? 0), 0)
  return Math.min(Math.max(largest, config.limits.body, 1), 2 ** 31 - 1)
}
