import type { Logger } from '@turnout/logger'
import type { Context } from '../context.ts'
import type { Key } from '../key.ts'
import type { Limits } from '../request/limits.ts'
import type { ErrorHandler, Hook, Route } from '../route.ts'
import type { RequestState } from './request-state.ts'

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
  /** With false, unmatched requests go to the `next` of `app.handler`. */
  shutdown: boolean
  render: Render | undefined
  /** Signs cookies. In a list the newest comes first, and the others still verify. */
  secret: string | readonly string[] | undefined
  /** The number of proxies in front, or their addresses and ranges. */
  trustProxy: false | number | string | readonly string[]
  /** Lets a POST become PUT, PATCH or DELETE. */
  methodOverride: boolean
  limits: Limits
}

export interface UrlOptions {
  /** Starts the URL with the app's `origin`. */
  absolute?: boolean
}

/** The App, as a request sees it. */
export interface RunningApp {
  /** Aborted when the app begins to close. */
  readonly closing: AbortSignal
  getConfig<Name extends keyof AppConfig>(name: Name): AppConfig[Name]
  routes(): Route[]
  urlFor(name: string, params?: object, options?: UrlOptions): string
  request(path: string, init?: RequestInit): Promise<Response>
  onClose(hook: () => unknown): unknown
}

/** What a request needs from the started App, which this package cannot import. */
export interface Site {
  readonly app: RunningApp
  readonly config: Readonly<AppConfig>
  /** `root`, only if it was given. */
  readonly fileRoot: string | undefined
  /** What built URLs start with: the path of `origin`, else `base`. */
  readonly linkBase: string
  readonly trusts: ((address: string, hop: number) => boolean) | undefined
  allowedMethods(path: string): string[]
  answerError(state: RequestState, error: unknown): void
  /** Keeps `close()` waiting for work that outlives a reply. */
  waitFor(work: Promise<void>): void
  warnOnce(message: string): void
}

/** What a request takes from the scopes that it runs in. */
export interface Surroundings {
  readonly route: Route | undefined
  readonly logger: Logger
  readonly limits: Readonly<Limits>
  readonly values: ReadonlyMap<Key<unknown> | string, unknown>
  /** The innermost first. */
  readonly errorHandlers: readonly ErrorHandler[]
  readonly after: readonly Hook[]
  /** The start of `path` that the router's mount prefix takes. */
  mountedPart(path: string): string
}
