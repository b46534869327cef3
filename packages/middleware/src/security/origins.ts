import type { Context } from '@turnout/app'
import { isText, type Rule } from '@turnout/options'
import { type MaybePromise, when } from '../maybe-promise.ts'

/** Origins such as `'https://app.example.com'`, or a function that gives exactly `true` for those allowed. */
export type Origins =
  string | readonly string[] | ((origin: string, ctx: Context) => boolean | Promise<boolean>)

export const ORIGINS: Rule = [
  "an origin such as 'https://app.example.com', a list of them, or a function",
  (value) => typeof value === 'function' || [value].flat().every(isText),
]

/** The origin as a browser would send it, so that a trailing slash or a capital does not lock everyone out. */
function normalizeOrigin(written: string, owner: string): string {
  if (written.includes('*')) {
    throw new TypeError(`${owner} takes no wildcard in '${written}'. List the origins, or give a function.`)
  }
  const url = URL.canParse(written) ? new URL(written) : undefined
  // `url.origin` is 'null' for the schemes of apps, such as capacitor://localhost.
  const origin = `${url?.protocol}//${url?.host}`
  if (url?.host && (url.href === origin || url.href === `${origin}/`)) return origin
  throw new TypeError(
    `${owner} was given '${written}', which is not an origin. Write a scheme and a host, with no path: 'https://app.example.com'.`,
  )
}

export function originTest(
  origins: Origins,
  owner: string,
): (origin: string, ctx: Context) => MaybePromise<boolean> {
  if (typeof origins === 'function') {
    // Any site can send `null`, from a sandboxed frame; it would also make `new URL(origin)` throw.
    return (origin, ctx) => URL.canParse(origin) && when(origins(origin, ctx), (verdict) => verdict === true)
  }
  const listed = new Set([origins].flat().map((origin) => normalizeOrigin(origin, owner)))
  return (origin) => listed.has(origin)
}

export function isOwnOrigin(origin: string, ctx: Context): boolean {
  return origin === ctx.url.origin
}
