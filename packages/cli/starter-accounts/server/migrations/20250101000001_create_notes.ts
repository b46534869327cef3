import { type Database, idColumn } from 'turnout/db'

export async function up(db: Database) {
  await db.schema
    .createTable('notes')
    .$call(idColumn(db))
    .addColumn('user_id', 'bigint', (column) => column.notNull().references('users.id').onDelete('cascade'))
    .addColumn('title', 'varchar(200)', (column) => column.notNull())
    .execute()
  await db.schema.createIndex('notes_by_user').on('notes').column('user_id').execute()
}

export async function down(db: Database) {
  await db.schema.dropTable('notes').execute()
}
