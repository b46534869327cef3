import { EventEmitter } from 'node:events'
import { asksForWebSocket, type ReplyBody, type ReplyHeaders, type TakeUpgrade } from '@turnout/app/internal'
import type { Data, NativeRequest, NativeResponse, NativeWebSocket } from './engine.ts'
import { UwsExchange } from './exchange.ts'
import type { Host } from './link.ts'
import { headData, headOf } from './reply-head.ts'
import { copyOf } from './request-body.ts'

type Native = NativeWebSocket<{ peer: Peer }>

/** The engine's WebSocket in the shape of `ws`. Unlike the engine's, it is harmless once closed. */
class Peer extends EventEmitter {
  native: Native | undefined

  get readyState(): number {
    return this.native ? 1 : 3
  }

  get bufferedAmount(): number {
    return this.native?.getBufferedAmount() ?? 0
  }

  send(data: Data): void {
    this.native?.send(data, typeof data !== 'string')
  }

  ping(): void {
    this.native?.ping()
  }

  close(code: number, reason: string): void {
    this.native?.end(code, reason)
  }

  terminate(): void {
    this.native?.close()
  }
}

export const WEBSOCKET_BEHAVIOR: object = {
  // Whoever takes the connection watches over it, as on any other server.
  idleTimeout: 0,
  sendPingsAutomatically: false,
  maxBackpressure: 0,
  open(native: Native): void {
    native.getUserData().peer.native = native
  },
  message(native: Native, data: ArrayBuffer, isBinary: boolean): void {
    native.getUserData().peer.emit('message', copyOf(data), isBinary)
  },
  pong(native: Native): void {
    native.getUserData().peer.emit('pong')
  },
  close(native: Native, code: number, reason: ArrayBuffer): void {
    const { peer } = native.getUserData()
    peer.native = undefined
    peer.emit('close', code, copyOf(reason))
  },
}

/** A GET with a Sec-WebSocket-Key, which the engine can turn into a WebSocket. */
export class HandshakeExchange extends UwsExchange {
  readonly upgrade?: (take: TakeUpgrade) => void
  readonly #context: object
  #take: TakeUpgrade | undefined
  #isUpgraded = false

  constructor(host: Host, req: NativeRequest, res: NativeResponse, context: object) {
    super(host, 'GET', req, res)
    this.#context = context
    if (!asksForWebSocket(this) || this.hasBody() || !/\bupgrade\b/i.test(this.header('connection') ?? ''))
      return
    this.upgrade = (take) => {
      this.#take = take
    }
  }

  override send(status: number, headers: ReplyHeaders, body: ReplyBody): void {
    const take = this.#take
    if (status !== 101 || !take) {
      super.send(status, headers, body)
      return
    }
    const head = headData(headOf(status, headers))
    const link = this.detach()
    // Inside its call for some other request, the engine would take that one's socket for the upgraded one.
    setImmediate(async () => {
      if (!link.res) return
      const peer = new Peer()
      const closed = new Promise((resolve) => peer.once('close', resolve))
      link.write((res) => {
        link.release()
        res.writeStatus(head).upgrade({ peer }, this.header('sec-websocket-key') ?? '', '', '', this.#context)
      })
      this.#isUpgraded = true
      await Promise.all([take(peer), closed])
      link.finish(false)
    })
  }

  override sentStatus(): number | undefined {
    return this.#isUpgraded ? 101 : super.sentStatus()
  }
}
