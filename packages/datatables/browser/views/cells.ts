import { html, nothing, type TemplateResult } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js'
import type { ActionView, Attributes, ColumnView, FieldView, Row } from '../../src/protocol.ts'
import { effectsOn } from '../../src/rules.ts'
import { cancelEditor, editCell, nameOf, runAction, saveDraft } from '../commands.ts'
import { fillIn, textOf } from '../format.ts'
import type { Draft, TableState } from '../state.ts'
import { onEscape, onSubmit } from './dialogs.ts'
import { spread } from './directives.ts'
import { draftMessage, field } from './field.ts'
import { isWebUrl, storedFile } from './files.ts'
import { icon } from './icons.ts'

const LONG_TEXT = 40

function editor(draft: Draft): TemplateResult {
  const { table } = draft
  const cancel = (): void => cancelEditor(table)
  const onKey = (event: KeyboardEvent): void => {
    onEscape(cancel)(event)
    // A form takes Enter by itself only from an input.
    const saves = event.target instanceof HTMLSelectElement || event.ctrlKey || event.metaKey
    if (event.key !== 'Enter' || !saves) return
    event.preventDefault()
    void saveDraft(draft)
  }
  // The second click of a double-click on the cell can land on a button that has just appeared there.
  const onPress = (event: MouseEvent): void => {
    if (event.detail > 1) event.preventDefault()
  }
  return html`<form class="tt-editor" novalidate @submit=${onSubmit(draft)} @keydown=${onKey}>
    ${field(draft, draft.fields[0] as FieldView, true)}
    <button class=${table.classes('iconButton')} aria-label="Save" title="Save" @click=${onPress}>${icon('check')}</button>
    <button type="button" class=${table.classes('iconButton')} aria-label="Cancel" title="Cancel" @click=${(event: MouseEvent) => event.detail < 2 && cancel()}>${icon('close')}</button>
    ${draftMessage(draft)}</form>`
}

function content(
  table: TableState,
  row: Row,
  column: ColumnView,
  text: string,
  isInButton: boolean,
): unknown {
  const value = row.values[column.name]
  if (column.type === 'image' || (column.type === 'file' && !isInButton))
    return storedFile(table, row, column)
  if (typeof value === 'boolean') return html`<span class="tt-flagged" data-on=${value}>${text}</span>`
  if (column.type === 'url' && isWebUrl(text) && !isInButton)
    return html`<a class="tt-text" href=${text} rel="noreferrer">${text}</a>`
  return text.length > LONG_TEXT
    ? html`<span class="tt-text" title=${text.slice(0, 1000)}>${text.slice(0, 1000)}</span>`
    : text
}

function isEditable(row: Row, { editor: view }: ColumnView): boolean {
  if (!view || !row.can?.includes('edit')) return false
  const { readonly, hidden, value } = effectsOn(view, row.values, row.values)
  return !readonly && !hidden && value === undefined
}

/** `draft` is the cell editor that is open in this row. */
export function cell(
  table: TableState,
  row: Row,
  column: ColumnView,
  draft: Draft | undefined,
): TemplateResult {
  const text = textOf(column, row.values[column.name], row.labels?.[column.name])
  const canEdit = isEditable(row, column)
  const shown = content(table, row, column, text, canEdit)
  // The second click of a double-click would switch a yes-or-no cell back.
  const onClick = (event: MouseEvent): unknown => event.detail < 2 && editCell(table, row.key, column)
  const inner =
    draft?.fields[0]?.name === column.name
      ? keyed(draft, editor(draft))
      : canEdit
        ? html`<button type="button" class="tt-cell" aria-label="Edit ${column.label}: ${text.slice(0, 200) || 'empty'}" @click=${onClick}>${shown}</button>`
        : shown
  return html`<td data-column=${column.name} data-type=${column.type} class=${column.class ?? nothing}>${inner}</td>`
}

export function actionIcon({ icon: given }: ActionView): unknown {
  return typeof given === 'string' ? icon(given) : given ? unsafeHTML(given.html) : nothing
}

function actionButton(table: TableState, row: Row, action: ActionView): TemplateResult {
  const label = fillIn(action.label, row)
  const attributes: Attributes = action.icon
    ? { title: label, 'aria-label': action.label.includes('{') ? label : `${label} ${nameOf(table, row)}` }
    : {}
  for (const [name, value] of Object.entries(action.attributes ?? {}))
    attributes[name] = typeof value === 'string' ? fillIn(value, row) : value
  const classes = `${table.classes('iconButton')} ${action.class ?? ''}`
  const face = action.icon ? actionIcon(action) : label
  if (action.href && !action.confirm) {
    return html`<a class=${classes} data-action=${action.name} href=${fillIn(action.href, row, encodeURIComponent)} ${spread(attributes)}>${face}</a>`
  }
  return html`<button type="button" class=${classes} data-action=${action.name} ${spread(attributes)} @click=${(event: MouseEvent) => event.detail < 2 && runAction(table, action, row)}>${face}</button>`
}

export function actionCell(table: TableState, row: Row): TemplateResult {
  const groups = table.view.actionGroups
    .map((group) => group.filter((entry) => 'html' in entry || row.can?.includes(entry.name)))
    .filter((group) => group.length > 0)
  return html`<td class="tt-actions"><div>${groups.map(
    (group) =>
      html`<span class="tt-action-group">${group.map((entry) => ('html' in entry ? unsafeHTML(entry.html) : actionButton(table, row, entry)))}</span>`,
  )}</div></td>`
}
