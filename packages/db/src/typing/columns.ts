// Every column of a database. Kysely's introspection tells no `tinyint(1)` from a `tinyint`, and knows no enums or keys.
import { KIND_COLUMN, type Kind } from '../connection/mysql-kinds.ts'
import { type Database, type DialectName, dialectOf } from '../dialect.ts'
import { codeOf, messageOf, show } from '../errors.ts'
import { kysely } from '../peers.ts'

/** Its flags are booleans, or 0 and 1. */
export interface Column {
  /** With its schema, where a query needs that. */
  table: string
  name: string
  /** As SQLite and MySQL declare it. For PostgreSQL, its internal name, such as `int4` or `_int4`, under any domain. */
  type: string
  /** The values of an enum. */
  choices?: string[] | null
  isNullable: unknown
  hasDefault: unknown
  /** The database numbers it. */
  isSerial: unknown
  /** The database refuses any value for it. */
  isComputed: unknown
  /** What its foreign key refers to, as `table.column`. */
  parent: string | null
}

async function sqlite(db: Database): Promise<Column[]> {
  const { sql } = kysely()
  const tables = await sql<{ name: string; type: string; wr: number }>`
    select name, type, wr from pragma_table_list
    where schema = 'main' and type != 'shadow' and name not glob 'sqlite_*'`.execute(db)
  const columns: Column[] = []
  for (const { name: table, type: kind, wr: isWithoutRowid } of tables.rows) {
    const query = sql<Column>`
      select ${table} as "table", name, type, not ("notnull" or pk) as isNullable, dflt_value is not null as hasDefault,
        pk and lower(type) = 'integer' and not ${isWithoutRowid}
          and (select max(pk) from pragma_table_xinfo(${table})) = 1 as isSerial,
        hidden > 1 as isComputed,
        (select "table" || '.' || coalesce("to", (select name from pragma_table_info("table") where pk = seq + 1))
          from pragma_foreign_key_list(${table}) where "from" = own.name) as parent
      from pragma_table_xinfo(${table}) as own where hidden != 1 order by cid`
    const { rows } = await query.execute(db).catch((cause) => {
      throw new Error(`The columns of ${show(table)} cannot be read: ${messageOf(cause)}`, { cause })
    })
    // A view reports a column that has no type as a blob.
    columns.push(
      ...rows.map((row) => (kind === 'view' && /^blob$/i.test(row.type) ? { ...row, type: '' } : row)),
    )
  }
  return columns
}

async function postgres(db: Database, schemas: string[]): Promise<Column[]> {
  const { rows } = await kysely().sql<Column>`
    with recursive types (id, base, required, filled) as (
      select oid, oid, false, false from pg_type where typtype != 'd'
      union all
      select oid, base, required or typnotnull, filled or typdefaultbin is not null
      from pg_type join types on id = typbasetype
    ), tables as (
      select pg_class.oid as id, relkind,
        case when pg_table_is_visible(pg_class.oid) then relname::text else nspname || '.' || relname end as name,
        nspname not in ('pg_catalog', 'information_schema') and not relispartition
          and (pg_table_is_visible(pg_class.oid) or nspname = any(${schemas}::text[])) as wanted
      from pg_class join pg_namespace on pg_namespace.oid = relnamespace where relkind in ('r', 'p', 'v', 'm', 'f')
    )
    select tables.name as "table", attname as name, typname as type,
      (select array_agg(enumlabel::text order by enumsortorder) from pg_enum where enumtypid = base) as choices,
      not (attnotnull or required and relkind in ('r', 'p')) as "isNullable", atthasdef or filled as "hasDefault",
      attidentity != '' or pg_get_expr(adbin, adrelid) like 'nextval(%' as "isSerial",
      attidentity = 'a' or attgenerated != '' as "isComputed",
      (select min(other.name || '.' || parent.attname) from pg_constraint
        join tables as other on other.id = confrelid
        join pg_attribute as parent
          on parent.attrelid = confrelid and parent.attnum = confkey[array_position(conkey, own.attnum)]
        where conrelid = tables.id and contype = 'f' and other.wanted) as parent
    from tables join pg_attribute as own on attrelid = tables.id
      join types on types.id = atttypid join pg_type on pg_type.oid = base
      left join pg_attrdef on adrelid = attrelid and adnum = attnum
    where wanted and attnum > 0 and not attisdropped order by attnum`.execute(db)
  return rows
}

