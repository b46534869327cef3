import { describe, expect, test } from 'vitest'
import { bodyOf, JSON_TYPE, refusalOf } from './body-samples.ts'

const read = (text, limits) => bodyOf(text, JSON_TYPE, { limits }).parsed()

test.each(['{"a":[1,null]}', '[]', '"text"', '0', 'false', 'null', ' \r\n{}\r\n'])(
  'parses %j',
  async (text) => {
    expect(await read(text)).toEqual(JSON.parse(text))
  },
)

test.each([undefined, '', '\ufeff'])('%j is no body', async (text) => {
  expect(await read(text)).toBeUndefined()
})

describe('broken JSON is a 400 that says where', () => {
  test.each([
    ['{"a":1,}', 'a key in double quotes at line 1, column 8 (position 7)'],
    ["{'a':1}", 'a key in double quotes at line 1, column 2'],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "',' or '}' at line 3, column 3"],
    ['{"a" 1}', "':' at line 1, column 6"],
    ['[1,]', 'a value at line 1, column 4'],
    ['[NaN]', 'a value at line 1, column 2'],
    ['{"a":[1,2', "',' or ']' at line 1, column 10 (position 9), where the body ends"],
    ['"C:\\Users"', 'a valid escape at line 1, column 4'],
    ['"two\nlines"', 'a closing quote, or an escape in place of a control character at line 1, column 5'],
    ['"open', 'a closing quote at line 1, column 6'],
    ['{}{}', 'nothing more at line 1, column 3'],
    [' ', 'a value at line 1, column 2'],
  ])('%j', async (text, expected) => {
    expect(await refusalOf(read(text))).toContain(`400 The body is not valid JSON: expected ${expected}`)
  })

  test('without repeating the body', async () => {
    expect(await refusalOf(read('{"password":hunter2}'))).toMatch(/^400 (?!.*(?:hunter|password))/)
  })
})

describe('__proto__', () => {
  test.each([
    '{"__proto__":{"admin":true}}',
    '{"a":[{"b":1,\n"__proto__" :1}]}',
    '{"\\u005f_pr\\u006Fto_\\u005F":1}',
  ])('is refused as a key: %s', async (text) => {
    expect(await refusalOf(read(text))).toMatch(/^400 .*"__proto__" key/)
  })

  test.each([
    { a: '__proto__' },
    ['a', '__proto__'],
    { code: '{"__proto__":1}' },
    { 'a,"__proto__': 1 },
    { __proto__x: 1, constructor: { prototype: 1 } },
  ])('is harmless in %j', async (value) => {
    expect(await read(JSON.stringify(value))).toEqual(value)
  })
})

describe('depth', () => {
  test.each([
    ['[', ']'],
    ['{"a":', '}'],
  ])('256 levels of %s pass, and 257 do not', async (open, close) => {
    const nested = (levels) => `${open.repeat(levels)}1${close.repeat(levels)}`
    expect(JSON.stringify(await read(nested(256)))).toBe(nested(256))
    expect(await refusalOf(read(nested(257)))).toBe(
      '400 The JSON is nested deeper than 256 levels (limits.depth)',
    )
  })

  test('counts neither siblings nor brackets in strings', async () => {
    const value = [['[[[\\'], ['"[[['], [], {}]
    expect(await read(JSON.stringify(value), { depth: 2 })).toEqual(value)
    expect(await refusalOf(read('["\\\\",[[]]]', { depth: 2 }))).toContain('limits.depth')
  })
})
