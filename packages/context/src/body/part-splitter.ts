import type { Readable, Writable } from 'node:stream'
import { HttpError } from '../http-error.ts'
import { ignore } from './refusals.ts'

/** A part's headers by lower-case name, a character for each byte. */
export type PartHeaders = Record<string, string[] | undefined>

export interface PartSink {
  write(chunk: Buffer): void
  end(): void
}

type OnSearch = (isBoundary: boolean, data?: Buffer, start?: number, end?: number, isSafe?: boolean) => void

/**
 * Through its public events busboy drops a part that it cannot read, replaces bad bytes in fields, and gives
 * `undefined` for most charsets, all in silence. So it is tapped in two places, and its version is pinned.
 */
interface BusboyInternals {
  _bparser: { _cb: OnSearch }
  _hparser: { cb: (headers: PartHeaders) => void } | null
  _complete: boolean
}

const CRLF = Buffer.from('\r\n')
const SKIPPED_PART = Buffer.from('Skipped: yes\r\n\r\n')
const AS_BYTES: PartHeaders = { 'content-disposition': ['form-data; filename=part'] }

export function malformed(reason: string): HttpError {
  return new HttpError(400, `The multipart body is malformed: ${reason}`)
}

/** A stream that takes a multipart body and hands each part's bytes to a sink. What these throw goes to `fail`. */
export async function createPartSplitter(
  boundary: string,
  startPart: (headers: PartHeaders) => PartSink,
  fail: (error: unknown) => void,
): Promise<Writable> {
  const { default: busboy } = await import('busboy')
  const quoted = boundary.replace(/["\\]/g, '\\$&')
  const parser = busboy({ headers: { 'content-type': `multipart/form-data; boundary="${quoted}"` } })

  let hasFailed = false
  const attempt = (step: () => void): void => {
    try {
      if (!hasFailed && !parser.destroyed) step()
    } catch (error) {
      hasFailed = true
      fail(error)
    }
  }

  let sink: PartSink
  const onHeaders = (headers: PartHeaders): void => {
    sink = startPart(headers)
  }
  tap(parser as unknown as BusboyInternals, onHeaders, attempt)

  parser.on('file', (_name: string, bytes: Readable) => {
    const partSink = sink
    bytes.on('data', (chunk: Buffer) => attempt(() => partSink.write(chunk)))
    bytes.on('end', () => attempt(() => partSink.end()))
    bytes.on('error', ignore)
  })
  return parser.on('error', ({ message }: Error) => {
    hasFailed = true
    if (message === 'Malformed part header') fail(malformed("a part's headers are invalid or over 16 KiB"))
    else
      fail(malformed('it lacks the closing boundary. It was cut short, or Content-Type has another boundary'))
  })
}

/** Shows `onHeaders` every part's own headers, and has busboy treat each as a file, whose bytes it leaves alone. */
function tap(
  parser: BusboyInternals,
  onHeaders: (headers: PartHeaders) => void,
  attempt: (step: () => void) => void,
): void {
  const onSearch = parser._bparser._cb
  const feed = (data: Buffer): void => onSearch(false, data, 0, data.length, true)

  // The header parser shows only inside a part, so one is begun that busboy skips.
  onSearch(true)
  feed(CRLF)
  const headerParser = parser._hparser
  if (!headerParser) throw new Error('Turnout needs busboy 1.6.0, but another version is installed')
  feed(SKIPPED_PART)

  let place: 'boundary' | 'headers' | 'content' = 'content'
  const startPart = headerParser.cb
  headerParser.cb = (headers) => {
    place = 'content'
    onHeaders(headers)
    startPart(AS_BYTES)
  }

  const onData = (data: Buffer, start: number, end: number, isSafe?: boolean): void => {
    let from = start
    if (place === 'boundary') {
      // Blanks may follow a boundary.
      while (from < end && (data[from] === 0x20 || data[from] === 0x09)) from++
      if (from < end) place = 'headers'
    }
    if (from < end) onSearch(false, data, from, end, isSafe)
  }
  const onBoundary = (): void => {
    // An empty part may share its blank line with the boundary that follows.
    if (place !== 'content') feed(CRLF)
    if (place !== 'content') throw malformed('a boundary is not followed by CRLF, headers and a blank line')
    place = 'boundary'
    onSearch(true)
  }
  parser._bparser._cb = (isBoundary, data, start = 0, end = 0, isSafe) => {
    if (data && !parser._complete) attempt(() => onData(data, start, end, isSafe))
    if (isBoundary && !parser._complete) attempt(onBoundary)
  }
}
