import { Readable } from 'node:stream'
import { isStream, makePortable, type ReplyBody, type ReplyHeaders } from '@turnout/app/internal'
import type { Data, NativeResponse } from './engine.ts'
import type { Link } from './link.ts'
import { headData, headOf, linesOf } from './reply-head.ts'
import { ReplyStream } from './reply-stream.ts'

/** A body up to this size fits the socket's buffer. The same size of request is cheaper to drop than to cut. */
export const SMALL_BYTES: number = 64 * 1024
const LINGER_MS = 5000

/** A reply that has been checked, so that writing it cannot fail. */
export class OutgoingReply {
  readonly #head: string
  readonly #headers: ReplyHeaders
  readonly #body: ReplyBody
  readonly #closes: boolean

  constructor(status: number, headers: ReplyHeaders, body: ReplyBody, closes: boolean) {
    this.#closes = closes || headers.connection === 'close'
    if (this.#closes) delete headers.connection
    makePortable(headers)
    this.#head = headOf(status, headers)
    this.#headers = headers
    // The engine states the length of a body that it is given, an empty one too.
    const length = headers['content-length']
    this.#body = body ?? (length === '0' ? '' : null)
    if (this.#body === null && length !== undefined) this.#head += linesOf('content-length', length)
  }

  /** Whether one write will do. */
  get isSmall(): boolean {
    const body = this.#body
    return body === null || typeof body === 'string' || body instanceof Uint8Array
      ? (body?.length ?? 0) <= SMALL_BYTES
      : false
  }

  writeWhole(res: NativeResponse): void {
    const body = this.#body as Data | null
    if (body !== null) res.writeStatus(headData(this.#head)).end(body, this.#closes)
    else res.writeStatus(headData(this.#headWith(this.#closes))).endWithoutBody()
  }

  /** `hasLargeRest` is whether the request's body, should it be unfinished, is too long to wait for. */
  sendThrough(link: Link, hasLargeRest: boolean): void {
    const isEarly = link.body?.isComplete === false
    if (!this.isSmall) this.#stream(link, isEarly && hasLargeRest)
    else if (!isEarly) link.end((res) => this.writeWhole(res))
    else if (hasLargeRest) this.#sendAndLinger(link)
    else this.#finishAfterRequest(link)
  }

  #headWith(closes: boolean): string {
    return closes ? `${this.#head}\r\nconnection: close` : this.#head
  }

  #bytes(): Uint8Array {
    const body = this.#body as Data | null
    return body instanceof Uint8Array ? body : Buffer.from(body ?? '')
  }

  #stream(link: Link, hasLargeRest: boolean): void {
    const headers = this.#headers
    if (link.body?.isComplete === false && !link.body.isBeingRead) link.body.discard()
    const source = isStream(this.#body) ? this.#body : Readable.from([this.#bytes()])
    const head = headData(this.#headWith(this.#closes || hasLargeRest))
    const isEventStream =
      String(headers['content-type']).startsWith('text/event-stream') && !headers['content-encoding']
    new ReplyStream(link, head, source, Number(headers['content-length'])).start(isEventStream)
  }

  /**
   * The engine would close at the reply's end. With data still arriving that is a reset, and the client may
   * never see the reply. So all of it goes as the status, and the rest of the request is dropped for a while.
   */
  #sendAndLinger(link: Link): void {
    const bytes = this.#bytes()
    const head = `${this.#headWith(true)}\r\ndate: ${new Date().toUTCString()}\r\n`
    const framing = this.#body === null ? '' : `content-length: ${bytes.length}\r\n\r\n`
    const timer = setTimeout(() => link.cut(), LINGER_MS)
    link.onEnd(() => clearTimeout(timer))
    link.body?.discard(() => setImmediate(() => link.cut()))
    link.write((res) => res.writeStatus(Buffer.concat([Buffer.from(head + framing, 'latin1'), bytes])))
    link.isSent = true
  }

  /** A request that ends after its reply would stop the engine's idle timeout, so the last byte waits for it. */
  #finishAfterRequest(link: Link): void {
    const bytes = this.#bytes()
    if (bytes.length <= 1) {
      link.body?.discard(() => link.end((res) => this.writeWhole(res)))
      return
    }
    link.body?.discard(() => link.end((res) => res.tryEnd(bytes.subarray(-1), bytes.length)))
    const head = headData(this.#headWith(this.#closes))
    link.write((res) => res.writeStatus(head).tryEnd(bytes.subarray(0, -1), bytes.length))
  }
}
