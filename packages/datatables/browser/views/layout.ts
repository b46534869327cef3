import { html, nothing, type TemplateResult } from 'lit-html'
import { guard } from 'lit-html/directives/guard.js'
import type { TableState } from '../state.ts'
import { overlays } from './dialogs.ts'
import { filterButton, filterPanel } from './filters.ts'
import { grid } from './grid.ts'
import { PARTS } from './parts.ts'

function failureNote(table: TableState): unknown {
  const { failure, view } = table
  if (!failure) return nothing
  const names = Object.keys(failure.faults)
  const isBesideFilter =
    table.showsFilters &&
    view?.filters.some(({ name }) => names[0]?.replace(/\.(from|to)$/, '') === `filter.${name}`)
  if (isBesideFilter) return nothing
  const mend = (): Promise<void> => (names.length > 0 ? table.clear(...names) : table.load())
  return html`<div role="alert" class="tt-notice ${table.classes('danger')}"><span>${failure.message}</span>
    <button type="button" class=${table.classes('button')} @click=${mend}>${names.length > 0 ? 'Reset' : 'Try again'}</button></div>`
}

export function themed(table: TableState, kind: string, content: unknown): TemplateResult {
  return html`<div class="${kind} ${table.classes('root')}" data-theme=${table.view?.theme ?? 'plain'}>${content}</div>`
}

/** `elsewhere` names the parts that the page has placed itself. */
export function layout(table: TableState, elsewhere: string[]): TemplateResult {
  if (!table.view)
    return themed(
      table,
      'tt-whole',
      table.failure ? failureNote(table) : html`<div role="status" class="tt-empty">Loading…</div>`,
    )
  const has = (name: string): boolean => !elsewhere.some((other) => other.startsWith(name))
  // Typing in a dialog does not redraw the rows behind it, of which there can be thousands.
  const rows = guard([table.dialog ?? {}, table.page, table.isLoading], () => grid(table))
  const part = (name: string): unknown => (has(name) ? PARTS[name]?.(table) : nothing)
  return themed(
    table,
    'tt-whole',
    html`
    <div class="tt-bar">${part('search')}${has('filters') ? filterButton(table) : nothing}<div class="tt-group tt-end">${table.selected.size > 0 && has('actions') ? nothing : part('export')}${part('actions')}</div></div>
    ${has('filters') ? filterPanel(table) : nothing}${failureNote(table)}${rows}
    <div class="tt-bar">${part('page-size')}<div class="tt-group tt-end">${part('pagination')}</div></div>
    ${overlays(table)}`,
  )
}
