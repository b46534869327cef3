import type { DataTableOptions } from '../options.ts'
import { THEMES } from '../page/themes.ts'
import { isExpression } from '../sql.ts'
import {
  callback,
  checkShape,
  either,
  flag,
  list,
  listOf,
  oneOf,
  record,
  refuse,
  text,
  whole,
} from './check.ts'
import { toTests } from './conditions.ts'
import type { Form } from './forms.ts'
import type { Sources } from './sources.ts'

/** The most rows on a page, and so in a bulk action. */
export const MOST_ROWS = 10_000

const SIZE = either(whole(1, MOST_ROWS), oneOf('all'))
const OPTIONS = {
  table: text,
  columns: record,
  key: text,
  title: text,
  joins: record,
  scope: either(record, callback),
  groupBy: either(text, listOf(text)),
  sort: text,
  search: flag,
  filters: record,
  perPage: SIZE,
  pageSizes: listOf(SIZE),
  exports: listOf(oneOf('csv', 'xlsx')),
  authorize: callback,
  onChange: callback,
  fields: record,
  add: either(flag, record),
  edit: either(flag, record),
  delete: flag,
  actions: record,
  actionGroups: listOf(list),
  actionsAt: oneOf('start', 'end'),
  bulkActions: record,
  uploads: record,
  theme: oneOf(...Object.keys(THEMES)),
  classes: record,
  rowClass: either(text, callback),
  page: record,
}

export function checkOptions(options: DataTableOptions): void {
  checkShape('the table', options, OPTIONS, ['table', 'columns'])
  const { uploads, page = {}, classes = {} } = options
  if (uploads)
    checkShape("'uploads'", uploads, { directory: text, extensions: listOf(text), maxBytes: whole(1) }, [
      'directory',
    ])
  checkShape("'page'", page, {
    stylesheets: listOf(text),
    colorScheme: oneOf('light', 'dark'),
    header: either(record, callback),
    headers: callback,
  })
  checkShape(
    "'classes'",
    classes,
    Object.fromEntries(Object.keys(THEMES.bootstrap).map((slot) => [slot, text])),
  )
  // `scope: user?.scope` must not quietly become every row.
  if ('scope' in options && options.scope === undefined)
    refuse("'scope' is undefined. Leave it out to show every row.")
}

/** Where the scope is known now, so is whether `add` could ever make a whole row. */
export function checkScope({ scope = {} }: DataTableOptions, sources: Sources, add: Form | undefined): void {
  if (typeof scope === 'function') return
  const tests = isExpression(scope) ? [] : toTests("'scope'", scope)
  const fixed = tests
    .map(({ name }) => sources.reference(name))
    .filter((_, index) => tests[index]?.operator === '=')
  if (!add) return
  const filled = [...fixed, ...add.fields.map(({ operand }) => operand)].map(({ column }) => column)
  const lacking = sources.table.columns.find(
    (column) => !(column.nullable || column.hasDefault || column.generated || filled.includes(column)),
  )
  if (lacking)
    refuse(
      `a new row needs '${lacking.name}'. Add it to 'fields', with a 'value' if the server should set it.`,
    )
}
