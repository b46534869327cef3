import type { Route } from '@turnout/context'
import type { Matcher } from '@turnout/router/internal'
import { readTarget } from './request-target.ts'
import type { CompiledRoute } from './routes.ts'

/** What `app.match` gives: a route, or the HTTP status that says why there is none. 204 is for OPTIONS. */
export type RouteMatch =
  | { readonly code: 200; readonly route: Route; readonly params: Readonly<Record<string, unknown>> }
  | { readonly code: 204 | 405; readonly allowed: readonly string[] }
  | { readonly code: 400 | 404 | 414 }

export function matchRoute(
  matcher: Matcher<CompiledRoute>,
  method: string,
  target: string,
  base: string,
): RouteMatch {
  const request = { method: method.toUpperCase(), path: '/', rawPath: '/', search: '' }
  const refusal = readTarget(request, target, base)
  if (refusal !== undefined) return refusal === 204 ? { code: 204, allowed: [] } : { code: refusal }
  const match = matcher.find(request.method, request.path)
  if (match) return { code: 200, route: match.value.placed.route, params: { ...match.params } }
  const allowed = allowedMethods(matcher, request.path)
  if (allowed.length === 0) return { code: 404 }
  return { code: request.method === 'OPTIONS' ? 204 : 405, allowed }
}

/** As `Allow` lists them. */
export function allowedMethods(matcher: Matcher<CompiledRoute>, path: string): string[] {
  const methods = matcher.methods(path)
  if (methods.includes('*')) return ['*']
  return methods.length === 0 || methods.includes('OPTIONS') ? methods : [...methods, 'OPTIONS'].sort()
}
