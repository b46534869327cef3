import type { Form } from '../definition/forms/forms.ts'
import type { FieldView, FormView, TableView } from '../protocol.ts'
import { fixedValue } from '../reading/scope.ts'
import { allows, type Visit } from '../visit.ts'
import { THEMES } from './themes.ts'

function startingInScope({ bounds }: Visit, { view, fields }: Form): FormView | undefined {
  const start = (shown: FieldView): FieldView => {
    const field = fields.find((candidate) => candidate.view === shown)
    return { ...shown, default: (field && fixedValue(bounds, field)) ?? shown.default }
  }
  return view && { ...view, fields: view.fields.map(start) }
}

/** What the element needs to draw the table for this user. */
export async function describeTable(visit: Visit): Promise<TableView> {
  const { title, options, columns, filters, perPage, pageSizes, exports, add, edit, actions } = visit.table
  const { theme = 'plain' } = options
  return {
    title,
    theme,
    classes: { ...THEMES[theme], ...options.classes },
    columns: columns.filter(({ hidden }) => !hidden).map(({ view }) => view),
    filters: filters.map(({ view }) => view),
    search: options.search !== false && columns.some(({ searchable }) => searchable),
    sort: options.sort ?? '',
    perPage,
    pageSizes,
    exports: exports.length > 0 && (await allows(visit, 'export')) ? exports : [],
    add: add && (await allows(visit, 'add')) ? startingInScope(visit, add) : undefined,
    edit: edit?.view,
    actionGroups: actions.groups,
    actionsAt: options.actionsAt ?? 'end',
    bulkActions: actions.bulk.map(({ view }) => view),
  }
}
