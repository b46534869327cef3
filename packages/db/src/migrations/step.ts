import { isDeepStrictEqual } from 'node:util'
import { type Database, dialectOf } from '../dialect.ts'
import { messageOf } from '../errors.ts'
import { keepingReferences, withoutForeignKeys } from '../schema/sqlite-transaction.ts'
import type { Entry, History } from './history.ts'
import { Journal } from './journal.ts'
import { refuseUnexecuted } from './scripts.ts'
import type { Migration } from './source.ts'

export interface Step {
  name: string
  migration: Migration
  direction: 'up' | 'down'
}

const interrupted = 'It was cut off, and some of its statements may stand.'
export const retryAdvice: string =
  'Undo that by hand, or make the migration skip what is done, and then run it again with the option retry.'

async function call({ migration, direction }: Step, db: Database): Promise<void> {
  refuseUnexecuted(direction, await migration[direction]?.(db))
}

/** Says what a failure left behind, and keeps that in the history for whoever comes next. */
async function settle(
  db: Database,
  history: History,
  name: string,
  before: Entry | undefined,
  statements: string[],
): Promise<string> {
  const entry = await history.find(db, name)
  // Unchanged, it was rolled back, and all the rest with it.
  if (isDeepStrictEqual(entry, before) || statements.length === 0) {
    if (before) await history.change(db, name, before)
    else await history.remove(db, name)
    return 'Nothing of this run of it stands.'
  }
  const standing = `These statements could not be undone, and stand:\n${statements.map((it) => `  ${it}`).join('\n')}`
  await history.change(db, name, { unfinished: standing })
  return `${standing}\n${retryAdvice}`
}

/**
 * Runs one migration, up or down, and records it. False means that another process got there first.
 *
 * The entry is first written as unfinished, in the migration's own transaction. So that mark outlives a failure
 * or a crash exactly when something else may: MySQL commits at each DDL statement.
 */
export async function runStep(connection: Database, history: History, step: Step): Promise<boolean> {
  const { name, migration, direction } = step
  const dialect = dialectOf(connection)
  const isAtomic = dialect === 'sqlite' || (dialect === 'postgres' && migration.transaction !== false)
  const journal = new Journal()
  let before: Entry | undefined
  let begun = false
  let failure: unknown

  async function work(db: Database): Promise<boolean> {
    before = await history.find(db, name)
    if (direction === 'up' ? before?.unfinished === null : !before) return false
    if (before)
      await history.change(db, name, { unfinished: interrupted, applied_at: new Date().toISOString() })
    else await history.add(db, name, interrupted)
    begun = true
    try {
      if (dialect === 'sqlite') await keepingReferences(db, () => call(step, db))
      else await call(step, isAtomic ? db : journal.watch(db))
    } catch (error) {
      // Kept, because on a lost connection the rollback's own error would take its place.
      failure = error
      throw error
    }
    if (direction === 'down') await history.remove(db, name)
    else await history.change(db, name, { unfinished: null, applied_at: new Date().toISOString() })
    return true
  }

  try {
    if (dialect === 'sqlite') return await withoutForeignKeys(connection, work)
    return await (migration.transaction === false ? work(connection) : connection.transaction().execute(work))
  } catch (error) {
    if (!begun) throw error
    const cause = failure ?? error
    const outcome = isAtomic
      ? 'Nothing of this run of it stands.'
      : await settle(connection, history, name, before, journal.lines()).catch(() =>
          ['The database cannot be asked what stands. These statements had run:', ...journal.lines()].join(
            '\n  ',
          ),
        )
    const what = direction === 'up' ? 'The migration' : 'Rolling back the migration'
    throw new Error(`${what} ${name} failed: ${messageOf(cause)}\n${outcome}`, { cause })
  }
}
