import { checkOptions } from '@turnout/options'
import type { Kysely } from 'kysely'
import type { Database } from '../dialect.ts'
import { NAME } from '../options.ts'
import { History } from './history.ts'
import { findMigrations, type MigrationSource } from './source.ts'

export interface MigrationStatus {
  name: string
  /** `missing` has run, but its file is gone. `unfinished` stopped half way, or is running now. */
  state: 'applied' | 'pending' | 'missing' | 'unfinished'
  appliedAt: Date | null
}

/**
 * The migrations that have run, in the order in which they did, and then those that will. It writes nothing.
 *
 * @example
 * console.table(await migrationStatus(db, 'migrations'))
 */
export async function migrationStatus<Tables>(
  db: Kysely<Tables>,
  source: MigrationSource,
  options: { table?: string } = {},
): Promise<MigrationStatus[]> {
  checkOptions('migrationStatus()', options, { table: NAME })
  const database = db as unknown as Database
  const pending = new Set(findMigrations(source).map(({ name }) => name))
  const entries = await new History(database, options.table).read(database)
  const past = entries.map(({ name, applied_at, unfinished }): MigrationStatus => {
    const state = pending.delete(name) ? 'applied' : 'missing'
    return { name, state: unfinished === null ? state : 'unfinished', appliedAt: new Date(applied_at) }
  })
  return [...past, ...[...pending].map((name) => ({ name, state: 'pending' as const, appliedAt: null }))]
}
