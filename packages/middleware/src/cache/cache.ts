import { Readable } from 'node:stream'
import type { Context, Middleware, Next, Reply } from '@turnout/app'
import { FUNCTION, SECONDS, TEXT, wholeNumber } from '@turnout/options'
import { headerItems } from '../header-lists.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { memoryStore } from '../stores/memory-store.ts'
import { OutageLog } from '../stores/outage-log.ts'
import { STORE, type Store } from '../stores/store.ts'
import { bufferBody } from './buffer-body.ts'
import { ageOf, type Entry, lifetimeOf, ownHeaders, replay, saysPublic, variantOf } from './entry.ts'
import { EntryStore, type Lookup } from './entry-store.ts'
import { type Fact, Facts, HIDDEN } from './facts.ts'
import {
  cachesPassed,
  hasCredentials,
  isMarkedPersonal,
  markPersonal,
  passCache,
  variesByCookie,
} from './personal.ts'
import { Reading, withFactsRead } from './reading.ts'
import { unwatched } from './watch.ts'

export interface CacheOptions {
  /** Seconds that a reply is kept; 60 by default. */
  ttl?: number
  /** What tells the replies of one path apart, in place of the query. */
  key?: (ctx: Context) => string | Promise<string>
  /** By default 64 MiB of this process's memory. */
  store?: Store
  /** Caches of one name in one store are purged together. */
  name?: string
  /**
   * Whether a request must pass the cache by. By default, those with a cookie or other credentials do.
   * Whatever it says, a reply goes only to requests that agree in all that its making read.
   */
  personal?: (ctx: Context) => boolean
  /** The largest body that is kept; 1 MiB by default. */
  maxBodyBytes?: number
}

export interface Cache extends Middleware {
  /** Forgets the replies for one path, as `ctx.path` spells it and with any query; without a path, all. */
  purge(path?: string): Promise<void>
}

/** A request that found no reply. */
interface Miss {
  lookup: Lookup
  /** The facts that `key` is trusted to tell apart. */
  inKey: ReadonlySet<Fact>
}

const NO_FACTS: ReadonlySet<Fact> = new Set()

const RULES = {
  ttl: SECONDS,
  key: FUNCTION,
  store: STORE,
  name: TEXT,
  personal: FUNCTION,
  maxBodyBytes: wholeNumber(0),
}

/**
 * Keeps GET replies for `ttl` seconds. Put it after the guards, since a hit runs nothing behind it.
 *
 * @example
 * const cached = cache({ ttl: 300 })
 * app.get('/stats', cached, () => computeStats())
 * app.post('/orders', async (ctx) => { await saveOrder(ctx); await cached.purge('/stats') })
 */
