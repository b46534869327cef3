import type { Subject } from '../definition/subject.ts'
import { aliasAt, type Table } from '../definition/table.ts'
import type { Value } from '../protocol.ts'
import { type Database, type Select, type Stored, sql } from '../sql.ts'
import { fromCalculated, fromStored, readable } from '../values/convert.ts'
import { comparedAs, sortable } from '../values/order.ts'
import { kindOf } from '../values/parse.ts'
import type { Visit } from '../visit.ts'
import { keySelection } from './keys.ts'
import { shownAs } from './lookups.ts'
import type { Sort } from './request.ts'

export const labelAliasAt = (index: number): string => `tdtlabel${index}`

/** The rows in scope, with nothing selected yet. */
export function inScope({ table, bounds, where }: Visit, db?: Database): Select {
  const all = table.sources.from(db)
  // Even `where 1 = 1` would make SQLite count the rows one by one, and not page by page.
  const query = bounds.expression || bounds.tests.length > 0 ? all.where(where) : all
  return table.groupBy.length > 0 ? query.groupBy(table.groupBy) : query
}

export function withValues(visit: Visit, query: Select, subjects: Subject[]): Select {
  const { dialect } = visit.table.sources
  return query.select(
    subjects.flatMap((subject, index) => [
      readable(dialect, subject.operand).as(aliasAt(index)),
      ...(subject.lookup ? [shownAs(visit, subject).as(labelAliasAt(index))] : []),
    ]),
  )
}

/** Selects what `toRecord` needs. */
export function withRecord(visit: Visit, query: Select): Select {
  const { reads, key, usesRows, sources } = visit.table
  const values = withValues(visit, query, reads)
  return key && usesRows ? values.select(keySelection(sources.dialect, key)).selectAll(sources.alias) : values
}

export function inOrder(table: Table, query: Select, sort: Sort | undefined): Select {
  const { column, direction = 'asc' } = sort ?? {}
  let ordered = query
  if (column) {
    const index = table.columns.indexOf(column)
    const { dialect } = table.sources
    const operand = comparedAs(dialect, column)
    const named = operand.column ? operand : { ...operand, sql: sql.id(aliasAt(index)) }
    ordered = query.orderBy(column.lookup ? sql.id(labelAliasAt(index)) : sortable(dialect, named), direction)
  }
  // In the same direction, so that one index on the sorted column serves both.
  return table.tieBreak.reduce((result, fragment) => result.orderBy(fragment, direction), ordered)
}

/** Gives the function that takes a subject's value from a selected row. */
export function valueReader(subject: Subject, index: number): (selected: Stored) => Value {
  const alias = aliasAt(index)
  const kind = kindOf(subject)
  if (kind === 'decimal' && !subject.operand.column) return (selected) => fromCalculated(selected[alias])
  return (selected) => fromStored(kind, selected[alias])
}
