import type { PostgresCursor, PostgresPoolClient } from 'kysely'
import type { Connection, PoolClient, QueryResult } from 'pg'
import { blameUnfitParameter } from '../errors.ts'
import type { Lookalikes } from '../values/lookalikes.ts'
import { isJsonType, needsType, toPostgres } from '../values/postgres.ts'

const notCommitted =
  'PostgreSQL rolled the transaction back, since one of its statements failed. ' +
  'To go on after an error, put that statement behind a savepoint, or avoid it with onConflict.'

/** Asks the server what type it expects for each parameter, without running the query. */
function parameterTypes(client: PoolClient, text: string): Promise<number[]> {
  return new Promise((resolve, reject) => {
    let types: number[] = []
    const onDescription = (message: { dataTypeIDs: number[] }): void => {
      types = message.dataTypeIDs
    }
    const request = {
      submit(connection: Connection) {
        connection.once('parameterDescription', onDescription)
        connection.parse({ name: '', text, types: [] }, true)
        connection.describe({ type: 'S', name: '' }, true)
        connection.sync()
      },
      handleRowDescription() {},
      handleReadyForQuery: () => resolve(types),
      handleError(error: Error, connection: Connection) {
        connection.off('parameterDescription', onDescription)
        reject(error)
      },
    }
    client.query(request)
  })
}

/** Types from this number on are the database's own, such as domains. */
const FIRST_OWN_TYPE = 16_384

const baseTypeQuery = `with recursive chain as (select oid, typbasetype from pg_type where oid = $1
  union all select base.oid, base.typbasetype from pg_type as base join chain on base.oid = chain.typbasetype)
  select oid from chain where typbasetype = 0`

/** One connection, with values converted on the way in. */
class Session {
  readonly client: PoolClient
  readonly #baseTypes = new Map<number, number>()
  readonly #lookalikes: Lookalikes
  #isIdle = true

  constructor(client: PoolClient, lookalikes: Lookalikes) {
    this.#lookalikes = lookalikes
    this.client = client
    client.connection.on('readyForQuery', ({ status }) => {
      this.#isIdle = status === 'I'
    })
  }

  async #typesOf(sql: string, values: readonly unknown[]): Promise<number[]> {
    const types = await parameterTypes(this.client, sql)
    for (const [index, type] of types.entries()) {
      if (type < FIRST_OWN_TYPE || !needsType(values[index])) continue
      const base =
        this.#baseTypes.get(type) ?? Number((await this.client.query(baseTypeQuery, [type])).rows[0]?.oid)
      this.#baseTypes.set(type, base)
      types[index] = base
    }
    return types
  }

  async run(sql: string, values: readonly unknown[]): Promise<{ rows: unknown[] }> {
    // An array is spelled one way for a JSON column and another for an array column or `any()`.
    const types = values.some(needsType) ? await this.#typesOf(sql, values) : undefined
    const lookalikesBefore = this.#lookalikes.count
    let result: QueryResult
    try {
      result = await this.client.query(
        sql,
        values.map((value, index) => toPostgres(value, types?.[index])),
      )
    } catch (error) {
      throw blameUnfitParameter(error)
    }
    if (this.#lookalikes.count !== lookalikesBefore) {
      // Several statements in one text give a list of results.
      for (const { name, dataTypeID } of [result].flat().flatMap(({ fields }) => fields))
        if (isJsonType(dataTypeID)) this.#lookalikes.note(name)
    }
    // The server answers such a commit without an error, and Kysely would report the writes as done.
    if (result.command === 'ROLLBACK' && /^\s*commit\b/i.test(sql)) throw new Error(notCommitted)
    return result
  }

  get isInTransaction(): boolean {
    return !this.#isIdle
  }
}

let cursorCount = 0

/**
 * Lets `stream()` work without the pg-cursor package. The cursor lives in a transaction, its own if need be, since
 * between two a pooler gives the connection to other clients.
 */
export class SqlCursor<Row> implements PostgresCursor<Row> {
  readonly #name = `turnout_cursor_${++cursorCount}`
  readonly #sql: string
  readonly #values: unknown[]
  #session!: Session
  #declared = false
  #ownsTransaction = false

  constructor(sql: string, values: unknown[]) {
    this.#sql = sql
    this.#values = values
  }

  attach(session: Session): this {
    this.#session = session
    return this
  }

  async read(count: number): Promise<Row[]> {
    if (!this.#declared) {
      this.#ownsTransaction = !this.#session.isInTransaction
      if (this.#ownsTransaction) await this.#session.client.query('begin')
      await this.#session.run(`declare ${this.#name} no scroll cursor for ${this.#sql}`, this.#values)
      this.#declared = true
    }
    return (await this.#session.run(`fetch ${count} from ${this.#name}`, [])).rows as Row[]
  }

  async close(): Promise<void> {
    // This fails only where the transaction or connection has, which ends the cursor and has its own error.
    const ending = this.#ownsTransaction ? 'commit' : `close ${this.#name}`
    if (this.#declared || this.#ownsTransaction) await this.#session.client.query(ending).catch(() => {})
  }
}

/** A pg client as Kysely wants it. */
export function toKyselyClient(client: PoolClient, lookalikes: Lookalikes): PostgresPoolClient {
  const session = new Session(client, lookalikes)
  const query = (request: string | SqlCursor<unknown>, values: readonly unknown[]): unknown =>
    typeof request === 'string' ? session.run(request, values) : request.attach(session)
  return { query, release: (discard?: boolean) => client.release(discard) } as PostgresPoolClient
}
