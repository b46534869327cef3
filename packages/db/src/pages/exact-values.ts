// A cursor needs each key exactly as it is stored. A Date would lose microseconds, and SQLite's own spelling.
import type { OperationNode, SelectQueryNode } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { type Key, raw, withColumns } from './order.ts'

type Row = Record<string, unknown>

export function withExactValues(dialect: DialectName, node: SelectQueryNode, keys: Key[]): SelectQueryNode {
  const columns = keys.flatMap(({ value }, at): [string, OperationNode][] => {
    // An expression has no declared type, so nothing converts it.
    if (dialect === 'sqlite') return [[`turnoutvalue${at}`, raw`+${value}`]]
    if (dialect === 'postgres') return [[`turnoutvalue${at}`, raw`cast(${value} as text)`]]
    // Text would not do for everything here: MySQL has bytes, and compares a float with text inexactly.
    return [
      [`turnoutvalue${at}`, raw`coalesce(${value})`],
      [`turnouttext${at}`, raw`concat(${value})`],
    ]
  })
  return withColumns(node, columns)
}

export function exactValuesOf(row: Row, keys: Key[]): unknown[] {
  return keys.map((_, at) => {
    const value = row[`turnoutvalue${at}`]
    if (value instanceof Date) return row[`turnouttext${at}`]
    return typeof value === 'boolean' ? Number(value) : value
  })
}

/** The rows as the query itself would give them. */
export function withoutExactValues(rows: Row[]): Row[] {
  const names = Object.keys(rows[0] ?? {}).filter((name) => !/^turnout(key|value|text)\d+$/.test(name))
  return rows.map((row) => {
    const item: Row = {}
    for (const name of names) item[name] = row[name]
    return item
  })
}
