import type { Kysely } from 'kysely'
import type { Database } from '../dialect.ts'
import { define, type Values } from './definition.ts'
import { Lookups } from './lookup.ts'
import { TableModel } from './table-model.ts'
import type { ColumnOf, KeyOf, Model, ModelOptions } from './types.ts'

/**
 * Finds and writes the rows of one table. Only the `writable` columns are taken from what it is given.
 *
 * @example
 * const posts = model(db, 'posts', { writable: ['title', 'body'], timestamps: true })
 * app.get('/posts/:id<int>', (ctx) => posts.findOrFail(ctx.getParam('id')))
 */
export function model<
  Tables,
  Name extends keyof Tables & string,
  Writable extends ColumnOf<Tables[Name]> = never,
  const Key extends KeyOf<Tables[Name]> = 'id' & ColumnOf<Tables[Name]>,
>(
  db: Kysely<Tables>,
  table: Name,
  options: ModelOptions<Tables[Name], Writable, Key> = {},
): Model<Tables, Name, Writable, Key> {
  const database = db as unknown as Database
  const definition = define(table, options as unknown as ModelOptions<Values, string, string>)
  const rows = new TableModel(database, definition, new Lookups(database, definition), 'live')
  return rows as unknown as Model<Tables, Name, Writable, Key>
}
