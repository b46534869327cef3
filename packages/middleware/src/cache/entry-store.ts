import type { Context } from '@turnout/app'
import { digest, randomText } from '../security/secrets.ts'
import type { Store } from '../stores/store.ts'
import { type Entry, formatEntry, parseEntry, variantOf } from './entry.ts'
import type { Facts } from './facts.ts'

/** What a look in the store showed. */
export interface Lookup {
  hit: Entry | undefined
  /** The key of the URL's first reply, which also tells what its replies vary by. */
  firstKey: string
  /** The key that this request's reply has, as far as is known before making it. */
  key: string
  /** What the first reply depends on, if there is one. */
  basis: string | undefined
  generationKeys: string[]
  generations: string[]
}

const basisOf = ({ vary, reads = [] }: Entry): string => JSON.stringify([vary, reads])

/**
 * Replies in a store. Each is stamped with two random generations, the cache's and its path's, and counts only
 * while both stand. So a purge deletes one key, and also catches replies that are being made in any process.
 */
export class EntryStore {
  readonly #store: Store
  readonly #prefix: string
  readonly #ttl: number
  readonly #facts: Facts

  constructor(store: Store, name: string, ttl: number, facts: Facts) {
    this.#store = store
    this.#prefix = `cache:${encodeURIComponent(name)}:`
    this.#ttl = ttl
    this.#facts = facts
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
    const ownVariant = ({ vary, reads = [] }: Entry): string =>
      variantOf(
        ctx.getHeaders(),
        vary,
        reads.map((fact) => this.#facts.measure(ctx, fact)),
      )

    const first = current(text)
    const basis = first && basisOf(first)
    const lookup = { hit: first, firstKey, key: firstKey, basis, generationKeys, generations }
    const variant = first && ownVariant(first)
    if (variant === first?.variant) return lookup
    const key = `${firstKey}:${variant}`
    const other = current(await this.#store.get(key))
    return { ...lookup, key, hit: other && other.variant === ownVariant(other) ? other : undefined }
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
    // Not `lookup.key`, which was worked out before this process had met the objects and keys that the reply read.
    const isFurther = lookup.key !== lookup.firstKey && lookup.basis === basisOf(entry)
    const key = isFurther ? `${lookup.firstKey}:${entry.variant}` : lookup.firstKey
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
