import type { SelectQueryBuilder } from 'kysely'

declare const described: unique symbol

/** How rows that have the columns `Needs` each get a `Value`. Give it to `withRelations`. */
export interface Relation<Needs extends string = string, Value = unknown> {
  readonly [described]?: { needs: Needs; value: Value }
}

/** Where related rows come from: a model, or a query that chooses their columns and their order. */
export type Source<Tables, From extends keyof Tables, Row> =
  SelectQueryBuilder<Tables, From, Row> | { query(): SelectQueryBuilder<Tables, From, Row> }

/** The relations that rows of this type have the columns for, by the names under which they are added. */
export type RelationsFor<Row> = Record<string, Relation<keyof Row & string>>

/** A row with its relations loaded. */
export type WithRelations<Row, Relations> = {
  [Name in keyof Row | keyof Relations]: Name extends keyof Relations
    ? Relations[Name] extends Relation<string, infer Value>
      ? Value
      : never
    : Row[Name & keyof Row]
} & {}

export type Columns<Name extends string> = Name | readonly Name[]

export type ColumnIn<Tables, Table extends keyof Tables> = keyof Tables[Table] & string
