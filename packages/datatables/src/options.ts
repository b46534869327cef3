import type { Context, Html } from '@turnout/context'
import type { Expression, Selectable, Transaction } from 'kysely'
import type { ColumnOptions, Conditions, FieldOptions, FilterOptions, Scope } from './column-options.ts'
import type { Attributes, Slot, Theme, Values } from './protocol.ts'

type Eventually<Result> = Result | Promise<Result>

/** `'customers.name'`: a column of a joined table. */
type Joined = `${string}.${string}`

export interface JoinOptions {
  /** The table, where the join's own name is an alias. */
  table?: string
  /** Default `'left'`. MySQL has no `'full'`. */
  type?: 'left' | 'inner' | 'right' | 'full'
  /** Pairs of columns that must be equal, `{ 'customers.id': 'customer_id' }`, or a Kysely expression. */
  on: Record<string, string> | Expression<unknown>
}

export type Fields<Own extends string = string> = {
  [Name in Own | Joined]?: string | FieldOptions<Own>
}

export interface FormOptions<Own extends string = string> {
  title?: string
  class?: string
  /** In place of the table's `fields`. */
  fields?: Fields<Own>
}

/** What `authorize` is asked. `values` are what is about to be written, and are absent while a page is drawn. */
export type Attempt<Row = Record<string, unknown>, Action extends string = never> =
  | { action: 'read' | 'export'; row?: undefined; values?: undefined }
  | { action: 'add'; row?: undefined; values?: Values }
  | { action: 'edit' | 'delete' | Action; row: Row; values?: Values }

interface ButtonOptions<Own extends string> {
  /** `{column}` in this, `confirm`, `href` and `attributes` stands for the row's value. */
  label?: string
  /** A built-in icon, or your own markup. With an icon, a row's button shows its label as a tooltip. */
  icon?:
    | 'edit'
    | 'delete'
    | 'add'
    | 'check'
    | 'close'
    | 'search'
    | 'download'
    | 'link'
    | 'print'
    | 'folder'
    | Html
  /** A question to ask first. */
  confirm?: string
  class?: string
  attributes?: Attributes
  /** Only rows that meet these conditions have the action. */
  if?: Conditions<Own>
  success?: string
  /** The message when `run` returns false. */
  failure?: string
}

/** `false` undoes the transaction; a string is the message to show. */
type Outcome = Eventually<unknown>

/** A link, a server callback, or with neither a button that makes the element send an `action` event. */
export interface ActionOptions<Tables, Row, Own extends string = string> extends ButtonOptions<Own> {
  href?: string
  /** Query through this `db`, which is a transaction. */
  run?: (call: { row: Row; db: Transaction<Tables>; ctx: Context }) => Outcome
}

export interface BulkActionOptions<Tables, Row, Own extends string = string> extends ButtonOptions<Own> {
  run: (call: { rows: Row[]; db: Transaction<Tables>; ctx: Context }) => Outcome
}

export interface UploadOptions {
  /** Made when first needed. A relative one starts at the app's `root`. */
  directory: string
  /** Default: jpg, jpeg, png, gif, webp, pdf, doc, docx. */
  extensions?: string[]
  /** Default 10 MiB. */
  maxBytes?: number
}

export interface PageOptions {
  /** URLs of stylesheets, such as your copy of Bootstrap. */
  stylesheets?: string[]
  /** Default: the user's preference for the plain and Tailwind themes, else `'light'`. */
  colorScheme?: 'light' | 'dark'
  /** Markup above the table, such as navigation. */
  header?: Html | ((ctx: Context) => Eventually<Html>)
  /** Sent with each of the page's requests, such as a CSRF token. */
  headers?: (ctx: Context) => Eventually<Record<string, string>>
}

type OwnOf<Tables, Table extends keyof Tables> = keyof Tables[Table] & string
type Calculated = ColumnOptions & Required<Pick<ColumnOptions, 'calculate'>>

export interface DataTableOptions<
  Tables = Record<string, Record<string, unknown>>,
  Table extends keyof Tables & string = keyof Tables & string,
  Column extends string = OwnOf<Tables, Table>,
  Action extends string = string,
  BulkAction extends string = string,
  Own extends string = OwnOf<Tables, Table>,
  Row = Selectable<Tables[Table]>,
> {
  table: Table
  /**
   * What is shown, in order: a label, or options. Default: the table's columns but for bytes and what looks like a
   * secret, with each foreign key under its parent's name.
   */
  columns?: { [Name in Column]: Name extends Own | Joined ? string | ColumnOptions : Calculated }
  /** A column with unique values, or several that are unique together. Default: the primary key. */
  key?: NoInfer<Own | readonly Own[]>
  title?: string
  joins?: Record<string, JoinOptions>
  /** The rows that exist, as far as this table goes. */
  scope?: Scope<NoInfer<Own>>
  groupBy?: NoInfer<Column | Own | Joined | (Column | Own | Joined)[]>
  /** A column, with `-` before it for descending. */
  sort?: NoInfer<Column | `-${Column}`>
  search?: boolean
  /** Default: none; without `columns`, one for each choice, flag and date. */
  filters?: NoInfer<{ [Name in Column | Own | Joined]?: FilterOptions['operator'] | FilterOptions }>
  /** Default 25. */
  perPage?: number | 'all'
  /** Default 10, 25, 50 and 100. `'all'` is up to 10,000 rows a page. */
  pageSizes?: (number | 'all')[]
  /** Default: both. */
  exports?: ('csv' | 'xlsx')[]

  /** Asked before every read and write. Only `true` allows it. Needed as soon as anything can be written. */
  authorize?: (ctx: Context, attempt: NoInfer<Attempt<Row, Action | BulkAction>>) => Eventually<boolean>
  /** Runs once a write is committed, with the rows as they are now, or for an action as they were. Its errors are logged. */
  onChange?: (
    ctx: Context,
    change: NoInfer<{ action: 'add' | 'edit' | 'delete' | Action | BulkAction; rows: Row[] }>,
  ) => unknown
  /** The fields of both dialogs. Default: the columns that can be written. */
  fields?: NoInfer<Fields<Own>>
  add?: boolean | NoInfer<FormOptions<Own>>
  edit?: boolean | NoInfer<FormOptions<Own>>
  delete?: boolean
  /** Sets `created_at` and `updated_at`, or the columns named, when a row is added or edited. */
  timestamps?: boolean | NoInfer<{ created?: Own; updated?: Own }>
  actions?: { [Name in Action]: NoInfer<ActionOptions<Tables, Row, Own>> }
  /** The order of a row's buttons, with a line between groups. Markup can stand among them. */
  actionGroups?: NoInfer<Action | 'edit' | 'delete' | Html>[][]
  actionsAt?: 'start' | 'end'
  /** `delete: true` is built in. */
  bulkActions?: { [Name in BulkAction]: true | NoInfer<BulkActionOptions<Tables, Row, Own>> }
  uploads?: UploadOptions

  theme?: Theme
  /** In place of the theme's classes for these parts. */
  classes?: Partial<Record<Slot, string>>
  /** A prefix, to which the row's key is added, or a function of the row's declared values. */
  rowClass?: string | ((values: Values) => string | undefined)
  page?: PageOptions
}
