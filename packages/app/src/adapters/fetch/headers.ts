import type { ReplyHeaders } from '@turnout/context/internal'

type WebHeaders = Record<string, string> | [string, string][] | Headers

/** Few types are sent as text, but a handler could make up any number. */
const MAX_TYPES = 16
const byType = new Map<string, Headers>()

export function toWebHeaders(headers: ReplyHeaders): WebHeaders {
  for (const name in headers) {
    if (typeof headers[name] === 'string') continue
    return Object.entries(headers).flatMap(([key, values]) =>
      [values].flat().map((value): [string, string] => [key, value]),
    )
  }
  return headers as Record<string, string>
}

/** Bun's server states a text's length itself, and copies a ready `Headers` much faster than it reads an object. */
export function toBunHeaders(headers: ReplyHeaders): WebHeaders {
  const type = headers['content-type']
  if (typeof type !== 'string') return toWebHeaders(headers)
  for (const name in headers)
    if (name !== 'content-type' && name !== 'content-length') return toWebHeaders(headers)
  let ready = byType.get(type)
  if (!ready) {
    ready = new Headers({ 'content-type': type })
    if (byType.size < MAX_TYPES) byType.set(type, ready)
  }
  return ready
}
