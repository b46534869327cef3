// Triggers and row policies can drop a write without an error. The count of rows does not tell: a trigger may do
// the work itself and count none, or put the old values back and count one. So the row is read again.
import { isDeepStrictEqual } from 'node:util'
import { HttpError } from '@turnout/context'
import type { Field } from '../definition/forms/fields.ts'
import type { Reference, Sources } from '../definition/sources.ts'
import type { Table } from '../definition/table.ts'
import type { Value, Values } from '../protocol.ts'
import { contentOf, type TableRecord } from '../reading/records.ts'
import type { Database } from '../sql.ts'
import { kindOf } from '../values/parse.ts'
import { asPostgresHolds } from './postgres-value.ts'

export class Swallowed extends HttpError {
  constructor(deed: string) {
    super(409, `The database did not ${deed}. A trigger or a row policy may forbid it`)
  }
}

function isSameJson(a: string, b: string): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(a), JSON.parse(b))
  } catch {
    return false
  }
}

/** Whether a column that is given `value` could rightly go on reading as `old`. */
async function mayReadAs(
  sources: Sources,
  db: Database,
  field: Field,
  value: Value,
  old: Value,
): Promise<boolean> {
  const { column } = field.operand as Reference
  const [given, held] = [String(value ?? ''), String(old ?? '')]
  if (field.options.toStored || given === held) return true
  if (value === null || old === null) return false
  switch (kindOf(field)) {
    case 'json':
      return isSameJson(given, held)
    case 'datetime':
      return Math.abs(Date.parse(given) - Date.parse(held)) < 1000
    case 'time':
      return Math.abs(Date.parse(`2000-01-01T${given}Z`) - Date.parse(`2000-01-01T${held}Z`)) < 1000
    case 'decimal': {
      const noise = /^(real|float)/.test(column.type) ? 1e-5 : 1e-15
      return Math.abs(Number(given) - Number(held)) <= Math.abs(Number(held)) * noise
    }
    case 'other':
      if (sources.dialect === 'postgres') return (await asPostgresHolds(db, column, value)) === held
      return isDeepStrictEqual(given.toLowerCase().split(',').sort(), held.toLowerCase().split(',').sort())
    default:
      return given.trimEnd() === held.trimEnd()
  }
}

interface Edit {
  before: TableRecord
  after: TableRecord
  written: Field[]
  values: Values
  /** How many rows the database says that it changed. */
  count: number
}

export async function isEditSwallowed(
  { sources, timestamps }: Table,
  db: Database,
  edit: Edit,
): Promise<boolean> {
  const { before, after, written, values, count } = edit
  const asked = written.filter(({ view }) => view.type !== 'hidden')
  if (asked.some(({ view: { name } }) => before.values[name] !== after.values[name])) return false
  // The time and the author of a change are noted even when nothing else is left of it.
  const isNoted = (name: string): boolean => {
    const column = sources.table.find(name)
    const field = written.find(({ operand }) => operand.column === column)
    const isTime = column && (column.kind === 'datetime' || timestamps.edit.includes(column))
    return asked.length > 0 && Boolean(field ? field.view.type === 'hidden' : isTime)
  }
  const rest = ({ stored }: TableRecord): string =>
    contentOf(Object.fromEntries(Object.entries(stored).filter(([name]) => !isNoted(name))))
  if (rest(before) !== rest(after)) return false
  if (count === 0) return true
  for (const field of asked) {
    const { name } = field.view
    if (!(await mayReadAs(sources, db, field, values[name] ?? null, before.values[name] ?? null))) return true
  }
  return false
}
