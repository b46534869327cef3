import { connect, isIP, type Socket } from 'node:net'
import type { Dialect, MysqlPool, MysqlPoolConnection } from 'kysely'
import type { FieldPacket, Pool, PoolConnection, PoolOptions } from 'mysql2'
import { messageOf } from '../errors.ts'
import { importPeer, kysely } from '../peers.ts'
import type { ServerOptions } from '../urls/server-options.ts'
import { Lookalikes } from '../values/lookalikes.ts'
import { mysqlTypeCast, toMysql } from '../values/mysql.ts'
import { ConnectionQueue } from './connection-queue.ts'
import { fillKinds, KIND_COLUMN } from './mysql-kinds.ts'
import type { Settings } from './settings.ts'

// mysql2 escapes values with backslashes, so a server that ignores them would let a value end its string.
const sessionSetup = "set time_zone = '+00:00', sql_mode = replace(@@sql_mode, 'NO_BACKSLASH_ESCAPES', '')"

type Done = (error: unknown, result?: unknown) => void

function query(connection: PoolConnection, sql: string, values: unknown[], done?: Done): unknown {
  if (!done || !sql.includes(KIND_COLUMN)) return connection.query(sql, values, done)
  return connection.query(sql, values, (error, rows, fields?: FieldPacket[]) => {
    if (fields) fillKinds(rows as Record<string, unknown>[], fields)
    done(error, rows)
  })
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
    const lent = { query: query.bind(undefined, connection), release } as MysqlPoolConnection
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

/** mysql2 does not tell Node an IP address, whose certificate would then be checked against "localhost". */
function socketNamed(host: string, port: number): Socket {
  return Object.assign(connect({ host, port, noDelay: true, keepAlive: true }), { _host: host })
}

function transportFor({ account, tls }: ServerOptions): PoolOptions {
  const { host = 'localhost', port = 3306 } = account
  const place = host.startsWith('/') ? { host: 'localhost', socketPath: host } : { host, port }
  if (!tls || tls.level === 'off') {
    // Without TLS, MySQL 8 signs in by a key that it sends. On loopback nobody is in between to swap it.
    return { ...place, allowPublicKeyRetrieval: /^(localhost|127\.[\d.]+|::1)$/.test(host) }
  }
  const verifyIdentity = tls.level === 'identity'
  return {
    ...place,
    ssl: { ...tls.options, rejectUnauthorized: verifyIdentity || tls.level === 'ca', verifyIdentity },
    ...(verifyIdentity && isIP(host) !== 0 && { stream: () => socketNamed(host, port) }),
  }
}

export async function mysqlDialect(
  options: ServerOptions,
  { logger, poolSize, timeoutMs }: Settings,
): Promise<Dialect> {
  const { default: mysql } = await importPeer('mysql2', () => import('mysql2'))
  const { MysqlDialect, MysqlQueryCompiler } = kysely()
  const lookalikes = new Lookalikes()
  const { user, password, database } = options.account
  const pool = mysql.createPool({
    ...{ user, password, database },
    ...transportFor(options),
    ...options.driver,
    connectionLimit: poolSize,
    connectTimeout: timeoutMs,
    timezone: 'Z',
    dateStrings: ['DATE'],
    supportBigNumbers: true,
    typeCast: mysqlTypeCast(!options.driver.jsonStrings, lookalikes),
    queryFormat: (sql, values: unknown[] = []) =>
      mysql.format(sql, values.map(toMysql) as string[], true, 'Z'),
  })
  pool.on('connection', (connection) => {
    connection.on('error', (error) =>
      logger?.warn('Lost a database connection', { reason: messageOf(error) }),
    )
  })
  return new MysqlDialect({
    pool: withDeadline(pool, new ConnectionQueue(poolSize, timeoutMs)),
    onCreateConnection: async (connection) =>
      lookalikes.watch(connection, new MysqlQueryCompiler(), { locks: true }),
  })
}
