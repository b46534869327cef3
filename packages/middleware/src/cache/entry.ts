import type { Context, Reply } from '@turnout/app'
import { headerItems, headerText } from '../header-lists.ts'
import { digest } from '../security/secrets.ts'
import { type Fact, headerIn, type RequestHeaders } from './facts.ts'
import { varyByCookie } from './personal.ts'

/** A kept reply. In a store it is one line of JSON, then the body: text as it is, bytes in base64. */
export interface Entry {
  v: 1
  /** The generations that it was made in. A purge ends one. */
  stamp: string
  /** Less the Age that it came with. */
  storedAt: number
  /** The request headers that the reply says it depends on. */
  vary: string[]
  /** What else its making read from the request. */
  reads?: Fact[]
  /** A digest of the values of both. */
  variant: string
  /** Whether it used a session, and so goes out as private. */
  byCookie?: true
  status: number
  headers: Reply['headers']
  /** The headers of earlier middleware that the handler took away. */
  removed?: string[]
  body: string | Uint8Array | null
}

/** Statuses that depend on the URL alone, and are no error. */
const KEPT_STATUSES = new Set([200, 203, 204, 300, 301, 308])
/** These belong to one request, or are worked out again for each. */
const FLEETING_HEADER =
  /^(ratelimit|age$|date$|cache-status$|vary$|server-timing$|x-request-id$|content-length$)/

export function formatEntry({ body, ...head }: Entry): string {
  const kind = body === null ? 'none' : typeof body === 'string' ? 'text' : 'bytes'
  const text = body instanceof Uint8Array ? Buffer.from(body).toString('base64') : (body ?? '')
  return `${JSON.stringify({ ...head, kind })}\n${text}`
}

/** Undefined for text that is not an entry, which then counts as a miss. */
export function parseEntry(text: string | undefined): Entry | undefined {
  if (!text?.startsWith('{"v":1,')) return undefined
  const lineEnd = text.indexOf('\n')
  try {
    const entry = JSON.parse(text.slice(0, lineEnd))
    const body = text.slice(lineEnd + 1)
    entry.body = entry.kind === 'text' ? body : entry.kind === 'bytes' ? Buffer.from(body, 'base64') : null
    return entry
  } catch {
    return undefined
  }
}

/** `reads` are the values of the entry's facts. */
export function variantOf(
  headers: RequestHeaders,
  vary: readonly string[],
  reads: readonly unknown[],
): string {
  const values = [...vary.map((name) => headerIn(headers, name)), ...reads]
  return values.length === 0 ? '' : digest(JSON.stringify(values))
}

/** Seconds that the reply had spent in other caches when the handler got it. */
export function ageOf(headers: Reply['headers']): number {
  return Number(/^\d{1,9}/.exec(headerText(headers, 'age'))?.[0] ?? 0)
}

/** The seconds that a reply gives itself. An Expires that is no date, such as 0, is in the past. */
function statedLifetime(headers: Reply['headers']): number {
  const control = headerText(headers, 'cache-control')
  const stated = /\bs-maxage="?(\d+)/i.exec(control) ?? /\bmax-age="?(\d+)/i.exec(control)
  if (stated) return Number(stated[1])
  if (headers.expires === undefined) return Infinity
  const expires = headerText(headers, 'expires')
  // `Date.parse` would take a bare number for a year.
  if (!/\d:\d\d:\d\d/.test(expires)) return 0
  return (Date.parse(expires) - (Date.parse(headerText(headers, 'date')) || Date.now())) / 1000 || 0
}

/** Seconds that a shared cache may keep this reply: at most `ttl`, and 0 if not at all. */
export function lifetimeOf({ status, headers }: Reply, ttl: number): number {
  const control = headerText(headers, 'cache-control')
  if (!KEPT_STATUSES.has(status) || headers['set-cookie'] !== undefined) return 0
  if (/\b(private|no-store|no-cache)\b/i.test(control) || headerItems(headers, 'vary').includes('*')) return 0
  return Math.max(0, Math.min(ttl, statedLifetime(headers) - ageOf(headers)))
}

export function saysPublic({ headers }: Reply): boolean {
  return /\b(public|s-maxage)\b/i.test(headerText(headers, 'cache-control'))
}

/** The headers that the handler set. Those from `before` it are set afresh for each request. */
export function ownHeaders(headers: Reply['headers'], before: Reply['headers']): Reply['headers'] {
  const isOwn = (name: string): boolean => !(name in before) || String(before[name]) !== String(headers[name])
  const own = Object.entries(headers).filter(([name]) => isOwn(name) && !FLEETING_HEADER.test(name))
  return structuredClone(Object.fromEntries(own))
}

export function replay(ctx: Context, entry: Entry): void {
  if (entry.vary.length > 0) ctx.appendHeader('vary', entry.vary.join(', '))
  if (entry.byCookie) varyByCookie(ctx)
  const age = String(Math.max(0, Math.floor((Date.now() - entry.storedAt) / 1000)))
  for (const name of entry.removed ?? []) ctx.removeHeader(name)
  const headers = { ...ctx.reply.headers, ...entry.headers, age, 'cache-status': 'Turnout; hit' }
  ctx.reply = { status: entry.status, headers, body: entry.body }
}
