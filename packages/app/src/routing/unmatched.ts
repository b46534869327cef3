import { type AppConfig, type Handler, HttpError } from '@turnout/context'
import type { Layout, Matcher, Scope } from '@turnout/router/internal'
import { describeProblem, type Problem } from '../replying/problem.ts'
import { respond } from '../replying/respond.ts'
import type { Endpoint } from '../running/chain.ts'
import { buildPipeline, type Pipeline, type Place } from '../running/pipeline.ts'
import type { State } from '../running/state.ts'
import { allowedMethods } from './route-match.ts'
import type { CompiledRoute } from './routes.ts'
import { depthOf, isOwner, isPrefixed } from './scopes.ts'

const NOT_FOUND: Problem = { status: 404, title: 'Not Found' }
const NO_MIDDLEWARE = { middleware: [], after: [], limits: {} }

/** Answers what no route and no file does: with a 405, a scope's fallback or 404, or the App's last resort. */
export class Unmatched {
  /** For a request that never gets as far as the middleware. */
  readonly outside: Pipeline
  readonly #config: AppConfig
  readonly #matcher: Matcher<CompiledRoute>
  readonly #root: Scope
  readonly #prefixed: readonly Scope[]
  /** In the order in which they are asked. */
  readonly #owners: readonly Scope[]
  readonly #pipelines = new Map<object, Map<string, Pipeline>>()

  constructor({ scopes }: Layout, config: AppConfig, matcher: Matcher<CompiledRoute>) {
    this.#config = config
    this.#matcher = matcher
    this.#root = scopes[0] as Scope
    this.#prefixed = scopes.filter(isPrefixed)
    this.#owners = scopes.filter(isOwner).sort(byClaim)
    this.outside = buildPipeline(config, { scope: this.#root, inherited: NO_MIDDLEWARE })
  }

  readonly answer = (state: State): void => {
    const { path } = state
    const allowed = allowedMethods(this.#matcher, path)
    if (allowed.length > 0) {
      this.#answerOtherMethod(state, allowed)
      return
    }
    const owner = this.#owners.find(({ prefix }) => prefix.match(path))
    const scope = owner ?? this.#root
    const fallback = owner?.declarations.fallback
    state.params = scope.prefix.match(path)?.params ?? state.params
    const pipeline = this.#pipeline(state, scope, { scope, inherited: scope.inherited })
    respond(state, pipeline, fallback ? asEndpoint(fallback) : owner ? notFound : this.lastResort)
  }

  readonly lastResort: Endpoint = (ctx, state) => {
    if (this.#config.shutdown || !state.exchange.handOn(state.draft.reply.headers))
      return notFound(ctx, state)
    state.progress.markHandedOn()
    return undefined
  }

  #answerOtherMethod(state: State, allowed: string[]): void {
    const { method, path, exchange } = state
    const asked = method === 'OPTIONS' ? exchange.header('access-control-request-method') : undefined
    const matches = allowed.flatMap((other) => this.#matcher.find(other, path) ?? [])
    const match =
      (asked ? this.#matcher.find(asked.toUpperCase(), path) : undefined) ??
      matches.reduce((first, other) => (other.value.order < first.value.order ? other : first))
    const { placed } = match.value
    const inherited = { ...placed.scope.inherited, middleware: placed.scopeMiddleware }
    const allow = allowed.join(', ')
    state.params = match.params
    respond(state, this.#pipeline(state, placed, { scope: placed.scope, inherited }), (ctx) => {
      if (method !== 'OPTIONS') throw new HttpError(405, undefined, { headers: { allow } })
      ctx.setHeader('allow', allow).end(204)
    })
  }

  /** Adds the App and the prefixed scopes that hold the path to `place`, and their params to the request's. */
  #pipeline(state: State, answerer: object, place: Place): Pipeline {
    const around = [this.#root]
    let key = ''
    this.#prefixed.forEach((scope, index) => {
      const match = scope.prefix.match(state.path)
      if (!match) return
      around.push(scope)
      key += `${index} `
      if (scope.prefix.literal === undefined) state.params = { ...match.params, ...state.params }
    })
    const known = this.#pipelines.get(answerer) ?? new Map<string, Pipeline>()
    let pipeline = known.get(key)
    if (!pipeline) {
      pipeline = buildPipeline(this.#config, place, around)
      this.#pipelines.set(answerer, known.set(key, pipeline))
    }
    return pipeline
  }
}

/** The longest prefix; of equals the more literal, then a fallback, then the innermost. */
function byClaim(first: Scope, second: Scope): number {
  const literals = ({ prefix }: Scope): number =>
    prefix.segments.filter(({ kind }) => kind === 'literal').length
  const fallbacks = ({ declarations }: Scope): number => (declarations.fallback ? 1 : 0)
  const nesting = ({ parent }: Scope): number => (parent ? nesting(parent) + 1 : 0)
  const difference = [depthOf, literals, fallbacks, nesting].map((rank) => rank(second) - rank(first))
  return difference.find((value) => value !== 0) ?? 0
}

function asEndpoint(fallback: Handler): Endpoint {
  return (ctx) => fallback(ctx.status(404))
}

const notFound: Endpoint = (_ctx, state) => {
  const { layers, errorHandlers } = state.scope
  // An error with its stack costs more than the rest of a 404, so one is made only where it can be seen.
  if (layers.length > 0 || errorHandlers.length > 0) throw new HttpError(404)
  state.draft.reply.status = 404
  describeProblem(state, NOT_FOUND)
}
