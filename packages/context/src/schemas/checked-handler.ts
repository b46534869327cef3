// Loaded at start-up, and only by an App that has schemas to run.
import type { Context, ContextState, Handler, Route } from '../context.ts'
import { HttpError } from '../http-error.ts'
import { isStream } from '../reply/reply.ts'
import type { ReplyWriter } from '../state/request-state.ts'
import { RouteReplies } from './replies/route-replies.ts'
import { type Checked, checkerOf, emptyBody, isPending, namedCheckerOf } from './requests/checkers.ts'
import { invalidRequest } from './requests/refusal.ts'
import type { Fault, ResponsesMode, Schema, SchemaResult } from './schema.ts'
import { shapeOf } from './shapes/shape-of.ts'

type Endpoint = (ctx: Context, state: ContextState) => unknown
/** Undefined where the route has no such schema. */
type Result = SchemaResult | undefined

const JSON_START = /^\s*(\[\s*)?\{\s*"/

/** A route's handler behind its schemas, and the writer of its replies. Throws if a schema cannot do its job. */
export function applySchemas(
  route: Route,
  handler: Handler,
  mode: ResponsesMode,
  warn: (message: string) => void,
): { endpoint: Endpoint; replies: ReplyWriter | undefined } {
  const { response, events, headers, query, body } = route.options
  const replies =
    mode !== 'describe' && (response || events) ? new RouteReplies(route, mode === 'check', warn) : undefined
  let endpoint: Endpoint = replies ? answering(handler, replies) : (ctx) => handler(ctx)
  if (headers) endpoint = withOwnHeaders(endpoint)
  return { endpoint: headers || query || body ? checking(route, endpoint) : endpoint, replies }
}

function answering(handler: Handler, replies: RouteReplies): Endpoint {
  const { success, needsResult } = replies
  return (ctx, state) => {
    if (success && !state.draft.hasStatus) state.draft.reply.status = success
    const result = handler(ctx)
    if (!needsResult) return result
    if (isPending(result)) return result.then((value) => replies.takeResult(state, value))
    return replies.takeResult(state, result)
  }
}

/** Middleware that goes on after the handler expects headers to be text. Only a stream's source may still be reading. */
function withOwnHeaders(endpoint: Endpoint): Endpoint {
  return (ctx, state) => {
    const restore = (value?: unknown) => {
      const isStreaming = isStream(state.draft.reply.body) || Symbol.asyncIterator in Object(value)
      if (state.checked && !isStreaming) state.checked.header = undefined
      return value
    }
    const restoreAndThrow = (error: unknown) => {
      restore()
      throw error
    }
    try {
      const result = endpoint(ctx, state)
      return isPending(result) ? result.then(restore, restoreAndThrow) : restore(result)
    } catch (error) {
      return restoreAndThrow(error)
    }
  }
}

function checking(route: Route, endpoint: Endpoint): Endpoint {
  const { options } = route
  const checkHeaders = options.headers && headerCheckerOf(options.headers, route)
  const checkQuery = options.query && checkerOf(options.query)
  const checkBody = options.body && checkerOf(options.body)

  // No async functions here, so that a synchronous schema adds no promise to the one that reads the body.
  function readQuery(ctx: Context, state: ContextState, header: Result): unknown {
    const query = checkQuery?.(ctx.getQuery())
    if (isPending(query)) return query.then((settled) => readBody(ctx, state, header, settled))
    return readBody(ctx, state, header, query)
  }

  function readBody(ctx: Context, state: ContextState, header: Result, query: Result): unknown {
    if (!checkBody) return conclude(ctx, state, header, query, undefined)
    return ctx.getBody().then((value) => {
      const body = checkBody(value === undefined ? emptyBody(ctx.getHeader('content-type')) : value)
      if (isPending(body)) return body.then((settled) => conclude(ctx, state, header, query, settled))
      return conclude(ctx, state, header, query, body)
    })
  }

  function conclude(ctx: Context, state: ContextState, header: Result, query: Result, body: Result): unknown {
    if (body?.issues) return explainRefusal(ctx, state, route, invalidRequest({ header, query, body }))
    if (header?.issues || query?.issues) throw invalidRequest({ header, query })
    // A request that was cancelled meanwhile has had its answer.
    if (state.progress.isAbandoned(ctx)) return undefined
    state.checked = { header, query, body }
    return endpoint(ctx, state)
  }

  return (ctx, state) => {
    const header = checkHeaders?.(ctx)
    if (isPending(header)) return header.then((settled) => readQuery(ctx, state, settled))
    return readQuery(ctx, state, header)
  }
}

function headerCheckerOf(schema: Schema, { methods, pattern }: Route): (ctx: Context) => Checked {
  const names = shapeOf(schema, 'input').objects.flatMap(({ members }) => [...members.keys()])
  const unfit = names.find((name) => name !== name.toLowerCase())
  if (unfit) {
    throw new TypeError(
      `The headers schema of ${methods.join('|')} ${pattern} names '${unfit}'. Write it in lower case: '${unfit.toLowerCase()}'.`,
    )
  }
  const check = namedCheckerOf(schema)
  // Through `ctx` and by name, so that a cache which watches it learns what the reply depends on.
  return (ctx) =>
    check(
      (name) => ctx.getHeader(name),
      () => Object.keys(ctx.getHeaders()),
    )
}

/** Throws the refusal, and explains the two slips whose faults would mislead: a file in the schema, and mislabelled JSON. */
async function explainRefusal(
  ctx: Context,
  state: ContextState,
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
