import { AsyncResource } from 'node:async_hooks'
import { tracingChannel } from 'node:diagnostics_channel'
import type { Context } from '@turnout/context'
import type { State } from '../running/state.ts'

interface Trace {
  ctx: Context
  error?: unknown
}

const channel = tracingChannel<unknown, Trace>('turnout.request')
const errorPublishers = new WeakMap<State, (error: unknown) => void>()

export function isTraced(): boolean {
  return channel.hasSubscribers
}

/** `start` and `end` stand around the synchronous part; `asyncStart` and `asyncEnd` follow the reply, with its outcome. */
export function trace(state: State, run: () => void): void {
  const message = { ctx: state.ctx }
  const publishError = (error: unknown): void => channel.error.publish(Object.assign(message, { error }))
  const untilEnd = (): Promise<unknown> => {
    // A stream or a shared client fails in another's async context, where a tracer would blame the wrong request.
    errorPublishers.set(state, AsyncResource.bind(publishError))
    const ended = state.ended()
    run()
    return ended
  }
  channel.tracePromise(untilEnd, message)
}

export function traceError(state: State, error: unknown): void {
  errorPublishers.get(state)?.(error)
}
