import { Readable } from 'node:stream'
import {
  type Exchange,
  endedEarly,
  isStream,
  type ReplyBody,
  type ReplyHeaders,
  type RequestHeaders,
} from '@turnout/context/internal'
import { collectStream } from '../collect-stream.ts'
import { ExchangeEnd } from '../exchange-end.ts'
import { makePortable } from '../portable-headers.ts'
import { toBunHeaders, toWebHeaders } from './headers.ts'

/** Bun's server, or Deno's info. */
interface Connection {
  requestIP?(request: Request): { address: string } | null
  timeout?(request: Request, seconds: number): void
  remoteAddr?: { hostname?: string }
}

/** About what a socket would buffer. */
const READ_AHEAD_BYTES = 64 * 1024
/** The most that Bun allows. Its default of 10 would cut an event stream between two keep-alive comments. */
const EVENTS_IDLE_SECONDS = 255

/** A Web request, and the promise of its Response. */
export class FetchExchange implements Exchange {
  readonly method: string
  readonly target: string
  readonly node: undefined
  readonly #request: Request
  readonly #connection: Connection | undefined
  readonly #resolve: (response: Response) => void
  #headers: RequestHeaders | undefined
  #end: ExchangeEnd | undefined
  #status: number | undefined
  #length: number | undefined

  constructor(request: Request, connection: unknown, resolve: (response: Response) => void) {
    const { url } = request
    this.method = request.method
    this.target = url.slice(url.indexOf('/', url.indexOf(':') + 3))
    this.#request = request
    this.#connection = connection as Connection | undefined
    this.#resolve = resolve
  }

  header(name: string): string | undefined {
    try {
      return this.#request.headers.get(name) ?? undefined
    } catch {
      // No header could have that name.
      return undefined
    }
  }

  headers(): RequestHeaders {
    this.#headers ??= Object.fromEntries(this.#request.headers)
    return this.#headers
  }

  host(): string {
    return this.header('host') ?? new URL(this.#request.url).host
  }

  remoteAddress(): string | undefined {
    return this.#connection?.requestIP?.(this.#request)?.address ?? this.#connection?.remoteAddr?.hostname
  }

  isSecure(): boolean {
    return this.#request.url.startsWith('https:')
  }

  hasBody(): boolean {
    // Bun makes a stream when `body` is read, which a stated length spares.
    return this.#statedLength() > 0 || this.#request.body !== null
  }

  collectBody(limit: number, done: (outcome: Buffer | 'too large' | Error) => void): void {
    if (this.#statedLength() > 0 && !this.#request.bodyUsed) {
      this.#request.arrayBuffer().then(
        (bytes) => done(bytes.byteLength > limit ? 'too large' : Buffer.from(bytes)),
        () => done(endedEarly()),
      )
    } else collectStream(this.streamBody(), limit, done)
  }

  streamBody(): Readable {
    if (this.#request.bodyUsed)
      throw new Error('The body of this Request was read before it reached the App.')
    const reader = this.#request.body?.getReader()
    // Destroying this stream does not cancel the request's, since a server would then drop the reply too.
    const stream = new Readable({
      async read() {
        try {
          let chunk = await reader?.read()
          while (chunk?.value?.length === 0) chunk = await reader?.read()
          this.push(chunk?.value ?? null)
        } catch {
          this.destroy(endedEarly())
        }
      },
    })
    this.onEnd((aborted) => aborted && stream.destroy(endedEarly()))
    // A client that leaves must not end the process, whoever is reading.
    return stream.on('error', () => {})
  }

  isTaken(): boolean {
    return false
  }

  send(status: number, headers: ReplyHeaders, body: ReplyBody): void {
    makePortable(headers)
    const isMeasuredByBun = typeof body === 'string' && this.#connection?.requestIP !== undefined
    const init = { status, headers: isMeasuredByBun ? toBunHeaders(headers) : toWebHeaders(headers) }
    this.#resolve(new Response(isStream(body) ? this.#toWebStream(body, headers) : body, init))
    if (this.#end?.isAborted) return
    this.#status = status
    if (this.#end && !isStream(body)) setImmediate(() => this.#end?.signal(false))
  }

  sentStatus(): number | undefined {
    return this.#status
  }

  cut(): void {}

  handOn(): boolean {
    return false
  }

  onEnd(listener: (aborted: boolean) => void): void {
    this.#watchEnd().listen(listener)
  }

  #watchEnd(): ExchangeEnd {
    if (this.#end) return this.#end
    const end = new ExchangeEnd()
    this.#end = end
    const { signal } = this.#request
    if (this.#status !== undefined) setImmediate(() => end.signal(false))
    else if (signal.aborted) end.signal(true)
    else signal.addEventListener('abort', () => end.signal(true), { once: true })
    return end
  }

  #statedLength(): number {
    this.#length ??= Number(this.#request.headers.get('content-length'))
    return this.#length
  }

  #toWebStream(body: Readable, headers: ReplyHeaders): ReadableStream<Uint8Array> {
    if (String(headers['content-type']).startsWith('text/event-stream'))
      this.#connection?.timeout?.(this.#request, EVENTS_IDLE_SECONDS)
    const end = this.#watchEnd()
    const chunks = body[Symbol.asyncIterator]()
    body.once('error', () => end.signal(true))
    return new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          const { done, value } = await chunks.next()
          if (!done) return controller.enqueue(value)
          controller.close()
          end.signal(false)
        },
        cancel: () => end.signal(true),
      },
      { highWaterMark: READ_AHEAD_BYTES, size: (chunk) => chunk?.length ?? 0 },
    )
  }
}
