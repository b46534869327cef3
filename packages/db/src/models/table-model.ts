import type { Expression, SqlBool } from 'kysely'
import type { Database, Select } from '../dialect.ts'
import { clientError, isUnfitValue, show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { refusingConflicts } from './conflicts.ts'
import { type Definition, pickValues, type Values } from './definition.ts'
import { Lookups } from './lookup.ts'
import { insertRow, updateRow } from './write.ts'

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

  #conditions(scope: Scope): Expression<SqlBool>[] {
    const { table, deleted } = this.#definition
    if (!deleted || scope === 'all') return []
    const { sql } = kysely()
    return [sql`${sql.ref(`${table}.${deleted}`)} ${sql.raw(scope === 'live' ? 'is null' : 'is not null')}`]
  }

  /** The key as it is sent, and the condition that picks its row. Undefined if there can be no such row. */
  async #target(key: unknown, scope: Scope): Promise<[unknown, Expression<SqlBool>] | undefined> {
    const value = await this.#lookups.prepare(this.#db, this.#definition.key, key)
    if (value === undefined) return undefined
    const { sql } = kysely()
    const conditions = [sql`${sql.ref(this.#definition.key)} = ${value}`, ...this.#conditions(scope)]
    return [value, sql`${sql.join(conditions, sql` and `)}`]
  }

  async #change(key: unknown, scope: Scope, values: Values, now = new Date()): Promise<Values | undefined> {
    const target = await this.#target(key, scope)
    if (!target) return undefined
    const { table, updated } = this.#definition
    const stamped = updated ? { [updated]: now, ...values } : values
    return refusingConflicts(table, updateRow(this.#db, this.#definition, this.#lookups, target, stamped))
  }

  #softDeleteColumn(method: string): string {
    const { table, deleted } = this.#definition
    if (!deleted) throw new TypeError(`${method}() needs model(db, '${table}', { softDelete: true }).`)
    return deleted
  }

  async find(value: unknown, column: string = this.#definition.key): Promise<Values | undefined> {
    let sent = this.#lookups.prepare(this.#db, column, value)
    if (sent instanceof Promise) sent = await sent
    if (sent === undefined) return undefined
    const { table, key } = this.#definition
    // With its table named, a misspelt column is an error on every build of SQLite, and not a string.
    const query = this.#query.where(`${table}.${column}`, '=', sent)
    try {
      return await (column === key ? query : query.orderBy(key).limit(1)).executeTakeFirst()
    } catch (error) {
      // Such as text that is no date. In a transaction the error must be heard, as it has ended that.
      if (isUnfitValue(error) && !this.#db.isTransaction) return undefined
      throw error
    }
  }

  async findOrFail(value: unknown, column: string = this.#definition.key): Promise<Values> {
    const row = await this.find(value, column)
    if (row) return row
    // Other columns hold tokens and addresses, which do not belong in a reply or a log.
    const which = column === this.#definition.key ? `the ${column} ${show(value)}` : `that ${column}`
    throw clientError(404, `Nothing in ${this.#definition.table} has ${which}`)
  }

  all(): Promise<Values[]> {
    return this.#query.orderBy(this.#definition.key).execute()
  }

  query(): Select {
    return this.#query
  }

  async create(values: unknown, trusted?: Values): Promise<Values> {
    const row = pickValues(this.#definition, values, trusted)
    const now = new Date()
    for (const stamp of [this.#definition.created, this.#definition.updated]) if (stamp) row[stamp] ??= now
    return refusingConflicts(
      this.#definition.table,
      insertRow(this.#db, this.#definition, this.#lookups, row),
    )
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

  async forceDelete(key: unknown): Promise<boolean> {
    const target = await this.#target(key, this.#scope === 'deleted' ? 'deleted' : 'all')
    if (!target) return false
    const { table } = this.#definition
    const deletion = this.#db.deleteFrom(table).where(target[1]).executeTakeFirstOrThrow()
    return (await refusingConflicts(table, deletion)).numDeletedRows > 0n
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
    const lookups = isSameDatabase ? this.#lookups : new Lookups(db, this.#definition.table)
    return new TableModel(db, this.#definition, lookups, this.#scope)
  }
}
