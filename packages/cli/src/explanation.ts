import type { App, Route } from '@turnout/app'
import { RouteTree } from '@turnout/router'
import { type DryRun, dryRun } from './dry-run.ts'

export interface RouteSummary {
  methods: readonly string[]
  pattern: string
  name: string | null
  middleware: string[]
  handler: string
}

export interface Explanation {
  kind: 'route' | 'file' | 'shell' | 'options' | 'method-not-allowed' | 'fallback' | 'not-found' | 'refused'
  /** Null where a handler decides it. */
  status: number | null
  answer: string
  why: string
  route: RouteSummary | null
  params: Record<string, unknown>
  middleware: string[]
  passedOver: { what: string; why: string }[]
}

type Verdict = Pick<Explanation, 'kind' | 'answer' | 'why'>

const nameOf = ({ name }: { name: string }): string => name || '(anonymous)'
const titleOf = ({ methods, pattern }: Route): string => `${methods.join('|')} ${pattern}`

export function summaryOf({ methods, pattern, name, handlers }: Route): RouteSummary {
  const names = handlers.map(nameOf)
  return {
    methods,
    pattern,
    name: name ?? null,
    middleware: names.slice(0, -1),
    handler: names.at(-1) as string,
  }
}

/** Says what would answer a request, and why, if its middleware let it through. */
export async function explain(app: App, request: Request): Promise<Explanation> {
  const seen = await dryRun(app, request)
  const verdict = verdictOf(app, seen)
  const missing = [...seen.missing].map((name) => ({
    what: `the static directory ${name}`,
    why: 'does not exist',
  }))
  return {
    ...verdict,
    status: seen.route || seen.fallback ? null : seen.response.status,
    route: seen.route ? summaryOf(seen.route) : null,
    params: seen.params,
    middleware: seen.middleware.map(nameOf),
    passedOver: [...outranked(seen), ...nearMisses(app, seen), ...missing],
  }
}

function verdictOf(app: App, seen: DryRun): Verdict {
  const { method, route, fallback, refusal, file, path, response, candidates } = seen
  const { status, headers } = response
  if (path === undefined) {
    const outside = `The path lies outside the app's base, ${app.getConfig('base')}.`
    if (status === 404) return { kind: 'not-found', answer: "404, the app's last resort", why: outside }
    const reasons: Record<number, string> = {
      400: 'The path is not valid: a % must begin an escape of UTF-8.',
      414: 'The path has too many segments.',
    }
    const why = reasons[status] ?? 'A constraint or a param type threw an error on this path.'
    return { kind: 'refused', answer: `${status}, before any route`, why }
  }
  if (route) {
    const rivals = candidates.filter((other) => takes(other, method)).length
    const why =
      rivals > 1 ? `It comes first of the ${rivals} routes that match.` : 'It is the only route that matches.'
    return {
      kind: 'route',
      answer: `the route ${titleOf(route)}${route.name ? ` (${route.name})` : ''}`,
      why,
    }
  }
  if (fallback) {
    const { pattern } = fallback.prefix
    const why = `No route or file matches, and ${pattern} is the longest prefix that answers for the path.`
    return { kind: 'fallback', answer: `the fallback of ${pattern}`, why }
  }
  if (headers.has('allow')) {
    const answer = `${status}, with Allow: ${headers.get('allow')}`
    const kind = status === 405 ? 'method-not-allowed' : 'options'
    return { kind, answer, why: `The path has routes, but none for ${method}.` }
  }
  if (file && !refusal) {
    const { directory, prefix } = file.placed
    const call = `serveStatic('${prefix.pattern}', '${directory}')`
    const why = 'No route or file matches, and the request may be a page load.'
    if (file.isShell) return { kind: 'shell', answer: `the SPA shell of ${call}`, why }
    if (headers.has('location')) {
      const answer = `${status} to ${headers.get('location')}, from ${call}`
      return { kind: 'file', answer, why: 'The path names a directory that has an index file.' }
    }
    return { kind: 'file', answer: `a file of ${call}`, why: 'The file exists.' }
  }
  const owner = refusal?.owner?.prefix.pattern
  if (owner) {
    const why = `No route or file matches, and that router has shutdown: true.`
    return { kind: 'not-found', answer: `404, from the router at ${owner}`, why }
  }
  const next = app.getConfig('shutdown')
    ? ''
    : ' With shutdown: false, a server that passes `next` gets it instead.'
  return { kind: 'not-found', answer: "404, the app's last resort", why: `Nothing matches.${next}` }
}

function takes({ methods }: Route, method: string): boolean {
  return methods.includes(method) || methods.includes('*') || (method === 'HEAD' && methods.includes('GET'))
}

function outranked({ method, candidates, route: winner }: DryRun): Explanation['passedOver'] {
  const lost = winner ? 'is less specific, or was declared later' : 'gives way to an existing file'
  return candidates
    .filter((route) => route !== winner)
    .map((route) => ({ what: titleOf(route), why: takes(route, method) ? lost : `is not for ${method}` }))
}

/** Routes that have the path's shape, and yet did not match. */
function nearMisses(app: App, { method, candidates, path }: DryRun): Explanation['passedOver'] {
  return app.routes().flatMap((route) => {
    const isCandidate = candidates.some(({ handlers }) => handlers === route.handlers)
    if (path === undefined || isCandidate || !takes(route, method)) return []
    const shape = route.pattern.replace(/(?<!\\)(:\w+)<\w+>/g, '$1')
    const isChecked = shape !== route.pattern || Object.keys(route.options.where ?? {}).length > 0
    const found = lookUp(shape, path)
    if (!found) return []
    const values = Object.entries(found).map(([name, value]) => `${name} = ${JSON.stringify(value)}`)
    const why = isChecked
      ? `has a type or constraint that refuses ${values.join(' or ')}`
      : 'is a wildcard, and a longer prefix owns the path'
    return { what: titleOf(route), why }
  })
}

function lookUp(pattern: string, path: string): object | undefined {
  const tree = new RouteTree<true>()
  try {
    tree.add('GET', pattern, true)
  } catch {
    // Without its type, a param's name can run into the text that follows it.
    return undefined
  }
  const result = tree.lookup('GET', path)
  return result.code === 200 ? result.params : undefined
}
