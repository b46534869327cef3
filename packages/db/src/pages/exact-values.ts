// A cursor needs each key exactly as it is stored. A Date would lose microseconds, and SQLite's own spelling.
import type { OperationNode, SelectQueryNode } from 'kysely'
import { KIND_COLUMN } from '../connection/mysql-kinds.ts'
import type { DialectName } from '../dialect.ts'
import { cannotPageBy, type Key, raw, withColumns } from './order.ts'

type Row = Record<string, unknown>

/** A number that a double cannot hold. As text it would compare as text, or as a double, beside an expression. */
export class Digits {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }
}

/** `numbered` are the keys, by position, whose values MySQL must give as numbers. */
export function withExactValues(
  dialect: DialectName,
  node: SelectQueryNode,
  keys: Key[],
  numbered: number[],
): SelectQueryNode {
  const columns = keys.flatMap(({ value }, at): [string, OperationNode][] => {
    if (dialect === 'postgres')
      return [
        [`turnoutvalue${at}`, raw`cast(${value} as text)`],
        [`${KIND_COLUMN}${at}`, raw`pg_typeof(${value})`],
      ]
    // An expression has no declared type, so nothing converts it.
    if (dialect === 'sqlite')
      return [
        [`turnoutvalue${at}`, raw`+${value}`],
        [`${KIND_COLUMN}${at}`, raw`typeof(${value})`],
      ]
    const exact = numbered.includes(at) ? raw`${value} + 0` : value
    // Text would not do for everything here: MySQL has bytes, and compares a float with text inexactly.
    return [
      [`turnoutvalue${at}`, raw`coalesce(${exact})`],
      [`turnouttext${at}`, raw`concat(${exact})`],
      [`${KIND_COLUMN}${at}`, exact],
    ]
  })
  return withColumns(node, columns)
}

/** The keys that MySQL sorts by a number which their values do not show. Refuses any that cannot be compared. */
export function numberedKeys(row: Row | undefined, keys: Key[]): number[] {
  return keys.flatMap((key, at) => {
    const kind = row?.[`${KIND_COLUMN}${at}`]
    // PostgreSQL's `regclass` and its kin show a name, and compare by a number.
    if (
      kind === 'unordered' ||
      /^reg(class|type|proc|oper|role|namespace|config|dictionary|collation)/.test(String(kind))
    )
      throw cannotPageBy([key], 'its type does not compare as it sorts')
    return kind === 'numbered' ? [at] : []
  })
}

export function exactValuesOf(dialect: DialectName, row: Row, keys: Key[]): unknown[] {
  return keys.map((_, at) => {
    const value = row[`turnoutvalue${at}`]
    const kind = row[`${KIND_COLUMN}${at}`]
    if (value instanceof Date) return row[`turnouttext${at}`]
    const isNumber = dialect === 'sqlite' ? kind === 'integer' : kind === 'exact number'
    if (typeof value === 'string' && isNumber) return new Digits(value)
    if (typeof value === 'number' && !Number.isFinite(value))
      return new Digits(value > 0 ? '9e999' : '-9e999')
    return typeof value === 'boolean' ? Number(value) : value
  })
}

/** The rows as the query itself would give them. */
export function withoutExactValues(rows: Row[]): Row[] {
  const names = Object.keys(rows[0] ?? {}).filter((name) => !/^turnout(key|value|text|kind)\d+$/.test(name))
  return rows.map((row) => {
    const item: Row = {}
    for (const name of names) item[name] = row[name]
    return item
  })
}
