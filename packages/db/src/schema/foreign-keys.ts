import { checkOptions, isText, type Rules } from '@turnout/options'
import type { Kysely, OnModifyForeignAction } from 'kysely'
import { show } from '../errors.ts'
import { NAME } from '../options.ts'
import { kysely } from '../peers.ts'
import { ask, inMysqlCatalog, needColumns, primaryKeyOf } from './catalog.ts'
import {
  locate,
  quote,
  quoteList,
  runText,
  sameName,
  sameNames,
  storedName,
  storedNames,
  type Table,
} from './names.ts'
import { readTableText, rebuild, whileRebuilding } from './sqlite-rebuild.ts'
import { type Clause, clause, isGroup, itemsOf, type TableText, type Token, unquote } from './table-text.ts'

interface ForeignKey {
  name: string | undefined
  columns: string[]
}

/** SQLite keeps the names of constraints nowhere but in the table's text. */
export function keysInText({ items }: TableText): (ForeignKey & { clause: Clause })[] {
  return items.flatMap(({ column, clauses }) =>
    clauses
      .filter(({ kind }) => kind === 'references' || kind === 'foreign')
      .map((clause) => {
        const names = column ? [[column]] : itemsOf(clause.tokens.find(isGroup) as Token)
        return { name: clause.name, columns: names.map(([name]) => unquote(name as Token)), clause }
      }),
  )
}

export async function foreignKeysOf(table: Table): Promise<ForeignKey[]> {
  const { sql } = kysely()
  if (table.dialect === 'sqlite')
    return keysInText((await readTableText(table)) ?? { items: [], options: '' })
  const rows = await ask<{ name: string; part: string }>(
    table,
    table.dialect === 'postgres'
      ? sql`select conname as name, attname as part
        from pg_constraint join pg_attribute on attrelid = conrelid and attnum = any(conkey)
        where conrelid = to_regclass(${table.quoted}) and contype = 'f'`
      : sql`select constraint_name as name, column_name as part from information_schema.key_column_usage
        where ${inMysqlCatalog(table)} and referenced_table_name is not null`,
  )
  return [...new Set(rows.map(({ name }) => name))].map((name) => ({
    name,
    columns: rows.filter((row) => row.name === name).map(({ part }) => part),
  }))
}

/** A test for the key of this name, or on exactly these columns. */
export function keyMatcher(
  { db, dialect }: Table,
  key: string | readonly string[],
): (found: ForeignKey) => boolean {
  const names = storedNames(db, key)
  return ({ name = '', columns }) =>
    sameNames(dialect, columns, names) ||
    (typeof key === 'string' && sameName(dialect, name, names[0] as string))
}

export interface ForeignKeyOptions {
  /** Default: the parent's primary key. */
  parentColumns?: string | readonly string[]
  /** Default: `table_column_fkey`. */
  name?: string
  onDelete?: OnModifyForeignAction
  onUpdate?: OnModifyForeignAction
}

const ACTIONS: unknown[] = ['cascade', 'restrict', 'no action', 'set null', 'set default']
const ACTION = [`one of ${ACTIONS.join(', ')}`, (action: unknown) => ACTIONS.includes(action)] as const
const RULES: Rules = {
  parentColumns: ['a column or a list of them', (columns) => [columns].flat().every(isText)],
  name: NAME,
  onDelete: ACTION,
  onUpdate: ACTION,
}

/**
 * Adds a foreign key to a table that exists, which Kysely cannot do on SQLite.
 *
 * @example
 * await addForeignKey(db, 'comments', 'post_id', 'posts', { onDelete: 'cascade' })
 */
export async function addForeignKey<Tables>(
  db: Kysely<Tables>,
  table: string,
  columns: string | readonly string[],
  parentTable: string,
  options: ForeignKeyOptions = {},
): Promise<void> {
  checkOptions('addForeignKey()', options, RULES)
  const child = locate(db, table)
  const parent = locate(db, parentTable)
  const { dialect } = child
  const own = (await needColumns(child, columns)).map(({ name }) => name)
  const target = options.parentColumns
    ? (await needColumns(parent, options.parentColumns)).map(({ name }) => name)
    : await primaryKeyOf(parent)
  if (target.length === 0) throw new Error(`There is no table ${show(parent.name)} with a primary key.`)
  // 63 characters is the longest name that both servers keep.
  const name = options.name
    ? storedName(child.db, options.name)
    : `${[child.name, ...own].join('_').slice(0, 58)}_fkey`
  const constraint =
    `constraint ${quote(dialect, name)} foreign key (${quoteList(dialect, own)}) ` +
    `references ${parent.quoted} (${quoteList(dialect, target)})` +
    (options.onDelete ? ` on delete ${options.onDelete}` : '') +
    (options.onUpdate ? ` on update ${options.onUpdate}` : '')
  if (dialect !== 'sqlite') return runText(child.db, `alter table ${child.quoted} add ${constraint}`)
  await whileRebuilding(child, (held) =>
    rebuild(held, (text) => {
      if (keysInText(text).some((key) => key.name === name)) {
        throw new Error(`The foreign key ${show(name)} already exists.`)
      }
      text.items.push({ clauses: [clause('foreign', constraint)] })
    }),
  )
}

/**
 * Drops a foreign key, given its name or its columns.
 *
 * @example
 * await dropForeignKey(db, 'comments', 'post_id')
 */
export async function dropForeignKey<Tables>(
  db: Kysely<Tables>,
  table: string,
  key: string | readonly string[],
): Promise<void> {
  const child = locate(db, table)
  const matches = keyMatcher(child, key)
  const found = (await foreignKeysOf(child)).filter(matches)
  if (found.length === 0) {
    throw new Error(`The table ${show(child.name)} has no foreign key ${show([key].flat().join(', '))}.`)
  }
  if (child.dialect === 'sqlite') {
    return whileRebuilding(child, (held) =>
      rebuild(held, (text) => {
        for (const { clause } of keysInText(text).filter(matches)) clause.tokens = []
      }),
    )
  }
  const drop = child.dialect === 'mysql' ? 'drop foreign key' : 'drop constraint'
  const drops = found.map(({ name = '' }) => `${drop} ${quote(child.dialect, name)}`)
  await runText(child.db, `alter table ${child.quoted} ${drops.join(', ')}`)
}
