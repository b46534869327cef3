import type { Readable, Writable } from 'node:stream'
import type { FileInfo } from 'busboy'
import { malformed } from '../refusals.ts'
import { ignore } from '../unawaited.ts'

/** One part of a form. Its strings hold a character for each byte sent, but for a `filename*`, which is decoded. */
export interface PartHead {
  readonly name: string | undefined
  readonly fileName: string | undefined
  readonly disposition: string
  readonly contentType: string | undefined
  readonly transferEncoding: string
}

export interface PartSink {
  write(chunk: Buffer): void
  end(): void
}

type Headers = Record<string, string[] | undefined>

/**
 * Busboy's events leave out what it drops, and a part's charset, without which its text cannot be checked.
 * These private members show both, and are why package.json names an exact version.
 */
interface Internals {
  _bparser: { _cb: (isBoundary: boolean, data: unknown, start: number, end: number, isSafe: boolean) => void }
  _complete: boolean
}

let loading: Promise<{ default: typeof import('busboy') }> | undefined

/** Busboy, giving each part's bytes to a sink. Its faults, and whatever a sink throws, go to `fail`. */
export async function createMultipartParser(
  boundary: string,
  startPart: (head: PartHead) => PartSink,
  fail: (error: unknown) => void,
): Promise<Writable> {
  loading ??= import('busboy')
  // It gets no limits: it would truncate in silence, and signal on reaching one rather than on passing it.
  const parser = (await loading).default({
    headers: { 'content-type': `multipart/form-data; boundary="${boundary.replace(/["\\]/g, '\\$&')}"` },
    preservePath: true,
  })

  let hasFailed = false
  const attempt = (step: () => void): void => {
    try {
      if (!hasFailed && !parser.destroyed) step()
    } catch (error) {
      hasFailed = true
      fail(error)
    }
  }

  let isPartDue = false
  onBoundary(parser, attempt, () => {
    if (isPartDue) throw malformed('a boundary is not followed by CRLF, headers and a blank line')
    isPartDue = true
  })

  let disposition = ''
  let contentType: string | undefined
  aroundHeaders(parser, (headers, proceed) => {
    disposition = headers['content-disposition']?.[0]?.replace(/;[ \t]*$/, '') ?? ''
    contentType = headers['content-type']?.[0]
    proceed({
      'content-disposition': [disposition],
      'content-transfer-encoding': headers['content-transfer-encoding'],
      // With this type a text field comes as bytes too. Busboy would replace bad ones, and knows few charsets.
      'content-type': ['application/octet-stream'],
    })
    if (isPartDue) throw malformed('a part has no valid "Content-Disposition: form-data" header')
  })

  parser.on('file', (name: string | undefined, bytes: Readable, { filename, encoding }: FileInfo) => {
    isPartDue = false
    bytes.on('error', ignore)
    const sink = startPart({ name, fileName: filename, disposition, contentType, transferEncoding: encoding })
    bytes.on('data', (chunk: Buffer) => attempt(() => sink.write(chunk)))
    bytes.on('end', () => attempt(() => sink.end()))
  })

  return parser.on('error', ({ message }: Error) => {
    hasFailed = true
    const reason =
      message === 'Malformed part header'
        ? "a part's headers are invalid or over 16 KiB"
        : 'it lacks the closing boundary. It was cut short, its lines do not end in CRLF, or Content-Type has another boundary'
    fail(malformed(reason))
  })
}

/** Calls `listener` at each boundary, and runs all of busboy's parsing through `attempt`. */
function onBoundary(parser: Writable, attempt: (step: () => void) => void, listener: () => void): void {
  const internals = parser as unknown as Internals
  const parse = internals._bparser._cb
  internals._bparser._cb = (isBoundary, data, start, end, isSafe) =>
    attempt(() => {
      // Busboy would take parts from the epilogue too, and wait for ever for the last one to end.
      if (!internals._complete) parse(isBoundary, data, start, end, isSafe)
      if (isBoundary && !internals._complete) listener()
    })
}

/** Puts `hook` between busboy's reading a part's headers and its acting on them. */
function aroundHeaders(
  parser: Writable,
  hook: (headers: Headers, proceed: (headers: Headers) => void) => void,
): void {
  // Its one header parser shows only when the first part begins.
  Object.defineProperty(parser, '_hparser', {
    get: () => null,
    set(headerParser: { cb: (headers: Headers) => void } | null) {
      if (!headerParser) return
      const proceed = headerParser.cb
      headerParser.cb = (headers) => hook(headers, proceed)
      Object.defineProperty(parser, '_hparser', { value: headerParser, writable: true })
    },
  })
}
