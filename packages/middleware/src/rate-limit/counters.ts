// Not rate-limiter-flexible. Its memory counts have no bound. When Redis freezes, its fallback gives every client a
// fresh allowance, and each request waits out the deadline and leaves one more command queued.
import type { Context } from '@turnout/app'
import { library } from '../libraries.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import { OutageLog } from '../stores/outage-log.ts'
import type { RedisLink } from '../stores/redis-link.ts'

/** A client's requests in its present window, this one included. */
export interface Count {
  used: number
  resetAt: number
}

export type Counter = (client: string, ctx: Context) => MaybePromise<Count>

/** Counts in this process. Beyond `maxClients`, the client that was seen longest ago is forgotten. */
export class LocalCounts {
  readonly #windowMs: number
  readonly #counts: { get(client: string): Count | undefined; set(client: string, count: Count): unknown }

  constructor(windowMs: number, maxClients: number) {
    const { LRUCache } = library('lru-cache')
    this.#windowMs = windowMs
    // With `max`, the room for all of them would be taken up front.
    this.#counts = new LRUCache<string, Count>({ maxSize: maxClients, sizeCalculation: () => 1 })
  }

  add(client: string): Count {
    const now = Date.now()
    const count = this.#counts.get(client)
    if (count === undefined || count.resetAt <= now) {
      return this.set(client, { used: 1, resetAt: now + this.#windowMs })
    }
    count.used++
    return count
  }

  set(client: string, count: Count): Count {
    // A copy, since an address that was cut from a header would keep all of that header in memory.
    this.#counts.set(Buffer.from(client).toString(), count)
    return count
  }
}

const COUNT = `
local used = redis.call('incr', KEYS[1])
local left = redis.call('pttl', KEYS[1])
if left < 0 or left > tonumber(ARGV[1]) then
  redis.call('pexpire', KEYS[1], ARGV[1])
  left = tonumber(ARGV[1])
end
return {used, left}`

/** Counts in Redis. The local counts follow it, so that an outage gives nobody a fresh allowance. */
export function sharedCounter(link: RedisLink, name: string, windowMs: number, local: LocalCounts): Counter {
  const prefix = `turnout:rate:${encodeURIComponent(name)}:`
  const outage = new OutageLog(
    `The rate limit '${name}' cannot use Redis, and counts in this process until it can`,
    `The rate limit '${name}' counts in Redis again`,
  )
  return async (client, ctx) => {
    try {
      const [used, leftMs] = (await link.run(COUNT, prefix + client, [String(windowMs)])) as unknown[]
      outage.worked(ctx)
      return { ...local.set(client, { used: Number(used), resetAt: Date.now() + Number(leftMs) }) }
    } catch (error) {
      outage.failed(ctx, error)
      // A copy, since other requests add to it before this one is judged.
      return { ...local.add(client) }
    }
  }
}
