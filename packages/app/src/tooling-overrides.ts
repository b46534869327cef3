import type { Listening, ListenOptions } from './adapters/node/listen-options.ts'
import type { ReplaceFiles } from './routing/static-files.ts'

/** What the `turnout` command and the Vite plugin change about the apps that they load. */
export interface AppOverrides<App> {
  /** Is shown each new App. */
  adopt?(app: App): void
  /** Answers `listen`, in place of a server. */
  listen?(app: App, options: number | string | ListenOptions): Promise<Listening>
  files?: ReplaceFiles | undefined
}
