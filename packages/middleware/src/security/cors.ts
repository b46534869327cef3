import type { Context, Middleware } from '@turnout/app'
import { BOOLEAN, wholeNumber } from '@turnout/options'
import { isPending } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions, isToken, NAMES } from '../options.ts'
import { ORIGINS, type Origins, originTest } from './origins.ts'

export interface CorsOptions {
  /** Who may read replies. `'*'` is everyone, and cannot go with `credentials`. */
  origin: Origins
  /** Lets pages send cookies. */
  credentials?: boolean
  /** Narrows the methods that preflights name. By default all that the path has. */
  methods?: readonly string[]
  /** The request headers that pages may send. By default those that they ask for. */
  allowHeaders?: readonly string[]
  /** More reply headers that pages may read, beside those that Turnout itself sets. */
  exposeHeaders?: readonly string[]
  /** Seconds that a browser may remember a preflight; 600 by default. */
  maxAge?: number
}

const RULES = {
  origin: ORIGINS,
  credentials: BOOLEAN,
  methods: NAMES,
  allowHeaders: NAMES,
  exposeHeaders: NAMES,
  maxAge: wholeNumber(0),
}

const ALWAYS_EXPOSED =
  'Content-Disposition, ETag, Location, RateLimit-Limit, RateLimit-Remaining, RateLimit-Reset, Retry-After, WWW-Authenticate'

/**
 * Lets pages of other origins call these routes. Declare it first, with `use`, so that it sees preflights
 * and so that refusals by later middleware can be read too.
 *
 * @example
 * app.use(cors({ origin: ['https://app.example.com'], credentials: true }))
 */
export function cors(options: CorsOptions): Middleware {
  checkMiddlewareOptions('cors()', options ?? {}, RULES)
  if (options?.origin === undefined) {
    throw new TypeError(
      "cors() needs an origin: a list such as ['https://app.example.com'], a function, or '*'.",
    )
  }
  const { origin, credentials = false, allowHeaders, exposeHeaders = [], maxAge = 600 } = options
  const isOpen = [origin].flat().includes('*')
  if (isOpen && credentials) {
    throw new TypeError(
      "cors() cannot allow origin '*' with credentials: every site could act as your users. List the origins.",
    )
  }
  const isAllowed = isOpen ? undefined : originTest(origin, 'cors()')
  const methods = options.methods?.map((method) => method.toUpperCase())
  const exposed = [ALWAYS_EXPOSED, ...exposeHeaders].join(', ')

  function methodsFor(ctx: Context, asked: string): string[] {
    const real = ctx.allowedMethods()
    // For a path with no route, the request is let through so that the page can read its 404.
    const offered = real.length === 0 || real.includes('*') ? [asked] : real
    return methods ? offered.filter((method) => methods.includes(method)) : offered
  }

  function answerPreflight(ctx: Context, asked: string, isWelcome: boolean): void {
    ctx.appendHeader('vary', 'Access-Control-Request-Method, Access-Control-Request-Headers')
    if (isWelcome) {
      const headers = allowHeaders?.join(', ') ?? ctx.getHeader('access-control-request-headers')
      if (headers) ctx.setHeader('access-control-allow-headers', headers)
      ctx.setHeader('access-control-allow-methods', methodsFor(ctx, asked).join(', '))
      ctx.setHeader('access-control-max-age', maxAge)
    }
    ctx.end(204)
  }

  function label(ctx: Context, allowed: string | undefined): void {
    const { headers } = ctx.reply
    if (!isOpen && headers.vary !== 'Origin') {
      if (headers.vary === undefined) headers.vary = 'Origin'
      else ctx.appendHeader('vary', 'Origin')
    }
    if (!allowed) return
    headers['access-control-allow-origin'] = allowed
    headers['access-control-expose-headers'] ??= exposed
    if (credentials) headers['access-control-allow-credentials'] = 'true'
  }

  const labelAllowed = (ctx: Context): void => label(ctx, isOpen ? '*' : ctx.getHeader('origin'))
  const labelRefused = (ctx: Context): void => label(ctx, undefined)

  function respond(ctx: Context, isWelcome: boolean): void {
    const addLabel = isWelcome ? labelAllowed : labelRefused
    // Now for `cache` and Connect middleware to see, and again in case a handler overwrites Vary or the reply.
    addLabel(ctx)
    ctx.onReply(addLabel)
    const asked = ctx.method === 'OPTIONS' && ctx.getHeader('access-control-request-method')
    if (isToken(asked) && ctx.getHeader('origin')) answerPreflight(ctx, asked, isWelcome)
  }

  return named('cors', (ctx) => {
    if (!isAllowed) return respond(ctx, true)
    const from = ctx.getHeader('origin')
    const verdict = from ? isAllowed(from, ctx) : false
    if (!isPending(verdict)) return respond(ctx, verdict)
    return Promise.resolve(verdict).then((settled) => respond(ctx, settled))
  })
}
