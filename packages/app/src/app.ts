import { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import type { AppConfig } from '@turnout/context'
import type { UrlOptions } from '@turnout/context/internal'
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
import { FetchExchange } from './adapters/fetch/exchange.ts'
import { NodeExchange, refuseUnstarted } from './adapters/node/exchange.ts'
import { listen } from './adapters/node/listen.ts'
import type { Listening, ListenOptions } from './adapters/node/listen-options.ts'
import { receiveUpgrade } from './adapters/node/upgrade.ts'
import { Lifecycle } from './lifecycle/lifecycle.ts'
import { APP_RULES, type AppOptions, CLOSE_RULES, resolveConfig } from './options.ts'
import type { AppOverrides } from './overrides.ts'
import type { Blueprint } from './routing/dispatcher.ts'
import { Links } from './routing/links.ts'
import { announceStart } from './running/compose.ts'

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
    this.#lifecycle.startHooks.push(checkHook(hook, 'onStart'))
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
  async ready(): Promise<void> {
    await this.#lifecycle.start()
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
    return appOverrides.getStore()?.listen?.(this, options) ?? listen(this.#lifecycle, options)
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
   * Answers a Web request. `connection` is what Bun or Deno passes, and gives `ctx.ip`.
   *
   * @example
   * Bun.serve({ fetch: app.fetch })
   */
  readonly fetch = (request: Request, connection?: unknown): Promise<Response> => {
    const { dispatcher } = this.#lifecycle
    if (!dispatcher) return this.#lifecycle.start().then(() => this.fetch(request, connection))
    return new Promise((resolve) => dispatcher.dispatch(new FetchExchange(request, connection, resolve)))
  }

  /**
   * `fetch` with a relative path and no socket, for tests.
   *
   * @example
   * const reply = await app.request('/notes', { method: 'POST', body: 'Buy milk' })
   */
  async request(path: string, init?: RequestInit): Promise<Response> {
    const url = /^https?:\/\//.test(path) ? path : `http://localhost${path.startsWith('/') ? '' : '/'}${path}`
    return this.fetch(new Request(url, { duplex: 'half', ...init }))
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
