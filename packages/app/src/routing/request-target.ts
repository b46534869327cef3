import { encodePath } from '@turnout/context/internal'
import { routingPath } from '@turnout/router/internal'

const SLASH = 47
const SCHEME_AND_HOST = /^[a-z][a-z\d+.-]*:\/\/[^/\\]*/i

/** For `OPTIONS *`, a faulty path, one outside `base`, and one that is too long. */
export type Refusal = 204 | 400 | 404 | 414

interface Place {
  readonly method: string
  path: string
  rawPath: string
  search: string
}

/** Sets the request's path and query, or gives the status of a target that has no path in this app. */
export function readTarget(request: Place, sent: string, base: string): Refusal | undefined {
  let target = sent
  if (target.includes('#')) target = target.slice(0, target.indexOf('#'))
  const mark = target.indexOf('?')
  let rawPath = mark < 0 ? target : target.slice(0, mark)
  if (mark >= 0) request.search = target.slice(mark + 1)
  if (rawPath.charCodeAt(0) !== SLASH) {
    if (!SCHEME_AND_HOST.test(rawPath)) return target === '*' && request.method === 'OPTIONS' ? 204 : 400
    rawPath = rawPath.replace(SCHEME_AND_HOST, '') || '/'
  }
  request.rawPath = request.path = rawPath
  const path = routingPath(rawPath)
  if (typeof path === 'number') return rawPath.startsWith(encodePath(base)) ? path : 404
  request.path = path
  if (base === '') return undefined
  if (path !== base && !(path.startsWith(base) && path.charCodeAt(base.length) === SLASH)) return 404
  request.path = path.slice(base.length) || '/'
  return undefined
}
