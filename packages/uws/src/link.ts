import { type Dispatcher, ExchangeEnd } from '@turnout/app/internal'
import type { NativeResponse } from './engine.ts'
import type { IncomingBody } from './request-body.ts'

/** The server, as its requests see it. */
export interface Host {
  readonly dispatcher: Dispatcher
  readonly isSecure: boolean
  /** Set on a Unix socket, whose clients have no address of their own. */
  readonly peerAddress: string | undefined
  /** The requests that have outlived the engine's call and not yet ended. */
  unfinished: number
}

/** A response that outlives the engine's call. It makes writes safe: corked, and dropped once it is over. */
export class Link {
  /** Undefined once it must not be touched. */
  res: NativeResponse | undefined
  readonly body: IncomingBody | undefined
  /** Undefined until the end. */
  isAborted: boolean | undefined
  /** The whole reply is out, though the engine takes it for unfinished. */
  isSent = false
  readonly #host: Host
  #end: ExchangeEnd | undefined

  constructor(host: Host, res: NativeResponse, body: IncomingBody | undefined) {
    this.res = res
    this.body = body
    this.#host = host
    host.unfinished++
    res.onAborted(() => this.finish(!this.isSent))
  }

  get isSecure(): boolean {
    return this.#host.isSecure
  }

  write(write: (res: NativeResponse) => void): void {
    const { res } = this
    if (res) this.#cork(res, () => write(res))
  }

  /** For the write that ends the reply. */
  end(write: (res: NativeResponse) => void): void {
    const { res } = this
    if (!res) return
    this.#cork(res, () => {
      this.release()
      write(res)
    })
    this.finish(false)
  }

  #cork(res: NativeResponse, write: () => void): void {
    const { body } = this
    if (body && !body.isComplete) body.whileReading(() => res.cork(write))
    else res.cork(write)
  }

  /** Closes the connection. */
  cut(): void {
    this.res?.close()
  }

  release(): void {
    this.res = undefined
    this.body?.release()
  }

  finish(isAborted: boolean): void {
    if (this.isAborted !== undefined) return
    this.isAborted = isAborted
    this.release()
    this.#host.unfinished--
    this.#end?.signal(isAborted)
  }

  onEnd(listener: (aborted: boolean) => void): void {
    if (this.isAborted !== undefined) listener(this.isAborted)
    else {
      this.#end ??= new ExchangeEnd()
      this.#end.listen(listener)
    }
  }
}
