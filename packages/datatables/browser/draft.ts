import type { Effects, FieldView, Row, TableView, Value, Values } from '../src/protocol.ts'
import { effectsOn } from '../src/rules.ts'
import { type Client, type Failure, rowPath } from './client.ts'
import { textOf, userZone } from './format.ts'
import type { Typo } from './spelling/spelling.ts'

const isSame = (a: Value | undefined, b: Value | undefined): boolean => String(a ?? '') === String(b ?? '')

/** What a draft needs of its table. */
interface DraftOwner {
  readonly view: TableView
  readonly client: Client
  draw(): void
  load(): Promise<void>
  report(error: unknown): Failure
}

/** A row being added or edited, in a dialog or in its cell. What was typed stays until it is saved. */
export class RowDraft<Table extends DraftOwner> {
  readonly table: Table
  readonly fields: FieldView[]
  readonly form: 'add' | 'edit'
  readonly labels: Record<string, string> = {}
  readonly files: Map<string, File> = new Map()
  readonly typos: Map<string, Typo> = new Map()
  /** The labels of the fields that the last save was to change, and that the database left as they were. */
  kept: string[] = []
  /** The row as the server last gave it. */
  row: Row | undefined
  errors: Record<string, string> = {}
  message: string | undefined
  tab: string | undefined
  isSaving = false
  readonly #typed: Values = {}

  constructor(table: Table, fields: FieldView[], row?: Row) {
    this.table = table
    this.fields = fields
    this.row = row
    this.form = row ? 'edit' : 'add'
  }

  get #start(): Values {
    if (this.row) return this.row.values
    const defaults = this.fields.map((field) => [field.name, field.default ?? null])
    return { ...this.table.view.add?.start, ...Object.fromEntries(defaults) }
  }

  get values(): Values {
    const values = { ...this.#start, ...this.#typed }
    for (const field of this.fields) {
      const { value } = effectsOn(field, this.row?.values, values)
      if (value !== undefined) values[field.name] = value
    }
    return values
  }

  effects(field: FieldView): Effects {
    const effects = effectsOn(field, this.row?.values, this.values)
    return { ...effects, readonly: effects.readonly || effects.value !== undefined }
  }

  labelOf(name: string): string | undefined {
    return name in this.#typed ? this.labels[name] : this.row?.labels?.[name]
  }

  set(name: string, value: Value, label?: string): void {
    const isChange = !isSame(this.values[name], value)
    this.#typed[name] = value
    if (label !== undefined) this.labels[name] = label
    this.files.delete(name)
    this.typos.delete(name)
    delete this.errors[name]
    // A city chosen in one country makes no sense in the next.
    for (const field of isChange ? this.fields : [])
      if (field.lookup?.dependsOn.includes(name)) this.set(field.name, null)
    this.table.draw()
  }

  mistype(name: string, typo: Typo): void {
    if (this.typos.get(name)?.text !== typo.text) delete this.errors[name]
    this.typos.set(name, typo)
    this.table.draw()
  }

  /** Messages for the fields whose text cannot be read. */
  get unreadable(): Record<string, string> {
    return Object.fromEntries(
      this.fields.flatMap((field) => {
        const typo = this.typos.get(field.name)
        const { readonly, hidden } = this.effects(field)
        return typo && !readonly && !hidden ? [[field.name, `${field.label} must be ${typo.wanted}`]] : []
      }),
    )
  }

  attach({ name }: FieldView, file: File | undefined): void {
    this.files.delete(name)
    if (file) this.files.set(name, file)
    delete this.errors[name]
    Object.assign(this.errors, this.oversized)
    this.table.draw()
  }

  /** Messages for the files that would be refused only after a long upload. */
  get oversized(): Record<string, string> {
    const fields = this.fields.filter(
      ({ name, upload }) => upload && (this.files.get(name)?.size ?? 0) > upload.maxBytes,
    )
    return Object.fromEntries(
      fields.map(({ name, label, upload }) => [
        name,
        `${label} can have at most ${upload?.maxBytes.toLocaleString()} bytes`,
      ]),
    )
  }

  /** Only what the user changed is sent, so nothing else is rewritten or rounded. */
  get #changes(): [string, Value | File][] {
    const start = this.#start
    return this.fields.flatMap((field): [string, Value | File][] => {
      const { name } = field
      const { readonly, hidden } = this.effects(field)
      const file = this.files.get(name)
      if (readonly || hidden) return []
      if (file) return [[name, file]]
      return name in this.#typed && !isSame(this.#typed[name], start[name])
        ? [[name, this.#typed[name] ?? null]]
        : []
    })
  }

  get isDirty(): boolean {
    return this.#changes.length > 0 || Object.keys(this.unreadable).length > 0
  }

  /** Gives the saved row, or undefined with `errors` and `message` set. */
  async save(): Promise<Row | undefined> {
    const { table, row } = this
    const changes = this.#changes
    const hasFiles = changes.some(([, value]) => value instanceof File)
    const form = new FormData()
    for (const [name, value] of changes)
      form.append(name, value instanceof File ? value : String(value ?? ''))
    this.isSaving = true
    this.errors = {}
    this.message = undefined
    table.draw()
    try {
      const call = {
        method: row ? 'PATCH' : 'POST',
        // For a day that is typed for a timestamp.
        query: new URLSearchParams({ zone: userZone() }),
        version: row?.version,
        body: hasFiles ? form : Object.fromEntries(changes),
      }
      const saved = await table.client.json<Row>(row ? rowPath(row.key) : 'rows', call)
      this.kept = row ? this.#keptIn(saved, row, new Map(changes)) : []
      return saved
    } catch (error) {
      const { faults, problem, message } = table.report(error)
      this.errors = faults
      const elsewhere = Object.keys(faults).filter(
        (name) => !this.fields.some((field) => field.name === name && !this.effects(field).hidden),
      )
      this.message = problem.errors ? elsewhere.map((name) => faults[name]).join('. ') : message
      if (problem.row) this.#catchUp(problem.row, message)
      return undefined
    } finally {
      this.isSaving = false
      table.draw()
    }
  }

  #keptIn(saved: Row, before: Row, changes: Map<string, Value | File>): string[] {
    const isKept = ({ name, type }: FieldView): boolean => {
      const [asked, now] = [changes.get(name), saved.values[name]]
      if (asked === undefined || now === undefined || now !== before.values[name]) return false
      // These have more than one spelling of the same value.
      if (type === 'number') return Number(asked) !== Number(now)
      return type !== 'json' && type !== 'time' && String(asked ?? '').trim() !== String(now ?? '').trim()
    }
    return this.fields.filter(isKept).map(({ label }) => label)
  }

  /** Keeps the user's changes on top of the other person's, and says what those were. */
  #catchUp(current: Row, message: string): void {
    const before = this.#start
    for (const name of Object.keys(this.#typed))
      if (isSame(this.#typed[name], before[name])) delete this.#typed[name]
    const views = new Map([...this.table.view.columns, ...this.fields].map((view) => [view.name, view]))
    const news = [...views.values()]
      .filter(({ name }) => !isSame(current.values[name], before[name]))
      .map(
        (view) =>
          `${view.label} is now “${textOf(view, current.values[view.name], current.labels?.[view.name])}”.`,
      )
    this.row = current
    this.message = [`${message}.`, ...news, 'Save again to apply your changes on top.'].join(' ')
    void this.table.load()
  }
}
