import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { publicCases } from '@turnout/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluate } from '../src/http/conditions.ts'
import { parseHttpDate } from '../src/http/http-date.ts'
import { Representation } from '../src/http/representation.ts'
import { agreesWithModel, spellings } from './conditions-model.ts'
import { serve } from './serving.ts'

const rangeCases = publicCases('range')
const conditionalCases = publicCases('conditional')

describe.runIf(rangeCases)('public range cases', () => {
  test.each(rangeCases ?? [])('$range', async ({ content, range, status, contentRange, body, parts }) => {
    const reply = await serve({ file: content }).get('/file', { range: range ?? undefined })
    // The whole file is also a right answer to several ranges.
    expect(reply.status).toBe(parts ? 200 : status)
    if (status === 416) expect(reply.headers['content-range']).toBe(`bytes */${content.length}`)
    else expect([reply.headers['content-range'] ?? null, reply.text]).toEqual([contentRange, body ?? content])
  })
})

// These dictate the ETag, which a file on a disk cannot be given.
describe.runIf(conditionalCases)('public conditional cases', () => {
  test.each(conditionalCases ?? [])('$name', ({ content, etag, mtime, headers, status, contentRange }) => {
    const stats = { mtimeMs: BigInt(mtime ? Date.parse(mtime) : 0) }
    const file = new Representation(etag ?? '"none"', Buffer.from(content), stats, {})
    for (const head of [false, true]) {
      const reply = file.reply(Object.fromEntries(new Headers(headers)), head)
      expect([reply.status, reply.headers['content-range'] ?? null]).toEqual([status, contentRange])
    }
  })
})

test('generated headers are read as a plain model of RFC 9110 reads them', () => {
  fc.assert(agreesWithModel, { seed: 1, numRuns: 10_000 })
})

test.each([
  ['bytes=100-9999', { start: 100, end: 499 }],
  ['bytes=0-0', { start: 0, end: 0 }],
  ['bytes=-50', { start: 450, end: 499 }],
  ['bytes=-501', { start: 0, end: 499 }],
  ['BYTES=, 1-2 ,', { start: 1, end: 2 }],
  ['bytes=600-, 1-2', { start: 1, end: 2 }],
  ['bytes=0-99999999999999999999999', { start: 0, end: 499 }],
  ['bytes=600-', 416],
  ['bytes=500-', 416],
  ['bytes=-0', 416],
  ['bytes=5-2', 416],
  ['bytes=0-1,3-4', 200],
  ['items=0-1', 200],
  ['bytes=', 200],
  ['bytes=-', 200],
  ['bytes=1e1-', 200],
  // Found by generated input: blanks inside a range, and blanks that are not HTTP's.
  ['bytes=- 600', 200],
  ['bytes=600 -', 200],
  ['bytes=0-\xa0', 200],
  ['bytes=\xa0-0', 200],
])('%j of 500 bytes gives %j', (range, outcome) => {
  expect(evaluate({ range }, { etag: '"a"' }, 500)).toEqual(outcome)
})

test.each([
  ['"x,y", W/"a"', 304],
  [', ,"a",', 304],
  ['"W/a"', 200],
  ['"x" "a"', 200],
  ['a', 200],
])('If-None-Match %s, for the tag "a", gives %i', (header, status) => {
  expect(evaluate({ 'if-none-match': header }, { etag: '"a"' }, 500)).toBe(status)
})

test('dates are read in their three forms, as UTC', () => {
  const time = Date.UTC(1994, 10, 6, 8, 49, 37)
  expect(parseHttpDate(spellings(time)[0])).toBe(time)
  const recent = Date.UTC(new Date().getUTCFullYear() - 20, 10, 6, 8, 49, 37)
  expect(spellings(recent).map(parseHttpDate)).toEqual([recent, recent, recent])
})

test.each([
  '1',
  '2024-01-01',
  'Thu, 30 Feb 2024 00:00:00 GMT',
  'Thu, 01 Feb 2024 24:00:00 GMT',
  'Thu, 01 Foo 2024 00:00:00 GMT',
])('%s is no date', (text) => expect(parseHttpDate(text)).toBeUndefined())

describe.each([
  ['in memory', 500],
  ['streamed', 1_500_000],
])('a file that is %s', (_, size) => {
  const bytes = Buffer.alloc(size, 'abcdefg')

  test('answers to the validators that it sent', async () => {
    const { get } = serve({ 'a.bin': bytes }, { maxAge: 60 })
    const { etag, 'last-modified': modified } = (await get('/a.bin')).headers
    const statusFor = async (headers) => (await get('/a.bin', headers)).status
    const past = 'Mon, 01 Jan 2001 00:00:00 GMT'
    expect(etag).toMatch(/^"[\w-]+"$/)
    expect(await statusFor({ 'if-none-match': `"x", W/${etag}` })).toBe(304)
    expect(await statusFor({ 'if-modified-since': modified })).toBe(304)
    expect(await statusFor({ 'if-modified-since': modified, 'if-none-match': '"x"' })).toBe(200)
    expect(await statusFor({ 'if-match': etag, 'if-unmodified-since': past })).toBe(200)
    expect(await statusFor({ 'if-unmodified-since': past })).toBe(412)
    expect(await statusFor({ range: 'bytes=1-', 'if-range': etag })).toBe(206)
    expect(await statusFor({ range: 'bytes=1-', 'if-range': modified })).toBe(206)
    expect(await statusFor({ range: 'bytes=1-', 'if-range': past })).toBe(200)
    expect((await get('/a.bin', { 'if-none-match': etag })).headers).toEqual({
      etag,
      'cache-control': 'max-age=60',
    })
    expect((await get('/a.bin', { 'if-match': '"x"' })).headers).toEqual({ 'content-length': '0' })
  })

  test('sends the bytes of a range, and for HEAD only its headers', async () => {
    const { get } = serve({ 'a.bin': bytes })
    const part = await get('/a.bin', { range: `bytes=100-${size - 2}` })
    expect(part.bytes.equals(bytes.subarray(100, -1))).toBe(true)
    expect(part.headers).toMatchObject({
      'content-length': `${size - 101}`,
      'content-range': `bytes 100-${size - 2}/${size}`,
    })
    expect(await get('/a.bin', { range: `bytes=100-${size - 2}` }, true)).toMatchObject({
      headers: part.headers,
      body: null,
    })
    expect(await get('/a.bin', {}, true)).toMatchObject({
      headers: (await get('/a.bin')).headers,
      body: null,
    })
  })
})

test('an empty file is sent whole, whatever range is asked for', async () => {
  const reply = await serve({ empty: '' }).get('/empty', { range: 'bytes=0-' })
  expect(reply).toMatchObject({ status: 200, headers: { 'content-length': '0' }, text: '' })
})

test('Last-Modified is never in the future, and absent for the 1970 of reproducible builds', async () => {
  const { root, get } = serve({ future: 'a', epoch: 'a' })
  utimesSync(join(root, 'future'), 4e9, 4e9)
  utimesSync(join(root, 'epoch'), 1, 1)
  expect(Date.parse((await get('/future')).headers['last-modified'])).toBeLessThanOrEqual(Date.now())
  const reply = await get('/epoch', { 'if-modified-since': new Date(1000).toUTCString() })
  expect([reply.status, reply.headers['last-modified']]).toEqual([200, undefined])
})
