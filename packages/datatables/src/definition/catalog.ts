import type { DialectName } from '@turnout/db'
import { type Database, sql } from '../sql.ts'

/** A column as the database describes it. Flags are booleans, or 0 and 1. */
export interface CatalogRow {
  name: string
  type: string
  nullable: unknown
  initial: string | null
  primary: unknown
  /** The database counts it up. */
  serial: unknown
  generated: unknown
  /** The values of an enum. */
  choices?: string[] | null
}

function quotedValues(list: string | undefined): string[] | undefined {
  return list?.match(/'(?:[^']|'')*'/g)?.map((value) => value.slice(1, -1).replaceAll("''", "'"))
}

async function sqlite(db: Database, table: string, schema = 'main'): Promise<CatalogRow[]> {
  const { rows } = await sql<CatalogRow>`
    select name, type, not "notnull" as nullable, dflt_value as initial, pk as "primary",
      pk = 1 and lower(type) = 'integer' as serial, hidden > 1 as generated
    from pragma_table_xinfo(${table}, ${schema}) where hidden != 1`.execute(db)
  const source = await sql<{ sql: string }>`
    select sql from ${sql.id(schema)}.sqlite_master where name = ${table} collate nocase`.execute(db)
  // SQLite's enum is `check (status in ('a', 'b'))`.
  const checks = [
    ...(source.rows[0]?.sql ?? '').matchAll(
      /check\s*\(\s*("[^"]+"|`[^`]+`|\[[^\]]+\]|[^\s()]+)\s+in\s*\(((?:\s*'(?:[^']|'')*'\s*,?)+)\)\s*\)/gi,
    ),
  ]
  return rows.map((row) => ({
    ...row,
    choices: quotedValues(checks.find((check) => check[1]?.replace(/^["`[](.*).$/s, '$1') === row.name)?.[2]),
  }))
}

async function postgres(db: Database, table: string, schema?: string): Promise<CatalogRow[]> {
  const name = (schema ? [schema, table] : [table]).map((part) => `"${part.replaceAll('"', '""')}"`).join('.')
  const { rows } = await sql<CatalogRow>`
    select attname as name, not attnotnull as nullable, pg_get_expr(adbin, adrelid) as initial,
      case when typtype = 'd' then format_type(typbasetype, typtypmod) else format_type(atttypid, atttypmod) end as type,
      exists (select from pg_index where indrelid = attrelid and indisprimary and attnum = any(indkey)) as "primary",
      attidentity != '' or pg_get_expr(adbin, adrelid) like 'nextval(%' as serial, attgenerated != '' as generated,
      (select array_agg(enumlabel::text order by enumsortorder) from pg_enum where enumtypid = atttypid) as choices
    from pg_attribute join pg_type on pg_type.oid = atttypid
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
    where attrelid = to_regclass(${name}) and attnum > 0 and not attisdropped order by attnum`.execute(db)
  return rows
}

async function mysql(db: Database, table: string, schema?: string): Promise<CatalogRow[]> {
  const { rows } = await sql<CatalogRow>`
    select column_name as name, column_type as type, is_nullable = 'YES' as nullable, column_default as initial,
      column_key = 'PRI' as ${sql.id('primary')}, extra like '%auto_increment%' as serial,
      extra regexp '(virtual|stored) generated' as ${sql.id('generated')}
    from information_schema.columns
    where table_schema = coalesce(${schema ?? null}, database()) and table_name = ${table}
    order by ordinal_position`.execute(db)
  // MariaDB's json is longtext with a check. MySQL has a real type, and lacks this catalog's `table_name`.
  const checks = await sql<{ clause: string }>`
    select check_clause as clause from information_schema.check_constraints
    where constraint_schema = coalesce(${schema ?? null}, database()) and table_name = ${table}`
    .execute(db)
    .catch((error) => (error.code === 'ER_BAD_FIELD_ERROR' ? { rows: [] } : Promise.reject(error)))
  return rows.map((row) => ({
    ...row,
    type: checks.rows.some(({ clause }) => clause === `json_valid(\`${row.name}\`)`) ? 'json' : row.type,
    choices: quotedValues(/^enum\((.*)\)$/s.exec(row.type)?.[1]),
  }))
}

export const catalogs: Record<
  DialectName,
  (db: Database, table: string, schema?: string) => Promise<CatalogRow[]>
> = { sqlite, postgres, mysql }
