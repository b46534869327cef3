// JSON whose numbers keep all their digits, and whose text stays as it is until the value changes.
import { randomUUID } from 'node:crypto'
import { notes } from './notes.ts'

/** On a whole value: the text that it was read from. */
const sources = notes<string>()
/** On an object or array: those of its strings that were numbers. */
const numbers = notes<Set<string>>()

const MAY_BE_INEXACT = /\d(?:\.?\d){15}|\d[eE][+-]?\d{3}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g

let marker: string | undefined
/** Stands before a number while it passes through JSON as a string. No stored text can guess it. */
const mark = (): string => (marker ??= randomUUID())

/** The same for all spellings of one number. */
function canonical(literal: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(literal) ?? []
  const digits = (whole + fraction).replace(/^0+/, '')
  const end = [...digits].findLastIndex((digit) => digit !== '0') + 1
  return digits && `${digits.slice(0, end)}e${Number(exponent) + digits.length - fraction.length}`
}

function isExact(literal: string): boolean {
  const number = Number(literal)
  if (!Number.isFinite(number)) return false
  // Some programs print a double with 17 digits, where JavaScript prints the fewest that tell it apart.
  const spellings = Number.isInteger(number) ? [String(number)] : [String(number), number.toPrecision(17)]
  return spellings.map(canonical).includes(canonical(literal))
}

function parseExactly(text: string): unknown {
  const plain = JSON.parse(text)
  if (!MAY_BE_INEXACT.test(text)) return plain
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token[0] === '"' || token.length < 5 || isExact(token) ? token : `"${mark()}${token}"`,
  )
  if (marked.length === text.length) return plain
  return JSON.parse(marked, function (this: object, key, value) {
    if (typeof value !== 'string' || !value.startsWith(mark())) return value
    const digits = value.slice(mark().length)
    if (!numbers.of(this)) numbers.add(this, new Set())
    numbers.of(this)?.add(Array.isArray(this) ? digits : `${key} ${digits}`)
    return digits
  })
}

/** Like `JSON.parse`, but a number that a double cannot hold becomes a string of its digits, as a bigint does. */
export function fromJson(text: string): unknown {
  const value = parseExactly(text)
  return typeof value === 'object' && value !== null ? sources.add(value, text) : value
}

function withNumbers(this: object, key: string, value: unknown): unknown {
  const wasNumber =
    typeof value === 'string' && numbers.of(this)?.has(Array.isArray(this) ? value : `${key} ${value}`)
  return wasNumber || typeof value === 'bigint' ? mark() + value : value
}

function stringify(value: unknown): string {
  const text = JSON.stringify(value, withNumbers)
  return text?.includes(mark()) ? text.replace(new RegExp(`"${mark()}([^"]+)"`, 'g'), '$1') : text
}

/** Like `JSON.stringify`, but a bigint, and digits that `fromJson` gave for a number, are written as numbers. */
export function toJson(value: unknown): string {
  const text = stringify(value)
  const source = typeof value === 'object' && value !== null ? sources.of(value) : undefined
  return source !== undefined && (source === text || stringify(parseExactly(source)) === text) ? source : text
}

export function isJsonText(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
