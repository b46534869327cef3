// A server cannot be copied, and a rollback is not enough: it leaves sequences advanced and MySQL's DDL standing,
// and its locks would hold up the live app. So only reads are sent, and the server itself sees that they are reads.
import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely'
import { codeOf, messageOf } from '../errors.ts'
import { kysely } from '../peers.ts'
import { fromFirstWord, tellOnce } from './mode.ts'
import { PretendedWrites } from './pretended-writes.ts'

const READ = /^(select|with|values|table|show|explain|describe)\b/i
/** These decide which tables later reads mean. */
const SETTING = /^(use|set\s+(session\s+)?(search_path|schema|role))\b/i

// PostgreSQL's code, then MySQL's.
const REFUSED_WRITE = ['25006', 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION']
const NOT_THERE = ['42P01', '42703', 'ER_NO_SUCH_TABLE', 'ER_BAD_FIELD_ERROR']

/** A read-only transaction refuses to lock rows, and nothing will be written that needs the lock. */
const LOCKING = /\s+for (update|no key update|share|key share)( nowait| skip locked)?\s*$/i

/** A second statement could end the read-only transaction, and then write. */
function mayBeSeveral(sql: string): boolean {
  // Among escapes, comments and other kinds of quotes, only the server knows where a string ends.
  const isPlain = !/\\|\$\w*\$|--|\/\*|[#`]/.test(sql.replace(/`\w+`/g, ''))
  return /;\s*\S/.test(isPlain ? sql.replace(/'[^']*'|"[^"]*"/g, "''") : sql)
}

/** What a query sums up, taken over no rows: the count of a table that is yet to be made is 0, and not missing. */
function totalsOfNothing(sql: string): string | undefined {
  const selection = /^select\s.*?(?=\sfrom\s)/is.exec(sql)?.[0]
  const totals = selection?.replace(/\b(count|sum|avg|min|max)\([^()]*\)/gi, '$1(0)')
  return totals?.includes('(0)') ? `${totals} from (select 1) as anchor where false` : undefined
}

/** `real`, such that nothing that is asked of it changes the database, and writes seem to succeed. */
export function readOnly(real: DatabaseConnection): DatabaseConnection {
  const send = (sql: string): Promise<unknown> => real.executeQuery(kysely().CompiledQuery.raw(sql))
  const writes = new PretendedWrites()

  // A transaction each, and no setting of the session, which a pooler would hand on to the live app.
  async function read(query: CompiledQuery, ending: string): Promise<QueryResult<unknown>> {
    await send('start transaction read only')
    try {
      return await real.executeQuery({ ...query, sql: query.sql.replace(LOCKING, '') })
    } finally {
      await send(ending)
    }
  }

  async function answer(query: CompiledQuery): Promise<QueryResult<unknown>> {
    const text = fromFirstWord(query.sql)
    const isSetting = SETTING.test(text)
    if (mayBeSeveral(text) || !(isSetting || READ.test(text))) return writes.pretend(query)
    const inserted = writes.readBack(query)
    if (inserted) return { rows: inserted }
    try {
      return await read(query, isSetting ? 'commit' : 'rollback')
    } catch (error) {
      if (REFUSED_WRITE.includes(codeOf(error))) return writes.pretend(query)
      if (!NOT_THERE.includes(codeOf(error))) throw error
      tellOnce(`A query got no rows, as describing an app runs no migration on a server: ${messageOf(error)}`)
      const totals = totalsOfNothing(text)
      const nothing = { rows: [] }
      return totals ? read(kysely().CompiledQuery.raw(totals), 'rollback').catch(() => nothing) : nothing
    }
  }

  // Queries that overlap, as in a transaction, must not end each other's read-only transaction.
  let last: Promise<unknown> = Promise.resolve()
  function executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const result = last.then(() => answer(query))
    last = result.catch(() => {})
    return result as Promise<QueryResult<Row>>
  }

  return {
    executeQuery,
    async *streamQuery<Row>(query: CompiledQuery) {
      yield await executeQuery<Row>(query)
    },
  }
}
