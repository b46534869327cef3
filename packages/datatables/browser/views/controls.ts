import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import type { Choice } from '../../src/protocol.ts'
import type { Binding } from './binding.ts'
import { spread } from './directives.ts'
import { formattedDate, input, inputOf, nativeInput, numberInput } from './inputs.ts'

const YES_OR_NO: Choice[] = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
]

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
    case 'number':
      return numberInput(binding)
    case 'date':
      return view.format ? formattedDate(binding, view.format) : nativeInput(binding, 'date')
    case 'datetime':
    case 'time':
      return nativeInput(binding, view.type)
    default:
      return input(binding, view.type, live(text), { input: (typed) => set(typed.value) })
  }
}
