import { once } from 'node:events'
import type { Readable } from 'node:stream'
import type { RequestState } from '../state/request-state.ts'
import {
  appendHeader,
  checkStatus,
  isStream,
  mergeHeaders,
  type ReplyBody,
  type ReplyHeaders,
} from './reply.ts'
import { WebBody } from './web-body.ts'

/** These describe the connection that a fetched Response came over, not ours. */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-connection|te|trailer|transfer-encoding|upgrade)$/
const INFLATED_BY_FETCH = /^((x-)?gzip|deflate|br)(\s*,\s*((x-)?gzip|deflate|br))*$/
const OF_ENCODED_BYTES = [
  'content-encoding',
  'content-length',
  'content-digest',
  'content-md5',
  'repr-digest',
  'accept-ranges',
]

/** By its tag, since the first use of the global `Response` loads Node's whole fetch library. */
export function isResponse(value: unknown): value is Response {
  return (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === 'Response'
}

export function answerWithResponse(state: RequestState, ctx: object, response: Response): void {
  const status = checkStatus(response.status)
  if (response.bodyUsed) throw new TypeError('The body of the returned Response has been read already.')
  const headers: ReplyHeaders = {}
  for (const [name, value] of response.headers) if (!HOP_BY_HOP.test(name)) appendHeader(headers, name, value)

  const { draft } = state
  const fill = (body: ReplyBody): void => {
    mergeHeaders(draft.reply.headers, headers)
    draft.setBody(body)
  }
  if (!response.body) {
    if (draft.answer(ctx, null, undefined, status)) fill(null)
    return
  }
  const source = new WebBody(response.body)
  state.exchange.onEnd(() => source.cancel())
  const make = async (): Promise<() => void> => {
    const body = await source.take(!String(headers['content-type']).startsWith('text/event-stream'))
    if (isStream(body)) state.adopt(body)
    await dropUntrueHeaders(headers, response, body)
    return () => fill(body)
  }
  draft.defer(ctx, make, status)
}

async function dropUntrueHeaders(
  headers: ReplyHeaders,
  response: Response,
  body: Buffer | Readable,
): Promise<void> {
  const wasFetched = response.url !== ''
  const coding = response.headers.get('content-encoding')?.toLowerCase()
  if (coding && ((wasFetched && INFLATED_BY_FETCH.test(coding)) || !(await startsEncoded(body, coding)))) {
    for (const name of OF_ENCODED_BYTES) delete headers[name]
    if (String(headers.etag).startsWith('"')) headers.etag = `W/${headers.etag}`
  }
  // A Date shows that the headers were copied from a fetched Response, whose body may have been changed since.
  if (!wasFetched && headers.date !== undefined) delete headers['content-length']
}

/** `new Response(fetched.body, fetched)` names a coding that its bytes no longer have. Only they can tell. */
async function startsEncoded(body: Buffer | Readable, coding: string): Promise<boolean> {
  const zlib = await import('node:zlib')
  const start = isStream(body) ? await peek(body) : body
  if (!start?.length) return false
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

async function peek(stream: Readable): Promise<Buffer | null> {
  await Promise.race([once(stream, 'readable'), once(stream, 'close')])
  const start: Buffer | null = stream.read()
  if (start) stream.unshift(start)
  return start
}
