import { setMaxListeners } from 'node:events'
import type { Logger } from '@turnout/logger'
import { type Blueprint, Dispatcher } from '../routing/dispatcher.ts'
import { InFlight } from '../running/in-flight.ts'
import { closeOnSignals, forgetOnSignals } from './signals.ts'
import { StartHooks } from './start-hooks.ts'

/** What closing needs of a listening server, whatever its engine. */
export interface RunningServer {
  /** Stops accepting, and resolves once every connection has ended. */
  drain(): Promise<void>
  /** Cuts the connections that are left. */
  destroy(): void
}

interface Host {
  /** Resolves once every group has declared its routes. */
  declared(): Promise<void>
  compile(): Blueprint
  loggers(): Logger[]
  close(): Promise<void>
}

/** How long the clean-up of requests that were cut at the deadline may take. */
const CLEAN_UP_MS = 250

/** An App's way from start to close. */
export class Lifecycle {
  /** Set once the app has started. */
  dispatcher: Dispatcher | undefined
  readonly startHooks: StartHooks = new StartHooks()
  readonly beforeCloseHooks: (() => unknown)[] = []
  readonly closeHooks: (() => unknown)[] = []
  /** The things in the App that work only under a Node server. */
  readonly needsNode: string[] = []
  readonly inFlight: InFlight = new InFlight()
  readonly #host: Host
  readonly #servers: RunningServer[] = []
  #aborter: AbortController | undefined
  #started: Promise<Dispatcher> | undefined
  #closed: Promise<void> | undefined

  constructor(host: Host) {
    this.#host = host
  }

  get closing(): AbortSignal {
    if (!this.#aborter) {
      this.#aborter = new AbortController()
      // Every open event stream or socket may listen.
      setMaxListeners(0, this.#aborter.signal)
      if (this.inFlight.isClosing) this.#aborter.abort()
    }
    return this.#aborter.signal
  }

  start(): Promise<Dispatcher> {
    // Deferred, so that a hook which calls back finds the start under way.
    this.#started ??= Promise.resolve().then(async () => {
      // A group may add a hook, and a hook a group.
      await this.#host.declared()
      await this.startHooks.run()
      await this.#host.declared()
      this.dispatcher = await Dispatcher.start(this.#host.compile(), this.inFlight)
      return this.dispatcher
    })
    return this.#started
  }

  /** Makes `close` end this server too. */
  attach(server: RunningServer, { signals }: { signals: boolean }): void {
    if (this.inFlight.isClosing) {
      server.drain()
      throw new Error('The app was closed, and cannot listen again. Make a new one.')
    }
    this.#servers.push(server)
    if (signals) closeOnSignals(this.#host)
  }

  close(timeoutMs: number): Promise<void> {
    if (this.#closed) return this.#closed
    const hooks = this.beforeCloseHooks
    const isPrompt = hooks.length === 0
    this.#closed = Promise.resolve().then(async () => {
      if (!isPrompt) {
        await Promise.all(hooks.map((hook) => this.#runHook('A beforeClose', hook)))
        this.#beginClosing()
      }
      await this.#close(timeoutMs)
    })
    if (isPrompt) this.#beginClosing()
    return this.#closed
  }

  #beginClosing(): void {
    this.inFlight.beginClosing()
    this.#aborter?.abort()
  }

  async #runHook(kind: string, hook: (() => unknown) | undefined): Promise<void> {
    try {
      await hook?.()
    } catch (error) {
      this.#host.loggers()[0]?.error(`${kind} hook failed`, { error })
    }
  }

  async #close(timeoutMs: number): Promise<void> {
    const loggers = this.#host.loggers()
    const logger = loggers[0] as Logger
    const drained = Promise.allSettled([this.#started, ...this.#servers.map((server) => server.drain())])
    const idle = drained.then(() => this.inFlight.idle())
    if (!(await endsWithin(idle, timeoutMs))) {
      logger.warn(`Requests were still in flight ${timeoutMs} ms after closing began, and were cut off.`)
      for (const stream of this.inFlight.streams) stream.cut()
      for (const server of this.#servers) server.destroy()
      await endsWithin(idle, CLEAN_UP_MS)
    }
    while (this.closeHooks.length > 0) await this.#runHook('An onClose', this.closeHooks.pop())
    await Promise.all(loggers.map((each) => each.flush()))
    forgetOnSignals(this.#host)
  }
}

function endsWithin(work: Promise<void>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    // A timer holds 31 bits, and would take anything longer for 1 ms.
    const timer = setTimeout(resolve, Math.min(ms, 2 ** 31 - 1), false)
    work.then(() => {
      clearTimeout(timer)
      resolve(true)
    })
  })
}
