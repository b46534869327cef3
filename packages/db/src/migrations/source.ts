import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Database } from '../dialect.ts'
import { messageOf, show } from '../errors.ts'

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

export interface FoundMigration {
  name: string
  load(): Promise<Migration>
}

export const extension: RegExp = /\.[cm]?[jt]s$/
const ignored = /^[._]|^node_modules$|\.(d|test|spec)\.[cm]?[jt]s$/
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

async function importFile(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, { tsconfigPaths: true, interopDefault: false })
  // A development server outlives the edit that mends a failed migration.
  delete jiti.cache[file]
  try {
    return await jiti.import(file)
  } catch (cause) {
    throw new Error(`The migration file ${file} cannot be loaded: ${messageOf(cause)}`, { cause })
  }
}

function* walk(folder: string, prefix: string): Generator<FoundMigration> {
  for (const entry of readdirSync(folder)) {
    if (ignored.test(entry)) continue
    const path = join(folder, entry)
    // macOS and Linux spell an accent differently, and the history must not depend on that.
    const name = prefix + entry.normalize().replace(extension, '')
    if (statSync(path).isDirectory()) yield* walk(path, `${prefix}${entry.normalize()}/`)
    else if (extension.test(entry)) yield { name, load: async () => checked(name, await importFile(path)) }
  }
}

function list(source: MigrationSource): FoundMigration[] {
  if (source instanceof URL || (typeof source === 'string' && source)) {
    const folder = source instanceof URL ? fileURLToPath(source) : resolve(source)
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`There is no folder of migrations at ${folder}.`)
    }
    return [...walk(folder, '')]
  }
  if (typeof source !== 'object' || source === null || Array.isArray(source)) {
    throw new TypeError(`Give a folder of migrations, or an object of them by name, not ${show(source)}.`)
  }
  return Object.entries(source).map(([name, value]) => ({ name, load: async () => checked(name, value) }))
}

/** Folders only sort files into topics, unless they carry the numbering: `v2/001_tags`. */
function sortKey(name: string): string {
  const folders = name.split('/')
  const file = folders.pop() as string
  const isDated = /^\d{4}[-_]?\d\d[-_]?\d\d/.test(file)
  const parts = isDated ? [file] : [...folders.filter((folder) => /^v?\d/.test(folder)), file]
  // Padding compares numbers by value, and unlike a collator does so alike on every machine.
  return `${parts.join('\0').replace(/\d+/g, (digits) => digits.padStart(24, '0'))}\0\0${name}`
}

/** Every migration in the order of running. No file is loaded yet. */
export function findMigrations(source: MigrationSource): FoundMigration[] {
  const found = list(source).sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1))
  for (const [index, { name }] of found.entries()) {
    if (name === found[index + 1]?.name) {
      throw new Error(`Two files are the migration ${name}, with different extensions. Keep one of them.`)
    }
    if (name.length > longestName) {
      throw new Error(`The name of the migration ${name} is longer than ${longestName} characters.`)
    }
  }
  return found
}
