import type { IncomingMessage, ServerResponse } from 'node:http'
import { type App, type Context, HttpError } from '@turnout/app'
import type { Rule } from '@turnout/options'
import { named } from '../named.ts'
import { checkMiddlewareOptions } from '../options.ts'
import { type ConnectNext, handOver, nodeObjectsOf } from './hand-over.ts'
import { unreadRequest } from './unread-request.ts'

interface FromNodeOptions {
  /** The start of `ctx.path` that the application does not see. `true` is all before the route's wildcard. */
  stripPrefix?: string | boolean
}

const PREFIX: Rule = [
  "a path such as '/legacy', or true",
  (value) => typeof value === 'boolean' || (typeof value === 'string' && /^\/[^?#*]*$/.test(value)),
]

/** In `ctx.path`, every `%` starts an escape already. */
function encodePath(path: string): string {
  return path.replace(/[^\w!$%&'()*+,./:;=@~-]+/g, encodeURIComponent)
}

function prefixOf(ctx: Context<unknown>, stripPrefix: string | true): string {
  const { path, route } = ctx
  if (stripPrefix === true) {
    const segments = route?.segments ?? []
    const wildcard = segments.findIndex(({ kind }) => kind === 'rest' || kind === 'many')
    return path.split('/', 1 + (wildcard < 0 ? segments.length : wildcard)).join('/')
  }
  const prefix = stripPrefix.replace(/\/+$/, '')
  if (`${path}/`.startsWith(`${prefix}/`)) return prefix
  throw new Error(`fromNode() cannot strip '${stripPrefix}' from ${path}. Write it as the start of ctx.path.`)
}

/** From the path that was routed. As it was sent, `/admin/../open` would reach `/admin` without its guard. */
function urlsOf(
  ctx: Context<unknown>,
  sent: string,
  stripPrefix: string | boolean,
): { baseUrl: string; url: string } {
  const [, slash = '', query = ''] = /(\/)?(\?.*)?$/s.exec(sent) ?? []
  const base = encodePath(ctx.getConfig('base').replace(/\/$/, ''))
  const path = ctx.path === '/' ? slash : ctx.path + slash
  if (stripPrefix === false) return { baseUrl: '', url: (base + encodePath(path) || '/') + query }
  const prefix = prefixOf(ctx, stripPrefix).replace(/\/$/, '')
  return { baseUrl: base + encodePath(prefix), url: (encodePath(path.slice(prefix.length)) || '/') + query }
}

/** Express gives `req` and `res` the prototypes of HTTP/1, so those of HTTP/2 must carry their members themselves. */
function pinMembers(object: object): void {
  let level = Object.getPrototypeOf(object)
  while (!Object.hasOwn(level, 'stream')) level = Object.getPrototypeOf(level)
  for (const name of Reflect.ownKeys(level)) {
    if (!Object.hasOwn(object, name))
      Object.defineProperty(object, name, Object.getOwnPropertyDescriptor(level, name) as PropertyDescriptor)
  }
}

const notFound = (): Promise<void> => Promise.reject(new HttpError(404))

/**
 * Makes a route's handler of a whole `(req, res)` application, such as an Express app.
 *
 * @example
 * app.any('/legacy/*', fromNode(expressApp, { stripPrefix: '/legacy' }))
 */
export function fromNode<Req extends IncomingMessage, Res extends ServerResponse>(
  handler: (req: Req, res: Res, next: ConnectNext) => unknown,
  options: FromNodeOptions = {},
): (ctx: Context<unknown>) => Promise<void> {
  if (typeof handler !== 'function' || handler.length > 3)
    throw new TypeError("fromNode() takes a function (req, res), such as an Express app or Koa's callback().")
  checkMiddlewareOptions('fromNode()', options, { stripPrefix: PREFIX })
  const { stripPrefix = false } = options

  function run(ctx: Context<unknown>): Promise<void> {
    const node = nodeObjectsOf(ctx, 'fromNode()')
    const { res } = node
    const urls = urlsOf(ctx, node.req.url ?? '', stripPrefix)
    if (node.req.httpVersionMajor === 2) for (const object of [node.req, res]) pinMembers(object)
    // The method that was routed too, which `methodOverride` may have changed.
    const req = Object.assign(unreadRequest(ctx, node.req), urls, { method: ctx.method })
    return handOver(ctx, { req, res }, (next) => handler(req as unknown as Req, res as Res, next), notFound)
  }

  return Object.assign(named('fromNode', run), { onStart: (app: App) => app.requireNode('fromNode') })
}
