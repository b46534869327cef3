import { type AppConfig, HttpError, type RunningApp } from '@turnout/context'
import {
  Context,
  type ContextRuntime,
  compileTrust,
  type Exchange,
  encodePath,
  RequestState,
} from '@turnout/context/internal'
import { type Layout, type Matcher, routingPath } from '@turnout/router/internal'
import { logAccess } from '../observing/access-log.ts'
import { isTraced, trace } from '../observing/tracing.ts'
import { respond, respondWithError } from '../replying/respond.ts'
import type { InFlight } from '../running/in-flight.ts'
import type { State } from '../running/state.ts'
import { Links } from './links.ts'
import { overrideMethod } from './method-override.ts'
import { type CompiledRoute, compileRoutes } from './routes.ts'
import { type ReplaceFiles, StaticFiles } from './static-files.ts'
import { Unmatched } from './unmatched.ts'
import { warnOfGaps, warnOfSecondParameters } from './warnings.ts'

const SLASH = 47
const SCHEME_AND_HOST = /^[a-z][a-z\d+.-]*:\/\/[^/\\]*/i
const PATH_FAULTS = {
  400: 'The path is not valid: a % must begin an escape of UTF-8',
  414: 'The path has more than 256 segments',
}

/** For `OPTIONS *`, a path outside `base`, and a faulty one. */
type Refusal = 204 | 404 | keyof typeof PATH_FAULTS

export interface Blueprint {
  readonly app: RunningApp
  readonly config: AppConfig
  readonly layout: Layout
  readonly fileRoot: string | undefined
  readonly replaceFiles?: ReplaceFiles | undefined
}

/** A started App. Every adapter brings its requests to `dispatch`. */
export class Dispatcher implements ContextRuntime {
  readonly app: RunningApp
  readonly config: AppConfig
  readonly fileRoot: string | undefined
  readonly layout: Layout
  readonly inFlight: InFlight
  readonly links: Links
  readonly linkBase: string
  readonly trusts: ContextRuntime['trusts']
  readonly #matcher: Matcher<CompiledRoute>
  readonly #files: StaticFiles
  readonly #unmatched: Unmatched
  readonly #warnings = new Set<string>()

  constructor({ app, config, layout, fileRoot, replaceFiles }: Blueprint, inFlight: InFlight) {
    this.app = app
    this.config = config
    this.fileRoot = fileRoot
    this.layout = layout
    this.inFlight = inFlight
    this.links = new Links(layout, config)
    this.linkBase = this.links.base
    this.trusts = compileTrust(config.trustProxy)
    this.#files = new StaticFiles(layout, config, replaceFiles)
    this.#matcher = compileRoutes(layout, config, this.#files)
    this.#unmatched = new Unmatched(layout, config, this.#matcher)
    warnOfGaps(layout, config.logger)
    warnOfSecondParameters(layout, config.logger)
  }

  dispatch(exchange: Exchange): void {
    const state: State = new RequestState<Context, State['runtime'], State['scope']>(
      exchange,
      this,
      this.#unmatched.outside,
      Context,
    )
    this.inFlight.enter()
    const refusal = this.#readTarget(state)
    if (this.config.accessLog) logAccess(state)
    if (isTraced()) trace(state, () => this.#admit(state, refusal))
    else this.#admit(state, refusal)
  }

  allowedMethods(path: string): string[] {
    return this.#unmatched.allowedMethods(path)
  }

  answerError(state: State, error: unknown): void {
    respondWithError(state, error)
  }

  waitFor(work: Promise<void>): void {
    this.inFlight.enter()
    work.finally(() => this.inFlight.leave())
  }

  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.config.logger.warn(message)
    this.#warnings.add(message)
  }

  /** Sets the request's path and query, or gives the status of a target that has no path in this app. */
  #readTarget(state: State): Refusal | undefined {
    let { target } = state.exchange
    if (target.includes('#')) target = target.slice(0, target.indexOf('#'))
    const mark = target.indexOf('?')
    let rawPath = mark < 0 ? target : target.slice(0, mark)
    if (mark >= 0) state.search = target.slice(mark + 1)
    if (rawPath.charCodeAt(0) !== SLASH) {
      if (!SCHEME_AND_HOST.test(rawPath)) return target === '*' && state.method === 'OPTIONS' ? 204 : 400
      rawPath = rawPath.replace(SCHEME_AND_HOST, '') || '/'
    }
    state.rawPath = state.path = rawPath
    const path = routingPath(rawPath)
    const { base } = this.config
    if (typeof path === 'number') return rawPath.startsWith(encodePath(base)) ? path : 404
    state.path = path
    if (base === '') return undefined
    if (path !== base && !(path.startsWith(base) && path.charCodeAt(base.length) === SLASH)) return 404
    state.path = path.slice(base.length) || '/'
    return undefined
  }

  #admit(state: State, refusal: Refusal | undefined): void {
    if (refusal !== undefined) this.#refuse(state, refusal)
    else if (this.config.methodOverride && state.method === 'POST') {
      overrideMethod(state, this.#matcher).then(
        () => this.#route(state),
        (error) => respondWithError(state, error),
      )
    } else this.#route(state)
  }

  #refuse(state: State, status: Refusal): void {
    const { outside, lastResort } = this.#unmatched
    if (status === 204) respond(state, outside, () => {})
    else if (status === 404) {
      this.#warnOfMissingBase(state)
      respond(state, outside, lastResort)
    } else respondWithError(state, new HttpError(status, PATH_FAULTS[status]))
  }

  /** Behind a proxy that strips the prefix, every request would be a 404 with no reason given. */
  #warnOfMissingBase({ path, exchange }: State): void {
    const { base, shutdown } = this.config
    if (!shutdown || (path !== '/' && exchange.header('x-forwarded-for') === undefined)) return
    this.warnOnce(
      `A request outside the App's base, ${base}, got a 404. If a proxy strips that prefix, put it in origin and not in base.`,
    )
  }

  #route(state: State): void {
    const { method, path } = state
    const isRead = method === 'GET' || method === 'HEAD'
    try {
      const match = this.#matcher.find(method, path)
      if (match) {
        const { pipeline, endpoint, rivals } = match.value
        state.params = match.params
        if (rivals && isRead) this.#files.serve(state, rivals, () => respond(state, pipeline, endpoint))
        else respond(state, pipeline, endpoint)
      } else if (isRead) this.#files.serve(state, this.#files.searches, this.#unmatched.answer)
      else this.#unmatched.answer(state)
    } catch (error) {
      // A constraint or a param type is users' code, and may throw.
      respondWithError(state, error)
    }
  }
}
