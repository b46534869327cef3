import { isText } from '@turnout/options'
import type { AlterTableNode, DropColumnNode, DropTableNode, Kysely } from 'kysely'
import { type Database, type DialectName, dialectOf } from '../dialect.ts'
import { show } from '../errors.ts'
import { kysely } from '../peers.ts'

/** A table under the names that the database knows, after plugins and `withSchema` have had their say. */
export interface Table {
  db: Database
  dialect: DialectName
  schema: string | undefined
  name: string
  /** Ready for SQL text, with its schema. */
  quoted: string
}

export function quote(dialect: DialectName, name: string): string {
  const mark = dialect === 'mysql' ? '`' : '"'
  return mark + name.replaceAll(mark, mark + mark) + mark
}

export function quoteList(dialect: DialectName, names: readonly string[]): string {
  return names.map((name) => quote(dialect, name)).join(', ')
}

export function checkName(what: string, name: unknown): void {
  if (!isText(name)) throw new TypeError(`${what} must be a name, not ${show(name)}.`)
}

export function locate<Tables>(connection: Kysely<Tables>, table: string): Table {
  checkName('The table', table)
  const db = connection as unknown as Database
  const dialect = dialectOf(db)
  const { schema, identifier } = (db.schema.dropTable(table).compile().query as DropTableNode).table.table
  const quoted = (schema ? `${quote(dialect, schema.name)}.` : '') + quote(dialect, identifier.name)
  return { db, dialect, schema: schema?.name, name: identifier.name, quoted }
}

/** The name of a column, index or constraint as plugins such as `CamelCasePlugin` store it. */
export function storedName(db: Database, name: string): string {
  checkName('A column, index or key', name)
  const node = db.schema.alterTable('any').dropColumn(name).compile().query as AlterTableNode
  return ((node.columnAlterations ?? [])[0] as DropColumnNode).column.column.name
}

export function storedNames(db: Database, names: string | readonly string[]): string[] {
  const list = [names].flat()
  if (list.length === 0) throw new TypeError('The list of columns is empty.')
  return list.map((name) => storedName(db, name))
}

/** Only PostgreSQL tells names apart by their case. */
export function sameName(dialect: DialectName, one: string, other: string): boolean {
  return dialect === 'postgres' ? one === other : one.toLowerCase() === other.toLowerCase()
}

export function sameNames(dialect: DialectName, one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((name) => other.some((it) => sameName(dialect, name, it)))
}

export async function runText(db: Database, text: string): Promise<void> {
  await kysely().sql.raw(text).execute(db)
}
