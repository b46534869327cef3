import type { Context, CookieOptions } from '@turnout/app'
import { markPersonal } from '../cache/personal.ts'
import { randomText } from '../security/secrets.ts'
import type { Presented, StoredSession } from './presented.ts'
import { checkStorable, isEmpty, newRecord, parseRecord, putValue, type SessionRecord } from './record.ts'
import type { SessionRecords } from './records.ts'

/** One visitor's data. Changes are saved just before the reply is written. */
export interface Session<Data = Record<string, unknown>, Flash = Record<string, unknown>> {
  /** Undefined until something is set. Treat it as a secret. */
  readonly id: string | undefined
  get<Name extends keyof Data & string>(name: Name): Data[Name] | undefined
  /** The value must be what JSON can keep. */
  set<Name extends keyof Data & string>(name: Name, value: Data[Name]): this
  delete(name: keyof Data & string): this
  /**
   * Changes one value and saves it now, so that overlapping requests lose nothing of each other's. Gives the new
   * value. `change` is called again if another request saves first, so it should do nothing else.
   *
   * @example
   * await sessions.of(ctx).update('cart', (cart = []) => [...cart, item])
   */
  update<Name extends keyof Data & string, Value extends Data[Name] | undefined>(
    name: Name,
    change: (value: Data[Name] | undefined) => Value,
  ): Promise<Value>
  /** Keeps a value until `takeFlash` asks for it, such as a notice for the page after a redirect. */
  flash<Name extends keyof Flash & string>(name: Name, value: Flash[Name]): this
  takeFlash<Name extends keyof Flash & string>(name: Name): Flash[Name] | undefined
  /** Moves the data to a new id, and ends the old one. Call it at sign-in. */
  regenerate(): this
  /** Ends the session. What is set afterwards starts a new one. */
  destroy(): this
}

export interface SessionSettings {
  records: SessionRecords
  cookieName: string
  cookie: CookieOptions
}

/** A session during one request. */
export class OpenSession implements Session {
  readonly #ctx: Context
  readonly #settings: SessionSettings
  readonly #stored: StoredSession | undefined
  readonly #presented: Presented
  #record: SessionRecord
  /** What this request itself has set. */
  #own: SessionRecord | undefined
  #id: string | undefined
  /** Also after a mere `get`, since an object that it gave may be changed in place. */
  #mayHaveChanged = false
  /** The last `update` that is under way. They take turns. */
  #updating: Promise<unknown> | undefined
  /** After `regenerate` or `destroy`. */
  #isRenewed = false
  #isDestroyed = false
  #isClosed = false
  #isWatchingEnd = false

  constructor(ctx: Context, settings: SessionSettings, presented: Presented) {
    const { stored } = presented
    this.#ctx = ctx
    this.#settings = settings
    this.#stored = stored
    this.#presented = presented
    this.#record = stored?.record ?? newRecord()
    this.#id = stored?.id
  }

