// What a write needs to know of its table. It is read beforehand, since a failed transaction answers no more.

import type { Kysely } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { kysely } from '../peers.ts'
import { ask, type ColumnFacts, columnsOf, inMysqlCatalog, primaryKeyOf } from './catalog.ts'
import { locate, sameName, type Table } from './names.ts'
import { parseTable } from './table-text.ts'

export interface Constraint {
  /** `key` is a unique index that holds for every row at all times, and on the columns as they compare. */
  kind: 'key' | 'foreign' | 'other'
  name: string
  columns: string[]
}

/** All names are as the database stores them. */
export interface TableFacts {
  dialect: DialectName
  name: string
  /** Empty when there is no such table. A domain has its base type here, and MariaDB's JSON is `json`. */
  columns: ColumnFacts[]
  primaryKey: string[]
  constraints: Constraint[]
  isView: boolean
  /** On MySQL always true, since it hides triggers from most accounts. */
  mayHaveTriggers: boolean
  /** Whether MySQL, outside its strict mode, cuts a value to fit and only warns. */
  onlyWarns: boolean
}

type Rest = Pick<TableFacts, 'constraints' | 'isView' | 'mayHaveTriggers' | 'onlyWarns'>

/** The columns that a piece of SQL names. */
export function columnsIn(text: string, columns: readonly ColumnFacts[]): string[] {
  const words =
    text.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\p{L}\p{N}_$]+\(?/gu) ?? []
  const names = words.map((word) => word.replace(/^["`[](.*).$/s, '$1').toLowerCase())
  return columns.map(({ name }) => name).filter((name) => names.includes(name.toLowerCase()))
}

/** Rows of one column each, as lists by name. */
function grouped<Row extends { name: string }>(rows: Row[]): [name: string, rows: Row[]][] {
  return [...new Set(rows.map(({ name }) => name))].map((name) => [
    name,
    rows.filter((row) => row.name === name),
  ])
}

async function onPostgres(table: Table, columns: ColumnFacts[]): Promise<Rest> {
  const { sql } = kysely()
  const own = sql`to_regclass(${table.quoted})`
  const namesAt = (numbers: string) =>
    sql`array(select cast(attname as text) from pg_attribute where attrelid = ${own} and attnum = any(${sql.raw(numbers)}))`
  const [kind] = await ask<{ view: boolean; triggers: boolean; inherited: boolean }>(
    table,
    sql`select relkind not in ('r', 'p') as view, relkind = 'r' and relhassubclass as inherited,
        exists (select 1 from pg_trigger where tgrelid = pg_class.oid and not tgisinternal) as triggers
      from pg_class where oid = ${own}`,
  )
  const rows = await ask<Constraint & { expression: string | null }>(
    table,
    sql`select cast(relname as text) as name, ${namesAt('(cast(indkey as int2[]))[0:indnkeyatts - 1]')} as columns,
        pg_get_expr(indexprs, indrelid) as expression,
        case when indisunique and indisvalid and indimmediate and indpred is null and indexprs is null
          then 'key' else 'other' end as kind
      from pg_index join pg_class on pg_class.oid = indexrelid where indrelid = ${own}
      union all select conname, ${namesAt('conkey')}, null, case contype when 'f' then 'foreign' else 'other' end
      from pg_constraint where conrelid = ${own} and contype in ('c', 'f')`,
  )
  const domains = await ask<{ name: string; type: string }>(
    table,
    sql`select attname as name, format_type(typbasetype, typtypmod) as type
      from pg_attribute join pg_type on pg_type.oid = atttypid where attrelid = ${own} and typtype = 'd'`,
  )
  for (const column of columns)
    column.type = domains.find(({ name }) => name === column.name)?.type ?? column.type
  const constraints = rows.map((row) => ({
    // A parent's index does not reach into the tables that inherit from it.
    kind: row.kind === 'key' && kind?.inherited ? 'other' : row.kind,
    name: row.name,
    columns: [...row.columns, ...columnsIn(row.expression ?? '', columns)],
  }))
  return {
    constraints,
    isView: kind?.view ?? false,
    mayHaveTriggers: kind?.triggers ?? false,
    onlyWarns: false,
  }
}

async function onMysql(table: Table, columns: ColumnFacts[]): Promise<Rest> {
  const { sql } = kysely()
  const parts = await ask<{ name: string; part: string | null }>(
    table,
    sql`select index_name as name, column_name as part from information_schema.statistics
      where ${inMysqlCatalog(table)} and non_unique = 0`,
  )
  // The two servers' catalogs differ on checks and expressions. An account may be barred from this text.
  const [shown = {}] = await ask<Record<string, string>>(
    table,
    sql.raw(`show create table ${table.quoted}`),
  ).catch(() => [])
  const text = shown['Create Table'] ?? ''
  const constraints = grouped(parts)
    .filter(([, rows]) => rows.every(({ part }) => part !== null))
    .map(
      ([name, rows]): Constraint => ({ kind: 'key', name, columns: rows.map(({ part }) => part as string) }),
    )
  for (const [, name = '', body = ''] of text.matchAll(
    /^ *(?:UNIQUE KEY|CONSTRAINT) [`"](.+?)[`"] ((?:CHECK )?\(.*)/gm,
  ))
    constraints.push({ kind: 'other', name, columns: columnsIn(body, columns) })
  for (const column of columns)
    if (column.type === 'longtext' && text.includes(`json_valid(\`${column.name}\`)`)) column.type = 'json'
  const [session] = await ask<{ mode: string }>(table, sql`select @@sql_mode as mode`)
  return {
    constraints,
    isView: 'View' in shown,
    mayHaveTriggers: true,
    onlyWarns: !session?.mode.includes('STRICT_'),
  }
}

async function onSqlite(table: Table, columns: ColumnFacts[], primaryKey: string[]): Promise<Rest> {
  const { sql } = kysely()
  const schema = table.schema ?? null
  const stored = await ask<{ type: string; name: string; sql: string | null }>(
    table,
    sql`select type, name, sql from ${sql.id(table.schema ?? 'main', 'sqlite_master')} where tbl_name = ${table.name} collate nocase`,
  )
  const text = stored.find(({ type }) => type === 'table')?.sql ?? ''
  const items = /^create table/i.test(text) ? parseTable('sqlite', text).items : []
  const parts = await ask<{ name: string; part: string | null; partial: number; coll: string }>(
    table,
    sql`select list.name, info.name as part, list.partial, info.coll
      from pragma_index_list(${table.name}, ${schema}) as list, pragma_index_xinfo(list.name, ${schema}) as info
      where list."unique" and info.key`,
  )
  // An index can tell apart what its column takes for equal.
  const hasCollation = /\bcollate\b/i.test(text)
  const constraints = grouped(parts).map(([name, rows]): Constraint => {
    const names = rows.flatMap(({ part }) => part ?? [])
    if (names.length === rows.length)
      return { kind: rows[0]?.partial || hasCollation ? 'other' : 'key', name, columns: names }
    const definition = stored.find((it) => it.name === name)?.sql ?? ''
    return {
      kind: 'other',
      name,
      columns: columnsIn(/\(.*?(?=\swhere\s|$)/is.exec(definition)?.[0] ?? '', columns),
    }
  })
  const isRowid =
    primaryKey.length === 1 &&
    /^integer$/i.test(columns.find(({ name }) => name === primaryKey[0])?.type ?? '')
  if (isRowid) constraints.push({ kind: 'key', name: '', columns: primaryKey })
  for (const { kind, name, tokens } of items.flatMap(({ clauses }) => clauses))
    if (kind === 'check' && name)
      constraints.push({ kind: 'other', name, columns: columnsIn(tokens.at(-1)?.text ?? '', columns) })
  const references = await ask<{ name: string; part: string }>(
    table,
    sql`select cast(id as text) as name, "from" as part from pragma_foreign_key_list(${table.name}, ${schema})`,
  )
  for (const [, rows] of grouped(references))
    constraints.push({ kind: 'foreign', name: '', columns: rows.map(({ part }) => part) })
  const has = (type: string): boolean => stored.some((it) => it.type === type)
  return { constraints, isView: has('view'), mayHaveTriggers: has('trigger'), onlyWarns: false }
}

export async function factsOf(table: Table): Promise<TableFacts> {
  const { dialect, name } = table
  const columns = await columnsOf(table)
  const primaryKey = await primaryKeyOf(table)
  const rest = await { postgres: onPostgres, mysql: onMysql, sqlite: onSqlite }[dialect](
    table,
    columns,
    primaryKey,
  )
  return { dialect, name, columns, primaryKey, ...rest }
}

export function describeTable<Tables>(db: Kysely<Tables>, table: string): Promise<TableFacts> {
  return factsOf(locate(db, table))
}

export function columnNamed({ dialect, columns }: TableFacts, name: string): ColumnFacts | undefined {
  return columns.find((column) => sameName(dialect, column.name, name))
}

const fillsItself = ({ fallback, extra }: ColumnFacts): boolean =>
  /nextval|uuid|randomblob/i.test(fallback ?? '') || /auto_increment|identity/.test(extra ?? '')

/**
 * Whether these columns pick one row. `unique`: an index says so. `partial`: they are only a part of the primary key,
 * so rows are meant to share them. `unknown`: nothing says, as for a view, and the rows must be counted.
 */
export function keyTrust(facts: TableFacts, key: readonly string[]): 'unique' | 'partial' | 'unknown' {
  const { dialect, primaryKey, constraints } = facts
  const isWithin = (some: readonly string[], all: readonly string[]): boolean =>
    some.every((name) => all.some((it) => sameName(dialect, it, name)))
  if (constraints.some(({ kind, columns }) => kind === 'key' && isWithin(columns, key))) return 'unique'
  // A partitioned table's primary key must hold its date too, although its `id` never repeats.
  const isGenerated = key.some((name) => {
    const column = columnNamed(facts, name)
    return column && fillsItself(column)
  })
  return key.length < primaryKey.length && isWithin(key, primaryKey) && !isGenerated ? 'partial' : 'unknown'
}
