import { html, nothing, render } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import type { Choice } from '../../src/protocol.ts'
import { BaseElement } from '../base.ts'
import type { Binding } from './binding.ts'
import { spread } from './directives.ts'
import { icon } from './icons.ts'

/** A combobox whose choices the server finds as the user types. */
export class TurnoutLookup extends BaseElement {
  #binding!: Binding
  #known: Choice | undefined
  #typed: string | undefined
  #choices: Choice[] = []
  #status = ''
  #active = -1
  #isOpen = false
  #searches = 0
  #pause: number | undefined

  set binding(binding: Binding) {
    this.#binding = binding
    const { value, lookup } = binding
    if (value !== null && value !== '' && String(this.#known?.value) !== String(value)) {
      this.#known = { value, label: lookup.label ?? String(value) }
      // A URL or a default gives only the value.
      if (lookup.label === undefined) void this.#name(this.#known)
    }
    this.#draw()
  }

  #fetch(query: Record<string, string>): Promise<Choice[]> {
    const { table, view, lookup } = this.#binding
    const path = `lookups/${lookup.place}/${encodeURIComponent(view.name)}`
    return table.client.json(path, { query: new URLSearchParams({ ...lookup.query, ...query }) })
  }

  async #name(known: Choice): Promise<void> {
    const [choice] = await this.#fetch({ value: String(known.value) }).catch(() => [])
    known.label = choice?.label ?? known.label
    this.#draw()
  }

  #search(pauseMs: number): void {
    const search = ++this.#searches
    const text = this.#typed?.trim() ?? ''
    const minChars = this.#binding.view.lookup?.minChars ?? 0
    const show = (choices: Choice[], status: string): void => {
      if (search !== this.#searches) return
      this.#choices = choices
      this.#status = status
      this.#active = text && choices.length > 0 ? 0 : -1
      this.#draw()
    }
    if (!this.#isOpen) addEventListener('scroll', this.#place, true)
    this.#isOpen = true
    clearTimeout(this.#pause)
    show([], text.length < minChars ? `Type at least ${minChars} characters` : 'Searching…')
    if (text.length < minChars) return
    this.#pause = setTimeout(() => {
      this.#fetch({ search: text }).then(
        (choices) => show(choices, choices.length > 0 ? '' : 'Nothing found'),
        (error) => show([], error.message),
      )
    }, pauseMs)
  }

  #close(): void {
    removeEventListener('scroll', this.#place, true)
    clearTimeout(this.#pause)
    this.#searches++
    this.#isOpen = false
    this.#typed = undefined
    this.#draw()
  }

  disconnectedCallback(): void {
    removeEventListener('scroll', this.#place, true)
  }

  #choose(choice: Choice | undefined): void {
    this.#known = choice
    this.#binding.set(choice?.value ?? null, choice?.label)
    this.#close()
  }

  #onKey(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (!step && (!this.#isOpen || (event.key !== 'Enter' && event.key !== 'Escape'))) return
    event.preventDefault()
    event.stopPropagation()
    const choice = this.#choices[this.#active]
    if (event.key === 'Escape') this.#close()
    else if (!this.#isOpen) this.#search(0)
    else if (step) {
      this.#active = Math.max(0, Math.min(this.#choices.length - 1, this.#active + step))
      this.#draw()
      this.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' })
    } else if (choice || this.#typed === '') this.#choose(choice)
  }

  /** The list is fixed to the window, so that no scrolling table or dialog clips it. */
  readonly #place = (): void => {
    const menu = this.querySelector<HTMLElement>('.tt-menu')
    const { left, top, bottom, width } = this.getBoundingClientRect()
    const fitsBelow = innerHeight - bottom > Math.min(top, 250)
    const edge = fitsBelow ? `top:${bottom + 4}px;bottom:auto` : `top:auto;bottom:${innerHeight - top + 4}px`
    if (menu) menu.style.cssText = `left:${left}px;width:${width}px;${edge}`
    if (menu?.isConnected && !menu.matches(':popover-open')) menu.showPopover()
  }

  #draw(): void {
    const { table, view, id, value, blank, isDisabled, isInvalid, attributes } = this.#binding
    const hasValue = value !== null && value !== ''
    const hasList = this.#isOpen && this.#choices.length > 0
    const onInput = (event: Event): void => {
      this.#typed = (event.target as HTMLInputElement).value
      this.#search(150)
    }
    const clear = (): void => {
      this.#choose(undefined)
      this.querySelector('input')?.focus()
    }
    render(
      html`<input id=${id} name=${view.name} class=${table.classes('input', isInvalid && 'invalid')} role="combobox" autocomplete="off"
          aria-autocomplete="list" aria-expanded=${hasList} aria-controls=${hasList ? `${id}-list` : nothing}
          aria-activedescendant=${hasList && this.#active >= 0 ? `${id}-${this.#active}` : nothing}
          placeholder=${view.placeholder ?? 'Search…'} ?disabled=${isDisabled} ${spread(attributes)}
          .value=${live(this.#typed ?? (hasValue ? (this.#known?.label ?? '') : ''))}
          @input=${onInput} @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
          @click=${(event: Event) => {
            if (!this.#isOpen) {
              ;(event.target as HTMLInputElement).select()
              this.#search(0)
            }
          }}
          @blur=${() => queueMicrotask(() => (this.#typed === '' ? this.#choose(undefined) : this.#close()))}>
        ${hasValue && blank !== undefined && !isDisabled ? html`<button type="button" class=${table.classes('iconButton')} aria-label="Clear ${view.label}" @click=${clear}>${icon('close')}</button>` : nothing}
        ${
          this.#isOpen
            ? html`<div popover="manual" class=${table.classes('menu')} @mousedown=${(event: Event) => event.preventDefault()}>
          ${
            hasList
              ? html`<div id="${id}-list" role="listbox" aria-label=${view.label}>${this.#choices.map(
                  (choice, index) =>
                    html`<div id="${id}-${index}" role="option" aria-selected=${index === this.#active} @click=${() => this.#choose(choice)}>${choice.label}</div>`,
                )}</div>`
              : nothing
          }
          <div role="status" class=${table.classes('muted')}>${this.#status || nothing}</div>
        </div>`
            : nothing
        }`,
      this,
    )
    if (this.#isOpen) this.#place()
  }
}
