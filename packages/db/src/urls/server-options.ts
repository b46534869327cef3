// Everything that a server's URL says, as options for its driver.
import { type Account, cannotHonour, type Parameters, takeAccount } from './parameters.ts'
import { type Tls, takeTls } from './tls.ts'

export interface ServerOptions {
  account: Account
  tls: Tls | undefined
  /** The driver's own options, under its own names. */
  driver: Record<string, unknown>
}

export interface PostgresOptions extends ServerOptions {
  searchPath: string | undefined
  needsChannelBinding: boolean
  /** Whether the session must be read-only, or must not be. */
  readOnly: boolean | undefined
}

function takeNamed(
  parameters: Parameters,
  names: string[],
  read: (text: string) => unknown,
): ServerOptions['driver'] {
  const entries = names.map((name) => [name, parameters.take(name)] as const)
  return Object.fromEntries(
    entries.flatMap(([name, text]) => (text === undefined ? [] : [[name, read(text)]])),
  )
}

function requireUtc(parameters: Parameters): void {
  parameters.allowOnly(
    ['timezone', 'serverTimezone', 'connectionTimeZone', 'loc'],
    /^(z|(etc\/)?(utc|gmt)|[+ ]00:?00)$/i,
    'sessions are always in UTC.',
  )
}

const ofPg = [
  ...['options', 'application_name', 'fallback_application_name', 'client_encoding', 'sslnegotiation'],
  ...['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'query_timeout'],
]
const readOnlyFor: Record<string, boolean> = {
  'read-write': false,
  primary: false,
  'read-only': true,
  standby: true,
}

export function takePostgresOptions(url: URL, parameters: Parameters): PostgresOptions {
  const account = takeAccount(url, parameters)
  // pg checks the certificate for `require`, which libpq does not.
  let tls = takeTls(parameters, parameters.take('uselibpqcompat') === 'true' ? 'encrypt' : 'identity')
  const driver = takeNamed(parameters, ofPg, String)
  const binding = parameters.take('channel_binding') ?? 'disable'
  if (!/^(disable|prefer|require)$/.test(binding))
    throw cannotHonour('channel_binding', 'write require, prefer or disable.')
  if (binding !== 'disable') driver.enableChannelBinding = true
  if (binding === 'require' || driver.sslnegotiation === 'direct') tls ??= { level: 'identity', options: {} }

  const schema = parameters.take('schema')
  // `public` is the default already, and to say so would bar a connection through a pooler.
  const named = schema === undefined || schema === 'public' ? undefined : `"${schema.replaceAll('"', '""')}"`
  const searchPath = parameters.take('search_path', 'currentSchema') ?? named
  if (searchPath) {
    // Not a `set`, which a pooler would hand on to other clients.
    driver.options =
      `${driver.options ?? process.env.PGOPTIONS ?? ''} -c search_path=${searchPath.replace(/[\s\\]/g, '\\$&')}`.trim()
  }

  const wanted = parameters.take('target_session_attrs') ?? 'any'
  if (!Object.hasOwn(readOnlyFor, wanted) && !/^(any|prefer-standby)$/.test(wanted))
    throw cannotHonour('target_session_attrs', 'its value is not known.')
  const idleSeconds = parameters.takeCount('keepalives_idle')
  if (parameters.takeCount('keepalives') || idleSeconds)
    Object.assign(driver, { keepAlive: true, keepAliveInitialDelayMillis: (idleSeconds ?? 0) * 1000 })
  parameters.takeAll('keepalives_interval', 'keepalives_count')
  requireUtc(parameters)
  parameters.allowOnly(['gssencmode'], /^(disable|prefer)$/, 'the driver has no GSSAPI.')
  parameters.allowOnly(['charset', 'encoding'], /^(utf-?8|unicode)$/i, 'text is always UTF-8.')
  return {
    account,
    tls,
    driver,
    searchPath,
    needsChannelBinding: binding === 'require',
    readOnly: readOnlyFor[wanted],
  }
}

const ofMysql2 = [
  ...[
    'charset',
    'charsetNumber',
    'compress',
    'connectAttributes',
    'flags',
    'localAddress',
    'insecureAuth',
    'debug',
  ],
  ...[
    'enableKeepAlive',
    'keepAliveInitialDelay',
    'maxIdle',
    'idleTimeout',
    'gracefulEnd',
    'trace',
    'disableEval',
  ],
  ...[
    'multipleStatements',
    'decimalNumbers',
    'bigNumberStrings',
    'jsonStrings',
    'maxAllowedPacket',
    'pipelining',
  ],
  ...['allowPublicKeyRetrieval', 'serverPublicKey', 'enableCleartextPlugin', 'password2', 'password3'],
]

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export function takeMysqlOptions(url: URL, parameters: Parameters): ServerOptions {
  const account = takeAccount(url, parameters)
  const driver = takeNamed(parameters, ofMysql2, jsonOrText)
  // The name of the certificates that mysql2 carries.
  if (parameters.takeValue('ssl', 'Amazon RDS')) driver.ssl = 'Amazon RDS'
  const tls = takeTls(parameters, 'encrypt')
  requireUtc(parameters)
  parameters.allowOnly(
    ['characterEncoding', 'encoding'],
    /^utf-?8(mb4)?$/i,
    'text is UTF-8 unless ?charset= says otherwise.',
  )
  parameters.allowOnly(['schema'], /^public$/, 'MySQL has databases and no schemas. Name one in the path.')
  // connect() has its own settings for these.
  parameters.takeAll(
    'supportBigNumbers',
    'waitForConnections',
    'queueLimit',
    'namedPlaceholders',
    'stringifyObjects',
    'maxPreparedStatements',
  )
  return { account, tls, driver }
}
