import type { DataTableOptions } from '../options.ts'
import { type Database, type Fragment, sql } from '../sql.ts'
import { type Actions, defineActions } from './actions.ts'
import { labelFor, refuse } from './check.ts'
import { type Column, defineColumns, defineFilters, type Filter, operandNamed } from './columns.ts'
import { defineForm, type Form } from './forms.ts'
import { type Reference, Sources } from './sources.ts'
import type { Subject } from './subject.ts'
import { checkOptions, checkScope, MOST_ROWS } from './table-checks.ts'

/** The options, checked against the schema once. */
export interface Table {
  options: DataTableOptions
  title: string
  sources: Sources
  key: Reference | undefined
  columns: Column[]
  /** What is selected for a row: the columns, then what only the edit form shows. */
  reads: Subject[]
  filters: Filter[]
  groupBy: Fragment[]
  /** Follows any sort, so that no row is on two pages. */
  tieBreak: Fragment[]
  perPage: number | 'all'
  pageSizes: (number | 'all')[]
  exports: ('csv' | 'xlsx')[]
  add: Form | undefined
  edit: Form | undefined
  actions: Actions
  /** Whether anything is done with single rows, which then need their key and all their columns. */
  usesRows: boolean
}

/** The name under which `reads[index]` is selected. No plugin renames it. */
export const aliasAt = (index: number): string => `tdt${index}`

function grouping(
  sources: Sources,
  columns: Column[],
  names: string[],
  key: Reference | undefined,
): Fragment[] {
  if (names.length === 0) return []
  const operands = names.map((name) => operandNamed(sources, columns, name))
  const byRow = operands.some(({ own, column }) => own && column === key?.column)
  for (const { view, operand } of columns) {
    if (operand.aggregate || names.includes(view.name) || (byRow && operand.own)) continue
    refuse(
      `the column '${view.name}' must be in 'groupBy', or be calculated with sum, avg, min, max or count.`,
    )
  }
  // By its alias: PostgreSQL takes a repeated expression with parameters for another one.
  return operands.map((operand) =>
    operand.column ? operand.sql : sql.id(aliasAt(columns.findIndex((column) => column.operand === operand))),
  )
}

export async function defineTable(db: Database, options: DataTableOptions): Promise<Table> {
  checkOptions(options)
  const sources = await Sources.read(db, options.table, options.joins)
  const grouped = ([] as string[]).concat(options.groupBy ?? [])
  const keys = (options.key ? [options.key] : sources.table.primary.map(({ name }) => name)).map((name) =>
    sources.reference(name),
  )
  const isRow = grouped.length === 0 || grouped.some((name) => sources.table.find(name) === keys[0]?.column)
  const key = keys.length === 1 && isRow ? keys[0] : undefined
  if (key && !key.own) refuse("'key' must be a column of the table itself.")

  const columns = await defineColumns(sources, options.columns, grouped)
  const groupBy = grouping(sources, columns, grouped, key)
  const setting = { sources, key, columns: options.columns, uploads: options.uploads }
  const add = await defineForm(options, columns, { ...setting, form: 'add' })
  const edit = await defineForm(options, columns, { ...setting, form: 'edit' })
  const actions = defineActions(options)

  const writes = Boolean(
    add || edit || options.delete || actions.bulk.length > 0 || actions.row.some(({ run }) => run),
  )
  if (writes && !options.authorize)
    refuse(`'${options.table}' can be written, so it needs authorize: (ctx, { action, row }) => boolean.`)
  const hasFiles =
    options.uploads && columns.some(({ view }) => view.type === 'file' || view.type === 'image')
  if (!key && (writes || hasFiles)) {
    refuse(
      isRow
        ? `'${options.table}' has no single primary key. Name a unique column in 'key'.`
        : 'a table of groups can only be read.',
    )
  }
  if (options.sort && !(options.sort.replace(/^-/, '') in options.columns))
    refuse(`'sort' is '${options.sort}', which is not a column.`)

  checkScope(options, sources, add)

  const formOnly = edit?.fields.filter(
    ({ view }) =>
      !(view.name in options.columns) && view.type !== 'password' && view.type !== 'hidden' && !view.content,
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
    title: options.title ?? labelFor(sources.alias),
    reads: [...columns, ...(formOnly ?? [])],
    filters: await defineFilters(sources, options.filters ?? {}, columns, options.columns),
    tieBreak:
      groupBy.length > 0 ? groupBy : (keys.length > 0 ? keys : everyColumn).map((operand) => operand.sql),
    pageSizes: [...new Set([...pageSizes, perPage])].sort((a, b) => order(a) - order(b)),
    exports: options.exports ?? ['csv', 'xlsx'],
    usesRows: Boolean(writes || hasFiles || actions.row.length > 0 || typeof options.rowClass === 'string'),
  }
}
