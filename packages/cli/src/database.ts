// What the commands that work on a database share.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Logger } from '@turnout/app'
import type * as Db from '@turnout/db'
import { readEnvFile } from '@turnout/production/internal'
import { readEnvFile as readLeniently } from '@turnout/vite/internal'
import { folderFor } from './folders.ts'
import { handOverToTurnoutOf } from './hand-over.ts'
import { print } from './terminal.ts'

export const URL_OPTION = {
  value: 'URL',
  help: 'Such as sqlite:app.db or postgres://user@host/name (default: DATABASE_URL, also in .env)',
} as const
export const HISTORY_OPTION = {
  value: 'NAME',
  help: 'The history of migrations (default: turnout_migrations)',
} as const

export function databaseUrl(url: string | undefined = process.env.DATABASE_URL ?? urlInEnvFile()): string {
  if (url) return url
  throw new Error(
    'No database is named. Set DATABASE_URL, in the environment or .env, or give --url, as in --url sqlite:app.db',
  )
}

/** As `readEnv` gives it to the app. An app that uses Node's reader may have lines there that `readEnv` refuses. */
function urlInEnvFile(): string | undefined {
  try {
    return readEnvFile(resolve('.env')).DATABASE_URL
  } catch (error) {
    const url = readLeniently('.').DATABASE_URL
    if (url) return url
    throw error
  }
}

/** Asked before connecting, which would make an empty SQLite file in the wrong folder. */
export function scriptFolder(name: 'migrations' | 'seeds', dir: string = folderFor(name)): string {
  if (existsSync(dir)) return dir
  throw new Error(`There is no folder ${dir}. Name the folder of ${name} with --dir.`)
}

interface Target {
  url: string
  /** A folder of the project, whose Turnout and database driver are to be used. */
  folder: string
  /** Then a SQLite file that is not there counts as empty, and is not made. */
  onlyReads?: boolean
}

export async function withDatabase<Result>(
  { url, folder, onlyReads }: Target,
  work: (library: typeof Db, db: Db.Database) => Promise<Result>,
): Promise<Result> {
  await handOverToTurnoutOf(resolve(folder, 'any.ts'))
  const library = await import('@turnout/db')
  const { dialect, target } = (await import('@turnout/db/internal')).parseAddress(url)
  const isAbsent = onlyReads && dialect === 'sqlite' && !existsSync(target)
  const db = await library.connect(isAbsent ? 'sqlite::memory:' : url)
  try {
    return await work(library, db)
  } finally {
    await db.destroy()
  }
}

/** Prints each step as it ends, so that a failure leaves a record of those before it. */
export function progress(): Logger {
  return new Logger({
    sink(record) {
      const { message, migration, seed, missing } = record as {
        message: string
        migration?: string
        seed?: string
        missing?: string[]
      }
      if (migration ?? seed) print(`${message} ${migration ?? seed}`)
      else console.error(missing ? `${message}: ${missing.join(', ')}` : message)
    },
  })
}
