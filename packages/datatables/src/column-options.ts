import type { Context } from '@turnout/context'
import type { Expression } from 'kysely'
import type {
  Attributes,
  Choice,
  Comparison,
  Effects,
  Extent,
  FieldType,
  Operator,
  Statistic,
  TextOperator,
  Value,
  Values,
} from './protocol.ts'

type Operand = Value | bigint | Date

/** A value to equal, or operators that must all hold: `{ '>=': 18 }`, `{ in: [1, 2] }`. */
export type Condition =
  | Operand
  | ({ [Name in Comparison]?: Operand } & { [Name in TextOperator]?: string } & {
      in?: readonly Operand[]
      'not in'?: readonly Operand[]
      between?: readonly [Operand, Operand]
    })

export type Conditions<Own extends string = string> = { [Name in Own | `${string}.${string}`]?: Condition }

type FixedScope<Own extends string> = Conditions<Own> | Expression<unknown>

/**
 * Conditions or a Kysely expression, fixed or made for each request.
 *
 * @example
 * const scope: Scope = (ctx) => ({ team_id: ctx.getCtx(User).teamId, deleted_at: null })
 */
export type Scope<Own extends string = string> =
  FixedScope<Own> | ((ctx: Context) => FixedScope<Own> | Promise<FixedScope<Own>>)

type Term = string | number | Calculation

/** `{ '*': ['quantity', 'price'] }`, `{ sum: 'amount' }` in a grouped table, or a Kysely expression. */
export type Calculation =
  | { [Name in '+' | '-' | '*' | '/' | '%']?: readonly Term[] }
  | { [Name in 'sum' | 'avg' | 'min' | 'max' | 'count']?: Term }
  | Expression<unknown>

export interface LookupOptions {
  /** Default: the table that the column's foreign key refers to. */
  table?: string
  /** The column whose value is stored. Default: the one that the foreign key refers to, else the primary key. */
  value?: string
  /** The column or Kysely expression to show and search, or several, joined by spaces. Default: the column that looks like a name. */
  label?: string | Expression<unknown> | (string | Expression<unknown>)[]
  /** The rows on offer. Default: those of the table's conditions that fit the look-up's table. */
  scope?: Scope
  /** Columns of the look-up's table, and the fields that they must equal: `{ country_id: 'country' }`. */
  dependsOn?: Record<string, string>
  /** Characters to type before it searches. Default 0. */
  minChars?: number
  /** The most choices shown. Default 50. */
  limit?: number
}

export interface ControlOptions {
  label?: string
  /** Default: detected from the schema. */
  type?: FieldType
  /** Values, labels by value, or both in order. */
  options?: readonly (string | number | Choice)[] | Record<string, string>
  lookup?: LookupOptions
  /** How a date is shown and typed, with `YYYY`, `MM` and `DD`. */
  format?: string
  placeholder?: string
}

export interface TotalOptions {
  /** Default `'sum'`. */
  of?: Statistic | 'both'
  /** Default `'both'`. */
  over?: Extent | 'both'
  label?: string
}

export interface ColumnOptions extends ControlOptions {
  calculate?: Calculation
  sortable?: boolean
  /** Default: true for text, numbers and choices. */
  searchable?: boolean
  /** Lets its cells be edited in place. */
  editable?: boolean
  /** Sent with each row, for links and rules, but not shown, searched or exported. */
  hidden?: boolean
  /** Digits after the point. Default: the column's scale. */
  decimals?: number
  total?: Statistic | 'both' | TotalOptions
  class?: string
}

export interface FilterOptions extends ControlOptions {
  operator: Operator
}

export interface RuleOptions<Own extends string = string> extends Effects {
  if: Conditions<Own>
}

export interface FieldOptions<Own extends string = string> extends ControlOptions {
  /** Default: true where the column is `not null`. */
  required?: boolean
  readonly?: boolean
  /** What a new row starts with. */
  default?: Value
  /** What the server writes, whatever is sent. The field is not shown. */
  value?: Operand | ((ctx: Context) => Operand | Promise<Operand>)
  /** The text of a `static` field, in place of the row's value. */
  content?: string
  help?: string
  tab?: string
  class?: string
  attributes?: Attributes
  min?: number
  max?: number
  maxLength?: number
  /** Gives a message to refuse the value. */
  validate?: (value: Value, values: Values) => string | undefined | Promise<string | undefined>
  /** Turns an accepted value into what is stored. A `password` needs one. */
  toStored?: (value: string) => unknown
  when?: RuleOptions<Own> | RuleOptions<Own>[]
}
