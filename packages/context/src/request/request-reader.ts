import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { Logger } from '@turnout/logger'
import type { Upload } from '../body/multipart/upload.ts'
import { mayGoUnawaited } from '../body/unawaited.ts'
import { type Fields, parseQuery } from '../body/urlencoded.ts'
import type { Key } from '../key.ts'
import type { Route } from '../route.ts'
import { check, invalidRequest, type Schema, validatorOf } from '../schemas/schema.ts'
import type { AppConfig, RunningApp } from '../state/app-runtime.ts'
import type { RequestHeaders } from '../state/exchange.ts'
import type { RequestState } from '../state/request-state.ts'
import { clientAddress, publicUrl } from './client.ts'
import { parseCookies, verifyCookie } from './cookies.ts'
import { bestType } from './negotiation.ts'
import { encodePath } from './url-encoding.ts'

/** For the App, which is handed a `ctx` by users' code. */
export let stateOf: (ctx: RequestReader<unknown>) => RequestState

/** The reading half of a `Context`. Nothing is parsed until it is asked for. */
export class RequestReader<out Params> {
  readonly #state: RequestState

  static {
    stateOf = (ctx) => ctx.#state
  }

  /** @internal */
  constructor(state: RequestState) {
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

  /** The client's address; undefined where there is no socket. */
  get ip(): string | undefined {
    return clientAddress(this.#state)
  }

  /** The entry of `routes()` that matched. */
  get route(): Route | undefined {
    return this.#state.surroundings.route
  }

  /** The URL path at which the route's router is mounted, with no trailing slash. */
  get mountPath(): string {
    const { site, surroundings, path } = this.#state
    return site.linkBase + encodePath(surroundings.mountedPart(path))
  }

  get app(): RunningApp {
    return this.#state.site.app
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
    return this.#state.site.allowedMethods(this.path)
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
    const { exchange } = this.#state
    const lower = name.toLowerCase()
    const dashed = lower.includes('_') ? exchange.header(lower.replaceAll('_', '-')) : undefined
    return dashed ?? exchange.header(lower) ?? fallback
  }

  getHeaders(): RequestHeaders {
    return this.#state.exchange.headers()
  }

  /** With `signed`, undefined unless the signature is ours. */
  getCookie(name: string, options?: { signed?: boolean }): string | undefined {
    const value = this.getCookies()[name]
    return options?.signed ? verifyCookie(name, value, this.#state.site.config.secret) : value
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
    const result = await check(validatorOf(schema), value)
    if (!result.issues) return result.value
    const { query, checked } = this.#state
    const isQuery = value !== undefined && (value === query || value === checked?.query?.value)
    throw invalidRequest(isQuery ? { query: result } : { body: result })
  }

  /** The one of these MIME types or extensions that the client likes best. */
  accepts<Type extends string>(...types: Type[]): Type | undefined {
    return bestType(this.getHeader('accept'), types)
  }

  /** The request's value, else the scope's. A typed key that is not set throws. */
  getCtx<Value>(key: Key<Value>): Value
  getCtx(key: string): unknown
  getCtx(key: Key<unknown> | string): unknown {
    const { values, surroundings } = this.#state
    if (values?.has(key)) return values.get(key)
    if (typeof key === 'string' || surroundings.values.has(key)) return surroundings.values.get(key)
    throw new Error(
      `The value '${key.name}' is not set. Declare the middleware that sets it before this route.`,
    )
  }

  hasCtx(key: Key<unknown> | string): boolean {
    return this.#state.values?.has(key) || this.#state.surroundings.values.has(key)
  }

  setCtx<Value>(key: Key<Value> | string, value: NoInfer<Value>): this {
    this.#state.values ??= new Map()
    this.#state.values.set(key, value)
    return this
  }
}
