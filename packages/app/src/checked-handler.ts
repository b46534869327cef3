import type { Fault } from '@turnout/context'
import { check, refuseFaults } from '@turnout/context/internal'
import type { PlacedRoute } from '@turnout/router/internal'
import type { Endpoint } from './chain.ts'

/** A route's handler, behind its `query` and `body` schemas if it has any. */
export function checkedHandler({ handler, route }: PlacedRoute): Endpoint {
  const { body, query } = route.options
  if (!body && !query) return (ctx) => handler(ctx)
  return async (ctx, state) => {
    const faults: Fault[] = []
    const checked: { body?: unknown; query?: unknown } = {}
    if (query) checked.query = await check(query, ctx.getQuery(), 'query', faults)
    if (body) checked.body = await check(body, await ctx.getBody(), 'body', faults)
    refuseFaults(faults)
    state.checked = checked
    return ctx === state.ctx ? handler(ctx) : undefined
  }
}
