import type { CookieOptions } from '@turnout/app'
import { BOOLEAN, checkOptions, type Rule } from '@turnout/options'
import { isToken } from '../options.ts'

const HOST_NAME = /^\.?(?!-)[a-z\d-]{1,63}(?<!-)(\.(?!-)[a-z\d-]{1,63}(?<!-))*$/i

function matches(pattern: RegExp): Rule[1] {
  return (value) => typeof value === 'string' && pattern.test(value)
}

const RULES: Record<string, Rule> = {
  name: ['a cookie name', isToken],
  path: ["a percent-encoded path that starts with '/'", matches(/^\/[!-:=-~]*$/)],
  domain: ["a host name such as 'example.com', with no scheme or port", matches(HOST_NAME)],
  httpOnly: BOOLEAN,
  secure: BOOLEAN,
  sameSite: [
    "'lax', 'strict' or 'none'",
    (value) => value === 'lax' || value === 'strict' || value === 'none',
  ],
  partitioned: BOOLEAN,
}

/** Throws now on what would fail the first sign-in, or have browsers drop its cookie without a word. */
export function checkCookie(cookie: CookieOptions & { name?: string }): void {
  checkOptions("The session's cookie", cookie, RULES)
  const { name = '', path = '/', domain, secure, sameSite, partitioned } = cookie
  if (secure === false && (sameSite === 'none' || partitioned || /^__(secure|host)-/i.test(name))) {
    throw new TypeError(
      "The session's cookie needs secure with sameSite 'none', partitioned or a __ prefix, or browsers drop it.",
    )
  }
  if (/^__host-/i.test(name) && (domain !== undefined || path !== '/')) {
    throw new TypeError(`The session's cookie ${name} can have no domain or path, or browsers drop it.`)
  }
}
