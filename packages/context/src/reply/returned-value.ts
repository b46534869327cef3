import { Readable } from 'node:stream'
import type { RequestState } from '../state/request-state.ts'
import { html } from './html.ts'
import { BYTES_TYPE, HTML_TYPE, JSON_TYPE, TEXT_TYPE } from './reply.ts'
import { answerWithResponse, isResponse } from './web-response.ts'

export type Data = string | ArrayBufferView | ArrayBuffer | Blob | AsyncIterable<string | Uint8Array>

export function toJson(value: unknown): string {
  const json = JSON.stringify(value ?? null)
  if (json === undefined) throw new TypeError(`A ${typeof value} cannot be sent as JSON.`)
  return json
}

/** Bytes or a stream in one of the two forms that a reply holds; undefined for anything else. */
export function toBinaryBody(data: object): Uint8Array | Readable | undefined {
  if (data instanceof Uint8Array || data instanceof Readable) return data
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  if (data instanceof ArrayBuffer) return new Uint8Array(data)
  if (data instanceof Blob) return toBinaryBody(data.stream())
  if (!(Symbol.asyncIterator in data)) return undefined
  if (data instanceof ReadableStream) return Readable.fromWeb(data)
  const stream = Readable.from(data as AsyncIterable<unknown>, { objectMode: false })
  // A stream from another stream library fails and closes by itself, even when it is never read.
  const foreign = data as Partial<Readable>
  foreign.on?.('error', (error) => stream.destroy(error))
  return stream.once('close', () => foreign.destroy?.())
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
    draft.answer(ctx, toJson(value), JSON_TYPE)
  } else if (value instanceof Error) throw value
  else if (html.is(value)) draft.answer(ctx, value.toString(), HTML_TYPE)
  else if (isResponse(value)) answerWithResponse(state, ctx, value)
  else {
    const body = toBinaryBody(value)
    if (body) draft.answer(ctx, body, BYTES_TYPE)
    else draft.answer(ctx, toJson(value), JSON_TYPE)
  }
}
