import type { Sources } from '../definition/sources.ts'
import { type Database, sql } from '../sql.ts'

/** Out of range, truncated, incorrect for its type or character set, too long. */
const VALUE_CHANGED = [1264, 1265, 1292, 1366, 1406]

/** Outside its strict mode, MySQL makes a value fit and only warns. This throws what the strict mode would. */
export async function heedWarnings({ dialect }: Sources, db: Database): Promise<void> {
  if (dialect !== 'mysql') return
  const { rows } = await sql<{ Level: string; Code: number; Message: string }>`show warnings`.execute(
    db.withoutPlugins(),
  )
  const warning = rows.find(({ Level, Code }) => Level === 'Warning' && VALUE_CHANGED.includes(Code))
  if (!warning) return
  const { Code: errno, Message: sqlMessage } = warning
  throw Object.assign(new Error(sqlMessage), { errno, sqlMessage })
}
