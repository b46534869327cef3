import { html, nothing, type TemplateResult } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import type { FormView } from '../../src/protocol.ts'
import { cancelDialog, saveDraft } from '../commands.ts'
import type { Draft, Question, TableState } from '../state.ts'
import { draftMessage, field } from './field.ts'
import { icon } from './icons.ts'

/** Escape is taken at the key, since a browser lets a page refuse its `cancel` event only once. */
export function onEscape(handle: () => unknown): (event: Event) => void {
  return (event) => {
    if (
      event instanceof KeyboardEvent
        ? event.key !== 'Escape' || event.isComposing
        : event.target !== event.currentTarget
    )
      return
    event.preventDefault()
    event.stopPropagation()
    handle()
  }
}

export function onSubmit(draft: Draft): (event: Event) => void {
  return (event) => {
    event.preventDefault()
    void saveDraft(draft)
  }
}

function tabbed(draft: Draft): TemplateResult {
  const { table } = draft
  const fieldsOf = (tab: string) => draft.fields.filter((view) => (view.tab ?? '') === tab)
  const names = [...new Set(['', ...draft.fields.map(({ tab }) => tab ?? '')])]
  const tabs = names.filter((tab) => fieldsOf(tab).some((view) => !draft.effects(view).hidden))
  const current = tabs.find((tab) => tab === draft.tab) ?? tabs[0]
  const idOf = (tab: string): string => `${table.id}-tab-${names.indexOf(tab)}`
  const open = (tab: string | undefined): void => {
    draft.tab = tab
    table.draw()
    table.host.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus()
  }
  const onKey = (event: KeyboardEvent): void => {
    const index = tabs.indexOf(current ?? '')
    const target = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key]
    if (target === undefined) return
    event.preventDefault()
    open(tabs.at(target % tabs.length))
  }
  const hasTabs = tabs.length > 1
  const button = (tab: string): TemplateResult => {
    const faults = fieldsOf(tab).filter(({ name }) => name in draft.errors).length
    return html`<button type="button" role="tab" id=${idOf(tab)} class=${table.classes('tab', tab === current && 'activeTab')} aria-selected=${tab === current}
      aria-controls="${idOf(tab)}-panel" tabindex=${tab === current ? 0 : -1} @click=${() => open(tab)}>${tab || 'General'}${faults > 0 ? html`<span class="tt-flag"><span class="tt-unseen">, has errors</span></span>` : nothing}</button>`
  }
  return html`${hasTabs ? html`<div role="tablist" class=${table.classes('tabs')} @keydown=${onKey}>${tabs.map(button)}</div>` : nothing}
    <div class="tt-body">${draftMessage(draft)}${names.map(
      (tab) => html`<div class="tt-fields" id="${idOf(tab)}-panel" ?hidden=${tab !== current}
      role=${hasTabs && tabs.includes(tab) ? 'tabpanel' : nothing} aria-labelledby=${hasTabs && tabs.includes(tab) ? idOf(tab) : nothing}>${fieldsOf(tab).map((view) => field(draft, view))}</div>`,
    )}</div>`
}

function formDialog(draft: Draft): TemplateResult {
  const { table } = draft
  const form = table.view[draft.form] as FormView
  const cancel = (): Promise<void> => cancelDialog(table)
  return html`<dialog id="${table.id}-dialog" class="${table.classes('dialog')} ${form.class ?? ''}" aria-labelledby="${table.id}-title" @keydown=${onEscape(cancel)} @cancel=${onEscape(cancel)}>
    <form class="tt-form" novalidate aria-busy=${draft.isSaving} @submit=${onSubmit(draft)}>
      <div class="tt-heading"><h2 id="${table.id}-title" class=${table.classes('dialogTitle')}>${form.title}</h2>
        <button type="button" class=${table.classes('iconButton')} aria-label="Close" @click=${cancel}>${icon('close')}</button></div>
      ${tabbed(draft)}
      <div class="tt-buttons"><button type="button" class=${table.classes('button')} @click=${cancel}>Cancel</button>
        <button class=${table.classes('primaryButton')}>${draft.isSaving ? 'Saving…' : 'Save'}</button></div>
    </form></dialog>`
}

function questionDialog(table: TableState, { message, verb, isDangerous, answer }: Question): TemplateResult {
  const no = (): void => answer(false)
  return html`<dialog id="${table.id}-question" role="alertdialog" class="${table.classes('dialog')} tt-question" aria-labelledby="${table.id}-asked" @keydown=${onEscape(no)} @cancel=${onEscape(no)}>
    <div class="tt-body" id="${table.id}-asked">${message}</div>
    <div class="tt-buttons"><button type="button" class=${table.classes('button')} @click=${no}>Cancel</button>
      <button type="button" class=${table.classes(isDangerous ? 'dangerButton' : 'primaryButton')} @click=${() => answer(true)}>${verb}</button></div></dialog>`
}

export function overlays(table: TableState): TemplateResult {
  const { dialog, question, notice } = table
  return html`${dialog ? keyed(dialog, formDialog(dialog)) : nothing}${question ? keyed(question, questionDialog(table, question)) : nothing}
    <div class="tt-notices" role="status">${
      notice
        ? html`<div class="tt-notice ${table.classes(notice.tone)}"><span>${notice.message}</span>
      <button type="button" class="tt-bare" aria-label="Dismiss" @click=${() => table.dismiss()}>${icon('close')}</button></div>`
        : nothing
    }</div>`
}

/** Call after each drawing: a dialog can be opened only once it is in the page. */
export function openDialogs(host: HTMLElement): void {
  for (const dialog of host.isConnected
    ? host.querySelectorAll<HTMLDialogElement>('dialog:not([open])')
    : []) {
    dialog.showModal()
    dialog
      .querySelector<HTMLElement>('.tt-fields:not([hidden]) :is(input, select, textarea):enabled')
      ?.focus()
  }
}
