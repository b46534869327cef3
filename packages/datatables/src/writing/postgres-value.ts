import type { SchemaColumn } from '../schema/schema.ts'
import { type Database, sql } from '../sql.ts'

/** The text that PostgreSQL would keep for a value in this column. Rejects if the column's type cannot hold it. */
export async function asPostgresHolds(db: Database, column: SchemaColumn, value: unknown): Promise<string> {
  const text = sql`cast(${String(value)} as text)`
  const type = sql.raw(column.declared)
  // A cast would cut what is too long, where a write refuses it.
  const query =
    column.kind === 'json'
      ? sql<{ held: string }>`select cast(cast(${text} as ${type}) as text) as held`
      : sql<{ held: string }>`
        select cast(given as text) as held from json_to_record(json_build_object('given', ${text})) as one(given ${type})`
  return (await query.execute(db)).rows[0]?.held ?? ''
}
