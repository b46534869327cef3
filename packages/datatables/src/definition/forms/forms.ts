import { OBJECT, STRING } from '@turnout/options'
import type { DataTableOptions, FormOptions } from '../../options.ts'
import type { FormView, Values } from '../../protocol.ts'
import { checkShape, refuse } from '../check.ts'
import type { Column } from '../columns.ts'
import { defineField, type Field, type FieldSetting, type GivenFields } from './fields.ts'

export interface Form {
  /** The dialog, if there is one: a table may be edited only in place. */
  view: FormView | undefined
  /** All that a request may write. */
  fields: Field[]
  start: Values
}

type Setting = Omit<FieldSetting, 'known'>

function writableColumns(columns: Column[], { key, form, stamped }: Setting): GivenFields {
  const writable = columns.filter(({ operand: { own, column }, hidden, lookup }) => {
    if (!own || hidden || !column || column.generated || stamped.includes(column)) return false
    const isKey = key?.some((part) => part.column === column)
    // SQLite counts up any integer key, even one that must be a parent's.
    if (isKey && lookup?.isFromSchema) return form === 'add'
    if (column.serial) return false
    return !isKey || (form === 'add' && (!column.hasDefault || key?.length !== 1))
  })
  return Object.fromEntries(writable.map(({ view }) => [view.name, {}]))
}

export async function defineForm(
  options: DataTableOptions,
  columns: Column[],
  setting: Setting,
): Promise<Form | undefined> {
  const { form } = setting
  const dialog: FormOptions | undefined = options[form] === true ? {} : options[form] || undefined
  const inPlace = form === 'edit' ? columns.filter((column) => column.editable) : []
  if (!dialog && inPlace.length === 0) return undefined
  checkShape(`'${form}'`, dialog ?? {}, { title: STRING, class: STRING, fields: OBJECT })

  const shown: GivenFields = dialog
    ? (dialog.fields ?? options.fields ?? writableColumns(columns, setting))
    : {}
  // Without a dialog, an edit in place still writes what the server sets, such as the time of the change.
  const set = Object.entries(dialog ? {} : (options.fields ?? {})).filter(
    ([, field]) => typeof field === 'object' && field.value !== undefined,
  )
  const given = { ...shown, ...Object.fromEntries(set) }
  for (const { view } of inPlace) given[view.name] ??= options.fields?.[view.name] ?? {}
  const known = [...Object.keys(setting.columns), ...Object.keys(given)]
  const fields: Field[] = []
  for (const [name, entry] of Object.entries(given))
    fields.push(await defineField({ ...setting, known }, name, entry))
  if (fields.length === 0)
    refuse(
      `'${form}' has no fields: no column of ${options.table} is left beside keys and those that are hidden or written by the database. Leave '${form}' out, or declare 'fields'.`,
    )

  for (const column of inPlace)
    column.view.editor = fields.find(({ view }) => view.name === column.view.name)?.view
  const views = fields.map(({ view }) => view).filter(({ name, type }) => name in shown && type !== 'hidden')
  const title = dialog?.title ?? (form === 'add' ? 'Add a row' : 'Edit the row')
  const start = Object.fromEntries(
    columns.map(({ view, operand }) => [view.name, (operand.own ? operand.column?.initial : null) ?? null]),
  )
  return { fields, start, view: dialog && { title, class: dialog.class, fields: views, start } }
}
