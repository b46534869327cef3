import type { Reference } from '../definition/sources.ts'
import type { Table } from '../definition/table.ts'
import { keyAliasAt, keyOf, keySelection, unaliased } from '../reading/keys.ts'
import { type Database, type Stored, sql } from '../sql.ts'

/** MySQL cannot tell what a default gave a new row, so a key's default is worked out beforehand. */
async function withDefaults(db: Database, key: Reference[], columns: Stored): Promise<Stored> {
  const filled = { ...columns }
  for (const { column } of key) {
    if (column.name in filled || column.fallback === undefined) continue
    const { rows } = await sql<{ made: unknown }>`select ${sql.raw(column.fallback)} as made`.execute(db)
    filled[column.name] = rows[0]?.made
  }
  return filled
}

/** The key as `keySelection` would give it; undefined if no row was added. */
async function run({ sources, key = [] }: Table, db: Database, given: Stored): Promise<Stored | undefined> {
  const { table, dialect } = sources
  const columns = table.hasReturning ? given : await withDefaults(db, key, given)
  const into = db.insertInto(table.name)
  const query =
    Object.keys(columns).length === 0 && dialect !== 'mysql' ? into.defaultValues() : into.values(columns)
  if (table.hasReturning) {
    const wanted = sql.join(keySelection(dialect, unaliased(key)))
    return (await sql<Stored>`${sql`${query}`} returning ${wanted}`.execute(db)).rows[0]
  }
  const { insertId } = await query.executeTakeFirstOrThrow()
  return Object.fromEntries(
    key.map(({ column }, index) => [keyAliasAt(index), (column.serial && insertId) || columns[column.name]]),
  )
}

/** Gives the new row's key, or undefined if the database added none. */
export async function insert(table: Table, db: Database, columns: Stored): Promise<string | undefined> {
  const { key = [], sources } = table
  const made = await run(table, db, columns)
  const text = made && keyOf(key, made)
  // SQLite lets a primary key be null.
  if (made && text === undefined) {
    const names = key.map(({ column }) => column.name).join(' and ')
    throw new Error(
      `dataTable(): a new row of '${sources.table.name}' gets no ${names}. Give it a field or a default.`,
    )
  }
  return text
}
