import type { Fault, Upload } from '@turnout/context'
import { toValue } from '../definition/conditions.ts'
import type { Field } from '../definition/forms/fields.ts'
import type { Form } from '../definition/forms/forms.ts'
import { badBody, fault, Unfit } from '../faults.ts'
import type { Value, Values } from '../protocol.ts'
import { findChoices } from '../reading/lookups.ts'
import { readText } from '../reading/request.ts'
import { fixedValue } from '../reading/scope.ts'
import { effectsOn } from '../rules.ts'
import type { Visit } from '../visit.ts'
import { checkLimits, isWebUrl, readFieldValue } from './field-value.ts'
import type { Submission } from './submission.ts'
import { nameUpload } from './uploads.ts'

/** A form gives every value back as text, null as '', and all line breaks alike. */
const asInForm = (stored: Value): string => String(stored ?? '').replace(/\r\n?/g, '\n')

/** What one request would write to a row, checked against every rule of its form. */
export class Changes {
  /** By field name. For an edit, only what differs from the stored row. */
  readonly values: Values = {}
  /** By the name that each is stored under. */
  readonly files: Map<string, Upload> = new Map()
  readonly #visit: Visit
  readonly #fields: Field[]
  readonly #stored: Values | undefined
  readonly #start: Values
  readonly #faults = new Map<string, Fault>()
  readonly #sent = new Set<string>()

  private constructor(visit: Visit, { fields, start }: Form, stored: Values | undefined) {
    this.#visit = visit
    this.#fields = fields
    this.#stored = stored
    this.#start = stored ?? start
  }

  /** Throws a 422 that lists every fault. `stored` is undefined for a new row. */
  static async read(visit: Visit, form: Form, submission: Submission, stored?: Values): Promise<Changes> {
    const changes = new Changes(visit, form, stored)
    await changes.#take(submission)
    await changes.#fillIn()
    changes.#force()
    await changes.#each((field) => changes.#obeyRules(field))
    await changes.#each((field) => changes.#validate(field))
    if (changes.#faults.size > 0) throw badBody([...changes.#faults.values()])
    return changes
  }

  get #next(): Values {
    return { ...this.#start, ...this.values }
  }

  async #each(step: (field: Field) => unknown): Promise<void> {
    for (const field of this.#fields) {
      const { name, label } = field.view
      try {
        if (!this.#faults.has(name)) await step(field)
      } catch (error) {
        if (!(error instanceof Unfit)) throw error
        this.#faults.set(name, fault(name, `${label} ${error.message}`))
      }
    }
  }

  #set(name: string, value: Value): void {
    if (this.#stored && (this.#stored[name] ?? null) === value) delete this.values[name]
    else this.values[name] = value
  }

  async #take({ given, uploads, isForm }: Submission): Promise<void> {
    // A client may send back the whole row that it read.
    const isEcho = (name: string): boolean => {
      const stored = this.#stored && Object.hasOwn(this.#stored, name) ? this.#stored[name] : undefined
      return stored !== undefined && given[name] === (isForm ? asInForm(stored) : stored)
    }
    const writable = this.#fields.filter(({ view }) => view.type !== 'hidden').map(({ view }) => view.name)
    for (const name of [...Object.keys(given), ...uploads.map(({ field }) => field)]) {
      if (!writable.includes(name) && !isEcho(name))
        this.#faults.set(name, fault(name, `${name} cannot be written`))
    }
    await this.#each(async (field) => {
      const { name, type } = field.view
      const [upload, another] = uploads.filter((file) => file.field === name)
      if (another) throw new Unfit('takes one file')
      if (upload) {
        const storedName = await nameUpload(field, upload)
        this.files.set(storedName, upload)
        this.#set(name, storedName)
      } else if (Object.hasOwn(given, name) && !isEcho(name)) {
        const value = readFieldValue(field, given[name], readText(this.#visit.ctx, 'zone') || undefined)
        // Taking a stored file's name on trust would hand out other rows' files.
        const isAddress = type === 'image' && isWebUrl(String(value))
        if (
          (type === 'file' || type === 'image') &&
          value !== null &&
          !isAddress &&
          value !== this.#stored?.[name]
        ) {
          throw new Unfit(
            type === 'image' ? 'must be an uploaded image or a URL' : 'must be an uploaded file',
          )
        }
        this.#set(name, value)
      } else return
      if (name in this.values) this.#sent.add(name)
    })
  }

  async #fillIn(): Promise<void> {
    for (const field of this.#fields) {
      const { name, type } = field.view
      const { column } = field.operand
      const { value, toStored } = field.options
      if (value !== undefined) {
        const given = typeof value === 'function' ? await value(this.#visit.ctx) : value
        this.values[name] = toValue(`the value of '${name}'`, given)
      } else if (!this.#stored && type !== 'static') {
        // Emptied, a `not null` column gets its default all the same, and the rules must see that.
        const isLeft = !(name in this.values) || (this.values[name] === null && !column?.nullable)
        const needsValue = !column?.nullable && !column?.hasDefault
        const initial = (toStored ? undefined : fixedValue(this.#visit.bounds, field)) ?? field.view.default
        const fallback = initial ?? (type === 'checkbox' ? false : needsValue ? null : undefined)
        if (isLeft && fallback !== undefined) this.values[name] = fallback
      }
    }
  }

  /** A forced value can set off another field's rule, so this goes round until nothing more changes. */
  #force(): void {
    for (let round = 0, changed = true; changed && round < this.#fields.length; round++) {
      changed = false
      for (const { view } of this.#fields) {
        const { value } = effectsOn(view, this.#stored, this.#next)
        if (value === undefined) continue
        changed ||= this.#next[view.name] !== value
        this.#set(view.name, value)
        this.#sent.delete(view.name)
      }
    }
  }

  #obeyRules({ view }: Field): void {
    const { name, type } = view
    const next = this.#next
    const value = next[name] ?? null
    const { readonly, hidden, required } = effectsOn(view, this.#stored, next)
    const isUntouched =
      !this.#stored && String(value ?? '') === String(view.default ?? (type === 'checkbox' ? false : ''))
    if ((readonly || hidden) && this.#sent.has(name) && !isUntouched) throw new Unfit('cannot be changed')
    if (!required || hidden || readonly || (type === 'password' && this.#stored)) return
    // An old row that lacks a value does not block edits of its other fields.
    const wasLacking =
      this.#stored && !(name in this.values) && effectsOn(view, this.#stored, this.#stored).required
    if ((value === null || value === '' || (type === 'checkbox' && !value)) && !wasLacking)
      throw new Unfit('is required')
  }

  async #validate(field: Field): Promise<void> {
    const {
      view: { name },
      lookup,
      options,
    } = field
    const next = this.#next
    const value = next[name] ?? null
    const isChanged = name in this.values
    if (this.#sent.has(name)) checkLimits(this.#visit.table.sources.dialect, field, value)
    if (
      lookup &&
      value !== null &&
      (isChanged || lookup.dependsOn.some((parent) => parent.field in this.values))
    ) {
      const choices = await findChoices(this.#visit, lookup, { value, parents: next })
      if (choices.length === 0) throw new Unfit('must be one of the choices on offer')
    }
    const message = isChanged && (await options.validate?.(value, next))
    if (message) this.#faults.set(name, fault(name, message))
  }
}
