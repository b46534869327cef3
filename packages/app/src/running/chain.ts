import type { Context, Middleware, Next } from '@turnout/context'
import { answerWithValue, isResponse } from '@turnout/context/internal'
import { logAfterRefusal } from '../replying/errors.ts'
import type { Layer } from './pipeline.ts'
import type { State } from './state.ts'

/** What stands at the end of a chain: a route's handler, a file, a 404. */
export type Endpoint = (ctx: Context, state: State) => unknown

/** Anything can be thrown, `undefined` too, so a failure is boxed. */
export interface Failure {
  readonly error: unknown
}

/** A callback, so that a chain costs no promise until one of its functions makes one. */
export type Done = (state: State, ctx: Context, failure?: Failure) => void

/** Runs `layers` from `start`, then `endpoint`, and calls `done` once. */
export function runChain(
  state: State,
  ctx: Context,
  layers: readonly Layer[],
  start: number,
  endpoint: Endpoint,
  done: Done,
): void {
  for (let index = start; index < layers.length; index++) {
    const { run, takesNext } = layers[index] as Layer
    if (takesNext) {
      runAround(
        state,
        ctx,
        run,
        (innerDone) => runChain(state, ctx, layers, index + 1, endpoint, innerDone),
        done,
      )
      return
    }
    let returned: unknown
    try {
      returned = run(ctx, refuseNext)
    } catch (error) {
      takeThrown(state, ctx, error, done)
      return
    }
    if (isThenable(returned)) {
      Promise.resolve(returned).then(
        (value) =>
          goesOn(state, ctx, run, value, done) && runChain(state, ctx, layers, index + 1, endpoint, done),
        (error) => takeThrown(state, ctx, error, done),
      )
      return
    }
    if (!goesOn(state, ctx, run, returned, done)) return
  }
  runEndpoint(state, ctx, endpoint, done)
}

function runEndpoint(state: State, ctx: Context, endpoint: Endpoint, done: Done): void {
  let returned: unknown
  try {
    returned = endpoint(ctx, state)
  } catch (error) {
    takeThrown(state, ctx, error, done)
    return
  }
  if (!isThenable(returned)) takeAnswer(state, ctx, returned, done)
  else {
    Promise.resolve(returned).then(
      (value) => takeAnswer(state, ctx, value, done),
      (error) => takeThrown(state, ctx, error, done),
    )
  }
}

function takeAnswer(state: State, ctx: Context, value: unknown, done: Done): void {
  try {
    if (!state.exchange.isTaken() || value instanceof Error) answerWithValue(state, ctx, value)
  } catch (error) {
    takeThrown(state, ctx, error, done)
    return
  }
  if (!state.progress.isAbandoned(ctx)) state.draft.answerByDefault()
  settle(state, ctx, done)
}

/** A refusal stands even so: the code after `ctx.end(401)` is bound to fail where it forgot to return. */
function takeThrown(state: State, ctx: Context, error: unknown, done: Done): void {
  if (state.progress.isAbandoned(ctx) || !state.draft.isRefusal) done(state, ctx, { error })
  else {
    logAfterRefusal(state, error)
    settle(state, ctx, done)
  }
}

/** Waits for an answer that is still being made, such as a file. */
function settle(state: State, ctx: Context, done: Done): void {
  const { pending } = state.draft
  if (!pending || state.progress.isAbandoned(ctx)) done(state, ctx)
  else {
    pending.then(
      () => settle(state, ctx, done),
      (error) => done(state, ctx, { error }),
    )
  }
}

/** Ends the turn of a middleware without `next`. If the chain stops here, `done` is seen to. */
function goesOn(state: State, ctx: Context, middleware: Middleware, value: unknown, done: Done): boolean {
  const failure = endTurn(state, ctx, middleware, value)
  if (failure) done(state, ctx, failure)
  else if (isStopped(state, ctx)) settle(state, ctx, done)
  else return true
  return false
}

