import type { Kysely, RawBuilder, SelectQueryBuilder, Sql } from 'kysely'

export type Stored = Record<string, unknown>
type AnyTables = Record<string, Stored>
export type Database = Kysely<AnyTables>
export type Select = SelectQueryBuilder<AnyTables, string, Stored>
export type Fragment = RawBuilder<unknown>
export type Predicate = RawBuilder<boolean>

/** Kysely's template tag. It is an optional peer, so `dataTable` loads it before anything here is used. */
export let sql: Sql

export async function loadSql(): Promise<void> {
  sql = (await import('kysely')).sql
}

export function allOf(predicates: Predicate[]): Predicate {
  return predicates.length === 0 ? sql`1 = 1` : sql`(${sql.join(predicates, sql` and `)})`
}

export function anyOf(predicates: Predicate[]): Predicate {
  return predicates.length === 0 ? sql`1 = 0` : sql`(${sql.join(predicates, sql` or `)})`
}

export function isExpression(value: unknown): boolean {
  return typeof (value as { toOperationNode?: unknown } | undefined)?.toOperationNode === 'function'
}
