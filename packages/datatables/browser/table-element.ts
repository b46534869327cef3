import { render } from 'lit-html'
import type { ActionView, Row } from '../src/protocol.ts'
import { adoptStyles, BaseElement } from './base.ts'
import { Client } from './client.ts'
import { fetchRow, openDialog, runAction, runBulkAction, saveDraft } from './commands.ts'
import { drawParts, tables } from './part-element.ts'
import { TableState } from './state.ts'
import { openDialogs } from './views/dialogs.ts'
import { layout } from './views/layout.ts'

type Key = string | number
type FilterValue = string | number | boolean | (string | number)[] | { from?: Key; to?: Key } | null

/**
 * A table that `dataTable` serves. Methods that load rows resolve once those are shown.
 *
 * @example
 * <turnout-table id="people" src="/people"></turnout-table>
 */
export class TurnoutTable extends BaseElement {
  static observedAttributes: string[] = ['src']
  #state: TableState | undefined
  #started: Promise<void> | undefined
  #headers: Record<string, string> | undefined
  #isDrawing = false

  /** Where the table is mounted. */
  get src(): string {
    return this.getAttribute('src') ?? ''
  }

  set src(url: string) {
    this.setAttribute('src', url)
  }

  /** Sent with each request, such as `Authorization`. The attribute takes them as JSON. */
  get headers(): Record<string, string> {
    return this.#headers ?? JSON.parse(this.getAttribute('headers') ?? '{}')
  }

  set headers(headers: Record<string, string>) {
    this.#headers = headers
  }

  /** The rows of the current page. */
  get rows(): Row[] {
    return this.#state?.page?.items ?? []
  }

  /** The keys of the selected rows. */
  get selected(): string[] {
    return [...(this.#state?.selected ?? [])]
  }

  connectedCallback(): void {
    // A property that was set before this class was defined hides its setter.
    for (const name of ['headers', 'src'] as const) {
      if (!Object.hasOwn(this, name)) continue
      const value = this[name]
      Reflect.deleteProperty(this, name)
      Reflect.set(this, name, value)
    }
    adoptStyles(this)
    addEventListener('popstate', this.#onPopState)
    this.#start()
  }

  disconnectedCallback(): void {
    removeEventListener('popstate', this.#onPopState)
    this.#stop()
  }

  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (before !== now && this.isConnected) this.#start()
  }

  readonly #onPopState = (): void => {
    if (this.#state?.followUrl()) void this.#state.load()
  }

  #stop(): void {
    this.#state?.stop()
    if (this.#state) tables.delete(this.#state)
    this.#state = undefined
  }

  #start(): void {
    this.#stop()
    if (!this.src) return
    const state: TableState = new TableState(this, new Client(this.src, () => this.headers), () =>
      this.#draw(state),
    )
    this.#state = state
    tables.add(state)
    state.followUrl()
    // A framework may set `headers` just after it has put the element in the page.
    this.#started = Promise.resolve().then(() => (this.#state === state ? state.load() : undefined))
  }

  #draw(state: TableState): void {
    if (state !== this.#state) return
    // Removing a focused input runs its listeners in the middle of a drawing.
    if (this.#isDrawing) return void queueMicrotask(state.draw)
    this.#isDrawing = true
    try {
      render(layout(state, drawParts(state)), this)
    } finally {
      this.#isDrawing = false
    }
    openDialogs(this)
  }

  async #ready(): Promise<TableState> {
    await this.#started
    if (!this.#state?.view)
      throw this.#state?.failure ?? new Error('The table needs a src, and must be in the page.')
    return this.#state
  }

  async reload(): Promise<void> {
    await this.#started
    await this.#state?.load()
  }

  async goToPage(page: number): Promise<void> {
    await (await this.#ready()).change({ page: String(page) })
  }

  async setPageSize(size: number | 'all'): Promise<void> {
    await (await this.#ready()).change({ perPage: String(size) })
  }

  /** `''` ends the search. */
  async search(text: string): Promise<void> {
    await (await this.#ready()).change({ search: text })
  }

  /** A column, with `-` before it for descending. */
  async sort(column: string): Promise<void> {
    await (await this.#ready()).change({ sort: column })
  }

  /** Replaces all filters: `{ status: 'open', price: { from: 10 } }`. `{}` clears them. */
  async filter(values: Record<string, FilterValue>): Promise<void> {
    const state = await this.#ready()
    const entries = Object.entries(values).flatMap(([name, value]) => {
      if (typeof value !== 'object' || value === null) return [[`filter.${name}`, String(value ?? '')]]
      if (Array.isArray(value)) return [[`filter.${name}`, value.map(String)]]
      return Object.entries(value).map(([end, limit]) => [`filter.${name}.${end}`, String(limit ?? '')])
    })
    state.typos.clear()
    await state.change(Object.fromEntries([...state.filterNames.map((name) => [name, '']), ...entries]))
  }

  /** Only rows of the current page can be selected. */
  async select(keys: Key[] | 'all'): Promise<void> {
    const state = await this.#ready()
    state.select(keys === 'all' ? state.selectable : keys.map(String))
  }

  async openAdd(): Promise<void> {
    await openDialog(await this.#ready())
  }

  async openEdit(key: Key): Promise<void> {
    await openDialog(await this.#ready(), String(key))
  }

  /** Saves the open dialog or cell, and tells whether that worked. */
  async save(): Promise<boolean> {
    const { dialog, editor } = await this.#ready()
    const draft = dialog ?? editor
    return draft ? saveDraft(draft) : false
  }

  /** Closes the open dialog or cell, without saving or asking. */
  async cancel(): Promise<void> {
    const state = await this.#ready()
    state.editor = undefined
    state.question?.answer(false)
    state.closeDialog('dialog')
  }

  /** As if the row's button were pressed, `'delete'` included, with its confirmation. */
  async runAction(name: string, key: Key): Promise<void> {
    const state = await this.#ready()
    const action = named(name, state.view.actionGroups.flat())
    const row = this.rows.find((item) => item.key === String(key)) ?? (await fetchRow(state, String(key)))
    if (row) await runAction(state, action, row)
  }

  /** On the selected rows. */
  async runBulkAction(name: string): Promise<void> {
    const state = await this.#ready()
    await runBulkAction(state, named(name, state.view.bulkActions))
  }

  async notify(message: string, tone?: 'success' | 'warning' | 'danger'): Promise<void> {
    const state = await this.#ready()
    state.notify(message, tone)
  }

  async confirm(message: string): Promise<boolean> {
    return (await this.#ready()).confirm(message)
  }
}

function named(name: string, actions: (ActionView | { html: string })[]): ActionView {
  const action = actions.find((entry) => 'name' in entry && entry.name === name)
  if (!action) throw new Error(`This table has no action '${name}'.`)
  return action as ActionView
}

declare global {
  interface HTMLElementTagNameMap {
    'turnout-table': TurnoutTable
  }
}
