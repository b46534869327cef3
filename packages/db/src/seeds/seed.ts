import type { Logger } from '@turnout/logger'
import { checkOptions, LOGGER } from '@turnout/options'
import type { Kysely } from 'kysely'
import { mustLeaveAlone } from '../describing/sqlite-copy.ts'
import type { Database } from '../dialect.ts'
import { messageOf } from '../errors.ts'
import { findScripts, refuseUnexecuted, scriptNamed } from '../migrations/scripts.ts'
import { NAME } from '../options.ts'

type Fill<Tables> = (db: Kysely<Tables>) => unknown

export interface SeedOptions {
  /** The one seed to run. */
  only?: string
  /** Gets one `info` record for each seed. */
  logger?: Logger
}

function fillOf<Tables>(name: string, exported: unknown): Fill<Tables> {
  const { seed, default: fallback } = (exported ?? {}) as { seed?: unknown; default?: { seed?: unknown } }
  const fill = [seed, fallback?.seed, fallback, exported].find((it) => typeof it === 'function')
  if (fill) return fill as Fill<Tables>
  throw new TypeError(
    `The seed ${name} exports no function "seed". If the file is no seed, start its name with _.`,
  )
}

/**
 * Runs a folder's seed files in the order of their names, each in its own transaction, and gives those names.
 * Nothing records that a seed has run, so each call runs them all.
 *
 * @example
 * await seed(db, new URL('./seeds', import.meta.url), { only: 'users' })
 */
export async function seed<Tables>(
  db: Kysely<Tables>,
  source: string | URL | Record<string, NoInfer<Fill<Tables> | { seed: Fill<Tables> }>>,
  options: SeedOptions = {},
): Promise<string[]> {
  checkOptions('seed()', options, { only: NAME, logger: LOGGER })
  if (db.isTransaction) throw new TypeError('Seeds make their own transactions. Give them db itself.')
  const found = findScripts('seed', source, fillOf<Tables>)
  const wanted = options.only === undefined ? found : [scriptNamed('seed', found, options.only)]
  if (await mustLeaveAlone(db as unknown as Database)) return []
  // All are loaded first, so that a broken file stops the run before it starts.
  const fills = new Map<string, Fill<Tables>>()
  for (const { name, load } of wanted) fills.set(name, await load())
  for (const [name, fill] of fills) {
    const start = performance.now()
    try {
      await db.transaction().execute(async (transaction) => refuseUnexecuted('seed', await fill(transaction)))
    } catch (cause) {
      throw new Error(`The seed ${name} failed: ${messageOf(cause)}`, { cause })
    }
    options.logger?.info('Seeded', { seed: name, durationMs: Math.round(performance.now() - start) })
  }
  return [...fills.keys()]
}
