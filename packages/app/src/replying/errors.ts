import type { Context } from '@turnout/context'
import { answerWithValue } from '@turnout/context/internal'
import { traceError } from '../observing/tracing.ts'
import type { State } from '../running/state.ts'
import { answerWithPlain500, beginProblem, describeProblem, internalError, problemOf } from './problem.ts'

/** Makes the reply to an error: by the scopes' handlers, innermost first, else by default. Never rejects. */
export async function answerError(state: State, ctx: Context, first: unknown): Promise<void> {
  const { draft, exchange, progress } = state
  let error = first
  for (const handler of state.scope.errorHandlers) {
    try {
      beginProblem(state, problemOf(error) ?? internalError(state))
      const returned = await handler(error, ctx)
      if (!exchange.isTaken()) answerWithValue(state, ctx, returned)
      await draft.pending
      if (!progress.isAbandoned(ctx) && !progress.isAnswered && !exchange.isTaken()) continue
      if (draft.reply.status >= 500) logError(state, error, first)
      return
    } catch (thrown) {
      error = thrown
      if (progress.isAbandoned(ctx) || exchange.isTaken()) return logError(state, error, first)
    }
  }
  answerByDefault(state, error, first)
}

export function answerByDefault(state: State, error: unknown, first: unknown = error): void {
  try {
    const problem = problemOf(error) ?? internalError(state)
    beginProblem(state, problem)
    describeProblem(state, problem)
    if (problem.status >= 500) logError(state, error, first)
  } catch (unsendable) {
    // The error's own headers or extensions are at fault, or a library that the reply needs cannot load.
    answerWithPlain500(state)
    logError(state, unsendable, error)
  }
}

/** `first` is the error that was being handled when `error` was thrown. */
function logError(state: State, error: unknown, first: unknown = error): void {
  // The reason for a cancel is the abort's too, and is logged once: when it is answered.
  if (state.isAbort(error) && state.progress.phase !== 'cancelled') return
  const { log, method, path } = state
  state.error = error
  log.error('The request failed', { method, path, error, whileHandling: first === error ? undefined : first })
  traceError(state, error)
}

/** For an error that can no longer become the reply. What was the client's own doing is not worth a record. */
export function logLateError(state: State, error: unknown): void {
  if (!state.isAbort(error) && (problemOf(error)?.status ?? 500) >= 500) logError(state, error)
}

/** For what is thrown after a refusal, by code that went on for want of a `return`. */
export function logAfterRefusal(state: State, error: unknown): void {
  const { log, method, path } = state
  if ((problemOf(error)?.status ?? 500) >= 500) logError(state, error)
  else log.warn('A late error was ignored: the request was already refused', { method, path, error })
}
