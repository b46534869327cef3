import type { RowPage, Slot, TableView } from '../src/protocol.ts'
import { type Client, Failure } from './client.ts'
import type { RowDraft } from './draft.ts'
import type { TableEvents } from './events.ts'
import { userZone } from './format.ts'
import type { Typo } from './spelling/spelling.ts'
import { prefixOf, readUrl, writeUrl } from './url-state.ts'

export type Tone = 'success' | 'warning' | 'danger'
export type QueryChanges = Record<string, string | string[] | undefined>

export interface Question {
  message: string
  verb: string
  isDangerous: boolean
  answer(yes: boolean): void
}

const TYPING_PAUSE_MS = 250
const NOTICE_MS = 5000
let tableCount = 0

/** One table's data and view. Whatever changes it calls `draw`. */
export class TableState {
  readonly id: string = `turnout-table-${++tableCount}`
  readonly host: HTMLElement
  readonly client: Client
  readonly draw: () => void
  readonly selected: Set<string> = new Set()
  /** By query parameter, the filters that are off because their text cannot be read. */
  readonly typos: Map<string, Typo> = new Map()
  view!: TableView
  page: RowPage | undefined
  query: URLSearchParams = new URLSearchParams()
  failure: Failure | undefined
  isLoading = false
  /** Until the typing pauses, a half-typed filter gets no message. */
  isTyping = false
  showsFilters = false
  dialog: Draft | undefined
  editor: Draft | undefined
  question: Question | undefined
  notice: { message: string; tone: Tone } | undefined
  #loading: AbortController | undefined
  #typing: number | undefined
  #isTypingOn = false

  constructor(host: HTMLElement, client: Client, draw: () => void) {
    this.host = host
    this.client = client
    this.draw = draw
  }

  /** The element's own class for each slot, and the theme's. */
  classes(...slots: (Slot | false | undefined)[]): string {
    return slots.map((slot) => (slot ? `tt-${slot} ${this.view?.classes[slot] ?? ''}` : '')).join(' ')
  }

  emit<Name extends keyof TableEvents>(name: Name, detail: TableEvents[Name]): void {
    this.host.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }))
  }

  get filterNames(): string[] {
    return [...new Set(this.query.keys())].filter((name) => name.startsWith('filter.'))
  }

  get serverQuery(): URLSearchParams {
    const query = new URLSearchParams(this.query)
    if (this.filterNames.length > 0) query.set('zone', userZone())
    return query
  }

  /** Takes the view from the URL. Tells whether that changed it. */
  followUrl(): boolean {
    const prefix = prefixOf(this.host)
    if (prefix === undefined || String(readUrl(prefix)) === String(this.query)) return false
    this.query = readUrl(prefix)
    this.typos.clear()
    this.showsFilters ||= this.filterNames.length > 0
    this.#isTypingOn = false
    return true
  }

  #writeUrl(mode: 'push' | 'replace'): void {
    const prefix = prefixOf(this.host)
    if (prefix !== undefined && this.host.isConnected) writeUrl(prefix, this.query, mode)
  }

  #apply(changes: QueryChanges): void {
    for (const [name, value] of Object.entries({ page: undefined, ...changes })) {
      this.query.delete(name)
      this.typos.delete(name)
      for (const item of [value ?? []].flat()) if (item !== '') this.query.append(name, item)
    }
    if (this.query.get('page') === '1') this.query.delete('page')
    clearTimeout(this.#typing)
    this.isTyping = false
  }

  change(changes: QueryChanges): Promise<void> {
    this.#apply(changes)
    this.#isTypingOn = false
    this.#writeUrl('push')
    return this.load()
  }

  /** `change`, once the typing pauses. A run of typing is one step for the Back button. */
  type(changes: QueryChanges): void {
    this.#apply(changes)
    this.#loadAfterPause()
  }

  mistype(parameter: string, typo: Typo): void {
    const known = this.typos.get(parameter)
    if (known?.text === typo.text && known.wanted === typo.wanted) return
    this.#apply({ [parameter]: undefined })
    this.typos.set(parameter, typo)
    this.#loadAfterPause()
  }

  #loadAfterPause(): void {
    this.isTyping = true
    this.#typing = setTimeout(() => {
      this.isTyping = false
      this.#writeUrl(this.#isTypingOn ? 'replace' : 'push')
      this.#isTypingOn = true
      void this.load()
    }, TYPING_PAUSE_MS)
    this.draw()
  }

  clear(...names: string[]): Promise<void> {
    return this.change(Object.fromEntries(names.map((name) => [name, undefined])))
  }

  stop(): void {
    clearTimeout(this.#typing)
    this.#loading?.abort()
  }

  async load(): Promise<void> {
    this.#loading?.abort()
    this.#loading = new AbortController()
    const { signal } = this.#loading
    this.isLoading = true
    this.draw()
    try {
      const [view, page] = await Promise.allSettled([
        this.view ?? this.client.json<TableView>('definition', { signal }),
        this.client.json<RowPage>('rows', { query: this.serverQuery, signal }),
      ])
      if (signal.aborted) return
      if (view.status === 'rejected') throw view.reason
      this.view = view.value
      if (page.status === 'rejected') throw page.reason
      this.#show(page.value)
    } catch (error) {
      this.failure = this.report(error)
    }
    this.isLoading = false
    this.draw()
    if (this.page && !this.failure) this.emit('table-load', this.page)
  }

  #show(page: RowPage): void {
    this.page = page
    this.failure = undefined
    if (Number(this.query.get('page')) > page.page) {
      this.#apply({ page: String(page.page) })
      this.#writeUrl('replace')
    }
    if (!page.items.some(({ key }) => key === this.editor?.row?.key)) this.editor = undefined
    // A bulk action must never reach rows that are out of sight.
    this.select([...this.selected])
  }

  get selectable(): string[] {
    const rows = this.page?.items.filter(({ can }) =>
      this.view.bulkActions.some(({ name }) => can?.includes(name)),
    )
    return [...new Set(rows?.map(({ key }) => key as string))]
  }

  select(keys: string[]): void {
    const before = [...this.selected].join()
    const wanted = new Set(keys)
    this.selected.clear()
    for (const key of this.selectable) if (wanted.has(key)) this.selected.add(key)
    this.draw()
    if ([...this.selected].join() !== before) this.emit('table-select', { keys: [...this.selected] })
  }

  report(error: unknown): Failure {
    if (!(error instanceof Failure)) throw error
    this.emit('table-error', { status: error.problem.status, message: error.message })
    return error
  }

  /** Good news goes away by itself. */
  notify(message: string, tone: Tone = 'success'): void {
    const notice = { message, tone }
    this.notice = notice
    this.draw()
    if (tone === 'success') setTimeout(() => this.notice === notice && this.dismiss(), NOTICE_MS)
  }

  dismiss(): void {
    this.notice = undefined
    this.draw()
  }

  confirm(message: string, verb = 'OK', isDangerous = false): Promise<boolean> {
    this.question?.answer(false)
    return new Promise((resolve) => {
      const answer = (yes: boolean): void => {
        this.closeDialog('question')
        resolve(yes)
      }
      this.question = { message, verb, isDangerous, answer }
      this.draw()
    })
  }

  closeDialog(name: 'dialog' | 'question'): void {
    this[name] = undefined
    // Closing it, rather than only removing it, gives the focus back to what opened it.
    this.host.querySelector<HTMLDialogElement>(`#${this.id}-${name}`)?.close()
    this.draw()
  }
}

export type Draft = RowDraft<TableState>
