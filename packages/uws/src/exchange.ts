import type { Readable } from 'node:stream'
import type { Exchange, ReplyBody, ReplyHeaders, RequestHeaders } from '@turnout/app/internal'
import type { NativeRequest, NativeResponse } from './engine.ts'
import { type Host, Link } from './link.ts'
import { OutgoingReply, SMALL_BYTES } from './reply.ts'
import { bodyIsGone, IncomingBody } from './request-body.ts'
import { addressText, copyHeaders, findHeader, type HeaderList, headersByName } from './request-head.ts'

const READ_TOO_LATE =
  'Under uWebSockets.js, the headers and address of a request that was answered at once are gone after the reply. Read them before answering, or in ctx.onDone.'

/**
 * A request under uWebSockets.js. One that is answered during the engine's call copies only what it reads.
 * Any other is detached: the rest is copied, and a `Link` looks after the response.
 */
export class UwsExchange implements Exchange {
  readonly method: string
  readonly target: string
  declare readonly node: undefined
  readonly #host: Host
  readonly #res: NativeResponse
  /** Undefined once the engine's call is over. */
  #req: NativeRequest | undefined
  #headers: HeaderList | undefined
  #address: ArrayBuffer | undefined
  #link: Link | undefined
  /** Held until the dispatcher returns, since it may yet add hooks that will read the request. */
  #reply: OutgoingReply | undefined
  #status: number | undefined

  constructor(host: Host, method: string, req: NativeRequest, res: NativeResponse) {
    const query = req.getQuery()
    this.method = method
    this.target = query ? `${req.getUrl()}?${query}` : req.getUrl()
    this.#host = host
    this.#req = req
    this.#res = res
  }

  run(): void {
    this.#host.dispatcher.dispatch(this)
    const reply = this.#reply
    const isSimple = reply?.isSmall && (this.method === 'GET' || !this.#hasLargeBody())
    if (isSimple && !this.#link) reply.writeWhole(this.#res)
    else this.#carryOn(this.detach(), reply, isSimple)
    this.#req = undefined
  }

  #carryOn(link: Link, reply: OutgoingReply | undefined, isSimple = false): void {
    if (reply && isSimple && !link.body?.isBeingRead) {
      link.body?.discard()
      link.end((res) => reply.writeWhole(res))
    } else {
      link.body?.listen()
      reply?.sendThrough(link, this.#hasLargeBody())
    }
  }

  header(name: string): string | undefined {
    return findHeader(this.#headerList(), name)
  }

  headers(): RequestHeaders {
    return headersByName(this.#headerList())
  }

  host(): string | undefined {
    return this.header('host')
  }

  remoteAddress(): string | undefined {
    if (this.#host.peerAddress) return this.#host.peerAddress
    if (this.#req) this.#address ??= this.#res.getRemoteAddress()
    if (this.#address) return addressText(this.#address)
    this.#host.dispatcher.warnOnce(READ_TOO_LATE)
    return undefined
  }

  isSecure(): boolean {
    return this.#host.isSecure
  }

  hasBody(): boolean {
    // With the headers gone, a read must fail rather than find nothing.
    if (!this.#req && !this.#headers) return this.method !== 'GET'
    const length = this.header('content-length')
    return length === undefined ? this.header('transfer-encoding') !== undefined : Number(length) > 0
  }

  collectBody(limit: number, done: (outcome: Buffer | 'too large' | Error) => void): void {
    this.#body().collect(limit, done)
  }

  streamBody(): Readable {
    return this.#body().stream()
  }

  isTaken(): boolean {
    return false
  }

  send(status: number, headers: ReplyHeaders, body: ReplyBody): void {
    const link = this.#link
    if (link && !link.res) return
    const reply = new OutgoingReply(status, headers, body, this.#host.dispatcher.inFlight.isClosing)
    this.#status = status
    if (this.#req) this.#reply = reply
    else if (link) reply.sendThrough(link, link.body?.isComplete === false && this.#hasLargeBody())
  }

  sentStatus(): number | undefined {
    return this.#status
  }

  cut(): void {}

  handOn(): boolean {
    return false
  }

  onEnd(listener: (aborted: boolean) => void): void {
    if (this.#req || this.#link) this.detach().onEnd(listener)
    else listener(false)
  }

  /** Makes the request outlive the engine's call, during which this must first be called. */
  protected detach(): Link {
    if (this.#link) return this.#link
    const res = this.#res
    this.#address ??= res.getRemoteAddress()
    this.#link = new Link(this.#host, res, this.hasBody() ? new IncomingBody(res) : undefined)
    return this.#link
  }

  #body(): IncomingBody {
    const body = this.#req ? this.detach().body : this.#link?.body
    if (body) return body
    throw bodyIsGone()
  }

  #headerList(): HeaderList {
    if (this.#req) this.#headers ??= copyHeaders(this.#req)
    if (this.#headers) return this.#headers
    this.#host.dispatcher.warnOnce(READ_TOO_LATE)
    return []
  }

  #hasLargeBody(): boolean {
    // A reply that came at once, such as a refusal, is not worth a copy of all the headers.
    const length = this.#headers ? this.header('content-length') : this.#req?.getHeader('content-length')
    return length ? Number(length) > SMALL_BYTES : this.hasBody()
  }
}
