import { describe, expect, test } from 'vitest'
import { bodyOf, inChunks, JSON_TYPE, join, refusalOf, utf16be, utf16le } from './body-samples.ts'

const value = { city: 'Zürich 東京 🚂' }
const text = JSON.stringify(value)
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)
const utf32be = (text) => utf32le(text).swap32()

describe.each([
  ['utf-8', Buffer.from],
  ['utf-16le', utf16le],
  ['utf-16be', utf16be],
  ['utf-32le', utf32le],
  ['utf-32be', utf32be],
])('%s', (charset, encode) => {
  test('is known by its mark, which beats the header and stays in the raw bytes', async () => {
    const bytes = encode(`\ufeff${text}`)
    const body = bodyOf(inChunks(bytes, 1), `${JSON_TYPE}; charset=iso-8859-1`)
    expect(await body.parsed()).toEqual(value)
    expect(await body.text()).toBe(text)
    expect(await body.raw()).toEqual(bytes)
  })

  test('is known by the header, with or without its byte order', async () => {
    for (const label of [charset, charset.replace(/[lb]e$/, '').toUpperCase()]) {
      expect(await bodyOf(encode(text), `${JSON_TYPE}; charset=${label}`).parsed()).toEqual(value)
    }
  })
})

test.each([
  ['ISO-8859-1', '636166e9', 'café'],
  ['latin-1', '636166e9', 'café'],
  ['windows-1252', '80209368699420', '€ “hi” '],
  ['ISO-8859-15', 'a4', '€'],
  ['windows-1251', 'ece8f0', 'мир'],
  ['KOI8-R', 'cdc9d2', 'мир'],
  ['Shift_JIS', '938c8b9e', '東京'],
  ['cp932', '938c8b9e', '東京'],
  ['EUC-JP', 'c5ecb5fe', '東京'],
  ['GB2312', 'd6d0cec4', '中文'],
  ['Big5', 'a4a4a4e5', '中文'],
  ['EUC-KR', 'c7d1b1db', '한글'],
  ['us-ascii', '6869', 'hi'],
  ['utf-8-sig', 'c3a9', 'é'],
])('decodes %s', async (charset, hex, expected) => {
  expect(await bodyOf(Buffer.from(hex, 'hex'), `text/plain; charset=${charset}`).parsed()).toBe(expected)
})

test('keeps a replacement character that was really sent', async () => {
  expect(await bodyOf('a\ufffdb', 'text/plain').parsed()).toBe('a\ufffdb')
})

test.each([
  ['utf-8', join('café ', [0xe9], '!'), '400 The body is not valid UTF-8 at byte 6'],
  ['utf-8', join('ab', [0xef, 0xbf]), '400 The body is not valid UTF-8 at byte 2'],
  ['utf-16le', join([0x61, 0, 0x62]), '400 The body is not valid utf-16le'],
  ['utf-16le', utf16le('a\ud800b'), '400 The body is not valid utf-16le'],
  ['utf-32le', join([0x61, 0, 0, 0, 0, 0, 0x11, 0]), '400 The body is not valid utf-32le'],
  ['shift_jis', join([0x93]), '400 The body is not valid shift_jis'],
  ['<klingon>', join('a'), '415 The charset "?klingon?" is not supported'],
])('refuses what does not fit %s (%#)', async (charset, bytes, expected) => {
  expect(await refusalOf(bodyOf(bytes, `text/plain; charset=${charset}`).text())).toContain(expected)
})

test("one client's half character does not reach the next", async () => {
  const read = (bytes) => bodyOf(join(bytes), 'text/plain; charset=shift_jis').text()
  expect(await refusalOf(read([0x93]))).toMatch(/^400/)
  expect(await read([0x8b, 0x9e])).toBe('京')
})

test('names UTF-16 as the cause where nothing declares it', async () => {
  expect(await refusalOf(bodyOf(utf16le('{"a":1}'), JSON_TYPE).parsed())).toMatch(/^400 .*looks like UTF-16/)
  expect(await refusalOf(bodyOf(utf16le('{"a":"ü"}'), JSON_TYPE).parsed())).toMatch(
    /^400 .*declare the charset/,
  )
})
