import { HttpError } from '@turnout/context'
import type { Field } from '../definition/fields.ts'
import type { Form } from '../definition/forms.ts'
import type { Reference } from '../definition/sources.ts'
import { badBody, fault } from '../faults.ts'
import type { Value, Values } from '../protocol.ts'
import { isAmong } from '../reading/predicates.ts'
import { findRecord, findRecords, type TableRecord } from '../reading/records.ts'
import { toWhere } from '../reading/scope.ts'
import { type Database, type Predicate, type Stored, sql } from '../sql.ts'
import { fromStored, toStored } from '../values/convert.ts'
import { announce, demand, type Visit } from '../visit.ts'
import { Changes } from './changes.ts'
import { explainRefusal } from './refusals.ts'
import { readSubmission } from './submission.ts'
import { checkVersion, whileUnchanged } from './transaction.ts'
import { withFiles } from './uploads.ts'

/** For `update` and `delete`, which have no alias. */
export function keyIn({ table }: Visit, keys: Value[]): Predicate {
  const key = table.key as Reference
  return isAmong(table.sources.dialect, { ...key, sql: sql.id(key.column.name) }, keys)
}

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
async function readBack(visit: Visit, db: Database, key: Value, written: Field[]): Promise<TableRecord> {
  const {
    table: { sources },
    bounds,
  } = visit
  const find = async (tests: typeof bounds): Promise<TableRecord | undefined> =>
    (await findRecords({ ...visit, where: await toWhere(sources, tests, db) }, [key], db))[0]
  const record = await find(bounds)
  if (record) return record
  const blamed: Field[] = []
  for (const field of written) {
    const tests = bounds.tests.filter(({ operand }) => operand.column === field.operand.column)
    if (tests.length > 0 && !(await find({ tests }))) blamed.push(field)
  }
  const faults = (blamed.length > 0 ? blamed : written).map(({ view }) =>
    fault(view.name, `${view.label} would put the row outside this table`),
  )
  throw faults.length > 0 ? badBody(faults) : new HttpError(422, 'The row would be outside this table')
}

async function insert({ table }: Visit, db: Database, columns: Stored): Promise<Value> {
  const {
    table: { name },
    dialect,
  } = table.sources
  const { column } = table.key as Reference
  const into = db.insertInto(name)
  const isBlank = Object.keys(columns).length === 0
  const query =
    isBlank && dialect !== 'mysql'
      ? into.defaultValues()
      : into.values(isBlank ? { [column.name]: sql`default` } : columns)
  // MariaDB has `returning` and MySQL does not; only a key made by a default, such as a UUID, needs it.
  if (dialect === 'mysql' && (column.serial || column.name in columns)) {
    const { insertId } = await query.executeTakeFirstOrThrow()
    return fromStored(column.kind, columns[column.name] ?? insertId)
  }
  const { rows } = await sql<{
    made: unknown
  }>`${sql`${query}`} returning ${sql.id(column.name)} as made`.execute(db)
  const made = fromStored(column.kind, rows[0]?.made)
  // SQLite lets a primary key be null.
  if (made === null)
    throw new Error(
      `dataTable(): a new row of '${name}' gets no ${column.name}. Give it a field or a default.`,
    )
  return made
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
  const write = (): Promise<TableRecord> =>
    sources.db
      .transaction()
      .execute(async (db) => readBack(visit, db, await insert(visit, db, columns), written))
  const saved = await withFiles(visit, files, write).catch((error) =>
    Promise.reject(explainRefusal(error, written)),
  )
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
  const keys = [record.key as string]
  const write = (): Promise<TableRecord> =>
    whileUnchanged(visit, [record], async (db) => {
      await db.updateTable(visit.table.sources.table.name).set(columns).where(keyIn(visit, keys)).execute()
      return readBack(visit, db, record.key as string, written)
    })
  const saved = await withFiles(visit, files, write).catch((error) =>
    Promise.reject(explainRefusal(error, written)),
  )
  await announce(visit, 'edit', [saved.stored])
  return saved
}
