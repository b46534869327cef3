import { Readable } from 'node:stream'
import type { Context, Middleware, Reply } from '@turnout/app'
import { FUNCTION, type Rule, wholeNumber } from '@turnout/options'
import { tagIfAsked } from '../cache/etag.ts'
import { headerItems, headerText, isEventStream } from '../header-lists.ts'
import { onLastReply } from '../last-hook.ts'
import { library } from '../libraries.ts'
import { when } from '../maybe-promise.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { type Encoding, encodeStream, encodeWhole } from './encoders.ts'

export interface CompressOptions {
  /** The fewest bytes worth compressing; 1024 by default. */
  minBytes?: number
  /** What to offer, best first; `['br', 'gzip']` by default. */
  encodings?: readonly Encoding[]
  /** Whether to compress a reply of this Content-Type. By default text, JSON, XML and the like. */
  types?: (contentType: string) => boolean
}

const ENCODINGS: Rule = [
  "a list of 'br' and 'gzip'",
  (list) => Array.isArray(list) && list.length > 0 && list.every((name) => name === 'br' || name === 'gzip'),
]

const COMPRESSIBLE =
  /^(text\/|font\/(ttf|otf)|[^;]*[/+](json|xml|yaml)\s*(;|$)|application\/(x-)?(javascript|ndjson|jsonl|json-seq|wasm|toml|sql))/i

/** These speak of the very bytes that the handler gave. */
const BYTE_BOUND_HEADERS = ['content-encoding', 'content-range', 'content-digest', 'repr-digest']

function mayBeTransformed(reply: Reply): boolean {
  const { status, headers } = reply
  if (status === 204 || status === 205 || status === 206 || isEventStream(reply)) return false
  if (BYTE_BOUND_HEADERS.some((name) => headers[name] !== undefined)) return false
  return !headerItems(headers, 'cache-control').includes('no-transform')
}

/** Negotiator's published types lack the second parameter. */
type Ranking = { encodings(offers: string[], options: { preferred: string[] }): string[] }

function negotiate(ctx: Context, offers: string[]): Encoding | undefined {
  const accepted = ctx.getHeader('accept-encoding')
  if (!accepted) return undefined
  const Negotiator = library('negotiator')
  const negotiator = new Negotiator({ headers: { 'accept-encoding': accepted } })
  // Without `preferred`, equals go by the client's order, in which browsers put gzip first.
  const [best] = (negotiator as Ranking).encodings(offers, { preferred: offers })
  return best === 'identity' ? undefined : (best as Encoding | undefined)
}

function sendEncoded(reply: Reply, body: Reply['body'], encoding: Encoding): void {
  const { headers } = reply
  reply.body = body
  headers['content-encoding'] = encoding
  delete headers['content-length']
  delete headers['accept-ranges']
  // A strong tag promises the same bytes.
  if (headerText(headers, 'etag').startsWith('"')) headers.etag = `W/${headers.etag}`
}

/** A 304 must name the tag that its 200 had, or a cache does not take it for its copy. */
function keepTagWeak(ctx: Context): void {
  const { headers } = ctx.reply
  const weak = `W/${headerText(headers, 'etag')}`
  if (weak.startsWith('W/"') && ctx.getHeader('if-none-match')?.includes(weak)) headers.etag = weak
}

/** Stands for a body, such as a file's, of which a HEAD reply states only the length. */
function leftOutOfHead(ctx: Context): Readable | null {
  return ctx.method === 'HEAD' && Number(ctx.reply.headers['content-length']) > 0 ? Readable.from([]) : null
}

/**
 * Compresses replies with brotli or gzip, as the client accepts. Event streams, ranges and replies
 * marked `no-transform` are left alone.
 *
 * @example
 * app.use(compress())
 */
export function compress(options: CompressOptions = {}): Middleware {
  checkMiddlewareOptions('compress()', options, {
    minBytes: wholeNumber(0),
    encodings: ENCODINGS,
    types: FUNCTION,
  })
  const { minBytes = 1024, encodings = ['br', 'gzip'], types = (type) => COMPRESSIBLE.test(type) } = options
  const offers = [...encodings, 'identity']

  function compressReply(ctx: Context): void | Promise<void> {
    const { reply } = ctx
    const isEligible = mayBeTransformed(reply) && types(headerText(reply.headers, 'content-type'))
    // A 304 no longer shows its type, but must vary as its 200 did.
    if (isEligible || reply.status === 304) ctx.appendHeader('vary', 'Accept-Encoding')
    tagIfAsked(ctx)
    if (reply.status === 304) return keepTagWeak(ctx)
    const body = reply.body ?? leftOutOfHead(ctx)
    if (!isEligible || body === null) return
    const isStream = body instanceof Readable
    const size = isStream ? Number(reply.headers['content-length'] ?? Infinity) : Buffer.byteLength(body)
    const encoding = size < minBytes ? undefined : negotiate(ctx, offers)
    if (!encoding) return
    if (!isStream)
      return when(encodeWhole(body, size, encoding), (bytes) => sendEncoded(reply, bytes, encoding))
    // HEAD gets GET's headers, and its stream is never read.
    sendEncoded(reply, ctx.method === 'HEAD' ? body : encodeStream(body, encoding), encoding)
  }

  return named('compress', (ctx) => onLastReply(ctx, compressReply))
}
