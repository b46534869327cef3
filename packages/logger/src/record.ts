import { type HiddenNames, isError, PlainCopier, type PlainObject, setOwn } from './plain-value.ts'

/** The least severe level that a logger writes. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error' | 'silent'

/** What a `sink` or a `format` function receives: redacted plain data that is safe to keep and to stringify. */
export interface LogRecord {
  /** In ISO form, UTC. */
  time: string
  level: 'debug' | 'info' | 'warn' | 'error'
  message: string
  [field: string]: unknown
}

export type RecordLevel = LogRecord['level']

export function isReserved(name: string): boolean {
  return name === 'time' || name === 'level' || name === 'message'
}

let second = Number.NaN
let secondText = ''
let millisecond = Number.NaN
let millisecondText = ''

/** `toISOString` costs more than the rest of a record, so it runs once a second. */
export function timestamp(): string {
  const now = Date.now()
  if (now === millisecond) return millisecondText
  millisecond = now
  if (Math.floor(now / 1000) !== second) {
    second = Math.floor(now / 1000)
    secondText = new Date(now).toISOString().slice(0, -4)
  }
  millisecondText = `${secondText}${String(now - second * 1000).padStart(3, '0')}Z`
  return millisecondText
}

/** Whether `value` is an object literal whose properties are the fields, as they stand. */
export function isFieldList(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false
  return Object.getPrototypeOf(value) === Object.prototype && !('toJSON' in value)
}

/** Adds a plain copy of `fields` to `target`. An Error goes under `error`, any other lone value under `value`. */
export function addFields(target: PlainObject, fields: unknown, hidden: HiddenNames): void {
  if (fields === undefined || fields === null) return
  const copy = new PlainCopier(hidden).value(fields)
  if (typeof copy !== 'object' || copy === null || Array.isArray(copy)) target.value = copy
  else if (isError(fields)) target.error = copy
  else {
    for (const [name, value] of Object.entries(copy))
      setOwn(target, isReserved(name) ? `_${name}` : name, value)
  }
}

/** The text for a message that is not a string, as untyped callers pass. */
export function messageOf(message: unknown, hidden: HiddenNames): string {
  const copier = new PlainCopier(hidden)
  const copy = isError(message) ? copier.property(message, 'message') : copier.value(message)
  return typeof copy === 'object' ? JSON.stringify(copy) : String(copy)
}
