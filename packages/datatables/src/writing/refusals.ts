// A database's own words quote SQL and values, so they go no further than an error's `cause`.
import { HttpError } from '@turnout/context'
import { describeTable, type Refusal, readRefusal } from '@turnout/db/internal'
import type { Field } from '../definition/forms/fields.ts'
import { type Reference, type Sources, SPATIAL } from '../definition/sources.ts'
import { badBody, fault } from '../faults.ts'
import type { SchemaColumn } from '../schema/schema.ts'
import type { Stored } from '../sql.ts'
import { asPostgresHolds } from './postgres-value.ts'

const IN_USE = 'The row is still in use, or refers to one that does not exist'
const UNFIT = 'A value does not fit its column'
const OF_ROW: Record<Refusal['kind'], string | undefined> = {
  duplicate: 'Another row has the same values',
  'missing-parent': IN_USE,
  'in-use': IN_USE,
  reference: IN_USE,
  // A column that needs a value but has no field is the application's fault, and stays a 500.
  required: undefined,
  'too-long': UNFIT,
  unfit: UNFIT,
  check: 'The row breaks a rule of the database',
  trigger: 'A rule of the database refused the change',
  policy: 'A row policy of the database refused the change',
}

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code)
const columnOf = ({ operand }: Field): SchemaColumn => (operand as Reference).column
const refusalIn = (error: unknown): Refusal | undefined =>
  error instanceof HttpError ? undefined : readRefusal(error)

/** Makes a broken constraint a 4xx about the row. */
export function explainRefusal(error: unknown): unknown {
  if (/^(40001|40P01|ER_LOCK_DEADLOCK)$/.test(codeOf(error)))
    return new HttpError(409, 'Someone else was changing the same rows. Try again', { cause: error })
  const refusal = refusalIn(error)
  const detail = refusal && OF_ROW[refusal.kind]
  return detail ? new HttpError(refusal.status, detail, { cause: error }) : error
}

/** Where the database names no column, a value's type can still give it away. */
async function suspectsByType(
  sources: Sources,
  error: unknown,
  written: Field[],
  columns: Stored,
): Promise<Field[]> {
  const code = codeOf(error)
  if (code.includes('JSON')) return written.filter((field) => columnOf(field).kind === 'json')
  if (code.includes('GEOMETRY')) return written.filter((field) => SPATIAL.test(columnOf(field).type))
  const refused: Field[] = []
  for (const field of sources.dialect === 'postgres' ? written : []) {
    const value = columns[columnOf(field).name] ?? null
    if (value === null || typeof value === 'object') continue
    await asPostgresHolds(sources.db, columnOf(field), value).catch(
      (answer) => /^(2[23]|42601|54)/.test(codeOf(answer)) && refused.push(field),
    )
  }
  return refused
}

/** Makes it a 4xx that names the fields, where it can be told which of `written` they are. */
export async function explainSave(
  sources: Sources,
  error: unknown,
  written: Field[],
  columns: Stored,
): Promise<unknown> {
  const refusal = refusalIn(error)
  if (!refusal || refusal.kind === 'trigger' || refusal.kind === 'policy') return explainRefusal(error)
  const named =
    readRefusal(error, await describeTable(sources.db, sources.table.name), columns)?.columns ?? []
  let blamed = written.filter((field) => named.includes(columnOf(field).name))
  if (named.length === 0) blamed = await suspectsByType(sources, error, written, columns)
  if (blamed.length === 0 && written.length === 1 && refusal.kind !== 'required') blamed = written
  if (blamed.length === 0) return explainRefusal(error)
  const faults = blamed.map(({ view }) => fault(view.name, `${view.label} ${refusal.ofField}`))
  return badBody(faults, refusal.status, error)
}

/** A deletion can break a foreign key in only one way. */
export function explainDeletion(error: unknown): unknown {
  const kind = refusalIn(error)?.kind
  return kind === 'in-use' || kind === 'reference'
    ? new HttpError(409, 'A row that is still in use cannot be deleted', { cause: error })
    : explainRefusal(error)
}
