import type { DialectName } from '@turnout/db'
import type { Field } from '../definition/forms/fields.ts'
import { Unfit } from '../faults.ts'
import type { Value } from '../protocol.ts'
import type { SchemaColumn } from '../schema/schema.ts'
import { kindOf, parse } from '../values/parse.ts'

const TRIMMED = ['email', 'url', 'tel', 'image']

export const isWebUrl = (text: string): boolean => /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)

function checkNumber(
  value: number | string,
  { min, max }: Field['options'],
  column: SchemaColumn | undefined,
): void {
  if (min !== undefined && Number(value) < min) throw new Unfit(`must be ${min} or more`)
  if (max !== undefined && Number(value) > max) throw new Unfit(`must be ${max} or less`)
  const { range, precision, scale = 0 } = column ?? {}
  if (range && (BigInt(value) < range[0] || BigInt(value) > range[1]))
    throw new Unfit(`must be from ${range[0]} to ${range[1]}`)
  if (precision === undefined) return
  // The servers would round it without a word, and SQLite would not.
  const [digits = '', exponent = 0] = String(value).split(/e/i)
  if ((digits.split('.')[1]?.length ?? 0) - Number(exponent) > scale)
    throw new Unfit(`can have at most ${scale} digits after the point`)
  const before =
    /^-?\d+(\.|$)/.test(digits) && !exponent
      ? digits.replace(/^-?0*|\..*/g, '').length
      : Math.floor(Math.log10(Math.abs(Number(value)))) + 1
  if (before > precision - scale)
    throw new Unfit(`can have at most ${precision - scale} digits before the point`)
}

/** PostgreSQL skips the mark that groups thousands wherever it stands, and reads '12,50' as 1,250. */
function checkMoney(text: string, sample: string): void {
  const misplaced = /,50/.test(sample) ? /\.(?!\d{3}(\D|$))\d/ : /,(?!\d{3}(\D|$))\d/
  if (misplaced.test(text)) throw new Unfit(`must be an amount, such as ${sample}`)
}

function checkString(text: string, { view: { type }, options, operand }: Field): void {
  // What `toStored` makes of it may have another length.
  const most = options.maxLength ?? (options.toStored ? undefined : operand.column?.maxLength)
  if (most !== undefined && text.length > most && [...text].length > most)
    throw new Unfit(`can have at most ${most} characters`)
  if (operand.column?.sample) checkMoney(text, operand.column.sample)
  if (type === 'email' && !/^[^\s@]+@[^\s@]+$/.test(text)) throw new Unfit('must be an email address')
  if (type === 'url' && !isWebUrl(text)) throw new Unfit('must be a URL that starts with https:// or http://')
}

/** People type a list without PostgreSQL's braces. */
function asArrayText(text: string): string {
  if (/^(\{|\[-?\d+:)/.test(text)) return text
  if (text.startsWith('[')) throw new Unfit('must be a list such as: red, green, "black, white"')
  return `{${text}}`
}

/** What a request gave for a field, as a value of the field's type. Empty is null. Throws `Unfit`. */
export function readFieldValue(field: Field, given: unknown, zone?: string): Value {
  const { type, choices } = field.view
  const kind = kindOf(field)
  if (given === null) return null
  if (typeof given === 'object' && kind !== 'json') throw new Unfit('must be a single value')
  const plain = typeof given === 'object' ? JSON.stringify(given) : (given as string | number | boolean)
  if (plain === '' || (type !== 'password' && String(plain).trim() === '')) return null
  if (field.operand.column?.declared.endsWith('[]') && !choices && !field.options.toStored)
    return parse(kind, asArrayText(String(plain).trim()), zone)
  const value = parse(kind, TRIMMED.includes(type) ? String(plain).trim() : plain, zone)
  if (!choices || (type !== 'select' && type !== 'radio')) return value
  const choice = choices.find((candidate) => String(candidate.value) === String(value))
  if (!choice) throw new Unfit(`must be one of: ${choices.map(({ label }) => label).join(', ')}`)
  return value
}

/** A number comes as text only where a float cannot hold it, and a float is all that SQLite has for a decimal. */
function checkExactOnSqlite(value: number | string, column: SchemaColumn | undefined): void {
  if (typeof value === 'number' || !/^(decimal|numeric)/.test(column?.type ?? '')) return
  if (!/^-?\d+$/.test(value) || BigInt.asIntN(64, BigInt(value)) !== BigInt(value))
    throw new Unfit('can have at most 15 digits')
}

/** The limits of the field and its column. An unchanged value is not held to them. Throws `Unfit`. */
export function checkLimits(dialect: DialectName, field: Field, value: Value): void {
  const kind = kindOf(field)
  if (value === null || typeof value === 'boolean') return
  if (kind === 'integer' || kind === 'decimal') {
    checkNumber(value, field.options, field.operand.column)
    if (dialect === 'sqlite') checkExactOnSqlite(value, field.operand.column)
  } else checkString(String(value), field)
}
