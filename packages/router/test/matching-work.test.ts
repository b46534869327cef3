// Work is counted, not timed. Where it cannot be counted, the input is so long that quadratic work would never end.
import { afterEach, expect, test, vi } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'
import { TreeNode } from '../src/matching/tree-node.ts'
import { BUILT_IN_TYPES } from '../src/patterns/param-types.ts'

const LONGEST = '/a'.repeat(256)

afterEach(() => vi.restoreAllMocks())

test.each([
  ['/:x+/:y+/:z', 'z'],
  ['/:x+/a/:y+/:z', 'z'],
  ['/:x+/a/:y+', 'x'],
  ['/:x+/a/:y+', 'y'],
  ['/:x+/:y/:z*', 'y'],
  ['/:x+/:y+/:z*', 'z'],
  ['/:x+/:y+/:z/*', 'z'],
])('%s asks a constraint on %s at most once a segment in each pass', (pattern, name) => {
  const refuse = vi.fn(() => false)
  const tree = new RouteTree().add('GET', pattern, 0, { where: { [name]: refuse } })
  // One pass looks for a route, and one for other methods.
  expect(tree.lookup('GET', LONGEST).code).toBe(404)
  expect(refuse).toHaveBeenCalled()
  expect(refuse.mock.calls.length).toBeLessThanOrEqual(2 * 256)
})

test('a constraint that would be asked about every pair of segments is refused', () => {
  expect(() => new RouteTree().add('GET', '/:x+/:y+/*', 0, { where: { y: /a/ } })).toThrow(
    "a constraint on ':y+', between two wildcards, could make matching slow; check it in the handler",
  )
})

test('two + visit the tree a few times a segment, not for each pair of segments', () => {
  const tree = new RouteTree().add('GET', '/:x+/a/:y+/b', 0)
  const visits = vi.spyOn(TreeNode.prototype, 'gather')
  expect(tree.lookup('GET', LONGEST).code).toBe(404)
  expect(visits.mock.calls.length).toBeGreaterThan(256)
  expect(visits.mock.calls.length).toBeLessThanOrEqual(6 * 256)
})

test('backtracking through a fork at every level tries each route once in each pass', () => {
  const refuse = vi.fn(() => false)
  const tree = new RouteTree()
  for (let route = 0; route < 256; route++) {
    const segments = Array.from({ length: 8 }, (_, bit) => (route & (1 << bit) ? 'a' : `:p${bit}`))
    tree.add('GET', `/${segments.join('/')}/:last`, route, { where: { last: refuse } })
  }
  expect(tree.lookup('GET', '/a'.repeat(9)).code).toBe(404)
  expect(refuse).toHaveBeenCalledTimes(2 * 256)
})

test('a route may be as deep as the deepest path', () => {
  const tree = new RouteTree().add('GET', `${'/a'.repeat(255)}/:x`, 0).add('PUT', `${'/a'.repeat(255)}/*`, 0)
  expect(tree.lookup('GET', LONGEST).params).toEqual({ x: 'a' })
  expect(tree.lookup('PUT', LONGEST).params).toEqual({ '*': 'a' })
})

test.each(['a', '1', '-', 'a-', '1.', ':', 'a@', '%25'])(
  'a megabyte of %s fits no type or mixed segment',
  (unit) => {
    const tree = new RouteTree().add('GET', '/:a-:b-:c.:d.json', 0)
    for (const type of BUILT_IN_TYPES.keys()) tree.add('GET', `/:v<${type}>`, 0)
    expect(tree.lookup('GET', `/${unit.repeat(2 ** 20 / unit.length)}!`).code).toBe(404)
  },
)
