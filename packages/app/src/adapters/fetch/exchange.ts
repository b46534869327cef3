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
import { IS_DENO, wakeDeno } from './deno.ts'
import { toBunHeaders, toWebHeaders } from './headers.ts'

/** Bun's server, Deno's info, or workerd's context. */
interface Connection {
  requestIP?(request: Request): { address: string } | null
  timeout?(request: Request, seconds: number): void
  remoteAddr?: { hostname?: string }
  waitUntil?(work: Promise<unknown>): void
}

/** About what a socket would buffer. */
const READ_AHEAD_BYTES = 64 * 1024
/** The most that Bun allows. Its default of 10 would cut an event stream between two keep-alive comments. */
const EVENTS_IDLE_SECONDS = 255

export function hasWaitUntil(context: unknown): boolean {
  return typeof (context as Connection | undefined)?.waitUntil === 'function'
}

/** A Web request, and the promise of its Response. */
export class FetchExchange implements Exchange {
  readonly method: string
  readonly target: string
  readonly node: undefined
  readonly #request: Request
  readonly #connection: Connection | undefined
  readonly #resolve: (response: Response) => void
  #webHeaders: Headers | undefined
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
    if (IS_DENO && connection) wakeDeno()
  }

  header(name: string): string | undefined {
    try {
      return this.#fields().get(name) ?? undefined
    } catch {
      // No header could have that name.
      return undefined
    }
  }

  headers(): RequestHeaders {
    this.#headers ??= Object.fromEntries(this.#fields())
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
    const length = this.#statedLength()
    return length === undefined ? this.#request.body !== null : length > 0
  }

  collectBody(limit: number, done: (outcome: Buffer | 'too large' | Error) => void): void {
    if (this.#statedLength() !== undefined && !this.#request.bodyUsed) {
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
    // Deno gives them out only until the reply, and hooks run after it.
    if (IS_DENO) this.#fields()
    const isMeasuredByBun = typeof body === 'string' && this.#isBun
    const init = { status, headers: isMeasuredByBun ? toBunHeaders(headers) : toWebHeaders(headers) }
    // workerd would compress the body a second time.
    if (headers['content-encoding'] !== undefined) Object.assign(init, { encodeBody: 'manual' })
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

  waitUntil(work: Promise<void>): void {
    this.#connection?.waitUntil?.(work)
  }

  #watchEnd(): ExchangeEnd {
    if (this.#end) return this.#end
    const end = new ExchangeEnd()
    this.#end = end
    this.#connection?.waitUntil?.(new Promise((resolve) => end.listen(resolve)))
    const { signal } = this.#request
    if (this.#status !== undefined) setImmediate(() => end.signal(false))
    else if (signal.aborted) end.signal(true)
    else {
      // Deno also aborts once a reply is out. A client that leaves during one cancels its stream.
      const onAbort = (): unknown => (IS_DENO && this.#status !== undefined) || end.signal(true)
      signal.addEventListener('abort', onAbort, { once: true })
    }
    return end
  }

  #fields(): Headers {
    this.#webHeaders ??= this.#request.headers
    return this.#webHeaders
  }

  /** Only a server vouches for a length of 0. A Request that was made by hand may still have a body. */
  #statedLength(): number | undefined {
    this.#length ??= Number(this.header('content-length'))
    return this.#length > 0 || (this.#length === 0 && this.#isBun) ? this.#length : undefined
  }

  get #isBun(): boolean {
    return this.#connection?.requestIP !== undefined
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
