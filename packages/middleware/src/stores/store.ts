import { hasMethods, type Rule } from '@turnout/options'

/** Where `session` and `cache` keep text. Each `ttl` is in seconds, and may have a fraction. */
export interface Store {
  get(key: string): string | undefined | Promise<string | undefined>
  set(key: string, value: string, ttl: number): void | Promise<void>
  /** In one atomic step, sets the value only if it still is `expected`, where undefined means absent. */
  swap(key: string, expected: string | undefined, value: string, ttl: number): boolean | Promise<boolean>
  delete(key: string): void | Promise<void>
}

export const STORE: Rule = [
  'a store, such as memoryStore() or redisStore(client)',
  (value) => hasMethods(value, 'get', 'set', 'swap', 'delete'),
]
