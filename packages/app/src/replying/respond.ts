import { Readable } from 'node:stream'
import type { Context } from '@turnout/context'
import { isStream, type ReplyBody } from '@turnout/context/internal'
import { type Endpoint, type Failure, runChain } from '../running/chain.ts'
import type { Pipeline } from '../running/pipeline.ts'
import type { State } from '../running/state.ts'
import { answerByDefault, answerError, logLateError } from './errors.ts'
import { addPrivate, fitHeadersToBody } from './framing.ts'
import { streamReply } from './stream-reply.ts'

/** Takes a request through its middleware to `endpoint`, and writes the reply. */
export function respond(state: State, pipeline: Pipeline, endpoint: Endpoint): void {
  state.scope = pipeline
  state.body?.limitTo(pipeline.limits)
  runChain(state, state.ctx, pipeline.layers, 0, endpoint, conclude)
}

export function respondWithError(state: State, error: unknown): void {
  conclude(state, state.ctx, { error })
}

function conclude(state: State, ctx: Context, failure?: Failure): void {
  if (state.progress.isAbandoned(ctx)) {
    if (failure) logLateError(state, failure.error)
  } else if (state.exchange.isTaken()) standBack(state, failure)
  else if (failure) recover(state, ctx, failure.error)
  else if (state.replyHooks?.length) runReplyHooks(state, ctx)
  else write(state)
}

function recover(state: State, ctx: Context, error: unknown): void {
  // That the client has left is no error of the request's.
  if (!state.isAbort(error) || state.progress.phase === 'cancelled') state.error = error
  if (state.progress.markFailed()) answerError(state, ctx, error).then(() => conclude(state, ctx))
  else {
    answerByDefault(state, error)
    conclude(state, ctx)
  }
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
    while (replyHooks.length > 0 && !waiting && !state.progress.isAbandoned(ctx)) {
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
  const { draft, method } = state
  if (draft.isPrivate && (method === 'GET' || method === 'HEAD')) addPrivate(draft.reply.headers)
  const { body: given } = draft.reply
  if (typeof given === 'string' || given === null) send(state, fitHeadersToBody(state))
  else writeBytes(state, given)
}

/** `ctx.reply.body` can be set directly, so `given` may be anything. */
function writeBytes(state: State, given: unknown): void {
  const { ctx } = state
  const fail = (error: unknown): void => conclude(state, ctx, { error })
  if (given instanceof Readable) state.adopt(given)
  else if (!(given instanceof Uint8Array)) {
    fail(
      new TypeError("A reply's body is null, a string, bytes or a Readable. For other values use sendJson."),
    )
    return
  }
  const body = fitHeadersToBody(state)
  if (isStream(body)) streamReply(state, body, (bytes) => send(state, bytes), fail)
  else send(state, body)
}

function send(state: State, body: ReplyBody, isLastTry = false): void {
  const { draft, exchange } = state
  try {
    exchange.send(draft.reply.status, draft.reply.headers, body)
  } catch (error) {
    if (isStream(body)) body.destroy()
    if (isLastTry) standBack(state, { error })
    else {
      // A header is at fault, as when a line break was put straight into `ctx.reply.headers`.
      draft.reply.headers = {}
      answerByDefault(state, error)
      send(state, fitHeadersToBody(state), true)
    }
    return
  }
  if (isStream(body)) leaveAtEnd(state)
  else {
    seal(state)
    state.runtime.inFlight.leave()
  }
}

function seal(state: State): void {
  state.progress.markSent()
  for (const hook of state.scope.after) state.onDone(hook)
}

/** For a reply that is still going out. */
function leaveAtEnd(state: State): void {
  seal(state)
  state.exchange.onEnd(() => state.runtime.inFlight.leave())
}
