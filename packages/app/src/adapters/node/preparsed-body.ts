import type { IncomingMessage } from 'node:http'

/** What Express's parsers and function platforms leave on a request that they have read. */
type ReadRequest = IncomingMessage & { rawBody?: unknown; body?: unknown }

const JSON_TYPE = /^[^;]*[/+](?:x-)?json[ \t]*(?:;|$)/i
const FORM_TYPE = /^application\/x-www-form-urlencoded/i
const OTHER_CHARSET = /charset="?(?!"|utf-?8)/i
/** It outranks a declared charset. */
const BYTE_ORDER_MARK = '\ufeff'
/** `{}`, with room for some blanks. */
const EMPTY_OBJECT_BYTES = 8

/** Whether anything has taken bytes from the request, or is throwing them away. */
export function wasRead(req: IncomingMessage): boolean {
  const isBeingDropped = req.readableFlowing === true && req.listenerCount('data') === 0
  return req.readableDidRead || req.readableEnded || isBeingDropped
}

/**
 * The body that a host has read before the App, as bytes of which the request's headers are true. So it passes
 * the same parsers and limits as any other. Undefined if the body is still on the wire.
 */
export function bodyFromHost(req: ReadRequest): Buffer | undefined {
  if (req.rawBody === undefined && !wasRead(req)) return undefined
  const bytes = asBytes(req.rawBody, req) ?? (wasRead(req) ? fromParsed(req) : undefined)
  if (bytes) return withCoding(bytes, req)
  if (!wasRead(req)) return undefined
  throw new Error(
    'The body is gone. Read it before answering, and put the App before any other body parser, or have that keep the bytes in req.rawBody.',
  )
}

function asBytes(body: unknown, { headers }: ReadRequest): Buffer | undefined {
  if (body instanceof Uint8Array) return Buffer.from(body.buffer, body.byteOffset, body.length)
  if (typeof body !== 'string') return undefined
  return Buffer.from(OTHER_CHARSET.test(headers['content-type'] ?? '') ? BYTE_ORDER_MARK + body : body)
}

function fromParsed(req: ReadRequest): Buffer | undefined {
  const { body, headers } = req
  const type = headers['content-type'] ?? ''
  if (body === undefined || body instanceof Uint8Array) return asBytes(body, req)
  if (typeof body === 'string')
    return asBytes(JSON_TYPE.test(type) && wasJsonString(body, req) ? JSON.stringify(body) : body, req)
  // A form's files are kept elsewhere, and some parsers leave `{}` for whatever they pass over.
  if (/^multipart\//i.test(type) || isPlaceholder(req)) return undefined
  if (!FORM_TYPE.test(type)) return asBytes(JSON.stringify(body), req)
  const pairs = Object.entries(body ?? {}).flatMap(([name, value]) => pairsOf(name, value))
  const encode = OTHER_CHARSET.test(type) ? encodeLatin1 : encodeURIComponent
  return Buffer.from(pairs.map((pair) => pair.map((text) => encode(text)).join('=')).join('&'))
}

/** A string may be the JSON text itself, or what was parsed from a quoted one, which is longer on the wire. */
function wasJsonString(body: string, { headers }: ReadRequest): boolean {
  const length = headers['content-encoding'] === undefined ? headers['content-length'] : undefined
  if (length === undefined) return !/^\s*[[{"]/.test(body)
  return Number(length) >= Buffer.byteLength(JSON.stringify(body)) && !/^\s*[[{]/.test(body)
}

function isPlaceholder({ body, headers }: ReadRequest): boolean {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) return false
  if (Object.keys(body).length > 0 || headers['content-encoding'] !== undefined) return false
  const isJson = JSON_TYPE.test(headers['content-type'] ?? '')
  return !isJson || Number(headers['content-length']) > EMPTY_OBJECT_BYTES
}

/** Undoes the nesting that a parser such as qs makes of names with brackets. */
function pairsOf(name: string, value: unknown): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]]
  const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object')
  return Object.entries(value).flatMap(([key, item]) => pairsOf(`${name}[${isList ? '' : key}]`, item))
}

/** The one charset beside UTF-8 that form parsers take. */
function encodeLatin1(text: string): string {
  return Buffer.from(text, 'latin1').toString('hex').replace(/../g, '%$&')
}

/** Most hosts inflate a body and leave its Content-Encoding standing. Few bodies have one, so it is packed again. */
function withCoding(bytes: Buffer, { headers }: ReadRequest): Buffer {
  const coding = headers['content-encoding']?.trim().toLowerCase()
  if (coding !== 'gzip' && coding !== 'deflate' && coding !== 'br') return bytes
  const zlib = process.getBuiltinModule('node:zlib')
  const isStillPacked =
    coding === 'gzip'
      ? bytes[0] === 0x1f && bytes[1] === 0x8b
      : bytes.length === Number(headers['content-length'])
  if (isStillPacked) return bytes
  if (coding === 'br')
    return zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 0 } })
  return (coding === 'gzip' ? zlib.gzipSync : zlib.deflateSync)(bytes, { level: 0 })
}
