import type { Router } from '@turnout/router'
import type { Kysely } from 'kysely'
import { refuse } from './definition/check.ts'
import { defineTable } from './definition/table.ts'
import type { DataTableOptions } from './options.ts'
import { routesFor } from './routes.ts'
import { type Database, loadSql } from './sql.ts'

/**
 * A router that serves a database table as a page, with its REST endpoints and exports.
 * It is read-only until the options say otherwise.
 *
 * @example
 * app.mount('/people', await dataTable(db, { table: 'people', columns: { id: 'ID', name: 'Name' } }))
 */
export async function dataTable<
  Tables,
  Table extends keyof Tables & string,
  Column extends string,
  Action extends string = never,
  BulkAction extends string = never,
>(db: Kysely<Tables>, options: DataTableOptions<Tables, Table, Column, Action, BulkAction>): Promise<Router> {
  if (typeof db?.selectFrom !== 'function')
    refuse('the first argument must be a database, as `await connect(url)` gives.')
  await loadSql()
  return routesFor(await defineTable(db as unknown as Database, options as unknown as DataTableOptions))
}
