import { createHash } from 'node:crypto'
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { CompiledQuery, DatabaseConnection } from 'kysely'
import { loadEngine } from '../connection/sqlite-engine.ts'
import { type Database, dialectOf } from '../dialect.ts'
import { messageOf } from '../errors.ts'
import { kysely } from '../peers.ts'
import { describingFolder, fromFirstWord } from './mode.ts'

/** A file in `folder` that stands in for a SQLite file. All who ask for one file get the same copy. */
export async function copyOf(file: string, folder: string): Promise<string> {
  if (file === ':memory:') return file
  const open = await loadEngine()
  const exists = existsSync(file)
  const name = createHash('sha256').update(exists ? realpathSync(file) : resolve(file))
  const copy = join(folder, `${name.digest('hex')}.db`)
  if (!exists || existsSync(copy)) return copy
  try {
    // SQLite makes the copy, because a running server may be writing, and its last commits lie in another file.
    // A writer would fold that log into the file as it closes. Where there is no log, a reader would leave one behind.
    const original = open(file, existsSync(`${realpathSync(file)}-wal`))
    try {
      original.prepare('pragma busy_timeout = 30000').statement.all()
      original.prepare('vacuum into ?').statement.run(copy)
    } finally {
      original.close()
    }
  } catch (cause) {
    throw new Error(`Cannot open the database sqlite:${file}: ${messageOf(cause)}`, { cause })
  }
  return copy
}

/** Whether an app is being described, and `db` is no copy: it is a server, or a Kysely of the entry's own making. */
export async function mustLeaveAlone(db: Database): Promise<boolean> {
  const folder = describingFolder()
  if (!folder) return false
  if (dialectOf(db) !== 'sqlite') return true
  const { rows } = await kysely().sql<{ file: string }>`pragma database_list`.execute(db.withoutPlugins())
  return rows.some(({ file }) => file && realpathSync(dirname(file)) !== realpathSync(folder))
}

/** `real`, without the two statements by which SQLite reaches other files: it attaches copies, and makes no backup. */
export function keptToCopies(real: DatabaseConnection, folder: string): DatabaseConnection {
  async function attachingCopy(query: CompiledQuery, text: string): Promise<CompiledQuery> {
    const { raw } = kysely().CompiledQuery
    const [, expression, alias] = /^attach(?:\s+database\b)?(.*)\bas\b(.*)$/is.exec(text) ?? []
    const named = raw(`select ${expression} as file`, [...query.parameters])
    const file = (await real.executeQuery<{ file: string }>(named)).rows[0]?.file
    return raw(`attach ? as ${alias}`, [await copyOf(file || ':memory:', folder)])
  }
  return {
    async executeQuery(query) {
      const text = fromFirstWord(query.sql)
      if (/^vacuum\b/i.test(text)) return { rows: [] }
      return real.executeQuery(/^attach\b/i.test(text) ? await attachingCopy(query, text) : query)
    },
    streamQuery: (query, chunkSize) => real.streamQuery(query, chunkSize),
  }
}
