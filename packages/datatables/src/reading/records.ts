import { createHash } from 'node:crypto'
import { HttpError } from '@turnout/context'
import type { Reference } from '../definition/sources.ts'
import type { Row, Value, Values } from '../protocol.ts'
import { passesAll } from '../rules.ts'
import type { Database, Predicate, Stored } from '../sql.ts'
import { fromStored } from '../values/convert.ts'
import { allows, type Visit } from '../visit.ts'
import { isAmong } from './predicates.ts'
import { inScope, KEY_ALIAS, labelAliasAt, valueReader, withRecord } from './select.ts'

/** A row as the server knows it. `toRow` takes from it what a user may see. */
export interface TableRecord {
  key: string | undefined
  version: string
  values: Values
  labels: Record<string, string>
  /** Every column of the table itself, for the application's callbacks. */
  stored: Stored
}

export function toRecords({ table }: Visit, selectedRows: Stored[]): TableRecord[] {
  const readers = table.reads.map(valueReader)
  const own = table.reads.filter(({ operand }) => operand.own).map(({ view }) => view.name)
  return selectedRows.map((selected) => {
    const record: TableRecord = { key: undefined, version: '', values: {}, labels: {}, stored: {} }
    table.reads.forEach(({ view, lookup }, index) => {
      record.values[view.name] = readers[index]?.(selected) ?? null
      const label = lookup && selected[labelAliasAt(index)]
      if (typeof label === 'string') record.labels[view.name] = label
    })
    // A right or full join gives rows that the table itself lacks.
    const key = table.key ? fromStored(table.key.kind, selected[KEY_ALIAS]) : null
    if (key === null) return record
    record.key = String(key)
    record.stored = Object.fromEntries(
      Object.entries(selected).filter(([name]) => !/^tdt(key|(label)?\d+)$/.test(name)),
    )
    const content = JSON.stringify(own.map((name) => record.values[name]))
    record.version = createHash('sha256').update(content).digest('base64url').slice(0, 22)
    return record
  })
}

export function hasKey({ table }: Visit, keys: Value[]): Predicate {
  return isAmong(table.sources.dialect, table.key as Reference, keys)
}

/** The records in scope with these keys. A join can repeat a row; each comes once. */
export async function findRecords(visit: Visit, keys: Value[], db?: Database): Promise<TableRecord[]> {
  const selected = await withRecord(visit, inScope(visit, db).where(hasKey(visit, keys))).execute()
  return [...new Map(toRecords(visit, selected).map((record) => [record.key, record])).values()]
}

export function noSuchRow(): HttpError {
  return new HttpError(404, 'There is no such row. It may have been deleted')
}

export async function findRecord(visit: Visit, key: Value, db?: Database): Promise<TableRecord> {
  const [record] = await findRecords(visit, [key], db)
  if (!record) throw noSuchRow()
  return record
}

async function allowedActions(visit: Visit, { values, stored }: TableRecord): Promise<string[]> {
  const { actions, edit } = visit.table
  const names = new Set(
    [...actions.row, ...actions.bulk]
      .filter(({ tests }) => passesAll(tests, values))
      .map(({ view }) => view.name),
  )
  if (edit) names.add('edit')
  const verdicts = await Promise.all([...names].map((name) => allows(visit, name, stored)))
  return [...names].filter((_, index) => verdicts[index])
}

export async function toRow(visit: Visit, record: TableRecord): Promise<Row> {
  const {
    columns,
    reads,
    options: { rowClass },
  } = visit.table
  const { key } = record
  const can = key === undefined ? undefined : await allowedActions(visit, record)
  let { values, labels } = record
  let version: string | undefined = record.version
  if (reads.length > columns.length && !can?.includes('edit')) {
    // It is a hash of the unseen values too, which could be guessed from it.
    version = undefined
    const shown = ([name]: [string, unknown]): boolean => columns.some(({ view }) => view.name === name)
    values = Object.fromEntries(Object.entries(values).filter(shown))
    labels = Object.fromEntries(Object.entries(labels).filter(shown))
  }
  const row: Row = key === undefined ? { values, labels } : { key, version, values, labels, can }
  if (typeof rowClass === 'function') row.class = rowClass(values)
  else if (rowClass)
    row.class = key === undefined ? rowClass : `${rowClass} ${rowClass}-${key.replace(/\s/g, '_')}`
  return row
}
