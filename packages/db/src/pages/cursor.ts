// A cursor is base64url of the JSON [order, backwards, tied, ...values]. Clients keep them, so this is a stored format.
// A value is itself, or [base64] for bytes, or { digits } for a number that JSON would not keep.
import { crc32 } from 'node:zlib'
import type { DialectName } from '../dialect.ts'
import { clientError } from '../errors.ts'
import { Digits } from './exact-values.ts'
import type { Key } from './order.ts'

export interface Position {
  /** Whether the rows before it are wanted. */
  backwards: boolean
  /** How many of the first keys had one value all over the page that ended here. */
  tied: number
  values: unknown[]
}

const longestCursor = 16_384

const fingerprint = (keys: Key[]): number => crc32(keys.map(({ label }) => label).join()) & 0xffff

export function badCursor(cause?: unknown): Error {
  return clientError(400, 'cursor is not one that this list gave out. Start again without it', cause)
}

export function writeCursor(keys: Key[], { backwards, tied, values }: Position): string {
  const plain = values.map((value) => (Buffer.isBuffer(value) ? [value.toString('base64')] : value))
  const json = JSON.stringify([fingerprint(keys), Number(backwards), tied, ...plain])
  const cursor = Buffer.from(json).toString('base64url')
  if (cursor.length > longestCursor) {
    throw new RangeError(
      `The values that this query is ordered by make a cursor of over ${longestCursor} characters.`,
    )
  }
  return cursor
}

/** These go into the SQL as they are. PostgreSQL's cursors have none. */
const DIGITS: Partial<Record<DialectName, RegExp>> = {
  sqlite: /^-?(\d{1,19}|9e999)$/,
  mysql: /^-?\d{1,65}(\.\d{1,38})?$/,
}

function readValue(dialect: DialectName, value: unknown): unknown {
  const digits = (value as Partial<Digits> | null)?.digits
  if (typeof digits === 'string' && DIGITS[dialect]?.test(digits)) return new Digits(digits)
  if (value === null || typeof value === 'string' || Number.isFinite(value)) return value
  if (Array.isArray(value) && typeof value[0] === 'string') return Buffer.from(value[0], 'base64')
  throw badCursor()
}

function parse(cursor: unknown): unknown {
  if (typeof cursor !== 'string' || cursor.length > longestCursor) throw badCursor()
  try {
    return JSON.parse(Buffer.from(cursor, 'base64url').toString())
  } catch (cause) {
    throw badCursor(cause)
  }
}

export function readCursor(dialect: DialectName, keys: Key[], cursor: unknown): Position {
  const parts = parse(cursor)
  if (!Array.isArray(parts)) throw badCursor()
  const [order, backwards, tied, ...values] = parts
  const fits = order === fingerprint(keys) && values.length === keys.length
  if (!fits || !Number.isInteger(tied) || tied < 0 || tied >= keys.length) throw badCursor()
  return { backwards: backwards === 1, tied, values: values.map((value) => readValue(dialect, value)) }
}
