import type { ActionView, ColumnView, FieldView, Row } from '../src/protocol.ts'
import { rowPath } from './client.ts'
import { RowDraft } from './draft.ts'
import { fillIn, formatCount } from './format.ts'
import type { Draft, TableState, Tone } from './state.ts'

/** Shows a failure as a notice. */
async function attempt<Result>(table: TableState, call: Promise<Result>): Promise<Result | undefined> {
  try {
    return await call
  } catch (error) {
    table.notify(table.report(error).message, 'danger')
    return undefined
  }
}

export async function fetchRow(table: TableState, key: string): Promise<Row | undefined> {
  return attempt(table, table.client.json<Row>(rowPath(key)))
}

/** For when what had the focus is gone, with the row that it was in. */
function keepFocus({ host }: TableState): void {
  if (document.activeElement === document.body)
    host.querySelector<HTMLElement>('.tt-scroll')?.focus({ preventScroll: true })
}

async function afterChange(
  table: TableState,
  action: string,
  keys: string[],
  message: string,
  tone?: Tone,
): Promise<void> {
  table.notify(message, tone)
  await table.load()
  keepFocus(table)
  table.emit('table-change', { action, keys })
}

export async function openDialog(table: TableState, key?: string): Promise<void> {
  const form = key === undefined ? table.view.add : table.view.edit
  if (!form) throw new Error(`This table has no ${key === undefined ? 'add' : 'edit'} dialog.`)
  const row = key === undefined ? undefined : await fetchRow(table, key)
  if (key !== undefined && !row) return table.load()
  table.dialog = new RowDraft(table, form.fields, row)
  table.draw()
}

export async function cancelDialog(table: TableState): Promise<void> {
  if (!table.dialog?.isDirty || (await table.confirm('Discard your changes?', 'Discard', true)))
    table.closeDialog('dialog')
}

function closeEditor(table: TableState, { row, fields: [field] }: Draft): void {
  table.editor = undefined
  table.draw()
  const cell = `[data-key="${CSS.escape(row?.key ?? '')}"] [data-column="${CSS.escape(field?.name ?? '')}"] .tt-cell`
  table.host.querySelector<HTMLElement>(cell)?.focus()
}

export function cancelEditor(table: TableState): void {
  if (table.editor) closeEditor(table, table.editor)
}

/** Tells whether it was saved. */
export async function saveDraft(draft: Draft): Promise<boolean> {
  const { table } = draft
  if (draft.isSaving) return false
  const isDialog = table.dialog === draft
  const form = (): Element | null => table.host.querySelector(isDialog ? '.tt-form' : '.tt-editor')
  const unreadable = { ...draft.unreadable, ...draft.oversized }
  const isReadable = Object.keys(unreadable).length === 0
  if (!isReadable) draft.errors = unreadable
  const saved = isReadable && (await draft.save())
  if (!saved) {
    const first = draft.fields.find(({ name }) => name in draft.errors)
    if (first) draft.tab = first.tab ?? ''
    if (!isDialog) table.editor = draft
    table.draw()
    form()
      ?.querySelector<HTMLElement>(
        first
          ? '[role=tabpanel]:not([hidden]) [aria-invalid=true], :not([hidden]) > .tt-field [aria-invalid=true]'
          : '.tt-message',
      )
      ?.focus()
    return false
  }
  // The row is shown at once, so that a quick second edit has its new version.
  if (table.page) table.page.items = table.page.items.map((row) => (row.key === saved.key ? saved : row))
  if (isDialog) table.closeDialog('dialog')
  else if (table.editor === draft) closeEditor(table, draft)
  const kept = draft.kept.join(', ')
  await afterChange(
    table,
    draft.form,
    [saved.key as string],
    draft.form === 'add'
      ? 'Added the row'
      : kept
        ? `Saved, but the database left ${kept} unchanged`
        : 'Saved',
    kept ? 'warning' : 'success',
  )
  return true
}

/** A yes-or-no cell is switched at once. Moving on from another cell saves that first. */
export async function editCell(
  table: TableState,
  key: string | undefined,
  column: ColumnView,
): Promise<void> {
  if (table.editor?.isDirty && !(await saveDraft(table.editor))) return
  const field = column.editor as FieldView
  const row = table.page?.items.find((item) => item.key === key)
  if (!row) return
  const draft = new RowDraft(table, [field], row)
  if (field.type === 'boolean' || field.type === 'checkbox') {
    draft.set(field.name, !row.values[field.name])
    return void (await saveDraft(draft))
  }
  table.editor = draft
  table.draw()
  const input = table.host.querySelector<HTMLElement>('.tt-editor :is(input, select, textarea)')
  input?.focus()
  input?.closest('.tt-editor')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  if (input instanceof HTMLInputElement) input.select()
}

async function send(
  table: TableState,
  action: ActionView,
  keys: string[],
  path: string,
  call: object,
): Promise<void> {
  const done = await attempt(table, table.client.json<{ message: string }>(path, call))
  if (!done) return table.load()
  table.select([])
  await afterChange(table, action.name, keys, done.message)
}

export async function runAction(table: TableState, action: ActionView, row: Row): Promise<void> {
  const { kind, name, confirm, label } = action
  const isDeletion = kind === 'delete'
  const question = isDeletion
    ? `Delete ${nameOf(table, row)}? This cannot be undone.`
    : confirm && fillIn(confirm, row)
  if (question && !(await table.confirm(question, fillIn(label, row), isDeletion))) return
  if (kind === 'edit') return openDialog(table, row.key)
  if (kind === 'event') return table.emit('table-action', { action: name, row })
  if (kind === 'link') return location.assign(fillIn(action.href ?? '', row, encodeURIComponent))
  const call = isDeletion ? { method: 'DELETE' } : { method: 'POST', body: {} }
  await send(table, action, [row.key as string], rowPath(row.key) + (isDeletion ? '' : `/actions/${name}`), {
    ...call,
    version: row.version,
  })
}

export async function runBulkAction(table: TableState, action: ActionView): Promise<void> {
  const keys = [...table.selected]
  const count = formatCount(keys.length)
  const isDeletion = action.kind === 'delete'
  const question = isDeletion
    ? `Delete ${count} ${keys.length === 1 ? 'row' : 'rows'}? This cannot be undone.`
    : action.confirm?.replaceAll('{count}', count)
  if (
    keys.length === 0 ||
    (question && !(await table.confirm(question, action.label.replaceAll('{count}', count), isDeletion)))
  )
    return
  await send(table, action, keys, `actions/${action.name}`, { method: 'POST', body: { keys } })
}

/** What to call a row: its first text after the parents that stand before it, else its key. */
export function nameOf({ view }: TableState, row: Row): string {
  const words: string[] = []
  for (const { name, type } of view.columns) {
    const isText = type === 'text' || type === 'email'
    const word = isText ? row.values[name] : row.labels?.[name]
    if (word) words.push(String(word).slice(0, 60))
    if ((word && isText) || words.length === 3) break
  }
  return words.length > 0 ? `“${words.join(', ')}”` : `row ${row.key}`
}

/** A plain link streams to disk, but cannot carry the element's headers. */
export async function downloadWithHeaders(
  table: TableState,
  path: string,
  name: string,
  query?: URLSearchParams,
): Promise<void> {
  const response = await attempt(table, table.client.fetch(path, { query }))
  if (!response) return
  const href = URL.createObjectURL(await response.blob())
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
