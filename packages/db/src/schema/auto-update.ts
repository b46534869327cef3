import { crc32 } from 'node:zlib'
import type { Kysely } from 'kysely'
import { atomically } from '../dialect.ts'
import { show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { ask, type ColumnFacts, needColumns, primaryKeyOf } from './catalog.ts'
import { modifyOnMysql } from './change-column.ts'
import { locate, quote, runText, type Table } from './names.ts'
import { readTableText } from './sqlite-rebuild.ts'
import { clause } from './table-text.ts'

/** The trigger's name, and its function's. PostgreSQL would cut a long one, and the checksum keeps two apart. */
function triggerName({ name, dialect }: Table, column: string): string {
  const checksum = crc32(`${name}\0${column}`).toString(16)
  return quote(dialect, `turnout_${checksum}_${`${name}_${column}`.replace(/\W/g, '').slice(0, 40)}`)
}

async function postgresStatements(table: Table, column: ColumnFacts, adds: boolean): Promise<string[]> {
  const { sql } = kysely()
  const [home] = await ask<{ schema: string }>(
    table,
    sql`select cast(cast(relnamespace as regnamespace) as text) as schema from pg_class where oid = to_regclass(${table.quoted})`,
  )
  const trigger = triggerName(table, column.name)
  const routine = `${home?.schema}.${trigger}()`
  const removal = [`drop trigger if exists ${trigger} on ${table.quoted}`]
  if (!adds) return [...removal, `drop function if exists ${routine}`]
  const name = quote('postgres', column.name)
  // Other programs' sessions need not be in UTC.
  const now = `statement_timestamp()${column.type.includes('with time zone') ? '' : " at time zone 'UTC'"}`
  // `*<>` compares whole rows, even of types that have no `=`.
  const body = `begin if new.${name} is not distinct from old.${name} and new *<> old then new.${name} := ${now}; end if; return new; end`
  return [
    ...removal,
    `create or replace function ${routine} returns trigger language plpgsql as '${body.replaceAll("'", "''")}'`,
    `create trigger ${trigger} before update on ${table.quoted} for each row execute function ${routine}`,
  ]
}

async function sqliteStatements(table: Table, column: ColumnFacts, adds: boolean): Promise<string[]> {
  const trigger = (table.schema ? `${quote('sqlite', table.schema)}.` : '') + triggerName(table, column.name)
  const removal = [`drop trigger if exists ${trigger}`]
  if (!adds) return removal
  const [own, name] = [quote('sqlite', table.name), quote('sqlite', column.name)]
  const hasRowid = !/without\s+rowid/i.test((await readTableText(table))?.options ?? '')
  const key = hasRowid ? ['_rowid_'] : (await primaryKeyOf(table)).map((part) => quote('sqlite', part))
  // Times sort as text, so these are spelled as the column's default spells them.
  const isSqlitesOwn = /current_timestamp|datetime\(/i.test(column.fallback ?? '')
  const now = isSqlitesOwn ? "datetime('now')" : "strftime('%Y-%m-%dT%H:%M:%fZ', 'now')"
  const isRow = key.map((part) => `${part} = new.${part}`).join(' and ')
  return [
    ...removal,
    `create trigger ${trigger} after update on ${own} when new.${name} is old.${name}
      begin update ${own} set ${name} = ${now} where ${isRow} and ${name} is not ${now}; end`,
  ]
}

async function setAutoUpdate(table: Table, name: string, adds: boolean): Promise<void> {
  const [column] = (await needColumns(table, name)) as [ColumnFacts]
  const holdsTimes = table.dialect === 'sqlite' ? /^(datetime|timestamp|text)/i : /^(datetime|timestamp)/
  if (adds && !holdsTimes.test(column.type))
    throw new TypeError(
      `The column ${show(column.name)} of ${show(table.name)} is no timestamp, but ${show(column.type)}.`,
    )
  if (table.dialect === 'mysql') {
    return modifyOnMysql(table, column.name, (item) => {
      item.clauses = item.clauses.filter(({ kind }) => kind !== 'on')
      const precision = /\(\d\)/.exec(column.type)?.[0] ?? ''
      if (adds) item.clauses.splice(1, 0, clause('on', `on update current_timestamp${precision}`))
    })
  }
  const statements = await (table.dialect === 'postgres' ? postgresStatements : sqliteStatements)(
    table,
    column,
    adds,
  )
  await atomically(table.db, async (db) => {
    for (const statement of statements) await runText(db, statement)
  })
}

/**
 * Has the database set a column to the present time whenever its row changes, whoever changes it. An update that
 * gives the column a new value keeps that.
 *
 * @example
 * await addAutoUpdate(db, 'posts')
 */
export async function addAutoUpdate<Tables>(
  db: Kysely<Tables>,
  table: string,
  column = 'updated_at',
): Promise<void> {
  await setAutoUpdate(locate(db, table), column, true)
}

/**
 * Undoes `addAutoUpdate`. Call it before you rename or drop the column.
 *
 * @example
 * await dropAutoUpdate(db, 'posts')
 */
export async function dropAutoUpdate<Tables>(
  db: Kysely<Tables>,
  table: string,
  column = 'updated_at',
): Promise<void> {
  await setAutoUpdate(locate(db, table), column, false)
}
