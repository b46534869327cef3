import type { Insertable, Kysely, Selectable, SelectQueryBuilder, Updateable } from 'kysely'

export type ColumnOf<Table> = keyof Table & string

/** One column, or several. */
export type KeyOf<Table> = ColumnOf<Table> | readonly ColumnOf<Table>[]

export interface ModelOptions<Table, Writable extends ColumnOf<Table>, Key extends KeyOf<Table>> {
  /** The columns that `create` and `update` take from their values. Without the list, they take only `trusted`. */
  writable?: readonly Writable[]
  /** The primary key, or another that is unique. Default `id`. With a list of columns, a key is an object. */
  key?: Key
  /** Keeps `created_at` and `updated_at`, or the columns named. */
  timestamps?: boolean | { created?: ColumnOf<Table>; updated?: ColumnOf<Table> }
  /** `delete` sets `deleted_at`, or the column named, and such rows are hidden. */
  softDelete?: boolean | ColumnOf<Table>
}

/** Text is always allowed, since that is what a URL gives. */
type ValueOf<Table, Column> = NonNullable<Selectable<Table>[Column & keyof Selectable<Table>]> | string

type Lookup<Table, Key> = [Key] extends [readonly (infer Column extends string)[]]
  ? [Key] extends [never]
    ? string
    : { [Name in Column]: ValueOf<Table, Name> }
  : ValueOf<Table, Key>

type Listed<Values, Writable> = [Writable] extends [never]
  ? 'List the columns that may be written: model(db, table, { writable })' | Record<string, never>
  : Pick<Values, Writable & keyof Values>

type Stamp = `${'created' | 'updated'}${'_at' | 'At'}`

/** The second argument of `create` is required when a required column is not writable. */
type Trusted<Values, Writable extends string, Rest = Omit<Values, Writable | Stamp>> =
  Partial<Rest> extends Rest ? [trusted?: Partial<Values>] : [trusted: Rest & Partial<Values>]

/** The rows of one table. A key that no row has, or could have, gives `undefined` or `false`. */
export interface Model<
  Tables,
  Name extends keyof Tables & string,
  Writable extends ColumnOf<Tables[Name]> = never,
  Key extends KeyOf<Tables[Name]> = 'id' & ColumnOf<Tables[Name]>,
  Row = Selectable<Tables[Name]>,
> {
  /** The row with this key, or the first with this value in `column`. */
  find<Column extends KeyOf<Tables[Name]> = Key>(
    value: Lookup<Tables[Name], NoInfer<Column>>,
    column?: Column & string,
  ): Promise<Row | undefined>
  /** Like `find`, but throws an error that an App answers with a 404. */
  findOrFail<Column extends KeyOf<Tables[Name]> = Key>(
    value: Lookup<Tables[Name], NoInfer<Column>>,
    column?: Column & string,
  ): Promise<Row>
  /** Every row, in the order of the key. */
  all(): Promise<Row[]>
  /** A Kysely query for the rows, to narrow, join, order and page. */
  query(): SelectQueryBuilder<Tables, Name, Row>
  /** Inserts the writable columns of `values` and everything in `trusted`, and gives the stored row. */
  create(
    values: Listed<Insertable<Tables[Name]>, Writable>,
    ...trusted: Trusted<Insertable<Tables[Name]>, Writable>
  ): Promise<Row>
  /** The row with the key that these values hold. If there is none, it is made as by `create`, also under a race. */
  findOrCreate(
    values: Listed<Insertable<Tables[Name]>, Writable>,
    ...trusted: Trusted<Insertable<Tables[Name]>, Writable>
  ): Promise<Row>
  /** Sets the writable columns of `values` and everything in `trusted`, and gives the stored row. */
  update(
    key: Lookup<Tables[Name], Key>,
    values: Listed<Updateable<Tables[Name]>, Writable>,
    trusted?: Updateable<Tables[Name]>,
  ): Promise<Row | undefined>
  /** Deletes the row, or with `softDelete` hides it. Says whether there was one. */
  delete(key: Lookup<Tables[Name], Key>): Promise<boolean>
  /** Deletes the row for good, hidden or not. */
  forceDelete(key: Lookup<Tables[Name], Key>): Promise<boolean>
  /** Brings back a hidden row. */
  restore(key: Lookup<Tables[Name], Key>): Promise<Row | undefined>
  /** This model, seeing hidden rows too. */
  withDeleted(): this
  /** This model, seeing hidden rows alone. */
  onlyDeleted(): this
  /** This model, working in a transaction or on another connection. */
  using(db: Kysely<Tables>): this
}
