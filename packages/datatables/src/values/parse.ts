import type { Subject } from '../definition/subject.ts'
import { Unfit } from '../faults.ts'
import type { Value } from '../protocol.ts'
import type { Kind } from '../schema/schema.ts'
import { isDay, toMoment } from './moments.ts'

export const NUMBER: RegExp = /^[+-]?(\d{1,200}(\.\d{0,200})?|\.\d{1,200})(e[+-]?\d{1,2})?$/i
export const UUID: RegExp = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** A number where that is exact, and else its digits. */
export function exactNumber(digits: string): number | string {
  const trimmed = /^[^e]*\.\d*$/i.test(digits) ? digits.replace(/\.?0*$/, '') : digits
  const number = Number(trimmed)
  const significant = trimmed.replace(/e.*|\D/gi, '').replace(/^0+/, '').length
  return significant <= 15 || String(number) === trimmed ? number + 0 : trimmed.replace(/^\+/, '')
}

/** The kind of value that people enter, which for a `boolean` field on an integer column is not the stored one. */
export function kindOf({ view: { type }, operand: { kind } }: Subject): Kind {
  if (type === 'boolean' || type === 'checkbox') return 'boolean'
  if (kind !== 'text' && kind !== 'other') return kind
  if (type === 'date' || type === 'datetime' || type === 'time' || type === 'json') return type
  return type === 'number' ? 'decimal' : kind
}

function demand(fits: boolean, text: string, expected: string): string {
  if (!fits) throw new Unfit(`must be ${expected}`)
  return text
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

export function checkText(text: string): string {
  // PostgreSQL cannot hold the first, and no database the second.
  return demand(
    !/[\0\p{Surrogate}]/u.test(text),
    text,
    'text without NUL characters or half of a surrogate pair',
  )
}

/** Reads what a form, a URL or JSON gave. Throws `Unfit`. */
export function parse(kind: Kind, given: string | number | boolean, zone?: string): Value {
  const text = checkText(String(given))
  const trimmed = text.trim()
  switch (kind) {
    case 'integer': {
      const number = exactNumber(demand(NUMBER.test(trimmed), trimmed, 'a whole number'))
      demand(/^-?\d+$/.test(String(number)), trimmed, 'a whole number')
      return number
    }
    case 'decimal':
      return exactNumber(demand(NUMBER.test(trimmed), trimmed, 'a number, such as 1234.5'))
    case 'boolean':
      return /^(true|1|on|yes)$/i.test(
        demand(/^(true|1|on|yes|false|0|off|no)$/i.test(trimmed), trimmed, 'true or false'),
      )
    case 'date':
      return demand(isDay(trimmed), trimmed, 'a real date, such as 2030-01-31')
    case 'datetime':
      return toMoment(trimmed, zone)
    case 'time':
      return demand(
        /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,6})?)?$/.test(trimmed),
        trimmed.length === 5 ? `${trimmed}:00` : trimmed,
        'a time, such as 09:30',
      )
    case 'uuid':
      return demand(UUID.test(trimmed), trimmed.toLowerCase(), 'a UUID')
    case 'json':
      return demand(isJson(text), text, 'JSON')
    default:
      return text
  }
}

/** `parse`, or undefined where the value does not fit. */
export function parseIfFit(kind: Kind, given: string | number | boolean): Value | undefined {
  try {
    return parse(kind, given)
  } catch (error) {
    if (error instanceof Unfit) return undefined
    throw error
  }
}
