import { HttpError } from '../http-error.ts'
import type { RequestState } from '../state/request-state.ts'
import { publicUrl } from './client.ts'

const REFUSED_BY_REQUEST = ['CONNECT', 'TRACE', 'TRACK']

/** The request as a standard `Request`. Its body is read only if something asks for it. */
export function toWebRequest(state: RequestState, cancel: (error: unknown) => void): Request {
  const { exchange, method } = state
  const headers = new Headers()
  for (const [name, value] of Object.entries(exchange.headers()))
    if (value !== undefined) headers.set(name, value)
  const url = publicUrl(state)
  const { signal } = state.aborter
  if (REFUSED_BY_REQUEST.includes(method)) {
    return Object.defineProperty(new Request(url, { headers, signal }), 'method', { value: method })
  }
  const hasBody = method !== 'GET' && method !== 'HEAD' && exchange.hasBody()
  const body = hasBody ? openBody(state, headers, cancel) : null
  return new Request(url, { method, headers, signal, body, duplex: 'half' })
}

/** Also makes `headers` true of the bytes that it gives. */
function openBody(state: RequestState, headers: Headers, cancel: (error: unknown) => void): ReadableStream {
  const { chunks, boundary } = state.cleanUpAfter(state.openBody().copy())
  if (boundary) headers.set('content-type', `multipart/form-data; boundary=${boundary}`)
  if (boundary || headers.has('content-encoding')) headers.delete('content-length')
  headers.delete('content-encoding')
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next().catch((error) => {
          // A library would make a 400 or a 500 of it, and the client would not learn which limit it passed.
          if (error instanceof HttpError && error.status === 413) cancel(error)
          throw error
        })
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: async () => void (await chunks.return?.()),
    },
    { highWaterMark: 0 },
  )
}
