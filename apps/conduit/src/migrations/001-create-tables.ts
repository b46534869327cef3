import type { ColumnDefinitionBuilder as Column } from 'kysely'
import { type Database, idColumn, timestampColumns } from 'turnout/db'

const required = (column: Column) => column.notNull()
const unique = (column: Column) => column.notNull().unique()
const partOf = (table: string) => (column: Column) =>
  column.notNull().references(`${table}.id`).onDelete('cascade')

export async function up(db: Database) {
  await db.schema
    .createTable('users')
    .$call(idColumn(db))
    .addColumn('username', 'text', unique)
    .addColumn('email', 'text', unique)
    .addColumn('password_hash', 'text', required)
    .addColumn('bio', 'text')
    .addColumn('image', 'text')
    .execute()
  await db.schema
    .createTable('follows')
    .addColumn('follower_id', 'bigint', partOf('users'))
    .addColumn('user_id', 'bigint', partOf('users'))
    .addPrimaryKeyConstraint('follows_key', ['follower_id', 'user_id'])
    .execute()
  await db.schema
    .createTable('articles')
    .$call(idColumn(db))
    .addColumn('author_id', 'bigint', partOf('users'))
    .addColumn('slug', 'text', unique)
    .addColumn('title', 'text', required)
    .addColumn('description', 'text', required)
    .addColumn('body', 'text', required)
    .$call(timestampColumns(db))
    .execute()
  await db.schema
    .createTable('tags')
    .addColumn('article_id', 'bigint', partOf('articles'))
    .addColumn('name', 'text', required)
    .addPrimaryKeyConstraint('tags_key', ['article_id', 'name'])
    .execute()
  await db.schema
    .createTable('favorites')
    .addColumn('article_id', 'bigint', partOf('articles'))
    .addColumn('user_id', 'bigint', partOf('users'))
    .addPrimaryKeyConstraint('favorites_key', ['article_id', 'user_id'])
    .execute()
  await db.schema
    .createTable('comments')
    .$call(idColumn(db))
    .addColumn('article_id', 'bigint', partOf('articles'))
    .addColumn('author_id', 'bigint', partOf('users'))
    .addColumn('body', 'text', required)
    .$call(timestampColumns(db))
    .execute()

  const indexed = { articles: 'author_id', tags: 'name', favorites: 'user_id', comments: 'article_id' }
  for (const [table, column] of Object.entries(indexed)) {
    await db.schema.createIndex(`${table}_by_${column}`).on(table).column(column).execute()
  }
}

export async function down(db: Database) {
  for (const table of ['comments', 'favorites', 'tags', 'articles', 'follows', 'users']) {
    await db.schema.dropTable(table).execute()
  }
}
