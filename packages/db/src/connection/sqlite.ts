import { existsSync, mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { CompiledQuery, DatabaseConnection, Dialect, Driver, QueryResult } from 'kysely'
import { kysely } from '../peers.ts'
import type { SqliteOptions } from '../urls/address.ts'
import { Lookalikes } from '../values/lookalikes.ts'
import { spellingCompiler } from '../values/sqlite-spelling.ts'
import { ConnectionQueue } from './connection-queue.ts'
import type { Settings } from './settings.ts'
import { type Engine, isBusy, loadEngine } from './sqlite-engine.ts'
import { toKyselyDatabase } from './sqlite-statements.ts'

const pragmasFor = (readOnly: boolean): string[] => [
  // SQLite's own wait stops the event loop, so it is kept short and `waitForLocks` does the rest.
  'busy_timeout = 5',
  ...(readOnly ? [] : ['journal_mode = wal']),
  // The two drivers differ by default. With `full`, a commit outlives a power cut.
  'synchronous = full',
  'foreign_keys = on',
]

/** Tries a statement again while another connection holds the write lock. */
function waitForLocks(connection: DatabaseConnection, engine: Engine, timeoutMs: number): DatabaseConnection {
  async function retry<Row>(query: CompiledQuery, firstError: unknown): Promise<QueryResult<Row>> {
    const deadline = performance.now() + timeoutMs
    let error = firstError
    // Inside a transaction, waiting cannot help: what it has read is already out of date.
    while (isBusy(error) && !engine.inTransaction() && performance.now() < deadline) {
      await sleep(5 + Math.random() * 20)
      try {
        return await connection.executeQuery<Row>(query)
      } catch (next) {
        error = next
      }
    }
    throw error
  }
  return {
    executeQuery: <Row>(query: CompiledQuery) =>
      connection.executeQuery<Row>(query).catch((error) => retry<Row>(query, error)),
    streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
  }
}

function createDriver(open: () => Engine, pragmas: string[], timeoutMs: number): Driver {
  const { CompiledQuery, SqliteDriver } = kysely()
  const queue = new ConnectionQueue(1, timeoutMs)
  const lookalikes = new Lookalikes()
  let engine: Engine
  let connection: DatabaseConnection

  class PatientDriver extends SqliteDriver {
    override async init(): Promise<void> {
      engine = open()
      try {
        await super.init()
        connection = waitForLocks(await super.acquireConnection(), engine, timeoutMs)
        lookalikes.watch(connection, spellingCompiler())
        for (const pragma of pragmas) await connection.executeQuery(CompiledQuery.raw(`pragma ${pragma}`))
      } catch (error) {
        engine.close()
        throw error
      }
    }

    override async acquireConnection(): Promise<DatabaseConnection> {
      const wait = queue.take()
      if (wait) await wait
      return connection
    }

    override async releaseConnection(): Promise<void> {
      queue.release()
    }

    // A plain `begin` that reads and then writes fails at once if another process wrote in between.
    override async beginTransaction(
      own: DatabaseConnection,
      settings?: { accessMode?: string },
    ): Promise<void> {
      await own.executeQuery(
        CompiledQuery.raw(settings?.accessMode === 'read only' ? 'begin' : 'begin immediate'),
      )
    }

    override async destroy(): Promise<void> {
      // Queries that were already waiting get their turn first, as they do in a pool.
      await queue.take()
      await super.destroy()
    }
  }
  return new PatientDriver({ database: async () => toKyselyDatabase(engine, lookalikes) })
}

export async function sqliteDialect(
  file: string,
  { mode }: SqliteOptions,
  { timeoutMs }: Settings,
): Promise<Dialect> {
  const { SqliteAdapter, SqliteIntrospector } = kysely()
  const openEngine = await loadEngine()
  const open = (): Engine => {
    if (file === ':memory:') return openEngine(file)
    if (mode === 'rwc') mkdirSync(dirname(file), { recursive: true })
    else if (!existsSync(file)) throw new Error(`there is no such file, and ?mode=${mode} makes none`)
    return openEngine(file, mode === 'ro')
  }
  return {
    createDriver: () => createDriver(open, pragmasFor(mode === 'ro'), timeoutMs),
    // Otherwise Kysely 0.29 queues for the connection itself, ahead of `ConnectionQueue` and with no time-out.
    createAdapter: () =>
      Object.defineProperty(new SqliteAdapter(), 'supportsMultipleConnections', { value: true }),
    createQueryCompiler: spellingCompiler,
    createIntrospector: (db) => new SqliteIntrospector(db),
  }
}
