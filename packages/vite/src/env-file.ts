import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'

type Variables = Record<string, string | undefined>

/** By folder, for the life of the process: what `.env` last held, apart from variables that were set without it. */
const lastRead = new Map<string, Variables>()

/** The variables in a folder's `.env`. There are none where it is missing, or is a folder, as Python's may be. */
export function readEnvFile(folder: string): Variables {
  const file = join(folder, '.env')
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return {}
  // Node would take a byte order mark for a part of the first name.
  return parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as Variables
}

/**
 * Vite restarts within its process when `.env` is saved, and loaders keep a variable that is already set. So the
 * values that an entry loaded from the old file are brought up to date here. Nothing else is ever set.
 */
export function refreshLoadedVariables(folder: string): void {
  const [before, now] = [lastRead.get(folder) ?? {}, readEnvFile(folder)]
  const isLoaded = (name: string): boolean => name in before && process.env[name] === before[name]
  const ours = Object.entries(now).filter(([name]) => isLoaded(name) || process.env[name] === undefined)
  for (const name of Object.keys(before).filter(isLoaded)) {
    if (now[name] === undefined) delete process.env[name]
    else process.env[name] = now[name]
  }
  lastRead.set(folder, Object.fromEntries(ours))
}
