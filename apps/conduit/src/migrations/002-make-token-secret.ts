// The secret that signs tokens, together with JWT_SECRET. Here it outlives a restart, and every process has the same.
import { randomBytes } from 'node:crypto'
import { type Database, idColumn } from 'turnout/db'

export async function up(db: Database) {
  await db.schema
    .createTable('secrets')
    .$call(idColumn(db))
    .addColumn('value', 'text', (column) => column.notNull())
    .execute()
  await db
    .insertInto('secrets')
    .values({ id: 1, value: randomBytes(32).toString('hex') })
    .execute()
}

export async function down(db: Database) {
  await db.schema.dropTable('secrets').execute()
}
