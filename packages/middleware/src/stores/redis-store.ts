import { checkOptions, MILLISECONDS } from '@turnout/options'
import { REDIS_CLIENT, type RedisClient, RedisLink } from './redis-link.ts'
import type { Store } from './store.ts'

interface RedisStoreOptions {
  /** Starts every key; `'turnout:'` by default. */
  prefix?: string
  /** How long a command may take; 1000 by default. */
  timeoutMs?: number
}

// A script even for this, as the two clients spell SET's options differently.
const SET = `redis.call('set', KEYS[1], ARGV[1], 'px', ARGV[2])`
/** A missing third value is nil, and stands for an absent key. */
const SWAP = `if redis.call('get', KEYS[1]) ~= (ARGV[3] or false) then return 0 end ${SET} return 1`

const milliseconds = (ttl: number): string => String(Math.ceil(ttl * 1000))

/**
 * A store that several processes share.
 *
 * @example
 * const sessions = session({ store: redisStore(new Redis(process.env.REDIS_URL!)) })
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  const [expected, isClient] = REDIS_CLIENT
  if (!isClient(client)) throw new TypeError(`redisStore() needs ${expected}.`)
  checkOptions('redisStore()', options, {
    prefix: ['a string', (value) => typeof value === 'string'],
    timeoutMs: MILLISECONDS,
  })
  const { prefix = 'turnout:', timeoutMs = 1000 } = options
  const link = new RedisLink(client, timeoutMs)
  return {
    get: async (key) => (await link.get(prefix + key))?.toString(),
    set: async (key, value, ttl) => void (await link.run(SET, prefix + key, [value, milliseconds(ttl)])),
    async swap(key, expected, value, ttl) {
      const values = [value, milliseconds(ttl), ...(expected === undefined ? [] : [expected])]
      return Number(await link.run(SWAP, prefix + key, values)) === 1
    },
    delete: async (key) => void (await link.delete(prefix + key)),
  }
}
