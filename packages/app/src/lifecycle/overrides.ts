import { AsyncLocalStorage } from 'node:async_hooks'
import type { PlacedDirectory } from '@turnout/router/internal'
import type { StaticDirectory } from '@turnout/static'
import type { Listening, ListenOptions } from '../adapters/node/listen-options.ts'
import type { App } from '../app.ts'

export type Files = Pick<StaticDirectory, 'exists' | 'find' | 'shell'>

/** What the `turnout` command and the Vite plugin change about the apps that they load. */
export interface Tool {
  /** Is shown each new App. */
  adopt?(app: App): void
  /** Answers `listen`, in place of a server. */
  listen?(app: App, options: number | string | ListenOptions): Promise<Listening>
  /** Gives what a `serveStatic` call is to serve. `own` are the files at `path`. */
  files?(own: Files, path: string, placed: PlacedDirectory): Files
}

/** Only set-up asks it, never a request, and it is idle until a tool calls `run`. */
export const tool: AsyncLocalStorage<Tool> = new AsyncLocalStorage()
