import { expect, test } from 'vitest'
import { normalizePath, routingPath } from '../src/patterns/path.ts'

test.each([
  ['', '/'],
  ['/', '/'],
  ['a', '/a'],
  ['/a/', '/a'],
  ['/a//', '/a/'],
  ['/a.b/.c/...', '/a.b/.c/...'],
  ['/a?b/../%', '/a'],
  ['/a#b', '/a'],
  ['/a/./b/../c', '/a/c'],
  ['/../../a', '/a'],
  ['/a/%2e%2E/b/.%2e/c', '/c'],
  ['/a\\b\\..\\c', '/a/c'],
  // Node 20's own URL parser leaves these two unresolved.
  ['/a/.b/..', '/a'],
  ['//.a/..', '/'],
  ['/a/..%2fb', '/a/..%2Fb'],
  ['/a%5Cb', '/a\\b'],
  ['/%252e%252e', '/%252e%252e'],
  ['/%25%32%46', '/%252F'],
  ['/%6Den%C3%BC', '/menü'],
  ['/50%', 400],
  ['/%zz', 400],
  ['/%%32F', 400],
  ['/%C3', 400],
  ['/%C0%AF', 400],
  ['/%ED%A0%80', 400],
])('the path %j is routed as %j', (path, expected) => {
  expect(routingPath(path)).toBe(expected)
})

test('a path may have 256 segments, and no more', () => {
  expect(routingPath(`${'/a'.repeat(256)}/`)).toBe('/a'.repeat(256))
  expect(routingPath('/a'.repeat(257))).toBe(414)
  expect(routingPath('\\a'.repeat(257))).toBe(414)
  expect(routingPath('/'.repeat(258))).toBe(414)
})

test.each([
  ['/a//b/', '/a/b'],
  ['', '/'],
  ['///', '/'],
  ['a/../%20', '/a/../%20'],
])('normalizePath makes %j into %s', (path, expected) => {
  expect(normalizePath(path)).toBe(expected)
})
