import { HttpError } from '@turnout/context'
import type { Field } from '../definition/forms/fields.ts'
import type { Form } from '../definition/forms/forms.ts'
import type { Reference } from '../definition/sources.ts'
import { badBody, fault } from '../faults.ts'
import type { Values } from '../protocol.ts'
import { SharedKey } from '../reading/keys.ts'
import { findRecord, findRecords, isUnchanged, type TableRecord } from '../reading/records.ts'
import { toWhere } from '../reading/scope.ts'
import type { Database, Stored } from '../sql.ts'
import { toStored } from '../values/convert.ts'
import { announce, demand, type Visit } from '../visit.ts'
import { Changes } from './changes.ts'
import { insert } from './insert.ts'
import { heedWarnings } from './mysql-warnings.ts'
import { explainSave } from './refusals.ts'
import { readSubmission } from './submission.ts'
import { isEditSwallowed, Swallowed } from './swallowed.ts'
import { byKey, checkVersion, inTransaction, whileUnchanged } from './transaction.ts'
import { withFiles } from './uploads.ts'

const fieldsIn = (fields: Field[], values: Values): Field[] =>
  fields.filter(({ view }) => view.name in values)

async function toColumns(
  { table }: Visit,
  written: Field[],
  values: Values,
  isNew: boolean,
): Promise<Stored> {
  const columns: Stored = {}
  for (const { view, operand, options } of written) {
    const { column } = operand as Reference
    const value = values[view.name] ?? null
    if (value !== null)
      columns[column.name] = options.toStored
        ? await options.toStored(String(value))
        : toStored(table.sources.dialect, column.kind, value)
    else if (column.nullable) columns[column.name] = null
    else if (!isNew || !column.hasDefault) columns[column.name] = column.kind === 'text' ? '' : null
  }
  return columns
}

/** Reads the row back through the scope. The database is the judge, so this holds for any kind of scope. */
async function readBack(visit: Visit, db: Database, key: string, written: Field[]): Promise<TableRecord> {
  const {
    table: { sources },
    bounds,
  } = visit
  const find = async (tests: typeof bounds): Promise<TableRecord[]> =>
    findRecords({ ...visit, where: await toWhere(sources, tests, db) }, [key], db)
  const [record, another] = await find(bounds)
  if (another) throw new SharedKey(visit.table)
  if (record) return record
  const blamed: Field[] = []
  for (const field of written) {
    const tests = bounds.tests.filter(({ operand }) => operand.column === field.operand.column)
    if (tests.length > 0 && (await find({ tests })).length === 0) blamed.push(field)
  }
  const faults = (blamed.length > 0 ? blamed : written).map(({ view }) =>
    fault(view.name, `${view.label} would put the row outside this table`),
  )
  throw faults.length > 0 ? badBody(faults) : new HttpError(422, 'The row would be outside this table')
}

function stamp({ table }: Visit, form: 'add' | 'edit', columns: Stored): void {
  const now = new Date().toISOString()
  for (const { name, kind } of table.timestamps[form])
    columns[name] ??= toStored(table.sources.dialect, kind, kind === 'date' ? now.slice(0, 10) : now)
}

/** Where no constraint keeps a key unique, a new row must not take one that is in use. */
function explainSharedKey({ table }: Visit, error: unknown, written: Field[]): unknown {
  const fields = written.filter(({ operand }) => table.key?.some(({ column }) => column === operand.column))
  if (!(error instanceof SharedKey) || fields.length === 0) return error
  return badBody(
    fields.map(({ view }) => fault(view.name, `${view.label} is already in use`)),
    409,
  )
}

export async function addRow(visit: Visit, form: Form): Promise<TableRecord> {
  const {
    table: { sources },
    ctx,
    bounds,
  } = visit
  await demand(visit, 'add')
  const { values, files } = await Changes.read(visit, form, await readSubmission(ctx))
  await demand(visit, 'add', undefined, values)
  const written = fieldsIn(form.fields, values)
  const columns = await toColumns(visit, written, values, true)
  for (const {
    operand: { own, column, kind },
    operator,
    operands: [value = null],
  } of bounds.tests) {
    const isGiven = written.some(
      (field) => field.operand.column === column && values[field.view.name] !== null,
    )
    if (own && column && operator === '=' && !isGiven)
      columns[column.name] = toStored(sources.dialect, kind, value)
  }
  stamp(visit, 'add', columns)
  const write = (): Promise<TableRecord> =>
    inTransaction<TableRecord>(visit, async (db) => {
      const key = await insert(visit.table, db, columns)
      await heedWarnings(sources, db)
      return key === undefined ? new Swallowed('add the row') : readBack(visit, db, key, written)
    })
  const saved = await withFiles(visit, files, write).catch(async (error) => {
    throw await explainSave(sources, explainSharedKey(visit, error, written), written, columns)
  })
  await announce(visit, 'add', [saved.stored])
  return saved
}

export async function editRow(visit: Visit, form: Form, key: string): Promise<TableRecord> {
  const record = await findRecord(visit, key)
  await demand(visit, 'edit', record.stored)
  checkVersion(visit, record, true)
  const { values, files } = await Changes.read(visit, form, await readSubmission(visit.ctx), record.values)
  await demand(visit, 'edit', record.stored, values)
  const written = fieldsIn(form.fields, values)
  if (written.length === 0) return record
  const columns = await toColumns(visit, written, values, false)
  stamp(visit, 'edit', columns)
  const { sources } = visit.table
  const write = (): Promise<TableRecord> =>
    whileUnchanged<TableRecord>(visit, [record], async (db) => {
      const update = db.updateTable(sources.table.name).set(columns)
      const count = await byKey(
        visit,
        [record],
        async (row) => (await update.where(row).executeTakeFirstOrThrow()).numUpdatedRows,
      )
      await heedWarnings(sources, db)
      const after = await readBack(visit, db, record.key as string, written)
      if (!(await isEditSwallowed(visit.table, db, { before: record, after, written, values, count })))
        return after
      const swallowed = new Swallowed('change the row')
      if (isUnchanged(record, after)) return swallowed
      throw swallowed
    })
  const saved = await withFiles(visit, files, write).catch(async (error) => {
    throw await explainSave(sources, error, written, columns)
  })
  await announce(visit, 'edit', [saved.stored])
  return saved
}
