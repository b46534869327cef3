import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setImmediate as turn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { DEFAULT_LIMITS } from '../src/request/limits.ts'
import { bodyOf, field, form, JSON_TYPE, MULTIPART, refusalOf } from './body-samples.ts'

test('the Content-Type decides what is given', async () => {
  expect(await bodyOf('[1]', JSON_TYPE).parsed()).toEqual([1])
  expect(await bodyOf('[1]', 'text/plain').parsed()).toBe('[1]')
  expect(await bodyOf('[1]', 'image/png').parsed()).toEqual(Buffer.from('[1]'))
  expect(await bodyOf('[1]', undefined).parsed()).toEqual(Buffer.from('[1]'))
})

test.each([JSON_TYPE, MULTIPART, 'multipart/form-data', undefined])('%s with no body', async (type) => {
  const body = bodyOf(undefined, type)
  expect(await body.parsed()).toBeUndefined()
  expect(await body.text()).toBe('')
  expect(await body.raw()).toHaveLength(0)
  expect(await body.files()).toEqual([])
  expect(await text(body.stream())).toBe('')
})

test('buffered readers can be mixed and repeated, at once or in turn', async () => {
  const body = bodyOf(['{"a"', ':1}'], JSON_TYPE)
  const readAll = () =>
    Promise.all([body.parsed(), body.text(), body.raw(), text(body.stream()), body.files()])
  const expected = [{ a: 1 }, '{"a":1}', Buffer.from('{"a":1}'), '{"a":1}', []]
  expect(await readAll()).toEqual(expected)
  expect(await readAll()).toEqual(expected)
  expect(await body.parsed()).toBe(await body.parsed())
})

test('the raw bytes can be read after parsing failed', async () => {
  const body = bodyOf('{', JSON_TYPE)
  expect(await refusalOf(body.parsed())).toMatch(/^400/)
  expect(await body.text()).toBe('{')
})

test('a body taken as a stream says so to later readers', async () => {
  const body = bodyOf('abc', 'text/plain')
  expect(await text(body.stream())).toBe('abc')
  await expect(body.parsed()).rejects.toThrow('already taken by getBodyStream()')
  expect(() => body.stream()).toThrow('already taken by getBodyStream()')
})

test('multipart is kept raw only if asked for first', async () => {
  const bytes = form(field('a', '1'))
  const rawFirst = bodyOf(bytes, MULTIPART)
  expect(await rawFirst.raw()).toEqual(bytes)
  expect(await rawFirst.parsed()).toEqual({ a: '1' })

  const parsedFirst = bodyOf(bytes, MULTIPART)
  await parsedFirst.parsed()
  await expect(parsedFirst.raw()).rejects.toThrow('Call getRawBody() before')
})

test('a declared length over the limit is refused unread', async () => {
  const wire = new PassThrough()
  const options = { limits: { body: 9, uploadSize: 9 }, headers: { 'content-length': '10' } }
  expect(await refusalOf(bodyOf(wire, JSON_TYPE, options).parsed())).toMatch(/^413 .*limits\.body/)
  expect(await refusalOf(bodyOf(wire, MULTIPART, options).files())).toMatch(/^413 .*limits\.uploadSize/)
  expect(() => bodyOf(wire, JSON_TYPE, options).stream()).toThrow('limits.uploadSize')
  expect(wire.readableFlowing).toBeNull()
})

test('a stream is held to uploadSize, not body', async () => {
  const read = (content) => text(bodyOf(content, undefined, { limits: { body: 1, uploadSize: 4 } }).stream())
  expect(await read(['ab', 'cd'])).toBe('abcd')
  expect(await refusalOf(read(['ab', 'cde']))).toMatch(/^413 .*limits\.uploadSize/)
})

test('a stream that nobody reads holds the client back', async () => {
  let sent = 0
  const wire = new Readable({ read: () => wire.push(++sent < 1000 ? Buffer.alloc(65_536) : null) })
  bodyOf(wire).stream()
  await turn()
  expect(sent).toBeLessThan(5)
})

test('tighter limits apply to what was already read', async () => {
  const body = bodyOf('[1,2]', JSON_TYPE)
  await body.parsed()
  body.limitTo({ ...DEFAULT_LIMITS, body: 4 })
  expect(await refusalOf(body.parsed())).toMatch(/^413/)
})

test('a refusal that nobody awaits is no unhandled rejection', async () => {
  const onUnhandled = vi.fn()
  process.on('unhandledRejection', onUnhandled)
  bodyOf('{', JSON_TYPE).parsed()
  bodyOf('a', JSON_TYPE, { headers: { 'content-encoding': 'unknown' } }).raw()
  bodyOf('a', 'multipart/form-data').files()
  bodyOf('a', MULTIPART).parsed()
  await refusalOf(bodyOf('a', MULTIPART).parsed())
  await turn()
  process.off('unhandledRejection', onUnhandled)
  expect(onUnhandled).not.toHaveBeenCalled()
})
