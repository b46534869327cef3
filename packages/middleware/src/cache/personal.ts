import { type Context, key } from '@turnout/app'

const Personal = key<true>('personal reply')
const Caching = key<true>('reply for a cache')
const ByCookie = key<true>('reply that depends on the cookie')

/** A header with one of these words in its name says who is asking: `X-Access-Token`, `Remote-User` and so on. */
const CREDENTIAL =
  /^(?!sec-)(.*[-_])?(cookie|auth|authorization|token|api[-_]?key|jwt|oidc|session|cert|principal|user(?!-agent))([-_]|$)/

export function hasCredentials(ctx: Context<unknown>): boolean {
  return Object.keys(ctx.getHeaders()).some((name) => CREDENTIAL.test(name))
}

/** Keeps `cache` from sharing this reply, for reasons that its headers do not show yet, or ever. */
export function markPersonal(ctx: Context<unknown>): void {
  ctx.setCtx(Personal, true)
}

export function isMarkedPersonal(ctx: Context<unknown>): boolean {
  return ctx.hasCtx(Personal)
}

/** From here on, the chain runs only on a cache's miss. */
export function markCaching(ctx: Context<unknown>): void {
  ctx.setCtx(Caching, true)
}

/** For checks of who may ask. A hit would skip one that stands behind a cache, so its replies are not kept. */
export function markGuarded(ctx: Context<unknown>): void {
  if (ctx.hasCtx(Caching)) markPersonal(ctx)
}

/** Tells caches that the reply depends on the cookie, even if the handler goes on to set a Vary of its own. */
export function varyByCookie(ctx: Context<unknown>): void {
  ctx.appendHeader('vary', 'Cookie')
  if (variesByCookie(ctx)) return
  ctx.setCtx(ByCookie, true)
  ctx.onReply((current) => void current.appendHeader('vary', 'Cookie'))
}

export function variesByCookie(ctx: Context<unknown>): boolean {
  return ctx.hasCtx(ByCookie)
}
