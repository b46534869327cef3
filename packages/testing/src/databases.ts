import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe } from 'vitest'
import { needInstalled, needProgram } from './programs.ts'
import { freePort, scratchFolder, until } from './scratch.ts'

export type TestDialect = 'sqlite' | 'postgres' | 'mysql'
export type TestServer = TestDialect | 'mariadb'

export interface TestDatabases {
  /** As `dialectOf` gives it, so `'mysql'` for MariaDB too. */
  dialect: TestDialect
  /** Tells MariaDB from MySQL itself. */
  server: TestServer
  /** The URL of a new, empty database. Call it inside a test. */
  create(): Promise<string>
  /** Stops the server, dropping its connections. SQLite has none to stop. */
  stop(): Promise<void>
  /** Starts it again, on the same port and with the same data. */
  start(): Promise<void>
  /** The path of a file of the server: its `socket`, or its self-signed `cert.pem` for localhost and `key.pem`. */
  file(name: 'socket' | 'cert.pem' | 'key.pem'): string
}

type Command = [program: string, ...args: string[]]

/** How to drive one make of server. It runs in a folder that holds its `data` and its certificate. */
interface Engine {
  install(program: string, folder: string): Command
  serve(program: string, folder: string, port: number): Command
  socket(port: number): string
  ready: RegExp
  stopSignal: NodeJS.Signals
  owner: { uid: number; gid: number } | undefined
}

const run = promisify(execFile)
const cache = join(homedir(), '.cache', 'turnout')
const password = 'test-only-password'
const isRoot = process.getuid?.() === 0
// Debian's servers do not run as root, so root lends them the unprivileged `nobody`.
const nobody = isRoot ? { uid: 65534, gid: 65534 } : undefined

const setUpFiles = {
  password,
  'account.sql': ['127.0.0.1', 'localhost']
    .map(
      (host) =>
        `create user if not exists turnout@'${host}' identified by '${password}';\n` +
        `grant all on *.* to turnout@'${host}' with grant option;\n`,
    )
    .join(''),
}

const postgresSettings = 'ssl = on\n'
const postgres: Engine = {
  install: (program, folder) => [
    program,
    `--pgdata=${folder}/data`,
    ...['--username=turnout', `--pwfile=${folder}/password`, '--auth=password'],
    ...['--no-sync', '--encoding=UTF8', '--locale=C.UTF-8', '--wal-segsize=1'],
  ],
  serve: (program, folder, port) => [
    join(dirname(realpathSync(program)), 'postgres'),
    ...['-D', `${folder}/data`, '--listen_addresses=127.0.0.1', `--port=${port}`],
    `--unix_socket_directories=${folder}`,
    ...[`--ssl_cert_file=${folder}/cert.pem`, `--ssl_key_file=${folder}/key.pem`],
    ...['--fsync=off', '--full_page_writes=off', '--wal_level=minimal', '--max_wal_senders=0'],
    ...['--autovacuum=off', '--jit=off'],
  ],
  socket: (port) => `.s.PGSQL.${port}`,
  ready: /ready to accept connections/,
  stopSignal: 'SIGINT',
  owner: nobody,
}

const innodb = (folder: string): string[] => [
  ...['--no-defaults', `--datadir=${folder}/data`, `--tmpdir=${folder}`],
  ...['--innodb-flush-method=nosync', '--innodb-flush-log-at-trx-commit=2', '--innodb-doublewrite=OFF'],
]

const listening = (folder: string, port: number): string[] => [
  ...['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`, '--skip-name-resolve'],
  ...[`--ssl-cert=${folder}/cert.pem`, `--ssl-key=${folder}/key.pem`, `--ssl-ca=${folder}/cert.pem`],
  ...['--character-set-server=utf8mb4', `--init-file=${folder}/account.sql`],
]

const ofMariadb = ['--innodb-log-file-size=8M', '--debug-no-sync']
const mariadb: Engine = {
  install: (_, folder) => ['mariadb-install-db', ...innodb(folder), ...ofMariadb, '--skip-test-db'],
  serve: (program, folder, port) => [program, ...innodb(folder), ...ofMariadb, ...listening(folder, port)],
  socket: () => 'socket',
  ready: /ready for connections/,
  stopSignal: 'SIGTERM',
  owner: nobody,
}

const ofMysql = [
  ...['--innodb-redo-log-capacity=32M', '--innodb-log-writer-threads=OFF', '--innodb-file-per-table=OFF'],
  ...['--skip-log-bin', '--performance-schema=OFF', '--mysqlx=OFF'],
  // It is installed in the user's home, where `nobody` cannot reach it.
  ...(isRoot ? ['--user=root'] : []),
]
const mysql: Engine = {
  install: (program, folder) => [program, ...innodb(folder), ...ofMysql, '--initialize-insecure'],
  serve: (program, folder, port) => [program, ...innodb(folder), ...ofMysql, ...listening(folder, port)],
  socket: () => 'socket',
  ready: /ready for connections/,
  stopSignal: 'SIGTERM',
  owner: undefined,
}

const engines = { postgres, mariadb, mysql }
type ServerName = keyof typeof engines

function findServer(name: ServerName): string | undefined {
  if (name === 'mysql') return needInstalled('mysql', 'mysqld')
  if (name === 'mariadb') return needProgram('mariadbd', 'mariadb-server')
  const home = '/usr/lib/postgresql'
  const versions = existsSync(home) ? readdirSync(home).sort((a, b) => Number(b) - Number(a)) : []
  const folders = versions.map((version) => join(home, version, 'bin'))
  return needProgram('initdb', 'postgresql', folders)
}

function newFolder(name: ServerName): string {
  const folder = mkdtempSync(join(tmpdir(), `turnout-${name}-`))
  const { owner } = engines[name]
  if (owner) chownSync(folder, owner.uid, owner.gid)
  return folder
}

const makeCertificate =
  'req -x509 -newkey rsa:2048 -nodes -days 36500 -keyout key.pem -out cert.pem -subj /CN=localhost ' +
  '-addext subjectAltName=DNS:localhost'

/** A folder with a new server's files. Installing takes seconds, so it is done once and then copied. */
async function template(name: ServerName, program: string): Promise<string> {
  const { install, owner } = engines[name]
  const recipe = [
    install(program, ''),
    statSync(program).mtimeMs,
    setUpFiles,
    makeCertificate,
    name === 'postgres' && postgresSettings,
  ]
  const version = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 12)
  const kept = join(cache, 'databases', `${name}-${version}`)
  if (existsSync(kept)) return kept

  const folder = newFolder(name)
  for (const [file, text] of Object.entries(setUpFiles)) writeFileSync(join(folder, file), text)
  await run('openssl', makeCertificate.split(' '), { cwd: folder, ...owner })
  const [command, ...args] = install(program, folder)
  await run(command, args, { cwd: folder, ...owner })
  // In its file, where a test can override it, as it could not on the command line.
  if (name === 'postgres') appendFileSync(join(folder, 'data', 'postgresql.conf'), postgresSettings)
  mkdirSync(dirname(kept), { recursive: true })
  const arriving = `${kept}.${process.pid}`
  await run('mv', [folder, arriving])
  try {
    renameSync(arriving, kept)
  } catch (error) {
    // Another test file was first.
    rmSync(arriving, { recursive: true })
    if (!existsSync(kept)) throw error
  }
  return kept
}

