import { randomUUID } from 'node:crypto'
import { HttpError } from '@turnout/context'
import type { Database } from '../dialect.ts'
import { refusedAt } from '../errors.ts'
import { kysely } from '../peers.ts'
import type { ColumnFacts } from '../schema/catalog.ts'
import { storedName } from '../schema/names.ts'
import { columnNamed, keyTrust, type TableFacts } from '../schema/table-facts.ts'
import { fromServerTimestamp } from '../values/moments.ts'
import type { Definition, Values } from './definition.ts'
import { type RefusalKind, readRefusal } from './refusals.ts'

/** A value for a column that defaults to a UUID. MySQL would not say which one it made. */
export function newKeyFor({ fallback }: Pick<ColumnFacts, 'fallback'>): string | undefined {
  return /^\(?uuid\(\)\)?$/i.test(fallback ?? '') ? randomUUID() : undefined
}

/** Such as sql`views + 1`, whose result only the database knows. */
export const isComputed = (value: unknown): boolean =>
  typeof value === 'function' || kysely().isExpression(value)

function detailOf(kind: RefusalKind, table: string): string {
  if (kind === 'duplicate') return `Another row of ${table} has a value that must be unique`
  if (kind === 'policy') return `The database does not allow this row of ${table}`
  if (kind === 'check' || kind === 'trigger') return `The row of ${table} breaks a rule of the database`
  if (kind === 'required') return `The row of ${table} lacks a value`
  if (kind === 'unfit' || kind === 'too-long') return `A value does not fit its column of ${table}`
  return `The row of ${table} is still in use, or refers to one that does not exist`
}

/** A model's table as the database has it, under the names that the model uses. */
export class StoredTable {
  readonly facts: TableFacts
  readonly definition: Definition
  readonly trust: ReturnType<typeof keyTrust>
  readonly #db: Database
  readonly #names = new Map<string, string>()

  constructor(db: Database, definition: Definition, facts: TableFacts) {
    this.#db = db
    this.facts = facts
    this.definition = definition
    this.trust = keyTrust(
      facts,
      definition.keys.map((name) => this.storedName(name)),
    )
  }

  storedName(name: string): string {
    let stored = this.#names.get(name)
    if (stored === undefined) {
      stored = storedName(this.#db, name)
      stored = columnNamed(this.facts, stored)?.name ?? stored
      this.#names.set(name, stored)
    }
    return stored
  }

  typeOf(name: string): string {
    return columnNamed(this.facts, this.storedName(name))?.type.toLowerCase() ?? ''
  }

  /** Whether no statement could carry this value. */
  #isUnsendable(value: unknown): boolean {
    const { dialect } = this.facts
    if (value instanceof Date) return Number.isNaN(value.getTime())
    if (typeof value === 'number')
      return dialect === 'mysql' ? !Number.isFinite(value) : dialect === 'sqlite' && Number.isNaN(value)
    return dialect === 'sqlite' && typeof value === 'bigint' && BigInt.asIntN(64, value) !== value
  }

  #spell(name: string, value: unknown): unknown {
    const type = this.typeOf(name)
    if (/^jsonb?$/.test(type) && (typeof value === 'number' || typeof value === 'boolean'))
      return JSON.stringify(value)
    if (this.facts.dialect !== 'mysql') return value
    // This is how a Date comes back from a client, and MySQL knows no Z.
    if (typeof value === 'string' && /^(datetime|timestamp)/.test(type)) return fromServerTimestamp(value)
    // As JSON text, its letters would be taken for the bytes of other numbers.
    return Array.isArray(value) && type.startsWith('vector') ? new Float32Array(value) : value
  }

  /** The values as their columns want them, where the driver alone cannot know. */
  spell(values: Values): Values {
    const entries = Object.entries(values)
    const unsendable = entries.filter(([, value]) => this.#isUnsendable(value)).map(([name]) => name)
    if (unsendable.length > 0)
      throw refusedAt(422, detailOf('unfit', this.definition.table), unsendable, 'does not fit its column')
    return Object.fromEntries(entries.map(([name, value]) => [name, this.#spell(name, value)]))
  }

  /** A 4xx for an error that the values caused, and else the error itself. */
  explain(error: unknown, values: Values): unknown {
    if (error instanceof HttpError) return error
    const { table, writable = [] } = this.definition
    // An expression can have any number of parameters, so those after it cannot be counted.
    const entries = Object.entries(values)
    const end = entries.findIndex(([, value]) => isComputed(value))
    const sent = entries
      .slice(0, end < 0 ? undefined : end)
      .map(([name, value]) => [this.storedName(name), value])
    const refusal = readRefusal(error, this.facts, Object.fromEntries(sent))
    if (!refusal) return error
    const { kind, status, columns, ofField } = refusal
    const among = (names: readonly string[]): string[] =>
      names.filter((name) => columns.includes(this.storedName(name)))
    // A value that the client had no way to give is the application's fault.
    if (kind === 'required' && among(writable).length === 0) return error
    // Of a rule over several columns, such as a name that is unique for each owner, the client can mend only its own.
    const blamed = among([...new Set(columns.length > 1 ? writable : [...writable, ...Object.keys(values)])])
    // A row that is deleted has no field at fault.
    return refusedAt(
      status,
      detailOf(kind, table),
      entries.length > 0 || kind === 'required' ? blamed : [],
      ofField,
      error,
    )
  }
}
