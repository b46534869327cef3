import { type Context, html } from '@turnout/context'
import { either, FUNCTION, OBJECT, oneOf, STRING } from '@turnout/options'
import type { ActionOptions, DataTableOptions } from '../options.ts'
import type { ActionView, TableView, Test } from '../protocol.ts'
import type { Database, Stored } from '../sql.ts'
import { checkAttributes, checkShape, labelFor, refuse } from './check.ts'
import { toRowTests } from './conditions.ts'

export interface Action {
  view: ActionView
  tests: Test[]
  run?: (call: { row: Stored; rows: Stored[]; db: Database; ctx: Context }) => unknown
  success?: string
  failure?: string
}

export interface Actions {
  row: Action[]
  bulk: Action[]
  groups: TableView['actionGroups']
}

const ICON = either(
  oneOf('edit', 'delete', 'add', 'check', 'close', 'search', 'download', 'link', 'print', 'folder'),
  ['an html template', (value) => html.is(value)],
)
const BUTTON = {
  label: STRING,
  icon: ICON,
  confirm: STRING,
  class: STRING,
  attributes: OBJECT,
  if: OBJECT,
  success: STRING,
  failure: STRING,
  run: FUNCTION,
}

const builtIn = (kind: 'edit' | 'delete'): Action => ({
  view: { name: kind, kind, label: labelFor(kind), icon: kind },
  tests: [],
})

function defineAction(name: string, given: unknown, columns: string[] | undefined, isBulk: boolean): Action {
  const place = `the ${isBulk ? 'bulk ' : ''}action '${name}'`
  if (['read', 'export', 'add', 'edit', 'delete'].includes(name) || !/^[\w-]+$/.test(name))
    refuse(`${place} needs another name.`)
  checkShape(place, given, isBulk ? BUTTON : { ...BUTTON, href: STRING }, isBulk ? ['run'] : [])
  const options = given as ActionOptions<unknown, unknown>
  const { label = labelFor(name), icon, href, confirm, attributes, run, success, failure } = options
  if (href && run) refuse(`${place} can have 'href' or 'run', but not both.`)
  checkAttributes(place, attributes)
  for (const [, wanted = ''] of [label, href, confirm, ...Object.values(attributes ?? {})]
    .join(' ')
    .matchAll(/\{([\p{L}\p{N}_][\p{L}\p{N}_. -]*)\}/gu)) {
    if (isBulk ? wanted !== 'count' : columns && !columns.includes(wanted)) {
      refuse(
        `${place} uses {${wanted}}, ${isBulk ? 'but has only {count}' : 'which is not a column. Add it, with hidden: true if need be'}.`,
      )
    }
  }
  const kind = run ? 'server' : href ? 'link' : 'event'
  return {
    view: {
      name,
      kind,
      label,
      href,
      confirm,
      attributes,
      class: options.class,
      icon: html.is(icon) ? { html: String(icon) } : icon,
    },
    tests: toRowTests(`'if' of ${place}`, options.if ?? {}, columns ?? Object.keys(options.if ?? {})),
    run: run as Action['run'],
    success,
    failure,
  }
}

/** Without `columns`, which may need the schema, any name passes for one. */
export function defineActions(options: DataTableOptions, columns?: string[]): Actions {
  const custom = Object.entries(options.actions ?? {}).map(([name, given]) =>
    defineAction(name, given, columns, false),
  )
  const standard = (['edit', 'delete'] as const).filter((name) => options[name]).map(builtIn)
  const row = [...custom, ...standard]
  const bulk = Object.entries(options.bulkActions ?? {}).map(([name, given]) =>
    name === 'delete' && given === true ? builtIn('delete') : defineAction(name, given, columns, true),
  )
  // A row's `can` lists actions by name, so two of one name must apply to the same rows.
  for (const { view, tests } of bulk) {
    const twin = row.find((action) => action.view.name === view.name)
    if (twin && JSON.stringify(twin.tests) !== JSON.stringify(tests))
      refuse(`the action and the bulk action '${view.name}' need the same 'if'.`)
  }
  const groups =
    options.actionGroups?.map((group) =>
      group.map((entry) => {
        if (html.is(entry)) return { html: String(entry) }
        return (
          row.find(({ view }) => view.name === entry)?.view ??
          refuse(`'actionGroups' names '${entry}', which is not an action of this table.`)
        )
      }),
    ) ?? [custom, standard].map((group) => group.map(({ view }) => view))
  return { row, bulk, groups: groups.filter((group) => group.length > 0) }
}
