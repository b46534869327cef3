import type { Context, Middleware } from '@turnout/app'
import { headerItems, headerText } from '../header-lists.ts'
import { onLastReply } from '../last-hook.ts'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { digest } from '../security/secrets.ts'
import { ownKey } from './personal.ts'

/** Set until the reply has been tagged. */
const NeedsTag = ownKey<boolean>('needs an ETag')

function isUnchanged(ctx: Context): boolean {
  const { headers } = ctx.reply
  const held = ctx.getHeader('if-none-match')
  if (held === undefined) {
    const since = ctx.getHeader('if-modified-since')
    return since !== undefined && Date.parse(headerText(headers, 'last-modified')) <= Date.parse(since)
  }
  const tag = headerText(headers, 'etag').replace(/^W\//, '')
  return held === '*' || (held.match(/"[^"]*"|[^\s,"/]+(?![^\s,])/g)?.includes(tag) ?? false)
}

/** `compress` calls this too, so that the tag is of the plain body whichever of the two was declared first. */
export function tagIfAsked(ctx: Context): void {
  if (!ctx.hasCtx(NeedsTag) || !ctx.getCtx(NeedsTag)) return
  ctx.setCtx(NeedsTag, false)
  const { reply } = ctx
  const { headers, body } = reply
  if (reply.status !== 200 || headerItems(headers, 'cache-control').includes('no-store')) return
  // Weak, so that it holds for the compressed body as well.
  if (typeof body === 'string' || body instanceof Uint8Array)
    headers.etag ??= `W/"${digest(body).slice(0, 22)}"`
  if (!isUnchanged(ctx)) return
  reply.status = 304
  reply.body = null
  for (const name of ['content-type', 'content-length', 'content-encoding']) delete headers[name]
}

/**
 * Gives GET replies an ETag, and answers 304 when the client has the same body already. An ETag or
 * Last-Modified that the handler set is used as it is, also for a stream.
 *
 * @example
 * api.use(etag())
 */
export function etag(): Middleware
export function etag(options: unknown = {}): Middleware {
  checkMiddlewareOptions('etag()', options, {})
  return named('etag', (ctx) => {
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') return
    ctx.setCtx(NeedsTag, true)
    onLastReply(ctx, tagIfAsked)
  })
}
