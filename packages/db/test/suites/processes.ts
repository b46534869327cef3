import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type TestDatabases, until } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { hasTable, migrate, migrationStatus } from '../../src/index.ts'
import { column, open, recorder, run } from '../open.ts'

const patience = 100_000

let bundling: Promise<string> | undefined

/** The worker as plain JavaScript. Compiling it anew in each process would take most of these tests' time. */
async function bundleWorker() {
  const { build } = await import('tsdown')
  const entry = fileURLToPath(new URL('../programs/worker.ts', import.meta.url))
  // From here it finds the drivers.
  const outDir = fileURLToPath(
    new URL(`../../node_modules/.cache/worker-${process.version}`, import.meta.url),
  )
  const deps = {
    neverBundle: ['better-sqlite3', 'pg', 'mysql2'],
    alwaysBundle: [/^(@turnout|kysely|lru-cache)/],
  }
  await build({ config: false, entry, outDir, deps, dts: false, logLevel: 'silent' })
  return join(outDir, 'worker.mjs')
}

function spawnWorker(program: string, task: string, url: string) {
  const child = fork(program, [task, url], { execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] })
  const closed = once(child, 'close')
  const messages = []
  let errors = ''
  child.on('message', (message) => messages.push(message))
  child.stderr.on('data', (chunk) => {
    errors += chunk
  })
  async function kill() {
    child.kill('SIGKILL')
    await closed
  }
  onTestFinished(kill)
  const said = (count: number) =>
    until(() => {
      if (child.exitCode) throw new Error(`The worker failed: ${errors}`)
      return messages.length >= count
    }, patience)
  return { child, messages, said, kill }
}

/** Processes that begin their task at the same moment. */
async function startTogether(count: number, task: string, url: string) {
  bundling ??= bundleWorker()
  const program = await bundling
  const workers = Array.from({ length: count }, () => spawnWorker(program, task, url))
  for (const worker of workers) await worker.said(1)
  for (const { child } of workers) child.send('go')
  return workers
}

export function processes(databases: TestDatabases) {
  const { dialect } = databases
  const slow = { timeout: patience }

  test('processes that start together run each migration once', slow, async () => {
    const url = await databases.create()
    const workers = await startTogether(3, 'migrate', url)
    for (const worker of workers) await worker.said(2)
    expect(workers.flatMap(({ messages }) => messages[1].ran).sort()).toEqual(['a', 'b', 'c'])
    expect(await column(await open(url), 'runs', 'name')).toEqual(['a', 'b', 'c'])
  })

  test(
    'a process killed during a migration frees the one that waits, which knows what stands',
    slow,
    async () => {
      const url = await databases.create()
      const [worker] = await startTogether(1, 'stall', url)
      await worker.said(2)
      // SQLite's short time-out shows that a migration is waited for past it.
      const db = await open(url, dialect === 'sqlite' ? { timeoutMs: 50 } : {})
      const source = {
        a: { up: () => expect.unreachable() },
        b: { up: (trx) => run(trx, 'create table half (id integer)') },
      }
      const { logger, records } = recorder()
      const outcome = migrate(db, source, { logger }).catch((error) => error.message)
      await until(() => records.some(({ message }) => message.startsWith('Waiting')))
      await worker.kill()

      if (dialect === 'mysql') {
        expect(await outcome).toContain(
          'b is half done. It was cut off, and some of its statements may stand',
        )
        expect(await migrationStatus(db, source)).toMatchObject([
          { state: 'applied' },
          { state: 'unfinished' },
        ])
        expect(await hasTable(db, 'half')).toBe(true)
        await run(db, 'drop table half')
        expect(await migrate(db, source, { retry: true })).toEqual(['b'])
      } else expect(await outcome).toEqual(['b'])
      expect(await column(db, 'half', 'id')).toEqual([])
    },
  )

  test('two writers contend and are killed, and no acknowledged write is lost', slow, async () => {
    const url = await databases.create()
    const db = await open(url)
    await run(
      db,
      'create table counter (n integer)',
      'insert into counter values (0)',
      'create table writes (name varchar(30) primary key)',
    )
    const workers = await startTogether(2, 'write', url)
    for (const worker of workers) await worker.said(60)
    await Promise.all(workers.map(({ kill }) => kill()))
    expect(workers.map(({ child }) => child.signalCode)).toEqual(['SIGKILL', 'SIGKILL'])

    const acknowledged = workers.flatMap(({ messages }) => messages.slice(1).map(({ wrote }) => wrote))
    expect(await column(db, 'writes', 'name')).toEqual(expect.arrayContaining(acknowledged))
    const { rows } =
      await sql`select n - (select count(*) from writes where name like 'number%') as gap from counter`.execute(
        db,
      )
    expect(rows).toEqual([{ gap: 0 }])
  })

  test.skipIf(dialect === 'sqlite')('the pool survives a restart of the server', slow, async () => {
    const { logger, records } = recorder()
    const db = await open(databases, { logger, poolSize: 3 })
    onTestFinished(databases.start)
    await run(db, 'create table notes (id integer)')
    const insert = (on, id: number) => on.insertInto('notes').values({ id }).execute()
    await Promise.all([1, 2, 3].map((id) => insert(db, id)))

    // One connection is in a transaction, one in a query, and one idle.
    let sleeping: Promise<void>
    const cutOff = db.transaction().execute(async (trx) => {
      await insert(trx, 4)
      const [sleep, activity] =
        dialect === 'mysql'
          ? ['sleep', 'information_schema.processlist where info']
          : ['pg_sleep', 'pg_stat_activity where query']
      sleeping = run(db, `select ${sleep}(60)`).catch(() => {})
      const sleepers = sql.raw(`select 1 from ${activity} like 'select ${sleep}%'`)
      await until(async () => (await sleepers.execute(db)).rows.length > 0)
      await databases.stop()
    })
    await expect(cutOff).rejects.toThrow(/connection|closed/i)
    await sleeping
    await expect(insert(db, 5)).rejects.toThrow()
    expect(records).toContainEqual(
      expect.objectContaining({ level: 'warn', message: 'Lost a database connection' }),
    )

    await databases.start()
    await Promise.all([6, 7, 8, 9].map((id) => db.transaction().execute((trx) => insert(trx, id))))
    expect(await column(db, 'notes', 'id')).toEqual([1, 2, 3, 6, 7, 8, 9])
  })
}
