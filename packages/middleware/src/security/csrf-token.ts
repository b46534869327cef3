import { type Context, type Html, html, key } from '@turnout/app'
import { markPersonal, varyByCookie } from '../cache/personal.ts'
import { randomText, secretTest } from './secrets.ts'

export const TOKEN_FIELD = '_token'

const SEED_BYTES = 24
const SEED = /^[\w-]{32}$/
const TOKEN = /^[\w-]{64}$/

const Token = key<string>('CSRF token')

/** The prefix keeps sibling subdomains from planting a seed of their own. Browsers take it over HTTPS only. */
function cookieName(ctx: Context<unknown>): string {
  return ctx.url.protocol === 'https:' ? '__Host-csrf' : 'csrf'
}

export function seedsOf(ctx: Context<unknown>): string[] {
  return ctx.getCookieAll(cookieName(ctx)).filter((seed) => SEED.test(seed))
}

/** Masking makes each page's token differ, so the size of compressed pages cannot give the seed away. */
function xor(text: string, mask: string): string {
  const maskBytes = Buffer.from(mask, 'base64url')
  const bytes = Buffer.from(text, 'base64url').map((byte, index) => byte ^ (maskBytes[index] as number))
  return Buffer.from(bytes).toString('base64url')
}

/**
 * The token that `csrf({ token: true })` wants back, in a `_token` field or an `X-CSRF-Token` header.
 * It sets the cookie that the token belongs to, so call it before the reply is written.
 *
 * @example
 * app.get('/api/token', (ctx) => ({ token: csrfToken(ctx) }))
 */
export function csrfToken(ctx: Context<unknown>): string {
  if (ctx.hasCtx(Token)) return ctx.getCtx(Token)
  let [seed] = seedsOf(ctx)
  if (seed === undefined) {
    seed = randomText(SEED_BYTES)
    ctx.setCookie(cookieName(ctx), seed)
  }
  const mask = randomText(SEED_BYTES)
  const token = mask + xor(seed, mask)
  markPersonal(ctx)
  varyByCookie(ctx)
  ctx.setCtx(Token, token)
  return token
}

/**
 * A form's hidden `_token` field.
 *
 * @example
 * app.get('/profile', (ctx) => html`<form method="post">${csrfField(ctx)}<button>Save</button></form>`)
 */
export function csrfField(ctx: Context<unknown>): Html {
  return html`<input type="hidden" name="${TOKEN_FIELD}" value="${csrfToken(ctx)}">`
}

export function isGenuineToken(ctx: Context, token: unknown): boolean {
  if (typeof token !== 'string' || !TOKEN.test(token)) return false
  const half = token.length / 2
  return secretTest(seedsOf(ctx))(xor(token.slice(half), token.slice(0, half)))
}
