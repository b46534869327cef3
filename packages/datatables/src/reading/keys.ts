// A row's key as the endpoints spell it: its value, or the values of its columns with commas between them.
import { HttpError } from '@turnout/context'
import type { DialectName } from '@turnout/db'
import type { AliasedRawBuilder } from 'kysely'
import type { Reference } from '../definition/sources.ts'
import type { Table } from '../definition/table.ts'
import { allOf, anyOf, type Predicate, type Stored, sql } from '../sql.ts'
import { asText, fromStored, readable } from '../values/convert.ts'
import { isAmong } from './predicates.ts'

/** SQLite and PostgreSQL limit how many conditions one `or` may join. */
const CONDITIONS_A_QUERY = 250

/** The application's fault, but the user is told why nothing happened. */
export class SharedKey extends HttpError {
  constructor({ key = [], sources }: Table) {
    const names = key.map(({ column }) => column.name).join(' and ')
    super(500, `Several rows have the same ${names}, so it cannot be the key. Nothing was changed`, {
      cause: new Error(
        `dataTable(): give '${sources.table.name}' a 'key' of columns that are unique together.`,
      ),
    })
  }
}

/** For `insert`, `update` and `delete`, which have no alias. */
export const unaliased = (key: Reference[]): Reference[] =>
  key.map((part) => ({ ...part, sql: sql.id(part.column.name) }))

export const keyAliasAt = (index: number): string => `tdtkey${index}`

/** Selects what `keyOf` reads. */
export function keySelection(dialect: DialectName, key: Reference[]): AliasedRawBuilder<unknown, string>[] {
  return key.map((part, index) =>
    // A Date would drop the microseconds that tell two rows apart.
    (part.kind === 'datetime' ? asText(dialect, part.sql) : readable(dialect, part)).as(keyAliasAt(index)),
  )
}

/** Undefined for a row that lacks a part of it, as a right or full join can give. */
export function keyOf(key: Reference[], selected: Stored): string | undefined {
  const values = key.map(({ kind }, index) => fromStored(kind, selected[keyAliasAt(index)]))
  if (values.includes(null)) return undefined
  if (values.length === 1) return String(values[0])
  return values.map((value) => String(value).replace(/[%,]/g, encodeURIComponent)).join(',')
}

function hasKey(dialect: DialectName, key: Reference[], text: string): Predicate {
  const values =
    key.length === 1 ? [text] : text.split(',').map((part) => part.replace(/%2[5C]/g, decodeURIComponent))
  if (values.length !== key.length) return anyOf([])
  return allOf(key.map((part, index) => isAmong(dialect, part, values.slice(index, index + 1))))
}

/** Conditions, one a query, that between them find the rows with these keys. */
export function withKeys(dialect: DialectName, key: Reference[], texts: string[]): Predicate[] {
  const [part, ...more] = key
  if (part && more.length === 0 && part.kind !== 'date') return [isAmong(dialect, part, texts)]
  const sorted = texts.toSorted()
  return Array.from({ length: Math.ceil(sorted.length / CONDITIONS_A_QUERY) }, () =>
    anyOf(sorted.splice(0, CONDITIONS_A_QUERY).map((text) => hasKey(dialect, key, text))),
  )
}
