import { contentTypeOf } from '@turnout/static'
import { HttpError } from './http-error.ts'
import { eventStream, type ServerEvent } from './reply/events.ts'
import { answerWithFile, type FileOptions } from './reply/file-reply.ts'
import type { Html } from './reply/html.ts'
import {
  appendHeader,
  BYTES_TYPE,
  checkedHeaders,
  checkStatus,
  type HeaderValue,
  HTML_TYPE,
  headerName,
  headerValue,
  JSON_TYPE,
  type Reply,
  TEXT_TYPE,
} from './reply/reply.ts'
import { type Data, toBinaryBody, toJson } from './reply/returned-value.ts'
import { answerWithUpgrade, type TakeUpgrade } from './reply/upgrade.ts'
import { isHttps } from './request/client.ts'
import { type CookieOptions, serializeCookie } from './request/cookies.ts'
import { RequestReader } from './request/request-reader.ts'
import { encodeUrl } from './request/url-encoding.ts'
import type { AnyParams, Hook } from './route.ts'
import type { UrlOptions } from './state/app-runtime.ts'
import type { RequestState } from './state/request-state.ts'

/**
 * One request and its reply. Sending methods describe the reply; it is written once the chain has ended.
 *
 * @example
 * app.post('/notes', async (ctx) => ctx.status(201).sendJson(await saveNote(await ctx.getBody())))
 */
export class Context<out Params = AnyParams, out Answer = unknown> extends RequestReader<Params> {
  /** Tells a context from other values in types; never set. */
  declare readonly '~context': true
  readonly #state: RequestState

  /** @internal */
  constructor(state: RequestState) {
    super(state)
    this.#state = state
  }

  /** The reply so far. Assigning one answers the request. */
  get reply(): Reply {
    return this.#state.draft.reply
  }

