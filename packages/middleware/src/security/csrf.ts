import { type Context, HttpError, key, type Middleware } from '@turnout/app'
import { BOOLEAN, FUNCTION } from '@turnout/options'
import { type MaybePromise, when } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { csrfToken, isGenuineToken, seedsOf, TOKEN_FIELD } from './csrf-token.ts'
import { isOwnOrigin, ORIGINS, type Origins, originTest } from './origins.ts'

export interface CsrfOptions {
  /** Other origins whose pages may make unsafe requests, such as those given to `cors`. */
  origin?: Origins
  /** Also demands the token of `csrfField` or `csrfToken`. */
  token?: boolean
  /** Gives `true` for requests that need no check, such as a sign-in provider's form post. */
  skip?: (ctx: Context) => boolean
}

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS'])
const HAS_FIELDS = /^(application\/x-www-form-urlencoded|multipart\/form-data|application\/([^;]*\+)?json)/i

const TokenChecked = key<true>('CSRF token checked')

/** Every browser sends one of the two headers with an unsafe request, and no page can forge them. */
function isFromOwnPage(ctx: Context): boolean {
  const site = ctx.getHeader('sec-fetch-site')
  if (site) return site === 'same-origin' || site === 'none'
  const origin = ctx.getHeader('origin')
  return !origin || isOwnOrigin(origin, ctx)
}

/** The field is taken out, so that it neither fails a strict schema nor ends up in a record. */
async function takeTokenField(ctx: Context): Promise<unknown> {
  if (!HAS_FIELDS.test(ctx.getHeader('content-type', ''))) return undefined
  const fields = (await ctx.getBody()) as Record<string, unknown> | null | undefined
  const token = fields?.[TOKEN_FIELD]
  if (fields && token !== undefined) delete fields[TOKEN_FIELD]
  return Array.isArray(token) ? token[0] : token
}

function tokenOf(ctx: Context): MaybePromise<unknown> {
  return ctx.getHeader('x-csrf-token') || takeTokenField(ctx)
}

/**
 * Under `Referrer-Policy: no-referrer` a page's own forms say this, as does any site's sandboxed frame, and over plain
 * HTTP no header tells them apart. Not even Referer, which survives a redirect by another site.
 */
function hidesItsOrigin(ctx: Context): boolean {
  return ctx.getHeader('origin') === 'null' && !ctx.getHeader('sec-fetch-site')
}

async function demandProofOfOrigin(ctx: Context): Promise<void> {
  if (ctx.hasCtx(TokenChecked)) return
  if (seedsOf(ctx).length === 0 || !isGenuineToken(ctx, await tokenOf(ctx))) {
    throw new HttpError(
      403,
      'The request has Origin: null, as from a page with Referrer-Policy: no-referrer, and nothing shows that the page is our own. Send a CSRF token, or use HTTPS or the policy same-origin',
    )
  }
  ctx.setCtx(TokenChecked, true)
}

function checkToken(ctx: Context): void | Promise<void> {
  if (ctx.hasCtx(TokenChecked)) return
  return when(tokenOf(ctx), (token: unknown) => {
    if (!token) {
      throw new HttpError(403, `The CSRF token is missing. Send it as ${TOKEN_FIELD} or in X-CSRF-Token`)
    }
    if (!isGenuineToken(ctx, token)) {
      throw new HttpError(403, 'The CSRF token does not fit its cookie. Reload the page and try again')
    }
    ctx.setCtx(TokenChecked, true)
  })
}

/**
 * Refuses, with 403, a POST or other unsafe request that another origin's page makes. Clients that are
 * not browsers pass, unless `token` is on.
 *
 * @example
 * app.use(csrf())
 */
export function csrf(options: CsrfOptions = {}): Middleware {
  checkMiddlewareOptions('csrf()', options, { origin: ORIGINS, token: BOOLEAN, skip: FUNCTION })
  const { token = false, skip } = options
  const isTrusted = originTest(options.origin ?? [], 'csrf()')

  function isWelcome(ctx: Context): MaybePromise<boolean> {
    return isFromOwnPage(ctx) || isTrusted(ctx.getHeader('origin', ''), ctx)
  }

  let hasWarned = false
  /** Over plain HTTP browsers send no Sec-Fetch-Site, so a proxy that changes Host locks out the app's own pages. */
  function warnOfProxy(ctx: Context): void {
    if (hasWarned || ctx.getHeader('sec-fetch-site')) return
    hasWarned = true
    ctx.log.warn(
      "csrf() refused an Origin that is not the App's. If the page is your own, set the App's origin, or have the proxy send X-Forwarded-Host and X-Forwarded-Proto under trustProxy.",
      { origin: ctx.getHeader('origin'), expected: ctx.url.origin },
    )
  }

  return named('csrf', (ctx) => {
    // A string key, which turnout/views reads without importing this package.
    if (token) ctx.setCtx('csrfToken', () => csrfToken(ctx))
    if (SAFE_METHODS.has(ctx.method) || skip?.(ctx) === true) return
    if (hidesItsOrigin(ctx)) return demandProofOfOrigin(ctx)
    return when(isWelcome(ctx), (verdict) => {
      if (!verdict) {
        warnOfProxy(ctx)
        throw new HttpError(403, 'A page of another origin may not make this request (CSRF check)')
      }
      return token ? checkToken(ctx) : undefined
    })
  })
}
