// All that a handler sees. A context names its route and its app, whose types name a context in turn, so they share
// this file. It holds signatures and their docs; the work is done in the folders beside it.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { Logger } from '@turnout/logger'
import { fieldOf } from './body/field.ts'
import type { Upload } from './body/multipart/upload.ts'
import { mayGoUnawaited } from './body/unawaited.ts'
import { type Fields, parseQuery } from './body/urlencoded.ts'
import type { Key } from './context-key.ts'
import { HttpError } from './http-error.ts'
import type { Segment } from './pattern-segment.ts'
import { eventStream, type ServerEvent } from './reply/events.ts'
import { answerWithFile, type FileOptions } from './reply/file-reply.ts'
import type { Html } from './reply/html.ts'
import {
  appendHeader,
  checkedHeaders,
  checkStatus,
  type HeaderValue,
  HTML_TYPE,
  headerName,
  headerValue,
  type Reply,
} from './reply/reply.ts'
import { answerWithData, answerWithJson, answerWithValue, type Data } from './reply/returned-value.ts'
import { answerWithUpgrade } from './reply/upgrade.ts'
import { clientAddress, isHttps, publicUrl } from './request/client.ts'
import {
  type CookieOptions,
  cookiesNamed,
  genuineCookies,
  parseCookies,
  serializeCookie,
} from './request/cookies.ts'
import type { Limits } from './request/limits.ts'
import { bestType } from './request/negotiation.ts'
import { encodePath, encodeUrl } from './request/url-encoding.ts'
import { toWebRequest } from './request/web-request.ts'
import type {
  AnyParams,
  Constraints,
  EventSchemas,
  Next,
  NoValue,
  ResponseSchemas,
  RouteMeta,
  UrlOptions,
} from './route.ts'
import type { ResponsesMode, Schema } from './schemas/schema.ts'
import type { AppRuntime } from './state/app-runtime.ts'
import type { RequestHeaders, TakeUpgrade } from './state/exchange.ts'
import type { Outcome } from './state/progress.ts'
import type { RequestScope, RequestState } from './state/request-state.ts'

/** For the App, which is handed a `ctx` by users' code. */
export let stateOf: (ctx: RequestReader<unknown>) => ContextState

/** The reading half of a `Context`. Nothing is parsed until it is asked for. */
export class RequestReader<out Params> {
  readonly #state: ContextState

  static {
    stateOf = (ctx) => ctx.#state
  }

  /** @internal */
  constructor(state: ContextState) {
    this.#state = state
  }

  get method(): string {
    return this.#state.method
  }

  /** What the router matched: no base, query or trailing slash, and decoded but for `%2F` and `%25`. */
  get path(): string {
    return this.#state.path
  }

