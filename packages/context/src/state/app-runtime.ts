import type { Logger } from '@turnout/logger'
import type { Key } from '../context-key.ts'
import type { Limits } from '../request/limits.ts'

/** What a request needs from the started App, which this package cannot import. */
export interface AppRuntime {
  readonly config: {
    readonly base: string
    readonly origin: string | undefined
    readonly root: string
  }
  /** `root`, only if it was given. */
  readonly fileRoot: string | undefined
  /** What built URLs start with: the path of `origin`, else `base`. */
  readonly linkBase: string
  readonly trusts: ((address: string, hop: number) => boolean) | undefined
  allowedMethods(path: string): string[]
  answerError(state: object, error: unknown): void
  /** Keeps `close()` waiting for work that outlives a reply. */
  waitFor(work: Promise<void>): void
  warnOnce(message: string): void
}

/** What a request takes from the routers and groups that it runs in. */
export interface ScopeSettings {
  readonly logger: Logger
  readonly limits: Readonly<Limits>
  readonly values: ReadonlyMap<Key<unknown> | string, unknown>
  /** The start of `path` that the router's mount prefix takes. */
  mountedPart(path: string): string
}
