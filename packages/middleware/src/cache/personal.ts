import { type Context, type Key, key } from '@turnout/app'
import { unwatched } from './watch.ts'

const ownKeys = new WeakSet<object>()

/** A key for built-in middleware that tells the cache by itself what its value means for a reply. */
export function ownKey<Value>(name: string): Key<Value> {
  const made = key<Value>(name)
  ownKeys.add(made)
  return made
}

export function isOwnKey(value: unknown): boolean {
  return ownKeys.has(value as object)
}

const Personal = ownKey<true>('personal reply')
const ByCookie = ownKey<true>('reply that depends on the cookie')
const CachesPassed = ownKey<number>('caches passed')

/** A header with one of these words in its name says who is asking: `X-Access-Token`, `Remote-User` and so on. */
const CREDENTIAL =
  /^(?!sec-)(.*[-_])?(cookie|auth|authorization|token|api[-_]?key|jwt|oidc|session|cert|principal|user(?!-agent))([-_]|$)/

export function isCredential(header: string): boolean {
  return CREDENTIAL.test(header)
}

export function hasCredentials(ctx: Context<unknown>): boolean {
  return Object.keys(ctx.getHeaders()).some(isCredential)
}

/** Keeps `cache` from sharing this reply, for reasons that its headers do not show yet, or ever. */
export function markPersonal(ctx: Context<unknown>): void {
  ctx.setCtx(Personal, true)
}

export function isMarkedPersonal(ctx: Context<unknown>): boolean {
  return ctx.hasCtx(Personal)
}

export function cachesPassed(ctx: Context<unknown>): number {
  return ctx.hasCtx(CachesPassed) ? ctx.getCtx(CachesPassed) : 0
}

export function passCache(ctx: Context<unknown>): void {
  ctx.setCtx(CachesPassed, cachesPassed(ctx) + 1)
}

const markPrivate = (ctx: Context<unknown>): unknown => ctx.markPrivate()
const addCookieToVary = (ctx: Context<unknown>): void => void ctx.appendHeader('vary', 'Cookie')

/** Tells caches that the reply is for this cookie alone, even if the handler goes on to set a Vary of its own. */
export function varyByCookie(ctx: Context<unknown>): void {
  addCookieToVary(ctx)
  if (variesByCookie(ctx)) return
  // This is no guard: `cache` may keep the reply for that cookie, or for visitors without one.
  unwatched(ctx, markPrivate)
  ctx.setCtx(ByCookie, true)
  ctx.onReply(addCookieToVary)
}

export function variesByCookie(ctx: Context<unknown>): boolean {
  return ctx.hasCtx(ByCookie)
}
