import type { Transform } from 'node:stream'
import { HttpError } from '../http-error.ts'
import { quoteLabel } from './refusals.ts'

export type Coding = 'gzip' | 'deflate' | 'br'

/** Clients also put a charset here, or one of mail's words for data that is left as it is. */
const NO_CODING =
  /^(identity|none|binary|[78]bit|utf-?(8|16)\w*|(us-)?ascii|iso-8859-\d+|latin-?1|windows-\d+)$/

/** The compression that a Content-Encoding header names, if any. */
export function codingOf(header: string | undefined): Coding | undefined {
  if (header === undefined) return undefined
  const names = header.toLowerCase().match(/[^\s,]+/g) ?? []
  const name = names.filter((each) => !NO_CODING.test(each)).join(', ')
  if (name === '') return undefined
  if (name === 'gzip' || name === 'deflate' || name === 'br') return name
  if (name === 'x-gzip') return 'gzip'
  throw new HttpError(
    415,
    `The Content-Encoding ${quoteLabel(name)} is not supported. Use gzip, deflate or br`,
    {
      headers: { 'accept-encoding': 'gzip, deflate, br' },
    },
  )
}

/** How many bytes may arrive for `limit` inflated ones: compression makes random data a little longer. */
export function wireLimit(limit: number, coding: Coding | undefined): number {
  return coding ? limit + Math.ceil(limit / 100) + 1024 : limit
}

export function createInflater(coding: Coding, firstByte: number): Transform {
  const zlib = process.getBuiltinModule('node:zlib')
  if (coding === 'gzip') return zlib.createGunzip()
  if (coding === 'br') return zlib.createBrotliDecompress()
  // "deflate" means zlib's format, which starts with method 8, but .NET and PHP leave that wrapper off.
  return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()
}
