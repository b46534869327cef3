import { checkOption } from '@turnout/options'
import { checkLoggerOptions, LEVEL, LEVELS, type LoggerOptions } from './options.ts'
import { type BoundFields, Destination } from './outputs/destination.ts'
import { watchExit } from './outputs/exit.ts'
import { isError, reasonOf } from './plain-value.ts'
import { isFieldList, type LogLevel, messageOf, type RecordLevel } from './record.ts'

// Places in LEVELS.
const DEBUG = 0
const INFO = 1
const WARN = 2
const ERROR = 3
const INHERITED = -1

// A sink, a format or a getter may itself log. Past this depth it is taken to be doing so for ever.
const MAX_NESTING = 4
let nesting = 0

const defaultDestination = new Destination({})

/**
 * Writes levelled records, one line each, to stderr, a file, a stream or a sink. Logging never throws.
 *
 * @example
 * const logger = new Logger({ file: 'logs/app.log', redact: ['password'] })
 * logger.info('Signed in', { user: 7 })
 * logger.child({ job: 'backup' }).error('Failed', new Error('Disk full'))
 */
export class Logger {
  #destination = defaultDestination
  #threshold = INFO
  #parent: Logger | undefined
  #fields: unknown
  #bound: BoundFields | undefined

  constructor(options?: LoggerOptions) {
    watchExit()
    // So that `promise.catch(logger.error)` works. They call the class's methods, which may be overridden or spied on.
    const methods: Logger = new.target.prototype
    this.debug = (...given) => methods.debug.apply(this, given)
    this.info = (...given) => methods.info.apply(this, given)
    this.warn = (...given) => methods.warn.apply(this, given)
    this.error = (...given) => methods.error.apply(this, given)
    if (options === undefined) return
    checkLoggerOptions(options)
    if (options.level) this.level = options.level
    this.#destination = new Destination(options)
  }

  /** The least severe level that is written. A child follows its parent until it is given its own. */
  get level(): LogLevel {
    return LEVELS[this.#currentThreshold()] as LogLevel
  }

  set level(level: LogLevel) {
    checkOption('A Logger', 'level', level, LEVEL)
    this.#threshold = LEVELS.indexOf(level)
  }

  /** How many records the destination has lost to a reader that stalled or went away. */
  get dropped(): number {
    return this.#destination.dropped
  }

  /** Logs detail for developers. `fields` is an object, an Error, or whatever a `catch` caught. */
  debug(message: unknown, fields?: unknown): void {
    if (this.#currentThreshold() <= DEBUG) this.#log('debug', message, fields)
  }

  /** Logs an ordinary event. `fields` is an object, an Error, or whatever a `catch` caught. */
  info(message: unknown, fields?: unknown): void {
    if (this.#currentThreshold() <= INFO) this.#log('info', message, fields)
  }

  /** Logs something that needs a look. `fields` is an object, an Error, or whatever a `catch` caught. */
  warn(message: unknown, fields?: unknown): void {
    if (this.#currentThreshold() <= WARN) this.#log('warn', message, fields)
  }

  /** Logs a failure, and writes it before returning. `fields` is an object, an Error, or whatever a `catch` caught. */
  error(message: unknown, fields?: unknown): void {
    if (this.#currentThreshold() <= ERROR) this.#log('error', message, fields)
  }

  /**
   * A logger with the same destination that adds `fields` to each record.
   *
   * @example
   * const log = logger.child({ job: 'backup' })
   */
  child(fields: object): Logger {
    const child = new Logger()
    child.#destination = this.#destination
    child.#threshold = INHERITED
    child.#parent = this
    try {
      child.#fields = isFieldList(fields) ? { ...fields } : fields
    } catch {
      child.#fields = fields
    }
    return child
  }

  /** Resolves once all records so far have been handed to the system, or their reader has stalled. */
  flush(): Promise<void> {
    return this.#destination.flush()
  }

  /**
   * Opens the file again by its name, after it was moved away.
   *
   * @example
   * process.on('SIGHUP', () => logger.reopen())
   */
  reopen(): void {
    this.#destination.reopen()
  }

  /** Flushes and lets go of the file. On a child it only flushes. A later record is still written. */
  close(): Promise<void> {
    return this.#parent ? this.flush() : this.#destination.close()
  }

  /** A loop, as recursion would keep V8 from inlining a disabled call and skipping its fields. */
  #currentThreshold(): number {
    let logger: Logger = this
    while (logger.#threshold === INHERITED) logger = logger.#parent as Logger
    return logger.#threshold
  }

  /** Worked out at the first record, since most request loggers never write one. */
  #boundFields(): BoundFields | undefined {
    if (this.#parent) this.#bound ??= this.#destination.bind(this.#parent.#boundFields(), this.#fields)
    return this.#bound
  }

  #log(level: RecordLevel, message: unknown, fields: unknown): void {
    if (nesting >= MAX_NESTING) return
    nesting++
    try {
      if (typeof message === 'string') this.#destination.write(level, message, this.#boundFields(), fields)
      else this.#logUntyped(level, message, fields)
    } catch (error) {
      this.#logUnreadable(level, message, error)
    } finally {
      nesting--
    }
  }

  /** `error(error)` and pino's `info(fields, message)` are habits that should lose nothing. */
  #logUntyped(level: RecordLevel, first: unknown, second: unknown): void {
    const destination = this.#destination
    const bound = this.#boundFields()
    if (typeof first === 'object' && typeof second === 'string')
      destination.write(level, second, bound, first)
    else {
      const withError = isError(first) ? destination.bind(bound, first) : bound
      destination.write(level, messageOf(first, destination.hidden), withError, second)
    }
  }

  /** For fields that cannot even be listed, such as a revoked Proxy, or that exceed the longest string. */
  #logUnreadable(level: RecordLevel, message: unknown, error: unknown): void {
    try {
      const text = typeof message === 'string' ? message : '[unreadable]'
      this.#destination.write(level, text, this.#bound, { value: `[unreadable: ${reasonOf(error)}]` })
    } catch {
      // The stack or the memory has run out.
    }
  }
}
