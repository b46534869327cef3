// A browser sends a cookie for each path and domain that one of the name was set for, and does not say which is which.
import type { Context } from '@turnout/app'
import { library } from '../libraries.ts'
import { secretTest } from './secrets.ts'

/** Each costs a check, and perhaps a look in a store. */
const MAX_VALUES = 8

/** Every value of one cookie, in the order sent. For values that need no decoding. */
export function cookieValues(ctx: Context<unknown>, name: string): string[] {
  const pairs = (ctx.getHeader('cookie') ?? '').split(';').map((pair) => pair.trim())
  const values = pairs
    .filter((pair) => pair.startsWith(`${name}=`))
    .map((pair) => pair.slice(name.length + 1))
  return [...new Set(values)].slice(0, MAX_VALUES)
}

/** Those of them that `setCookie` signed, without their signatures. */
export function signedCookieValues(ctx: Context<unknown>, name: string): string[] {
  const all = cookieValues(ctx, name)
  if (all.length < 2) return [ctx.getCookie(name, { signed: true }) ?? []].flat()
  const { createHmac } = library('node:crypto')
  const secrets = [ctx.getConfig('secret') ?? []].flat()
  return all.flatMap((signed) => {
    const value = signed.replace(/\.[^.]*$/, '')
    const sign = (secret: string): string =>
      `${value}.${createHmac('sha256', secret).update(`${name}=${value}`).digest('base64url')}`
    return secretTest(secrets.map(sign))(signed) ? [value] : []
  })
}
