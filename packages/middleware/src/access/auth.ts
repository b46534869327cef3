import { isUtf8 } from 'node:buffer'
import { type Context, HttpError, type Middleware } from '@turnout/app'
import { FUNCTION, isRecord, isText, type Rule } from '@turnout/options'
import { isPending, type MaybePromise } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { secretTest } from '../security/secrets.ts'

export type BasicAuthOptions = { realm?: string } & (
  | { /** Passwords by user name. */ users: Readonly<Record<string, string>>; verify?: never }
  | { verify: (name: string, password: string, ctx: Context) => boolean | Promise<boolean>; users?: never }
)

export type BearerAuthOptions = { realm?: string } & (
  | { /** One token, or several while you rotate them. */ token: string | readonly string[]; verify?: never }
  | { verify: (token: string, ctx: Context) => boolean | Promise<boolean>; token?: never }
)

const REALM: Rule = ['plain ASCII text', (value) => isText(value) && /^[\x20-\x7e]+$/.test(value)]

const USERS: Rule = [
  'an object of names without a colon, each with a password that is not empty',
  (users) =>
    isRecord(users) &&
    Object.keys(users).length > 0 &&
    Object.entries(users).every(([name, password]) => !name.includes(':') && isText(password)),
]

const TOKENS: Rule = [
  'a token of ASCII characters without spaces, or a list of them',
  (value) => {
    const tokens = [value].flat()
    return tokens.length > 0 && tokens.every((token) => isText(token) && /^[\x21-\x7e]+$/.test(token.trim()))
  },
]

function checkAuthOptions(owner: string, options: unknown, secrets: string, rule: Rule): void {
  const given = (options ?? {}) as Record<string, unknown>
  checkMiddlewareOptions(owner, given, { [secrets]: rule, verify: FUNCTION, realm: REALM })
  if ((given[secrets] === undefined) === (given.verify === undefined)) {
    throw new TypeError(`${owner} needs either '${secrets}' or 'verify'. Is an environment variable not set?`)
  }
}

function challenge(scheme: string, realm = 'Restricted'): string {
  return `${scheme} realm="${realm.replace(/["\\]/g, '\\$&')}"`
}

function demand(verdict: MaybePromise<unknown>, detail: string, challenge: string): void | Promise<void> {
  if (verdict === true) return
  if (isPending(verdict))
    return Promise.resolve(verdict).then((settled) => demand(settled, detail, challenge))
  throw new HttpError(401, detail, { headers: { 'www-authenticate': challenge } })
}

/** `turnout/openapi` reads `security` from a route's middleware. */
function withScheme(scheme: 'basic' | 'bearer', middleware: Middleware): Middleware {
  const security = { name: scheme, scheme: { type: 'http', scheme } }
  return Object.assign(named(`${scheme}Auth`, middleware), { security })
}

/** `name:password`. Browsers send UTF-8, but some HTTP libraries still send Latin-1. */
function basicCredentials(ctx: Context): string | undefined {
  const encoded = /^basic +([a-z\d+/]+=*)$/i.exec(ctx.getHeader('authorization', ''))?.[1]
  if (encoded === undefined) return undefined
  const bytes = Buffer.from(encoded, 'base64')
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
}

/**
 * Demands a user name and password, with 401. `verify` can keep the user with `ctx.setCtx`.
 *
 * @example
 * admin.use(basicAuth({ users: { admin: process.env.ADMIN_PASSWORD! } }))
 */
export function basicAuth(options: BasicAuthOptions): Middleware {
  checkAuthOptions('basicAuth()', options, 'users', USERS)
  const { users = {}, verify } = options
  const asking = `${challenge('Basic', options.realm)}, charset="UTF-8"`
  const isListed = secretTest(Object.entries(users).map((user) => user.join(':').normalize()))

  function check(ctx: Context): MaybePromise<boolean> {
    const credentials = basicCredentials(ctx)
    const colon = credentials?.indexOf(':') ?? -1
    if (credentials === undefined || colon < 0) return false
    if (verify) return verify(credentials.slice(0, colon), credentials.slice(colon + 1), ctx)
    return isListed(credentials.normalize())
  }

  return withScheme('basic', (ctx) => {
    ctx.markPrivate()
    return demand(check(ctx), 'A valid user name and password are needed', asking)
  })
}

/**
 * Demands `Authorization: Bearer <token>`, with 401. `verify` can keep the token's owner with `ctx.setCtx`.
 *
 * @example
 * api.use(bearerAuth({ token: process.env.API_TOKEN! }))
 */
export function bearerAuth(options: BearerAuthOptions): Middleware {
  checkAuthOptions('bearerAuth()', options, 'token', TOKENS)
  const asking = challenge('Bearer', options.realm)
  const refusing = `${asking}, error="invalid_token"`
  // A token that was read from a file ends in a line break.
  const verify = options.verify ?? secretTest([options.token].flat().map((token) => token.trim()))
  return withScheme('bearer', (ctx) => {
    ctx.markPrivate()
    const token = /^bearer +(\S+)$/i.exec(ctx.getHeader('authorization', ''))?.[1]
    if (token === undefined) return demand(false, 'A bearer token is needed', asking)
    return demand(verify(token, ctx), 'The bearer token is not valid', refusing)
  })
}
