import { checkOption, checkOptions, hasMethods, isRecord, type Rules } from '@turnout/options'
import type { Kysely } from 'kysely'
import type { Database } from '../dialect.ts'
import { show } from '../errors.ts'
import { LINKS, type Link } from './link.ts'
import { identityOf, type Key, type Row, relatedRows } from './related-rows.ts'
import type { RelationsFor, WithRelations } from './types.ts'

const RULES: Rules = { using: ['a transaction or a connection', (db) => hasMethods(db, 'executeQuery')] }

/** Undefined if a part is null, which refers to nothing. */
function keyOf(row: Row, name: string, { own }: Link): Key | undefined {
  const missing = own.find((column) => row[column] === undefined)
  if (missing)
    throw new TypeError(`The relation ${name} needs the column ${show(missing)}, which the rows do not have.`)
  const key = own.map((column) => row[column])
  return key.includes(null) ? undefined : key
}

function pick(name: string, { expects, map }: Link, rows: Row[]): unknown {
  if (expects === 'many') return map ? map([...rows] as never) : [...rows]
  if (rows.length > 1)
    throw new TypeError(
      `The relation ${name} found several parents for one row. Let it refer to a unique column.`,
    )
  if (!rows[0] && expects === 'one')
    throw new Error(`The relation ${name} is required, but a row has no such parent.`)
  return rows[0] ?? null
}

/** Adds each relation to `rows`, in place. */
async function attach(rows: Row[], links: Record<string, Link>, db: Database | undefined): Promise<void> {
  // All keys are read first, since a relation may take the name of a column.
  const jobs = Object.entries(links).map(([name, link]) => ({
    name,
    link,
    keys: rows.map((row) => keyOf(row, name, link)),
  }))
  for (const { name, link, keys } of jobs) {
    const distinct = new Map(keys.flatMap((key) => (key ? [[identityOf(key), key]] : [])))
    const related = await relatedRows(link, [...distinct.values()], db)
    await attach([...related.values()].flat(), link.nested, db)
    for (const [at, row] of rows.entries()) {
      const key = keys[at]
      row[name] = pick(name, link, (key && related.get(identityOf(key))) ?? [])
    }
  }
}

type PageOf<Row> = { items: readonly Row[] } & ({ perPage: number } | { limit: number; offset: number })
type RowOf<Given> = Given extends readonly (infer Row)[]
  ? Row
  : Given extends PageOf<infer Row>
    ? Row
    : NonNullable<Given>

type Loaded<Given, Relations> = Given extends null | undefined
  ? Given
  : Given extends readonly (infer Row)[]
    ? WithRelations<Row, Relations>[]
    : Given extends PageOf<infer Row>
      ? { [Name in keyof Given]: Name extends 'items' ? WithRelations<Row, Relations>[] : Given[Name] }
      : WithRelations<Given, Relations>

const isPage = (given: Row): given is Row & { items: Row[] } =>
  Array.isArray(given.items) && ('perPage' in given || ('limit' in given && 'offset' in given))

/**
 * A copy of a row, a list or a page, with each relation added under its name. A relation costs one query, however
 * many rows there are. Inside a transaction, give it as `using`.
 *
 * @example
 * const page = await paginate(posts.query().orderBy('id'))
 * return withRelations(page, { author: belongsTo(users, 'author_id') })
 */
export async function withRelations<
  Given extends object | null | undefined,
  Relations extends RelationsFor<RowOf<Given>>,
  Tables = never,
>(
  rows: Given,
  relations: Relations,
  options: { using?: Kysely<Tables> } = {},
): Promise<Loaded<Given, Relations>> {
  checkOption('withRelations()', 'relations', relations, LINKS)
  checkOptions('withRelations()', options, RULES)
  if (rows instanceof Promise || hasMethods(rows, 'execute') || hasMethods(rows, 'query'))
    throw new TypeError('withRelations() needs rows that have been read. Await the query or the page first.')
  async function load(list: Row[]): Promise<Row[]> {
    const copies = list.map((row) => ({ ...row }))
    await attach(copies, relations as unknown as Record<string, Link>, options.using as Database | undefined)
    return copies
  }
  let loaded: unknown = rows
  if (Array.isArray(rows)) loaded = await load(rows)
  else if (isRecord(rows))
    loaded = isPage(rows) ? { ...rows, items: await load(rows.items) } : (await load([rows]))[0]
  return loaded as Loaded<Given, Relations>
}
