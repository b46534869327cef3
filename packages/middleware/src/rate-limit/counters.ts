// Not rate-limiter-flexible. Its memory counts have no bound. When Redis freezes, its fallback gives every client a
// fresh allowance, and each request waits out the deadline and leaves one more command queued.
import type { Context } from '@turnout/app'
import { library } from '../libraries.ts'
import type { MaybePromise } from '../maybe-promise.ts'
import { OutageLog } from '../stores/outage-log.ts'
import type { RedisLink } from '../stores/redis-link.ts'
import { Arrears } from './arrears.ts'

/** A client's requests in its present window, this one included. */
export interface Count {
  used: number
  resetAt: number
}

export type Counter = (client: string, ctx: Context) => MaybePromise<Count>

/** Counts in this process. Beyond `maxClients`, the client that was seen longest ago is forgotten. */
export class LocalCounts {
  readonly windowMs: number
  readonly maxClients: number
  readonly #counts: { get(client: string): Count | undefined; set(client: string, count: Count): unknown }

  constructor(windowMs: number, maxClients: number) {
    const { LRUCache } = library('lru-cache')
    this.windowMs = windowMs
    this.maxClients = maxClients
    // With `max`, the room for all of them would be taken up front.
    this.#counts = new LRUCache<string, Count>({ maxSize: maxClients, sizeCalculation: () => 1 })
  }

  add(client: string): Count {
    const now = Date.now()
    const count = this.#counts.get(client)
    if (count === undefined || count.resetAt <= now) {
      return this.set(client, { used: 1, resetAt: now + this.windowMs })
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

function countIn(answer: unknown): Count {
  const [used, leftMs] = answer as unknown[]
  return { used: Number(used), resetAt: Date.now() + Number(leftMs) }
}

/** Counts in Redis. The local counts follow it, and it catches up with them, so an outage changes nobody's allowance. */
export function sharedCounter(link: RedisLink, name: string, local: LocalCounts): Counter {
  const prefix = `turnout:rate:${encodeURIComponent(name)}:`
  const outage = new OutageLog(
    `The rate limit '${name}' cannot use Redis, and counts in this process until it can`,
    `The rate limit '${name}' counts in Redis again`,
  )
  const arrears = new Arrears(link, local.maxClients)
  const window = [String(local.windowMs)]
  return async (client, ctx) => {
    const key = prefix + client
    const takeBack = (lateAnswer: unknown): void => {
      arrears.add(key, -1, countIn(lateAnswer).resetAt)
      // Late answers come together, and one correction does for all of them.
      setImmediate(() => arrears.settle())
    }
    try {
      const count = countIn(await link.run(COUNT, key, window, takeBack))
      count.used += arrears.of(key)
      arrears.settle()
      outage.worked(ctx)
      return { ...local.set(client, count) }
    } catch (error) {
      outage.failed(ctx, error)
      const count = local.add(client)
      arrears.add(key, 1, count.resetAt)
      // A copy, since other requests add to it before this one is judged.
      return { ...count }
    }
  }
}
