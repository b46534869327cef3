import { tracingChannel } from 'node:diagnostics_channel'
import type { Context } from '@turnout/context'
import type { State } from '../running/state.ts'

interface Trace {
  ctx: Context
  error?: unknown
}

const channel = tracingChannel<unknown, Trace>('turnout.request')
const traces = new WeakMap<State, Trace>()

export function isTraced(): boolean {
  return channel.hasSubscribers
}

/** `start` and `end` stand around the synchronous part; `asyncStart` and `asyncEnd` follow the reply, with its outcome. */
export function trace(state: State, run: () => void): void {
  const message = { ctx: state.ctx }
  traces.set(state, message)
  const untilEnd = (): Promise<unknown> => {
    const ended = state.ended()
    run()
    return ended
  }
  channel.tracePromise(untilEnd, message)
}

export function traceError(state: State, error: unknown): void {
  const message = traces.get(state)
  if (message) channel.error.publish(Object.assign(message, { error }))
}
