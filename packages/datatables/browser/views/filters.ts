import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import type { FieldType, FilterView, Operator } from '../../src/protocol.ts'
import { dayListSpelling } from '../spelling/days.ts'
import { numberListSpelling } from '../spelling/numbers.ts'
import type { Spelling } from '../spelling/spelling.ts'
import type { TableState } from '../state.ts'
import type { Binding } from './binding.ts'
import { control } from './controls.ts'
import { icon } from './icons.ts'
import { inputOf, spelled } from './inputs.ts'

const WORDS: Record<Operator, string> = {
  '=': '',
  '!=': 'is not',
  '>': 'is over',
  '>=': 'is at least',
  '<': 'is under',
  '<=': 'is at most',
  in: 'is one of',
  'not in': 'is none of',
  between: '',
  contains: 'contains',
  'not contains': 'lacks',
  'starts with': 'starts with',
  'ends with': 'ends with',
  regexp: 'matches',
}
const WORDS_FOR_TIMES: Partial<typeof WORDS> = {
  '>': 'is after',
  '>=': 'is from',
  '<': 'is before',
  '<=': 'is up to',
}
const PICKED: FieldType[] = ['select', 'boolean', 'lookup']

function typeOf({ type, operator }: FilterView): FieldType {
  if (/contains|with|regexp|in$/.test(operator)) return 'text'
  if (type === 'checkbox' || type === 'radio') return type === 'radio' ? 'select' : 'boolean'
  return [...PICKED, 'number', 'date', 'datetime', 'time', 'email'].includes(type) ? type : 'text'
}

function listSpelling({ operator, type, whole, format }: FilterView): Spelling | undefined {
  if (!operator.endsWith('in')) return undefined
  if (type === 'number') return numberListSpelling(whole)
  return type === 'date' ? dayListSpelling(format ?? 'YYYY-MM-DD') : undefined
}

function faultOf(table: TableState, { label }: FilterView, parameter: string): string | undefined {
  const typo = table.isTyping ? undefined : table.typos.get(parameter)
  return typo
    ? `${label} must be ${typo.wanted}`
    : table.failure?.faults[parameter]?.replace(parameter, label)
}

function bound(
  table: TableState,
  filter: FilterView,
  parameter: string,
  id: string,
  label?: string,
): TemplateResult {
  const type = typeOf(filter)
  const isInvalid = faultOf(table, filter, parameter) !== undefined
  const hint = filter.operator.endsWith('in') ? 'Values, separated by commas' : undefined
  const binding: Binding = {
    table,
    id,
    isInvalid,
    view: {
      ...filter,
      type,
      format: type === 'date' ? filter.format : undefined,
      placeholder: filter.placeholder ?? hint,
    },
    value: table.query.get(parameter),
    set: (value) => table[PICKED.includes(type) ? 'change' : 'type']({ [parameter]: String(value ?? '') }),
    typo: table.typos.get(parameter),
    mistype: (typo) => table.mistype(parameter, typo),
    blank: 'Any',
    attributes: { 'aria-label': label ?? null, 'aria-invalid': isInvalid && 'true' },
    lookup: { place: 'filter', query: {} },
  }
  const list = listSpelling(filter)
  return list ? spelled({ ...binding, value: table.query.getAll(parameter).join() }, list) : control(binding)
}

function checkboxes(table: TableState, { name, choices = [] }: FilterView, id: string): TemplateResult {
  const parameter = `filter.${name}`
  const chosen = table.query.getAll(parameter)
  const toggle = (value: string, isOn: boolean): Promise<void> =>
    table.change({ [parameter]: isOn ? [...chosen, value] : chosen.filter((other) => other !== value) })
  return html`<div role="group" class="tt-choices" aria-labelledby="${id}-label">${choices.map(
    ({ value, label }) =>
      html`<label><input type="checkbox" class=${table.classes('checkbox')} .checked=${live(chosen.includes(String(value)))} @change=${(event: Event) => toggle(String(value), inputOf(event).checked)}>${label}</label>`,
  )}</div>`
}

function filterField(table: TableState, filter: FilterView, index: number): TemplateResult {
  const { name, label, operator, type } = filter
  const id = `${table.id}-filter-${index}`
  const parameter = `filter.${name}`
  const isList = operator.endsWith('in') && filter.choices
  const words = (/date|time/.test(type) && WORDS_FOR_TIMES[operator]) || WORDS[operator]
  const error = ['', '.from', '.to'].map((end) => faultOf(table, filter, parameter + end)).find(Boolean)
  const end = (side: string): TemplateResult =>
    bound(table, filter, `${parameter}.${side}`, side === 'from' ? id : `${id}-to`, `${label} ${side}`)
  return html`<div class="tt-field" data-operator=${operator}>
    <label id="${id}-label" for=${isList ? nothing : id} class=${table.classes('label')}>${label} ${words ? html`<span class=${table.classes('muted')}>${words}</span>` : nothing}</label>
    ${isList ? checkboxes(table, filter, id) : operator === 'between' ? html`<div class="tt-range">${end('from')}<span class=${table.classes('muted')}>to</span>${end('to')}</div>` : bound(table, filter, parameter, id)}
    ${error ? html`<div role="alert" class=${table.classes('error')}>${error}</div>` : nothing}</div>`
}

export function filterButton(table: TableState): unknown {
  if (table.view.filters.length === 0) return nothing
  const count = new Set(table.filterNames.map((name) => name.replace(/\.(from|to)$/, ''))).size
  const toggle = (): void => {
    table.showsFilters = !table.showsFilters
    table.draw()
  }
  return html`<button type="button" class=${table.classes('button')} aria-expanded=${table.showsFilters} aria-controls="${table.id}-filters" @click=${toggle}>
    ${icon('filter')}Filters${count > 0 ? html` <span class=${table.classes('badge')}>${count}</span>` : nothing}</button>`
}

export function filterPanel(table: TableState): unknown {
  if (table.view.filters.length === 0) return nothing
  return html`<div id="${table.id}-filters" role="group" aria-label="Filters" class=${table.classes('panel')} ?hidden=${!table.showsFilters}>
    ${table.view.filters.map((filter, index) => filterField(table, filter, index))}
    <div class="tt-reset"><button type="button" class=${table.classes('button')} @click=${() => table.clear(...table.filterNames, ...table.typos.keys())}>Clear filters</button></div></div>`
}
