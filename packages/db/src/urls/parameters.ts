import { unescape as decode } from 'node:querystring'

/** Tools spell one parameter as `ssl-mode`, `ssl_mode`, `sslMode` or `sslmode`. */
const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')

/** The error for a parameter. It never quotes the value, which can be a secret. */
export function cannotHonour(name: string, reason: string): TypeError {
  const shown = /^[\w.-]{1,40}$/.test(name) ? `?${name}=` : 'A parameter'
  return new TypeError(`${shown} in the database URL cannot be honoured: ${reason}`)
}

/** The query of a database URL. Each reader takes what it knows, and what is left over is refused. */
export class Parameters {
  readonly #left: [name: string, value: string][]

  constructor(search: string) {
    this.#left = [...new URLSearchParams(search)]
  }

  /** Removes all parameters of these names, and gives them as they were written. */
  takeAll(...names: string[]): [name: string, value: string][] {
    const wanted = names.map(plain)
    const taken = this.#left.filter(([name]) => wanted.includes(plain(name)))
    for (const entry of taken) this.#left.splice(this.#left.indexOf(entry), 1)
    return taken
  }

  take(...names: string[]): string | undefined {
    return this.takeAll(...names).at(-1)?.[1] || undefined
  }

  /** Takes a parameter only if it has this value, and says whether it had. */
  takeValue(name: string, value: string): boolean {
    const at = this.#left.findIndex(([given, its]) => plain(given) === plain(name) && its === value)
    if (at >= 0) this.#left.splice(at, 1)
    return at >= 0
  }

  /** A whole number. Tools take 0 for "no limit", which here leaves the default. */
  takeCount(...names: string[]): number | undefined {
    const [name, value] = this.takeAll(...names).at(-1) ?? []
    if (name === undefined) return undefined
    if (!/^\d{1,6}$/.test(value ?? '')) throw cannotHonour(name, 'it must be a whole number.')
    return Number(value) || undefined
  }

  /** Takes parameters that are harmless only with some values. */
  allowOnly(names: string[], allowed: RegExp, reason: string): void {
    for (const [name, value] of this.takeAll(...names))
      if (!allowed.test(value)) throw cannotHonour(name, reason)
  }

  refuseRest(): void {
    // These tune another tool's own client, and change no result here.
    this.takeAll(
      ...[
        'pgbouncer',
        'supa',
        'statement_cache_size',
        'prepared_statements',
        'prepareThreshold',
        'schema_cache',
      ],
      ...['socket_timeout', 'max_connection_lifetime', 'max_idle_connection_lifetime', 'pool', 'timeout'],
      ...['reconnect', 'autoReconnect', 'serverVersion', 'parseTime', 'useUnicode', 'useLegacyDatetimeCode'],
      ...['statusColor', 'env', 'name', 'workaround'],
    )
    const [name] = this.#left[0] ?? []
    if (name !== undefined) throw cannotHonour(name, 'it is not known. Check its spelling, or remove it.')
  }
}

/** What a URL says of the pool, as Prisma and libpq spell it. */
export interface PoolLimits {
  poolSize: number | undefined
  timeoutMs: number | undefined
}

export function takePoolLimits(parameters: Parameters): PoolLimits {
  const seconds = Math.max(
    parameters.takeCount('connect_timeout') ?? 0,
    parameters.takeCount('pool_timeout') ?? 0,
  )
  return { poolSize: parameters.takeCount('connection_limit'), timeoutMs: seconds * 1000 || undefined }
}

/** Who signs in to which database, where. The query overrides the rest of the URL, as it does for libpq. */
export interface Account {
  host: string | undefined
  port: number | undefined
  user: string | undefined
  password: string | undefined
  database: string | undefined
}

export function takeAccount(url: URL, parameters: Parameters): Account {
  const host = decode(url.hostname.replace(/^\[(.*)\]$/, '$1'))
  return {
    host:
      parameters.take('host', 'socket', 'socketPath', 'unix_socket')?.replace(/^\((.*)\)$/, '$1') ??
      (host || undefined),
    port: parameters.takeCount('port') ?? (Number(url.port) || undefined),
    user: parameters.take('user') ?? (decode(url.username) || undefined),
    password: parameters.take('password') ?? (decode(url.password) || undefined),
    database: parameters.take('dbname', 'database') ?? (decode(url.pathname.slice(1)) || undefined),
  }
}
