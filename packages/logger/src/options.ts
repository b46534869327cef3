import { checkOptions, FUNCTION, isText, type Rule, type Rules } from '@turnout/options'
import type { Format } from './formats.ts'
import type { LogStream } from './outputs/stream-output.ts'
import type { LogLevel, LogRecord } from './record.ts'

/** Give at most one of `file`, `stream` and `sink`. With none, records go to stderr. */
export interface LoggerOptions {
  /** The least severe level to write; `'info'` by default. */
  level?: LogLevel | undefined
  /** A file to append to. Its folder is made. */
  file?: string | undefined
  /** A stream to write lines to, such as `process.stdout`. The logger never ends it. */
  stream?: LogStream | undefined
  /** Receives each record as an object, for another logging library or a test. */
  sink?: ((record: LogRecord) => unknown) | undefined
  /** Text on a terminal and JSON elsewhere by default. A function's result is made into one line. */
  format?: Format | undefined
  /** Names of fields to hide, at any depth and in any letter case. */
  redact?: readonly string[] | undefined
}

export const LEVELS: readonly LogLevel[] = ['debug', 'info', 'warn', 'error', 'silent']

// Other loggers' `user.*` and `headers["x-key"]` would match no field here, and so leak what they mean to hide.
const PATH_SYNTAX = /\*$|\[["']/

export const LEVEL: Rule = [
  `one of ${LEVELS.join(', ')}`,
  (value) => LEVELS.includes(value as LogLevel),
  true,
]

const RULES: Rules = {
  level: LEVEL,
  file: ['a path', isText],
  stream: ['a writable stream', (value) => typeof (value as LogStream | null)?.write === 'function'],
  sink: FUNCTION,
  format: [
    "'json', 'text' or a function",
    (value) => value === 'json' || value === 'text' || typeof value === 'function',
  ],
  redact: [
    "a list of plain field names such as ['password']",
    (value) =>
      Array.isArray(value) && value.every((name) => typeof name === 'string' && !PATH_SYNTAX.test(name)),
  ],
}

export function checkLoggerOptions(options: LoggerOptions): void {
  checkOptions('A Logger', options, RULES, "{ level: 'debug' }")
  const given = (['file', 'stream', 'sink'] as const).filter((name) => options[name] !== undefined)
  if (given.length > 1) {
    throw new TypeError(`A Logger has one destination, but got ${given.join(' and ')}. Keep one of them.`)
  }
  if (options.sink && options.format) {
    throw new TypeError('A sink receives records, not lines, so format has no effect. Remove one of them.')
  }
}
