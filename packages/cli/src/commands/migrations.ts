import { type Command, command } from '../command.ts'
import { databaseUrl, HISTORY_OPTION, progress, scriptFolder, URL_OPTION, withDatabase } from '../database.ts'
import { print, table } from '../terminal.ts'

const COMMON = {
  url: URL_OPTION,
  dir: { value: 'DIR', help: 'The migrations (default: migrations/ in server/, src/, db/ or here)' },
  table: HISTORY_OPTION,
} as const
const RETRY = { help: 'Go on with a migration that was left half done, as can happen on MySQL' } as const

const targetOf = (url?: string, dir?: string) => ({
  url: databaseUrl(url),
  folder: scriptFolder('migrations', dir),
})

export const migrate: Command = command({
  summary: 'Run the migrations that have not run yet',
  arguments: [],
  options: {
    ...COMMON,
    to: { value: 'NAME', help: 'Stop after this one' },
    only: { value: 'NAME', help: 'Run this one alone' },
    retry: RETRY,
  },
  async run({ url, dir, ...options }) {
    if (options.to !== undefined && options.only !== undefined)
      throw new Error('Give --to or --only, not both.')
    const target = targetOf(url, dir)
    const done = await withDatabase(target, ({ migrate }, db) =>
      migrate(db, target.folder, { ...options, logger: progress() }),
    )
    if (done.length === 0) print('Nothing to migrate.')
  },
})

export const rollback: Command = command({
  summary: 'Undo the last migration, or several',
  arguments: [],
  options: {
    ...COMMON,
    steps: { value: 'N', help: 'How many to undo, or all (default: 1)' },
    since: { value: 'DATE', help: 'Undo all that ran at or after this time, such as 2026-01-20 (UTC)' },
    retry: RETRY,
  },
  async run({ url, dir, steps: count, ...options }) {
    if (count !== undefined && options.since !== undefined)
      throw new Error('Give --steps or --since, not both.')
    if (count !== undefined && !/^(all|[1-9]\d*)$/.test(count)) {
      throw new Error(`--steps must be a whole number from 1, or all, not "${count}".`)
    }
    const steps = count === undefined ? undefined : Number(count.replace('all', 'Infinity'))
    const target = targetOf(url, dir)
    const done = await withDatabase(target, ({ rollback }, db) =>
      rollback(db, target.folder, { ...options, steps, logger: progress() }),
    )
    if (done.length === 0) print('Nothing to roll back.')
  },
})

export const migrations: Command = command({
  summary: 'List the migrations, and which of them have run',
  arguments: [],
  options: { ...COMMON, json: { help: 'Print JSON' } },
  async run({ url, dir, json, ...options }) {
    const target = { ...targetOf(url, dir), onlyReads: true }
    const all = await withDatabase(target, ({ migrationStatus }, db) =>
      migrationStatus(db, target.folder, options),
    )
    const rows = all.map(({ name, state, appliedAt }) => [name, state, appliedAt?.toISOString() ?? ''])
    if (json) print(JSON.stringify(all, null, 2))
    else if (rows.length > 0) print(table(rows, ['NAME', 'STATE', 'APPLIED AT']))
    else print(`${target.folder} has no migrations.`)
  },
})
