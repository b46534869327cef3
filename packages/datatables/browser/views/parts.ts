// The pieces around the grid. Each can also be placed elsewhere, with <turnout-table-part>.
import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { repeat } from 'lit-html/directives/repeat.js'
import { downloadWithHeaders, openDialog, runBulkAction } from '../commands.ts'
import { formatCount } from '../format.ts'
import type { TableState } from '../state.ts'
import { actionIcon } from './cells.ts'
import { spread } from './directives.ts'
import { filterButton, filterPanel } from './filters.ts'
import { icon } from './icons.ts'
import { inputOf } from './inputs.ts'

function search(table: TableState): unknown {
  if (!table.view.search) return nothing
  return html`<div class="tt-search">${icon('search')}<input type="search" class=${table.classes('input')} placeholder="Search" aria-label="Search ${table.view.title}"
    .value=${live(table.query.get('search') ?? '')} @input=${(event: Event) => table.type({ search: inputOf(event).value })}></div>`
}

function actions(table: TableState): TemplateResult {
  const { view, selected, page } = table
  const count = formatCount(selected.size)
  const chosen = page?.items.filter(({ key }) => selected.has(key as string)) ?? []
  const bulk = view.bulkActions.map(
    (
      action,
    ) => html`<button type="button" class="${table.classes(action.kind === 'delete' ? 'dangerButton' : 'button')} ${action.class ?? ''}" ${spread(action.attributes)}
    ?disabled=${!chosen.every(({ can }) => can?.includes(action.name))} @click=${(event: MouseEvent) => event.detail < 2 && runBulkAction(table, action)}>${actionIcon(action)}${action.label.replaceAll('{count}', count)}</button>`,
  )
  return html`${selected.size > 0 ? html`<div class="tt-group" role="group" aria-label="Selected rows"><span class=${table.classes('muted')}>${count} selected</span>${bulk}</div>` : nothing}
    ${view.add ? html`<button type="button" class=${table.classes('primaryButton')} @click=${() => openDialog(table)}>${icon('add')}Add</button>` : nothing}`
}

function exports(table: TableState): unknown {
  const query = table.serverQuery
  query.delete('page')
  query.delete('perPage')
  return table.view.exports.map((format) => {
    const onClick = (event: Event): void => {
      if (!table.client.hasHeaders) return
      event.preventDefault()
      void downloadWithHeaders(table, `export.${format}`, `${table.view.title}.${format}`, query)
    }
    const name = format === 'csv' ? 'CSV' : 'Excel'
    return html`<a class=${table.classes('button')} href=${table.client.url(`export.${format}`, query)} download aria-label="Export ${name}" @click=${onClick}>${icon('download')}${name}</a>`
  })
}

function sizesOf({ view, query }: TableState): { current: string; sizes: string[] } {
  const current = query.get('perPage') ?? String(view.perPage)
  return { current, sizes: [...new Set([...view.pageSizes.map(String), current])] }
}

const sizeName = (size: string): string => (size === 'all' ? 'All' : size)

function pageSize(table: TableState): unknown {
  const { current, sizes } = sizesOf(table)
  if (sizes.length < 2) return nothing
  return html`<label class="tt-size"><span class=${table.classes('muted')}>Rows per page</span><select class=${table.classes('select')} @change=${(event: Event) => table.change({ perPage: inputOf(event).value })}>
    ${sizes.map((size) => html`<option value=${size} .selected=${live(size === current)}>${sizeName(size)}</option>`)}</select></label>`
}

function pageSizeButtons(table: TableState): TemplateResult {
  const { current, sizes } = sizesOf(table)
  return html`<div class="tt-pages" role="group" aria-label="Rows per page">${sizes.map(
    (size) =>
      html`<button type="button" class=${table.classes(size === current ? 'primaryButton' : 'button')} aria-pressed=${size === current} @click=${() => table.change({ perPage: size })}>${sizeName(size)}</button>`,
  )}</div>`
}

function pagination(table: TableState): unknown {
  if (!table.page) return nothing
  const { page, lastPage, perPage, total, items } = table.page
  const first = (page - 1) * perPage + 1
  const numbers = [...new Set([1, page - 1, page, page + 1, lastPage])].filter(
    (number) => number >= 1 && number <= lastPage,
  )
  const go = (number: number): unknown =>
    number >= 1 && number <= lastPage && table.change({ page: String(number) })
  // Not `disabled`, which would drop the focus at the last page.
  const step = (name: 'previous' | 'next', to: number, label: string): TemplateResult =>
    html`<button type="button" class=${table.classes('button')} aria-label=${label} aria-disabled=${to < 1 || to > lastPage} @click=${() => go(to)}>${icon(name)}</button>`
  const numbered = (number: number, index: number): TemplateResult =>
    html`${number - (numbers[index - 1] ?? 0) > 1 ? html`<span aria-hidden="true">…</span>` : nothing}<button type="button" class=${table.classes(number === page ? 'primaryButton' : 'button')}
      aria-label="Page ${number}" aria-current=${number === page ? 'page' : nothing} @click=${() => go(number)}>${number}</button>`
  return html`<span class="tt-count ${table.classes('muted')}" role="status">${total > 0 ? `${formatCount(first)}–${formatCount(first + items.length - 1)} of ${formatCount(total)}` : 'No rows'}</span>
    ${lastPage > 1 ? html`<nav class="tt-pages" aria-label="Pages of ${table.view.title}">${step('previous', page - 1, 'Previous page')}${repeat(numbers, (number) => number, numbered)}${step('next', page + 1, 'Next page')}</nav>` : nothing}`
}

export const PARTS: Record<string, (table: TableState) => unknown> = {
  search,
  actions,
  export: exports,
  pagination,
  filters: (table) => [filterButton(table), filterPanel(table)],
  'page-size': pageSize,
  'page-size-buttons': pageSizeButtons,
}
