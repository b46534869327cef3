import { html, nothing, type TemplateResult } from 'lit-html'
import { until } from 'lit-html/directives/until.js'
import type { Control, FieldView, Row } from '../../src/protocol.ts'
import { rowPath } from '../client.ts'
import { downloadWithHeaders } from '../commands.ts'
import { textOf } from '../format.ts'
import type { Draft, TableState } from '../state.ts'
import type { Binding } from './binding.ts'
import { control } from './controls.ts'
import { spread } from './directives.ts'
import { icon } from './icons.ts'
import { inputOf } from './inputs.ts'

export const isWebUrl = (text: string): boolean => /^https?:\/\//i.test(text)

const previews = new WeakMap<object, Record<string, Promise<string>>>()

/** A data URL needs no revoking: it goes when `owner` does. */
function preview(owner: object, name: string, load: () => Promise<Blob>): unknown {
  const known = previews.get(owner) ?? {}
  previews.set(owner, known)
  known[name] ??= load().then(
    (blob) =>
      new Promise<string>((resolve) => {
        const reader = new FileReader()
        reader.onload = () => resolve(String(reader.result))
        reader.readAsDataURL(blob)
      }),
    () => '',
  )
  return until(known[name], nothing)
}

/** A row's image, or a link to its file. */
export function storedFile(table: TableState, row: Row, view: Control): unknown {
  const { client } = table
  const value = String(row.values[view.name] ?? '')
  if (!value) return nothing
  const name = textOf(view, value)
  const path = `${rowPath(row.key)}/files/${encodeURIComponent(view.name)}`
  const isOutside = isWebUrl(value) || /^\/(?![/\\])/.test(value)
  const needsHeaders = client.hasHeaders && !isOutside
  // The name in the query makes a replaced file a new URL.
  const url = isOutside ? value : client.url(path, [['name', value]])
  if (view.type === 'image') {
    const source = needsHeaders ? preview(row, view.name, async () => (await client.fetch(path)).blob()) : url
    return html`<img class="tt-thumbnail" src=${source} alt=${name} loading="lazy" referrerpolicy="no-referrer">`
  }
  const download = (event: Event): void => {
    event.preventDefault()
    void downloadWithHeaders(table, path, name)
  }
  return html`<a href=${url} rel="noreferrer" @click=${needsHeaders ? download : nothing}>${name}</a>`
}

export function fileControl(draft: Draft, field: FieldView, binding: Binding): TemplateResult {
  const { table, id, isDisabled, attributes } = binding
  const { name, type, upload, label } = field
  const file = draft.files.get(name)
  const value = String(binding.value ?? '')
  const isStored = value !== '' && value === draft.row?.values[name]
  const current = file
    ? type === 'image'
      ? html`<img class="tt-thumbnail" alt=${file.name} src=${preview(file, name, async () => file)}>`
      : file.name
    : isStored && draft.row && storedFile(table, draft.row, field)
  const address: Binding = {
    ...binding,
    id: upload ? `${id}-url` : id,
    view: { ...field, type: 'url', placeholder: upload ? 'or the URL of an image' : 'https://' },
    value: file || (isStored && !isWebUrl(value)) ? '' : value,
    attributes: { ...attributes, 'aria-label': `URL of ${label}` },
  }

  const clear = (event: Event): void => {
    const picker = (event.currentTarget as Element).closest('.tt-file')?.querySelector('input')
    if (picker) picker.value = ''
    picker?.focus()
    draft.set(name, null)
  }
  return html`<div class="tt-file">
    ${current ? html`<div class="tt-group">${current}${isDisabled ? nothing : html`<button type="button" class=${table.classes('iconButton')} aria-label="Remove ${label}" @click=${clear}>${icon('close')}</button>`}</div>` : nothing}
    ${
      upload
        ? html`<input type="file" id=${id} name=${name} class=${table.classes('input')} accept=${upload.extensions.map((extension) => `.${extension}`).join()}
      ?disabled=${isDisabled} ${spread({ ...attributes, 'aria-required': null })} @change=${(event: Event) => draft.attach(field, inputOf(event).files?.[0])}>`
        : nothing
    }
    ${type === 'image' ? control(address) : nothing}
  </div>`
}
