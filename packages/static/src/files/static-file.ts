import type { BigIntStats } from 'node:fs'
import type { RequestHeaders } from '../http/conditions.ts'
import { acceptedEncodings } from '../http/encodings.ts'
import { type FileReply, replyFromFile } from '../http/representation.ts'
import { openFile } from './disk.ts'
import type { FileCache } from './file-cache.ts'
import { type FileSource, VARY } from './loaded-file.ts'
import { isOlder, type Siblings, siblingPlace, stampOf } from './siblings.ts'

export interface FoundFile {
  /** The path named a directory, and this is its index file. */
  readonly isIndex: boolean
  /** This is the root index file, by whichever path it was found. No cache may keep it without asking. */
  readonly isShell: boolean
  /** What the path lacks of the file's name, such as `'.html'`. */
  readonly addedExtension?: string | undefined
  /** Synchronous for a file in memory. Undefined if the file has vanished. Nothing is open before this call. */
  reply(headers: RequestHeaders, head: boolean): FileReply | Promise<FileReply | undefined>
}

/** What a look at the disk showed. */
export interface Sighting {
  readonly isIndex: boolean
  readonly isShell: boolean
  readonly addedExtension?: string | undefined
  readonly stats: BigIntStats
  readonly siblings: Siblings
  /** When the look began, by `performance.now()`. */
  readonly seenAt: number
}

/** A file that a look-up found. It holds no bytes, so the cache alone decides what stays in memory. */
export class StaticFile implements FoundFile {
  readonly isIndex: boolean
  readonly isShell: boolean
  readonly addedExtension: string | undefined
  readonly #cache: FileCache
  readonly #key: string
  readonly #source: FileSource
  readonly #siblings: Siblings
  readonly #seenAt: number
  readonly #stamp: string | undefined
  readonly #fitsCache: boolean

  constructor(cache: FileCache, source: FileSource, sighting: Sighting) {
    const { stats, siblings, seenAt } = sighting
    this.isIndex = sighting.isIndex
    this.isShell = sighting.isShell
    this.addedExtension = sighting.addedExtension
    this.#cache = cache
    this.#key = source.place.names.join('/')
    this.#source = source
    this.#siblings = siblings
    this.#seenAt = seenAt
    this.#stamp = stampOf(stats, siblings, seenAt)
    this.#fitsCache = stats.size <= source.maxBytes
  }

  reply(request: RequestHeaders, head: boolean): FileReply | Promise<FileReply | undefined> {
    if (!this.#fitsCache) return this.#replyFromDisk(request, head)
    const loaded = this.#cache.get(this.#key)
    if (loaded === undefined) return this.#loadAndReply(request, head)
    if (loaded.loadedAt < this.#seenAt) {
      if (loaded.stamp === undefined || loaded.stamp !== this.#stamp) return this.#loadAndReply(request, head)
      // As good as read now, which spares later requests the comparison of two strings.
      loaded.loadedAt = this.#seenAt
    }
    return loaded.reply(request, head)
  }

  async #loadAndReply(request: RequestHeaders, head: boolean): Promise<FileReply | undefined> {
    const loaded = await this.#cache.load(this.#key, this.#source)
    return loaded ? loaded.reply(request, head) : this.#replyFromDisk(request, head)
  }

  async #replyFromDisk(request: RequestHeaders, head: boolean): Promise<FileReply | undefined> {
    const { place } = this.#source
    const varies = this.#siblings.br || this.#siblings.gzip
    const headers = varies ? { ...this.#source.headers, ...VARY } : this.#source.headers
    const encodings = varies ? acceptedEncodings(request) : []
    const original = await openFile(place)
    if (!original) return undefined
    for (const encoding of encodings.filter((accepted) => this.#siblings[accepted])) {
      const sibling = await openFile(siblingPlace(place, encoding)).catch(() => undefined)
      if (sibling && sibling.stats.size > 0 && !isOlder(sibling.stats, original.stats)) {
        await original.handle.close()
        return replyFromFile(sibling, { ...headers, 'content-encoding': encoding }, request, head)
      }
      await sibling?.handle.close()
    }
    return replyFromFile(original, headers, request, head)
  }
}
