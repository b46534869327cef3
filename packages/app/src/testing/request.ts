import { type AppRequestInit, toJson } from '@turnout/context/internal'

/** The Request that `app.request` stands for. */
export function makeRequest(path: string, given?: AppRequestInit): Request {
  const { json, ...init } = given ?? {}
  const url = /^https?:\/\//.test(path) ? path : `http://localhost${path.startsWith('/') ? '' : '/'}${path}`
  if (json === undefined) return new Request(url, { duplex: 'half', ...init })
  if (init.body !== undefined) throw new TypeError('request() takes json or body, not both.')
  const headers = new Headers(init.headers)
  if (!headers.has('content-type')) headers.set('content-type', 'application/json')
  return new Request(url, { method: 'POST', ...init, headers, body: toJson(json) })
}
