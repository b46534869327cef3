import type { Matcher } from '@turnout/router/internal'
import type { State } from '../running/state.ts'
import type { CompiledRoute } from './routes.ts'

const ALLOWED = ['PUT', 'PATCH', 'DELETE']
const URLENCODED = /^\s*application\/x-www-form-urlencoded/i

/** Lets a POST name another method, as HTML forms must. Rejects if a form that might name one is unreadable. */
export async function overrideMethod(state: State, matcher: Matcher<CompiledRoute>): Promise<void> {
  const asked =
    state.exchange.header('x-http-method-override') ??
    state.ctx.getQuery('_method') ??
    (await askForm(state, matcher))
  const method = typeof asked === 'string' ? asked.trim().toUpperCase() : ''
  if (ALLOWED.includes(method)) state.method = method
}

async function askForm(state: State, matcher: Matcher<CompiledRoute>): Promise<unknown> {
  if (!URLENCODED.test(state.exchange.header('content-type') ?? '')) return undefined
  const all = ['POST', ...ALLOWED].flatMap(
    (method) => matcher.find(method, state.path)?.value.pipeline.limits ?? [],
  )
  if (all.length === 0) return undefined
  // The route is not known yet, so the widest limits count. Its own apply when its handler reads.
  const widest = (name: 'body' | 'fields'): number => Math.max(...all.map((limits) => limits[name]))
  const body = state.openBody()
  body.limitTo({ ...state.scope.limits, body: widest('body'), fields: widest('fields') })
  return ((await body.parsed()) as { _method?: unknown } | undefined)?._method
}
