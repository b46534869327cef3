// Lets a cache see which members of one request's `ctx` are used. That one object gets another prototype, so the
// core and the routes without a cache pay nothing.
import type { Context } from '@turnout/app'

/** Told of a member just before it is used, with its first argument. */
export type Watcher = (member: string, argument: unknown) => void

/** These give only what the URL or the App decides, or they write. Any other is reported, also one that is yet to come. */
const HARMLESS = new Set([
  ...['constructor', 'method', 'path', 'url', 'isSecure', 'route', 'mountPath', 'allowedMethods'],
  ...['params', 'getParam', 'getQuery', 'getQueryAll', 'validate', 'urlFor'],
  ...['app', 'getConfig', 'id', 'log', 'signal', 'cancel', 'onReply', 'onDone', 'isPrivate', 'outcome'],
  ...['reply', 'status', 'setHeader', 'appendHeader', 'removeHeader', 'setCookie', 'deleteCookie'],
  ...['send', 'sendJson', 'sendData', 'sendHtml', 'sendEvents', 'staticFile', 'static_file', 'render'],
  ...['redirect', 'end', 'abort'],
])

const watchers = new WeakMap<object, Set<Watcher>>()
let watchedPrototype: object | undefined
let isLookingAway = false

function report(ctx: object, member: string, argument?: unknown): void {
  if (isLookingAway) return
  for (const watcher of watchers.get(ctx) ?? []) watcher(member, argument)
}

/** Reading one of them counts as `getHeader`, and only listing them as reading all. */
function watchedHeaders(ctx: object, headers: object): object {
  const byName =
    <Result>(read: (target: object, name: string | symbol) => Result) =>
    (target: object, name: string | symbol): Result => {
      if (typeof name === 'string') report(ctx, 'getHeader', name)
      return read(target, name)
    }
  return new Proxy(headers, {
    get: byName(Reflect.get),
    has: byName(Reflect.has),
    getOwnPropertyDescriptor: byName(Reflect.getOwnPropertyDescriptor),
    ownKeys(target) {
      report(ctx, 'getHeaders')
      return Reflect.ownKeys(target)
    },
  })
}

function watchedMember(name: string, member: PropertyDescriptor): PropertyDescriptor {
  const original = member.get ?? member.value
  function reporting(this: object, ...given: unknown[]): unknown {
    if (name === 'getHeaders' && !isLookingAway) return watchedHeaders(this, original.call(this))
    report(this, name, given[0])
    return original.apply(this, given)
  }
  return { ...member, [member.get ? 'get' : 'value']: reporting }
}

function makeWatchedPrototype(plain: object): object {
  const watched = Object.create(plain)
  for (let level = plain; level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!HARMLESS.has(name) && !Object.hasOwn(watched, name))
        Object.defineProperty(watched, name, watchedMember(name, member))
    }
  }
  return watched
}

/** Gives the function that ends the watch. */
export function watch(ctx: Context, watcher: Watcher): () => void {
  watchedPrototype ??= makeWatchedPrototype(Object.getPrototypeOf(ctx))
  Object.setPrototypeOf(ctx, watchedPrototype)
  const all = watchers.get(ctx) ?? new Set()
  watchers.set(ctx, all.add(watcher))
  return () => void all.delete(watcher)
}

/** For what built-in middleware reads to do its own work, and never puts into a reply that is kept. */
export function unwatched<Ctx extends object, Value>(ctx: Ctx, read: (ctx: Ctx) => Value): Value {
  if (isLookingAway || watchedPrototype === undefined) return read(ctx)
  isLookingAway = true
  try {
    return read(ctx)
  } finally {
    isLookingAway = false
  }
}
