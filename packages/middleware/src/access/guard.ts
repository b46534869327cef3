import { type Context, HttpError, type Middleware } from '@turnout/app'
import { markGuarded } from '../cache/personal.ts'
import { when } from '../maybe-promise.ts'
import { named } from '../named.ts'

type Outcome = Awaited<ReturnType<Middleware>>

/**
 * Lets a request pass only if `predicate` gives exactly `true`. Otherwise the reply is a 403, or what
 * `onFail` makes of it; nothing that `onFail` does lets the request go on.
 *
 * @example
 * admin.use(guard((ctx) => ctx.getCtx(User).isAdmin))
 * pages.use(guard((ctx) => ctx.hasCtx(User), (ctx) => ctx.redirect('/login')))
 */
export function guard<Params = Record<string, unknown>>(
  predicate: (ctx: Context<Params>) => boolean | Promise<boolean>,
  onFail?: (ctx: Context<Params>) => Outcome | Promise<Outcome>,
): Middleware<Params> {
  if (typeof predicate !== 'function' || (onFail !== undefined && typeof onFail !== 'function')) {
    throw new TypeError('guard() takes a predicate and, if you like, a function that answers when it fails.')
  }

  async function refuse(ctx: Context<Params>): Promise<Outcome> {
    if (!onFail) throw new HttpError(403)
    const outcome = await onFail(ctx.status(403))
    const isResponse = outcome !== undefined && outcome !== ctx
    // A status under 300 with no body does not show whether the chain has stopped.
    if (!isResponse && ctx.reply.status < 300 && ctx.reply.body === null) throw new HttpError(403)
    return outcome
  }

  return named(predicate.name ? `guard(${predicate.name})` : 'guard', (ctx) => {
    markGuarded(ctx)
    return when(predicate(ctx), (verdict) => (verdict === true ? undefined : refuse(ctx)))
  })
}
