import { type Database, timestampColumns, uuidColumn } from 'turnout/db'

export async function up(db: Database) {
  await db.schema
    .createTable('attachments')
    .$call(uuidColumn(db))
    .addColumn('note_id', 'bigint', (column) => column.notNull().references('notes.id').onDelete('cascade'))
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('size', 'integer', (column) => column.notNull())
    .$call(timestampColumns(db))
    .execute()
  await db.schema.createIndex('attachments_by_note').on('attachments').column('note_id').execute()
}

export async function down(db: Database) {
  await db.schema.dropTable('attachments').execute()
}
