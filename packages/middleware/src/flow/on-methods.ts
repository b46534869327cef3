import { type Context, compose, type Middleware } from '@turnout/app'
import { named } from '../named.ts'
import { isToken } from '../options.ts'

function methodSet(methods: unknown): Set<string> {
  const names = [methods].flat().flatMap((item) => (typeof item === 'string' ? item.split('|') : ['']))
  const chosen = new Set(names.map((name) => name.trim().toUpperCase()))
  if (chosen.size === 0 || chosen.has('*') || ![...chosen].every(isToken)) {
    throw new TypeError("onMethods() takes its methods first, as ['POST', 'PUT'] or 'POST|PUT'.")
  }
  // HEAD runs GET's handler, so it must pass GET's guards.
  if (chosen.has('GET')) chosen.add('HEAD')
  return chosen
}

/**
 * Runs middleware for some methods only. GET includes HEAD.
 *
 * @example
 * api.use(onMethods(['POST', 'PUT', 'DELETE'], bearerAuth({ token })))
 */
export function onMethods<Params = Record<string, unknown>>(
  methods: string | readonly string[],
  ...middleware: Middleware<NoInfer<Params>>[]
): Middleware<Params> {
  const chosen = methodSet(methods)
  const all = compose(...middleware)
  const [first = all] = middleware
  const applies = (ctx: Context<Params>): boolean => chosen.has(ctx.method)
  // A lone middleware without `next` stays one, which keeps the chain synchronous.
  const chooser: Middleware<Params> =
    middleware.length === 1 && first.length < 2
      ? (ctx, ...rest) => (applies(ctx) ? first(ctx, ...rest) : undefined)
      : (ctx, next) => (applies(ctx) ? all(ctx, next) : next())
  // Takes over the `onStart` through which the middleware check their App, and the `parts` that describe a route.
  return Object.assign(named('onMethods', chooser), all, { methods: [...chosen] })
}
