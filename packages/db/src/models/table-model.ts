import type { Expression, SqlBool } from 'kysely'
import type { Database, Select } from '../dialect.ts'
import { clientError, isUnfitValue, show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { type Definition, pickValues, type Values } from './definition.ts'
import { Lookups } from './lookup.ts'
import type { StoredTable } from './stored-table.ts'
import { asText, deleteRow, findOrInsertRow, insertRow, matching, notUnique, updateRow } from './write.ts'

type Scope = 'live' | 'deleted' | 'all'

/** `Model` without its types, which is where each method is described. */
export class TableModel {
  readonly #db: Database
  readonly #definition: Definition
  readonly #lookups: Lookups
  readonly #scope: Scope
  readonly #query: Select

  constructor(db: Database, definition: Definition, lookups: Lookups, scope: Scope) {
    this.#db = db
    this.#definition = definition
    this.#lookups = lookups
    this.#scope = scope
    const { table } = definition
    const query = db.selectFrom(table).selectAll(table) as Select
    this.#query = this.#conditions(scope).reduce((narrowed, condition) => narrowed.where(condition), query)
  }

  /** The columns of a model's key, for its relations. */
  static keysOf(model: TableModel): readonly string[] {
    return model.#definition.keys
  }

  #conditions(scope: Scope): Expression<SqlBool>[] {
    const { table, deleted } = this.#definition
    if (!deleted || scope === 'all') return []
    const { sql } = kysely()
    return [sql`${sql.ref(`${table}.${deleted}`)} ${sql.raw(scope === 'live' ? 'is null' : 'is not null')}`]
  }

  #matching(key: Values, scope: Scope): Expression<SqlBool> {
    return matching(this.#definition.table, key, ...this.#conditions(scope))
  }

  #byKey(query: Select): Select {
    return this.#definition.keys.reduce((ordered, name) => ordered.orderBy(name), query)
  }

  /** Each column of the key with its value as it is sent. Undefined if there can be no such row. */
  async #prepare(given: unknown): Promise<Values | undefined> {
    const { table, key, keys } = this.#definition
    if (given instanceof Promise) throw new TypeError('The value to look for is a promise. Await it first.')
    if (key === undefined && (typeof given !== 'object' || Array.isArray(given)) && given !== undefined)
      throw new TypeError(`A key of ${table} is an object: { ${keys.join(', ')} }.`)
    const sent: Values = {}
    for (const name of keys) {
      const value = key === undefined ? (given as Values | undefined)?.[name] : given
      sent[name] = await this.#lookups.prepare(this.#db, name, value)
      if (sent[name] === undefined) return undefined
    }
    return sent
  }

  /** Whether `error` means only that no row has such a value. In a transaction it must be heard, as it has ended that. */
  #isNoMatch(error: unknown): boolean {
    return isUnfitValue(error) && !(this.#db.isTransaction && this.#lookups.dialect === 'postgres')
  }

  async #first(query: Select): Promise<Values | undefined> {
    try {
      return await query.executeTakeFirst()
    } catch (error) {
      // Such as text that is no date.
      if (this.#isNoMatch(error)) return undefined
      throw error
    }
  }

  /** Runs a write by key. Undefined if there can be no such row. `write` fills `values` with what it sends. */
  async #write<Result>(
    given: unknown,
    write: (table: StoredTable, key: Values, values: Values) => Promise<Result>,
  ): Promise<Result | undefined> {
    const table = await this.#lookups.storedTable(this.#db)
    if (table.trust === 'partial') throw notUnique(table)
    const key = await this.#prepare(given)
    if (!key) return undefined
    const values: Values = {}
    try {
      return await write(table, key, values)
    } catch (error) {
      const explained = table.explain(error, values)
      // It may be the key that the database could not read.
      const mayBeKey = this.#isNoMatch(error) || (explained !== error && !this.#db.isTransaction)
      const anyRow = this.#query.clearWhere().where(this.#matching(key, 'all'))
      if (mayBeKey && !(await this.#first(anyRow))) return undefined
      throw explained
    }
  }

  #change(given: unknown, scope: Scope, changes: Values, now = new Date()): Promise<Values | undefined> {
    const { updated, deleted } = this.#definition
    return this.#write(given, (table, key, values) => {
      Object.assign(values, table.spell(changes))
      if (updated && !(updated in values)) values[updated] = now
      const exact = table.facts.dialect === 'mysql' ? asText : (value: unknown) => value
      const newKey = Object.entries(key).map(([name, value]) => [name, exact(values[name]) ?? value])
      const newScope =
        deleted && deleted in changes ? (changes[deleted] === null ? 'live' : 'deleted') : scope
      const after = this.#matching(Object.fromEntries(newKey), newScope)
      return updateRow(this.#db, table, { before: this.#matching(key, scope), after, changes, values })
    })
  }

  #softDeleteColumn(method: string): string {
    const { table, deleted } = this.#definition
    if (!deleted) throw new TypeError(`${method}() needs model(db, '${table}', { softDelete: true }).`)
    return deleted
  }

  async #findByParts(given: unknown): Promise<Values | undefined> {
    const key = await this.#prepare(given)
    return key && this.#first(this.#query.where(this.#matching(key, 'all')))
  }

  async find(value: unknown, column: string | undefined = this.#definition.key): Promise<Values | undefined> {
    if (column === undefined) return this.#findByParts(value)
    let sent = this.#lookups.prepare(this.#db, column, value)
    if (sent instanceof Promise) sent = await sent
    if (sent === undefined) return undefined
    const { table, key } = this.#definition
    // With its table named, a misspelt column is an error on every build of SQLite, and not a string.
    const query = this.#query.where(`${table}.${column}`, '=', sent)
    // Not through #first, which would cost the most common read another promise.
    try {
      return await (column === key ? query : this.#byKey(query).limit(1)).executeTakeFirst()
    } catch (error) {
      if (this.#isNoMatch(error)) return undefined
      throw error
    }
  }

  async findOrFail(value: unknown, column: string | undefined = this.#definition.key): Promise<Values> {
    const row = await this.find(value, column)
    if (row) return row
    const { table, key, keys } = this.#definition
    // Other columns hold tokens and addresses, which do not belong in a reply or a log.
    let which = column === key ? `the ${column} ${show(value)}` : `that ${column}`
    if (column === undefined)
      which = keys.map((name) => `the ${name} ${show((value as Values | undefined)?.[name])}`).join(' and ')
    throw clientError(404, `Nothing in ${table} has ${which}`)
  }

  all(): Promise<Values[]> {
    return this.#byKey(this.#query).execute()
  }

  query(): Select {
    return this.#query
  }

  async #insert(
    picked: Values,
    insert: (table: StoredTable, row: Values) => Promise<Values>,
  ): Promise<Values> {
    const now = new Date()
    for (const stamp of [this.#definition.created, this.#definition.updated]) if (stamp) picked[stamp] ??= now
    const table = await this.#lookups.storedTable(this.#db)
    const row = table.spell(picked)
    try {
      return await insert(table, row)
    } catch (error) {
      throw table.explain(error, row)
    }
  }

  async create(values: unknown, trusted?: Values): Promise<Values> {
    return this.#insert(pickValues(this.#definition, values, trusted), (table, row) =>
      insertRow(this.#db, table, row),
    )
  }

  async findOrCreate(values: unknown, trusted?: Values): Promise<Values> {
    const { table: name, key, keys } = this.#definition
    const picked = pickValues(this.#definition, values, trusted)
    const settable = [...(this.#definition.writable ?? []), ...Object.keys(trusted ?? {})]
    if (!keys.every((column) => settable.includes(column)))
      throw new TypeError(`findOrCreate() needs the key of ${name} among its values: ${keys.join(', ')}.`)
    const wanted = await this.#prepare(key === undefined ? picked : picked[key])
    return this.#insert(picked, async (table, row) => {
      if (table.trust !== 'unique')
        throw new TypeError(`findOrCreate() needs a unique index on ${keys.join(', ')} of ${name}.`)
      // For a key that no row could have, the insert says what is wrong with it.
      if (!wanted) return insertRow(this.#db, table, row)
      return findOrInsertRow(this.#db, table, this.#matching(wanted, this.#scope), row)
    })
  }

  async update(key: unknown, values: unknown, trusted?: Values): Promise<Values | undefined> {
    const changes = pickValues(this.#definition, values, trusted)
    return Object.keys(changes).length === 0 ? this.find(key) : this.#change(key, this.#scope, changes)
  }

  async delete(key: unknown): Promise<boolean> {
    const { deleted } = this.#definition
    if (!deleted) return this.forceDelete(key)
    const now = new Date()
    return (
      this.#scope !== 'deleted' && (await this.#change(key, 'live', { [deleted]: now }, now)) !== undefined
    )
  }

  async forceDelete(given: unknown): Promise<boolean> {
    const scope = this.#scope === 'deleted' ? 'deleted' : 'all'
    return (
      (await this.#write(given, (table, key) => deleteRow(this.#db, table, this.#matching(key, scope)))) ??
      false
    )
  }

  async restore(key: unknown): Promise<Values | undefined> {
    return this.#change(key, 'deleted', { [this.#softDeleteColumn('restore')]: null })
  }

  withDeleted(): TableModel {
    this.#softDeleteColumn('withDeleted')
    return new TableModel(this.#db, this.#definition, this.#lookups, 'all')
  }

  onlyDeleted(): TableModel {
    this.#softDeleteColumn('onlyDeleted')
    return new TableModel(this.#db, this.#definition, this.#lookups, 'deleted')
  }

  using(db: Database): TableModel {
    const isSameDatabase = db.getExecutor().adapter === this.#db.getExecutor().adapter
    const lookups = isSameDatabase ? this.#lookups : new Lookups(db, this.#definition)
    return new TableModel(db, this.#definition, lookups, this.#scope)
  }
}
