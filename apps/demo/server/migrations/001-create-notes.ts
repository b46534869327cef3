import { type Database, idColumn, timestampColumns } from 'turnout/db'

export async function up(db: Database) {
  await db.schema
    .createTable('notes')
    .$call(idColumn(db))
    .addColumn('title', 'text', (column) => column.notNull())
    .addColumn('body', 'text', (column) => column.notNull())
    .$call(timestampColumns(db))
    .execute()
  await db.schema.createIndex('notes_by_update').on('notes').columns(['updated_at', 'id']).execute()
}

export async function down(db: Database) {
  await db.schema.dropTable('notes').execute()
}
