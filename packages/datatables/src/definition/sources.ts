import { type DialectName, dialectOf } from '@turnout/db'
import { OBJECT, oneOf, STRING } from '@turnout/options'
import type { JoinOptions } from '../options.ts'
import { type Kind, readSchema, type SchemaColumn, type TableSchema } from '../schema/schema.ts'
import {
  allOf,
  type Database,
  type Fragment,
  isExpression,
  type Predicate,
  type Select,
  sql,
} from '../sql.ts'
import { checkShape, refuse } from './check.ts'

/** Something that SQL can select and compare. */
export interface Operand {
  sql: Fragment
  kind: Kind
  column?: SchemaColumn
  /** Whether it is a column of the table itself, which can be written. */
  own?: boolean
  /** Whether it sums up a group, and so is filtered by `having`. */
  aggregate?: boolean
}

export interface Reference extends Operand {
  column: SchemaColumn
  table: TableSchema
  alias: string
}

export const SPATIAL: RegExp = /^((multi)?(point|linestring|polygon)|geom(etry)?(collection)?)\b/

const JOIN = { table: STRING, type: oneOf('left', 'inner', 'right', 'full'), on: OBJECT }

/** The table and those joined to it. */
export class Sources {
  readonly db: Database
  readonly dialect: DialectName
  readonly table: TableSchema
  readonly alias: string
  readonly #tables = new Map<string, TableSchema>()
  readonly #calculated: Fragment[] = []
  readonly #joins: { source: string; type: NonNullable<JoinOptions['type']>; on: Predicate }[] = []

  private constructor(db: Database, dialect: DialectName, table: TableSchema, alias: string) {
    this.db = db
    this.dialect = dialect
    this.table = table
    this.alias = alias
    this.#tables.set(alias, table)
  }

  static async read(
    db: Database,
    name: string,
    joins: Record<string, JoinOptions> = {},
    alias?: string,
  ): Promise<Sources> {
    const dialect = dialectOf(db)
    const sources = new Sources(
      db,
      dialect,
      await readSchema(db, dialect, name),
      alias ?? name.slice(name.lastIndexOf('.') + 1),
    )
    for (const [alias, join] of Object.entries(joins)) await sources.#join(alias, join)
    return sources
  }

  async #join(alias: string, join: JoinOptions): Promise<void> {
    checkShape(`the join '${alias}'`, join, JOIN, ['on'])
    const { table = alias, type = 'left', on } = join
    if (this.#tables.has(alias) || alias.includes('.'))
      refuse(`give the join '${alias}' another name, and { table: '${table}' }.`)
    if (type === 'full' && this.dialect === 'mysql')
      refuse(`the join '${alias}' cannot be 'full', which MySQL lacks.`)
    this.#tables.set(alias, await readSchema(this.db, this.dialect, table))
    const pairs: Predicate[] = isExpression(on)
      ? [sql`${on}`]
      : Object.entries(on).map(
          ([left, right]) => sql`${this.reference(left).sql} = ${this.reference(right).sql}`,
        )
    if (pairs.length === 0) refuse(`the join '${alias}' needs a pair of columns in 'on'.`)
    this.#joins.push({ source: `${table} as ${alias}`, type, on: allOf(pairs) })
  }

  /** `'name'` is the table's own column, and `'customers.name'` a joined one. */
  reference(name: string): Reference {
    // A column's own name may have a dot in it.
    const dot = this.table.columns.some((column) => column.name === name) ? -1 : name.indexOf('.')
    const alias = dot < 0 ? this.alias : name.slice(0, dot)
    const table = this.#tables.get(alias) ?? refuse(`'${name}' needs a join named '${alias}'.`)
    const column = table.column(name.slice(dot + 1))
    const id = sql.id(alias, column.name)
    return {
      sql: this.#legible(id, column),
      kind: column.kind,
      column,
      table,
      alias,
      own: alias === this.alias,
    }
  }

  /** MySQL gives bits and shapes as bytes. */
  #legible(id: Fragment, { type, kind }: SchemaColumn): Fragment {
    if (this.dialect !== 'mysql') return id
    if (kind === 'integer' && type.startsWith('bit')) return sql`(${id} + 0)`
    return SPATIAL.test(type) ? sql`st_astext(${id})` : id
  }

  /** What the options call one of the table's own columns: under CamelCasePlugin, `customerId`. */
  nameOf(column: SchemaColumn): string {
    const camel = column.name.replace(/(?<=[^_])_+([^_])/g, (_, first) => first.toUpperCase())
    const name = this.table.find(camel) === column ? camel : column.name
    return name in Object.prototype ? `${this.alias}.${name}` : name
  }

  /** Adds a column, worked out where the table has its own name and no outer query's columns can stand in. */
  calculated(expression: Fragment): Fragment {
    return sql.id(this.alias, `tdtname${this.#calculated.push(expression) - 1}`)
  }

  get hasJoins(): boolean {
    return this.#joins.length > 0
  }

  from(db: Database = this.db): Select {
    const { name } = this.table
    const added = this.#calculated.map((expression, index) => expression.as(`tdtname${index}`))
    let query = (
      added.length > 0
        ? db.selectFrom(db.selectFrom(name).selectAll().select(added).as(this.alias))
        : db.selectFrom(`${name} as ${this.alias}`)
    ) as Select
    for (const { source, type, on } of this.#joins) {
      query = query[`${type}Join` as 'innerJoin'](source, (join) => join.on(on)) as Select
    }
    return query
  }
}