const ESCAPES: Record<string, string> = { "''": "'", '\\\\': '\\', '\\n': '\n', '\\r': '\r', '\\0': '\0' }

function choicesIn(type: string): string[] | undefined {
  const quoted = type.startsWith('enum(') ? type.match(/'(?:[^']|'')*'/g) : undefined
  return quoted?.map((text) => text.slice(1, -1).replace(/''|\\./g, (it) => ESCAPES[it] ?? it))
}

/** MariaDB's `json` is text with a check. A view has lost the check, so there any such text may be JSON. */
async function mariadbJsonColumns(db: Database): Promise<Pick<Column, 'table' | 'name'>[]> {
  const query = kysely().sql<Column>`
    select table_name as "table", column_name as name from information_schema.columns
    where table_schema = database() and data_type like '%text' and (
      (table_name, concat('json_valid(\`', column_name, '\`)')) in (
        select checks.table_name, check_clause from information_schema.check_constraints as checks
        where constraint_schema = database()
      ) or collation_name = 'utf8mb4_bin' and table_name in (
        select table_name from information_schema.views where table_schema = database()
      ))`
  try {
    return (await query.execute(db)).rows
  } catch (error) {
    // MySQL has a real type, and its list of checks does not name their tables.
    if (['ER_BAD_FIELD_ERROR', 'ER_UNKNOWN_TABLE'].includes(codeOf(error))) return []
    throw error
  }
}

/** MySQL's catalog leaves out the width of an unsigned `tinyint(1)`, which is read as a boolean all the same. */
async function isReadAsBoolean(db: Database, { table, name }: Column): Promise<boolean> {
  const { sql } = kysely()
  const { rows } = await sql<Record<string, Kind>>`
    select own.${sql.id(name)} as ${sql.id(`${KIND_COLUMN}0`)}
    from (select 1) as anchor left join ${sql.id(table)} as own on false`.execute(db)
  return Object.values(rows[0] ?? {})[0] === 'boolean'
}

async function mysql(db: Database): Promise<Column[]> {
  const { sql } = kysely()
  const { rows } = await sql<Column>`
    select table_name as "table", column_name as name, column_type as type, is_nullable = 'YES' as isNullable,
      column_default is not null as hasDefault, extra like '%auto_increment%' as isSerial,
      extra regexp '(VIRTUAL|STORED) GENERATED' as isComputed, null as parent
    from information_schema.columns
    where table_schema = database() and extra not like '%INVISIBLE%' order by ordinal_position`.execute(db)
  const keys = await sql<Column>`
    select table_name as "table", column_name as name, concat(referenced_table_name, '.', referenced_column_name) as parent
    from information_schema.key_column_usage
    where table_schema = database() and referenced_table_schema = database() order by 3`.execute(db)
  const json = await mariadbJsonColumns(db)
  for (const row of rows) {
    if (row.type === 'tinyint unsigned' && (await isReadAsBoolean(db, row))) row.type = 'tinyint(1) unsigned'
  }
  return rows.map((row) => {
    const isSame = ({ table, name }: Pick<Column, 'table' | 'name'>): boolean =>
      table === row.table && name === row.name
    const type = json.some(isSame) ? 'json' : row.type
    return { ...row, type, choices: choicesIn(type), parent: keys.rows.find(isSame)?.parent ?? null }
  })
}

const readers: Record<DialectName, typeof postgres> = { sqlite, postgres, mysql }

/** Those of tables and views. `schemas` adds PostgreSQL's that lie outside the search path. */
export function allColumns(db: Database, schemas: string[]): Promise<Column[]> {
  return readers[dialectOf(db)](db.withoutPlugins(), schemas)
}
