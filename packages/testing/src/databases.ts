import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe } from 'vitest'
import { needProgram } from './programs.ts'
import { freePort, scratchFolder, until } from './scratch.ts'

export type TestDialect = 'sqlite' | 'postgres' | 'mysql'

export interface TestDatabases {
  dialect: TestDialect
  /** The URL of a new, empty database. Call it inside a test. */
  create(): Promise<string>
  /** Stops the server, dropping its connections. SQLite has none to stop. */
  stop(): Promise<void>
  /** Starts it again, on the same port and with the same data. */
  start(): Promise<void>
}

/** How to drive one make of server. */
interface Engine {
  install: [program: string, ...args: string[]]
  serve: [program: string, ...args: string[]]
  /** Followed by one SQL statement. */
  client: [program: string, ...args: string[]]
  origin: string
  stopSignal: NodeJS.Signals
}

const password = 'test-only-password'
// Neither server runs as root, so root lends them the unprivileged `nobody`.
const owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined

function postgres(program: string, folder: string, port: number): Engine {
  const origin = `postgres://turnout:${password}@127.0.0.1:${port}`
  const data = `--pgdata=${folder}/data`
  const account = ['--username=turnout', `--pwfile=${folder}/password`, '--auth=password']
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', `port=${port}`]
  const programs = dirname(realpathSync(program))
  writeFileSync(join(folder, 'password'), password)
  return {
    install: [program, data, ...account, '--no-sync', '--encoding=UTF8', '--locale=C.UTF-8'],
    serve: [join(programs, 'postgres'), '-D', `${folder}/data`, ...settings.map((it) => `--${it}`)],
    client: [join(programs, 'psql'), '--no-psqlrc', `${origin}/postgres`, '--command'],
    origin,
    stopSignal: 'SIGINT',
  }
}

function mariadb(program: string, folder: string, port: number): Engine {
  const common = [
    '--no-defaults',
    `--datadir=${folder}/data`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=8M',
    '--innodb-flush-method=nosync',
    '--innodb-flush-log-at-trx-commit=2',
    '--debug-no-sync',
  ]
  writeFileSync(
    join(folder, 'account.sql'),
    `grant all on *.* to turnout@'127.0.0.1' identified by '${password}';\n`,
  )
  const network = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${folder}/socket`]
  const settings = [
    '--skip-name-resolve',
    '--character-set-server=utf8mb4',
    `--init-file=${folder}/account.sql`,
  ]
  const account = ['--host=127.0.0.1', `--port=${port}`, '--user=turnout', `--password=${password}`]
  return {
    install: ['mariadb-install-db', ...common, '--skip-test-db', '--skip-name-resolve'],
    serve: [program, ...common, ...network, ...settings],
    client: ['mariadb', '--no-defaults', ...account, '--execute'],
    origin: `mysql://turnout:${password}@127.0.0.1:${port}`,
    stopSignal: 'SIGTERM',
  }
}

function findServer(dialect: 'postgres' | 'mysql'): string | undefined {
  if (dialect === 'mysql') return needProgram('mariadbd', 'mariadb-server')
  const home = '/usr/lib/postgresql'
  const versions = existsSync(home) ? readdirSync(home).sort((a, b) => Number(b) - Number(a)) : []
  const folders = versions.map((version) => join(home, version, 'bin'))
  return needProgram('initdb', 'postgresql', folders)
}

/** A server that lives as long as the enclosing `describe`. */
function useServer(dialect: 'postgres' | 'mysql', program: string): TestDatabases {
  let folder: string
  let engine: Engine
  let server: ChildProcess | undefined
  let databaseCount = 0

  const run = ([command, ...args]: Engine['client'], ...more: string[]): Promise<unknown> =>
    promisify(execFile)(command, [...args, ...more], { cwd: folder, ...owner })
  const isRunning = (): boolean => server?.exitCode === null && server.signalCode === null
  const abandon = (): void => void server?.kill(engine.stopSignal)

  async function start(): Promise<void> {
    if (isRunning()) return
    const [command, ...args] = engine.serve
    let output = ''
    server = spawn(command, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], ...owner })
    server.stderr?.on('data', (chunk) => {
      output = (output + chunk).slice(-4000)
    })
    await until(() => {
      if (!isRunning()) throw new Error(`${command} did not start:\n${output}`)
      return /ready (to accept|for) connections/.test(output)
    }, 50_000)
  }

  async function stop(): Promise<void> {
    if (!server || !isRunning()) return
    server.kill(engine.stopSignal)
    await once(server, 'exit')
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), `turnout-${dialect}-`))
    mkdirSync(join(folder, 'data'))
    const configure = dialect === 'postgres' ? postgres : mariadb
    engine = configure(program, folder, await freePort())
    if (owner)
      for (const name of ['', ...readdirSync(folder)]) chownSync(join(folder, name), owner.uid, owner.gid)
    await run(engine.install)
    // Installing takes long enough for another test to be given the port.
    engine = configure(program, folder, await freePort())
    process.once('exit', abandon)
    await start()
  }, 120_000)

  afterAll(async () => {
    await stop()
    process.off('exit', abandon)
    rmSync(folder, { recursive: true, force: true })
  })

  async function create(): Promise<string> {
    const name = `test_${++databaseCount}`
    await run(engine.client, `create database ${name}`)
    return `${engine.origin}/${name}`
  }

  return { dialect, create, start, stop }
}

const sqliteFiles: TestDatabases = {
  dialect: 'sqlite',
  create: async () => `sqlite:${join(scratchFolder(), 'test.db')}`,
  start: async () => {},
  stop: async () => {},
}

/**
 * Declares `suite` once for each dialect, with a throw-away server on loopback. A server takes a few seconds
 * to set up, so call this once in a file. TURNOUT_DIALECTS=sqlite,mysql narrows a run while you work.
 *
 * @example
 * describeDatabases('notes', ({ create }) => {
 *   test('start out empty', async () => { const db = await connect(await create()) })
 * })
 */
export function describeDatabases(title: string, suite: (databases: TestDatabases) => void): void {
  for (const dialect of ['sqlite', 'postgres', 'mysql'] as const) {
    const wanted = process.env.TURNOUT_DIALECTS?.includes(dialect) ?? true
    const program = wanted && dialect !== 'sqlite' ? findServer(dialect) : undefined
    describe.runIf(dialect === 'sqlite' ? wanted : program)(`${title} on ${dialect}`, () => {
      suite(dialect === 'sqlite' ? sqliteFiles : useServer(dialect, program ?? ''))
    })
  }
}
