import type { Kysely } from 'kysely'
import { atomically } from '../dialect.ts'
import { show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { ask, columnsOf, needColumns, primaryKeyOf } from './catalog.ts'
import { foreignKeysOf, keysInText } from './foreign-keys.ts'
import { locate, quote, quoteList, runText, sameName, type Table } from './names.ts'
import { rebuild, whileRebuilding } from './sqlite-rebuild.ts'
import { clause, findColumn, isGroup, type Token, tokenize, unquote, word } from './table-text.ts'

/** `references posts` means whatever the key is, so such children are told its columns before it changes. */
function pinReferences(child: Table, parent: string, columns: string[]): Promise<void> {
  return rebuild(child, (text) => {
    for (const { tokens } of keysInText(text).map((key) => key.clause)) {
      const at = tokens.findIndex((token) => word(token) === 'references') + 1
      if (!sameName('sqlite', unquote(tokens[at] as Token), parent) || isGroup(tokens[at + 1])) continue
      tokens.splice(at + 1, 0, ...tokenize(` (${quoteList('sqlite', columns)})`))
    }
  })
}

async function changeOnSqlite(table: Table, old: string[], next: string[]): Promise<void> {
  const { sql } = kysely()
  const links = await ask<{ child: string; target: string | null }>(
    table,
    sql`select tables.name as child, link."to" as target
      from sqlite_master as tables, pragma_foreign_key_list(tables.name) as link
      where tables.type = 'table' and link."table" = ${table.name} collate nocase`,
  )
  for (const child of new Set(links.filter(({ target }) => target === null).map((link) => link.child))) {
    await pinReferences({ ...table, name: child, quoted: quote('sqlite', child) }, table.name, old)
  }
  // An integer key would turn each null into a new number, where the servers refuse.
  const nulls = next.map((name) => `${quote('sqlite', name)} is null`).join(' or ')
  if ((await ask(table, sql.raw(`select 1 from ${table.quoted} where ${nulls} limit 1`))).length > 0) {
    throw new Error(`The new key of ${show(table.name)} is null in some rows.`)
  }
  const isReferenced = links.some(
    ({ target }) => target === null || old.some((it) => sameName('sqlite', it, target)),
  )
  await rebuild(table, (text) => {
    for (const item of text.items) item.clauses = item.clauses.filter(({ kind }) => kind !== 'primary')
    for (const { clauses } of next.map((name) => findColumn(text, name))) {
      if (!clauses.some(({ kind }) => kind === 'not')) clauses.push(clause('not', 'not null'))
    }
    text.items.push({ clauses: [clause('primary', `primary key (${quoteList('sqlite', next)})`)] })
    if (isReferenced) text.items.push({ clauses: [clause('unique', `unique (${quoteList('sqlite', old)})`)] })
  })
}

/** Foreign keys hold on to the key's index, so they are dropped with it and made again. */
async function changeOnPostgres(table: Table, old: string[], next: string[]): Promise<void> {
  const constraints = await ask<{ kind: string; owner: string; name: string; definition: string }>(
    table,
    kysely().sql`select other.contype::text as kind, other.conrelid::regclass::text as owner,
        quote_ident(other.conname) as name, pg_get_constraintdef(other.oid) as definition
      from pg_constraint as own join pg_constraint as other on other.conindid = own.conindid
      where own.conrelid = to_regclass(${table.quoted}) and own.contype = 'p' and other.conparentid = 0
      order by 1`,
  )
  const children = constraints.filter(({ kind }) => kind === 'f')
  const statements = [
    ...constraints.map(({ owner, name }) => `${owner} drop constraint ${name}`),
    `${table.quoted} add primary key (${quoteList('postgres', next)})`,
    ...(children.length > 0 ? [`${table.quoted} add unique (${quoteList('postgres', old)})`] : []),
    ...children.map(({ owner, name, definition }) => `${owner} add constraint ${name} ${definition}`),
  ]
  await atomically(table.db, async (db) => {
    for (const statement of statements) await runText(db, `alter table ${statement}`)
  })
}

/** One statement, so that it happens whole or not at all. */
async function changeOnMysql(table: Table, old: string[], next: string[]): Promise<void> {
  const { sql } = kysely()
  const actions = [`add primary key (${quoteList('mysql', next)})`]
  if (old.length > 0) {
    const links = await ask(
      table,
      sql`select 1 from information_schema.key_column_usage
        where referenced_table_schema = ${table.schema ?? sql`database()`} and referenced_table_name = ${table.name}
          and referenced_column_name = ${old[0]}`,
    )
    // MySQL also wants an index on a column that numbers itself, or that refers to another table.
    const needsIndex =
      (await columnsOf(table)).some(
        ({ name, extra }) => name === old[0] && extra?.includes('auto_increment'),
      ) || (await foreignKeysOf(table)).some(({ columns }) => columns.includes(old[0] as string))
    const index = links.length > 0 ? 'unique' : needsIndex && 'index'
    actions.unshift('drop primary key', ...(index ? [`add ${index} (${quoteList('mysql', old)})`] : []))
  }
  await runText(table.db, `alter table ${table.quoted} ${actions.join(', ')}`)
}

/**
 * Makes these columns the table's primary key. If other tables refer to the old key, it stays unique and they
 * go on referring to it.
 *
 * @example
 * await changePrimaryKey(db, 'memberships', ['team_id', 'user_id'])
 */
export async function changePrimaryKey<Tables>(
  db: Kysely<Tables>,
  table: string,
  columns: string | readonly string[],
): Promise<void> {
  const place = locate(db, table)
  const next = (await needColumns(place, columns)).map(({ name }) => name)
  const old = await primaryKeyOf(place)
  if (old.join('\0') === next.join('\0')) return
  if (place.dialect === 'postgres') return changeOnPostgres(place, old, next)
  if (place.dialect === 'mysql') return changeOnMysql(place, old, next)
  return whileRebuilding(place, (held) => changeOnSqlite(held, old, next))
}
