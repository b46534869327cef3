import { type MaybePromise, when } from '../maybe-promise.ts'
import type { SessionRecord } from './record.ts'
import type { SessionRecords } from './records.ts'

export interface StoredSession {
  id: string
  text: string
  record: SessionRecord
}

/** What a request's session cookies stand for. A browser sends several after a change of path or domain. */
export interface Presented {
  /** The first of them that is alive. */
  stored: StoredSession | undefined
  /** The ids in all the others. */
  otherIds: readonly string[]
  /** With none alive: whether the browser has just been given a newer cookie, which this request must not replace. */
  isSuperseded: boolean
}

export function findPresented(records: SessionRecords, ids: readonly string[]): MaybePromise<Presented> {
  const notes: string[] = []

  function tryFrom(index: number): Presented | Promise<Presented> {
    const id = ids[index]
    if (id === undefined) return notes.length > 0 ? followNotes() : withNoneAlive(false)
    return when(records.read(id), (text) => {
      const record = records.open(text)
      if (text && record)
        return { stored: { id, text, record }, otherIds: ids.toSpliced(index, 1), isSuperseded: false }
      if (text) notes.push(text)
      return tryFrom(index + 1)
    })
  }

  async function followNotes(): Promise<Presented> {
    return withNoneAlive((await Promise.all(notes.map((text) => records.isSuperseded(text)))).includes(true))
  }

  function withNoneAlive(isSuperseded: boolean): Presented {
    return { stored: undefined, otherIds: ids, isSuperseded }
  }

  return tryFrom(0)
}
