import type { PostgresCursor, PostgresPoolClient } from 'kysely'
import type { Connection, PoolClient } from 'pg'
import { toIsoText, toStorable } from './values.ts'

const jsonTypes = [114, 3802]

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

function encode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if ('toPostgres' in value && typeof value.toPostgres === 'function') return value
  // pg would send local time, whose offset a column without a zone ignores.
  if (value instanceof Date) return toIsoText(value)
  return Array.isArray(value) ? value.map(encode) : toStorable(value)
}

async function run(
  client: PoolClient,
  sql: string,
  values: readonly unknown[],
): Promise<{ rows: unknown[] }> {
  // An array is spelled one way for a JSON column and another for an array column or `any()`.
  const types = values.some(Array.isArray) ? await parameterTypes(client, sql) : []
  const parameters = values.map((value, index) =>
    Array.isArray(value) && jsonTypes.includes(types[index] ?? 0) ? JSON.stringify(value) : encode(value),
  )
  const result = await client.query(sql, parameters)
  // The server answers such a commit without an error, and Kysely would report the writes as done.
  if (result.command === 'ROLLBACK' && /^\s*commit\b/i.test(sql)) throw new Error(notCommitted)
  return result
}

let cursorCount = 0

/** Lets `stream()` work without the pg-cursor package. `with hold` makes it valid outside a transaction. */
export class SqlCursor<Row> implements PostgresCursor<Row> {
  readonly #name = `turnout_cursor_${++cursorCount}`
  readonly #sql: string
  readonly #values: unknown[]
  #client!: PoolClient
  #declared = false

  constructor(sql: string, values: unknown[]) {
    this.#sql = sql
    this.#values = values
  }

  attach(client: PoolClient): this {
    this.#client = client
    return this
  }

  async read(count: number): Promise<Row[]> {
    if (!this.#declared) {
      await run(
        this.#client,
        `declare ${this.#name} no scroll cursor with hold for ${this.#sql}`,
        this.#values,
      )
      this.#declared = true
    }
    return (await this.#client.query(`fetch ${count} from ${this.#name}`)).rows
  }

  async close(): Promise<void> {
    // This fails only where the transaction or connection has, which ends the cursor and has its own error.
    if (this.#declared) await this.#client.query(`close ${this.#name}`).catch(() => {})
  }
}

/** A pg client as Kysely wants it, with values converted on the way in. */
export function toKyselyClient(client: PoolClient): PostgresPoolClient {
  const query = (request: string | SqlCursor<unknown>, values: readonly unknown[]): unknown =>
    typeof request === 'string' ? run(client, request, values) : request.attach(client)
  return { query, release: (discard?: boolean) => client.release(discard) } as PostgresPoolClient
}
