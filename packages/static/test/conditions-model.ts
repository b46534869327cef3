import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { evaluate } from '../src/http/conditions.ts'

// A slow, plain reading of RFC 9110, sections 13 and 14, and generated headers to compare the real one on.

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const MODIFIED_AT = Date.UTC(2024, 1, 29, 23, 59, 59)

export function spellings(time) {
  const standard = new Date(time).toUTCString()
  const [weekday, day, month, year, clock] = standard.replace(',', '').split(' ')
  return [
    standard,
    `${DAYS[new Date(time).getUTCDay()]}, ${day}-${month}-${year.slice(2)} ${clock} GMT`,
    `${weekday} ${month} ${day.replace(/^0/, ' ')} ${clock} ${year}`,
  ]
}

const trimBlanks = (text) => text.replace(/^[ \t]+|[ \t]+$/g, '')

function tagsIn(list) {
  const members = ['']
  let isQuoted = false
  for (const character of list) {
    if (character === '"') isQuoted = !isQuoted
    if (character === ',' && !isQuoted) members.push('')
    else members[members.length - 1] += character
  }
  const tags = members.map(trimBlanks).filter(Boolean)
  const firstBad = tags.findIndex((tag) => !/^(W\/)?"[^"]*"$/.test(tag))
  return firstBad === -1 ? tags : tags.slice(0, firstBad)
}

function rangeOutcome(header, size) {
  const members = header.slice(6).split(',').map(trimBlanks).filter(Boolean)
  if (!/^bytes=/i.test(header) || members.length === 0) return 200
  const last = BigInt(size - 1)
  const ranges = []
  for (const member of members) {
    const [from, to, ...rest] = member.split('-')
    if (to === undefined || rest.length > 0 || !/^\d+$/.test(from + to)) return 200
    let start = from ? BigInt(from) : last + 1n - BigInt(to)
    if (start < 0n) start = 0n
    const end = from && to && BigInt(to) < last ? BigInt(to) : last
    if (start <= end) ranges.push({ start: Number(start), end: Number(end) })
  }
  if (ranges.length === 0) return 416
  return ranges.length === 1 ? ranges[0] : 200
}

function expectedOutcome({ match, noneMatch, since, unmodifiedSince, ifRange, range }, etag, size) {
  const isStrong = !etag.startsWith('W/')
  const opaque = (tag) => tag.replace(/^W\//, '')
  if (match && match !== '*' && !(isStrong && tagsIn(match).includes(etag))) return 412
  if (!match && unmodifiedSince?.time < MODIFIED_AT) return 412
  if (noneMatch === '*' || (noneMatch && tagsIn(noneMatch).map(opaque).includes(opaque(etag)))) return 304
  if (!noneMatch && since?.time >= MODIFIED_AT) return 304
  const isSame = !ifRange || ifRange.time === MODIFIED_AT || (isStrong && ifRange.text === etag)
  return range && size > 0 && isSame ? rangeOutcome(range, size) : 200
}

const joined = (...pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.constantFrom(...pieces), latin1), { maxLength: 7 })
    .map((parts) => parts.join(''))
const latin1 = fc.integer({ min: 0x20, max: 0xff }).map((code) => String.fromCharCode(code))
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary)

const tags = joined('"a"', 'W/"a"', '"a,b"', '"b"', 'W/', '"', ',', ', ', ' ', '\t', '*', 'a')
const position = fc.oneof(
  fc.nat(14).map(String),
  fc.constantFrom(
    '',
    '',
    '007',
    '9007199254740993',
    '9'.repeat(400),
    '1e1',
    '0x1',
    '+1',
    ' 20',
    '1 ',
    '\xa0',
  ),
)
const ranges = fc.oneof(
  fc
    .array(fc.tuple(position, position), { minLength: 1, maxLength: 3 })
    .map((pairs) => `bytes=${pairs.map((pair) => pair.join('-')).join(', ')}`),
  joined('0', '5', '99', '-', '-', ',', ' ', '=').map((text) => `bytes=${text}`),
  joined('bytes=', 'BYTES=', 'items=', '0-1', '-3', '2-', ','),
)
const realDate = fc
  .tuple(fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -6e8, max: 6e8 })), fc.nat(2))
  .map(([seconds, form]) => {
    const time = MODIFIED_AT + seconds * 1000
    return { time, text: spellings(time)[form] }
  })
// Each form has a fixed length, but for the weekday's name in the second, which is left alone.
const brokenDate = fc
  .tuple(realDate, fc.nat(19), latin1, fc.boolean())
  .map(([{ text }, back, extra, adds]) => {
    const at = text.length - 1 - back
    return {
      text: adds ? text.slice(0, at) + extra + text.slice(at) : text.slice(0, at) + text.slice(at + 1),
    }
  })
const date = fc.oneof(realDate, brokenDate)

export const agreesWithModel = fc.property(
  fc.record({
    match: sometimes(tags),
    noneMatch: sometimes(tags),
    since: sometimes(date),
    unmodifiedSince: sometimes(date),
    ifRange: sometimes(
      fc.oneof(
        date,
        tags.map((text) => ({ text })),
      ),
    ),
    range: fc.option(ranges, { nil: undefined }),
  }),
  fc.constantFrom('"a"', '"a,b"', 'W/"a"'),
  fc.oneof(fc.nat(12), fc.constant(2 ** 40)),
  (request, etag, size) => {
    const headers = {
      'if-match': request.match,
      'if-none-match': request.noneMatch,
      'if-modified-since': request.since?.text,
      'if-unmodified-since': request.unmodifiedSince?.text,
      'if-range': request.ifRange?.text,
      range: request.range,
    }
    const outcome = evaluate(headers, { etag, modifiedAt: MODIFIED_AT }, size)
    deepStrictEqual(outcome, expectedOutcome(request, etag, size))
  },
)
