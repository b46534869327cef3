import { HttpError } from '@turnout/context'
import { SharedKey, unaliased, withKeys } from '../reading/keys.ts'
import { findRecords, isUnchanged, noSuchRow, type TableRecord, toRow } from '../reading/records.ts'
import { type Database, type Predicate, sql } from '../sql.ts'
import type { Visit } from '../visit.ts'
import { Swallowed } from './swallowed.ts'

/** Someone else's change got in first. */
export class Outdated extends Error {
  readonly current: TableRecord

  constructor(current: TableRecord) {
    super('Someone else changed this row since you loaded it')
    this.current = current
  }
}

export async function explainOutdated(visit: Visit, { message, current }: Outdated): Promise<HttpError> {
  return new HttpError(412, message, { extensions: { row: await toRow(visit, current) } })
}

export const keysOf = (records: TableRecord[]): string[] => records.map(({ key }) => key as string)

async function lock({ table }: Visit, db: Database, records: TableRecord[]): Promise<void> {
  const { key = [], sources } = table
  const { alias, dialect } = sources
  let count = 0
  for (const condition of withKeys(dialect, key, keysOf(records))) {
    const rows = db
      .selectFrom(`${sources.table.name} as ${alias}`)
      .select(sql`1`.as('locked'))
      .where(condition)
    // In one order, so that two bulk actions cannot each wait for the other. SQLite's transaction is its lock.
    const ordered = key.reduce((query, part) => query.orderBy(part.sql), rows)
    count += (await (dialect === 'sqlite' ? rows : ordered.forUpdate()).execute()).length
  }
  if (count > records.length) throw new SharedKey(table)
}

/**
 * Runs an `update` or `delete` for these rows, and gives the database's count. A row with one of their keys can
 * have come in since the lock, and then the transaction is undone.
 */
export async function byKey(
  { table }: Visit,
  records: TableRecord[],
  run: (condition: Predicate) => Promise<bigint>,
): Promise<number> {
  let count = 0
  for (const condition of withKeys(table.sources.dialect, unaliased(table.key ?? []), keysOf(records)))
    count += Number(await run(condition))
  if (count > records.length) throw new SharedKey(table)
  return count
}

/**
 * A `Swallowed` that `write` throws undoes the transaction. One that it returns is thrown after the commit, which
 * keeps what a trigger did instead, such as noting a request for approval.
 */
export async function inTransaction<Result>(
  { table }: Visit,
  write: (db: Database) => Promise<Result | Swallowed>,
): Promise<Result> {
  const result = await table.sources.db.transaction().execute(write)
  if (result instanceof Swallowed) throw result
  return result
}

/**
 * Runs `write` in a transaction, with the rows locked, still in scope and just as `authorize` saw them.
 * That is asked beforehand because its own queries would wait for ever on SQLite's one connection.
 */
export async function whileUnchanged<Result>(
  visit: Visit,
  records: TableRecord[],
  write: (db: Database) => Promise<Result | Swallowed>,
): Promise<Result> {
  return inTransaction<Result>(visit, async (db) => {
    await lock(visit, db, records)
    const current = new Map(
      (await findRecords(visit, keysOf(records), db)).map((record) => [record.key, record]),
    )
    for (const record of records) {
      const now = current.get(record.key)
      if (!now) throw noSuchRow()
      if (!isUnchanged(record, now)) throw new Outdated(now)
    }
    return write(db)
  })
}

/** Holds the request's If-Match against the row. */
export function checkVersion({ ctx }: Visit, record: TableRecord, isNeeded: boolean): void {
  const header = ctx.getHeader('if-match')
  if (header === undefined && isNeeded)
    throw new HttpError(428, "An edit needs the row's version in If-Match, or * to overwrite")
  if (header === undefined || header === '*') return
  if (!header.split(',').some((tag) => tag.trim().replace(/^W\/|"/g, '') === record.version))
    throw new Outdated(record)
}
