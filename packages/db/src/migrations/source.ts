import type { Database } from '../dialect.ts'
import { findScripts, type Script } from './scripts.ts'

/**
 * What a migration file exports, by name or as its default.
 *
 * @example
 * export async function up(db: Database) { await db.schema.createTable('posts').$call(idColumn(db)).execute() }
 * export async function down(db: Database) { await db.schema.dropTable('posts').execute() }
 */
export interface Migration {
  up(db: Database): unknown
  /** Without it, the migration cannot be rolled back. */
  down?(db: Database): unknown
  /** `false` runs it outside a transaction, as `create index concurrently` needs. SQLite always uses one. */
  transaction?: boolean
}

/** A folder of migration files or, for a bundled app, the migrations themselves by name. */
export type MigrationSource = string | URL | Record<string, Migration>

const longestName = 255

function checked(name: string, exported: unknown): Migration {
  const { default: fallback, ...named } = (exported ?? {}) as Partial<Migration> & { default?: Migration }
  const migration = (named.up ? exported : (fallback ?? exported)) as Migration | undefined
  if (typeof migration?.up !== 'function') {
    throw new TypeError(
      `The migration ${name} exports no function "up". If the file is no migration, start its name with _.`,
    )
  }
  return migration
}

/** Every migration in the order of running. No file is loaded yet. */
export function findMigrations(source: MigrationSource): Script<Migration>[] {
  const found = findScripts('migration', source, checked)
  const long = found.find(({ name }) => name.length > longestName)
  if (long)
    throw new Error(`The name of the migration ${long.name} is longer than ${longestName} characters.`)
  return found
}
