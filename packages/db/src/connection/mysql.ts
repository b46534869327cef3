import type { Dialect, MysqlPool } from 'kysely'
import type { TypeCast } from 'mysql2'
import { messageOf } from '../errors.ts'
import { importPeer, kysely } from '../peers.ts'
import type { Settings } from './settings.ts'
import { toStorable } from './values.ts'

// mysql2 escapes values with backslashes, so a server that ignores them would let a value end its string.
const sessionSetup = "set time_zone = '+00:00', sql_mode = replace(@@sql_mode, 'NO_BACKSLASH_ESCAPES', '')"

/** Left to itself, mysql2 spreads an object or an array into the SQL as columns and lists. */
function encode(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? toStorable(value) : value
}

/** `boolean` is another name for `tinyint(1)`. */
const typeCast: TypeCast = (field, next) => {
  const value = next()
  return (value === 0 || value === 1) && field.type === 'TINY' && field.length === 1 ? value === 1 : value
}

export async function mysqlDialect(url: string, { logger, poolSize, timeoutMs }: Settings): Promise<Dialect> {
  const { default: mysql } = await importPeer('mysql2', () => import('mysql2'))
  const { CompiledQuery, MysqlDialect } = kysely()
  const pool = mysql.createPool({
    uri: url,
    connectionLimit: poolSize,
    connectTimeout: timeoutMs,
    timezone: 'Z',
    dateStrings: ['DATE'],
    supportBigNumbers: true,
    typeCast,
    queryFormat: (sql, values: unknown[] = []) =>
      mysql.format(sql, values.map(encode) as string[], true, 'Z'),
  })
  pool.on('connection', (connection) => {
    connection.on('error', (error) =>
      logger?.warn('Lost a database connection', { reason: messageOf(error) }),
    )
  })
  return new MysqlDialect({
    pool: pool as unknown as MysqlPool,
    onCreateConnection: async (connection) =>
      void (await connection.executeQuery(CompiledQuery.raw(sessionSetup))),
  })
}