  set reply({ status, headers, body }: Reply) {
    this.#state.draft.assign(this, {
      status: checkStatus(status),
      headers: checkedHeaders(headers ?? {}),
      body: body ?? null,
    })
  }

  /** In a middleware, a status of 300 or more stops the chain. */
  status(code: number): this {
    this.#state.draft.setStatus(this, code)
    return this
  }

  setHeader(name: string, value: HeaderValue): this {
    const lower = headerName(name)
    this.#state.draft.headersFor(this)[lower] = headerValue(name, value)
    this.#state.draft.touch(lower)
    return this
  }

  appendHeader(name: string, value: HeaderValue): this {
    appendHeader(this.#state.draft.headersFor(this), headerName(name), headerValue(name, value))
    return this
  }

  removeHeader(name: string): this {
    delete this.#state.draft.headersFor(this)[name.toLowerCase()]
    return this
  }

  /** `Path=/`, `HttpOnly`, `SameSite=Lax`, and `Secure` on HTTPS, unless `options` say otherwise. */
  setCookie(name: string, value: string, options: CookieOptions = {}): this {
    const state = this.#state
    const line = serializeCookie(name, value, options, {
      secret: state.site.config.secret,
      isHttps: isHttps(state),
    })
    return value === '' || state.draft.takesCookie(this) ? this.appendHeader('set-cookie', [line]) : this
  }

  /** Give the `path` and `domain` that the cookie was set with. */
  deleteCookie(name: string, options?: CookieOptions): this {
    return this.setCookie(name, '', { ...options, signed: false, maxAge: 0, expires: new Date(0) })
  }

  sendJson(value: Answer, status?: number): void {
    this.#state.draft.answer(this, toJson(value), JSON_TYPE, status)
  }

  /** Text, bytes or a stream. `type` is a MIME type or an extension. A string is never taken for a file name. */
  sendData(data: Data, type?: string): void {
    const body =
      typeof data === 'string' ? data : data && typeof data === 'object' ? toBinaryBody(data) : undefined
    if (body === undefined)
      throw new TypeError('sendData takes a string, bytes or a stream. For other values use sendJson.')
    const { draft } = this.#state
    if (type === undefined) {
      draft.answer(this, body, typeof body === 'string' ? TEXT_TYPE : BYTES_TYPE)
      return
    }
    const contentType = headerValue('content-type', contentTypeOf(type) ?? BYTES_TYPE)
    if (draft.answer(this, body, undefined)) draft.reply.headers['content-type'] = contentType
  }

  /** A string is sent as it is: build it with the `html` tag if it holds users' text. */
  sendHtml(markup: string | Html): void {
    this.#state.draft.answer(this, String(markup), HTML_TYPE)
  }

  /**
   * Server-sent events. A source that waits for something should stop waiting at `ctx.signal`.
   *
   * @example
   * ctx.sendEvents(
   *   (async function* () {
   *     for await (const [data] of on(changes, 'change', { signal: ctx.signal })) yield { data }
   *   })(),
   * )
   */
  sendEvents(source: AsyncIterable<ServerEvent>): void {
    const state = this.#state
    const stream = eventStream(source, (error) => {
      if (!state.isAbort(error)) state.log.error('An event source failed as it closed', { error })
    })
    if (!state.draft.answer(this, stream, 'text/event-stream; charset=utf-8')) return
    this.reply.headers['cache-control'] ??= 'no-cache, no-transform'
    // nginx would otherwise hold events back until its buffer is full.
    this.reply.headers['x-accel-buffering'] = 'no'
  }

  /**
   * Sends one file from inside `root`, with validators and ranges. A missing or hidden one is a 404.
   *
   * @example
   * app.get('/reports/:name', (ctx) => ctx.staticFile(ctx.params.name, { root: 'reports', download: true }))
   */
  staticFile(path: string, options: FileOptions = {}): Promise<void> {
    return answerWithFile(this.#state, this, path, options)
  }

  /** `staticFile`, as zapcore spells it. */
  static_file(path: string, options?: FileOptions): Promise<void> {
    return this.staticFile(path, options)
  }

  /** Sends the HTML that the App's `render` option makes. */
  render(view: string, data: object = {}): Promise<void> {
    const { site, draft, ctx } = this.#state
    const { render } = site.config
    if (!render) throw new Error(`Cannot render '${view}': the App has no render option.`)
    return draft.defer(this, async () => {
      const markup: unknown = await render(view, data as Record<string, unknown>, ctx)
      if (markup === undefined || markup === null)
        throw new TypeError(`The render option gave nothing for '${view}'.`)
      return () => {
        draft.reply.headers['content-type'] ??= HTML_TYPE
        draft.setBody(String(markup))
      }
    })
  }

  /** 302, or 301 for `true`. The URL is not checked: never pass one that a user chose. */
  redirect(url: string | URL, permanentOrStatus: boolean | number = false): void {
    if (typeof url !== 'string' && !(url instanceof URL))
      throw new TypeError(`redirect() needs a URL first, as in redirect('/login', 303), not ${String(url)}.`)
    const status = typeof permanentOrStatus === 'number' ? permanentOrStatus : permanentOrStatus ? 301 : 302
    if (status < 300 || status > 399)
      throw new RangeError(`A redirect needs a status from 300 to 399, not ${status}.`)
    if (this.#state.draft.answer(this, null, undefined, status))
      this.reply.headers.location = encodeUrl(String(url))
  }

  /** Answers with no body. The status is 200, unless one is given or was set. */
  end(status?: number): void {
    this.#state.draft.answer(this, null, undefined, status)
  }

  /**
   * Answers a WebSocket handshake with 101, and throws a 426 for any other request. If that answer stands,
   * `take` gets the connection. `websocket`, in `turnout/middleware`, is built on this.
   */
  upgrade(take: TakeUpgrade): void {
    answerWithUpgrade(this.#state, this, take)
  }

  /** Throws an `HttpError`. */
  abort(status: number, detail?: string): never {
    throw new HttpError(status, detail)
  }

  /** A named route's URL. Params that its pattern lacks become the query. */
  urlFor(name: string, params?: object, options?: UrlOptions): string {
    return this.app.urlFor(name, params, options)
  }

  /** Answers with `error` now, aborts `signal`, and ignores what the chain does later. For time-outs. */
  cancel(error: unknown): void {
    this.#state.cancel(error)
  }

  /** Runs `hook`, and awaits it, just before the reply is written. Error replies count too. */
  onReply(hook: Hook): void {
    this.#state.replyHooks ??= []
    this.#state.replyHooks.push(hook)
  }

  /** Runs `hook` once the reply has gone out or the client has left. Its errors are logged. */
  onDone(hook: Hook): void {
    this.#state.onDone(hook)
  }
}