function endTurn(state: State, ctx: Context, middleware: Middleware, value: unknown): Failure | undefined {
  if (value !== undefined && value !== ctx && !state.exchange.isTaken()) {
    if (!isResponse(value)) {
      const what = value === null ? 'null' : `a value of type ${typeof value}`
      return misuse(
        middleware,
        `returned ${what}. To stop a request, answer or throw; for a predicate, use guard()`,
      )
    }
    try {
      answerWithValue(state, ctx, value)
    } catch (error) {
      return { error }
    }
  }
  if (!state.progress.isAbandoned(ctx)) state.draft.endTurn(ctx)
  return undefined
}

function isStopped({ progress, draft, exchange }: State, ctx: Context): boolean {
  return progress.isAbandoned(ctx) || progress.isAnswered || draft.reply.status >= 300 || exchange.isTaken()
}

/** Runs a middleware that takes `next`. Its turn ends once both it and the rest of the chain have ended. */
function runAround(
  state: State,
  ctx: Context,
  run: Middleware,
  runRest: (done: Done) => void,
  done: Done,
): void {
  let rest: 'unasked' | 'running' | 'ended' = 'unasked'
  let restFailure: Failure | undefined
  let ownFailure: Failure | undefined
  let hasReturned = false
  let returned: unknown

  const next = (...given: unknown[]): Promise<void> => {
    if (hasReturned) return Promise.resolve()
    if (given[0] !== undefined) ownFailure ??= misuse(run, 'gave next() an argument. Throw the error instead')
    else if (rest !== 'unasked') ownFailure ??= misuse(run, 'called next() twice')
    if (ownFailure) return handled(Promise.reject(ownFailure.error))
    if (isStopped(state, ctx)) return Promise.resolve()
    rest = 'running'
    const promise = new Promise<void>((resolve, reject) => {
      runRest((_state, _ctx, failure) => {
        rest = 'ended'
        restFailure = failure
        if (state.progress.isAbandoned(ctx)) failure = { error: state.aborter.signal.reason }
        else if (failure) state.draft.discard()
        else state.draft.reopen()
        if (failure) {
          // The failure is kept above, so a next() that nobody awaits must not end the process with it.
          queueMicrotask(() => handled(promise))
          reject(failure.error)
        } else resolve()
        if (hasReturned) conclude()
      })
    })
    return promise
  }

  function conclude(): void {
    if (ownFailure) {
      takeThrown(state, ctx, ownFailure.error, done)
      return
    }
    const failure = endTurn(state, ctx, run, returned)
    if (failure) done(state, ctx, failure)
    else if (restFailure && (state.progress.isAbandoned(ctx) || !state.progress.isAnswered))
      done(state, ctx, restFailure)
    else if (isStopped(state, ctx)) settle(state, ctx, done)
    else done(state, ctx, misuse(run, 'takes next, but neither called it nor answered'))
  }

  function onReturn(value: unknown): void {
    hasReturned = true
    returned = value
    if (rest !== 'running') conclude()
  }

  function onThrow(error: unknown): void {
    ownFailure ??= { error }
    onReturn(undefined)
  }

  let result: unknown
  try {
    result = run(ctx, next)
  } catch (error) {
    ownFailure ??= { error }
  }
  if (isThenable(result)) Promise.resolve(result).then(onReturn, onThrow)
  else onReturn(result)
}

const refuseNext: Next = () => {
  throw new TypeError(
    'This middleware does not declare next, so it cannot call it. Write it as (ctx, next) => …',
  )
}

function misuse(middleware: Middleware, what: string): Failure {
  return {
    error: new TypeError(
      `${middleware.name ? `The middleware ${middleware.name}` : 'A middleware'} ${what}.`,
    ),
  }
}

function handled(promise: Promise<void>): Promise<void> {
  promise.catch(() => {})
  return promise
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
