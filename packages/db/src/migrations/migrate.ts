import type { Logger } from '@turnout/logger'
import { ANY, BOOLEAN, checkOptions, LOGGER, type Rules } from '@turnout/options'
import type { Kysely } from 'kysely'
import { mustLeaveAlone } from '../describing/sqlite-copy.ts'
import type { Database } from '../dialect.ts'
import { isCount, NAME } from '../options.ts'
import { type Entry, History } from './history.ts'
import { untilUnlocked, withMigrationLock } from './lock.ts'
import { chooseToRun, chooseToUndo, refuseUnfinished } from './plan.ts'
import { findMigrations, type MigrationSource } from './source.ts'
import { runStep, type Step } from './step.ts'

interface RunOptions {
  /** The history table. Default `turnout_migrations`. */
  table?: string
  /** Gets one `info` record for each migration. */
  logger?: Logger
  /** Runs a migration again although an earlier run left it half done, as can happen on MySQL. */
  retry?: boolean
}

export interface MigrateOptions extends RunOptions {
  /** The last migration to run. */
  to?: string
  /** The one migration to run, whatever is pending before it. */
  only?: string
}

export interface RollbackOptions extends RunOptions {
  /** How many to undo. Default 1; `Infinity` is all. */
  steps?: number
  /** Undoes all that ran at or after this time. Text without a zone is in UTC. */
  since?: Date | string
}

const RUN_RULES: Rules = { table: NAME, logger: LOGGER, retry: BOOLEAN }
const ROLLBACK_RULES: Rules = {
  steps: ['a whole number, 1 or more, or Infinity', (steps) => isCount(steps) || steps === Infinity],
  since: ANY,
  ...RUN_RULES,
}

async function run(
  db: Database,
  { table, logger, retry }: RunOptions,
  plan: (entries: Entry[], table: string) => Promise<Step[]>,
): Promise<string[]> {
  if (await mustLeaveAlone(db)) return []
  const history = new History(db, table)
  let hasWaited = false
  const onWait = (): void => {
    if (!hasWaited) logger?.info('Waiting for another process to finish migrating')
    hasWaited = true
  }
  return withMigrationLock(db, onWait, async (connection) => {
    const entries = await history.read(connection)
    if (!retry) refuseUnfinished(entries)
    const steps = await plan(entries, history.table)
    if (steps.length > 0 && entries.length === 0)
      await untilUnlocked(onWait, () => history.create(connection))
    const done: string[] = []
    for (const step of steps) {
      const start = performance.now()
      if (!(await untilUnlocked(onWait, () => runStep(connection, history, step)))) continue
      const fields = { migration: step.name, durationMs: Math.round(performance.now() - start) }
      logger?.info(step.direction === 'up' ? 'Migrated' : 'Rolled back', fields)
      done.push(step.name)
    }
    return done
  })
}

/**
 * Runs the migrations that have not run yet, each in its own transaction, and gives their names.
 * Several processes can call it at once.
 *
 * @example
 * await migrate(db, new URL('./migrations', import.meta.url), { logger })
 */
export async function migrate<Tables>(
  db: Kysely<Tables>,
  source: MigrationSource,
  options: MigrateOptions = {},
): Promise<string[]> {
  checkOptions('migrate()', options, { to: NAME, only: NAME, ...RUN_RULES })
  const found = findMigrations(source)
  const wanted = chooseToRun(found, options.to, options.only)
  return run(db as unknown as Database, options, async (entries, table) => {
    const applied = new Set(entries.filter((entry) => entry.unfinished === null).map(({ name }) => name))
    const pending = wanted.filter(({ name }) => !applied.has(name))
    const known = new Set(found.map(({ name }) => name))
    const missing = entries.map(({ name }) => name).filter((name) => !known.has(name))
    if (missing.length > 0) {
      // With nothing to run, this is the previous release starting beside the new one, which is harmless.
      if (pending.length === 0)
        options.logger?.warn('Migrations have run whose files are missing', { missing })
      else {
        throw new Error(
          `These migrations have run, but their files are missing: ${missing.join(', ')}. A renamed file would run ` +
            `twice, so nothing was run. Put the files back, or rename or delete their rows in ${table}.`,
        )
      }
    }
    const steps: Step[] = []
    for (const { name, load } of pending) steps.push({ name, migration: await load(), direction: 'up' })
    return steps
  })
}

/**
 * Undoes the last migration, the last few, or all since a date, and gives their names, newest first.
 *
 * @example
 * await rollback(db, 'migrations', { since: '2026-01-20' })
 */
export async function rollback<Tables>(
  db: Kysely<Tables>,
  source: MigrationSource,
  options: RollbackOptions = {},
): Promise<string[]> {
  checkOptions('rollback()', options, ROLLBACK_RULES)
  const choose = chooseToUndo(options.steps, options.since)
  const found = findMigrations(source)
  return run(db as unknown as Database, options, async (entries) => {
    const steps: Step[] = []
    for (const { name } of choose(entries)) {
      const migration = await found.find((it) => it.name === name)?.load()
      if (typeof migration?.down !== 'function') {
        const reason = migration ? 'it exports no function "down"' : 'its file is missing'
        throw new Error(`The migration ${name} cannot be rolled back, as ${reason}. Nothing was rolled back.`)
      }
      steps.push({ name, migration, direction: 'down' })
    }
    return steps
  })
}
