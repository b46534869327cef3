import { createServer, type Server } from 'node:http'
import { App, type Listening } from '@turnout/app'
import { type AppOverrides, appOverrides, listenSettings, urlOf } from '@turnout/app/internal'

export interface RunOptions extends Pick<AppOverrides<App>, 'files'> {
  /** What `listen` reports. By default, the address that it was asked for. */
  address?: Omit<Listening, 'server'> | undefined
  /** Is shown each App as its `onStart` hooks end, and may still declare. */
  beforeCompile?(app: App): void
}

/** One run of an entry file, in which `listen` starts no server. It owns every App that the file makes. */
export class EntryRun {
  /** What each `listen` gave as its `server`. None of them listens. */
  readonly servers: Map<App, Server> = new Map()
  readonly #options: RunOptions
  readonly #apps: App[] = []
  readonly #started = new Set<App>()

  constructor(options: RunOptions = {}) {
    this.#options = options
  }

  /** Gives the started App that `load` exports by default. `name` is for messages. */
  start(name: string, load: () => Promise<unknown>): Promise<App> {
    return new Promise((resolve, reject) => {
      const own: AppOverrides<App> = {
        files: this.#options.files,
        adopt: (app) => this.#apps.push(app),
        // A failure goes to the caller and not to the entry, which would end the process over it.
        listen: (app, options) =>
          new Promise((listening) => this.#listen(app, options).then(listening, reject)),
      }
      appOverrides.run(own, async () => this.#ready(defaultApp(name, await load()))).then(resolve, reject)
    })
  }

  async close(timeoutMs: number): Promise<void> {
    await Promise.allSettled(this.#apps.splice(0).map((app) => app.close({ timeoutMs })))
  }

  async #listen(app: App, options: Parameters<typeof listenSettings>[0]): Promise<Listening> {
    const settings = listenSettings(options)
    const server = createServer()
    this.servers.set(app, server)
    await this.#ready(app)
    const { port, url } = this.#options.address ?? {
      port: settings.port,
      url: urlOf(settings, settings.port),
    }
    return { url, port, server }
  }

  async #ready(app: App): Promise<App> {
    if (!this.#started.has(app))
      App.lifecycleOf(app)?.startHooks.add(() => this.#options.beforeCompile?.(app))
    this.#started.add(app)
    await app.ready()
    return app
  }
}

function defaultApp(name: string, exported: unknown): App {
  const app = (exported as { default?: unknown } | undefined)?.default as Partial<App> | undefined
  if (App.lifecycleOf(app)) return app as App
  if (app?.listen && app.serveStatic) {
    throw new Error(`The App of ${name} comes from another copy of Turnout. Install only one in the project.`)
  }
  const found = app?.serveStatic ? 'a Router' : app === undefined ? 'missing' : 'not an App'
  throw new Error(`The default export of ${name} is ${found}. End the file with: export default app`)
}
