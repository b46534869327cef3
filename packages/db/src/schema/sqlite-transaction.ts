import type { Database } from '../dialect.ts'
import { kysely } from '../peers.ts'
import { runText } from './names.ts'

export async function readPragma(db: Database, name: string): Promise<unknown> {
  const { rows } = await kysely().sql.raw<object>(`pragma ${name}`).execute(db)
  return Object.values(rows[0] ?? {})[0]
}

interface Orphans {
  child: string
  parent: string
  count: number
}

async function findOrphans(db: Database): Promise<Orphans[]> {
  const query = kysely().sql<Orphans>`select "table" as child, parent, count(*) as count
    from pragma_foreign_key_check group by 1, 2`
  return (await query.execute(db)).rows
}

const total = (orphans: Orphans[]): number => orphans.reduce((sum, { count }) => sum + count, 0)

/** Runs `work`, and throws if it leaves more rows without their parent than there were. */
export async function keepingReferences(db: Database, work: () => Promise<void>): Promise<void> {
  // A schema that cannot be checked as it is must not bar the migration that mends it.
  const before = await findOrphans(db).catch(() => undefined)
  await work()
  if (!before) return
  const after = await findOrphans(db)
  if (total(after) <= total(before)) return
  const places = after.map(({ child, parent, count }) => `${count} in "${child}" that refer to "${parent}"`)
  throw new Error(
    `A foreign key would be broken, by rows whose parent is missing: ${places.join(', ')}. ` +
      'SQLite does not cascade during a migration, so delete or change those rows too.',
  )
}

/**
 * A transaction with foreign keys off, since with them on a rebuilt table takes its children's rows with it.
 * The switch works only outside a transaction. `connection` must be held, as by `db.connection()`.
 */
export async function withoutForeignKeys<Result>(
  connection: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const setting = Number(await readPragma(connection, 'foreign_keys'))
  await runText(connection, 'pragma foreign_keys = off')
  try {
    return await connection.transaction().execute(work)
  } finally {
    await runText(connection, `pragma foreign_keys = ${setting}`)
  }
}
