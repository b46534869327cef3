import type { Context, CookieOptions } from '@turnout/app'
import { markPersonal } from '../cache/personal.ts'
import { randomText } from '../security/secrets.ts'
import { checkStorable, isEmpty, newRecord, type SessionRecord } from './record.ts'
import type { SessionRecords } from './records.ts'

/** One visitor's data. Changes are saved just before the reply is written. */
export interface Session<Data = Record<string, unknown>, Flash = Record<string, unknown>> {
  /** Undefined until something is set. Treat it as a secret. */
  readonly id: string | undefined
  get<Name extends keyof Data & string>(name: Name): Data[Name] | undefined
  /** The value must be what JSON can keep. */
  set<Name extends keyof Data & string>(name: Name, value: Data[Name]): this
  delete(name: keyof Data & string): this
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

export interface StoredSession {
  id: string
  text: string
  record: SessionRecord
}

/** A session during one request. */
export class OpenSession implements Session {
  readonly #ctx: Context
  readonly #settings: SessionSettings
  readonly #stored: StoredSession | undefined
  #record: SessionRecord
  /** What this request itself has set. */
  #own: SessionRecord | undefined
  #id: string | undefined
  /** Also after a mere `get`, since an object that it gave may be changed in place. */
  #mayHaveChanged = false
  #isDestroyed = false
  #isClosed = false
  #isWatchingEnd = false

  constructor(ctx: Context, settings: SessionSettings, stored: StoredSession | undefined) {
    this.#ctx = ctx
    this.#settings = settings
    this.#stored = stored
    this.#record = stored?.record ?? newRecord()
    this.#id = stored?.id
  }

  get id(): string | undefined {
    if (!isEmpty(this.#record)) this.#id ??= randomText(24)
    return this.#id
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
    if (stored && this.#isDestroyed) return this.#settings.records.end(stored.id)
    if (stored && stored.id === this.#id) return this.#saveChanges(stored)
  }

  async #replace(canSetCookie: boolean): Promise<void> {
    const { records, cookieName, cookie } = this.#settings
    const { id } = this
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
    if (id !== undefined) this.#ctx.setCookie(cookieName, id, cookie)
    else if (this.#stored || this.#isDestroyed) this.#ctx.deleteCookie(cookieName, cookie)
    else return
    // A proxy that kept this reply would hand the cookie to others.
    const { headers } = this.#ctx.reply
    if (!/private|no-store/i.test(String(headers['cache-control'])))
      headers['cache-control'] = 'private, no-cache'
  }

  #put(part: 'data' | 'flash', name: string, value: unknown): this {
    checkStorable(name, value)
    this.#beginChange()
    this.#own ??= newRecord()
    for (const record of [this.#record, this.#own]) {
      if (value === undefined) delete record[part][name]
      else record[part][name] = value
    }
    return this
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
