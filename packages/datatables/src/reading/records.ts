import { createHash } from 'node:crypto'
import { HttpError } from '@turnout/context'
import type { Row, Values } from '../protocol.ts'
import { passesAll } from '../rules.ts'
import type { Database, Stored } from '../sql.ts'
import { allows, type Visit } from '../visit.ts'
import { keyOf, SharedKey, withKeys } from './keys.ts'
import { inScope, labelAliasAt, valueReader, withRecord } from './select.ts'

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
    record.key = table.key && keyOf(table.key, selected)
    if (record.key === undefined) return record
    record.stored = Object.fromEntries(
      Object.entries(selected).filter(([name]) => !/^tdt(key|label)?\d+$/.test(name)),
    )
    const content = JSON.stringify(own.map((name) => record.values[name]))
    record.version = createHash('sha256').update(content).digest('base64url').slice(0, 22)
    return record
  })
}

export const contentOf = (stored: Stored): string =>
  JSON.stringify(stored, (_, value) => (typeof value === 'bigint' ? String(value) : value))

export const isUnchanged = (before: TableRecord, now: TableRecord): boolean =>
  now.version === before.version && contentOf(now.stored) === contentOf(before.stored)

/** The records in scope with these keys. A join can repeat a row; each comes once. */
export async function findRecords(visit: Visit, keys: string[], db?: Database): Promise<TableRecord[]> {
  const { key = [], sources } = visit.table
  const found = new Map<string | undefined, TableRecord>()
  for (const condition of withKeys(sources.dialect, key, keys)) {
    const selected = await withRecord(visit, inScope(visit, db).where(condition)).execute()
    for (const record of toRecords(visit, selected)) {
      const twin = found.get(record.key)
      if (twin && !(sources.hasJoins && contentOf(twin.stored) === contentOf(record.stored)))
        throw new SharedKey(visit.table)
      found.set(record.key, record)
    }
  }
  return [...found.values()]
}

export function noSuchRow(): HttpError {
  return new HttpError(404, 'There is no such row. It may have been deleted')
}

export async function findRecord(visit: Visit, key: string, db?: Database): Promise<TableRecord> {
  const [record, another] = await findRecords(visit, [key], db)
  if (another) throw new SharedKey(visit.table)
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
