import { checkOptions, wholeNumber } from '@turnout/options'
import { library } from '../libraries.ts'
import type { Store } from './store.ts'

/** Roughly what an entry takes beside its text. */
const OVERHEAD_BYTES = 200

/**
 * A store in this process. When it is full, what was used longest ago goes.
 *
 * @example
 * cache({ ttl: 60, store: memoryStore({ maxBytes: 256 * 1024 * 1024 }) })
 */
export function memoryStore(options: { /** 64 MiB by default. */ maxBytes?: number } = {}): Store {
  checkOptions('memoryStore()', options, { maxBytes: wholeNumber(1) })
  const { maxBytes = 64 * 1024 * 1024 } = options
  const { LRUCache } = library('lru-cache')
  const entries = new LRUCache<string, { value: string; expiresAt: number }>({ maxSize: maxBytes })

  function get(key: string): string | undefined {
    const entry = entries.get(key)
    if (entry === undefined || entry.expiresAt > Date.now()) return entry?.value
    entries.delete(key)
    return undefined
  }

  function set(key: string, value: string, ttl: number): void {
    // One character beyond Latin-1 makes V8 keep two bytes for each.
    const width = /[\u0100-\uffff]/.test(value) ? 2 : 1
    const size = key.length + value.length * width + OVERHEAD_BYTES
    if (size > maxBytes)
      throw new RangeError(`A value of ${size} bytes does not fit a memoryStore of ${maxBytes}.`)
    entries.set(key, { value, expiresAt: Date.now() + ttl * 1000 }, { size })
  }

  return {
    get,
    set,
    swap(key, expected, value, ttl) {
      if (get(key) !== expected) return false
      set(key, value, ttl)
      return true
    },
    delete: (key) => void entries.delete(key),
  }
}
