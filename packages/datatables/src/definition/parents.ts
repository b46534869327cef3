import type { ForeignKey } from '../schema/foreign-keys.ts'
import { readSchema, type SchemaColumn, type TableSchema } from '../schema/schema.ts'
import { Misfit } from './check.ts'
import type { Sources } from './sources.ts'

/** The table that a column refers to. */
export interface Parent {
  table: TableSchema
  value: SchemaColumn
  /** The rest of a foreign key of several columns. */
  others: { own: SchemaColumn; column: SchemaColumn }[]
}

/** Of `(team_id, list_id)`, it is `list_id` that stands for the list. */
function standsFor({ pairs }: ForeignKey, keys: ForeignKey[]): string | undefined {
  const isShared = (name: string): boolean =>
    keys.filter((key) => key.pairs.some(({ from }) => from === name)).length > 1
  const pair =
    pairs.find(({ to }) => to?.toLowerCase() === 'id') ?? pairs.findLast(({ from }) => !isShared(from))
  return (pair ?? pairs.at(-1))?.from
}

/** Undefined if the column has no foreign key, or the database's user may not read what it refers to. */
export async function parentOf(
  { db, dialect }: Sources,
  child: TableSchema,
  own: SchemaColumn,
): Promise<Parent | undefined> {
  // SQLite gives names as the key spelled them, in any letter case.
  const find = (table: TableSchema, name: string): SchemaColumn | undefined =>
    table.find(name) ?? table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase())
  const keys = await child.foreignKeys()
  const [key] = keys
    .filter((candidate) => find(child, standsFor(candidate, keys) ?? '') === own)
    .sort((a, b) => a.pairs.length - b.pairs.length)
  if (!key) return undefined
  const table = await readSchema(db, dialect, key.table).catch((error) =>
    error instanceof Misfit ? undefined : Promise.reject(error),
  )
  if (!table) return undefined
  const pairs = key.pairs.flatMap(({ from, to }, index) => {
    const pair = { own: find(child, from), column: to === null ? table.primary[index] : find(table, to) }
    return pair.own?.readable && pair.column?.readable ? { own: pair.own, column: pair.column } : []
  })
  const value = pairs.find((pair) => pair.own === own)?.column
  if (!value || pairs.length < key.pairs.length) return undefined
  return { table, value, others: pairs.filter((pair) => pair.own !== own) }
}
