import type { ReplyBody, ReplyHeaders } from '@turnout/context/internal'
import type { State } from '../running/state.ts'

const SAYS_WHO_MAY_STORE = /(^|,)\s*(public|private|no-store|s-maxage\s*=[^,]*)\s*(,|$)/i

/** Without this word, a CDN may keep for everyone what a guard let one client have. */
export function addPrivate(headers: ReplyHeaders): void {
  const said = headers['cache-control']
  if (said === undefined) headers['cache-control'] = 'private'
  else if (!SAYS_WHO_MAY_STORE.test(String(said)))
    headers['cache-control'] = ['private', said].flat().join(', ')
}

/** Makes the headers true of the bytes, and gives the body that is to go out. */
export function fitHeadersToBody({ draft, exchange }: State): ReplyBody {
  const { status, headers, body } = draft.reply
  const isHead = exchange.method === 'HEAD'
  if (headers['transfer-encoding'] !== undefined) delete headers['transfer-encoding']
  if (status === 204 || status === 304) {
    if (headers['content-length'] !== undefined) delete headers['content-length']
    if (status === 204 && body !== null) delete headers['content-type']
    return null
  }
  if (body === null || status === 205) {
    if (!isHead || headers['content-length'] === undefined) headers['content-length'] = '0'
    return null
  }
  if (typeof body === 'string') {
    headers['content-length'] = `${Buffer.byteLength(body)}`
    // Text is never encoded data.
    if (headers['content-encoding'] !== undefined) delete headers['content-encoding']
  } else if (body instanceof Uint8Array) headers['content-length'] = `${body.length}`
  else if (draft.sized?.body !== body && headers['content-length'] === draft.sized?.length) {
    // The length was stated for a stream that this one has replaced.
    delete headers['content-length']
  }
  return isHead ? null : body
}
