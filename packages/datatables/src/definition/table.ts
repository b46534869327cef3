import type { DataTableOptions } from '../options.ts'
import { looksSecret } from '../schema/meanings.ts'
import { type Database, type Fragment, sql } from '../sql.ts'
import { comparedAs, sortable } from '../values/order.ts'
import { type Actions, defineActions } from './actions.ts'
import { labelFor, refuse } from './check.ts'
import { type Column, defineColumns, defineFilters, type Filter, operandNamed } from './columns.ts'
import { columnsFromSchema, filtersFor, headingFor } from './defaults.ts'
import { defineForm, type Form } from './forms/forms.ts'
import { defineTimestamps, type Timestamps } from './forms/timestamps.ts'
import { type Reference, Sources } from './sources.ts'
import type { Subject } from './subject.ts'
import { checkScope, MOST_ROWS } from './table-checks.ts'

/** What decides a table's routes. */
export interface Outline {
  options: DataTableOptions
  exports: ('csv' | 'xlsx')[]
  add: Form | undefined
  edit: Form | undefined
  actions: Actions
  /** Whether anything is done with single rows, which then need their key and all their columns. */
  usesRows: boolean
}

/** The options, checked against the schema once. */
export interface Table extends Outline {
  title: string
  sources: Sources
  key: Reference[] | undefined
  columns: Column[]
  /** What is selected for a row: the columns, then what only the edit form shows. */
  reads: Subject[]
  filters: Filter[]
  groupBy: Fragment[]
  /** Follows any sort, so that no row is on two pages. */
  tieBreak: Fragment[]
  perPage: number | 'all'
  pageSizes: (number | 'all')[]
  timestamps: Timestamps
}

/** The name under which `reads[index]` is selected. No plugin renames it. */
export const aliasAt = (index: number): string => `tdt${index}`

function grouping(
  sources: Sources,
  columns: Column[],
  names: string[],
  key: Reference[] | undefined,
): Fragment[] {
  if (names.length === 0) return []
  const operands = names.map((name) => operandNamed(sources, columns, name))
  const byRow = key !== undefined
  for (const { view, operand } of columns) {
    if (operand.aggregate || names.includes(view.name) || (byRow && operand.own)) continue
    refuse(
      `the column '${view.name}' must be in 'groupBy', or be calculated with sum, avg, min, max or count.`,
    )
  }
  // By its alias: PostgreSQL takes a repeated expression with parameters for another one.
  return operands.map((operand) => {
    const index = columns.findIndex((column) => column.operand === operand)
    const column = columns[index]
    if (!operand.column) return sql.id(aliasAt(index))
    if (sources.dialect !== 'sqlite') return operand.sql
    const compared = column ? comparedAs('sqlite', column) : operand
    return compared.kind === 'date' ? sql`substr(${operand.sql}, 1, 10)` : sortable('sqlite', compared)
  })
}

function needsOf(options: DataTableOptions, actions: Actions, hasForm: boolean) {
  const writes = Boolean(
    hasForm || options.delete || actions.bulk.length > 0 || actions.row.some(({ run }) => run),
  )
  const isFile = (column: unknown): boolean => /^(file|image)$/.test((column as { type?: string }).type ?? '')
  const hasFiles = Boolean(options.uploads) && Object.values(options.columns ?? {}).some(isFile)
  const usesRows = writes || hasFiles || actions.row.length > 0 || typeof options.rowClass === 'string'
  return { writes, needsKey: writes || hasFiles, usesRows }
}

/** The outline that a table will have once the database fits its options. */
export function outlineOf(options: DataTableOptions): Outline {
  const actions = defineActions(options)
  const blank: Form = { view: undefined, fields: [], start: {} }
  const inPlace = Object.values(options.columns ?? {}).some(
    (column) => typeof column === 'object' && column.editable,
  )
  const add = options.add ? blank : undefined
  const edit = options.edit || inPlace ? blank : undefined
  const { needsKey, usesRows } = needsOf(options, actions, Boolean(add ?? edit))
  const exports = options.exports ?? ['csv', 'xlsx']
  return { options, exports, add, edit, actions, usesRows: needsKey || (usesRows && !options.groupBy) }
}

