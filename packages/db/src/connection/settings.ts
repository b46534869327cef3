import type { Logger } from '@turnout/logger'

/** What each dialect is opened with, after defaults. */
export interface Settings {
  logger: Logger | undefined
  poolSize: number
  timeoutMs: number
}
