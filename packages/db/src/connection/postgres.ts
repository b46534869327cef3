import type { Dialect, PostgresPoolClient } from 'kysely'
import type { PoolClient } from 'pg'
import { messageOf } from '../errors.ts'
import { importPeer, kysely } from '../peers.ts'
import { waitedTooLong } from './connection-queue.ts'
import { SqlCursor, toKyselyClient } from './postgres-client.ts'
import type { Settings } from './settings.ts'
import { fromInteger, fromTimestamp } from './values.ts'

export async function postgresDialect(
  url: string,
  { logger, poolSize, timeoutMs }: Settings,
): Promise<Dialect> {
  const { default: pg } = await importPeer('pg', () => import('pg'))

  // For this pool only: pg's global parsers belong to the application.
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, fromInteger)
  types.setTypeParser(pg.types.builtins.TIMESTAMP, fromTimestamp)
  types.setTypeParser(pg.types.builtins.DATE, String)

  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: timeoutMs,
    types,
  })
  // Without these listeners a restart of the server would end the process. Queries get their own errors.
  pool.on('error', (error) => logger?.warn('Lost a database connection', { reason: messageOf(error) }))
  pool.on('connect', (client) => client.on('error', () => {}))

  const clients = new WeakMap<PoolClient, PostgresPoolClient>()
  async function connect(): Promise<PostgresPoolClient> {
    const client = await pool.connect().catch((error) => {
      throw messageOf(error) === 'timeout exceeded when trying to connect' ? waitedTooLong(timeoutMs) : error
    })
    const known = clients.get(client)
    if (known) return known
    try {
      await client.query("set time zone 'UTC'")
    } catch (error) {
      client.release(true)
      throw error
    }
    const wrapped = toKyselyClient(client)
    clients.set(client, wrapped)
    return wrapped
  }

  return new (kysely().PostgresDialect)({ pool: { connect, end: () => pool.end() }, cursor: SqlCursor })
}
