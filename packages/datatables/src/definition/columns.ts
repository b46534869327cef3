import { BOOLEAN, either, OBJECT, oneOf, STRING, wholeNumber } from '@turnout/options'
import type { ColumnOptions, FilterOptions, TotalOptions } from '../column-options.ts'
import type { ColumnView, Extent, FilterView, Statistic } from '../protocol.ts'
import { comparedAs } from '../values/order.ts'
import { calculate } from './calculation.ts'
import { checkName, checkShape, refuse } from './check.ts'
import { OPERATORS } from './conditions.ts'
import { CONTROL, defineControl, inherited } from './control.ts'
import type { Operand, Sources } from './sources.ts'
import type { Subject } from './subject.ts'

export type GivenColumns = Record<string, string | ColumnOptions>

export interface Column extends Subject<ColumnView> {
  hidden: boolean
  searchable: boolean
  editable: boolean
  totals: { statistic: Statistic; extent: Extent; label: string | undefined }[]
}

export type Filter = Subject<FilterView>

const STATISTIC = oneOf('sum', 'avg', 'both')
const COLUMN = {
  ...CONTROL,
  calculate: OBJECT,
  sortable: BOOLEAN,
  searchable: BOOLEAN,
  editable: BOOLEAN,
  hidden: BOOLEAN,
  decimals: wholeNumber(0, 20),
  total: either(STATISTIC, OBJECT),
  class: STRING,
}
const TOTAL = { of: STATISTIC, over: oneOf('page', 'all', 'both'), label: STRING }
const SEARCHED = ['text', 'textarea', 'email', 'url', 'tel', 'number', 'select', 'radio', 'lookup']

function totalsOf(place: string, total: ColumnOptions['total']): Column['totals'] {
  if (!total) return []
  const options: TotalOptions = typeof total === 'string' ? { of: total } : total
  checkShape(`the total of ${place}`, options, TOTAL)
  const { of = 'sum', over = 'both', label } = options
  const statistics: Statistic[] = of === 'both' ? ['sum', 'avg'] : [of]
  const extents: Extent[] = over === 'both' ? ['page', 'all'] : [over]
  return statistics.flatMap((statistic) => extents.map((extent) => ({ statistic, extent, label })))
}

export function operandNamed(sources: Sources, columns: Column[], name: string): Operand {
  return columns.find(({ view }) => view.name === name)?.operand ?? sources.reference(name)
}

export async function defineColumns(
  sources: Sources,
  given: GivenColumns,
  groupBy: string[],
): Promise<Column[]> {
  const columns: Column[] = []
  for (const [name, entry] of Object.entries(given)) {
    const place = `the column '${name}'`
    const options = typeof entry === 'string' ? { label: entry } : entry
    checkName(name, sources.alias)
    checkShape(place, options, COLUMN)
    const operand = options.calculate
      ? calculate(
          sources,
          name,
          options.calculate,
          (inner) => operandNamed(sources, columns, inner),
          options.type === 'datetime',
        )
      : sources.reference(name)
    if (options.calculate && operand.kind === 'other') {
      // An expression's type is known only from what the options say of it.
      const { type, total, decimals } = options
      if (type === 'number' || total || decimals !== undefined) operand.kind = 'decimal'
      else if (type === 'date' || type === 'datetime' || type === 'boolean') operand.kind = type
      operand.aggregate = groupBy.length > 0 && !groupBy.includes(name)
    }
    if (operand.aggregate && groupBy.length === 0)
      refuse(`${place} sums up a group, so the table needs 'groupBy'.`)

    const subject = await defineControl(sources, place, name, options, operand)
    const { type, choices } = subject.view
    if (type === 'password' || type === 'hidden')
      refuse(`${place} cannot be of type '${type}'. Declare it under 'fields'.`)
    if (options.total && operand.kind !== 'integer' && operand.kind !== 'decimal')
      refuse(`${place} holds no numbers, so it has no total.`)
    if (options.editable && (!operand.own || operand.column?.generated))
      refuse(`${place} is joined or calculated, so it cannot be editable.`)
    const { hidden = false, editable = false, decimals = operand.column?.scale } = options
    columns.push({
      ...subject,
      view: {
        ...subject.view,
        sortable: options.sortable ?? (!hidden && type !== 'json'),
        decimals,
        class: options.class,
      },
      hidden,
      editable,
      searchable:
        !operand.aggregate &&
        (options.searchable ?? (!hidden && (SEARCHED.includes(type) || choices !== undefined))),
      totals: totalsOf(place, options.total),
    })
  }
  if (columns.every((column) => column.hidden)) refuse("'columns' needs at least one column to show.")
  return columns
}

export async function defineFilters(
  sources: Sources,
  given: Record<string, unknown>,
  columns: Column[],
  givenColumns: GivenColumns,
): Promise<Filter[]> {
  const filters: Filter[] = []
  for (const [name, entry] of Object.entries(given)) {
    const place = `the filter '${name}'`
    const options = (typeof entry === 'string' ? { operator: entry } : entry) as FilterOptions
    checkName(name, sources.alias)
    checkShape(place, options, { ...CONTROL, operator: oneOf(...OPERATORS) }, ['operator'])
    const merged = { ...inherited(givenColumns[name]), placeholder: undefined, ...options }
    const subject = await defineControl(sources, place, name, merged, operandNamed(sources, columns, name))
    if (subject.operand.aggregate && options.operator === 'regexp')
      refuse(`${place} is on a group's figure, so it cannot use 'regexp'.`)
    // People filter moments by the day, unless the filter asks for times.
    const type = subject.view.type === 'datetime' ? (options.type ?? 'date') : subject.view.type
    const lookup = subject.view.lookup && { ...subject.view.lookup, dependsOn: [] }
    filters.push({
      ...subject,
      operand: comparedAs(sources.dialect, subject),
      view: { ...subject.view, type, lookup, operator: options.operator },
    })
  }
  return filters
}
