// Inputs whose text stands for a value. What cannot be read is kept as a typo, and never sent.
import { html, noChange, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { DAY, toLocalDay, toLocalTime } from '../format.ts'
import { daySpelling } from '../spelling/days.ts'
import { numberSpelling } from '../spelling/numbers.ts'
import type { Spelling } from '../spelling/spelling.ts'
import type { Binding } from './binding.ts'
import { spread, unlessFocused } from './directives.ts'
import { icon } from './icons.ts'

export const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement

interface Listeners {
  input(typed: HTMLInputElement): void
  keydown?(event: KeyboardEvent): void
  /** After a key, and on leaving. */
  settle?(event: Event): void
}

export function input(
  { table, view, id, isDisabled, isInvalid, attributes }: Binding,
  type: string,
  value: unknown,
  on: Listeners,
): TemplateResult {
  return html`<input type=${type} id=${id} name=${view.name} class=${table.classes('input', isInvalid && 'invalid')}
    placeholder=${view.placeholder ?? view.format ?? nothing}
    autocomplete=${type === 'password' ? 'new-password' : 'off'} ?disabled=${isDisabled} ${spread(attributes)}
    .value=${value} @input=${(event: Event) => on.input(inputOf(event))} @keydown=${on.keydown} @keyup=${on.settle} @blur=${on.settle}>`
}

export function spelled(
  binding: Binding,
  spelling: Spelling,
  keydown?: Listeners['keydown'],
): TemplateResult {
  const { value, typo, set, mistype } = binding
  const onInput = ({ value: text }: HTMLInputElement): void => {
    const read = text.trim() && spelling.read(text)
    if (read === undefined) mistype({ text, wanted: spelling.wanted })
    else set(read)
  }
  return input(binding, 'text', unlessFocused(typo?.text ?? spelling.show(String(value ?? ''))), {
    input: onInput,
    keydown,
  })
}

/** Not `type="number"`, which drops a comma as it is typed and so makes 1250 of 12,50. */
export function numberInput(binding: Binding): TemplateResult {
  const spelling = numberSpelling(binding.view.whole)
  // The keypad of iOS has no minus sign.
  const inputmode = CSS.supports('-webkit-touch-callout', 'none') ? null : 'decimal'
  const onKey = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key]
    const now = Number(binding.value)
    if (!direction || binding.typo || !(Math.abs(now) < 1e14) || String(binding.value).length > 15) return
    event.preventDefault()
    const next = String(Number((now + direction * (Number(binding.attributes.step) || 1)).toPrecision(15)))
    inputOf(event).value = spelling.show(next)
    binding.set(next)
  }
  return spelled(
    { ...binding, attributes: { role: 'spinbutton', inputmode, ...binding.attributes } },
    spelling,
    onKey,
  )
}

/** Typed in the column's format, with the browser's calendar beside it. */
export function formattedDate(binding: Binding, format: string): TemplateResult {
  const { table, view, value, set, isDisabled } = binding
  const day = toLocalDay(String(value ?? ''))
  const openPicker = (event: Event): void =>
    ((event.currentTarget as Element).nextElementSibling as HTMLInputElement).showPicker()
  return html`<div class="tt-adorned">${spelled(binding, daySpelling(format))}
    <button type="button" class=${table.classes('iconButton')} aria-label="Pick ${view.label} from a calendar" ?disabled=${isDisabled} @click=${openPicker}>${icon('calendar')}</button>
    <input type="date" class="tt-picker" tabindex="-1" aria-hidden="true" .value=${live(DAY.test(day) ? day : '')} @change=${(event: Event) => set(inputOf(event).value)}></div>`
}

type Timely = 'date' | 'datetime' | 'time'

const NATIVE: Record<Timely, { type: string; show(value: string): string; wanted: string }> = {
  date: { type: 'date', show: toLocalDay, wanted: 'a whole, real date' },
  datetime: { type: 'datetime-local', show: toLocalTime, wanted: 'a whole, real date and time' },
  time: {
    type: 'time',
    show: (time) => time.replace(/^(\d\d:\d\d):00$/, '$1'),
    wanted: 'a whole time',
  },
}

/** Whether the browser's own input can show the value. It would leave `infinity` or `25:00` blank. */
export function fitsNative(kind: string, value: string): boolean {
  if (!Object.hasOwn(NATIVE, kind) || value === '') return true
  const { type, show } = NATIVE[kind as Timely]
  if (kind === 'datetime' && !/^\d{4}-.*Z$/.test(value)) return false
  return Object.assign(document.createElement('input'), { type, value: show(value) }).value !== ''
}

/** The browser's own input for a date or a time. */
export function nativeInput(binding: Binding, kind: Timely): TemplateResult {
  const { value, typo, set, mistype } = binding
  const { type, show, wanted } = NATIVE[kind]
  function onInput({ value: text, validity }: HTMLInputElement): void {
    const moment = kind === 'datetime' && text ? new Date(text).toJSON() : text
    if (validity.badInput) mistype({ text, wanted })
    // It takes 24 for the year 0024.
    else if (kind !== 'time' && /^(0|\d{5})/.test(text))
      mistype({ text, wanted: `${wanted}, with a year of four digits` })
    else if (kind === 'datetime' && show(moment).slice(0, 16) !== text.slice(0, 16))
      mistype({ text, wanted: 'a time that your clocks do not skip on that day' })
    else set(moment)
  }
  // Half a date has the same value as none, so going from one to the other sends no `input` event.
  const settle = (event: Event): void => {
    if (typo || inputOf(event).validity.badInput) onInput(inputOf(event))
  }
  return input(binding, type, typo ? noChange : unlessFocused(show(String(value ?? ''))), {
    input: onInput,
    settle,
  })
}
