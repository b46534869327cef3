import { statSync } from 'node:fs'
import { inspect, type Place, unlessUnreachable } from './files/disk.ts'
import { FileCache } from './files/file-cache.ts'
import { isSpeltAsListed, namesInUrlPath } from './files/names.ts'
import { findSiblings } from './files/siblings.ts'
import { type FoundFile, StaticFile } from './files/static-file.ts'
import { cacheControlFor, IMMUTABLE, matchesImmutable, NO_CACHE } from './http/cache-control.ts'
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

/** Finds the files of one directory by URL path, and keeps the small ones in memory. */
export class StaticDirectory {
  readonly #directory: string
  readonly #options: StaticOptions
  readonly #urlPrefix: string
  readonly #index: string
  readonly #shellPath: string | undefined
  readonly #cache: FileCache
  // Apart, so that a flood of 404s pushes out no file.
  readonly #hits = new Map<string, Answer>()
  readonly #misses = new Map<string, Answer>()
  readonly #searches = new Map<string, Promise<Found>>()

  /** `directory` is absolute, and `urlPrefix` is `''` or like `'/app'`. */
  constructor(directory: string, options: StaticOptions, urlPrefix: string) {
    this.#directory = directory
    this.#options = { ...options }
    this.#urlPrefix = urlPrefix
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
    let place: Place = { root: this.#directory, names, followSymlinks: this.#options.followSymlinks === true }
    let stats = await inspect(place)
    const isIndex = stats?.isDirectory() === true && this.#options.index !== false
    if (isIndex) {
      place = { ...place, names: [...names, this.#index] }
      stats = await inspect(place)
    }
    if (!stats?.isFile() || place.names.length === 0) return undefined
    const [isExact, siblings] = await Promise.all([
      isSpeltAsListed(place.root, place.names).catch(unlessUnreachable),
      findSiblings(place),
    ])
    if (!isExact) return undefined
    const path = `/${place.names.join('/')}`
    const type = contentTypeOfFile(path)
    const isShell = path === `/${this.#index}`
    const headers = { 'content-type': type, 'cache-control': isShell ? NO_CACHE : this.#cacheControl(path) }
    const source = { place, headers, maxBytes: this.#cache.largestFile(type) }
    return new StaticFile(this.#cache, source, { isIndex, isShell, stats, siblings, seenAt })
  }

  #cacheControl(path: string): string {
    const { immutable, maxAge } = this.#options
    const isImmutable =
      matchesImmutable(path, immutable) || matchesImmutable(this.#urlPrefix + path, immutable)
    return isImmutable ? IMMUTABLE : cacheControlFor(maxAge)
  }
}
