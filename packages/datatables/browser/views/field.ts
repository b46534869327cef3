import { html, nothing, type TemplateResult } from 'lit-html'
import type { FieldType, FieldView } from '../../src/protocol.ts'
import { textOf } from '../format.ts'
import type { Draft } from '../state.ts'
import type { Binding } from './binding.ts'
import { control } from './controls.ts'
import { fileControl } from './files.ts'
import { fitsNative } from './inputs.ts'

/** The field's own input, unless that could not show the stored value. */
function typeFor({ type, format }: FieldView, stored: string): FieldType {
  if (type === 'text' && /[\r\n]/.test(stored)) return 'textarea'
  return (type === 'date' && format) || fitsNative(type, stored) ? type : 'text'
}

/** A label, a control and its messages. In a cell, the label is for screen readers only. */
export function field(draft: Draft, view: FieldView, isInCell = false): TemplateResult | typeof nothing {
  const { table, values, row } = draft
  const { name, type, label } = view
  const effects = draft.effects(view)
  if (effects.hidden) return nothing
  const id = `${table.id}-${isInCell ? 'cell' : 'field'}-${draft.fields.indexOf(view)}`
  const value = values[name] ?? null
  const labelClass = isInCell ? 'tt-unseen' : table.classes('label')
  if (type === 'static') {
    const text = view.content ?? textOf(view, value, draft.labelOf(name))
    return text
      ? html`<div class="tt-field ${effects.class ?? ''}" data-type=${type}><span class=${labelClass}>${label}</span><div>${text}</div></div>`
      : nothing
  }

  const error = draft.errors[name]
  const keepsPassword = type === 'password' && row !== undefined
  const help = isInCell
    ? undefined
    : (view.help ?? (keepsPassword ? 'Leave empty to keep the current one.' : undefined))
  const isRequired = Boolean(effects.required) && !effects.readonly && !keepsPassword
  const parents =
    view.lookup?.dependsOn.map((parent) => [`with.${parent}`, String(values[parent] ?? '')]) ?? []
  const binding: Binding = {
    table,
    view: { ...view, type: typeFor(view, String(row?.values[name] ?? '')) },
    id,
    value,
    set: (next, nextLabel) => draft.set(name, next, nextLabel),
    typo: draft.typos.get(name),
    mistype: (typo) => draft.mistype(name, typo),
    blank: isRequired || (view.default !== undefined && type !== 'lookup') ? undefined : '',
    isDisabled: effects.readonly,
    isInvalid: error !== undefined,
    attributes: {
      ...effects.attributes,
      'aria-required': isRequired && 'true',
      'aria-invalid': error !== undefined && 'true',
      'aria-describedby': [error && `${id}-error`, help && `${id}-help`].filter(Boolean).join(' ') || null,
    },
    lookup: {
      place: draft.form,
      label: draft.labelOf(name),
      query: Object.fromEntries([...parents, ['key', row?.key ?? '']]),
    },
  }
  return html`<div class="tt-field ${effects.class ?? ''}" data-type=${type}>
    <label id="${id}-label" for=${type === 'radio' ? nothing : id} class=${labelClass} ?data-required=${isRequired}>${label}</label>
    ${type === 'file' || type === 'image' ? fileControl(draft, view, binding) : control(binding)}
    ${help ? html`<div id="${id}-help" class=${table.classes('muted')}>${help}</div>` : nothing}
    ${error ? html`<div id="${id}-error" role="alert" class=${table.classes('error')}>${error}</div>` : nothing}
  </div>`
}

export function draftMessage({ table, message }: Draft): TemplateResult | typeof nothing {
  return message
    ? html`<div class="tt-message ${table.classes('warning')}" role="alert" tabindex="-1">${message}</div>`
    : nothing
}
