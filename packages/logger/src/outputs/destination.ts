import { resolve } from 'node:path'
import { type Format, formatRecord, jsonLine, jsonPairs } from '../formats.ts'
import type { LoggerOptions } from '../options.ts'
import { type HiddenNames, hiddenNames, type PlainObject } from '../plain-value.ts'
import { addFields, isFieldList, type LogRecord, type RecordLevel, timestamp } from '../record.ts'
import { FileOutput } from './file-output.ts'
import type { Output } from './output.ts'
import { Sink } from './sink.ts'
import { stderrOutput, stdoutOutput, streamOutput } from './standard-outputs.ts'

/** A child logger's fields, as plain data and as JSON pairs. */
export interface BoundFields {
  readonly values: PlainObject
  readonly json: string
}

/** What a logger shares with its children: how records look and where they go. */
export class Destination {
  readonly hidden: HiddenNames
  readonly #format: Format | undefined
  readonly #sink: Sink | undefined
  /** Left unset for stderr until the first record, because Node sets up that stream on first mention. */
  #output: Output | undefined
  #file: FileOutput | undefined

  constructor({ file, stream, sink, format, redact }: LoggerOptions) {
    this.hidden = hiddenNames(redact)
    this.#format = format
    this.#sink = sink && new Sink(sink)
    if (stream) this.#output = streamOutput(stream)
    // These two names cannot be opened where they stand for a socket, as under systemd.
    else if (file === '/dev/stdout') this.#output = stdoutOutput()
    else if (file && file !== '/dev/stderr') this.#output = this.#file = FileOutput.acquire(resolve(file))
  }

  get dropped(): number {
    return this.#output?.dropped ?? 0
  }

  bind(inherited: BoundFields | undefined, fields: unknown): BoundFields {
    const values = { ...inherited?.values }
    addFields(values, fields, this.hidden)
    return { values, json: jsonPairs(values, undefined) ?? '' }
  }

  write(level: RecordLevel, message: string, bound: BoundFields | undefined, fields: unknown): void {
    if (this.#sink) {
      this.#sink.write(this.#record(level, message, bound, fields))
      return
    }
    this.#output ??= stderrOutput()
    const format = this.#format ?? (this.#output.isTerminal ? 'text' : 'json')
    const pairs = format === 'json' ? this.#directPairs(bound, fields) : undefined
    const line =
      pairs === undefined
        ? formatRecord(this.#record(level, message, bound, fields), format)
        : jsonLine(timestamp(), level, message, bound ? bound.json + pairs : pairs)
    // An error is often the last thing a process says before it is killed.
    this.#output.write(line, level === 'error')
  }

  async flush(): Promise<void> {
    await (this.#sink ?? this.#output)?.flush()
  }

  reopen(): void {
    this.#file?.reopen()
  }

  async close(): Promise<void> {
    const file = this.#file
    this.#file = undefined
    await this.flush()
    file?.release()
  }

  #directPairs(bound: BoundFields | undefined, fields: unknown): string | undefined {
    if (fields === undefined) return ''
    return isFieldList(fields) ? jsonPairs(fields, this.hidden, bound?.values) : undefined
  }

  #record(level: RecordLevel, message: string, bound: BoundFields | undefined, fields: unknown): LogRecord {
    const record = { time: timestamp(), level, message, ...bound?.values }
    addFields(record, fields, this.hidden)
    return record
  }
}
