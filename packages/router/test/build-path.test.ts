import { expect, test } from 'vitest'
import { buildPath, fillPattern } from '../src/patterns/build-path.ts'

class Note {
  get id() {
    return 7
  }
}

test.each([
  ['/users/:id<int>', { id: 7, tab: 'a b' }, '/users/7?tab=a+b'],
  ['', undefined, '/'],
  ['menü/50%/a%2Fb/a\\:b/\\?', {}, '/men%C3%BC/50%25/a%2Fb/a:b/%3F'],
  ['/:a', { a: 'x/y?#%' }, '/x%2Fy%3F%23%25'],
  ['/:a+/v/:n', { a: 'x y/z', n: 0 }, '/x%20y/z/v/0'],
  ['/f/*', { '*': 'a/b' }, '/f/a/b'],
  ['/f/*', { '*': '' }, '/f'],
  ['/f/:a?/:b?', { a: 'x', b: null }, '/f/x'],
  ['/:constructor?', {}, '/'],
  ['/:id<int>-:slug', { id: -7, slug: 'a-b' }, '/-7-a-b'],
  ['/:a<bool>/:b<float>/:c', { a: false, b: 1e-7, c: 10n }, '/false/0.0000001/10'],
  ['/:a<custom>', { a: 'x' }, '/x'],
  ['/:id', new Note(), '/7'],
  ['/', { tag: ['a', 'b'], none: undefined, nil: null, empty: '' }, '/?tag=a&tag=b&empty='],
  ['/', { at: new Date(0) }, '/?at=1970-01-01T00%3A00%3A00.000Z'],
  ['/', { to: new URL('http://a.test/') }, '/?to=http%3A%2F%2Fa.test%2F'],
])('%s with %o is %s', (pattern, params, path) => {
  expect(buildPath(pattern, params)).toBe(path)
})

test.each([
  ['/:a', {}, "'a' is missing; give it a value"],
  ['/:a?/:b?', { b: 1 }, "'a' is missing, and a later param needs it"],
  ['/:a', { a: '' }, "'a' is empty"],
  ['/:a<int>', { a: 1.5 }, "'a' is '1.5', which does not fit the type int"],
  ['/:a', { a: Number.NaN }, "'a' is NaN; give a string, a finite number or a boolean"],
  ['/:a', { a: ['x'] }, "'a' is a list"],
  ['/', { a: {} }, "'a' is of type object"],
  ['/', { a: new Date('') }, "'a' is Invalid Date"],
  ['/:a', { a: '\ud800' }, "'a' holds half of a surrogate pair"],
  ['/x/:a', { a: '..' }, "'/x/..' has a segment '.' or '..'"],
  ['/*', { '*': '/other.test' }, "'//other.test' would lead to another host"],
  ['/:a+', { a: `a${'/a'.repeat(256)}` }, 'it would have more than 256 segments'],
  [
    '/:a-:b',
    { a: 'x-y', b: 'z' },
    "'a' would not come back from '/x-y-z' as 'x-y'; a value cannot hold the separator",
  ],
  ['/:a+', { a: 'x/' }, "'a' would not come back from '/x/' as 'x/'"],
  ['/:a+/*', { a: 'x', '*': 'y' }, "'a' would not come back from '/x/y' as 'x'"],
  ['/', new Map(), 'the params must be a plain object'],
  ['/:a', 7, 'the params must be a plain object'],
])('%s refuses %o', (pattern, params, fault) => {
  expect(() => buildPath(pattern, params)).toThrow(`Cannot build a path from '${pattern}': ${fault}`)
})

test("a declared route's types and constraints must be met", () => {
  const rules = { types: new Map([['sku', /[A-Z]\d/]]), where: { b: /x/, c: (count) => count > 0 } }
  const fill = (params: object) =>
    fillPattern('/:a<sku>/:b/:c<int>', { a: 'A1', b: 'x', c: 1, ...params }, rules)
  expect(fill({})).toBe('/A1/x/1')
  expect(() => fill({ a: 'a' })).toThrow("'a' is 'a', which does not fit the type sku")
  expect(() => fill({ b: 'y' })).toThrow("'b' is 'y', which does not fit its constraint")
  expect(() => fill({ c: 0 })).toThrow("'c' is '0', which does not fit the type int and its constraint")
})
