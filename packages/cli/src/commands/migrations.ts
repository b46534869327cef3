import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Logger } from '@turnout/app'
import type * as Db from '@turnout/db'
import { readEnvFile } from '@turnout/vite/internal'
import { type Command, command } from '../command.ts'
import { folderFor } from '../folders.ts'
import { handOverToTurnoutOf } from '../hand-over.ts'
import { print, table } from '../terminal.ts'

const COMMON = {
  url: {
    value: 'URL',
    help: 'Such as sqlite:app.db or postgres://user@host/name (default: DATABASE_URL, also in .env)',
  },
  dir: { value: 'DIR', help: 'The migrations (default: migrations/ in server/, src/, db/ or here)' },
  table: { value: 'NAME', help: 'The history table (default: turnout_migrations)' },
} as const
const RETRY = { help: 'Go on with a migration that was left half done, as can happen on MySQL' } as const

export const migrate: Command = command({
  summary: 'Run the migrations that have not run yet',
  arguments: [],
  options: { ...COMMON, to: { value: 'NAME', help: 'Stop after this one' }, retry: RETRY },
  run: ({ url, dir, ...options }) =>
    withDatabase({ url, dir }, async ({ migrate }, db, folder) => {
      const done = await migrate(db, folder, { ...options, logger: progress() })
      if (done.length === 0) print('Nothing to migrate.')
    }),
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
    await withDatabase({ url, dir }, async ({ rollback }, db, folder) => {
      const done = await rollback(db, folder, { ...options, steps, logger: progress() })
      if (done.length === 0) print('Nothing to roll back.')
    })
  },
})

export const migrations: Command = command({
  summary: 'List the migrations, and which of them have run',
  arguments: [],
  options: { ...COMMON, json: { help: 'Print JSON' } },
  run: ({ url, dir, json, ...options }) =>
    withDatabase({ url, dir }, async ({ migrationStatus }, db, folder) => {
      const all = await migrationStatus(db, folder, options)
      const rows = all.map(({ name, state, appliedAt }) => [name, state, appliedAt?.toISOString() ?? ''])
      if (json) print(JSON.stringify(all, null, 2))
      else
        print(rows.length > 0 ? table(rows, ['NAME', 'STATE', 'APPLIED AT']) : `${folder} has no migrations.`)
    }),
})

async function withDatabase(
  {
    url = process.env.DATABASE_URL ?? readEnvFile('.').DATABASE_URL,
    dir = folderFor('migrations'),
  }: { url?: string; dir?: string },
  work: (library: typeof Db, db: Db.Database, folder: string) => Promise<void>,
): Promise<void> {
  if (!url)
    throw new Error(
      'No database is named. Set DATABASE_URL, in the environment or .env, or give --url, as in --url sqlite:app.db',
    )
  // Before connecting, which would make an empty SQLite file in the wrong folder.
  if (!existsSync(dir))
    throw new Error(`There is no folder ${dir}. Name the folder of migrations with --dir.`)
  await handOverToTurnoutOf(resolve(dir, 'migration.ts'))
  const library = await import('@turnout/db')
  const db = await library.connect(url)
  try {
    await work(library, db, dir)
  } finally {
    await db.destroy()
  }
}

/** Prints each step as it ends, so that a failure leaves a record of those before it. */
function progress(): Logger {
  return new Logger({
    sink(record) {
      const { message, migration, missing } = record as {
        message: string
        migration?: string
        missing?: string[]
      }
      if (migration) print(`${message} ${migration}`)
      else console.error(missing ? `${message}: ${missing.join(', ')}` : message)
    },
  })
}
