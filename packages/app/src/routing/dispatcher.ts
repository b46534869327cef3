import { type AppConfig, HttpError, type RunningApp } from '@turnout/context'
import {
  Context,
  type ContextRuntime,
  compileTrust,
  type Exchange,
  RequestState,
} from '@turnout/context/internal'
import type { Layout, Matcher } from '@turnout/router/internal'
import { logAccess } from '../observing/access-log.ts'
import { exchangeRequestId } from '../observing/request-id.ts'
import { isTraced, trace } from '../observing/tracing.ts'
import { respond, respondWithError } from '../replying/respond.ts'
import type { InFlight } from '../running/in-flight.ts'
import type { State } from '../running/state.ts'
import { Links } from './links.ts'
import { overrideMethod } from './method-override.ts'
import { type Refusal, readTarget } from './request-target.ts'
import { allowedMethods } from './route-match.ts'
import { applySchemas, type CompiledRoute, compileRoutes } from './routes.ts'
import { type ReplaceFiles, StaticFiles } from './static-files.ts'
import { Unmatched } from './unmatched.ts'
import { warnOfBraces, warnOfGaps, warnOfSecondParameters } from './warnings.ts'

const PATH_FAULTS = {
  400: 'The path is not valid: a % must begin an escape of UTF-8',
  414: 'The path has more than 256 segments',
}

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
  readonly matcher: Matcher<CompiledRoute>
  readonly #routes: CompiledRoute[] = []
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
    this.matcher = compileRoutes(layout, config, this.#files, (route) => this.#routes.push(route))
    this.#unmatched = new Unmatched(layout, config, this.matcher)
    warnOfGaps(layout, config.logger)
    warnOfSecondParameters(layout, config.logger)
    warnOfBraces(layout, config.logger)
  }

  /** A dispatcher that is ready for requests. One from the constructor alone runs no schemas. */
  static async start(blueprint: Blueprint, inFlight: InFlight): Promise<Dispatcher> {
    const dispatcher = new Dispatcher(blueprint, inFlight)
    await applySchemas(dispatcher.#routes, blueprint.config)
    return dispatcher
  }

  dispatch(exchange: Exchange): void {
    const state: State = new RequestState<Context, State['runtime'], State['scope']>(
      exchange,
      this,
      this.#unmatched.outside,
      Context,
    )
    this.inFlight.enter()
    const refusal = readTarget(state, exchange.target, this.config.base)
    if (this.config.requestId !== undefined) exchangeRequestId(state, this.config.requestId)
    if (this.config.accessLog) logAccess(state)
    if (isTraced()) trace(state, () => this.#admit(state, refusal))
    else this.#admit(state, refusal)
  }

  allowedMethods(path: string): string[] {
    return allowedMethods(this.matcher, path)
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

  #admit(state: State, refusal: Refusal | undefined): void {
    if (refusal !== undefined) this.#refuse(state, refusal)
    else if (this.config.methodOverride && state.method === 'POST') {
      overrideMethod(state, this.matcher).then(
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
      const match = this.matcher.find(method, path)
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
