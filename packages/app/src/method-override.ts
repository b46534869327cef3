import type { State } from './traffic.ts'

const ALLOWED = ['PUT', 'PATCH', 'DELETE']
const URLENCODED = /^\s*application\/x-www-form-urlencoded/i

/** Lets a POST name another method, as HTML forms must. Never rejects. */
export async function overrideMethod(state: State): Promise<void> {
  const asked = await askedMethod(state).catch(() => {
    // A body that cannot be read names no method. Its handler meets the same error, behind its own limits.
  })
  const method = typeof asked === 'string' ? asked.trim().toUpperCase() : ''
  if (ALLOWED.includes(method)) state.method = method
}

async function askedMethod({ ctx, exchange }: State): Promise<unknown> {
  const named = exchange.header('x-http-method-override') ?? ctx.getQuery('_method')
  if (named !== undefined || !URLENCODED.test(exchange.header('content-type') ?? '')) return named
  const fields = (await ctx.getBody()) as { _method?: unknown } | undefined
  return fields?._method
}
