import { ANY, BOOLEAN, checkOptions, isText, type Rules } from '@turnout/options'
import type { Expression, Kysely } from 'kysely'
import { atomically } from '../dialect.ts'
import { codeOf, show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { toIsoText } from '../values/moments.ts'
import { toStorable } from '../values/storable.ts'
import { ask, type ColumnFacts, needColumns } from './catalog.ts'
import { locate, quote, runText, type Table } from './names.ts'
import { rebuild, whileRebuilding } from './sqlite-rebuild.ts'
import { clause, findColumn, type Item, itemText, parseTable } from './table-text.ts'

export interface ColumnChanges {
  /** As SQL, such as `'varchar(50)'`, or from `columnType`. */
  type?: string | Expression<unknown>
  notNull?: boolean
  /** A value or an `sql` expression. `null` removes the default. */
  default?: unknown
}

const RULES: Rules = {
  type: ['SQL text, or what columnType() gives', (type) => isText(type) || kysely().isExpression(type)],
  notNull: BOOLEAN,
  default: ANY,
}

/** The changes, as SQL text. */
interface Spelled {
  type: string | undefined
  notNull: boolean | undefined
  fallback: string | null | undefined
}

function spell({ db }: Table, expression: Expression<unknown>): string {
  const { sql, parameters } = kysely().sql`${expression}`.compile(db)
  if (parameters.length > 0) throw new TypeError('A type or default cannot have parameters. Use sql.lit().')
  return sql
}

function spellDefault(table: Table, value: unknown): string {
  const { isExpression, sql } = kysely()
  if (isExpression(value)) return `(${spell(table, value)})`
  if (value instanceof Date) {
    const text = toIsoText(value)
    return spellDefault(table, table.dialect === 'mysql' ? text.slice(0, -1) : text)
  }
  const stored = typeof value === 'object' && value !== null ? toStorable(value) : value
  if (typeof stored === 'object') throw new TypeError('Give a default of bytes as an sql expression.')
  return spell(table, sql.lit(stored))
}

function edit(item: Item, { type, notNull, fallback }: Spelled, keepsCollation: boolean): void {
  const gone = [
    ...(notNull === undefined ? [] : ['not', 'null']),
    ...(fallback === undefined ? [] : ['default']),
    ...(type === undefined || keepsCollation ? [] : ['character', 'collate']),
  ]
  const kept = item.clauses.filter(({ kind }) => !gone.includes(kind))
  if (type !== undefined) kept[0] = clause('type', type)
  const added = [
    ...(notNull === undefined ? [] : [clause('not', notNull ? 'not null' : 'null')]),
    ...(typeof fallback === 'string' ? [clause('default', `default ${fallback}`)] : []),
  ]
  // MySQL wants the character set next to the type, and a check last.
  const place = kept.findLastIndex(({ kind }) => ['type', 'character', 'collate'].includes(kind)) + 1
  item.clauses = kept.toSpliced(place, 0, ...added)
}

/** MySQL's `modify` drops whatever is not said again, so the column's present definition is the start. */
export async function modifyOnMysql(
  table: Table,
  column: string,
  change: (item: Item) => void,
): Promise<void> {
  const [shown] = await ask<object>(table, kysely().sql.raw(`show create table ${table.quoted}`))
  const item = findColumn(parseTable('mysql', Object.values(shown ?? {})[1]), column)
  item.clauses = item.clauses.filter(({ kind, tokens }) => kind !== 'default' || tokens[1]?.text !== 'NULL')
  change(item)
  await runText(table.db, `alter table ${table.quoted} modify ${itemText(item).trim()}`)
}

async function changeOnMysql(table: Table, column: ColumnFacts, changes: Spelled): Promise<void> {
  const type = changes.type ?? ''
  // MySQL takes a default for text, JSON and bytes only as an expression.
  const isLarge = /^\s*(\w*text|\w*blob|json)\b/i.test(changes.type ?? column.type)
  const spelled = isLarge && changes.fallback ? { ...changes, fallback: `(${changes.fallback})` } : changes
  const keepsCollation =
    /^\s*(\w*char|\w*text|enum|set)\b/i.test(type) && !/collate|char(acter )?set/i.test(type)
  await modifyOnMysql(table, column.name, (item) => edit(item, spelled, keepsCollation)).catch((cause) => {
    // MySQL's own words for this name no column.
    if (codeOf(cause) !== 'ER_INVALID_USE_OF_NULL') throw cause
    throw new Error(`The column ${show(column.name)} of ${show(table.name)} holds nulls.`, { cause })
  })
}

async function changeOnPostgres(table: Table, column: ColumnFacts, changes: Spelled): Promise<void> {
  const { type, notNull } = changes
  const name = quote('postgres', column.name)
  let { fallback } = changes
  const actions: string[] = []
  if (type !== undefined) {
    // A cast to varchar(5) would cut longer text short. Assigning text to the column refuses it.
    const cast = /^\s*(var)?char/i.test(type) ? `text${type.endsWith(']') ? '[]' : ''}` : type
    if (column.fallback !== null) {
      actions.push('drop default')
      if (fallback === undefined) fallback = `cast((${column.fallback}) as ${cast})`
    }
    actions.push(`type ${type} using cast(${name} as ${cast})`)
  }
  if (fallback !== undefined) actions.push(fallback === null ? 'drop default' : `set default ${fallback}`)
  if (notNull !== undefined) actions.push(`${notNull ? 'set' : 'drop'} not null`)
  // The sequence of a `serial` has a type of its own, and would still stop at the old limit.
  const sequence = /nextval\('((?:[^']|'')+)'/.exec(column.fallback ?? '')?.[1]?.replaceAll("''", "'")
  const growsSequence = sequence && /^\s*(integer|bigint|int[48]?)\s*$/i.test(type ?? '')
  await atomically(table.db, async (db) => {
    if (growsSequence) await runText(db, `alter sequence ${sequence} as ${type}`)
    for (const action of actions)
      await runText(db, `alter table ${table.quoted} alter column ${name} ${action}`)
  })
}

/**
 * Changes a column's type, whether it may be null, or its default, and keeps all else about it.
 *
 * @example
 * await changeColumn(db, 'users', 'phone', { type: 'varchar(50)', notNull: true })
 */
export async function changeColumn<Tables>(
  db: Kysely<Tables>,
  table: string,
  column: string,
  changes: ColumnChanges,
): Promise<void> {
  checkOptions('changeColumn()', changes, RULES)
  const { type, notNull, default: fallback } = changes
  if (Object.values(changes).every((value) => value === undefined)) {
    throw new TypeError(`changeColumn() was given nothing to change about ${show(column)}.`)
  }
  const place = locate(db, table)
  const [facts] = (await needColumns(place, column)) as [ColumnFacts]
  const spelled: Spelled = {
    type: typeof type === 'object' ? spell(place, type) : type,
    notNull,
    fallback: fallback === undefined || fallback === null ? fallback : spellDefault(place, fallback),
  }
  if (place.dialect === 'postgres') return changeOnPostgres(place, facts, spelled)
  if (place.dialect === 'mysql') return changeOnMysql(place, facts, spelled)
  await whileRebuilding(place, (held) =>
    rebuild(held, (text) => {
      const item = findColumn(text, facts.name)
      // SQLite's integer has 64 bits already, and only under that name does a key number itself.
      const isWidened = /^integer$/i.test(facts.type) && /^\s*bigint\s*$/i.test(spelled.type ?? '')
      edit(item, isWidened ? { ...spelled, type: undefined } : spelled, true)
    }),
  )
}