async function createDatabase(origin: string, name: string): Promise<void> {
  if (origin.startsWith('postgres')) {
    const { default: pg } = await import('pg')
    const client = new pg.Client(`${origin}/postgres`)
    await client.connect()
    await client.query(`create database ${name}`).finally(() => client.end())
  } else {
    const { createConnection } = await import('mysql2/promise')
    const client = await createConnection({ uri: origin, ssl: { rejectUnauthorized: false } })
    await client.query(`create database ${name}`).finally(() => client.end())
  }
}

/** A server that lives as long as the enclosing `describe`. */
function useServer(name: ServerName, program: string): TestDatabases {
  const engine = engines[name]
  const dialect = name === 'postgres' ? name : 'mysql'
  let folder: string
  let port: number
  let server: ChildProcess | undefined
  let databaseCount = 0

  const isRunning = (): boolean => server?.exitCode === null && server.signalCode === null
  // The data is thrown away, so nothing need be flushed. PostgreSQL must still end its children.
  const abandon = (): void => void server?.kill(name === 'postgres' ? 'SIGQUIT' : 'SIGKILL')

  async function start(): Promise<void> {
    if (isRunning()) return
    const [command, ...args] = engine.serve(program, folder, port)
    let output = ''
    server = spawn(command, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], ...engine.owner })
    server.stderr?.on('data', (chunk) => {
      output = (output + chunk).slice(-4000)
    })
    await until(() => {
      if (!isRunning()) throw new Error(`${command} did not start:\n${output}`)
      return engine.ready.test(output)
    }, 50_000)
  }

  async function end(signal: () => unknown): Promise<void> {
    if (!server || !isRunning()) return
    signal()
    await once(server, 'exit')
  }

  beforeAll(async () => {
    const source = await template(name, program)
    folder = newFolder(name)
    await run('cp', ['-a', `${source}/.`, folder])
    port = await freePort()
    process.once('exit', abandon)
    await start()
  }, 120_000)

  afterAll(async () => {
    await end(abandon)
    process.off('exit', abandon)
    if (folder) rmSync(folder, { recursive: true, force: true })
  })

  async function create(): Promise<string> {
    const origin = `${dialect}://turnout:${password}@127.0.0.1:${port}`
    const database = `test_${++databaseCount}`
    await createDatabase(origin, database)
    return `${origin}/${database}`
  }

  return {
    dialect,
    server: name,
    create,
    start,
    stop: () => end(() => server?.kill(engine.stopSignal)),
    file: (file) => join(folder, file === 'socket' ? engine.socket(port) : file),
  }
}

const sqliteFiles: TestDatabases = {
  dialect: 'sqlite',
  server: 'sqlite',
  create: async () => `sqlite:${join(scratchFolder(), 'test.db')}`,
  start: async () => {},
  stop: async () => {},
  file() {
    throw new Error('SQLite has no server.')
  },
}

/**
 * Declares `suite` once each for SQLite, PostgreSQL, MariaDB and MySQL, with a throw-away server on loopback. A server
 * takes a second or two to start, so call this once in a file. TURNOUT_DIALECTS=sqlite,mariadb narrows a run.
 * With `only`, the other servers get no suite at all.
 *
 * @example
 * describeDatabases('notes', ({ create }) => {
 *   test('start out empty', async () => { const db = await connect(await create()) })
 * })
 */
export function describeDatabases(
  title: string,
  suite: (databases: TestDatabases) => void,
  only: readonly TestServer[] = ['sqlite', 'postgres', 'mariadb', 'mysql'],
): void {
  for (const name of only) {
    const wanted = process.env.TURNOUT_DIALECTS?.includes(name) ?? true
    const program = wanted && name !== 'sqlite' ? findServer(name) : undefined
    describe.runIf(name === 'sqlite' ? wanted : program)(`${title} on ${name}`, () => {
      suite(name === 'sqlite' ? sqliteFiles : useServer(name, program ?? ''))
    })
  }
}
