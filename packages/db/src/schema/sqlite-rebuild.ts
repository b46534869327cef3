// SQLite's `alter table` cannot change a column or a key, so the table is made anew, as its manual prescribes.
import type { Database } from '../dialect.ts'
import { messageOf, show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { ask } from './catalog.ts'
import { quote, quoteList, runText, type Table } from './names.ts'
import { keepingReferences, readPragma, withoutForeignKeys } from './sqlite-transaction.ts'
import { itemText, parseTable, type TableText, word } from './table-text.ts'

interface Stored {
  type: string
  name: string
  sql: string
}

/** The table itself, and then its indexes and triggers. */
function readStored(table: Table): Promise<Stored[]> {
  return ask(
    table,
    kysely().sql`select type, name, sql from sqlite_master
      where tbl_name = ${table.name} collate nocase and sql is not null order by type <> 'table', rowid`,
  )
}

export async function readTableText(table: Table): Promise<TableText | undefined> {
  const [own] = await readStored(table)
  return own && /^create table/i.test(own.sql) ? parseTable('sqlite', own.sql) : undefined
}

/** Runs `work` in a transaction in which tables can be rebuilt: a migration's, or else a new one. */
export async function whileRebuilding(table: Table, work: (table: Table) => Promise<void>): Promise<void> {
  if (!table.db.isTransaction) {
    const checked = (db: Database): Promise<void> => keepingReferences(db, () => work({ ...table, db }))
    return table.db.connection().execute((connection) => withoutForeignKeys(connection, checked))
  }
  if (await readPragma(table.db, 'foreign_keys')) {
    throw new Error(
      `SQLite must rebuild ${show(table.name)}, which in this transaction would delete the rows that refer to it. ` +
        'Do this in a migration, or outside a transaction.',
    )
  }
  return work(table)
}

async function copyRows(from: Table, text: TableText, to: string): Promise<void> {
  const { sql } = kysely()
  // Generated columns are left out here, and compute themselves again.
  const columns = await ask<{ name: string }>(from, sql`select name from pragma_table_info(${to})`)
  const names = columns.map(({ name }) => name)
  // Full-text indexes find rows by rowid. A key that is the rowid has no index, and is copied as a column.
  const [hidden] = await ask(
    from,
    sql`select 1 where not exists (select 1 from pragma_table_info(${to}) where pk)
      or exists (select 1 from pragma_index_list(${to}) where origin = 'pk')`,
  )
  const keepsRowid = hidden && !/without\s+rowid/i.test(text.options) && !names.includes('_rowid_')
  const list = (keepsRowid ? '_rowid_, ' : '') + quoteList('sqlite', names)
  // `or abort` overrides a column's `on conflict replace`, which would drop rows without a word.
  await runText(
    from.db,
    `insert or abort into ${quote('sqlite', to)} (${list}) select ${list} from ${from.quoted}`,
  )

  const tokens = text.items.flatMap(({ clauses }) => clauses).flatMap((clause) => clause.tokens)
  if (!tokens.some((token) => /^autoincrement$|\sautoincrement\s*\)$/.test(word(token)))) return
  // The counter comes along, so that the keys of deleted rows are still never used again.
  const counted = sql`select seq from sqlite_sequence where name = ${from.name}`
  await ask(
    from,
    sql`update sqlite_sequence set seq = max(seq, coalesce((${counted}), 0)) where name = ${to}`,
  )
}

/** Makes the table anew from its edited definition, with its rows, indexes and triggers. Call it `whileRebuilding`. */
export async function rebuild(table: Table, edit: (text: TableText) => void): Promise<void> {
  const { db } = table
  const [own, ...attached] = await readStored(table)
  if (!own || !/^create table/i.test(own.sql))
    throw new Error(`${show(table.name)} is not an ordinary table.`)
  const text = parseTable('sqlite', own.sql)
  edit(text)

  const draft = `turnout_new_${own.name}`
  const items = text.items.map(itemText).filter(Boolean)
  await runText(db, `create table ${quote('sqlite', draft)} (${items.join(',')}\n)${text.options}`)
  await copyRows({ ...table, name: own.name }, text, draft).catch((cause) => {
    const reason = messageOf(cause).replaceAll(draft, () => own.name)
    throw new Error(`The rows of ${show(own.name)} do not fit the change: ${reason}`, { cause })
  })
  await runText(db, `drop table ${table.quoted}`)
  // The modern rename checks every view and trigger, and those that use this table find it missing.
  await runText(db, 'pragma legacy_alter_table = on')
  try {
    await runText(db, `alter table ${quote('sqlite', draft)} rename to ${quote('sqlite', own.name)}`)
  } finally {
    await runText(db, 'pragma legacy_alter_table = off')
  }
  for (const { sql } of attached) await runText(db, sql)
}
