import type { SqliteDatabase, SqliteStatement } from 'kysely'
import { LRUCache } from 'lru-cache'
import { fromJson } from '../values/json.ts'
import { isScalar, type Lookalikes } from '../values/lookalikes.ts'
import { fromSqliteTimestamp } from '../values/sqlite-spelling.ts'
import { fromInteger, toBuffer, toStorable } from '../values/storable.ts'
import type { Column, Engine } from './sqlite-engine.ts'

type Decoder = (value: unknown, column: string, lookalikes: Lookalikes) => unknown

function encode(value: unknown): unknown {
  switch (typeof value) {
    case 'number':
      if (Number.isNaN(value))
        throw new TypeError('NaN cannot be sent to SQLite, which would take it for null.')
      // A number binds as REAL, so 5 would become '5.0' in a text column.
      return Number.isSafeInteger(value) ? BigInt(value) : value
    case 'boolean':
      return value ? 1n : 0n
    case 'undefined':
      return null
    case 'object': {
      const stored = value && toStorable(value)
      return stored instanceof Date ? stored.toISOString() : stored
    }
    default:
      return value
  }
}

const plain = (value: unknown): unknown => {
  if (typeof value === 'bigint') return fromInteger(value)
  return value instanceof Uint8Array ? toBuffer(value) : value
}

// SQLite lets any column hold anything, so each of these leaves alone what does not fit.
const boolean: Decoder = (value) => (value === 0n || value === 1n ? value === 1n : plain(value))
const moment: Decoder = (value, column) =>
  typeof value === 'string' ? fromSqliteTimestamp(value, column) : plain(value)
const day: Decoder = (value, column, lookalikes) => {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\dT/.test(value)) return plain(value)
  lookalikes.note(column)
  return value.slice(0, 10)
}
const json: Decoder = (value, column, lookalikes) => {
  if (typeof value !== 'string') return plain(value)
  try {
    const parsed = fromJson(value)
    if (isScalar(parsed)) lookalikes.note(column)
    return parsed
  } catch {
    return value
  }
}
/** No affinity would turn 2 back into 2.0, or digits into a large integer. */
const untyped: Decoder = (value, column, lookalikes) => {
  const read = plain(value)
  if (Number.isInteger(value) || (typeof value === 'bigint' && typeof read === 'string'))
    lookalikes.note(column)
  return read
}

const decodersByType = new Map<string | null, Decoder>()
const typeRules: [RegExp, Decoder][] = [
  [/^bool(ean)?$/i, boolean],
  [/^(datetime|timestamp)/i, moment],
  [/^date$/i, day],
  [/^jsonb?$/i, json],
  [/blob|^(any)?$/i, untyped],
]

function decoderFor({ type }: Column): Decoder {
  let decoder = decodersByType.get(type)
  if (!decoder) {
    decoder = typeRules.find(([pattern]) => pattern.test(type ?? ''))?.[1] ?? plain
    decodersByType.set(type, decoder)
  }
  return decoder
}

function rowReader(columns: Column[], lookalikes: Lookalikes): (values: unknown[]) => object {
  const decoders = columns.map(decoderFor)
  return (values) => {
    const row: Record<string, unknown> = {}
    for (let index = 0; index < columns.length; index++) {
      const { name } = columns[index] as Column
      row[name] = (decoders[index] as Decoder)(values[index], name, lookalikes)
    }
    return row
  }
}

function prepare(engine: Engine, sql: string, lookalikes: Lookalikes): SqliteStatement {
  const { statement, reader } = engine.prepare(sql)
  // Some builds of node:sqlite count the columns before they notice a new one. A select is then run again.
  const isSelect = /^select\b/i.test(sql)
  // Columns are asked for after each run, since another process may have changed the table since the last.
  return {
    reader,
    run: (parameters) => statement.run(...parameters.map(encode)),
    all(parameters) {
      const values = parameters.map(encode)
      const rows = statement.all(...values)
      if (!rows[0]) return rows
      const columns = statement.columns()
      const isCutShort = isSelect && rows[0].length < columns.length
      return (isCutShort ? statement.all(...values) : rows).map(rowReader(columns, lookalikes))
    },
    *iterate(parameters) {
      let read: ReturnType<typeof rowReader> | undefined
      for (const values of statement.iterate(...parameters.map(encode))) {
        read ??= rowReader(statement.columns(), lookalikes)
        yield read(values)
      }
    },
  }
}

/** An engine as Kysely wants it, with values converted both ways and statements prepared once. */
export function toKyselyDatabase(engine: Engine, lookalikes: Lookalikes): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({
    max: 500,
    maxSize: 1_000_000,
    sizeCalculation: (_, sql) => sql.length,
  })
  const database = {
    close: engine.close,
    get inTransaction() {
      return engine.inTransaction()
    },
    prepare(sql: string) {
      let statement = statements.get(sql)
      if (!statement) {
        statement = prepare(engine, sql, lookalikes)
        // Some pragmas act when they are prepared, not when they are run.
        const isReusable =
          /^(select|insert|update|delete|begin|commit)\b/i.test(sql) || /^with\b[^*]*$/i.test(sql)
        // What may write cannot be run again for a new column, so it is prepared anew.
        if (isReusable && !/\breturning\b[^*]*\*/i.test(sql)) statements.set(sql, statement)
      }
      return statement
    },
  }
  return database
}
