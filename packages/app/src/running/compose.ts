import type { Context, Middleware } from '@turnout/context'
import { stateOf } from '@turnout/context/internal'
import { checkFunctions } from '@turnout/router/internal'
import { runChain } from './chain.ts'
import { layersOf } from './pipeline.ts'
import type { State } from './state.ts'

/**
 * Several middleware as one, run by the rules of any chain.
 *
 * @example
 * const adminOnly = compose(signedIn, guard(isAdmin))
 */
export function compose<Params>(...middleware: Middleware<Params>[]): Middleware<Params> {
  const layers = layersOf(checkFunctions(middleware, 'compose()'))
  const composed: Middleware<Params> = (ctx, next) =>
    new Promise<void>((resolve, reject) => {
      runChain(
        stateOf(ctx) as State,
        ctx as Context,
        layers,
        0,
        () => next(),
        (_state, _ctx, failure) => (failure ? reject(failure.error) : resolve()),
      )
    })
  // `parts` lets whatever describes a route, such as its OpenAPI document, look inside.
  return Object.assign(composed, {
    parts: middleware,
    onStart: (app: unknown) => announceStart(middleware, app),
  })
}

/** A function with an `onStart` method is shown the App that it will run in, and may throw if that is unfit. */
export function announceStart(functions: readonly object[], app: unknown): void {
  for (const each of new Set<{ onStart?(app: unknown): void }>(functions)) each.onStart?.(app)
}
