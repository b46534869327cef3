import { type Context, type Fault, HttpError, type Route } from '@turnout/context'
import {
  check,
  emptyBody,
  invalidRequest,
  isPending,
  type SchemaResult,
  validatorOf,
} from '@turnout/context/internal'
import type { PlacedRoute } from '@turnout/router/internal'
import type { Endpoint } from './chain.ts'
import type { State } from './state.ts'

/** Undefined where the route has no such schema. */
type Result = SchemaResult | undefined

const JSON_START = /^\s*(\[\s*)?\{\s*"/

/** A route's handler, behind its `query` and `body` schemas if it has any. */
export function checkedHandler({ handler, route }: PlacedRoute): Endpoint {
  const validateQuery = route.options.query && validatorOf(route.options.query)
  const validateBody = route.options.body && validatorOf(route.options.body)
  if (!validateQuery && !validateBody) return (ctx) => handler(ctx)

  // No async functions here, so that a synchronous schema adds no promise to the one that reads the body.
  function readBody(ctx: Context, state: State, query: Result): unknown {
    if (!validateBody) return conclude(ctx, state, query, undefined)
    return ctx.getBody().then((value) => {
      const given = value === undefined ? emptyBody(ctx.getHeader('content-type')) : value
      const body = check(validateBody, given)
      if (isPending(body)) return body.then((settled) => conclude(ctx, state, query, settled))
      return conclude(ctx, state, query, body)
    })
  }

  function conclude(ctx: Context, state: State, query: Result, body: Result): unknown {
    if (body?.issues) return explainRefusal(ctx, state, route, invalidRequest({ query, body }))
    if (query?.issues) throw invalidRequest({ query })
    // A request that was cancelled meanwhile has had its answer.
    if (state.progress.isAbandoned(ctx)) return undefined
    state.checked = { query, body }
    return handler(ctx)
  }

  return (ctx, state) => {
    const query = validateQuery && check(validateQuery, ctx.getQuery())
    if (isPending(query)) return query.then((settled) => readBody(ctx, state, settled))
    return readBody(ctx, state, query)
  }
}

/** Throws the refusal, and explains the two slips whose faults would mislead: a file in the schema, and mislabelled JSON. */
async function explainRefusal(
  ctx: Context,
  state: State,
  { methods, pattern }: Route,
  refusal: HttpError,
): Promise<never> {
  if (state.body?.needsDisposal) {
    const fields = new Set<unknown>((await ctx.getFiles()).map(({ field }) => field.replace(/\[\]$/, '')))
    const faults = refusal.extensions?.errors as Fault[]
    if (faults.some((fault) => fault.in === 'body' && fields.has(fault.path[0]))) {
      state.runtime.warnOnce(
        `The body schema of ${methods.join('|')} ${pattern} refused a field that was sent as a file. A schema sees a form's text fields only: read files with ctx.getFiles().`,
      )
    }
  }
  if (!(await isMislabelledJson(ctx))) throw refusal
  const detail = `${refusal.detail}. Its body looks like JSON: send it with Content-Type: application/json`
  throw new HttpError(refusal.status, detail, { extensions: { ...refusal.extensions } })
}

/** Unless they are told otherwise, `fetch` sends JSON as text and curl sends it as a form. */
async function isMislabelledJson(ctx: Context): Promise<boolean> {
  if (/json|multipart/i.test(ctx.getHeader('content-type', ''))) return false
  return JSON_START.test((await ctx.getRawBody()).toString('latin1', 0, 64))
}
