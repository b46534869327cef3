import type { Dialect, PostgresPoolClient } from 'kysely'
import type pg from 'pg'
import { messageOf } from '../errors.ts'
import { importPeer, kysely } from '../peers.ts'
import { cannotHonour } from '../urls/parameters.ts'
import type { PostgresOptions } from '../urls/server-options.ts'
import type { Tls } from '../urls/tls.ts'
import { Lookalikes } from '../values/lookalikes.ts'
import { postgresParsers } from '../values/postgres.ts'
import { waitedTooLong } from './connection-queue.ts'
import { SqlCursor, toKyselyClient } from './postgres-client.ts'
import type { Settings } from './settings.ts'

/** The forms that pg can read, whatever the server's own defaults are. */
const sessionSetup =
  "set time zone 'UTC'; set datestyle = 'ISO'; set intervalstyle = 'postgres'; set extra_float_digits = 3"

function sslFor({ level, options }: Tls): pg.ClientConfig['ssl'] {
  if (level === 'off') return false
  const rejectUnauthorized = level === 'ca' || level === 'identity'
  return { ...options, rejectUnauthorized, ...(level === 'ca' && { checkServerIdentity: () => undefined }) }
}

/** pg binds to the TLS channel if the server offers it, but would sign in without. */
function insistingOnBinding({ Client }: typeof pg): typeof pg.Client {
  return class extends Client {
    constructor(config?: string | pg.ClientConfig) {
      super(config)
      const { connection } = this
      const emit = connection.emit.bind(connection)
      let isProven = false
      connection.emit = (event: string, ...details: { mechanisms?: string[] }[]): boolean => {
        const isUnbound =
          /^authentication(Cleartext|MD5)/.test(event) ||
          (event === 'authenticationSASL' && !details[0]?.mechanisms?.includes('SCRAM-SHA-256-PLUS')) ||
          (/^(authenticationOk|readyForQuery)$/.test(event) && !isProven)
        // pg ends the connection here unless the server's proof holds.
        if (event === 'authenticationSASLFinal') isProven = true
        if (!isUnbound) return emit(event, ...details)
        connection.stream.destroy()
        return emit(
          'error',
          cannotHonour('channel_binding', 'the server does not sign in with SCRAM over TLS.'),
        )
      }
    }
  }
}

async function setUp(client: pg.PoolClient, { searchPath, readOnly }: PostgresOptions): Promise<void> {
  await client.query(sessionSetup)
  if (searchPath === undefined && readOnly === undefined) return
  const { rows } = await client.query(
    "select current_setting('search_path') as path, current_setting('transaction_read_only') as reads",
  )
  if (searchPath !== undefined && rows[0].path !== searchPath)
    throw cannotHonour('schema', 'a pooler drops it. Set search_path for the role, or use db.withSchema().')
  if (readOnly !== undefined && (rows[0].reads === 'on') !== readOnly)
    throw cannotHonour('target_session_attrs', `the session is ${readOnly ? 'not ' : ''}read-only.`)
}

export async function postgresDialect(
  options: PostgresOptions,
  { logger, poolSize, timeoutMs }: Settings,
): Promise<Dialect> {
  const { default: driver } = await importPeer('pg', () => import('pg'))
  const { account, tls, needsChannelBinding } = options
  const lookalikes = new Lookalikes()
  const pool = new driver.Pool({
    ...options.driver,
    ...account,
    // A socket has no TLS, and libpq asks it for none.
    ...(tls && { ssl: !account.host?.startsWith('/') && sslFor(tls) }),
    ...(needsChannelBinding && { Client: insistingOnBinding(driver) }),
    max: poolSize,
    connectionTimeoutMillis: timeoutMs,
    types: postgresParsers(driver, lookalikes),
  })
  // Without these listeners a restart of the server would end the process. Queries get their own errors.
  pool.on('error', (error) => logger?.warn('Lost a database connection', { reason: messageOf(error) }))
  pool.on('connect', (client) => client.on('error', () => {}))

  const clients = new WeakMap<pg.PoolClient, PostgresPoolClient>()
  async function connect(): Promise<PostgresPoolClient> {
    const client = await pool.connect().catch((error) => {
      throw messageOf(error) === 'timeout exceeded when trying to connect' ? waitedTooLong(timeoutMs) : error
    })
    const known = clients.get(client)
    if (known) return known
    try {
      await setUp(client, options)
    } catch (error) {
      client.release(true)
      throw error
    }
    const wrapped = toKyselyClient(client, lookalikes)
    clients.set(client, wrapped)
    return wrapped
  }

  const { PostgresDialect, PostgresQueryCompiler } = kysely()
  return new PostgresDialect({
    pool: { connect, end: () => pool.end() },
    cursor: SqlCursor,
    onCreateConnection: async (connection) => lookalikes.watch(connection, new PostgresQueryCompiler()),
  })
}
