import type { Logger } from '@turnout/logger'
import { BOOLEAN, checkOptions, LOGGER, type Rules } from '@turnout/options'
import type { Dialect, Kysely, KyselyPlugin, LogEvent } from 'kysely'
import { harmlessIfDescribing } from '../describing/harmless-dialect.ts'
import type { UnknownTables } from '../dialect.ts'
import { codeOf, messageOf } from '../errors.ts'
import { COUNT, isCount } from '../options.ts'
import { loadKysely } from '../peers.ts'
import { type Address, parseAddress } from '../urls/address.ts'
import { tlsAdvice } from '../urls/tls.ts'
import { mysqlDialect } from './mysql.ts'
import { postgresDialect } from './postgres.ts'
import type { Settings } from './settings.ts'
import { sqliteDialect } from './sqlite.ts'

export interface ConnectOptions {
  /** Gets each query at `debug`, and lost connections at `warn`. */
  logger?: Logger
  /** Whether logged queries include their values. Off by default, since values hold personal data. */
  logValues?: boolean
  /** The most connections to a server. Default 10. */
  poolSize?: number
  /** How long to wait for a connection, or for SQLite's write lock. Default 30,000. */
  timeoutMs?: number
  /** Kysely plugins, such as `CamelCasePlugin`. */
  plugins?: KyselyPlugin[]
}

const RULES: Rules = {
  logger: LOGGER,
  logValues: BOOLEAN,
  poolSize: COUNT,
  // Node fires a longer timer at once.
  timeoutMs: [
    `a whole number of milliseconds from 1 to ${2 ** 31 - 1}`,
    (ms) => isCount(ms) && Number(ms) < 2 ** 31,
  ],
  plugins: ['a list of Kysely plugins', Array.isArray],
}

function dialectFor(address: Address, settings: Settings): Promise<Dialect> {
  return harmlessIfDescribing(address.dialect, address.target, (file) => {
    if (address.dialect === 'postgres') return postgresDialect(address.options, settings)
    if (address.dialect === 'mysql') return mysqlDialect(address.options, settings)
    return sqliteDialect(file, address.options, settings)
  })
}

/** Gives up TLS that was only preferred, if `error` says that the server has none. */
function fallBackToPlainText(address: Address, error: unknown): boolean {
  const tls = address.dialect === 'sqlite' ? undefined : address.options.tls
  if (tls?.level !== 'prefer' || !/does not support (SSL|secure) connection/.test(messageOf(error)))
    return false
  tls.level = 'off'
  return true
}

function logQuery(logger: Logger, withValues: boolean, event: LogEvent): void {
  if (logger.level !== 'debug') return
  const fields: Record<string, unknown> = {
    sql: event.query.sql,
    durationMs: Math.round(event.queryDurationMillis * 100) / 100,
  }
  if (withValues) fields.values = event.query.parameters
  // The error's message is left to whoever catches it: it can quote values.
  if (event.level === 'error') logger.debug('Query failed', { ...fields, code: codeOf(event.error) })
  else logger.debug('Query', fields)
}

/**
 * Opens a database and checks that it answers. The result is a Kysely; close it with `destroy()`.
 *
 * @example
 * const db = await connect<Tables>(process.env.DATABASE_URL ?? 'sqlite:app.db', { logger })
 * app.onClose(() => db.destroy())
 */
export async function connect<Tables = UnknownTables>(
  url: string,
  options: ConnectOptions = {},
): Promise<Kysely<Tables>> {
  checkOptions('connect()', options, RULES)
  const address = parseAddress(url)
  const { logger, logValues = false, plugins } = options
  const { poolSize = address.poolSize ?? 10, timeoutMs = address.timeoutMs ?? 30_000 } = options

  const { Kysely, sql } = await loadKysely()
  for (;;) {
    const db = new Kysely<Tables>({
      dialect: await dialectFor(address, { logger, poolSize, timeoutMs }),
      log: logger && ((event) => logQuery(logger, logValues, event)),
      plugins,
    })
    try {
      await sql`select 1`.execute(db)
      return db
    } catch (cause) {
      await db.destroy().catch(() => {})
      if (fallBackToPlainText(address, cause)) continue
      throw new Error(`Cannot open the database ${address.label}: ${messageOf(cause)}${tlsAdvice(cause)}`, {
        cause,
      })
    }
  }
}
