import type { Dialect, MysqlPool, MysqlPoolConnection } from 'kysely'
import type { Pool, PoolConnection, TypeCast } from 'mysql2'
import { messageOf } from '../errors.ts'
import { importPeer, kysely } from '../peers.ts'
import { ConnectionQueue } from './connection-queue.ts'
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

/** A pool as Kysely wants it. mysql2's own would wait for a free connection for ever. */
function withDeadline(pool: Pool, queue: ConnectionQueue): MysqlPool {
  const ready = new WeakMap<PoolConnection, MysqlPoolConnection>()

  async function setUp(connection: PoolConnection): Promise<MysqlPoolConnection> {
    try {
      await connection.promise().query(sessionSetup)
    } catch (error) {
      // Put back, it would be used without its settings.
      connection.destroy()
      throw error
    }
    const release = (): void => {
      connection.release()
      queue.release()
    }
    const lent = { query: connection.query.bind(connection), release } as MysqlPoolConnection
    ready.set(connection, lent)
    return lent
  }

  async function borrow(): Promise<MysqlPoolConnection> {
    const wait = queue.take()
    if (wait) await wait
    try {
      const connection = await new Promise<PoolConnection>((resolve, reject) =>
        pool.getConnection((error, given) => (error ? reject(error) : resolve(given))),
      )
      return ready.get(connection) ?? (await setUp(connection))
    } catch (error) {
      queue.release()
      throw error
    }
  }

  return {
    getConnection: (done) => void borrow().then((lent) => done(null, lent), done as (error: unknown) => void),
    end: (done) => pool.end(done),
  }
}

export async function mysqlDialect(url: string, { logger, poolSize, timeoutMs }: Settings): Promise<Dialect> {
  const { default: mysql } = await importPeer('mysql2', () => import('mysql2'))
  const { MysqlDialect } = kysely()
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
  return new MysqlDialect({ pool: withDeadline(pool, new ConnectionQueue(poolSize, timeoutMs)) })
}
