// Between values as the endpoints give them and as each database holds them.
import type { DialectName } from '@turnout/db'
import type { Operand } from '../definition/sources.ts'
import type { Value } from '../protocol.ts'
import type { Kind } from '../schema/schema.ts'
import { type Fragment, sql } from '../sql.ts'
import { exactNumber, NUMBER, parseIfFit } from './parse.ts'

export function asText(dialect: DialectName, fragment: Fragment): Fragment {
  return dialect === 'mysql' ? sql`cast(${fragment} as char)` : sql`cast(${fragment} as text)`
}

/** JSON, arrays and the like are read as text, so that no driver reshapes them or rounds their numbers. */
export function readable(dialect: DialectName, { kind, sql: fragment, column }: Operand): Fragment {
  return kind === 'json' || (kind === 'other' && column && !column.choices)
    ? asText(dialect, fragment)
    : fragment
}

/** SQLite lets any column hold anything, so what does not fit its kind is passed on as it is. */
export function fromStored(kind: Kind, stored: unknown): Value {
  if (stored === null || stored === undefined) return null
  if (stored instanceof Date) {
    return Number.isNaN(stored.getTime())
      ? null
      : stored.toISOString().slice(0, kind === 'date' ? 10 : undefined)
  }
  if (stored instanceof Uint8Array) {
    if (kind === 'binary') return `\\x${Buffer.from(stored).toString('hex')}`
    return kind === 'boolean' ? stored[0] === 1 : Buffer.from(stored).toString()
  }
  // JSON has no infinity, which PostgreSQL's timestamps have too.
  if (typeof stored === 'number' && !Number.isFinite(stored)) return String(stored)
  if (typeof stored === 'object') return JSON.stringify(stored)
  const value = typeof stored === 'bigint' ? String(stored) : (stored as string | number | boolean)
  switch (kind) {
    case 'integer':
    case 'decimal':
      return typeof value === 'string' && NUMBER.test(value) ? exactNumber(value) : value
    case 'date':
      return typeof value === 'string' ? value.replace(/^(\d{4}-\d\d-\d\d)[T ]\d.*/, '$1') : value
    case 'boolean':
    case 'datetime':
      return typeof value === 'boolean' ? value : (parseIfFit(kind, value) ?? value)
    default:
      return value
  }
}

/** The result of arithmetic, without the noise in a float's last digits. */
export function fromCalculated(stored: unknown): Value {
  const value = fromStored('decimal', stored)
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15))
  return typeof value === 'string' && /^-?\d{1,12}\.\d+$/.test(value)
    ? Number(Number(value).toPrecision(15))
    : value
}

export function toStored(dialect: DialectName, kind: Kind, value: Value): unknown {
  if (typeof value === 'boolean')
    return kind === 'boolean' && dialect === 'postgres'
      ? value
      : kind === 'text'
        ? String(Number(value))
        : Number(value)
  if (kind === 'binary' && /^\\x([\da-f]{2})*$/i.test(String(value)))
    return Buffer.from(String(value).slice(2), 'hex')
  // As text, MySQL would put the digits' own bytes in a `bit` column.
  if (kind === 'integer' && dialect === 'mysql' && typeof value === 'string' && /^\d{16,}$/.test(value))
    return BigInt(value)
  if (kind === 'datetime' && dialect === 'mysql' && typeof value === 'string')
    return value.replace('T', ' ').replace('Z', '')
  // MySQL would compare a text column with a number as numbers, and find 'abc' equal to 0.
  return typeof value === 'number' && kind !== 'integer' && kind !== 'decimal' && kind !== 'boolean'
    ? String(value)
    : value
}
