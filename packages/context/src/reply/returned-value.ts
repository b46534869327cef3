import { Readable } from 'node:stream'
import { contentTypeOf } from '@turnout/static'
import type { RequestState } from '../state/request-state.ts'
import { html } from './html.ts'
import { toJson } from './json.ts'
import { BYTES_TYPE, HTML_TYPE, headerValue, JSON_TYPE, TEXT_TYPE } from './reply.ts'
import { answerWithResponse, isResponse } from './web-response.ts'

export type Data = string | ArrayBufferView | ArrayBuffer | Blob | AsyncIterable<string | Uint8Array>

/** Bytes or a stream in one of the two forms that a reply holds; undefined for anything else. */
function toBinaryBody(data: object): Uint8Array | Readable | undefined {
  if (data instanceof Uint8Array || data instanceof Readable) return data
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  if (data instanceof ArrayBuffer) return new Uint8Array(data)
  if (!(Symbol.asyncIterator in data)) return undefined
  if (data instanceof ReadableStream) return Readable.fromWeb(data)
  const stream = Readable.from(data as AsyncIterable<unknown>, { objectMode: false })
  // A stream from another stream library fails and closes by itself, even when it is never read.
  const foreign = data as Partial<Readable>
  foreign.on?.('error', (error) => stream.destroy(error))
  return stream.once('close', () => foreign.destroy?.())
}

/** Up to this size a Blob is read whole, so that `etag()` and the like treat it as any bytes. */
const WHOLE_BLOB_BYTES = 1024 * 1024

function answerWithBlob({ draft }: RequestState, ctx: object, blob: Blob, type?: string): void {
  draft.defer(ctx, async () => {
    const body = blob.size > WHOLE_BLOB_BYTES ? blob : Buffer.from(await blob.arrayBuffer())
    return () => {
      const { headers } = draft.reply
      headers['content-type'] = type ?? headers['content-type'] ?? (blob.type || BYTES_TYPE)
      headers['content-length'] = `${blob.size}`
      draft.setBody(body instanceof Blob ? Readable.fromWeb(body.stream()) : body)
    }
  })
}

/** `type` is a MIME type or an extension, and replaces one that was set before. */
export function answerWithData(state: RequestState, ctx: object, data: Data, type: string | undefined): void {
  const { draft } = state
  const contentType =
    type === undefined ? undefined : `${headerValue('content-type', contentTypeOf(type) ?? BYTES_TYPE)}`
  if (data instanceof Blob) {
    answerWithBlob(state, ctx, data, contentType)
    return
  }
  const body =
    typeof data === 'string' ? data : data && typeof data === 'object' ? toBinaryBody(data) : undefined
  if (body === undefined)
    throw new TypeError('sendData takes a string, bytes or a stream. For other values use sendJson.')
  const isTaken = draft.answer(ctx, body, typeof body === 'string' ? TEXT_TYPE : BYTES_TYPE)
  if (isTaken && contentType) draft.reply.headers['content-type'] = contentType
}

export function answerWithJson(state: RequestState, ctx: object, value: unknown, status?: number): void {
  const { replies } = state.scope
  if (replies) replies.answer(state, ctx, value, status)
  else state.draft.answer(ctx, toJson(value), JSON_TYPE, status)
}

/** Makes what a handler returned its answer. */
export function answerWithValue(state: RequestState, ctx: object, value: unknown): void {
  if (value === undefined || value === ctx) return
  const { draft } = state
  if (typeof value === 'string') draft.answer(ctx, value, TEXT_TYPE)
  // Plain data first: it is the usual answer, and needs none of the checks below.
  else if (
    typeof value !== 'object' ||
    value === null ||
    (value.constructor === Object && !(Symbol.asyncIterator in value)) ||
    Array.isArray(value)
  ) {
    answerWithJson(state, ctx, value)
  } else if (value instanceof Error) throw value
  else if (html.is(value)) draft.answer(ctx, value.toString(), HTML_TYPE)
  else if (isResponse(value)) answerWithResponse(state, ctx, value)
  else if (value instanceof Blob) answerWithBlob(state, ctx, value)
  else {
    const body = toBinaryBody(value)
    if (body) draft.answer(ctx, body, BYTES_TYPE)
    else answerWithJson(state, ctx, value)
  }
}
