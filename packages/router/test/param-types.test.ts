import { isIPv6 } from 'node:net'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'

const UUID1 = 'c232ab00-9414-11ec-b3c8-9f6bdeced846'
const UUID4 = '919108F7-52D1-4320-9BAC-F847DB4148A8'

const treeOf = (pattern: string, where = {}) => new RouteTree().add('GET', pattern, 0, { where })
const read = (tree: RouteTree, text: string) => tree.lookup('GET', `/${encodeURIComponent(text)}`).params?.v

test.each([
  ['int', { 7: 7, '-7': -7, '007': 7, '-0': 0, 9007199254740991: 2 ** 53 - 1 }],
  ['float', { 1.5: 1.5, '-2': -2, '-0.0': 0 }],
  ['bool', { true: true, false: false, 1: true, 0: false }],
])('%s converts', (type, values) => {
  const tree = treeOf(`/:v<${type}>`)
  for (const [text, value] of Object.entries(values)) expect(read(tree, text), text).toBe(value)
})

test.each([
  ['int', '', '9007199254740992 1.0 1e3 0x10 +1 - 1\n ١'],
  ['float', '', `.5 1. 1e3 NaN Infinity 1,5 ${'9'.repeat(400)}`],
  ['bool', '', 'TRUE yes 2 constructor'],
  ['alpha', 'a Zz', 'a1 é a\n'],
  ['alnum', 'a1 Z 9', 'a_b a-b'],
  ['slug', 'a my-post-2', '-a a- a--b A a_b'],
  ['email', "a@b.co o'hara+x@mail.example.org", `a@b @b.co a@-b.co a@b..co a@@b.co ${'a'.repeat(250)}@b.co`],
  ['ipv4', '0.0.0.0 255.255.255.255', '256.0.0.1 1.2.3 01.2.3.4 1.2.3.4.5'],
  [
    'ipv6',
    ':: ::1 2001:DB8::1 1:2:3:4:5:6:7:8 ::ffff:1.2.3.4',
    ': ::: 1::2::3 1:2:3:4:5:6:7 12345:: 1.2.3.4',
  ],
  ['uuid', `${UUID1} ${UUID4}`, `${UUID1}0 ${UUID1.replaceAll('-', '')}`],
  ['uuid4', UUID4, `${UUID1} ${UUID4.replace('9BAC', '1BAC')}`],
  [
    'date',
    '2024-02-29 2000-02-29 0001-12-31',
    '2023-02-29 1900-02-29 2024-04-31 2024-13-01 2024-01-00 2024-1-1',
  ],
  ['time', '00:00 23:59:59', '24:00 9:00 12:60 12:00:60'],
])('%s keeps %j as text, and refuses what does not fit', (type, good, bad) => {
  const tree = treeOf(`/:v<${type}>`)
  for (const text of good.split(' ').filter(Boolean)) expect(read(tree, text), text).toBe(text)
  for (const text of bad.split(' ')) expect(read(tree, text), text).toBeUndefined()
})

test("ipv6 agrees with Node's check", () => {
  const tree = treeOf('/:v<ipv6>')
  const near = fc.array(fc.constantFrom('', '1', 'ffff', '1', 'g', '1.2.3.4'), { maxLength: 9 })
  const texts = fc.oneof(
    fc.ipV6(),
    near.map((groups) => groups.join(':')),
  )
  fc.assert(
    fc.property(texts, (text) => (read(tree, text) === text) === isIPv6(text)),
    { seed: 20261221, numRuns: 3000 },
  )
})

test('a type of your own is a RegExp, or a function that converts', () => {
  const tree = new RouteTree()
    .paramType('sku', /[A-Z]\d/)
    .paramType('hex', (raw) => (/^[\da-f]+$/.test(raw) ? Number.parseInt(raw, 16) : undefined))
    .add('GET', '/:v<sku>', 0)
    .add('GET', '/:v<hex>', 0)
  expect(['A1', 'ff', '0', 'A12'].map((text) => read(tree, text))).toEqual(['A1', 255, 0, undefined])
})

test.each([
  ['a-b', /a/, "Cannot name a param type 'a-b'"],
  ['int', /a/, "The param type 'int' is built in"],
  ['sku', /b/, "The param type 'sku' was added before"],
  [
    'hex',
    '[a-f]',
    "The param type 'hex' must be a RegExp, such as /\\d+/, or a function, but is the string '[a-f]'",
  ],
  ['hex', async () => 1, "The param type 'hex' is an async function"],
])('the type %s as %s is refused', (name, type, message) => {
  expect(() => new RouteTree().paramType('sku', /a/).paramType(name, type)).toThrow(message)
})

test('a RegExp constraint matches the whole decoded value, whatever its flags', () => {
  const tree = treeOf('/:v', { v: /a|é/gimy })
  expect(['a', 'a', 'É', 'ab', 'bé', 'a\nb'].map((text) => read(tree, text))).toEqual([
    ...['a', 'a', 'É'],
    ...[undefined, undefined, undefined],
  ])
})

test('a function constraint gets the converted value, and must return exactly true', () => {
  const tree = treeOf('/:v<int>', { v: (index) => [true, 1, 'yes', Promise.resolve(true), false][index] })
  expect([...'01234x'].filter((text) => read(tree, text) !== undefined)).toEqual(['0'])
})

test('a typed param must also fit its RegExp', () => {
  const tree = treeOf('/:v<int>', { v: /\w\w/ })
  expect(['12', '1', 'ab'].map((text) => read(tree, text))).toEqual([12, undefined, undefined])
})

test('a constraint decides where a + ends, and is not asked about an absent param', () => {
  expect(treeOf('/:a+/:b+', { a: /x/ }).lookup('GET', '/x/y/z').params).toEqual({ a: 'x', b: 'y/z' })
  expect(treeOf('/:v?', { v: () => false }).lookup('GET', '/').code).toBe(200)
})

test.each([
  [{ where: { v: 'a' } }, "The constraint on 'v' in '/:v' must be a RegExp"],
  [{ where: { v: undefined } }, 'or a function, but is undefined'],
  [{ where: { v: async () => true } }, 'is an async function, but matching cannot wait'],
  [{ where: { w: /a/ } }, "The constraint on 'w' names no param of '/:v'"],
  [{ where: /a/ }, "The option where for '/:v' must name each param"],
  [{ v: /a/ }, "The route /:v has no option 'v'"],
])('the options %o are refused', (options, message) => {
  expect(() => new RouteTree().add('GET', '/:v', 0, options)).toThrow(message)
})
