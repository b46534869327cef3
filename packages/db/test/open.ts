import type { TestDatabases } from '@turnout/testing'
import type { Kysely } from 'kysely'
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
