import { describingFolder } from '../describing/mode.ts'
import { type Database, type DialectName, dialectOf } from '../dialect.ts'
import { type ColumnFacts, needColumns } from '../schema/catalog.ts'
import { locate } from '../schema/names.ts'
import { factsOf } from '../schema/table-facts.ts'
import type { Definition } from './definition.ts'
import { StoredTable } from './stored-table.ts'

const integerBits: Record<string, number> = { smallint: 16, integer: 32, bigint: 64 }
const uuid = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i
const integer = /^-?\d{1,20}$/
const decimal = /^-?\d+(\.\d+)?(e[+-]?\d{1,2})?$/i

/** Tells whether a value, as text, is one that a column of this type can hold. */
function testFor(dialect: DialectName, type: string): (text: string) => boolean {
  const bits = dialect === 'postgres' ? integerBits[type] : undefined
  if (bits) return (text) => integer.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)
  if (/^(tiny|small|medium|big)?int\b/.test(type)) return (text) => integer.test(text)
  if (/^(numeric|decimal|real|float|double)\b/.test(type)) return (text) => decimal.test(text)
  if (type === 'uuid') return (text) => uuid.test(text)
  return () => true
}

interface Known extends ColumnFacts {
  fits(text: string): boolean
}

/**
 * Makes a value from a request safe to compare with a column. Left alone, MySQL finds row 1 for "1abc" and every
 * token for 0, and PostgreSQL answers "abc" with an error that ends the transaction.
 */
export class Lookups {
  readonly dialect: DialectName
  readonly #definition: Definition
  /** By name with schema, since `using` may be given a connection that has `withSchema`. */
  readonly #tables = new Map<string, StoredTable>()
  readonly #columns = new Map<string, Known>()

  constructor(db: Database, definition: Definition) {
    this.dialect = dialectOf(db)
    this.#definition = definition
  }

  async #learn(db: Database, column: string): Promise<Known> {
    const [facts] = (await needColumns(locate(db, this.#definition.table), column).catch((error) => {
      // While an app is only described, the migration that makes the column has not run.
      if (!describingFolder()) throw error
      return [{ name: column, type: '', fallback: null }]
    })) as [ColumnFacts]
    const known = { ...facts, fits: testFor(this.dialect, facts.type) }
    this.#columns.set(column, known)
    return known
  }

  /** What to send, or undefined if no row can match. Only the first use of a column waits for the database. */
  prepare(db: Database, column: string, value: unknown): unknown {
    if (value instanceof Promise) throw new TypeError('The value to look for is a promise. Await it first.')
    if (value instanceof Uint8Array) return value
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value
    if (value === undefined || typeof value === 'object' || Number.isNaN(value)) return undefined
    // PostgreSQL refuses a NUL, and SQLite reads a number only as far as one.
    if (typeof value === 'string' && value.includes('\0')) return undefined
    if (this.dialect === 'sqlite') {
      return typeof value === 'bigint' && BigInt.asIntN(64, value) !== value ? undefined : value
    }
    const text = String(typeof value === 'boolean' ? Number(value) : value)
    const known = this.#columns.get(column)
    if (known) return known.fits(text) ? text : undefined
    return this.#learn(db, column).then(({ fits }) => (fits(text) ? text : undefined))
  }

  /** What writes need to know. Only the first one waits for the database. */
  async storedTable(db: Database): Promise<StoredTable> {
    const place = locate(db, this.#definition.table)
    const known = this.#tables.get(place.quoted)
    if (known) return known
    const table = new StoredTable(db, this.#definition, await factsOf(place))
    // A migration may yet make the table, or mend its key.
    if (table.facts.columns.length > 0 && table.trust !== 'partial') this.#tables.set(place.quoted, table)
    return table
  }
}
