import { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import type { AppConfig } from '@turnout/context'
import type { AppRequestInit, UrlOptions } from '@turnout/context/internal'
import { Logger } from '@turnout/logger'
import { checkOptions } from '@turnout/options'
import { Router } from '@turnout/router'
import {
  checkAppOptions,
  type Declarations,
  flatten,
  type Layout,
  type NoParams,
} from '@turnout/router/internal'
import { FetchExchange, hasWaitUntil } from './adapters/fetch/exchange.ts'
import { NodeExchange, refuseUnstarted } from './adapters/node/exchange.ts'
import { listen } from './adapters/node/listen.ts'
import type { Listening, ListenOptions } from './adapters/node/listen-options.ts'
import { receiveUpgrade } from './adapters/node/upgrade.ts'
import { Lifecycle } from './lifecycle/lifecycle.ts'
import { APP_RULES, type AppOptions, CLOSE_RULES, resolveConfig } from './options.ts'
import type { Blueprint } from './routing/dispatcher.ts'
import { Links } from './routing/links.ts'
import { matchRoute, type RouteMatch } from './routing/route-match.ts'
import { compileRoutes } from './routing/routes.ts'
import { announceStart } from './running/compose.ts'
import { CookieJar } from './testing/cookie-jar.ts'
import { makeRequest } from './testing/request.ts'
import type { AppOverrides } from './tooling-overrides.ts'

/** Only set-up asks it, never a request, and it is idle until something calls `run`. */
export const appOverrides: AsyncLocalStorage<AppOverrides<App>> = new AsyncLocalStorage()

/**
 * A Router that can serve.
 *
 * @example
 * const app = new App()
 * app.get('/hello/:name', (ctx) => ({ hello: ctx.params.name }))
 * await app.listen(3000)
 */
export class App extends Router<NoParams, AppConfig> {
  readonly #declarations = Router.declarationsOf(this) as Declarations
  readonly #options: AppOptions
  readonly #ownLogger = new Logger()
  #layout: Layout | undefined
  readonly #lifecycle = new Lifecycle({
    declared: () => this.#declarations.complete(),
    compile: () => this.#compile(),
    loggers: () => this.#loggers(),
    close: () => this.close(),
  })

  constructor(options: AppOptions = {}) {
    super()
    checkAppOptions(options, APP_RULES)
    this.#options = { ...options }
    Object.assign(this.#declarations, { isApp: true, rules: APP_RULES })
    this.#applyOptions()
    appOverrides.getStore()?.adopt?.(this)
  }

  /** @internal For servers and tools. Undefined for anything but an App. */
  static lifecycleOf(app: unknown): Lifecycle | undefined {
    return typeof app === 'object' && app !== null && #lifecycle in app ? app.#lifecycle : undefined
  }

  override config<Name extends keyof AppConfig>(name: Name, value: AppOptions[Name] | AppConfig[Name]): this {
    super.config(name, value as AppConfig[Name])
    Object.assign(this.#options, { [name]: value })
    this.#applyOptions()
    return this
  }

  /** Aborted when the app begins to close. */
  get closing(): AbortSignal {
    return this.#lifecycle.closing
  }

  /** Runs `hook`, and awaits it, before the first request. It may still declare routes. */
  onStart(hook: () => unknown): this {
    this.#declarations.assertOpen('onStart')
    this.#lifecycle.startHooks.add(checkHook(hook, 'onStart'))
    return this
  }

  /** Runs `hook` as soon as `close` is called, and serves as usual until it has ended. For telling a load balancer. */
  beforeClose(hook: () => unknown): this {
    this.#lifecycle.beforeCloseHooks.push(checkHook(hook, 'beforeClose'))
    return this
  }

  /** Runs `hook`, and awaits it, once the last request has ended. The last one added runs first. */
  onClose(hook: () => unknown): this {
    this.#lifecycle.closeHooks.push(checkHook(hook, 'onClose'))
    return this
  }

  /** Says that `what` uses `ctx.node`, so that a server which has none refuses to start. */
  requireNode(what: string): this {
    this.#lifecycle.needsNode.push(what)
    return this
  }

  /** Runs the `onStart` hooks and compiles the routes, once. `listen`, `handler` and `fetch` call it. */
  ready(): Promise<void> {
    return this.#lifecycle.startHooks.refuseWaiting(
      'ready()',
      this.#lifecycle.start().then(() => {}),
    )
  }

  /**
   * Starts a server. Unless `signals` is false, SIGINT and SIGTERM close the app and end the process.
   *
   * @example
   * const { url } = await app.listen({ port: 0, host: '127.0.0.1' })
   */
  listen(options?: number | string | ListenOptions): Promise<Listening>
  async listen(options: number | string | ListenOptions = {}, ...extra: unknown[]): Promise<Listening> {
    // A host that was passed over would open the app on every interface.
    if (extra.length > 0) {
      throw new TypeError(
        'listen() takes one argument and no callback: write await app.listen({ port, host }).',
      )
    }
    const listening = appOverrides.getStore()?.listen?.(this, options) ?? listen(this.#lifecycle, options)
    return this.#lifecycle.startHooks.refuseWaiting('listen()', listening)
  }

  /** Stops accepting, finishes the requests in flight or cuts them at the deadline, and cleans up. */
  async close(options: { timeoutMs?: number } = {}): Promise<void> {
    checkOptions('close()', options, CLOSE_RULES)
    await this.#lifecycle.close(options.timeoutMs ?? 10_000)
  }

  /**
   * A listener for a Node server. With `shutdown: false`, unmatched requests go to `next`.
   *
   * @example
   * http.createServer(app.handler)
   */
  readonly handler = (
    req: IncomingMessage | Http2ServerRequest,
    res: ServerResponse | Http2ServerResponse,
    next?: () => void,
  ): void => {
    const { dispatcher } = this.#lifecycle
    const exchange = new NodeExchange(req as IncomingMessage, res as ServerResponse, this.#lifecycle, next)
    if (dispatcher) dispatcher.dispatch(exchange)
    else this.#dispatchOnceStarted(exchange)
  }

  /**
   * The listener that brings WebSockets from a Node server of your own.
   *
   * @example
   * http.createServer(app.handler).on('upgrade', app.upgrade)
   */
  readonly upgrade = (req: IncomingMessage, socket: Duplex, head: Buffer): void =>
    receiveUpgrade(this.#lifecycle, req, socket as Socket, head, (exchange) =>
      this.#dispatchOnceStarted(exchange),
    )

  /**
   * Answers a Web request. `connection` is what Bun or Deno passes, and gives `ctx.ip`. `context` is
   * what a Cloudflare Worker gets, and lets hooks finish after the reply.
   *
   * @example
   * Bun.serve({ fetch: app.fetch })
   */
  readonly fetch = (request: Request, connection?: unknown, context?: unknown): Promise<Response> => {
    const { dispatcher } = this.#lifecycle
    // A Worker's second argument holds its bindings, which may have any name.
    const host = hasWaitUntil(context) ? context : connection
    if (dispatcher)
      return new Promise((resolve) => dispatcher.dispatch(new FetchExchange(request, host, resolve)))
    const answered = this.#lifecycle.start().then(() => this.fetch(request, host))
    return this.#lifecycle.startHooks.refuseWaiting('A request to the app', answered)
  }

  /**
   * `fetch` with a relative path and no socket, for tests.
   *
   * @example
   * const reply = await app.request('/notes', { method: 'POST', json: { title: 'Buy milk' } })
   */
  request(path: string, init?: AppRequestInit): Promise<Response> {
    // Not an async method, whose promise would go unhandled where that of `fetch` is meant not to.
    try {
      return this.fetch(makeRequest(path, init))
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /**
   * A `request` that keeps cookies from one call to the next, as one user's browser does.
   *
   * @example
   * const ann = app.agent()
   * await ann.request('/login', { method: 'POST', json: { name: 'Ann' } })
   * await ann.request('/me')
   */
  agent(): { request(path: string, init?: AppRequestInit): Promise<Response> } {
    const jar = new CookieJar()
    return {
      request: async (path, init) => {
        const request = makeRequest(path, init)
        jar.addTo(request)
        const response = await this.fetch(request)
        jar.takeFrom(response, request)
        return response
      },
    }
  }

  /**
   * The route that would answer, or why none would. Nothing runs but constraints, and no static file is looked for.
   *
   * @example
   * app.match('GET', '/notes/7') // { code: 200, route, params: { id: 7 } }
   */
  match(method: string, path: string): RouteMatch {
    const config = this.#config
    const matcher =
      this.#lifecycle.dispatcher?.matcher ??
      compileRoutes(flatten(this.#declarations), { ...config, logger: new Logger({ level: 'silent' }) })
    return matchRoute(matcher, method, path, config.base)
  }

  /** A named route's URL. Params that its pattern lacks become the query. */
  urlFor(name: string, params?: object, options?: UrlOptions): string {
    const links = this.#lifecycle.dispatcher?.links ?? new Links(flatten(this.#declarations), this.#config)
    return links.urlFor(name, params, options)
  }

  get #config(): AppConfig {
    return this.#declarations.settings as unknown as AppConfig
  }

  #dispatchOnceStarted(exchange: NodeExchange): void {
    this.#lifecycle.start().then(
      (dispatcher) => dispatcher.dispatch(exchange),
      (error) => refuseUnstarted(exchange, this.getConfig('logger'), error),
    )
  }

  #applyOptions(): void {
    Object.assign(this.#declarations.settings, resolveConfig(this.#options, this.#ownLogger))
  }

  #compile(): Blueprint {
    const config = { ...this.#config }
    const layout = flatten(this.#declarations)
    for (const { declarations } of layout.scopes) declarations.isStarted = true
    this.#layout = layout
    this.#declarations.compiledRoutes = layout.routes.map(({ route }) => route)
    const middleware = layout.scopes.flatMap(({ inherited }) => inherited.middleware)
    announceStart([...middleware, ...layout.routes.flatMap(({ route }) => route.handlers)], this)
    const fileRoot = this.#options.root && config.root
    return { app: this, config, layout, fileRoot, replaceFiles: appOverrides.getStore()?.files }
  }

  /** The App's own first. */
  #loggers(): Logger[] {
    const scopes = this.#layout?.scopes ?? []
    return [...new Set([this.#config.logger, ...scopes.flatMap(({ logger }) => logger ?? [])])]
  }
}

function checkHook(hook: () => unknown, call: string): () => unknown {
  if (typeof hook === 'function') return hook
  throw new TypeError(`${call}() needs a function.`)
}
