import type { Context, Reply } from '@turnout/app'
import { headerItems, headerText } from '../header-lists.ts'
import { digest } from '../security/secrets.ts'

/** A kept reply. In a store it is one line of JSON, then the body: text as it is, bytes in base64. */
export interface Entry {
  v: 1
  /** The generations that it was made in. A purge ends one. */
  stamp: string
  storedAt: number
  /** The request headers that the reply depends on, and a digest of their values. */
  vary: string[]
  variant: string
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

export function variantOf(ctx: Context, vary: readonly string[]): string {
  return vary.length === 0 ? '' : digest(JSON.stringify(vary.map((name) => ctx.getHeader(name))))
}

/** Seconds that a shared cache may keep this reply: at most `ttl`, and 0 if not at all. */
export function lifetimeOf({ status, headers }: Reply, ttl: number): number {
  const control = headerText(headers, 'cache-control')
  if (!KEPT_STATUSES.has(status) || headers['set-cookie'] !== undefined) return 0
  if (/\b(private|no-store|no-cache)\b/i.test(control) || headerItems(headers, 'vary').includes('*')) return 0
  const stated = /\bs-maxage="?(\d+)/i.exec(control) ?? /\bmax-age="?(\d+)/i.exec(control)
  return stated ? Math.min(ttl, Number(stated[1])) : ttl
}

/** The headers that the handler set. Those from `before` it are set afresh for each request. */
export function ownHeaders(headers: Reply['headers'], before: Reply['headers']): Reply['headers'] {
  const isOwn = (name: string): boolean => !(name in before) || String(before[name]) !== String(headers[name])
  const own = Object.entries(headers).filter(([name]) => isOwn(name) && !FLEETING_HEADER.test(name))
  return structuredClone(Object.fromEntries(own))
}

export function replay(ctx: Context, entry: Entry): void {
  if (entry.vary.length > 0) ctx.appendHeader('vary', entry.vary.join(', '))
  const age = String(Math.max(0, Math.floor((Date.now() - entry.storedAt) / 1000)))
  for (const name of entry.removed ?? []) ctx.removeHeader(name)
  const headers = { ...ctx.reply.headers, ...entry.headers, age, 'cache-status': 'Turnout; hit' }
  ctx.reply = { status: entry.status, headers, body: entry.body }
}
