import { randomBytes } from 'node:crypto'
import { type Database, type Select, type Stored, sql } from '../sql.ts'

/**
 * A stream would hold SQLite's one connection until its last row. A temporary copy is made in a fraction of
 * that time, and other requests get their turn between its batches.
 */
export async function* readSnapshot(db: Database, query: Select, size: number): AsyncGenerator<Stored[]> {
  const name = `temp.export_${randomBytes(8).toString('hex')}`
  const copy = sql.raw(name)
  const compiled = query.compile()
  await db.executeQuery({ ...compiled, sql: `create table ${name} as ${compiled.sql}` })
  try {
    for (let done = 0, isFull = true; isFull; done += size) {
      const { rows } =
        await sql<Stored>`select * from ${copy} where rowid > ${done} order by rowid limit ${size}`.execute(
          db,
        )
      isFull = rows.length === size
      yield rows
    }
  } finally {
    await sql`drop table ${copy}`.execute(db)
  }
}
