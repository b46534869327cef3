import { createContext, Script } from 'node:vm'
import { Unfit } from '../faults.ts'
import { type Fragment, type Predicate, type Select, sql } from '../sql.ts'

const BATCH = 5000
const MOST_MATCHES = 100_000
const BUDGET_MS = 1000

let runner: Script | undefined

/**
 * SQLite has no regular expressions, so the distinct values among `rows` are tested here. A user's pattern can
 * take years to fail, and only a script's time-out can interrupt one.
 */
export async function matchOnSqlite(rows: Select, text: Fragment, pattern: RegExp): Promise<Predicate> {
  const matches: string[] = []
  let batch: string[] = []
  let spentMs = 0
  const context = createContext({ run: () => matches.push(...batch.filter((value) => pattern.test(value))) })

  function testBatch(): void {
    runner ??= new Script('run()')
    const start = performance.now()
    try {
      runner.runInContext(context, { timeout: Math.max(1, Math.ceil(BUDGET_MS - spentMs)) })
    } catch {
      throw new Unfit('is a pattern that takes too long to match')
    }
    // Ordinary matching earns its time back, so only the excess adds up.
    spentMs += Math.max(0, performance.now() - start - 50)
    if (matches.length > MOST_MATCHES) throw new Unfit(`matches more than ${MOST_MATCHES} different values`)
    batch = []
  }

  const values = rows
    .clearSelect()
    .select(text.as('candidate'))
    .distinct()
    .where(sql<boolean>`${text} is not null`)
  for await (const { candidate } of values.stream()) {
    if (batch.push(candidate as string) === BATCH) testBatch()
  }
  testBatch()
  return sql`${text} in (select value from json_each(${JSON.stringify(matches)}))`
}
