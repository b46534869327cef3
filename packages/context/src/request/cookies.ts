import { checkNames } from '@turnout/options'
import { library } from '../libraries.ts'

export interface CookieOptions {
  /** Seconds. Without it or `expires`, the cookie lasts until the browser closes. */
  maxAge?: number
  expires?: Date
  /** `/` by default. */
  path?: string
  domain?: string
  /** True by default. */
  httpOnly?: boolean
  /** True by default on HTTPS, and where browsers demand it. */
  secure?: boolean
  /** `lax` by default. */
  sameSite?: 'lax' | 'strict' | 'none'
  partitioned?: boolean
  /** Adds a signature made with the app's `secret`. The value stays readable. */
  signed?: boolean
}

type Secret = string | readonly string[] | undefined

const OPTIONS = [
  'maxAge',
  'expires',
  'path',
  'domain',
  'httpOnly',
  'secure',
  'sameSite',
  'partitioned',
  'signed',
]

/** Browsers drop a cookie whose name and value are longer, without a word. */
const MAX_COOKIE_BYTES = 4096

function listSecrets(secret: Secret): string[] {
  if (secret === undefined) throw new Error('Signed cookies need a secret: new App({ secret }).')
  return [secret].flat()
}

/** The name is signed too, so that one cookie's value is worthless in another. Browsers store this format. */
function signature(name: string, value: string, secret: string): string {
  return library('node:crypto').createHmac('sha256', secret).update(`${name}=${value}`).digest('base64url')
}

/** Each may cost a signature check, and a look in a store. */
const MOST_OF_ONE_NAME = 8

/** A browser sends a cookie for each path and domain that one of this name was set for. */
export function cookiesNamed(header: string | undefined, name: string): string[] {
  const pairs = header?.split(';').filter((pair) => pair.includes(name)) ?? []
  return [...new Set(pairs.flatMap((pair) => parseCookies(pair)[name] ?? []))].slice(0, MOST_OF_ONE_NAME)
}

/** The values that carry our signature, without it. */
export function genuineCookies(name: string, values: string[], secret: Secret): string[] {
  const secrets = listSecrets(secret)
  return values.flatMap((signed) => verify(name, signed, secrets) ?? [])
}

function verify(name: string, signed: string, secrets: string[]): string | undefined {
  const dot = signed.lastIndexOf('.')
  if (dot < 0) return undefined
  const value = signed.slice(0, dot)
  const given = Buffer.from(signed.slice(dot + 1))
  const isGenuine = secrets.some((candidate) => {
    const expected = Buffer.from(signature(name, value, candidate))
    return expected.length === given.length && library('node:crypto').timingSafeEqual(expected, given)
  })
  return isGenuine ? value : undefined
}

export function parseCookies(header: string | undefined): Record<string, string> {
  return header ? (library('cookie').parse(header) as Record<string, string>) : Object.create(null)
}

export function serializeCookie(
  name: string,
  value: string,
  options: CookieOptions,
  request: { secret: Secret; isHttps: boolean },
): string {
  checkNames('A cookie', options, OPTIONS)
  if (typeof value !== 'string' && typeof value !== 'number') {
    throw new TypeError(`The cookie ${name} needs text, not a value of type ${typeof value}.`)
  }
  const { signed, path = '/', httpOnly = true, sameSite = 'lax', maxAge, ...rest } = options
  const mustBeSecure = /^none$/i.test(sameSite) || options.partitioned || /^__(secure|host)-/i.test(name)
  const text = signed ? `${value}.${signature(name, value, listSecrets(request.secret)[0] as string)}` : value
  const line = library('cookie').serialize(name, text, {
    ...rest,
    path,
    httpOnly,
    sameSite,
    maxAge: maxAge === undefined ? undefined : Math.ceil(maxAge),
    secure: options.secure ?? (mustBeSecure || request.isHttps),
  })
  const size = (line.split(';', 1)[0] as string).length - '='.length
  if (size <= MAX_COOKIE_BYTES) return line
  throw new RangeError(
    `The cookie ${name} takes ${size} bytes, and browsers keep at most ${MAX_COOKIE_BYTES}.`,
  )
}
