// Writes that give back the stored row. MySQL has no `returning`, so there it is read in the same transaction.
import type { Expression, SqlBool } from 'kysely'
import { atomically, type Database } from '../dialect.ts'
import { kysely } from '../peers.ts'
import type { Definition, Values } from './definition.ts'
import type { Lookups } from './lookup.ts'

function readBack(db: Database, { table, key }: Definition, value: unknown): Promise<Values | undefined> {
  const exact = typeof value === 'number' ? String(value) : value
  return db.selectFrom(table).selectAll().where(key, '=', exact).forUpdate().executeTakeFirst()
}

export async function insertRow(
  db: Database,
  definition: Definition,
  lookups: Lookups,
  values: Values,
): Promise<Values> {
  const { table, key } = definition
  if (lookups.dialect !== 'mysql') {
    const insert = db.insertInto(table)
    const filled = Object.keys(values).length > 0 ? insert.values(values) : insert.defaultValues()
    return filled.returningAll().executeTakeFirstOrThrow()
  }
  const given = values[key] ?? (await lookups.newKey(db, key))
  return atomically(db, async (transaction) => {
    const { insertId } = await transaction
      .insertInto(table)
      .values({ ...values, [key]: given ?? kysely().sql`default` })
      .executeTakeFirstOrThrow()
    // A key of 0 also asks MySQL for the next number.
    const row = await readBack(transaction, definition, given || (insertId ?? given ?? null))
    if (!row)
      throw new Error(`MySQL does not say which ${key} a new row of ${table} got. Give one to create.`)
    return row
  })
}

export function updateRow(
  db: Database,
  definition: Definition,
  lookups: Lookups,
  [keyValue, condition]: [keyValue: unknown, condition: Expression<SqlBool>],
  values: Values,
): Promise<Values | undefined> {
  const update = (on: Database) => on.updateTable(definition.table).set(values).where(condition)
  if (lookups.dialect !== 'mysql') return update(db).returningAll().executeTakeFirst()
  return atomically(db, async (transaction) => {
    const { numUpdatedRows } = await update(transaction).executeTakeFirstOrThrow()
    if (numUpdatedRows === 0n) return undefined
    return readBack(transaction, definition, values[definition.key] ?? keyValue)
  })
}
