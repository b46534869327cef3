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

/** A second statement could end the read-only transaction, and then write. */
const SECOND_STATEMENT = /;\s*\S/

/** `real`, such that nothing that is asked of it changes the database, and writes seem to succeed. */
export function readOnly(real: DatabaseConnection): DatabaseConnection {
  const send = (sql: string): Promise<unknown> => real.executeQuery(kysely().CompiledQuery.raw(sql))
  const writes = new PretendedWrites()

  // A transaction each, and no setting of the session, which a pooler would hand on to the live app.
  async function read(query: CompiledQuery, ending: string): Promise<QueryResult<unknown>> {
    await send('start transaction read only')
    try {
      return await real.executeQuery(query)
    } finally {
      await send(ending)
    }
  }

  async function answer(query: CompiledQuery): Promise<QueryResult<unknown>> {
    const text = fromFirstWord(query.sql)
    const isSetting = SETTING.test(text)
    if (SECOND_STATEMENT.test(text) || !(isSetting || READ.test(text))) return writes.pretend(query)
    const inserted = writes.readBack(query)
    if (inserted) return { rows: inserted }
    try {
      return await read(query, isSetting ? 'commit' : 'rollback')
    } catch (error) {
      if (REFUSED_WRITE.includes(codeOf(error))) return writes.pretend(query)
      if (!NOT_THERE.includes(codeOf(error))) throw error
      tellOnce(`A query got no rows, as describing an app runs no migration on a server: ${messageOf(error)}`)
      return { rows: [] }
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
