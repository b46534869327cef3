import { type DialectName, dialectOf } from '@turnout/db'
import { OBJECT, oneOf, STRING } from '@turnout/options'
import type { JoinOptions } from '../options.ts'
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
import { type Kind, readSchema, type SchemaColumn, type TableSchema } from './schema.ts'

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
}

const JOIN = { table: STRING, type: oneOf('left', 'inner', 'right', 'full'), on: OBJECT }

/** The table and those joined to it. */
export class Sources {
  readonly db: Database
  readonly dialect: DialectName
  readonly table: TableSchema
  readonly alias: string
  readonly #tables = new Map<string, TableSchema>()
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
    return { sql: sql.id(alias, column.name), kind: column.kind, column, table, own: alias === this.alias }
  }

  from(db: Database = this.db): Select {
    let query = db.selectFrom(`${this.table.name} as ${this.alias}`) as Select
    for (const { source, type, on } of this.#joins) {
      query = query[`${type}Join` as 'innerJoin'](source, (join) => join.on(on)) as Select
    }
    return query
  }
}
