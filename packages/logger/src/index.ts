export { Logger } from './logger.ts'
export type { LoggerOptions } from './options.ts'
export type { LogLevel, LogRecord } from './record.ts'
