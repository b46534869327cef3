import { HttpError } from '@turnout/app'
import { isPending, type MaybePromise } from '../maybe-promise.ts'
import type { Store } from '../stores/store.ts'
import { applyChanges, checkStorable, isEmpty, parseRecord, putValue, type SessionRecord } from './record.ts'

/** A round is lost only to another request of the same session that saved in that instant. */
const MAX_ROUNDS = 100

/** Stands, with the new id, where a session was regenerated. It opens nothing: only late requests heed it. */
const MOVED = 'moved:'
const MOVED_SECONDS = 60

/** The same where the new session took nothing over, since the old one had ended. */
const REPLACED = 'replaced:'

function successorIn(text: string | undefined, note = MOVED): string | undefined {
  return text?.startsWith(note) ? text.slice(note.length) : undefined
}

function unavailable(cause: unknown): never {
  throw new HttpError(503, 'The session store is not available', { cause })
}

function refusedToSwap(): never {
  unavailable(new Error(`The store refused to swap a session ${MAX_ROUNDS} times in a row`))
}

/** A failing store must not pass for a visitor without a session, nor for a change that was saved. */
function orUnavailable<Value>(outcome: MaybePromise<Value>): MaybePromise<Value> {
  return isPending(outcome) ? Promise.resolve(outcome).catch(unavailable) : outcome
}

/** The sessions in a store, and their lifetimes. */
export class SessionRecords {
  readonly #store: Store
  readonly #idleMs: number
  readonly #absoluteMs: number

  constructor(store: Store, idle: number, absolute: number) {
    this.#store = store
    this.#idleMs = idle * 1000
    this.#absoluteMs = absolute * 1000
  }

  read(id: string): MaybePromise<string | undefined> {
    return orUnavailable(this.#store.get(`session:${id}`))
  }

  /** The record in `text`, unless it has expired. */
  open(text: string | undefined): SessionRecord | undefined {
    const record = parseRecord(text)
    return record && this.#secondsLeft(record) > 0 ? record : undefined
  }

  /** Whether to write an unchanged session, to put off its idle expiry. Most requests need not. */
  needsTouch({ seenAt }: SessionRecord): boolean {
    return Date.now() - seenAt >= Math.min(60_000, this.#idleMs / 10)
  }

  create(id: string, record: SessionRecord): MaybePromise<void> {
    record.createdAt = record.seenAt = Date.now()
    return orUnavailable(this.#store.set(`session:${id}`, JSON.stringify(record), this.#secondsLeft(record)))
  }

  /** Saves what changed since `loaded`, on top of what other requests saved. An ended session stays ended. */
  async update(id: string, loaded: string, changed: SessionRecord): Promise<void> {
    const before = parseRecord(loaded) as SessionRecord
    let text: string | undefined = loaded
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const record = parseRecord(text)
      if (!record) return
      applyChanges(record, before, changed)
      record.seenAt = Date.now()
      const ttl = this.#secondsLeft(record)
      if (ttl <= 0) return
      if (await orUnavailable(this.#store.swap(`session:${id}`, text, JSON.stringify(record), ttl))) return
      text = await this.read(id)
    }
    refusedToSwap()
  }

  /** Changes one value in one atomic step, and gives the record as it was saved; undefined if the session has ended. */
  async updateValue(
    id: string,
    name: string,
    change: (value: unknown) => unknown,
  ): Promise<SessionRecord | undefined> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const text = await this.read(id)
      const record = this.open(text)
      if (!record) return undefined
      const value = change(record.data[name])
      checkStorable(name, value)
      putValue(record.data, name, value)
      record.seenAt = Date.now()
      const ttl = this.#secondsLeft(record)
      if (ttl <= 0) return undefined
      if (await orUnavailable(this.#store.swap(`session:${id}`, text, JSON.stringify(record), ttl)))
        return record
    }
    refusedToSwap()
  }

  /**
   * Like `update`, but to a new id. Of a session that has ended meanwhile, only `own` goes on: what this request
   * itself set. Gives whether anything was stored.
   */
  async move(
    from: { id: string; text: string },
    id: string,
    changed: SessionRecord,
    own: SessionRecord,
  ): Promise<boolean> {
    const before = parseRecord(from.text) as SessionRecord
    let text: string | undefined = from.text
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const record = parseRecord(text)
      if (!record) {
        // Never the successor's data, which may be that of somebody who has signed in since.
        const kept = (await this.#livesOn(text)) ? changed : own
        await (isEmpty(kept) ? this.delete(id) : this.create(id, kept))
        return !isEmpty(kept)
      }
      applyChanges(record, before, changed)
      // What was set again to the value that it had is no change, but must win all the same.
      Object.assign(record.data, own.data)
      // The new one first, so that a failure loses nothing.
      await this.create(id, record)
      const note = this.#store.swap(`session:${from.id}`, text, MOVED + id, MOVED_SECONDS)
      if (await orUnavailable(note)) return true
      text = await this.read(from.id)
    }
    refusedToSwap()
  }

  /** Ends a session, wherever other requests have moved it since it was loaded. */
  async end(id: string): Promise<void> {
    const successor = successorIn(await this.read(id))
    if (successor) await this.end(successor)
    await this.delete(id)
  }

  delete(id: string): MaybePromise<void> {
    return orUnavailable(this.#store.delete(`session:${id}`))
  }

  /** Leaves word at an id that has ended, for requests that were sent before their browser got the new one. */
  noteReplacement(id: string, successor: string): MaybePromise<unknown> {
    return orUnavailable(this.#store.swap(`session:${id}`, undefined, REPLACED + successor, MOVED_SECONDS))
  }

  /** Whether `text` stands where a session has just given way to one that is in use. */
  async isSuperseded(text: string | undefined): Promise<boolean> {
    const successor = successorIn(text) ?? successorIn(text, REPLACED)
    if (successor === undefined) return false
    const next = await this.read(successor)
    return this.open(next) !== undefined || this.isSuperseded(next)
  }

  async #livesOn(text: string | undefined): Promise<boolean> {
    const successor = successorIn(text)
    return successor ? this.#livesOn(await this.read(successor)) : this.open(text) !== undefined
  }

  #secondsLeft({ createdAt, seenAt }: SessionRecord): number {
    return (Math.min(seenAt + this.#idleMs, createdAt + this.#absoluteMs) - Date.now()) / 1000
  }
}
