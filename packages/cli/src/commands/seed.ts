import { type Command, command } from '../command.ts'
import { databaseUrl, progress, scriptFolder, URL_OPTION, withDatabase } from '../database.ts'
import { print } from '../terminal.ts'

export const seed: Command = command({
  summary: 'Fill the database from seed files',
  details: 'Each runs in its own transaction, and runs again whenever you call this.',
  arguments: [],
  options: {
    url: URL_OPTION,
    dir: { value: 'DIR', help: 'The seeds (default: seeds/ in server/, src/, db/ or here)' },
    only: { value: 'NAME', help: 'Run this one alone' },
  },
  async run({ url, dir, only }) {
    const target = { url: databaseUrl(url), folder: scriptFolder('seeds', dir) }
    const done = await withDatabase(target, ({ seed }, db) =>
      seed(db, target.folder, { only, logger: progress() }),
    )
    if (done.length === 0) print(`${target.folder} has no seeds.`)
  },
})
