import { key } from 'turnout'
import type { Provider } from 'turnout/container'

export interface Entry {
  id: number
  name: string
  message: string
}

/** The entry that the path names. */
export const CurrentEntry = key<Entry>('entry')

export class Entries {
  readonly #entries = new Map<number, Entry>()
  #lastId = 0

  newestFirst(): Entry[] {
    return [...this.#entries.values()].reverse()
  }

  find(id: number): Entry | undefined {
    return this.#entries.get(id)
  }

  save(fields: Omit<Entry, 'id'>, id: number = ++this.#lastId): void {
    this.#entries.set(id, { ...fields, id })
  }

  remove(id: number): void {
    this.#entries.delete(id)
  }
}

export const entriesProvider: Provider = {
  register: (services) => services.singleton(Entries),
  async boot(services) {
    const entries = await services.get(Entries)
    entries.save({ name: 'Guestbook', message: 'Welcome. Leave a few words.' })
  },
}
