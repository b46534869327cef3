import { parseHttpDate } from './http-date.ts'

/** A request's headers, by lower-case name. */
export type RequestHeaders = Readonly<Record<string, string | undefined>>

export interface Validators {
  readonly etag: string
  /** Milliseconds since 1970, in whole seconds; undefined where the file has no meaningful time. */
  readonly modifiedAt: number | undefined
}

/** Both ends are included. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

/** The status, or the range for a 206, that a GET or HEAD calls for, in the order of RFC 9110, 13.2.2. */
export function evaluate(
  headers: RequestHeaders,
  validators: Validators,
  size: number,
): 200 | 304 | 412 | 416 | ByteRange {
  const { etag, modifiedAt } = validators

  const ifMatch = headers['if-match']
  if (ifMatch) {
    if (!listsTag(ifMatch, etag, true)) return 412
  } else if (isModifiedSince(headers['if-unmodified-since'], modifiedAt) === true) return 412

  const ifNoneMatch = headers['if-none-match']
  if (ifNoneMatch) {
    if (ifNoneMatch === etag || listsTag(ifNoneMatch, etag, false)) return 304
  } else if (isModifiedSince(headers['if-modified-since'], modifiedAt) === false) return 304

  const range = headers.range
  // No range of an empty file can be named, and players ask for `bytes=0-` of everything.
  if (!range || size === 0 || !isSameVersion(headers['if-range'], validators)) return 200
  return selectRange(range, size)
}

/** Undefined where the condition is to be ignored. */
function isModifiedSince(header: string | undefined, modifiedAt: number | undefined): boolean | undefined {
  if (!header || modifiedAt === undefined) return undefined
  const since = parseHttpDate(header)
  return since === undefined ? undefined : modifiedAt > since
}

function isSameVersion(ifRange: string | undefined, { etag, modifiedAt }: Validators): boolean {
  if (ifRange === undefined) return true
  if (ifRange.startsWith('"')) return ifRange === etag
  return modifiedAt !== undefined && parseHttpDate(ifRange) === modifiedAt
}

// A tag may hold commas, so the list cannot be split on them.
const NEXT_TAG = /[ \t,]*(W\/)?("[^"]*")[ \t]*(?:,|$)/y

/** Reads the list up to its first malformed member. */
function listsTag(list: string, etag: string, strong: boolean): boolean {
  if (list === '*') return true
  const isWeak = etag.startsWith('W/')
  if (strong && isWeak) return false
  const quoted = isWeak ? etag.slice(2) : etag
  NEXT_TAG.lastIndex = 0
  for (let match = NEXT_TAG.exec(list); match; match = NEXT_TAG.exec(list)) {
    if (match[2] === quoted && !(strong && match[1])) return true
  }
  return false
}

// Not range-parser, which takes any unit, fails on an empty member, and refuses a suffix longer than the file.
const RANGE = /^[ \t]*(?:(?:(\d+)-(\d*)|-(\d+))[ \t]*)?$/

/** Several ranges get the whole file, as do another unit and a malformed header. */
function selectRange(header: string, size: number): 200 | 416 | ByteRange {
  if (header.slice(0, 6).toLowerCase() !== 'bytes=') return 200
  let outcome: 200 | 416 | ByteRange = 200
  for (const member of header.slice(6).split(',')) {
    const match = RANGE.exec(member)
    if (!match) return 200
    const [, first, last, suffix] = match
    if (!first && !suffix) continue
    const start = first ? Number(first) : Math.max(0, size - Number(suffix))
    const end = last ? Math.min(Number(last), size - 1) : size - 1
    if (typeof outcome === 'number') outcome = start <= end ? { start, end } : 416
    else if (start <= end) return 200
  }
  return outcome
}
