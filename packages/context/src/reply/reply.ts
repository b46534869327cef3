import type { Readable } from 'node:stream'

/** By lower-case name. A list is sent as one line for each value. */
export type ReplyHeaders = Record<string, string | string[]>
export type ReplyBody = null | string | Uint8Array | Readable

/** A description of the reply, which middleware can change until it is written. */
export interface Reply {
  status: number
  headers: ReplyHeaders
  body: ReplyBody
}

export type HeaderValue = string | number | readonly string[]

export const TEXT_TYPE = 'text/plain; charset=utf-8'
export const HTML_TYPE = 'text/html; charset=utf-8'
export const JSON_TYPE = 'application/json; charset=utf-8'
export const BYTES_TYPE = 'application/octet-stream'

/** The headers that describe one answer, and so go when another takes its place. */
export const ANSWER_HEADERS: readonly string[] = [
  'accept-ranges',
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-range',
  'content-type',
  'etag',
  'last-modified',
  'location',
]

/** The headers that would let a cache keep an error in place of the answer that they were meant for. */
export const LIFETIME_HEADERS: readonly string[] = [
  'cache-control',
  'cdn-cache-control',
  'expires',
  'surrogate-control',
]

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/

export function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return status
  throw new RangeError(`A status is a whole number from 200 to 599, not ${String(status)}.`)
}

export function headerName(name: string): string {
  if (TOKEN.test(name)) return name.toLowerCase()
  throw new TypeError(`${JSON.stringify(name)} is not a header name.`)
}

export function headerValue(name: string, value: HeaderValue): string | string[] {
  if (Array.isArray(value)) return value.flatMap((item) => headerValue(name, item))
  if (typeof value === 'number') return String(value)
  if (typeof value !== 'string') throw new TypeError(`The header ${name} needs text, not ${String(value)}.`)
  if (!UNSENDABLE.test(value)) return value
  throw new TypeError(
    `The header ${name} holds a line break or another character that HTTP cannot carry. Encode it first, as with encodeURIComponent.`,
  )
}

export function appendHeader(headers: ReplyHeaders, name: string, value: string | string[]): void {
  const present = Object.hasOwn(headers, name) ? headers[name] : undefined
  if (present === undefined) headers[name] = value
  else if (name === 'vary') headers.vary = mergeLists(present, value)
  else headers[name] = [present, value].flat()
}

function mergeLists(...lists: (string | string[])[]): string {
  const items = lists.join().match(/[^\s,]+/g) ?? []
  const lower = items.map((item) => item.toLowerCase())
  return items.filter((item, index) => lower.indexOf(item.toLowerCase()) === index).join(', ')
}

/** Lays `added` over `headers`. Cookies and Vary add up; the rest replace. */
export function mergeHeaders(headers: ReplyHeaders, added: Readonly<ReplyHeaders>): void {
  for (const name in added) {
    const value = added[name] as string | string[]
    if (name === 'set-cookie' || name === 'vary') appendHeader(headers, name, value)
    else headers[name] = value
  }
}

export function checkedHeaders(headers: Readonly<Record<string, HeaderValue>>): ReplyHeaders {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [headerName(name), headerValue(name, value)]),
  )
}

export function isStream(body: ReplyBody): body is Readable {
  return typeof body === 'object' && body !== null && !(body instanceof Uint8Array)
}
