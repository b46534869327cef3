import type { DatabaseConnection, Dialect, Driver } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { kysely } from '../peers.ts'
import { describingFolder } from './mode.ts'
import { readOnly } from './read-only.ts'
import { copyOf, keptToCopies } from './sqlite-copy.ts'

type Guard = (real: DatabaseConnection) => DatabaseConnection

/** `real`, with each of its connections behind `guard`. Transactions begin and end through the guard too. */
function guardedDriver(real: Driver, guard: Guard): Driver {
  const guards = new WeakMap<DatabaseConnection, DatabaseConnection>()
  const reals = new WeakMap<DatabaseConnection, DatabaseConnection>()
  const send = (sql: string) => async (connection: DatabaseConnection) =>
    void (await connection.executeQuery(kysely().CompiledQuery.raw(sql)))
  return {
    init: () => real.init(),
    destroy: () => real.destroy(),
    async acquireConnection() {
      const connection = await real.acquireConnection()
      const guarded = guards.get(connection) ?? guard(connection)
      guards.set(connection, guarded)
      reals.set(guarded, connection)
      return guarded
    },
    releaseConnection: (guarded) => real.releaseConnection(reals.get(guarded) as DatabaseConnection),
    beginTransaction: send('begin'),
    commitTransaction: send('commit'),
    rollbackTransaction: send('rollback'),
    savepoint: real.savepoint?.bind(real),
    rollbackToSavepoint: real.rollbackToSavepoint?.bind(real),
    releaseSavepoint: real.releaseSavepoint?.bind(real),
  }
}

/**
 * The dialect that `open` gives for `target`. While an app is only described, it is one that changes no database:
 * that of a copy of a SQLite file, or one that only reads from a server.
 */
export async function harmlessIfDescribing(
  name: DialectName,
  target: string,
  open: (target: string) => Promise<Dialect>,
): Promise<Dialect> {
  const folder = describingFolder()
  if (!folder) return open(target)
  const real = await open(name === 'sqlite' ? await copyOf(target, folder) : target)
  const guard: Guard = name === 'sqlite' ? (connection) => keptToCopies(connection, folder) : readOnly
  return {
    createDriver: () => guardedDriver(real.createDriver(), guard),
    createAdapter: () => real.createAdapter(),
    createQueryCompiler: () => real.createQueryCompiler(),
    createIntrospector: (db) => real.createIntrospector(db),
  }
}
