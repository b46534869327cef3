// Code in Node's style goes on in callbacks, where a throw has no caller to catch it and would end the process.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'

export type OnError = (error: unknown) => void

let owners: AsyncLocalStorage<OnError | undefined> | undefined

/** Node calls this before it looks for a handler. Any other uncaught error goes its usual way. */
function claimIfOwned(error: unknown): void {
  const onError = owners?.getStore()
  if (!onError) return
  const handle = (): void => uncontained(() => onError(error))
  try {
    // For this one error, in place of the `uncaughtException` listeners, which are written to exit.
    process.setUncaughtExceptionCaptureCallback(() => {
      process.setUncaughtExceptionCaptureCallback(null)
      handle()
    })
  } catch {
    // Something else, such as `node:domain`, holds that place.
    process.once('uncaughtException', handle)
  }
}

/** Runs `work`, and gives `onError` what it throws: now, or in any timer, callback or promise that it starts. */
export function contained(onError: OnError, work: () => unknown): void {
  if (!owners) process.on('uncaughtExceptionMonitor', claimIfOwned)
  owners ??= new AsyncLocalStorage()
  try {
    Promise.resolve(owners.run(onError, work)).catch(onError)
  } catch (error) {
    onError(error)
  }
}

/** For Turnout's own work, when contained code calls back. */
export function uncontained<Result>(work: () => Result): Result {
  return owners ? owners.run(undefined, work) : work()
}

interface Borrower {
  onError: OnError
  isRunning(): boolean
}

const borrowers = new WeakMap<EventEmitter, Borrower>()

/** Listeners run on behalf of whoever emits, so `contained` alone does not reach them. The latest borrower counts. */
export function containListeners(emitter: EventEmitter, borrower: Borrower): void {
  const isContained = borrowers.has(emitter)
  borrowers.set(emitter, borrower)
  if (isContained) return
  const { emit } = emitter
  emitter.emit = (...event: Parameters<EventEmitter['emit']>): boolean => {
    const { onError, isRunning } = borrowers.get(emitter) as Borrower
    const run = (): boolean => emit.apply(emitter, event)
    try {
      return owners && isRunning() ? owners.run(onError, run) : run()
    } catch (error) {
      onError(error)
      return true
    }
  }
}
