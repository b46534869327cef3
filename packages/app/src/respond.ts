import type { Context, Reply } from '@turnout/context'
import { isStream } from '@turnout/context/internal'
import { type Endpoint, type Failure, runChain } from './chain.ts'
import { answerByDefault, answerError, logLateError } from './errors.ts'
import type { Pipeline } from './pipeline.ts'
import { relay } from './relay.ts'
import type { State } from './traffic.ts'

/** Takes a request through its middleware to `endpoint`, and writes the reply. */
export function respond(state: State, pipeline: Pipeline, endpoint: Endpoint): void {
  state.surroundings = pipeline
  state.body?.limitTo(pipeline.limits)
  runChain(state, state.ctx, pipeline.steps, 0, endpoint, conclude)
}

export function respondWithError(state: State, error: unknown): void {
  conclude(state, state.ctx, { error })
}

function conclude(state: State, ctx: Context, failure?: Failure): void {
  if (ctx !== state.ctx) {
    if (failure) logLateError(state, failure.error)
  } else if (state.exchange.isTaken()) standBack(state, failure)
  else if (failure) answerError(state, ctx, failure.error).then(() => conclude(state, ctx))
  else if (state.replyHooks?.length) runReplyHooks(state, ctx)
  else write(state)
}

function standBack(state: State, failure: Failure | undefined): void {
  if (failure) {
    logLateError(state, failure.error)
    state.exchange.cut()
  }
  leaveAtEnd(state)
}

/** Each hook is taken off the list before it runs, so one that fails does not meet its own error reply. */
function runReplyHooks(state: State, ctx: Context): void {
  const { draft, replyHooks = [] } = state
  let waiting: unknown
  try {
    while (replyHooks.length > 0 && !waiting && ctx === state.ctx) {
      draft.reopen()
      const returned = replyHooks.shift()?.(ctx)
      waiting = returned instanceof Promise ? returned.then(() => draft.pending) : draft.pending
    }
  } catch (error) {
    conclude(state, ctx, { error })
    return
  }
  if (!(waiting instanceof Promise)) conclude(state, ctx)
  else {
    waiting.then(
      () => conclude(state, ctx),
      (error) => conclude(state, ctx, { error }),
    )
  }
}

function write(state: State): void {
  const { ctx, draft } = state
  const body = fitHeadersToBody(state, draft.reply)
  if (!isStream(body)) send(state, body)
  else
    relay(
      state,
      body,
      (bytes) => send(state, bytes),
      (error) => conclude(state, ctx, { error }),
    )
}

function send(state: State, body: Reply['body']): void {
  const { status, headers } = state.draft.reply
  try {
    state.exchange.send(status, headers, body)
  } catch (error) {
    if (isStream(body)) body.destroy()
    writeLastResort(state, error)
    return
  }
  if (isStream(body)) leaveAtEnd(state)
  else {
    seal(state)
    state.site.traffic.leave()
  }
}

/** The reply itself could not be sent, as when a line break was put straight into `ctx.reply.headers`. */
function writeLastResort(state: State, error: unknown): void {
  state.draft.reply.headers = {}
  answerByDefault(state, error)
  conclude(state, state.ctx)
}

/** Makes the headers true of the bytes, and gives the body that is to go out. */
function fitHeadersToBody({ draft, exchange }: State, { status, headers, body }: Reply): Reply['body'] {
  const isHead = exchange.method === 'HEAD'
  if (headers['transfer-encoding'] !== undefined) delete headers['transfer-encoding']
  if (status === 204 || status === 304) {
    if (headers['content-length'] !== undefined) delete headers['content-length']
    if (status === 204 && body !== null) delete headers['content-type']
    return null
  }
  if (body === null || body === undefined || status === 205) {
    if (!isHead || headers['content-length'] === undefined) headers['content-length'] = '0'
    return null
  }
  if (typeof body === 'string') {
    headers['content-length'] = `${Buffer.byteLength(body)}`
    // Text is never encoded data.
    if (headers['content-encoding'] !== undefined) delete headers['content-encoding']
  } else if (body instanceof Uint8Array) headers['content-length'] = `${body.length}`
  else if (draft.sized?.body !== body && headers['content-length'] === draft.sized?.length) {
    // The length was stated for a stream that this one has replaced.
    delete headers['content-length']
  }
  return isHead ? null : body
}

function seal(state: State): void {
  const { draft } = state
  draft.isWritten = draft.isAnswered = true
  draft.isReplaceable = false
  for (const hook of state.surroundings.after) state.onDone(hook)
}

/** For a reply that is still going out. */
function leaveAtEnd(state: State): void {
  seal(state)
  state.exchange.onEnd(() => state.site.traffic.leave())
}
