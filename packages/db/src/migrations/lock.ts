import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { isBusy } from '../connection/sqlite-engine.ts'
import { type Database, dialectOf } from '../dialect.ts'
import { kysely } from '../peers.ts'
import { runText } from '../schema/names.ts'

// Both locks belong to the session, so a process that dies lets go of its own. Both are for one database.
const postgresKey = '32780231637955956' // "turnout" in ASCII
const postgresLock = {
  take: `pg_try_advisory_lock(${postgresKey})`,
  free: `pg_advisory_unlock(${postgresKey})`,
}

/** A lock's name is short, so it holds a digest of the database's. MySQL itself has no `md5()` from 9.6 on. */
async function mysqlLock(connection: Database): Promise<typeof postgresLock> {
  const { rows } = await kysely().sql<{ name: string | null }>`select database() as name`.execute(connection)
  const digest = createHash('md5').update(rows[0]?.name ?? '')
  const key = `'turnout:${digest.digest('hex')}'`
  return { take: `get_lock(${key}, 0)`, free: `release_lock(${key})` }
}

/** Runs `work` on one connection, as the only process that migrates. On SQLite, each step locks for itself. */
export function withMigrationLock<Result>(
  db: Database,
  onWait: () => void,
  work: (connection: Database) => Promise<Result>,
): Promise<Result> {
  if (db.isTransaction) throw new TypeError('Migrations make their own transactions. Give them db itself.')
  const dialect = dialectOf(db)
  return db.connection().execute(async (connection) => {
    if (dialect === 'sqlite') return work(connection)
    const { take, free } = dialect === 'mysql' ? await mysqlLock(connection) : postgresLock
    const attempt = kysely().sql.raw<{ taken: unknown }>(`select ${take} as taken`)
    // Polled, because a query that waited would deadlock with the holder's `create index concurrently`.
    while (!Number((await attempt.execute(connection)).rows[0]?.taken)) {
      onWait()
      await sleep(100)
    }
    try {
      return await work(connection)
    } finally {
      // This fails only with the connection, whose end frees the lock too.
      await runText(connection, `select ${free}`).catch(() => {})
    }
  })
}

/** Waits for SQLite's write lock past the connection's time-out: another's migration may take any time. */
export async function untilUnlocked<Result>(
  onWait: () => void,
  work: () => Promise<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await work()
    } catch (error) {
      if (!isBusy(error)) throw error
      onWait()
      await sleep(100)
    }
  }
}