export function cache(options: CacheOptions = {}): Cache {
  checkMiddlewareOptions('cache()', options, RULES)
  const { ttl = 60, key, store = memoryStore(), name = 'default' } = options
  const { personal = hasCredentials, maxBodyBytes = 1024 * 1024 } = options
  const facts = new Facts()
  const entries = new EntryStore(store, name, ttl, facts)
  const outage = new OutageLog(
    `The cache '${name}' cannot use its store, and runs every handler until it can`,
    `The cache '${name}' uses its store again`,
  )
  /** The replies being made in this process. Each resolves to whether to wait for another, should it not fit. */
  const flights = new Map<string, Promise<boolean>>()

  async function identify(ctx: Context, depth: number): Promise<[string, ReadonlySet<Fact>]> {
    const { origin, pathname, search } = ctx.url
    const [detail, read]: [unknown, ReadonlySet<Fact>] = key
      ? await withFactsRead(ctx, facts, key)
      : [search, NO_FACTS]
    if (typeof detail !== 'string') throw new TypeError('The key of cache() must give a string.')
    // Not `ctx.path`, under which `/docs/` would get the redirect that `/docs` makes to it.
    const parts = [origin + pathname, detail]
    // A cache behind another must neither wait for that one, nor hand it replies from behind a guard between them.
    const identity = JSON.stringify(depth > 0 ? [...parts, depth] : parts)
    // A key may read the user only for a language. That it names the user is said by setting `personal` too.
    return [identity, options.personal ? read : NO_FACTS]
  }

  function describe(
    ctx: Context,
    before: Reply['headers'],
    lookup: Lookup,
    reading: Reading,
  ): Entry | undefined {
    const { status, headers, body } = ctx.reply
    if (ctx.node?.res.headersSent || body instanceof Readable) return undefined
    if (body !== null && Buffer.byteLength(body) > maxBodyBytes) return undefined
    const named = [...headerItems(before, 'vary'), ...headerItems(headers, 'vary')]
    const byCookie = variesByCookie(ctx) || undefined
    const vary = [...new Set(byCookie ? [...named, 'cookie'] : named)].sort()
    const obstacle = reading.obstacle(vary)
    if (obstacle) {
      ctx.log.debug(`The cache '${name}' did not keep a reply, for what it read`, { read: obstacle })
      return undefined
    }
    const own = ownHeaders(headers, before)
    const reads = reading.dependencies(vary)
    if (saysPublic(ctx.reply)) reads.delete(HIDDEN)
    // A header that the handler added to still holds what earlier middleware made for this request.
    for (const [header, value] of Object.entries(before)) {
      if (own[header] !== undefined && String(own[header]).includes(String(value)))
        reads.set(`reply:${header}`, String(value))
    }
    return {
      v: 1,
      stamp: lookup.generations.join(),
      storedAt: Date.now() - ageOf(headers) * 1000,
      vary,
      reads: [...reads.keys()],
      variant: variantOf(reading.headers, vary, [...reads.values()]),
      byCookie,
      status,
      headers: own,
      removed: Object.keys(before).filter((header) => headers[header] === undefined && header !== 'vary'),
      body,
    }
  }

  /** Runs the handler, and calls `land` with whether its reply was kept. */
  async function make(
    ctx: Context,
    next: Next,
    { lookup, inKey }: Miss,
    land: (isKept: boolean) => void,
  ): Promise<void> {
    const before = { ...ctx.reply.headers }
    const reading = new Reading(ctx, facts, inKey)
    const lifetime = (): number =>
      reading.isGuarded || isMarkedPersonal(ctx) ? 0 : lifetimeOf(ctx.reply, ttl)
    await next()
    if (lifetime() > 0) await bufferBody(ctx.reply, maxBodyBytes)
    reading.end()
    const entry = lifetime() > 0 && unwatched(ctx, () => describe(ctx, before, lookup, reading))
    if (!entry) return land(false)
    // Outer middleware and reply hooks may yet set a cookie, or mark the reply private.
    ctx.onReply(async () => {
      if (lifetime() <= 0) return land(false)
      // Only a write shows that the store is back: a full Redis still answers reads.
      await entries.put(lookup, entry, lifetime()).then(
        () => outage.worked(ctx),
        (error) => outage.failed(ctx, error),
      )
      land(true)
    })
  }

  async function lead(ctx: Context, next: Next, miss: Miss, flight: string): Promise<void> {
    let land = (_isKept: boolean): void => {}
    const landing = new Promise<boolean>((resolve) => {
      land = (isKept) => {
        if (flights.get(flight) === landing) flights.delete(flight)
        resolve(isKept)
      }
    })
    flights.set(flight, landing)
    // However this request ends, the others must stop waiting. If it was cut short, one of them takes over.
    ctx.onDone(() => land(ctx.signal.aborted))
    await make(ctx, next, miss, land)
  }

  async function serve(ctx: Context, next: Next, depth: number): Promise<void> {
    const [identity, inKey] = await identify(ctx, depth)
    ctx.setHeader('cache-status', 'Turnout; fwd=miss')
    let mayWait = true
    for (let round = 1; ; round++) {
      const lookup = await entries.find(ctx, identity).catch((error) => outage.failed(ctx, error))
      if (!lookup) return next()
      if (lookup.hit) return replay(ctx, lookup.hit)
      // A handler may leave the body out for HEAD.
      if (ctx.method === 'HEAD') return next()
      const flight = lookup.key + lookup.generations.join()
      const landing = flights.get(flight)
      if (!landing) return lead(ctx, next, { lookup, inKey }, flight)
      if (!mayWait) return make(ctx, next, { lookup, inKey }, () => {})
      // The first wait may only show what replies vary by. Replies that are not kept are made side by side.
      mayWait = (await landing) && round < 3
      ctx.signal.throwIfAborted()
    }
  }

  const mayShare = (ctx: Context): boolean =>
    personal(ctx) === false && ctx.getHeader('upgrade') !== 'websocket'

  const middleware: Middleware = (ctx, next) => {
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') return next()
    const depth = cachesPassed(ctx)
    passCache(ctx)
    if (unwatched(ctx, mayShare)) return serve(ctx, next, depth)
    // A cache around this one must not keep the reply either.
    if (depth > 0) markPersonal(ctx)
    ctx.setHeader('cache-status', 'Turnout; fwd=bypass')
    return next()
  }

  async function purge(path?: string): Promise<void> {
    if (path !== undefined && !/^\/[^?]*$/.test(path)) {
      throw new TypeError(`purge() takes a path such as '/stats', with no query, not '${path}'.`)
    }
    await entries.purge(path?.replace(/(?<=.)\/$/, ''))
  }

  return Object.assign(named('cache', middleware), { purge })
}
