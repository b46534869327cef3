import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import type { Choice } from '../../src/protocol.ts'
import { DAY, formatDay, parseDay, toLocalTime } from '../format.ts'
import type { Binding } from './binding.ts'
import { spread, unlessFocused } from './directives.ts'
import { icon } from './icons.ts'

const YES_OR_NO: Choice[] = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
]

export const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement

function input(
  { table, view, id, isDisabled, isInvalid, attributes }: Binding,
  type: string,
  value: unknown,
  onInput: (input: HTMLInputElement) => void,
): TemplateResult {
  return html`<input type=${type} id=${id} name=${view.name} class=${table.classes('input', isInvalid && 'invalid')}
    placeholder=${view.placeholder ?? view.format ?? nothing} step=${type === 'number' ? 'any' : nothing}
    autocomplete=${type === 'password' ? 'new-password' : 'off'} ?disabled=${isDisabled} ${spread(attributes)}
    .value=${value} @input=${(event: Event) => onInput(inputOf(event))}>`
}

/** Typed in the column's format, with the browser's calendar beside it. */
function formattedDate(binding: Binding, format: string): TemplateResult {
  const { table, view, value, set, isDisabled } = binding
  const text = String(value ?? '')
  const onInput = (typed: HTMLInputElement): void => {
    const day = parseDay(typed.value, format)
    typed.setCustomValidity(day || !typed.value.trim() ? '' : format)
    set(day ?? typed.value)
  }
  const onPick = (event: Event): void => {
    inputOf(event).parentElement?.querySelector('input')?.setCustomValidity('')
    set(inputOf(event).value)
  }
  const openPicker = (event: Event): void =>
    ((event.currentTarget as Element).nextElementSibling as HTMLInputElement).showPicker()
  return html`<div class="tt-adorned">${input(binding, 'text', unlessFocused(formatDay(text, format)), onInput)}
    <button type="button" class=${table.classes('iconButton')} aria-label="Pick ${view.label} from a calendar" ?disabled=${isDisabled} @click=${openPicker}>${icon('calendar')}</button>
    <input type="date" class="tt-picker" tabindex="-1" aria-hidden="true" .value=${live(DAY.test(text) ? text : '')} @change=${onPick}></div>`
}

function select(
  { table, view, id, value, set, blank, isDisabled, isInvalid, attributes }: Binding,
  offered: Choice[],
): TemplateResult {
  const isChosen = (choice: Choice): boolean => String(choice.value ?? '') === String(value ?? '')
  const choices = [...offered]
  // A stored value that is not on offer is shown, not swapped for the first choice.
  if (value !== null && value !== '' && !choices.some(isChosen))
    choices.unshift({ value, label: String(value) })
  if (blank !== undefined || !choices.some(isChosen))
    choices.unshift({ value: null, label: view.placeholder ?? blank ?? 'Choose…' })
  return html`<select id=${id} name=${view.name} class=${table.classes('select', isInvalid && 'invalid')} ?disabled=${isDisabled} ${spread(attributes)}
    @change=${(event: Event) => set(choices[(event.target as HTMLSelectElement).selectedIndex]?.value ?? null)}>
    ${choices.map((choice) => html`<option value=${choice.value ?? ''} .selected=${live(isChosen(choice))}>${choice.label}</option>`)}</select>`
}

function radios({ table, view, id, value, set, isDisabled, attributes }: Binding): TemplateResult {
  return html`<div role="radiogroup" class="tt-choices" tabindex="-1" aria-labelledby="${id}-label" ${spread(attributes)}>${view.choices?.map(
    (choice) =>
      html`<label><input type="radio" name=${id} class=${table.classes('radio')} ?disabled=${isDisabled}
      .checked=${live(String(choice.value) === String(value))} @change=${() => set(choice.value)}>${choice.label}</label>`,
  )}</div>`
}

export function control(binding: Binding): TemplateResult {
  const { table, view, id, value, set, isDisabled, isInvalid, attributes } = binding
  const text = String(value ?? '')
  switch (view.type) {
    case 'lookup':
      return html`<turnout-lookup class="tt-adorned" .binding=${binding}></turnout-lookup>`
    case 'select':
      return select(binding, view.choices ?? [])
    case 'boolean':
      return select(binding, view.choices ?? YES_OR_NO)
    case 'radio':
      return radios(binding)
    case 'checkbox':
      return html`<input type="checkbox" id=${id} name=${view.name} class=${table.classes('checkbox')} ?disabled=${isDisabled} ${spread(attributes)}
        .checked=${live(Boolean(value))} @change=${(event: Event) => set(inputOf(event).checked)}>`
    case 'textarea':
    case 'json':
      return html`<textarea id=${id} name=${view.name} rows="4" class=${table.classes('textarea', isInvalid && 'invalid')} placeholder=${view.placeholder ?? nothing}
        ?disabled=${isDisabled} ${spread(attributes)} .value=${live(text)} @input=${(event: Event) => set(inputOf(event).value)}></textarea>`
    case 'datetime':
      return input(binding, 'datetime-local', unlessFocused(toLocalTime(text)), (typed) =>
        set(typed.value && (new Date(typed.value).toJSON() ?? typed.value)),
      )
    default:
      if (view.type === 'date' && view.format) return formattedDate(binding, view.format)
      return input(
        binding,
        view.type,
        live(view.type === 'time' ? text.replace(/^(\d\d:\d\d):00$/, '$1') : text),
        (typed) => set(typed.value),
      )
  }
}