  /** The URL as the client knows it. Each read gives a new copy. */
  get url(): URL {
    return publicUrl(this.#state)
  }

  /** Whether the client used HTTPS, as `url` would say, at less cost. */
  get isSecure(): boolean {
    return isHttps(this.#state)
  }

  /** The client's address; undefined where there is no socket. */
  get ip(): string | undefined {
    return clientAddress(this.#state)
  }

  /** The entry of `routes()` that matched. */
  get route(): Route | undefined {
    return this.#state.scope.route
  }

  /** The URL path at which the route's router is mounted, with no trailing slash. */
  get mountPath(): string {
    const { runtime, scope, path } = this.#state
    return runtime.linkBase + encodePath(scope.mountedPart(path))
  }

  get app(): RunningApp {
    return this.#state.runtime.app
  }

  getConfig<Name extends keyof AppConfig>(name: Name): AppConfig[Name] {
    return this.app.getConfig(name)
  }

  get id(): string {
    return this.#state.id
  }

  /** The scope's logger, which adds `id` to each record as `requestId`. */
  get log(): Logger {
    return this.#state.log
  }

  /** Aborted when the client leaves, at `cancel`, and when closing the app ends this event stream. */
  get signal(): AbortSignal {
    return this.#state.aborter.signal
  }

  /** How the request ended, for `after` and `onDone` hooks and the tracing channel. Undefined until then. */
  get outcome(): Outcome | undefined {
    return this.#state.outcome
  }

  /** Under a Node server, its own objects. If you write to `res`, Turnout stands back. */
  get node(): { req: IncomingMessage; res: ServerResponse } | undefined {
    return this.#state.exchange.node
  }

  get params(): Params {
    return this.#state.params as Params
  }

  getParam<Name extends keyof Params>(name: Name): Params[Name] {
    const params = this.#state.params
    return (Object.hasOwn(params, name) ? params[name as string] : undefined) as Params[Name]
  }

  /** The methods that this path has routes for, as `Allow` lists them; `['*']` if it takes any. */
  allowedMethods(): string[] {
    return this.#state.runtime.allowedMethods(this.path)
  }

  /** The whole query, in which a repeated name gives a list; or the first value of one name. */
  getQuery(): Fields
  getQuery(name: string): string | undefined
  getQuery<Fallback>(name: string, fallback: Fallback): string | Fallback
  getQuery(name?: string, fallback?: unknown): unknown {
    const query = this.#query()
    if (name === undefined) return query
    const value = Object.hasOwn(query, name) ? query[name] : undefined
    // A schema's lists and nulls are given as it made them.
    if (this.#state.checked?.query) return fallback === undefined ? value : (value ?? fallback)
    return (Array.isArray(value) ? value[0] : value) ?? fallback
  }

  getQueryAll(name: string): string[] {
    const query = this.#query()
    return Object.hasOwn(query, name) ? [query[name] ?? []].flat() : []
  }

  #query(): Fields {
    const state = this.#state
    if (state.checked?.query) return state.checked.query.value as Fields
    state.query ??= parseQuery(state.search)
    return state.query
  }

  /** In any letter case. `my_token` also finds `My-Token`. */
  getHeader(name: string): string | undefined
  getHeader<Fallback>(name: string, fallback: Fallback): string | Fallback
  getHeader(name: string, fallback?: unknown): unknown {
    const { exchange, checked } = this.#state
    const lower = name.toLowerCase()
    const output = checked?.header && fieldOf(checked.header.value, lower)
    if (output !== undefined) return fallback === undefined ? output : (output ?? fallback)
    const dashed = lower.includes('_') ? exchange.header(lower.replaceAll('_', '-')) : undefined
    return dashed ?? exchange.header(lower) ?? fallback
  }

  /** As they were sent, also where the route has a `headers` schema. */
  getHeaders(): RequestHeaders {
    return this.#state.exchange.headers()
  }

  /** With `signed`, undefined unless the signature is ours. */
  getCookie(name: string, options?: { signed?: boolean }): string | undefined {
    return options?.signed ? this.getCookieAll(name, options)[0] : this.getCookies()[name]
  }

  /** Every value of one cookie, up to eight: a browser also sends what it kept under an earlier path or domain. */
  getCookieAll(name: string, options?: { signed?: boolean }): string[] {
    const { exchange, runtime } = this.#state
    const values = cookiesNamed(exchange.header('cookie'), name)
    return options?.signed ? genuineCookies(name, values, runtime.config.secret) : values
  }

  getCookies(): Record<string, string> {
    return parseCookies(this.#state.exchange.header('cookie'))
  }

  /**
   * JSON parsed, a form's fields, `text/*` as a string, else a Buffer; undefined with no body.
   *
   * @example
   * app.post('/echo', (ctx) => ctx.getBody())
   */
  getBody(): Promise<unknown> {
    const state = this.#state
    if (state.checked?.body) return Promise.resolve(state.checked.body.value)
    return state.cleanUpAfter(state.openBody().parsed())
  }

  /** One field of a JSON or form body, as `getBody()` has it. */
  getField(name: string, fallback?: unknown): Promise<unknown> {
    return mayGoUnawaited(
      this.getBody().then((body) => {
        const value = fieldOf(body, name)
        return value === undefined ? fallback : value
      }),
    )
  }

  getText(): Promise<string> {
    return this.#state.openBody().text()
  }

  getRawBody(): Promise<Buffer> {
    return this.#state.openBody().raw()
  }

  getBodyStream(): Readable {
    return this.#state.cleanUpAfter(this.#state.openBody().stream())
  }

  /**
   * Uploads, in the order sent. They are deleted after the reply unless saved.
   *
   * @example
   * for (const photo of await ctx.getFiles('photos')) await photo.saveTo(`photos/${crypto.randomUUID()}`)
   */
  getFiles(field?: string): Promise<Upload[]> {
    return this.#state.cleanUpAfter(this.#state.openBody().files(field))
  }

  getFile(field: string): Promise<Upload | undefined> {
    return mayGoUnawaited(this.getFiles(field).then((files) => files[0]))
  }

  /**
   * Gives the schema's output, or throws the 422 that a route's schema would.
   *
   * @example
   * const note = await ctx.validate(isDraft ? Draft : Note, await ctx.getBody())
   */
  async validate<Output>(schema: Schema<Output>, value: unknown): Promise<Output> {
    const { query, checked } = this.#state
    const isQuery = value !== undefined && (value === query || value === checked?.query?.value)
    const { validateIn } = await import('./schemas/requests/validate.ts')
    return validateIn(isQuery ? 'query' : 'body', schema, value)
  }

  /** The one of these MIME types or extensions that the client likes best. The reply gets `Vary: Accept`. */
  accepts<Type extends string>(...types: Type[]): Type | undefined {
    const { draft, exchange } = this.#state
    draft.varyByAccept()
    return bestType(exchange.header('accept'), types)
  }

  /** The request's value, else the scope's. A typed key that is not set throws. */
  getCtx<Value>(key: Key<Value>): Value
  getCtx(key: string): unknown
  getCtx(key: Key<unknown> | string): unknown {
    const { values, scope } = this.#state
    if (values?.has(key)) return values.get(key)
    if (typeof key === 'string' || scope.values.has(key)) return scope.values.get(key)
    throw new Error(
      `The value '${key.name}' is not set. Declare the middleware that sets it before this route.`,
    )
  }

  hasCtx(key: Key<unknown> | string): boolean {
    return this.#state.values?.has(key) || this.#state.scope.values.has(key)
  }

  setCtx<Value>(key: Key<Value> | string, value: NoInfer<Value>): this {
    this.#state.values ??= new Map()
    this.#state.values.set(key, value)
    return this
  }
}

/**
 * One request and its reply. Sending methods describe the reply; it is written once the chain has ended.
 *
 * @example
 * app.post('/notes', async (ctx) => ctx.status(201).sendJson(await saveNote(await ctx.getBody())))
 */
export class Context<
  out Params = AnyParams,
  out Answer = unknown,
  out Event = ServerEvent,
> extends RequestReader<Params> {
  /** Tells a context from other values in types; never set. */
  declare readonly '~context': true
  readonly #state: ContextState

  /** @internal */
  constructor(state: ContextState) {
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
    if (lower === 'vary') this.#state.draft.restoreVary()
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

  /**
   * Keeps shared caches from storing the reply: it goes out as `Cache-Control: private`, beside any lifetime that
   * it has, unless it says `public` or `s-maxage` itself. Turnout's guards call this, and so should yours.
   */
  markPrivate(): this {
    this.#state.draft.isPrivate = true
    return this
  }

  /** Whether `markPrivate` was called. */
  get isPrivate(): boolean {
    return this.#state.draft.isPrivate
  }

  /** `Path=/`, `HttpOnly`, `SameSite=Lax`, and `Secure` on HTTPS, unless `options` say otherwise. */
  setCookie(name: string, value: string, options: CookieOptions = {}): this {
    const state = this.#state
    const line = serializeCookie(name, value, options, {
      secret: state.runtime.config.secret,
      isHttps: isHttps(state),
    })
    return value === '' || state.draft.takesCookie(this) ? this.appendHeader('set-cookie', [line]) : this
  }

  /** Give the `path` and `domain` that the cookie was set with. */
  deleteCookie(name: string, options?: CookieOptions): this {
    return this.setCookie(name, '', { ...options, signed: false, maxAge: 0, expires: new Date(0) })
  }

  /**
   * The request as a standard `Request`, for libraries that take one. Each call gives a new one with the whole body.
   *
   * @example
   * app.any('/graphql', (ctx) => yoga.fetch(ctx.getRequest()))
   */
  getRequest(): Request {
    return toWebRequest(this.#state, (error) => this.cancel(error))
  }

  /** Answers as a handler does by returning `value`. For middleware, whose own return value is no answer. */
  send(value: unknown): void {
    answerWithValue(this.#state, this, value)
  }

  sendJson(value: Answer, status?: number): void {
    answerWithJson(this.#state, this, value, status)
  }

  /** Text, bytes or a stream. `type` is a MIME type or an extension. A string is never taken for a file name. */
  sendData(data: Data, type?: string): void {
    answerWithData(this.#state, this, data, type)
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
  sendEvents(source: AsyncIterable<Event>): void {
    const state = this.#state
    const { replies } = state.scope
    const onLateError = (error: unknown) => {
      if (!state.isAbort(error)) state.log.error('An event source failed as it closed', { error })
    }
    const stream = eventStream(
      source as AsyncIterable<ServerEvent>,
      onLateError,
      replies?.writeEvent.bind(replies),
    )
    if (!state.draft.answer(this, stream, 'text/event-stream; charset=utf-8')) return
    state.draft.hasEndlessEvents = true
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
    const { runtime, draft, ctx } = this.#state
    const { render } = runtime.config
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
    this.#state.cancel(error, new Context(this.#state))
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

/**
 * Runs before the handler. It stops the chain by answering; with `next` it can also act afterwards.
 *
 * @example
 * const signedIn: Middleware = (ctx) => {
 *   if (!ctx.getCookie('user', { signed: true })) ctx.end(401)
 * }
 */
export type Middleware<Params = AnyParams> = (ctx: Context<Params>, next: Next) => NoValue | Promise<NoValue>

/** Answers a request, by a sending method or by returning a value. */
export type Handler<Params = AnyParams> = (ctx: Context<Params>) => unknown

/** Answers like a handler. If it answers nothing or throws, the scope around it is asked. */
export type ErrorHandler<Params = AnyParams> = (error: unknown, ctx: Context<Params>) => unknown

export type Hook<Params = AnyParams> = (ctx: Context<Params>) => unknown

/** Options that a group hands down to its routes. */
export interface GroupOptions<Params = AnyParams> {
  /** For `urlFor`. A group's name prefixes those of its routes: `api.users`. */
  name?: string
  where?: Constraints<Params>
  meta?: RouteMeta
  /** Run once the reply has gone out. */
  after?: Hook<Params> | readonly Hook<Params>[]
  limits?: Partial<Limits>
  /** In place of the App's `responses`. */
  responses?: ResponsesMode
}

export interface RouteOptions<
  Params = AnyParams,
  Body = Schema,
  Query = Schema,
  Responses = ResponseSchemas,
  Headers = Schema,
  Events = EventSchemas,
> extends GroupOptions<Params> {
  /** Checked after the middleware; `getBody()` then gives the schema's output. */
  body?: Body
  /** Checked after the middleware; `getQuery()` then gives the schema's output. */
  query?: Query
  /** With lower-case names. Checked after the middleware; `getHeader(name)` then gives the schema's output. */
  headers?: Headers
  /** Types the handler's answer and describes it. The option `responses` makes it filter or check the answer too. */
  response?: Responses
  /** The same for the `data` of what `sendEvents` sends: one schema, or schemas by the event's name. */
  events?: Events
}

/** A route as it will run, with what it inherits. */
export interface Route {
  /** Upper-case; `['*']` for any. */
  readonly methods: readonly string[]
  readonly pattern: string
  readonly name: string | undefined
  readonly meta: RouteMeta
  readonly segments: readonly Segment[]
  readonly options: Readonly<RouteOptions>
  /** The middleware in order, then the handler. */
  readonly handlers: readonly (Middleware | Handler)[]
}

export type Render = (view: string, data: Record<string, unknown>, ctx: Context) => string | Promise<string>

/** An App's options, as `getConfig` gives them. */
export interface AppConfig {
  /** The path that the app lives under. */
  base: string
  /** The public origin, for absolute URLs. Its path, if it has one, replaces `base` in built URLs. */
  origin: string | undefined
  /** Where relative files are. */
  root: string
  logger: Logger
  /** Logs one `info` record a request. */
  accessLog: boolean
  /** A header, such as `'x-request-id'`, that `ctx.id` is taken from and sent back in. */
  requestId: string | undefined
  /** With false, unmatched requests go to the `next` of `app.handler`. */
  shutdown: boolean
  render: Render | undefined
  /** Signs cookies. In a list the newest comes first, and the others still verify. */
  secret: string | readonly string[] | undefined
  /** The number of proxies in front, or their addresses and ranges. */
  trustProxy: false | number | string | readonly string[]
  /** Lets a POST become PUT, PATCH or DELETE. */
  methodOverride: boolean
  /** `'filter'` sends only what a route's `response` schema declares, and `'check'` also validates it. */
  responses: ResponsesMode
  limits: Limits
}

export interface AppRequestInit extends RequestInit {
  /** Sent as the body, with its Content-Type. */
  json?: unknown
}

/** The App, as a request sees it. */
export interface RunningApp {
  /** Aborted when the app begins to close. */
  readonly closing: AbortSignal
  getConfig<Name extends keyof AppConfig>(name: Name): AppConfig[Name]
  routes(): Route[]
  urlFor(name: string, params?: object, options?: UrlOptions): string
  request(path: string, init?: AppRequestInit): Promise<Response>
  onClose(hook: () => unknown): unknown
}

/** The state behind a `ctx`. The App extends both of these parts. */
export type ContextState = RequestState<Context, ContextRuntime, ContextScope>

export interface ContextRuntime extends AppRuntime {
  readonly app: RunningApp
  readonly config: Readonly<AppConfig>
}

export interface ContextScope extends RequestScope {
  readonly route: Route | undefined
}
