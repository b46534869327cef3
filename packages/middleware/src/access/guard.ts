import { type Context, HttpError, type Middleware } from '@turnout/app'
import { when } from '../maybe-promise.ts'
import { named } from '../named.ts'

/**
 * Lets a request pass only if `predicate` gives exactly `true`. Otherwise the reply is a 403, or what
 * `onFail` answers or returns, as a handler would; nothing that `onFail` does lets the request go on.
 *
 * @example
 * admin.use(guard((ctx) => ctx.getCtx(User).isAdmin))
 * pages.use(guard((ctx) => ctx.hasCtx(User), (ctx) => ctx.redirect('/login')))
 */
export function guard<Params = Record<string, unknown>>(
  predicate: (ctx: Context<Params>) => boolean | Promise<boolean>,
  onFail?: (ctx: Context<Params>) => unknown,
): Middleware<Params> {
  if (typeof predicate !== 'function' || (onFail !== undefined && typeof onFail !== 'function')) {
    throw new TypeError('guard() takes a predicate and, if you like, a function that answers when it fails.')
  }

  async function refuse(ctx: Context<Params>): Promise<void> {
    if (!onFail) throw new HttpError(403)
    const value = await onFail(ctx.status(403))
    if (value !== undefined && value !== ctx) {
      // `res.end()` and `pipe(res)` give `res`, which has the answer already.
      const res = ctx.node?.res
      if (value !== res && !res?.headersSent) ctx.send(value)
    } else if (ctx.reply.status < 300 && ctx.reply.body === null) {
      // A status under 300 with no body does not show whether the chain has stopped.
      throw new HttpError(403)
    }
  }

  return named(predicate.name ? `guard(${predicate.name})` : 'guard', (ctx) => {
    ctx.markPrivate()
    return when(predicate(ctx), (verdict) => (verdict === true ? undefined : refuse(ctx)))
  })
}
