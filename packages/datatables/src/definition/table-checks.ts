import { BOOLEAN, either, FUNCTION, LIST, listOf, OBJECT, oneOf, STRING, wholeNumber } from '@turnout/options'
import type { DataTableOptions } from '../options.ts'
import { THEMES } from '../page/themes.ts'
import type { SchemaColumn } from '../schema/schema.ts'
import { isExpression } from '../sql.ts'
import { checkShape, refuse } from './check.ts'
import { toTests } from './conditions.ts'
import type { Form } from './forms/forms.ts'
import type { Sources } from './sources.ts'

/** The most rows on a page, and so in a bulk action. */
export const MOST_ROWS = 10_000

const SIZE = either(wholeNumber(1, MOST_ROWS), oneOf('all'))
const OPTIONS = {
  table: STRING,
  columns: OBJECT,
  key: either(STRING, listOf(STRING)),
  title: STRING,
  joins: OBJECT,
  scope: either(OBJECT, FUNCTION),
  groupBy: either(STRING, listOf(STRING)),
  sort: STRING,
  search: BOOLEAN,
  filters: OBJECT,
  perPage: SIZE,
  pageSizes: listOf(SIZE),
  exports: listOf(oneOf('csv', 'xlsx')),
  authorize: FUNCTION,
  onChange: FUNCTION,
  fields: OBJECT,
  add: either(BOOLEAN, OBJECT),
  edit: either(BOOLEAN, OBJECT),
  delete: BOOLEAN,
  timestamps: either(BOOLEAN, OBJECT),
  actions: OBJECT,
  actionGroups: listOf(LIST),
  actionsAt: oneOf('start', 'end'),
  bulkActions: OBJECT,
  uploads: OBJECT,
  theme: oneOf(...Object.keys(THEMES)),
  classes: OBJECT,
  rowClass: either(STRING, FUNCTION),
  page: OBJECT,
}

export function checkOptions(options: DataTableOptions): void {
  checkShape('the table', options, OPTIONS, ['table'])
  if (options.key?.length === 0) refuse("'key' needs a column.")
  // `columns: user?.columns` must not quietly become every column.
  if ('columns' in options && options.columns === undefined)
    refuse("'columns' is undefined. Leave it out to take them from the schema.")
  if (options.groupBy && !options.columns) refuse("a table with 'groupBy' needs 'columns'.")
  const { uploads, page = {}, classes = {} } = options
  if (uploads)
    checkShape(
      "'uploads'",
      uploads,
      { directory: STRING, extensions: listOf(STRING), maxBytes: wholeNumber(1) },
      ['directory'],
    )
  checkShape("'page'", page, {
    stylesheets: listOf(STRING),
    colorScheme: oneOf('light', 'dark'),
    header: either(OBJECT, FUNCTION),
    headers: FUNCTION,
  })
  checkShape(
    "'classes'",
    classes,
    Object.fromEntries(Object.keys(THEMES.bootstrap).map((slot) => [slot, STRING])),
  )
  // `scope: user?.scope` must not quietly become every row.
  if ('scope' in options && options.scope === undefined)
    refuse("'scope' is undefined. Leave it out to show every row.")
}

/** Where the scope is known now, so is whether `add` could ever make a whole row. */
export function checkScope(
  { scope = {} }: DataTableOptions,
  sources: Sources,
  add: Form | undefined,
  stamped: SchemaColumn[],
): void {
  if (typeof scope === 'function') return
  const tests = isExpression(scope) ? [] : toTests("'scope'", scope)
  const fixed = tests
    .map(({ name }) => sources.reference(name))
    .filter((_, index) => tests[index]?.operator === '=')
  if (!add) return
  const filled = [...fixed, ...add.fields.map(({ operand }) => operand)]
    .map(({ column }) => column)
    .concat(stamped)
  const lacking = sources.table.columns.find(
    (column) => !(column.nullable || column.hasDefault || column.generated || filled.includes(column)),
  )
  if (lacking)
    refuse(
      `a new row needs '${lacking.name}'. Add it to 'fields', with a 'value' if the server should set it.`,
    )
}
