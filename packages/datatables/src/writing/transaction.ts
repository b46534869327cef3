import { HttpError } from '@turnout/context'
import type { Reference } from '../definition/sources.ts'
import { findRecords, hasKey, noSuchRow, type TableRecord, toRow } from '../reading/records.ts'
import type { Database } from '../sql.ts'
import type { Visit } from '../visit.ts'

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

const contentOf = ({ stored }: TableRecord): string =>
  JSON.stringify(stored, (_, value) => (typeof value === 'bigint' ? String(value) : value))

async function lock(visit: Visit, db: Database, records: TableRecord[]): Promise<void> {
  const { table, alias, dialect } = visit.table.sources
  const key = visit.table.key as Reference
  const rows = db
    .selectFrom(`${table.name} as ${alias}`)
    .select(key.sql.as('locked'))
    .where(hasKey(visit, keysOf(records)))
  // In one order, so that two bulk actions cannot each wait for the other. SQLite's transaction is its lock.
  const locked = await (dialect === 'sqlite' ? rows : rows.orderBy(key.sql).forUpdate()).execute()
  if (locked.length > records.length) {
    throw new Error(
      `dataTable(): several rows of '${table.name}' have the same ${key.column.name}, so it cannot be the key.`,
    )
  }
}

/**
 * Runs `write` in a transaction, with the rows locked, still in scope and just as `authorize` saw them.
 * That is asked beforehand because its own queries would wait for ever on SQLite's one connection.
 */
export async function whileUnchanged<Result>(
  visit: Visit,
  records: TableRecord[],
  write: (db: Database) => Promise<Result>,
): Promise<Result> {
  return visit.table.sources.db.transaction().execute(async (db) => {
    await lock(visit, db, records)
    const current = new Map(
      (await findRecords(visit, keysOf(records), db)).map((record) => [record.key, record]),
    )
    for (const record of records) {
      const now = current.get(record.key)
      if (!now) throw noSuchRow()
      if (now.version !== record.version || contentOf(now) !== contentOf(record)) throw new Outdated(now)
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
