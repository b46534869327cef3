import type { Context } from '@turnout/app'
import { digest, randomText } from '../security/secrets.ts'
import type { Store } from '../stores/store.ts'
import { type Entry, formatEntry, parseEntry, variantOf } from './entry.ts'

/** What a look in the store showed. */
export interface Lookup {
  hit: Entry | undefined
  /** The key of the URL's first reply, which also tells what its replies vary by. */
  firstKey: string
  /** The key that this request's reply has, as far as is known before making it. */
  key: string
  /** The Vary of the first reply, if there is one. */
  vary: string[] | undefined
  generationKeys: string[]
  generations: string[]
}

/**
 * Replies in a store. Each is stamped with two random generations, the cache's and its path's, and counts only
 * while both stand. So a purge deletes one key, and also catches replies that are being made in any process.
 */
export class EntryStore {
  readonly #store: Store
  readonly #prefix: string
  readonly #ttl: number

  constructor(store: Store, name: string, ttl: number) {
    this.#store = store
    this.#prefix = `cache:${encodeURIComponent(name)}:`
    this.#ttl = ttl
  }

  async find(ctx: Context, identity: string): Promise<Lookup> {
    const firstKey = `${this.#prefix}reply:${digest(identity)}`
    const generationKeys = [this.#generationKey(undefined), this.#generationKey(ctx.path)]
    const [text, ...found] = await Promise.all(
      [firstKey, ...generationKeys].map((key) => this.#store.get(key)),
    )
    const generations = found.every(Boolean)
      ? (found as string[])
      : await Promise.all(generationKeys.map((key, index) => found[index] ?? this.#begin(key)))
    const current = (stored: string | undefined): Entry | undefined => {
      const entry = parseEntry(stored)
      return entry?.stamp === generations.join() ? entry : undefined
    }
    const fits = (entry?: Entry): boolean =>
      entry !== undefined && entry.variant === variantOf(ctx, entry.vary)

    const first = current(text)
    const lookup = { hit: first, firstKey, key: firstKey, vary: first?.vary, generationKeys, generations }
    if (!first || fits(first)) return lookup
    const key = `${firstKey}:${variantOf(ctx, first.vary)}`
    const other = current(await this.#store.get(key))
    return { ...lookup, key, hit: fits(other) ? other : undefined }
  }

  async put(lookup: Lookup, entry: Entry, ttl: number): Promise<void> {
    // Prolongs the generations, so that they outlive the entry; one that has been purged is not there to swap.
    const standing = await Promise.all(
      lookup.generationKeys.map((key, index) => {
        const generation = lookup.generations[index] as string
        return this.#store.swap(key, generation, generation, this.#generationTtl())
      }),
    )
    if (!standing.every(Boolean)) return
    const key = String(lookup.vary) === String(entry.vary) ? lookup.key : lookup.firstKey
    await this.#store.set(key, formatEntry(entry), ttl)
  }

  async purge(path: string | undefined): Promise<void> {
    await this.#store.delete(this.#generationKey(path))
  }

  async #begin(key: string): Promise<string> {
    const generation = randomText(9)
    if (await this.#store.swap(key, undefined, generation, this.#generationTtl())) return generation
    return (await this.#store.get(key)) ?? generation
  }

  /** With time to spare for the handler that runs between `find` and `put`. */
  #generationTtl(): number {
    return this.#ttl + 60
  }

  #generationKey(path: string | undefined): string {
    return this.#prefix + (path === undefined ? 'all' : `path:${digest(path)}`)
  }
}
