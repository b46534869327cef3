import type { Router } from '@turnout/router'
import type { Kysely } from 'kysely'
import { Misfit, refuse } from './definition/check.ts'
import { defineTable, outlineOf } from './definition/table.ts'
import { checkOptions } from './definition/table-checks.ts'
import type { DataTableOptions } from './options.ts'
import { routesFor } from './routes.ts'
import { type Database, loadSql } from './sql.ts'
import { startVisit } from './visit.ts'

/**
 * A router that serves a database table as a page, with its REST endpoints and exports.
 * It is read-only until the options say otherwise.
 *
 * @example
 * app.mount('/people', await dataTable(db, { table: 'people' }))
 */
export async function dataTable<
  Tables,
  Table extends keyof Tables & string,
  Column extends string = keyof Tables[Table] & string,
  Action extends string = never,
  BulkAction extends string = never,
>(db: Kysely<Tables>, options: DataTableOptions<Tables, Table, Column, Action, BulkAction>): Promise<Router> {
  if (typeof db?.selectFrom !== 'function')
    refuse('the first argument must be a database, as `await connect(url)` gives.')
  await loadSql()
  const given = options as unknown as DataTableOptions
  checkOptions(given)
  try {
    const table = await defineTable(db as unknown as Database, given)
    return routesFor(table, (ctx) => startVisit(table, ctx))
  } catch (error) {
    // `turnout routes` runs no migrations, so the schema may be behind the options.
    if (!(error instanceof Misfit && process.env.TURNOUT_DESCRIBING)) throw error
    return routesFor(outlineOf(given), () => Promise.reject(error))
  }
}
