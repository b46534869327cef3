import type { Context, CookieOptions } from '@turnout/app'
import { markPersonal } from '../personal.ts'
import { randomText } from '../secrets.ts'
import { checkStorable, isEmpty, newRecord, type SessionRecord, type Values } from './record.ts'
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
  #id: string | undefined
  /** Also after a mere `get`, since an object that it gave may be changed in place. */
  #mayHaveChanged = false
  #isDestroyed = false
  #isClosed = false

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
    return this.#put(this.#record.data, name, value)
  }

  delete(name: string): this {
    return this.set(name, undefined)
  }

  flash(name: string, value: unknown): this {
    return this.#put(this.#record.flash, name, value)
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
  close(): void | Promise<void> {
    this.#isClosed = true
    const stored = this.#stored
    if (!stored || stored.id !== this.#id) return this.#mayHaveChanged ? this.#replace() : undefined
    const { records } = this.#settings
    if (this.#mayHaveChanged && JSON.stringify(this.#record) !== stored.text) {
      return records.update(stored.id, stored.text, this.#record)
    }
    if (!records.needsTouch(this.#record)) return
    // The request has done its work, and the next one will try again.
    return records
      .update(stored.id, stored.text, this.#record)
      .catch((error) => this.#ctx.log.warn('A session could not be prolonged', { error }))
  }

  async #replace(): Promise<void> {
    const { records, cookieName, cookie } = this.#settings
    const { id } = this
    if (id !== undefined && this.#ctx.node?.res.headersSent) {
      if (this.#stored) await records.delete(this.#stored.id)
      throw new Error('A new session could not send its cookie, since the handler wrote to res itself.')
    }
    // The new one first, so that a failure loses nothing.
    if (id !== undefined) await records.create(id, this.#record)
    if (this.#stored) await records.delete(this.#stored.id)
    if (id !== undefined) this.#ctx.setCookie(cookieName, id, cookie)
    else if (this.#stored || this.#isDestroyed) this.#ctx.deleteCookie(cookieName, cookie)
    else return
    // A proxy that kept this reply would hand the cookie to others.
    const { headers } = this.#ctx.reply
    if (!/private|no-store/i.test(String(headers['cache-control'])))
      headers['cache-control'] = 'private, no-cache'
  }

  #put(values: Values, name: string, value: unknown): this {
    checkStorable(name, value)
    this.#beginChange()
    if (value === undefined) delete values[name]
    else values[name] = value
    return this
  }

  #beginChange(): void {
    if (this.#isClosed) throw new Error('The session cannot be changed any more: its reply has been written.')
    this.#expectChange()
    markPersonal(this.#ctx)
  }

  #expectChange(): void {
    if (this.#mayHaveChanged) return
    this.#mayHaveChanged = true
    const res = this.#ctx.node?.res
    // No reply hook runs for a handler that writes to `res` itself, and a sign-out there must still count.
    if (res) this.#ctx.onDone(() => (res.headersSent && !this.#isClosed ? this.close() : undefined))
  }
}
