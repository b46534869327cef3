import type { DialectName } from '@turnout/db'
import { type Database, sql } from '../sql.ts'

export interface ForeignKey {
  /** The parent, after its schema unless that is where the table's own name was found. */
  table: string
  /** `to` is null where SQLite leaves it to the parent's primary key. */
  pairs: { from: string; to: string | null }[]
}

interface Pair {
  id: unknown
  /** Null for the table's own. */
  home: string | null
  parent: string
  own: string
  other: string | null
}

const postgresName = (table: string, schema: string | undefined): string =>
  (schema ? [schema, table] : [table]).map((part) => `"${part.replaceAll('"', '""')}"`).join('.')

const QUERIES = {
  sqlite: (table: string, schema = 'main') => sql<Pair>`
    select id, null as home, "table" as parent, "from" as own, "to" as other
    from pragma_foreign_key_list(${table}, ${schema}) order by id, seq`,
  // A key to a partitioned table is repeated for each partition, as children of the first.
  postgres: (table: string, schema?: string) => sql<Pair>`
    select link.oid::text as id, parent.relname as parent, own.attname as own, other.attname as other,
      case when parent.relnamespace != child.relnamespace then nspname end as home
    from pg_constraint link join pg_class child on child.oid = conrelid join pg_class parent on parent.oid = confrelid
      join pg_namespace on pg_namespace.oid = parent.relnamespace
      cross join unnest(conkey, confkey) with ordinality as pair(own, other, place)
      join pg_attribute own on own.attrelid = conrelid and own.attnum = pair.own
      join pg_attribute other on other.attrelid = confrelid and other.attnum = pair.other
    where contype = 'f' and conrelid = to_regclass(${postgresName(table, schema)})
      and not exists (select from pg_constraint up where up.oid = link.conparentid and up.conrelid = link.conrelid)
    order by link.oid, place`,
  mysql: (table: string, schema?: string) => sql<Pair>`
    select constraint_name as id, nullif(referenced_table_schema, table_schema) as home,
      referenced_table_name as parent, column_name as own, referenced_column_name as other
    from information_schema.key_column_usage
    where table_schema = coalesce(${schema ?? null}, database()) and table_name = ${table}
      and referenced_table_name is not null
    order by constraint_name, ordinal_position`,
}

export async function readForeignKeys(
  db: Database,
  dialect: DialectName,
  table: string,
  schema: string | undefined,
): Promise<ForeignKey[]> {
  const { rows } = await QUERIES[dialect](table, schema).execute(db)
  const keys = new Map<unknown, ForeignKey>()
  for (const { id, home, parent, own, other } of rows) {
    const place = home ?? schema
    const key = keys.get(id) ?? { table: place ? `${place}.${parent}` : parent, pairs: [] }
    key.pairs.push({ from: own, to: other })
    keys.set(id, key)
  }
  return [...keys.values()]
}
