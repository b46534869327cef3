// What each database's own catalog says of one table. Kysely's introspection reads every table, and no keys.
import type { RawBuilder } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { sameName, storedName, type Table } from './names.ts'

export interface ColumnFacts {
  name: string
  type: string
  /** The default, as SQL. */
  fallback: string | null
  /** MySQL's notes, such as `auto_increment`, or PostgreSQL's `identity`. */
  extra?: string
}

export async function ask<Row>(table: Table, query: RawBuilder<unknown>): Promise<Row[]> {
  return (await query.execute(table.db.withoutPlugins())).rows as Row[]
}

function askDialect<Row>(table: Table, queries: Record<DialectName, RawBuilder<unknown>>): Promise<Row[]> {
  return ask(table, queries[table.dialect])
}

/** Picks the table's rows from a view of MySQL's information_schema. */
export function inMysqlCatalog({ schema, name }: Table): RawBuilder<unknown> {
  const { sql } = kysely()
  return sql`table_schema = ${schema ?? sql`database()`} and table_name = ${name}`
}

/** Empty when there is no such table. */
export function columnsOf(table: Table): Promise<ColumnFacts[]> {
  const { sql } = kysely()
  return askDialect(table, {
    sqlite: sql`select name, type, dflt_value as fallback
      from pragma_table_xinfo(${table.name}, ${table.schema ?? null})`,
    postgres: sql`select attname as name, format_type(atttypid, atttypmod) as type,
        pg_get_expr(adbin, adrelid) as fallback, case when attidentity <> '' then 'identity' else '' end as extra
      from pg_attribute join pg_class on pg_class.oid = attrelid
        left join pg_attrdef on adrelid = attrelid and adnum = attnum
      where attrelid = to_regclass(${table.quoted}) and relkind not in ('i', 'I', 'S', 'c')
        and attnum > 0 and not attisdropped
      order by attnum`,
    mysql: sql`select column_name as name, column_type as type, column_default as fallback, extra as extra
      from information_schema.columns where ${inMysqlCatalog(table)} order by ordinal_position`,
  })
}

/** The named columns, or an error that says which is not there. */
export async function needColumns(table: Table, names: string | readonly string[]): Promise<ColumnFacts[]> {
  const columns = await columnsOf(table)
  if (columns.length === 0) throw new Error(`There is no table ${show(table.name)}.`)
  const wanted = [names].flat()
  if (wanted.length === 0) throw new TypeError('The list of columns is empty.')
  return wanted.map((name) => {
    const stored = storedName(table.db, name)
    const column = columns.find((it) => sameName(table.dialect, it.name, stored))
    if (!column) throw new Error(`The table ${show(table.name)} has no column ${show(stored)}.`)
    return column
  })
}

export async function indexNamesOf(table: Table): Promise<string[]> {
  const { sql } = kysely()
  const rows = await askDialect<{ name: string }>(table, {
    sqlite: sql`select name from pragma_index_list(${table.name}, ${table.schema ?? null})`,
    postgres: sql`select relname as name from pg_index join pg_class on pg_class.oid = indexrelid
      where indrelid = to_regclass(${table.quoted})`,
    mysql: sql`select index_name as name from information_schema.statistics where ${inMysqlCatalog(table)}`,
  })
  return rows.map(({ name }) => name)
}

export async function primaryKeyOf(table: Table): Promise<string[]> {
  const { sql } = kysely()
  const rows = await askDialect<{ name: string }>(table, {
    sqlite: sql`select name from pragma_table_info(${table.name}, ${table.schema ?? null}) where pk > 0 order by pk`,
    postgres: sql`select attname as name
      from pg_constraint join pg_attribute on attrelid = conrelid and attnum = any(conkey)
      where conrelid = to_regclass(${table.quoted}) and contype = 'p' order by array_position(conkey, attnum)`,
    mysql: sql`select column_name as name from information_schema.statistics
      where ${inMysqlCatalog(table)} and index_name = 'PRIMARY' order by seq_in_index`,
  })
  return rows.map(({ name }) => name)
}
