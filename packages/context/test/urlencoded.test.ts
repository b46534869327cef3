import { publicCases } from '@turnout/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseQuery } from '../src/body/urlencoded.ts'
import { bodyOf, inChunks, refusalOf, URLENCODED, utf16be, utf16le } from './body-samples.ts'

const read = (content, params = '', limits = {}) => bodyOf(content, URLENCODED + params, { limits }).parsed()

function grouped(pairs) {
  const fields = Object.create(null)
  for (const [name, value] of pairs) fields[name] = name in fields ? [fields[name], value].flat() : value
  return fields
}

const cases = publicCases('urlencoded')
describe.skipIf(!cases)('the public cases', () => {
  test.each(cases ?? [])('$input', async ({ input, output }) => {
    expect(parseQuery(input)).toEqual(grouped(output))
    expect(await read(inChunks(Buffer.from(input), 1))).toEqual(input ? grouped(output) : undefined)
  })
})

test('agrees with the URL parser', () => {
  const piece = fc.constantFrom(...'a b & = + % 2 F é 🚂 %C3 %A9 %ff %26 %3D %2B ; ?'.split(' '))
  const agrees = (query) => {
    expect(parseQuery(query)).toEqual(grouped(new URL(`http://localhost/?${query}`).searchParams))
  }
  fc.assert(fc.property(fc.string({ unit: piece, maxLength: 20 }), agrees), { seed: 1, numRuns: 1000 })
})

test.each([
  ['a=1&b=2&a=3&a=4', { a: ['1', '3', '4'], b: '2' }],
  ['tags[]=x', { tags: ['x'] }],
  ['tags%5B%5D=x&tags=y', { tags: ['x', 'y'] }],
  ['a[b]=1&a[0]=2&[]=3', { 'a[b]': '1', 'a[0]': '2', '[]': '3' }],
])('%s', async (text, expected) => {
  expect(await read(text)).toEqual(expected)
})

test('no name reaches a prototype', async () => {
  const fields = await read('__proto__[]=a&constructor=b&toString=c&__proto__[admin]=d')
  expect(Object.getPrototypeOf(fields)).toBeNull()
  expect(Object.entries(fields)).toEqual([
    ['__proto__', ['a']],
    ['constructor', 'b'],
    ['toString', 'c'],
    ['__proto__[admin]', 'd'],
  ])
})

test('escapes are read in the declared charset', async () => {
  expect(await read('caf%E9=5+%80', '; charset=ISO-8859-1')).toEqual({ café: '5 €' })
  expect(await read('q=%95%5C', '; charset=Shift_JIS')).toEqual({ q: '表' })
  expect(await refusalOf(read('q=%95', '; charset=Shift_JIS'))).toMatch(
    /^400 The form is not valid shift_jis/,
  )
})

test.each([utf16le, utf16be])('a form saved as UTF-16 gives the same fields (%#)', async (encode) => {
  expect(await read(encode('\ufeffa=%C3%A9&b=é'))).toEqual({ a: 'é', b: 'é' })
})

test('10,000 fields pass, and 10,001 do not', async () => {
  expect((await read('a=1&&'.repeat(10_000))).a).toHaveLength(10_000)
  expect(await refusalOf(read('a&'.repeat(10_001)))).toBe(
    '413 The form has more than 10000 fields (limits.fields)',
  )
})
