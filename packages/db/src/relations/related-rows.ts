// Fetches the rows of one relation for many keys at once. They are plain rows, so the driver converts them as ever.
import type { AliasNode, Expression, IdentifierNode, SqlBool, TableNode } from 'kysely'
import { type Database, dialectOfQuery, rewrite, type Select } from '../dialect.ts'
import { raw } from '../pages/order.ts'
import { kysely } from '../peers.ts'
import { looseText } from '../values/loose-text.ts'
import type { Link } from './link.ts'

export type Row = Record<string, unknown>
export type Key = unknown[]

/** Below SQLite's limit of 32,766 parameters, with room for the query's own. */
const MOST_VALUES = 30_000
const ADDED = /^turnout(link|to)\d+$/

function spell(value: unknown): string {
  if (value instanceof Date) return value.toISOString()
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex')
  return String(typeof value === 'boolean' ? Number(value) : value)
}

/** The same for 7 and '7', as two columns' types may differ. */
export const identityOf = (key: Key): string => JSON.stringify(key.map(spell))
const likenessOf = (key: Key): string =>
  JSON.stringify(key.map((value) => (typeof value === 'string' ? looseText(value) : spell(value))))

/** The name by which a query knows its first table. */
function firstTable(query: Select): string {
  const from = query.toOperationNode().from?.froms[0]
  if (from?.kind === 'AliasNode') return ((from as AliasNode).alias as IdentifierNode).name
  if (from?.kind === 'TableNode') return (from as TableNode).table.identifier.name
  throw new TypeError("A relation's query must select from a table.")
}

function isAmong(columns: readonly string[], keys: Key[]): Expression<SqlBool> {
  const { expressionBuilder, sql } = kysely()
  const [only] = columns
  if (columns.length === 1) return expressionBuilder<never>()(sql.ref(only as string), 'in', keys.flat())
  return sql`(${sql.join(columns.map((name) => sql.ref(name)))}) in (${sql.join(keys.map((key) => sql`(${sql.join(key)})`))})`
}

/** The relation's query for these keys, with the key that each row belongs to as `turnoutlink0` and so on. */
function queryFor({ query, theirs, through }: Link, given: Key[]): Select {
  const { expressionBuilder, sql, WhereNode } = kysely()
  // MySQL compares text with a number as numbers, so 0 would match every word.
  const keys =
    dialectOfQuery(query) === 'mysql'
      ? given.map((key) => key.map((it) => (typeof it === 'number' ? String(it) : it)))
      : given
  const table = firstTable(query)
  const columns = theirs.map((name) => (name.includes('.') ? name : `${table}.${name}`))
  const aliased = (names: readonly string[], prefix: string) =>
    names.map((name, at) => sql.ref(name).as(`${prefix}${at}`))
  if (!through) {
    // The query's own condition may be raw SQL with an `or`.
    const own = query.toOperationNode().where?.where
    const narrowed = query.clearWhere().select(aliased(columns, 'turnoutlink')).where(isAmong(columns, keys))
    return own
      ? rewrite(narrowed, (node) => ({
          ...node,
          where: WhereNode.create(raw`${node.where?.where ?? own} and (${own})`),
        }))
      : narrowed
  }
  // As a subquery, the link table brings no column that could be mistaken for one of the query's.
  const qualified = (names: readonly string[]): string[] => names.map((name) => `turnoutpairs.${name}`)
  const pairs = expressionBuilder<Record<string, Row>, never>()
    .selectFrom(`${through.table} as turnoutpairs`)
    .select([
      ...aliased(qualified(through.from), 'turnoutlink'),
      ...aliased(qualified(through.to), 'turnoutto'),
    ])
    .where(isAmong(qualified(through.from), keys))
  const joined = query.innerJoin(pairs.as('turnoutthrough'), (join) =>
    columns.reduce(
      (on, name, at) => on.on(sql<SqlBool>`${sql.ref(name)} = ${sql.ref(`turnoutthrough.turnoutto${at}`)}`),
      join,
    ),
  ) as unknown as Select
  const links = through.from.map((_, at) => `turnoutthrough.turnoutlink${at}`)
  const selected = joined.select(aliased(links, 'turnoutlink'))
  return query.toOperationNode().groupBy ? selected.groupBy(links) : selected
}

async function fetchRows(link: Link, keys: Key[], db: Database | undefined): Promise<[Key, Row][]> {
  const query = queryFor(link, keys)
  const rows = db ? (await db.executeQuery(query.compile())).rows : await query.execute()
  const names = Object.keys(rows[0] ?? {}).filter((name) => !ADDED.test(name))
  return rows.map((row) => [
    link.own.map((_, at) => row[`turnoutlink${at}`]),
    Object.fromEntries(names.map((name) => [name, row[name]])),
  ])
}

/** The related rows of each of these distinct keys, by `identityOf` the key. */
export async function relatedRows(
  link: Link,
  keys: Key[],
  db: Database | undefined,
): Promise<Map<string, Row[]>> {
  const related = new Map(keys.map((key): [string, Row[]] => [identityOf(key), []]))
  const spellings = new Map<string, Set<string>>()
  function note(key: Key): void {
    const likeness = likenessOf(key)
    spellings.set(likeness, (spellings.get(likeness) ?? new Set<string>()).add(identityOf(key)))
  }
  keys.forEach(note)

  const most = Math.floor(MOST_VALUES / link.own.length)
  for (let start = 0; start < keys.length; start += most) {
    const batch = keys.slice(start, start + most)
    const asked = new Set(batch.map(identityOf))
    for (const [key, row] of await fetchRows(link, batch, db)) {
      note(key)
      if (asked.has(identityOf(key))) related.get(identityOf(key))?.push(row)
    }
  }
  // Whether 'Ann' is 'ann' depends on the column's collation, so the database is asked about each such key alone.
  for (const key of keys) {
    if (spellings.get(likenessOf(key))?.size === 1) continue
    related.set(
      identityOf(key),
      (await fetchRows(link, [key], db)).map(([, row]) => row),
    )
  }
  return related
}
