import { type BigIntStats, statSync } from 'node:fs'
import { inspect, type Place, unlessUnreachable } from './files/disk.ts'
import { FileCache } from './files/file-cache.ts'
import { isServableName, isSpeltAsListed, namesInUrlPath } from './files/names.ts'
import { findSiblings } from './files/siblings.ts'
import { type FoundFile, StaticFile } from './files/static-file.ts'
import {
  cacheControlFor,
  IMMUTABLE,
  isServiceWorker,
  matchesImmutable,
  NO_CACHE,
} from './http/cache-control.ts'
import { contentTypeOfFile } from './http/content-type.ts'
import type { StaticOptions } from './options.ts'

const DEFAULT_CACHE_BYTES = 64 * 1024 * 1024
// How long an answer is trusted. Short of a second, so that a change shows within one.
const FRESH_MS = 750
const MAX_HITS = 4096
const MAX_MISSES = 1024

type Found = FoundFile | undefined

interface Answer {
  readonly file: Found
  readonly expiresAt: number
}

/** The file that a path stands for. */
interface Candidate {
  readonly place: Place
  readonly stats: BigIntStats
  readonly isIndex: boolean
  readonly addedExtension?: string
}

/** Finds the files of one directory by URL path, and keeps the small ones in memory. */
export class StaticDirectory {
  readonly #directory: string
  readonly #options: StaticOptions
  /** What may stand before a file's path in `immutable`. */
  readonly #urlStarts: readonly string[]
  readonly #urlPrefix: string
  readonly #extensions: readonly string[]
  readonly #index: string
  readonly #shellPath: string | undefined
  readonly #cache: FileCache
  // Apart, so that a flood of 404s pushes out no file.
  readonly #hits = new Map<string, Answer>()
  readonly #misses = new Map<string, Answer>()
  readonly #searches = new Map<string, Promise<Found>>()

  /** `directory` is absolute, and `urlPrefix` is `''` or like `'/app'`, as is each of the `bases` that come before it. */
  constructor(directory: string, options: StaticOptions, urlPrefix: string, bases: readonly string[] = []) {
    this.#directory = directory
    this.#options = { ...options }
    this.#urlPrefix = urlPrefix
    // A base that matches by itself, as '/assets' would, must not freeze every file.
    const plainBases = bases.filter((base) => !matchesImmutable(`${base}/`, options.immutable))
    this.#urlStarts = [...new Set(['', urlPrefix, ...plainBases.map((base) => base + urlPrefix)])]
    this.#extensions = options.extensions?.map((extension) => extension.replace(/^\.?/, '.')) ?? []
    this.#index = options.index || 'index.html'
    const hasShell = options.spa ?? options.index !== false
    this.#shellPath = hasShell ? `/${this.#index.replaceAll('%', '%25')}` : undefined
    this.#cache = new FileCache(options.cacheBytes ?? DEFAULT_CACHE_BYTES)
  }

  exists(): boolean {
    try {
      return statSync(this.#directory).isDirectory()
    } catch {
      return false
    }
  }

  /**
   * The file at `path` below the prefix (`''` for the prefix itself), decoded but for `%2F` and `%25`.
   * Synchronous while the last answer is fresh. Rejects if the disk fails.
   */
  find(path: string): Found | Promise<Found> {
    const answer = this.#hits.get(path) ?? this.#misses.get(path)
    if (answer !== undefined && performance.now() < answer.expiresAt) return answer.file
    return this.#searches.get(path) ?? this.#startSearch(path)
  }

  /** The root index file, unless `spa` is off. */
  shell(): Found | Promise<Found> {
    return this.#shellPath === undefined ? undefined : this.find(this.#shellPath)
  }

  #startSearch(path: string): Promise<Found> | undefined {
    const names = namesInUrlPath(path)
    if (!names) return undefined
    const startedAt = performance.now()
    const search = this.#search(names, startedAt)
      .then((file) => this.#remember(path, { file, expiresAt: startedAt + FRESH_MS }))
      .finally(() => this.#searches.delete(path))
    this.#searches.set(path, search)
    return search
  }

  #remember(path: string, answer: Answer): Found {
    this.#hits.delete(path)
    this.#misses.delete(path)
    const answers = answer.file ? this.#hits : this.#misses
    // Answers expire so soon that choosing which to keep would gain nothing. File contents are kept elsewhere.
    if (answers.size >= (answer.file ? MAX_HITS : MAX_MISSES)) answers.clear()
    answers.set(path, answer)
    return answer.file
  }

  async #search(names: readonly string[], seenAt: number): Promise<Found> {
    const candidate = await this.#locate(names)
    if (!candidate) return undefined
    const { place, ...sighting } = candidate
    const [isExact, siblings] = await Promise.all([
      isSpeltAsListed(place.root, place.names).catch(unlessUnreachable),
      findSiblings(place),
    ])
    if (!isExact) return undefined
    const path = `/${place.names.join('/')}`
    const type = contentTypeOfFile(this.#urlPrefix + path)
    const isShell = path === `/${this.#index}`
    const headers = { 'content-type': type, 'cache-control': isShell ? NO_CACHE : this.#cacheControl(path) }
    const source = { place, headers, maxBytes: this.#cache.largestFile(type) }
    return new StaticFile(this.#cache, source, { ...sighting, isShell, siblings, seenAt })
  }

  /** The file itself, or else the directory's index file, or else the name with one of the extensions. */
  async #locate(names: readonly string[]): Promise<Candidate | undefined> {
    const place = this.#placeOf(names)
    const stats = await inspect(place)
    if (stats?.isFile()) return names.length > 0 ? { place, stats, isIndex: false } : undefined
    if (stats?.isDirectory() && this.#options.index !== false) {
      const index = await this.#fileAt([...names, this.#index])
      if (index) return { ...index, isIndex: true }
    }
    if (names.length === 0) return undefined
    for (const addedExtension of this.#extensions) {
      const file = await this.#fileAt(names.with(-1, names.at(-1) + addedExtension))
      if (file) return { ...file, isIndex: false, addedExtension }
    }
    return undefined
  }

  async #fileAt(names: readonly string[]): Promise<Pick<Candidate, 'place' | 'stats'> | undefined> {
    const place = this.#placeOf(names)
    const stats = names.every(isServableName) ? await inspect(place) : undefined
    return stats?.isFile() ? { place, stats } : undefined
  }

  #placeOf(names: readonly string[]): Place {
    return { root: this.#directory, names, followSymlinks: this.#options.followSymlinks === true }
  }

  #cacheControl(path: string): string {
    if (isServiceWorker(path)) return NO_CACHE
    const { immutable, maxAge } = this.#options
    const isImmutable = this.#urlStarts.some((start) => matchesImmutable(start + path, immutable))
    return isImmutable ? IMMUTABLE : cacheControlFor(maxAge)
  }
}
