import { columnType, type Database, idColumn } from 'turnout/db'

export async function up(db: Database) {
  await db.schema
    .createTable('users')
    .$call(idColumn(db))
    .addColumn('email', 'varchar(254)', (column) => column.notNull().unique())
    .addColumn('password_hash', 'text', (column) => column.notNull())
    .execute()
  await db.schema
    .createTable('sessions')
    .addColumn('key', 'text', (column) => column.primaryKey())
    .addColumn('value', 'text', (column) => column.notNull())
    .addColumn('expires_at', columnType(db, 'timestamp'), (column) => column.notNull())
    .execute()
  await db.schema.createIndex('sessions_by_expiry').on('sessions').column('expires_at').execute()
}

export async function down(db: Database) {
  await db.schema.dropTable('sessions').execute()
  await db.schema.dropTable('users').execute()
}
