import { once } from 'node:events'
import { Readable } from 'node:stream'
import type { RequestState } from '../state/request-state.ts'
import { appendHeader, checkStatus, mergeHeaders, type ReplyHeaders } from './reply.ts'

/** These describe the connection that a fetched Response came over, not ours. */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-connection|te|trailer|transfer-encoding|upgrade)$/
const INFLATED_BY_FETCH = /^((x-)?gzip|deflate|br)(\s*,\s*((x-)?gzip|deflate|br))*$/

/** By its tag, since the first use of the global `Response` loads Node's whole fetch library. */
export function isResponse(value: unknown): value is Response {
  return (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === 'Response'
}

export function answerWithResponse(state: RequestState, ctx: object, response: Response): void {
  const status = checkStatus(response.status)
  if (response.bodyUsed) throw new TypeError('The body of the returned Response has been read already.')
  const headers: ReplyHeaders = {}
  for (const [name, value] of response.headers) if (!HOP_BY_HOP.test(name)) appendHeader(headers, name, value)

  const body = response.body && Readable.fromWeb(response.body)
  if (body) state.adopt(body)
  const coding = response.headers.get('content-encoding')?.toLowerCase()
  const wasFetched = response.url !== ''
  // Only a length that came over the wire with these very bytes is known to be true.
  if (body && (coding || !wasFetched)) delete headers['content-length']

  const { draft } = state
  const fill = (): void => {
    draft.reply.status = status
    mergeHeaders(draft.reply.headers, headers)
    draft.setBody(body)
  }
  if (!body || !coding) {
    if (draft.claim(ctx, status)) fill()
    return
  }
  draft.defer(ctx, async () => {
    const isInflated = (wasFetched && INFLATED_BY_FETCH.test(coding)) || !(await startsEncoded(body, coding))
    if (isInflated) delete headers['content-encoding']
    return fill
  })
}

/** `new Response(fetched.body, fetched)` names a coding that its bytes no longer have. Only they can tell. */
async function startsEncoded(body: Readable, coding: string): Promise<boolean> {
  const zlib = await import('node:zlib')
  await Promise.race([once(body, 'readable'), once(body, 'close')])
  const start: Buffer | null = body.read()
  if (!start) return false
  body.unshift(start)
  const sample = start.subarray(0, 256)
  if (coding === 'zstd') return sample[0] === 0x28 && (sample[1] ?? 0xb5) === 0xb5
  const { BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants
  const maxOutputLength = 1 << 16
  try {
    if (coding === 'br')
      zlib.brotliDecompressSync(sample, { finishFlush: BROTLI_OPERATION_FLUSH, maxOutputLength })
    else if (/^((x-)?gzip|deflate)$/.test(coding)) zlib.unzipSync(sample, { finishFlush: Z_SYNC_FLUSH })
    return true
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
  }
}
