import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { type App, Router } from '@turnout/app'
import type { Files } from '@turnout/app/internal'
import { EntryRun } from '@turnout/vite/internal'
import { handOverToTurnoutOf } from './hand-over.ts'
import { packageFolder } from './own-package.ts'
import { oneLine } from './terminal.ts'

type Exports = Record<string, unknown>

const CLOSE_MS = 1000

/** Starts the App of an entry file without a server, lends it to `work`, and closes it. */
export async function withEntry(name: string, work: (app: App, exported: Exports) => unknown): Promise<void> {
  const stats = statSync(name, { throwIfNoEntry: false })
  if (!stats?.isFile()) throw new Error(stats ? `${name} is not a file.` : `There is no file ${name}.`)
  const file = realpathSync(name)
  if (!/\.[cm]?[jt]sx?$/.test(file)) throw new Error(`${name} is not a TypeScript or JavaScript file.`)
  await handOverToTurnoutOf(file)
  beginDescribing()
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, { tsconfigPaths: true, nativeModules: ['turnout'] })
  const run = new EntryRun({ files: unmissed })
  // What the entry prints, such as "Listening at", is not true here, and would spoil piped output.
  process.stdout.write = (...given: unknown[]) => {
    const done = given.at(-1)
    if (typeof done === 'function') process.nextTick(done)
    return true
  }
  try {
    let exported: Exports = {}
    const load = async (): Promise<Exports> => (exported = exportsOf(await jiti.import(file)))
    await work(await run.start(name, load).catch(explain(name)), exported)
  } finally {
    await run.close(CLOSE_MS)
  }
}

/** From here on `turnout/db` changes no database. It keeps its copies of SQLite files in the folder that this names. */
function beginDescribing(): void {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-describing-'))
  // Never unset, since a timer of the entry's may still connect.
  process.env.TURNOUT_DESCRIBING = folder
  process.once('exit', () => {
    try {
      rmSync(folder, { recursive: true, force: true })
    } catch {
      // Windows keeps a file that the entry has left open.
    }
  })
  // A signal would end the process with no `exit` event, and leave a copy of the data behind.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }
}

/** Spares the warning about a build folder that is not there yet, as when a build begins with this command. */
function unmissed(files: Files): Files {
  return { exists: () => true, find: (path) => files.find(path), shell: () => files.shell() }
}

/** CommonJS may give the App itself. */
function exportsOf(loaded: unknown): Exports {
  return loaded instanceof Router ? { default: loaded } : { ...(loaded as Exports) }
}

function explain(name: string): (error: unknown) => never {
  return (cause) => {
    if (oneLine(cause).includes(` of ${name} `)) throw cause
    const frames = String((cause as Error | undefined)?.stack).split('\n')
    const own = frames.find((line) => /^\s+at .*:\d+:\d+/.test(line) && !isLibraryFrame(line))
    const place = /(?:file:\/\/)?((?:[A-Z]:)?[/\\].*:\d+):\d+\)?$/.exec(own ?? '')?.[1]
    const where = place ? ` (${relative('.', place)})` : ''
    throw new Error(`${name} could not start${where}: ${oneLine(cause)}`, { cause })
  }
}

function isLibraryFrame(line: string): boolean {
  return /node_modules|node:/.test(line) || line.includes(join(packageFolder, 'dist'))
}
