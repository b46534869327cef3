import { type HiddenNames, PlainCopier, type PlainObject, REDACTED, reasonOf } from './plain-value.ts'
import { isReserved, type LogRecord, type RecordLevel, timestamp } from './record.ts'

export type Format = 'json' | 'text' | ((record: LogRecord) => string)

// Whatever some reader takes for a line break or a terminal for a command, and the marks that reorder text.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNSAFE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g
const NEEDS_JSON_ESCAPE = /[^\x20\x21\x23-\x5b\x5d-\x7e]/
const BARE_WORD = /^[^\s"=]+$/

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n'
  if (character === '\r') return '\\r'
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** The escapes are JSON's, so JSON stays valid and keeps its meaning. */
function oneLine(text: string): string {
  return text.replace(UNSAFE, escapeCharacter)
}

function jsonString(text: string): string {
  return NEEDS_JSON_ESCAPE.test(text) ? oneLine(JSON.stringify(text)) : `"${text}"`
}

/**
 * Fields as `,"name":value` pairs, written straight from the caller's object with no record in between.
 * Undefined if a name is reserved or among `taken`: those need merging first.
 */
export function jsonPairs(fields: PlainObject, hidden: HiddenNames, taken?: PlainObject): string | undefined {
  let pairs = ''
  let copier: PlainCopier | undefined
  for (const name of Object.keys(fields)) {
    if (isReserved(name) || (taken !== undefined && Object.hasOwn(taken, name))) return undefined
    let value: unknown
    try {
      value = hidden?.has(name.toLowerCase()) ? REDACTED : fields[name]
    } catch {
      return undefined
    }
    if (typeof value === 'string') pairs += `,${jsonString(name)}:${jsonString(value)}`
    else if (typeof value === 'boolean' || Number.isFinite(value)) pairs += `,${jsonString(name)}:${value}`
    else if (value !== undefined) {
      copier ??= new PlainCopier(hidden, fields)
      const json = JSON.stringify(copier.value(value))
      if (json !== undefined) pairs += `,${jsonString(name)}:${oneLine(json)}`
    }
  }
  return pairs
}

export function jsonLine(time: string, level: RecordLevel, message: string, pairs: string): string {
  return `{"time":"${time}","level":"${level}","message":${jsonString(message)}${pairs}}\n`
}

function textValue(value: unknown): string {
  return typeof value === 'string' && BARE_WORD.test(value) ? value : JSON.stringify(value)
}

export function formatRecord(record: LogRecord, format: Format): string {
  const { time, level, message, ...fields } = record
  if (typeof format === 'function') {
    try {
      const line: unknown = format(record)
      if (typeof line === 'string') return `${oneLine(line.replace(/\r?\n$/, ''))}\n`
      if (line instanceof Promise) line.catch(() => {})
      fields.formatError = 'the format function did not return a string'
    } catch (error) {
      fields.formatError = reasonOf(error)
    }
  }
  if (format !== 'text') {
    const json = oneLine(JSON.stringify(fields))
    return jsonLine(time, level, message, json === '{}' ? '' : `,${json.slice(1, -1)}`)
  }
  let line = `${time} ${level.toUpperCase().padEnd(5)} ${message}`
  for (const [name, value] of Object.entries(fields)) line += ` ${textValue(name)}=${textValue(value)}`
  return `${oneLine(line)}\n`
}

/** A warning about logging itself. */
export function noticeLine(message: string, isTerminal: boolean, fields?: PlainObject): string {
  return formatRecord({ time: timestamp(), level: 'warn', message, ...fields }, isTerminal ? 'text' : 'json')
}
