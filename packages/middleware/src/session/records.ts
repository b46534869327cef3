import { HttpError } from '@turnout/app'
import { type Eventually, isPending } from '../eventually.ts'
import type { Store } from '../stores/store.ts'
import { applyChanges, parseRecord, type SessionRecord } from './record.ts'

/** A round is lost only to another request of the same session that saved in that instant. */
const MAX_ROUNDS = 100

function unavailable(cause: unknown): never {
  throw new HttpError(503, 'The session store is not available', { cause })
}

/** A failing store must not pass for a visitor without a session, nor for a change that was saved. */
function orUnavailable<Value>(outcome: Eventually<Value>): Eventually<Value> {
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

  read(id: string): Eventually<string | undefined> {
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

  create(id: string, record: SessionRecord): Eventually<void> {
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
    unavailable(new Error(`The store refused to swap a session ${MAX_ROUNDS} times in a row`))
  }

  delete(id: string): Eventually<void> {
    return orUnavailable(this.#store.delete(`session:${id}`))
  }

  #secondsLeft({ createdAt, seenAt }: SessionRecord): number {
    return (Math.min(seenAt + this.#idleMs, createdAt + this.#absoluteMs) - Date.now()) / 1000
  }
}