export async function defineTable(db: Database, options: DataTableOptions): Promise<Table> {
  const sources = await Sources.read(db, options.table, options.joins)
  const { dialect } = sources
  const grouped = ([] as string[]).concat(options.groupBy ?? [])
  const keys = ([] as string[])
    .concat(options.key ?? sources.table.primary.map(({ name }) => name))
    .map((name) => sources.reference(name))
  const isGrouped = ({ column }: Reference): boolean =>
    grouped.some((name) => sources.table.find(name) === column)
  const isRow = grouped.length === 0 || (keys.length > 0 && keys.every(isGrouped))
  const key = keys.length > 0 && isRow ? keys : undefined
  if (key?.some(({ own }) => !own)) refuse("'key' must be a column of the table itself.")

  const given = options.columns ?? (await columnsFromSchema(sources))
  const columns = await defineColumns(sources, given, grouped)
  const groupBy = grouping(sources, columns, grouped, key)
  const timestamps = defineTimestamps(sources, options.timestamps)
  const setting = { sources, key, stamped: timestamps.add, columns: given, uploads: options.uploads }
  const add = await defineForm(options, columns, { ...setting, form: 'add' })
  const edit = await defineForm(options, columns, { ...setting, form: 'edit' })
  const actions = defineActions(options, Object.keys(given))

  const { writes, needsKey, usesRows } = needsOf(options, actions, Boolean(add ?? edit))
  if (writes && !options.authorize)
    refuse(`'${options.table}' can be written, so it needs authorize: (ctx, { action, row }) => boolean.`)
  if (!key && needsKey) {
    refuse(
      isRow
        ? `'${options.table}' has no primary key. Name a unique column, or several, in 'key'.`
        : 'a table of groups can only be read.',
    )
  }
  const secret = key?.find(({ column }) => looksSecret(sources.table, column))
  if (secret && usesRows && !options.columns && !options.key)
    refuse(
      `the key '${secret.column.name}' looks like a secret, and would be sent with each row. Name it, or another, in 'key'.`,
    )
  if (options.sort && !(options.sort.replace(/^-/, '') in given))
    refuse(`'sort' is '${options.sort}', which is not a column.`)

  checkScope(options, sources, add, timestamps.add)

  const formOnly = edit?.fields.filter(
    ({ view }) =>
      !(view.name in given) && view.type !== 'password' && view.type !== 'hidden' && !view.content,
  )
  const { pageSizes = [10, 25, 50, 100] } = options
  const perPage = options.perPage ?? (pageSizes.includes(25) ? 25 : (pageSizes[0] ?? 25))
  const order = (size: number | 'all'): number => (size === 'all' ? MOST_ROWS + 1 : size)
  const everyColumn = columns.filter(({ operand }) => operand.kind !== 'json').map(({ operand }) => operand)
  return {
    options,
    sources,
    key,
    columns,
    groupBy,
    add,
    edit,
    actions,
    perPage,
    title: options.title ?? (options.columns ? labelFor : headingFor)(sources.alias),
    reads: [...columns, ...(formOnly ?? [])],
    filters: await defineFilters(
      sources,
      options.filters ?? (options.columns ? {} : filtersFor(columns)),
      columns,
      given,
    ),
    tieBreak:
      groupBy.length > 0
        ? groupBy
        : keys.length > 0
          ? keys.map((part) => part.sql)
          : everyColumn.map((operand) => sortable(dialect, operand)),
    pageSizes: [...new Set([...pageSizes, perPage])].sort((a, b) => order(a) - order(b)),
    exports: options.exports ?? ['csv', 'xlsx'],
    usesRows: usesRows && key !== undefined,
    timestamps,
  }
}
