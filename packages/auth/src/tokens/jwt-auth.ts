import { type Context, HttpError, key, type Schema } from '@turnout/app'
import { carrierOf } from './carrier.ts'
import type { ClaimsOf, ClaimsToSign, JwtClaims } from './claims.ts'
import { loadJose } from './jose.ts'
import { readKeys } from './keys.ts'
import { checkJwtOptions, type JwtAuthOptions } from './options.ts'
import { type SignOptions, signToken } from './sign.ts'
import { Verifier } from './verifier.ts'

interface TokenMiddleware<Claims> {
  (ctx: Context<unknown>): Promise<void>
  /** The claims of the request's token, for what runs after this middleware. */
  of(ctx: Context<unknown>): Claims
}

/** A middleware that demands a valid token, with 401. */
export interface JwtAuth<Claims = JwtClaims, ToSign = ClaimsToSign<undefined>>
  extends TokenMiddleware<Claims> {
  /**
   * The same middleware for routes that serve visitors too. Its `of` gives undefined for them.
   *
   * @example
   * app.get('/articles', tokens.optional, (ctx) => listArticles(tokens.optional.of(ctx)?.sub))
   */
  readonly optional: TokenMiddleware<Claims | undefined>
  /** Makes a token, and writes its `iat`, `exp`, `iss` and `aud`. Whoever holds a token can read its claims. */
  sign(claims: ToSign, options?: SignOptions): Promise<string>
  /** The claims of a token that came some other way, as in a link or a message. Throws the middleware's 401. */
  verify(token: string): Promise<Claims>
}

/**
 * Signs and checks JSON Web Tokens. It needs the package jose.
 *
 * @example
 * const tokens = jwtAuth({ secret: process.env.JWT_SECRET, claims: z.object({ sub: z.string() }) })
 * app.get('/me', tokens, (ctx) => findUser(tokens.of(ctx).sub))
 * const token = await tokens.sign({ sub: user.id }, { expiresIn: 900 })
 */
export function jwtAuth<Claims extends Schema | undefined = undefined>(
  options: JwtAuthOptions<Claims>,
): JwtAuth<ClaimsOf<Claims>, ClaimsToSign<Claims>>
export function jwtAuth(options: JwtAuthOptions): JwtAuth<unknown, unknown> {
  checkJwtOptions(options)
  const keys = options.jwksUrl === undefined ? readKeys(options) : []
  const carrier = carrierOf(options)
  // Nothing catches this, so an app that lacks jose stops as it starts, and not at its first sign-in.
  const loaded = loadJose().then((jose) => ({ jose, verifier: new Verifier(jose, options, keys, carrier) }))
  /** Undefined for a visitor. */
  const Claims = key<unknown>('jwtAuth claims')

  async function identify(ctx: Context<unknown>): Promise<unknown> {
    ctx.markPrivate()
    // A group's `optional` and a route's demand check the token once between them.
    const known = ctx.hasCtx(Claims) ? ctx.getCtx(Claims) : undefined
    if (known !== undefined) return known
    // Or a browser would show the next user what it has kept for this one.
    ctx.appendHeader('vary', carrier.header)
    const token = carrier.read(ctx)
    return token === undefined ? undefined : (await loaded).verifier.verify(token, ctx)
  }

  function demand(claims: unknown): unknown {
    if (claims === undefined) throw carrier.missing()
    return claims
  }

  /** A script can renew the token that it sends, but cannot remove a stale cookie, which would bar every page. */
  function forgiveCookie(error: unknown): undefined {
    if (carrier.header !== 'Cookie' || !(error instanceof HttpError) || error.status !== 401) throw error
  }

  const security = { name: 'jwt', scheme: carrier.description }
  const required = async (ctx: Context<unknown>) => void ctx.setCtx(Claims, demand(await identify(ctx)))
  const optional = async (ctx: Context<unknown>) =>
    void ctx.setCtx(Claims, await identify(ctx).catch(forgiveCookie))

  return Object.assign(named('jwtAuth', required), {
    security,
    of: (ctx: Context<unknown>) => demand(ctx.getCtx(Claims)),
    optional: Object.assign(named('jwtAuth.optional', optional), {
      security: { ...security, optional: true },
      of: (ctx: Context<unknown>) => ctx.getCtx(Claims),
    }),
    sign: async (claims: unknown, given?: SignOptions) =>
      signToken((await loaded).jose, keys[0], options, claims, given),
    verify: async (token: string) => (await loaded).verifier.verify(token),
  })
}

/** For `turnout routes` and error messages. */
function named<Given>(name: string, middleware: Given): Given {
  return Object.defineProperty(middleware, 'name', { value: name })
}
