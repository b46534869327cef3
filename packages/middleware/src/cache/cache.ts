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
import { type Entry, lifetimeOf, ownHeaders, replay, variantOf } from './entry.ts'
import { EntryStore, type Lookup } from './entry-store.ts'
import { hasCredentials, isMarkedPersonal, markCaching, variesByCookie } from './personal.ts'

export interface CacheOptions {
  /** Seconds that a reply is kept; 60 by default. */
  ttl?: number
  /** What tells the replies of one path apart, in place of the query. */
  key?: (ctx: Context) => string | Promise<string>
  /** By default 64 MiB of this process's memory. */
  store?: Store
  /** Caches of one name in one store are purged together. */
  name?: string
  /** Whether a request must pass the cache by. By default, those with a cookie or other credentials do. */
  personal?: (ctx: Context) => boolean
  /** The largest body that is kept; 1 MiB by default. */
  maxBodyBytes?: number
}

export interface Cache extends Middleware {
  /** Forgets the replies for one path, as `ctx.path` spells it and with any query; without a path, all. */
  purge(path?: string): Promise<void>
}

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
  const entries = new EntryStore(store, name, ttl)
  const outage = new OutageLog(
    `The cache '${name}' cannot use its store, and runs every handler until it can`,
    `The cache '${name}' uses its store again`,
  )
  /** The replies being made in this process. Each resolves to whether to wait for another, should it not fit. */
  const flights = new Map<string, Promise<boolean>>()

  async function identify(ctx: Context): Promise<string> {
    const { origin, pathname, search } = ctx.url
    const detail: unknown = key ? await key(ctx) : search
    if (typeof detail !== 'string') throw new TypeError('The key of cache() must give a string.')
    // Not `ctx.path`, under which `/docs/` would get the redirect that `/docs` makes to it.
    return JSON.stringify([origin + pathname, detail])
  }

  function describe(ctx: Context, before: Reply['headers'], lookup: Lookup): Entry | undefined {
    const { status, headers, body } = ctx.reply
    if (body instanceof Readable || (body !== null && Buffer.byteLength(body) > maxBodyBytes))
      return undefined
    const named = [...headerItems(before, 'vary'), ...headerItems(headers, 'vary')]
    const vary = [...new Set(variesByCookie(ctx) ? [...named, 'cookie'] : named)].sort()
    const removed = Object.keys(before).filter((name) => headers[name] === undefined && name !== 'vary')
    const head = {
      stamp: lookup.generations.join(),
      storedAt: Date.now(),
      vary,
      variant: variantOf(ctx, vary),
    }
    return { v: 1, ...head, status, headers: ownHeaders(headers, before), removed, body }
  }

  /** Runs the handler, and calls `land` with whether its reply was kept. */
  async function make(
    ctx: Context,
    next: Next,
    lookup: Lookup,
    land: (isKept: boolean) => void,
  ): Promise<void> {
    const before = { ...ctx.reply.headers }
    const lifetime = (): number => (isMarkedPersonal(ctx) ? 0 : lifetimeOf(ctx.reply, ttl))
    markCaching(ctx)
    await next()
    if (lifetime() > 0) await bufferBody(ctx.reply, maxBodyBytes)
    const entry = lifetime() > 0 && !ctx.node?.res.headersSent && describe(ctx, before, lookup)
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

  async function lead(ctx: Context, next: Next, lookup: Lookup, flight: string): Promise<void> {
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
    await make(ctx, next, lookup, land)
  }

  async function serve(ctx: Context, next: Next): Promise<void> {
    const identity = await identify(ctx)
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
      if (!landing) return lead(ctx, next, lookup, flight)
      if (!mayWait) return make(ctx, next, lookup, () => {})
      // The first wait may only show what replies vary by. Replies that are not kept are made side by side.
      mayWait = (await landing) && round < 3
      ctx.signal.throwIfAborted()
    }
  }

  const middleware: Middleware = (ctx, next) => {
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') return next()
    if (personal(ctx) === false && ctx.getHeader('upgrade') !== 'websocket') return serve(ctx, next)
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
