import type { Server } from 'node:http'
import { dirname, relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '@turnout/app'
import type * as Vite from 'vite'
import type { ModuleRunner } from 'vite/module-runner'
import { BuildFolder } from './build-folder.ts'
import { EntryRun } from './entry-run.ts'
import { describeFailure, type Failure, showFailure } from './failure.ts'
import type { TurnoutPluginOptions } from './options.ts'
import type { Pages } from './pages.ts'

export const ENVIRONMENT = 'turnout'

/** Outlasts the 50 ms in which the watcher reports no second change, so that a file is read once it is whole. */
const SETTLE_MS = 75
/** How long a swap waits for the old app's requests. */
const DRAIN_MS = 1000
/** How long it waits for the old app in all, since an `onClose` hook may hang. */
const CLOSE_MS = 5000
const CODE = /\.[cm]?[jt]sx?$/

export type Outcome = { app: App; server: Server | undefined } | { failure: Failure }

/** The App of the entry as it was last saved. */
export class LiveApp {
  readonly environment: Vite.DevEnvironment
  readonly #server: Vite.ViteDevServer
  readonly #options: TurnoutPluginOptions
  readonly #buildFolder: BuildFolder
  readonly #runner: ModuleRunner
  readonly #name: string
  readonly #warnings = new Set<string>()
  #run: EntryRun | undefined
  #closing: Promise<unknown> | undefined
  /** Undefined while the entry loads. */
  #outcome: Outcome | undefined
  #waiting: ((outcome: Outcome) => void)[] = []
  #failure: Failure | undefined
  #swaps = 0
  #isClosed = false

  constructor(vite: typeof Vite, server: Vite.ViteDevServer, pages: Pages, options: TurnoutPluginOptions) {
    this.environment = server.environments[ENVIRONMENT] as Vite.DevEnvironment
    this.#server = server
    this.#options = options
    this.#name = relative('.', options.entry)
    this.#buildFolder = new BuildFolder(server.config, pages)
    this.#runner = vite.createServerModuleRunner(this.environment, { hmr: false })
    // Outside Vite's root, a file that is imported before it exists would go unseen.
    server.watcher.add(dirname(options.entry))
    server.ws.on('connection', () => this.#failure && server.ws.send({ type: 'error', err: this.#failure }))
    if (server.config.server.hmr === false) {
      server.watcher.on('all', (event, path) => {
        const file = vite.normalizePath(path)
        if (event === 'change' || event === 'unlink' || this.#failure)
          this.noticeChange(file, this.uses(file))
      })
    }
  }

  /** Loads the entry if nothing has yet, and waits for a swap that is under way. */
  current(): Promise<Outcome> {
    if (this.#swaps === 0) this.#swap()
    return this.#outcome ? Promise.resolve(this.#outcome) : new Promise((wake) => this.#waiting.push(wake))
  }

  uses(file: string): boolean {
    return file === this.#options.entry || Boolean(this.environment.moduleGraph.getModulesByFile(file)?.size)
  }

  noticeChange(file: string, isUsed: boolean): void {
    // A failed load never got as far as naming all its files. Data and logs must not count: it may write them.
    const mayMend = this.#failure !== undefined && CODE.test(file)
    if (this.#swaps > 0 && (isUsed || mayMend || file === this.#options.entry)) this.#swap(file)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    this.#settle({ failure: describeFailure(new Error('The development server has closed.')) })
    await this.#closeRun()
    await this.#runner.close()
  }

  /** Never rejects. A later swap overtakes this one, so a load that hangs ends with the next save. */
  async #swap(changed?: string): Promise<void> {
    if (this.#isClosed) return
    const swap = ++this.#swaps
    const isOvertaken = (): boolean => swap !== this.#swaps || this.#isClosed
    this.#outcome = undefined
    if (changed) {
      await sleep(SETTLE_MS)
      this.environment.moduleGraph.onFileChange(changed)
      if (isOvertaken()) return
      // First, so that the new app finds its ports, locks and files free.
      await this.#closeRun()
      if (isOvertaken()) return
      // What an import resolves to, or a glob finds, may have changed too.
      for (const module of this.environment.moduleGraph.getModulesByFile(changed) ?? []) {
        for (const importer of module.importers) this.environment.moduleGraph.invalidateModule(importer)
      }
    }
    const run = new EntryRun({ address: this.#address(), ...this.#buildFolder.hooks })
    this.#run = run
    const outcome = await this.#load(run)
    if (isOvertaken() || 'failure' in outcome) await closeInTime(run)
    if (isOvertaken()) return
    if ('failure' in outcome) this.#announceFailure(outcome.failure)
    else this.#announceApp(outcome.app, run, changed)
    this.#settle(outcome)
  }

  async #load(run: EntryRun): Promise<Outcome> {
    // Every module runs anew: the old routers have started, and the old connections are closed.
    this.#runner.clearCache()
    if (this.#failure) this.environment.moduleGraph.invalidateAll()
    try {
      const app = await run.start(this.#name, () => this.#runner.import(this.#options.entry))
      return { app, server: run.servers.get(app) }
    } catch (error) {
      return { failure: describeFailure(error) }
    }
  }

  #closeRun(): Promise<unknown> {
    this.#closing = Promise.all([this.#closing, this.#run && closeInTime(this.#run)]).then(() => {})
    this.#run = undefined
    return this.#closing
  }

  #settle(outcome: Outcome): void {
    this.#outcome = outcome
    for (const wake of this.#waiting.splice(0)) wake(outcome)
  }

  #announceFailure(failure: Failure): void {
    this.#failure = failure
    showFailure(this.#server, failure, `${this.#name} could not start: `)
  }

  #announceApp(app: App, run: EntryRun, changed: string | undefined): void {
    const { ws, config } = this.#server
    const reloads = this.#failure !== undefined || this.#options.reloadPage !== false
    this.#failure = undefined
    this.#warnOnce(this.#buildFolder.warningFor(app))
    if ([...run.servers.keys()].some((other) => other !== app)) {
      this.#warnOnce(`Only the default export of ${this.#name} is served. Its other apps do not listen here.`)
    }
    if (!changed) return
    config.logger.info(`app swapped after a change to ${relative('.', changed)}`, { timestamp: true })
    if (ws.clients.size === 0) return
    ws.send(reloads ? { type: 'full-reload' } : { type: 'custom', event: 'turnout:swap' })
  }

  #warnOnce(message: string | undefined): void {
    if (!message || this.#warnings.has(message)) return
    this.#warnings.add(message)
    this.#server.config.logger.warn(message, { timestamp: true })
  }

  #address(): { url: string; port: number } | undefined {
    const { httpServer, resolvedUrls, config } = this.#server
    const address = httpServer?.address()
    if (!address || typeof address === 'string') return undefined
    const [known] = [...(resolvedUrls?.local ?? []), ...(resolvedUrls?.network ?? [])]
    const url = known ?? `${config.server.https ? 'https' : 'http'}://localhost:${address.port}`
    return { url: new URL(url).origin, port: address.port }
  }
}

function closeInTime(run: EntryRun): Promise<void> {
  return Promise.race([run.close(DRAIN_MS), sleep(CLOSE_MS, undefined, { ref: false })])
}