  get id(): string | undefined {
    if (!isEmpty(this.#record) && !this.#isLate) this.#id ??= randomText(24)
    return this.#id
  }

  /** A request from before a sign-in. Its cookie would replace the signed-in one, so it starts no session unasked. */
  get #isLate(): boolean {
    return this.#presented.isSuperseded && !this.#isRenewed
  }

  get(name: string): unknown {
    const value = this.#record.data[name]
    if (typeof value === 'object') this.#expectChange()
    return value
  }

  set(name: string, value: unknown): this {
    return this.#put('data', name, value)
  }

  delete(name: string): this {
    return this.set(name, undefined)
  }

  async update<Value>(name: string, change: (value: unknown) => Value): Promise<Value> {
    this.#beginChange()
    const run = (): Promise<unknown> => this.#update(name, change)
    const updating = this.#updating?.then(run, run) ?? run()
    this.#updating = updating
    try {
      return (await updating) as Value
    } finally {
      if (this.#updating === updating) this.#updating = undefined
    }
  }

  flash(name: string, value: unknown): this {
    return this.#put('flash', name, value)
  }

  takeFlash(name: string): unknown {
    const value = this.#record.flash[name]
    if (value !== undefined) this.flash(name, undefined)
    return value
  }

  regenerate(): this {
    this.#beginChange()
    this.#id = undefined
    this.#isRenewed = true
    return this
  }

  destroy(): this {
    this.regenerate()
    this.#record = newRecord()
    this.#isDestroyed = true
    return this
  }

  /** Saves, if there is anything to save. */
  close(canSetCookie = true): void | Promise<void> {
    this.#isClosed = true
    const save = (): void | Promise<void> => this.#saveStorable(() => this.#save(canSetCookie))
    return this.#updating ? this.#updating.then(save, save) : save()
  }

  async #update(name: string, change: (value: unknown) => unknown): Promise<unknown> {
    const stored = this.#stored
    const known = JSON.stringify(this.#record.data[name])
    const isUntouched = (): boolean => !this.#isDestroyed && JSON.stringify(this.#record.data[name]) === known
    // Under a new id, or for a value that this request has replaced, there is nobody else's change to build on.
    const isShared =
      stored &&
      stored.id === this.#id &&
      known === JSON.stringify(this.#loaded().data[name]) &&
      !(this.#own && name in this.#own.data)
    const saved = isShared && (await this.#settings.records.updateValue(stored.id, name, change))
    if (!saved) {
      const value = change(this.#record.data[name])
      checkStorable(name, value)
      this.#write('data', name, value)
      return value
    }
    const value = saved.data[name]
    // As if it had been loaded so, or saving would write it again over later changes.
    const loaded = this.#loaded()
    putValue(loaded.data, name, value)
    stored.text = JSON.stringify(loaded)
    if (isUntouched()) putValue(this.#record.data, name, value)
    return value
  }

  /** The record as this request last knew it to be stored. */
  #loaded(): SessionRecord {
    return parseRecord(this.#stored?.text) ?? newRecord()
  }

  /** An object may have been changed in place since it was checked. As with `set`, that one change is refused. */
  #saveStorable(save: () => void | Promise<void>): void | Promise<void> {
    if (!this.#mayHaveChanged) return save()
    let refusal: unknown
    for (const part of ['data', 'flash'] as const) {
      for (const [name, value] of Object.entries(this.#record[part])) {
        try {
          checkStorable(name, value)
        } catch (error) {
          refusal ??= error
          putValue(this.#record[part], name, this.#isDestroyed ? undefined : this.#loaded()[part][name])
          delete this.#own?.[part][name]
        }
      }
    }
    return refusal ? Promise.resolve(save()).then(() => Promise.reject(refusal)) : save()
  }

  #save(canSetCookie: boolean): void | Promise<void> {
    const stored = this.#stored
    if (!stored || stored.id !== this.#id)
      return this.#mayHaveChanged ? this.#replace(canSetCookie) : undefined
    const saving = this.#saveChanges(stored)
    const { records } = this.#settings
    if (saving || !records.needsTouch(this.#record)) return saving
    // The request has done its work, and the next one will try again.
    return records
      .update(stored.id, stored.text, this.#record)
      .catch((error) => this.#ctx.log.warn('A session could not be prolonged', { error }))
  }

  #saveChanges(stored: StoredSession): Promise<void> | undefined {
    const before = stored.text
    if (this.#mayHaveChanged) stored.text = JSON.stringify(this.#record)
    return stored.text === before ? undefined : this.#settings.records.update(stored.id, before, this.#record)
  }

  /** No reply hook runs for a handler that writes to `res`, nor always after the client has left. */
  #saveWithoutReply(): void | Promise<void> {
    this.#isWatchingEnd = false
    if (this.#isClosed) return
    if (!this.#ctx.signal.aborted) return this.close(false)
    // The handler may still be at work, so the session stays open. A new id would reach nobody.
    const stored = this.#stored
    if (stored && this.#isDestroyed)
      return this.#endOthers().then(() => this.#settings.records.end(stored.id))
    if (stored && stored.id === this.#id) return this.#saveStorable(() => this.#saveChanges(stored))
  }

  async #replace(canSetCookie: boolean): Promise<void> {
    const { records, cookieName, cookie } = this.#settings
    const { id } = this
    if (this.#isRenewed) await this.#endOthers()
    if (this.#isLate)
      this.#ctx.log.debug('A change to a session was dropped: its cookie has just been replaced')
    if (id !== undefined && !canSetCookie) {
      if (this.#stored) await records.delete(this.#stored.id)
      throw new Error('A new session could not send its cookie, since the handler wrote to res itself.')
    }
    const stored = this.#stored
    if (stored && id !== undefined && !this.#isDestroyed) {
      if (!(await records.move(stored, id, this.#record, this.#own ?? newRecord()))) return
    } else {
      if (stored) await (this.#isDestroyed ? records.end(stored.id) : records.delete(stored.id))
      if (id !== undefined) await records.create(id, this.#record)
    }
    if (id !== undefined && this.#isRenewed) {
      const ended = [...this.#presented.otherIds, ...(stored && this.#isDestroyed ? [stored.id] : [])]
      await Promise.all(ended.map((old) => records.noteReplacement(old, id)))
    }
    if (id !== undefined) this.#ctx.setCookie(cookieName, id, cookie)
    else if (this.#stored || this.#isDestroyed) this.#ctx.deleteCookie(cookieName, cookie)
    else return
    // A proxy that kept this reply would hand the cookie to others.
    const { headers } = this.#ctx.reply
    if (!/private|no-store/i.test(String(headers['cache-control'])))
      headers['cache-control'] = 'private, no-cache'
  }

  /** A second cookie's session would otherwise take over from the one that is ended or moved. */
  async #endOthers(): Promise<void> {
    const { records } = this.#settings
    for (const id of this.#presented.otherIds)
      if (records.open(await records.read(id))) await records.delete(id)
  }

  #put(part: 'data' | 'flash', name: string, value: unknown): this {
    checkStorable(name, value)
    this.#beginChange()
    this.#write(part, name, value)
    return this
  }

  #write(part: 'data' | 'flash', name: string, value: unknown): void {
    this.#own ??= newRecord()
    for (const record of [this.#record, this.#own]) putValue(record[part], name, value)
  }

  #beginChange(): void {
    if (this.#isClosed) throw new Error('The session cannot be changed any more: its reply has been written.')
    this.#expectChange()
    markPersonal(this.#ctx)
  }

  #expectChange(): void {
    this.#mayHaveChanged = true
    if (this.#isWatchingEnd || this.#isClosed) return
    this.#isWatchingEnd = true
    this.#ctx.onDone(() => this.#saveWithoutReply())
  }
}
