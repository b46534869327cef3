import { type Context, HttpError, type Middleware } from '@turnout/app'
import { FUNCTION, MILLISECONDS, SECONDS, TEXT, wholeNumber } from '@turnout/options'
import { unwatched } from '../cache/watch.ts'
import { isPending } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { digest } from '../security/secrets.ts'
import { REDIS_CLIENT, type RedisClient, RedisLink } from '../stores/redis-link.ts'
import { type Count, type Counter, LocalCounts, sharedCounter } from './counters.ts'
import { subnetOf } from './subnet.ts'

type ClientKey = string | number | undefined

export interface RateLimitOptions {
  /** Requests that a client may make in a window; 100 by default. */
  limit?: number
  /** Seconds, from a client's first request; 60 by default. */
  window?: number
  /** Who is counted, such as a user's id. Without one, the client's address is. */
  key?: (ctx: Context) => ClientKey | Promise<ClientKey>
  /** Gives `true` for requests that do not count. */
  skip?: (ctx: Context) => boolean
  /** Limiters of one name share their counts in Redis. */
  name?: string
  redis?: RedisClient
  /** How long to wait for Redis before counting locally; 200 by default. */
  timeoutMs?: number
  /** The bits of an IPv6 address that name one client; 56 by default, as homes get that much. */
  ipv6Subnet?: number
  /** How many clients this process remembers; 100,000 by default. */
  maxClients?: number
}

const RULES = {
  limit: wholeNumber(0),
  window: SECONDS,
  key: FUNCTION,
  skip: FUNCTION,
  name: TEXT,
  redis: REDIS_CLIENT,
  timeoutMs: MILLISECONDS,
  ipv6Subnet: wholeNumber(1, 128),
  maxClients: wholeNumber(1),
}

/** In this process's own memory, a key up to this length is kept as it is. */
const SHORT_KEY = 64

const addressOf = (ctx: Context): string => ctx.ip ?? 'unknown'

const unnamed = new WeakMap<RedisClient, string[]>()

/** The same in every process that runs the same code, yet different for two limiters in one. */
function defaultName(redis: RedisClient, policy: string): string {
  const policies = [...(unnamed.get(redis) ?? []), policy]
  unnamed.set(redis, policies)
  return `${policy}-${policies.filter((other) => other === policy).length}`
}

/**
 * Answers 429 to a client that makes more than `limit` requests in `window` seconds.
 *
 * @example
 * api.use(rateLimit())
 * api.post('/login', rateLimit({ limit: 5, window: 300, name: 'login', redis }), logIn)
 */
export function rateLimit(options: RateLimitOptions = {}): Middleware {
  checkMiddlewareOptions('rateLimit()', options, RULES)
  const { limit = 100, window = 60, key, skip, name, redis } = options
  const { timeoutMs = 200, ipv6Subnet = 56, maxClients = 100_000 } = options
  const limitText = String(limit)
  const policy = `${limit};w=${Math.ceil(window)}`
  const local = new LocalCounts(Math.ceil(window * 1000), maxClients)
  const count: Counter = redis
    ? sharedCounter(
        new RedisLink(redis, timeoutMs),
        name ?? defaultName(redis, `${limit}-in-${window}`),
        local,
      )
    : (client) => local.add(client)

  function clientOf(ctx: Context, given: unknown): string {
    if (given === undefined || given === null || given === '')
      return subnetOf(unwatched(ctx, addressOf), ipv6Subnet)
    if (typeof given === 'object')
      throw new TypeError('The key of rateLimit() must give a string or a number.')
    const text = String(given)
    // A key may be long, a secret that Redis must not hold, or made to look like somebody's address.
    return redis || text.length > SHORT_KEY ? `#${digest(text).slice(0, 22)}` : `=${text}`
  }

  function judge(ctx: Context, { used, resetAt }: Count): void {
    const { headers } = ctx.reply
    const remaining = Math.max(0, limit - used)
    const reset = String(Math.max(1, Math.ceil((resetAt - Date.now()) / 1000)))
    // Of several limiters, the headers describe the one that will refuse first.
    const tightest = headers['ratelimit-remaining']
    if (tightest === undefined || remaining <= Number(tightest)) {
      headers['ratelimit-policy'] = policy
      headers['ratelimit-limit'] = limitText
      headers['ratelimit-remaining'] = String(remaining)
      headers['ratelimit-reset'] = reset
    }
    if (used <= limit) return
    throw new HttpError(429, `Too many requests. Try again in ${reset} s`, {
      headers: { 'retry-after': reset },
    })
  }

  // No `when` here, whose closures would be made for each request although most have nothing to wait for.
  function admit(ctx: Context, given: unknown): void | Promise<void> {
    const now = count(clientOf(ctx, given), ctx)
    return isPending(now) ? Promise.resolve(now).then((settled) => judge(ctx, settled)) : judge(ctx, now)
  }

  return named('rateLimit', (ctx) => {
    if (skip?.(ctx) === true) return
    const given = key?.(ctx)
    return isPending(given)
      ? Promise.resolve(given).then((settled) => admit(ctx, settled))
      : admit(ctx, given)
  })
}
