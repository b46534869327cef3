import { createRequire } from 'node:module'
import type * as Kysely from 'kysely'

// Peers load on first use: a static import of a missing one would fail before it could be explained.

/** What to install. Later majors of these two need Node 22, and npm would pick them all the same. */
const versions: Record<string, string> = { kysely: 'kysely@0.28', 'better-sqlite3': 'better-sqlite3@12' }

function explain(name: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException
  if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(`'${name}'`)) return error
  return new Error(
    `turnout/db needs the package ${name}. Install it with: npm install ${versions[name] ?? name}`,
    { cause: error },
  )
}

export async function importPeer<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load()
  } catch (error) {
    throw explain(name, error)
  }
}

let loaded: typeof Kysely | undefined

/** Loads the copy of Kysely that the application's own `import` gets, so that `instanceof` works. */
export async function loadKysely(): Promise<typeof Kysely> {
  loaded = await importPeer('kysely', () => import('kysely'))
  return loaded
}

/** Kysely's exports. Only an instance that did not come from `connect` gets here before `loadKysely`. */
export function kysely(): typeof Kysely {
  loaded ??= createRequire(import.meta.url)('kysely') as typeof Kysely
  return loaded
}
