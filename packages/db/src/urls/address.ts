import { existsSync } from 'node:fs'
import { unescape as decode } from 'node:querystring'
import { fileURLToPath } from 'node:url'
import { cannotHonour, Parameters, type PoolLimits, takePoolLimits } from './parameters.ts'
import {
  type PostgresOptions,
  type ServerOptions,
  takeMysqlOptions,
  takePostgresOptions,
} from './server-options.ts'

export interface SqliteOptions {
  /** As in SQLite's own URLs: read, read and write, or create too. */
  mode: 'ro' | 'rw' | 'rwc'
}

export type Address = PoolLimits & {
  /** What messages may show. It holds no password. */
  label: string
  /** SQLite's file. Empty for a server. */
  target: string
} & (
    | { dialect: 'sqlite'; options: SqliteOptions }
    | { dialect: 'postgres'; options: PostgresOptions }
    | { dialect: 'mysql'; options: ServerOptions }
  )

const forms =
  'sqlite:app.db, sqlite::memory:, postgres://user:password@host/name or mysql://user:password@host/name'

/** Other tools put `jdbc:` before the scheme, or their driver's name after it. */
const SCHEME = /^(?:jdbc:)?(?:(sqlite3?|file)|(postgres(?:ql)?)|(mysql2?|mariadb))(?:\+\w+)?:/i

function sqliteAddress(scheme: string, rest: string): Address {
  const isUrl = scheme.toLowerCase() === 'file'
  const whole = isUrl ? rest : rest.replace(/^\/\//, '')
  // After `sqlite:` stands a plain path, and a file may have been made with a ? in its name.
  const at = !isUrl && existsSync(whole) ? -1 : whole.search(isUrl ? /\?/ : /\?\w+=/)
  let file = at < 0 ? whole : whole.slice(0, at)
  if (isUrl)
    file = /^\/\/(localhost)?\//.test(file)
      ? fileURLToPath(`file:${file}`)
      : decode(file.replace(/^\/\//, ''))
  if (!file) throw new TypeError('The database URL names no file. Write sqlite:app.db or sqlite::memory:.')

  const parameters = new Parameters(at < 0 ? '' : whole.slice(at))
  const limits = takePoolLimits(parameters)
  if (parameters.takeValue('mode', 'memory')) file = ':memory:'
  const mode = parameters.take('mode') ?? 'rwc'
  if (mode !== 'ro' && mode !== 'rw' && mode !== 'rwc')
    throw cannotHonour('mode', 'write ro, rw, rwc or memory.')
  parameters.allowOnly(
    ['cache'],
    file === ':memory:' ? /^private$/ : /^(private|shared)$/,
    'each connect() has its own memory.',
  )
  parameters.allowOnly(['journal_mode', 'journal'], /^wal$/i, 'files are always opened with WAL.')
  parameters.allowOnly(['foreign_keys', 'fk'], /^(1|on|true|yes)$/i, 'foreign keys are always on.')
  limits.timeoutMs ??= parameters.takeCount('busy_timeout')
  parameters.refuseRest()
  return { dialect: 'sqlite', target: file, options: { mode }, label: `sqlite:${file}`, ...limits }
}

/** A raw / ? or # in a password ends the host early, which leaves the real host's @ further on. */
function isMisread(url: URL): boolean {
  const rest = url.pathname + url.hash + (url.pathname ? '' : url.search)
  return rest.includes('@') || /%(?![\da-f]{2})/i.test(url.password)
}

/** Stands in for the host that a socket's URL leaves out, as in `postgres://me@/app?host=/run/postgresql`. */
const NO_HOST = 'no-host.invalid'

function parseServerUrl(rest: string): URL {
  if (/^\/\/([^/?#]*@)?[^/?#@]*,[^/?#@]*(\/[^@]*)?$/.test(rest))
    throw new TypeError('The database URL lists several hosts, and the driver can use only one.')
  const url = URL.parse(`db:${rest}`) ?? URL.parse(`db:${rest.replace(/@(?=(:\d+)?\/)/, `@${NO_HOST}`)}`)
  if (url && !isMisread(url)) return url
  throw new TypeError(
    'The database URL is malformed. Check its host and port, and write any of / ? # @ % in the password ' +
      'as encodeURIComponent does.',
  )
}

/** No error here quotes the URL: in one that is malformed, any part may be the password. */
export function parseAddress(text: string): Address {
  if (typeof text !== 'string' || !text.trim()) {
    throw new TypeError(`The database URL is missing. Give one such as ${forms}.`)
  }
  const [start = '', sqlite, postgres, mysql] = SCHEME.exec(text.trim()) ?? []
  const rest = text.trim().slice(start.length)
  if (sqlite) return sqliteAddress(sqlite, rest)
  if (!start || !rest.startsWith('//')) {
    throw new TypeError(`The database URL is of an unknown kind. Give one such as ${forms}.`)
  }

  const url = parseServerUrl(rest)
  const parameters = new Parameters(url.search)
  // mysql2 and JDBC count this one in milliseconds, where `connect_timeout` is in seconds.
  const inMs =
    mysql && url.searchParams.has('connectTimeout') ? parameters.takeCount('connectTimeout') : undefined
  const { poolSize, timeoutMs = inMs } = takePoolLimits(parameters)
  const label = `${(postgres ?? mysql)?.toLowerCase()}://${url.host.replace(NO_HOST, '')}${url.pathname}`
  const common = { label, target: '', poolSize, timeoutMs }
  const address: Address = postgres
    ? { dialect: 'postgres', options: takePostgresOptions(url, parameters), ...common }
    : { dialect: 'mysql', options: takeMysqlOptions(url, parameters), ...common }
  if (address.options.account.host === NO_HOST) address.options.account.host = undefined
  parameters.refuseRest()
  return address
}
