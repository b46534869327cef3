import { Logger, type LogRecord } from '@turnout/logger'
import type { TestDatabases } from '@turnout/testing'
import { type Kysely, sql } from 'kysely'
import { onTestFinished } from 'vitest'
import { type ConnectOptions, connect } from '../src/index.ts'

// biome-ignore lint/suspicious/noExplicitAny: each test makes its own tables
export type AnyDatabase = Kysely<any>

/** A connection, to a URL or to a new database, that is closed when the running test ends. */
export async function open(where: TestDatabases | string, options?: ConnectOptions): Promise<AnyDatabase> {
  const db = await connect(typeof where === 'string' ? where : await where.create(), options)
  onTestFinished(() => db.destroy())
  return db
}

/** A logger that keeps its records. */
export function recorder() {
  const records: LogRecord[] = []
  return { records, logger: new Logger({ level: 'debug', sink: (record) => void records.push(record) }) }
}

/** One column of a table, in the order of that column. */
export async function column(db: AnyDatabase, table: string, name: string) {
  const rows = await db.selectFrom(table).select(name).orderBy(name).execute()
  return rows.map((row) => row[name])
}

export async function run(db: AnyDatabase, ...statements: string[]) {
  for (const statement of statements) await sql.raw(statement).execute(db)
}
