import type { Route } from '@turnout/app'
import type { Operation } from '../document.ts'
import { labelOf } from '../meta.ts'
import type { SecuritySchemes } from './guards.ts'
import type { PathTable } from './path-table.ts'
import { pathFormsOf } from './paths.ts'

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete']
const METHODS = new Set([...USUAL_METHODS, 'head', 'options', 'trace'])

/** One method and path under which a route's operation goes. */
export interface Placement {
  /** As in the router, a route for any method, or with optional params, gives way to an exact one. */
  readonly rank: number
  place(paths: PathTable): void
}

export function placementsOf(
  route: Route,
  operation: Operation,
  schemes: SecuritySchemes,
  gaps: Set<string>,
): Placement[] {
  const isAny = route.methods.includes('*')
  const wanted = isAny ? USUAL_METHODS : route.methods.map((method) => method.toLowerCase())
  const methods = wanted.filter((method) => METHODS.has(method))
  for (const method of wanted)
    if (!METHODS.has(method)) gaps.add(`OpenAPI 3.1 has no method ${method.toUpperCase()}`)

  // A guard may stand before some of the methods only. What `meta` says stands.
  const guarded = (method: string): Operation => {
    const security = operation.security ? undefined : schemes.requiredBy(route, method)
    if (!security) return operation
    const refusal = { description: 'Unauthorized', content: operation.responses['4XX']?.content }
    return { ...operation, security, responses: { 401: refusal, ...operation.responses } }
  }

  const forms = pathFormsOf(route)
  const rank = (isAny ? 2 : 0) + (forms.length > 1 ? 1 : 0)
  return forms.flatMap((form) =>
    methods.map((method) => ({
      rank,
      place(paths: PathTable): void {
        const suffixes = [...(methods.length > 1 ? [method] : []), ...form.optionals.slice(-1)]
        const operationId = operation.operationId && [operation.operationId, ...suffixes].join('.')
        const requestBody = method === 'get' || method === 'head' ? undefined : operation.requestBody
        if (operation.requestBody && !requestBody && methods.length === 1)
          gaps.add(`clients cannot send a body with ${method.toUpperCase()}`)
        const holder = paths.add(
          form,
          method,
          { ...guarded(method), operationId, requestBody },
          labelOf(route),
        )
        if (holder && !isAny)
          gaps.add(`${form.template} is left out, as OpenAPI cannot tell it from ${holder}`)
      },
    })),
  )
}
