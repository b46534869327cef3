import type { Kysely } from 'kysely'
import { columnsOf, indexNamesOf } from './catalog.ts'
import { foreignKeysOf, keyMatcher } from './foreign-keys.ts'
import { locate, sameName, storedName, type Table } from './names.ts'

function isAmong({ db, dialect }: Table, name: string, names: string[]): boolean {
  const stored = storedName(db, name)
  return names.some((it) => sameName(dialect, it, stored))
}

/**
 * Whether a table or view of this name exists.
 *
 * @example
 * if (await hasTable(db, 'legacy_users')) await db.schema.dropTable('legacy_users').execute()
 */
export async function hasTable<Tables>(db: Kysely<Tables>, table: string): Promise<boolean> {
  return (await columnsOf(locate(db, table))).length > 0
}

/**
 * Whether the table exists and has this column.
 *
 * @example
 * await hasColumn(db, 'users', 'phone')
 */
export async function hasColumn<Tables>(db: Kysely<Tables>, table: string, column: string): Promise<boolean> {
  const place = locate(db, table)
  const names = (await columnsOf(place)).map(({ name }) => name)
  return isAmong(place, column, names)
}

/**
 * Whether the table exists and has an index of this name.
 *
 * @example
 * await hasIndex(db, 'users', 'users_email')
 */
export async function hasIndex<Tables>(db: Kysely<Tables>, table: string, index: string): Promise<boolean> {
  const place = locate(db, table)
  return isAmong(place, index, await indexNamesOf(place))
}

/**
 * Whether the table exists and has a foreign key of this name, or on these columns.
 *
 * @example
 * await hasForeignKey(db, 'comments', 'post_id')
 */
export async function hasForeignKey<Tables>(
  db: Kysely<Tables>,
  table: string,
  key: string | readonly string[],
): Promise<boolean> {
  const place = locate(db, table)
  return (await foreignKeysOf(place)).some(keyMatcher(place, key))
}
