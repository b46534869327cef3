import type { DialectName } from '@turnout/db'
import { type Database, sql } from '../sql.ts'

/** A column as the database describes it. Flags are booleans, or 0 and 1. */
export interface CatalogRow {
  name: string
  type: string
  nullable: unknown
  initial: string | null
  /** Its place in the primary key, from 1, where the database tells it. */
  primary: unknown
  /** The database counts it up. */
  serial: unknown
  generated: unknown
  /** The values of an enum. */
  choices?: string[] | null
  /** The rest is PostgreSQL's. The type as a cast names it: for a domain, not the one beneath. */
  declared?: string
  /** `order by` refuses it, as it does points and XML. */
  unordered?: boolean
  /** The database's user may not select it. */
  forbidden?: boolean
  /** How this server writes an amount of the type `money`. */
  sample?: string | null
}

export interface Catalog {
  rows: CatalogRow[]
  hasReturning: boolean
}

function quotedValues(list: string | undefined): string[] | undefined {
  return list?.match(/'(?:[^']|'')*'/g)?.map((value) => value.slice(1, -1).replaceAll("''", "'"))
}

async function sqlite(db: Database, table: string, schema = 'main'): Promise<Catalog> {
  const { rows } = await sql<CatalogRow>`
    select name, type, not "notnull" as nullable, dflt_value as initial, pk as "primary",
      lower(type) = 'integer' and pk = 1 and max(pk) over () = 1 as serial, hidden > 1 as generated
    from pragma_table_xinfo(${table}, ${schema}) where hidden != 1 order by cid`.execute(db)
  const source = await sql<{ sql: string }>`
    select sql from ${sql.id(schema)}.sqlite_master where name = ${table} collate nocase`.execute(db)
  // SQLite's enum is `check (status in ('a', 'b'))`.
  const checks = [
    ...(source.rows[0]?.sql ?? '').matchAll(
      /check\s*\(\s*("[^"]+"|`[^`]+`|\[[^\]]+\]|[^\s()]+)\s+in\s*\(((?:\s*'(?:[^']|'')*'\s*,?)+)\)\s*\)/gi,
    ),
  ]
  const described = rows.map((row) => ({
    ...row,
    choices: quotedValues(checks.find((check) => check[1]?.replace(/^["`[](.*).$/s, '$1') === row.name)?.[2]),
  }))
  return { rows: described, hasReturning: true }
}

async function postgres(db: Database, table: string, schema?: string): Promise<Catalog> {
  const { rows } = await sql<CatalogRow>`
    select attname as name, not attnotnull as nullable, pg_get_expr(adbin, adrelid) as initial,
      format_type(base.oid, case when own.typtype = 'd' then own.typtypmod else atttypmod end) as type,
      format_type(atttypid, atttypmod) as declared,
      exists (select from pg_index where indrelid = attrelid and indisprimary
        and attnum = any(indkey[0:indnkeyatts - 1])) as "primary",
      attidentity != '' or pg_get_expr(adbin, adrelid) like 'nextval(%' as serial, attgenerated != '' as generated,
      (select array_agg(enumlabel::text order by enumsortorder) from pg_enum where enumtypid = base.oid) as choices,
      item.typcategory in ('G', 'U') and not exists (select from pg_opclass join pg_am on pg_am.oid = opcmethod
        where amname = 'btree' and opcintype = item.oid) as unordered,
      not (has_column_privilege(attrelid, attnum, 'select')) as forbidden,
      case when base.typname = 'money' then 1234.5::money::text end as sample
    from pg_attribute join pg_type own on own.oid = atttypid
      join pg_type base on base.oid = coalesce(nullif(own.typbasetype, 0), atttypid)
      join pg_type item on item.oid = case when base.typcategory = 'A' then base.typelem else base.oid end
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
    where attrelid = (select class.oid from pg_class class join pg_namespace home on home.oid = relnamespace
        where relname = ${table} and has_schema_privilege(home.oid, 'usage')
          and ${schema ? sql`nspname = ${schema}` : sql`pg_table_is_visible(class.oid)`})
      and attnum > 0 and not attisdropped order by attnum`.execute(db)
  return { rows, hasReturning: true }
}

/** MySQL gives a constant bare and an expression with backslashes, where MariaDB gives both as SQL. */
function mysqlDefault({ initial, type, extra }: CatalogRow & { extra: string }): string | null {
  if (initial === null || type.startsWith('bit')) return initial
  return /default_generated/i.test(extra)
    ? initial.replace(/\\(.)/g, '$1')
    : `'${initial.replaceAll("'", "''")}'`
}

async function mysql(db: Database, table: string, schema?: string): Promise<Catalog> {
  const { rows } = await sql<CatalogRow & { extra: string; version: string }>`
    select column_name as name, column_type as type, is_nullable = 'YES' as nullable, column_default as initial,
      column_key = 'PRI' as ${sql.id('primary')}, extra as extra, version() as version
    from information_schema.columns
    where table_schema = coalesce(${schema ?? null}, database()) and table_name = ${table}
    order by ordinal_position`.execute(db)
  const isMariadb = /mariadb/i.test(rows[0]?.version ?? '')
  // MariaDB's json is longtext with a check.
  const checks = isMariadb
    ? await sql<{ clause: string }>`
      select check_clause as clause from information_schema.check_constraints
      where constraint_schema = coalesce(${schema ?? null}, database()) and table_name = ${table}`.execute(db)
    : undefined
  const described = rows.map((row) => ({
    ...row,
    type: checks?.rows.some(({ clause }) => clause === `json_valid(\`${row.name}\`)`) ? 'json' : row.type,
    initial: isMariadb ? row.initial : mysqlDefault(row),
    serial: /auto_increment/i.test(row.extra),
    generated: /(virtual|stored) generated/i.test(row.extra),
    choices: quotedValues(/^enum\((.*)\)$/s.exec(row.type)?.[1]),
  }))
  return { rows: described, hasReturning: isMariadb && !/^(5|10\.[0-4])\./.test(rows[0]?.version ?? '') }
}

export const catalogs: Record<
  DialectName,
  (db: Database, table: string, schema?: string) => Promise<Catalog>
> = {
  sqlite,
  postgres,
  mysql,
}
