import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { repeat } from 'lit-html/directives/repeat.js'
import type { ColumnView, Row, Total } from '../../src/protocol.ts'
import { nameOf } from '../commands.ts'
import { formatNumber } from '../format.ts'
import type { TableState } from '../state.ts'
import { actionCell, cell } from './cells.ts'
import { icon } from './icons.ts'
import { inputOf } from './inputs.ts'

/** The cells of one line, with those for selection and actions where the table has them. */
function line({ view }: TableState, selection: unknown, cells: unknown, actions: unknown): unknown[] {
  const hasActions = view.actionGroups.length > 0
  const at = (side: string): unknown => (hasActions && view.actionsAt === side ? actions : nothing)
  return [view.bulkActions.length > 0 ? selection : nothing, at('start'), cells, at('end')]
}

function heading(
  table: TableState,
  { name, label, type, sortable, class: classes }: ColumnView,
): TemplateResult {
  const sort = table.query.get('sort') ?? table.view.sort
  const order = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined
  const button = html`<button type="button" class="tt-bare tt-sort" @click=${() => table.change({ sort: sort === name ? `-${name}` : name })}>${label}${icon(order ?? 'unsorted')}</button>`
  return html`<th scope="col" data-column=${name} data-type=${type} class=${classes ?? nothing} aria-sort=${order ?? nothing}>${sortable ? button : label}</th>`
}

function bodyRow(table: TableState, row: Row, isSelectable: boolean, isFirstOfKey: boolean): TemplateResult {
  const { selected, editor } = table
  const key = row.key ?? ''
  const isSelected = selected.has(key)
  const toggle = (): void =>
    table.select(isSelected ? [...selected].filter((other) => other !== key) : [...selected, key])
  const onClick = (event: Event): void => {
    const isOnControl = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('a, button, input, .tt-editor, .tt-actions'))
    if (isSelectable && !isOnControl && getSelection()?.isCollapsed !== false) toggle()
  }
  const checkbox = html`<input type="checkbox" class=${table.classes('checkbox')} aria-label="Select ${nameOf(table, row)}" .checked=${live(isSelected)} @change=${toggle}>`
  const draft = isFirstOfKey && editor?.row?.key === row.key ? editor : undefined
  const cells = table.view.columns.map((column) => cell(table, row, column, draft))
  return html`<tr data-key=${row.key ?? nothing} class="${table.classes('row', isSelected && 'selectedRow')} ${row.class ?? ''}" @click=${onClick}>
    ${line(table, html`<td class="tt-check">${isSelectable ? checkbox : nothing}</td>`, cells, actionCell(table, row))}</tr>`
}

function totalRow(table: TableState, { statistic, extent, label, values }: Total): TemplateResult {
  const { columns } = table.view
  const name = `${label ?? (statistic === 'sum' ? 'Sum' : 'Average')}${label && statistic === 'avg' ? ' (average)' : ''}, ${extent === 'page' ? 'this page' : 'all rows'}`
  // The label takes the columns before the first figure, or stands above it where there are none.
  const first = columns.findIndex((column) => column.name in values)
  const cells = columns.slice(Math.max(0, first)).map((column, index) => {
    const value = values[column.name] ?? null
    const decimals = column.decimals ?? (statistic === 'avg' ? 2 : undefined)
    return html`<td data-column=${column.name} data-type=${column.type} class=${column.class ?? nothing}>${first <= 0 && index === 0 ? html`<div class=${table.classes('muted')}>${name}</div>` : nothing}${value === null ? nothing : formatNumber(value as number, decimals)}</td>`
  })
  return html`<tr>${line(table, html`<td></td>`, [first > 0 ? html`<th scope="row" colspan=${first}>${name}</th>` : nothing, cells], html`<td class="tt-actions"></td>`)}</tr>`
}

/** Up and down go to the same control in the next row that has one. */
function moveByArrows(event: KeyboardEvent): void {
  const target = event.target as HTMLElement
  const side = { ArrowDown: 'nextElementSibling', ArrowUp: 'previousElementSibling' }[event.key] as
    | 'nextElementSibling'
    | undefined
  const from = target.closest('td')
  if (!side || !from || target.closest('.tt-editor')) return
  const wanted = target.dataset.action ? `[data-action="${target.dataset.action}"]` : 'a, button, input'
  for (let row = from.parentElement?.[side]; row; row = row[side]) {
    const next = row.children[from.cellIndex]?.querySelector<HTMLElement>(wanted)
    if (!next) continue
    event.preventDefault()
    next.focus()
    return
  }
}

/** The row buttons can float over the last columns, and what has the focus must scroll clear of them. */
function measureActions({ currentTarget }: Event): void {
  const region = currentTarget as HTMLElement
  const width = region.querySelector<HTMLElement>('.tt-actions:last-child')?.offsetWidth ?? 0
  region.style.setProperty('--actions-width', `${width}px`)
}

function emptyNote(table: TableState): unknown {
  const narrowing = [...table.filterNames, ...(table.query.has('search') ? ['search'] : [])]
  const clear = html`<button type="button" class=${table.classes('button')} @click=${() => table.clear(...narrowing)}>Show all rows</button>`
  return html`<div class="tt-empty"><span class=${table.classes('muted')}>${narrowing.length > 0 ? 'No rows match.' : 'There are no rows yet.'}</span>${narrowing.length > 0 ? clear : nothing}</div>`
}

export function grid(table: TableState): TemplateResult {
  const { view, page, selected, selectable } = table
  const rows = page?.items ?? []
  const canSelect = new Set(selectable)
  // A join can give a row twice, and `repeat` needs a different name for each.
  const firstAt = new Map(rows.map(({ key }, index) => [key, index] as const).reverse())
  const isFirst = (row: Row, index: number): boolean =>
    row.key !== undefined && firstAt.get(row.key) === index
  const selectAll = html`<th scope="col" class="tt-check"><input type="checkbox" class=${table.classes('checkbox')} aria-label="Select all rows on this page" ?disabled=${selectable.length === 0}
    .checked=${live(selected.size > 0 && selected.size === selectable.length)} .indeterminate=${live(selected.size > 0 && selected.size < selectable.length)}
    @change=${(event: Event) => table.select(inputOf(event).checked ? selectable : [])}></th>`
  const totals = page?.totals.filter(({ extent, statistic, values }) => {
    // On a single page, its figures would only repeat those for all rows.
    const repeats = (name: string): boolean =>
      page.totals.some(
        (other) => other.extent === 'all' && other.statistic === statistic && name in other.values,
      )
    return rows.length > 0 && (extent === 'all' || page.lastPage > 1 || !Object.keys(values).every(repeats))
  })
  return html`<div class="tt-scroll" role="region" tabindex="0" aria-label="${view.title} table" aria-busy=${table.isLoading} @focusin=${measureActions}>
    <table class=${table.classes('table')} aria-label=${view.title}>
      <thead class=${table.classes('head')}><tr>${line(
        table,
        selectAll,
        view.columns.map((column) => heading(table, column)),
        html`<th scope="col" class="tt-actions"><span class="tt-unseen">Actions</span></th>`,
      )}</tr></thead>
      <tbody @keydown=${moveByArrows}>${repeat(
        rows,
        (row, index) => (isFirst(row, index) ? row.key : index),
        (row, index) => bodyRow(table, row, canSelect.has(row.key as string), isFirst(row, index)),
      )}</tbody>
      ${totals?.length ? html`<tfoot class=${table.classes('foot')}>${totals.map((total) => totalRow(table, total))}</tfoot>` : nothing}
    </table>${page?.total === 0 ? emptyNote(table) : nothing}</div>`
}
