import type { Kysely, SelectQueryBuilder, SelectQueryNode } from 'kysely'
import { kysely } from './peers.ts'

/** MariaDB counts as `'mysql'`. */
export type DialectName = 'sqlite' | 'postgres' | 'mysql'

/** Tables that are known only at run time. */
export type UnknownTables = Record<string, Record<string, unknown>>
/** A connection or transaction whose tables are not typed, as a migration gets it. */
export type Database = Kysely<UnknownTables>
export type Select = SelectQueryBuilder<UnknownTables, string, Record<string, unknown>>

/** `query` with its syntax tree changed just before it is compiled. It still runs on the same connection. */
export function rewrite(query: Select, change: (node: SelectQueryNode) => SelectQueryNode): Select {
  return query.withPlugin({
    transformQuery: ({ node }) => change(node as SelectQueryNode),
    transformResult: async ({ result }) => result,
  })
}

/** Runs `work` in a transaction: the one that `db` is, or else a new one. */
export function atomically<Result>(
  db: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return db.isTransaction ? work(db) : db.transaction().execute(work)
}

let probe: SelectQueryNode | undefined

/** Kysely does not name its dialect, but each one spells `select ? as "x"` in its own way. */
export function dialectOfQuery(query: Select): DialectName {
  probe ??= kysely()
    .expressionBuilder<UnknownTables, never>()
    .selectFrom([])
    .select(kysely().sql`${1}`.as('x'))
    .toOperationNode()
  const { sql } = rewrite(query, () => probe as SelectQueryNode).compile()
  if (sql.includes('$1')) return 'postgres'
  return sql.includes('`') ? 'mysql' : 'sqlite'
}

/**
 * Which kind of database a connection or transaction talks to.
 *
 * @example
 * const like = dialectOf(db) === 'postgres' ? 'ilike' : 'like'
 */
export function dialectOf<Tables>(db: Kysely<Tables>): DialectName {
  return dialectOfQuery((db as unknown as Database).selectFrom([]) as Select)
}
