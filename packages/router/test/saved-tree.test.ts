import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'

const text = readFileSync(new URL('../src/fixtures/route-tree-v1.json', import.meta.url), 'utf8')
const saved = JSON.parse(text)

test.each([
  ['an object', saved],
  ['text', text],
  ['text as Windows saves it', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('a tree of version 1 opens from %s', (_, json) => {
  const tree = RouteTree.fromJSON(json)
  expect(tree.lookup('PUT', '/notes/7')).toMatchObject({ value: { page: 'note' }, params: { id: 7 } })
  expect(tree.lookup('GET', '/parts/A12')).toMatchObject({ value: 'part', params: { part: 'A12' } })
  expect(tree.lookup('POST', '/FR/a')).toMatchObject({ value: null, params: { lang: 'FR', '*': 'a' } })
  expect(tree.lookup('GET', '/parts/12').code).toBe(404)
})

test('a tree is saved as version 1', () => {
  const tree = new RouteTree()
    .paramType('sku', /[A-Z]\d+/)
    .add('get|put', '/notes/:id<int>', { page: 'note' })
    .add('GET', '/parts/:part<sku>/:tab?', 'part')
    .add('*', ':lang/*', null, { where: { lang: /en|fr/i } })
  expect(JSON.parse(JSON.stringify(tree))).toEqual(saved)
})

test('a constraint or a type that is a function cannot be saved', () => {
  const constrained = new RouteTree().add('GET', '/:a', 0, { where: { a: () => true } })
  expect(() => constrained.toJSON()).toThrow("the constraint on 'a' in '/:a' is a function; use a RegExp")
  expect(() => new RouteTree().paramType('hex', Number).toJSON()).toThrow(
    "the param type 'hex' is a function",
  )
})

const loop = {}
loop.self = loop

test.each([
  ['a function', { handlers: [() => {}] }],
  ['a Map', new Map()],
  ['a bigint', 1n],
  ['NaN', Number.NaN],
  ['itself', loop],
])('a value that holds %s cannot be saved', (fault, value) => {
  expect(() => new RouteTree().add('GET', '/a', value).toJSON()).toThrow(`the value of '/a' holds ${fault},`)
})

test.each([
  ['it is not JSON', text.slice(0, 50)],
  ['it is not what toJSON() gives', null],
  ['it is not what toJSON() gives', { routes: [] }],
  ['it has version 2, and this release reads version 1', { ...saved, version: 2 }],
  ['it has no list of routes', { ...saved, routes: {} }],
  ['route 1 lacks its methods or pattern', { ...saved, routes: [{}] }],
  ['its types or constraints are not an object', { ...saved, types: [] }],
  ["the RegExp for 'a' lacks its source or flags", { ...saved, types: { a: 'x' } }],
  ["the RegExp for 'a' does not compile", { ...saved, types: { a: { source: '(', flags: '' } } }],
])('a damaged tree is refused: %s', (fault, json) => {
  expect(() => RouteTree.fromJSON(json)).toThrow(`Cannot open the route tree: ${fault}`)
})
