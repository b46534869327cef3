import type { LRUCache } from 'lru-cache'
import { isCompressible } from '../http/content-type.ts'
import { SMALL_FILE_BYTES } from '../http/representation.ts'
import { lruCache } from '../libraries.ts'
import { type FileSource, LoadedFile } from './loaded-file.ts'

// Bundles and WebAssembly gain the most from compression, which needs them in memory.
const LARGEST_COMPRESSIBLE_BYTES = 16 * 1024 * 1024
// Room for the bookkeeping of one file.
const RESERVED_BYTES = 4096

/** The files of one directory that are in memory. The least recently used go when the size is reached. */
export class FileCache {
  readonly #capacity: number
  readonly #loading = new Map<string, Promise<LoadedFile | undefined>>()
  #files: LRUCache<string, LoadedFile> | undefined

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  /** The largest file of this type that is kept, such that both its encodings fit beside it. */
  largestFile(contentType: string): number {
    const largest = isCompressible(contentType) ? LARGEST_COMPRESSIBLE_BYTES : SMALL_FILE_BYTES
    return Math.min(largest, Math.floor((this.#capacity - RESERVED_BYTES) / 3))
  }

  get(key: string): LoadedFile | undefined {
    return this.#files?.get(key)
  }

  /** Reads the file anew. Requests that arrive meanwhile share the one reading. */
  load(key: string, source: FileSource): Promise<LoadedFile | undefined> {
    const loading = this.#loading.get(key) ?? this.#load(key, source).finally(() => this.#loading.delete(key))
    this.#loading.set(key, loading)
    return loading
  }

  async #load(key: string, source: FileSource): Promise<LoadedFile | undefined> {
    const loaded = await LoadedFile.load(source)
    this.#files ??= new (lruCache().LRUCache)({
      maxSize: this.#capacity,
      sizeCalculation: (file) => file.memoryBytes,
    })
    const files = this.#files
    const earlier = files.peek(key)
    if (loaded && earlier?.absorb(loaded)) return earlier
    // Setting undefined deletes.
    files.set(key, loaded)
    if (!loaded) return undefined
    loaded.onGrowth = () => {
      if (files.peek(key) !== loaded) return
      // lru-cache keeps the old size when a key is set to the value it has.
      files.delete(key)
      files.set(key, loaded)
    }
    return loaded
  }
}
