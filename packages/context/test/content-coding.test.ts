import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { bodyOf, file, form, inChunks, JSON_TYPE, MULTIPART, refusalOf } from './body-samples.ts'

const coded = (coding, content, type, limits) =>
  bodyOf(content, type, { limits, headers: { 'content-encoding': coding } })

describe.each([
  ['gzip', gzipSync],
  ['X-GZIP, identity', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
])('%s (%#)', (coding, compress) => {
  test('is inflated for every reader', async () => {
    const chunks = inChunks(compress('{"a":"é"}'), 1)
    const body = coded(coding, chunks, JSON_TYPE)
    expect(await body.parsed()).toEqual({ a: 'é' })
    expect(String(await body.raw())).toBe('{"a":"é"}')
    expect(await text(coded(coding, chunks, JSON_TYPE).stream())).toBe('{"a":"é"}')
    const [upload] = await coded(coding, compress(form(file('a.txt', 'hello'))), MULTIPART).files()
    expect(await upload.text()).toBe('hello')
  })

  test('is held to the limit by its inflated size', async () => {
    const read = (bytes) => coded(coding, compress(bytes), undefined, { body: 5000 }).raw()
    const incompressible = randomBytes(5000)
    expect(await read(incompressible)).toEqual(incompressible)
    expect(await refusalOf(read(Buffer.alloc(5001)))).toMatch(/^413 .*limits\.body/)
  })

  test('cut short is a 400, and empty is no body', async () => {
    const cut = compress(randomBytes(100)).subarray(0, -5)
    expect(await refusalOf(coded(coding, cut).raw())).toMatch(/^400 The body is not valid \w+ data/)
    expect(await coded(coding, '', JSON_TYPE).parsed()).toBeUndefined()
  })
})

test.each([
  ['inflates without end', gzipSync(Buffer.alloc(1_000_000))],
  ['goes on without end and inflates to nothing', gzipSync('')],
])('a body that %s is refused', async (_, member) => {
  const endless = new Readable({ read: () => endless.push(member) })
  expect(await refusalOf(coded('gzip', endless, JSON_TYPE, { body: 10_000 }).parsed())).toMatch(/^413/)
  expect(endless.destroyed).toBe(true)
})

test('plain bytes that claim to be gzip are a 400', async () => {
  expect(await refusalOf(coded('gzip', '{"a":1}', JSON_TYPE).parsed())).toMatch(/^400 .*not valid gzip/)
})

test.each(['compress', 'gzip, gzip'])('%s is a 415 that offers what works', async (coding) => {
  await expect(coded(coding, 'a').raw()).rejects.toMatchObject({
    status: 415,
    headers: { 'accept-encoding': 'gzip, deflate, br' },
  })
})
