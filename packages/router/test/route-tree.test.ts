import { publicCases } from '@turnout/testing'
import { describe, expect, test } from 'vitest'
import { Matcher } from '../src/matching/matcher.ts'
import { RouteTree } from '../src/matching/route-tree.ts'

/** Each route is 'METHOD /pattern' or a GET's pattern, and is its own value. */
function treeOf(...routes: string[]) {
  const tree = new RouteTree<string>()
  for (const route of routes) {
    const [pattern, method = 'GET'] = route.split(' ').reverse()
    tree.add(method, pattern, route)
  }
  return tree
}

test('a lookup gives the route, or the status that says why there is none', () => {
  const tree = new RouteTree().add(['get', 'PUT'], 'notes/:id<int>/', 'note')
  expect(tree.lookup('GET', '/notes/7?a=1')).toEqual({
    code: 200,
    value: 'note',
    params: { id: 7 },
    pattern: '/notes/:id<int>',
  })
  expect(tree.lookup('POST', '/notes/7')).toEqual({ code: 405, allowed: ['GET', 'HEAD', 'PUT'] })
  expect(tree.lookup('POST', '/notes/x')).toEqual({ code: 404 })
  expect(tree.lookup('GET', '/notes/%')).toEqual({ code: 400 })
  expect(tree.lookup('GET', '/a'.repeat(257))).toEqual({ code: 414 })
})

describe('precedence', () => {
  const ladder = ['/a/v1', '/a/v:n', '/a/:x<alnum>', '/a/:x', '/a/:x?', '/a/:x+', '/a/*', '/:y/v1']

  test.each(ladder.map((winner, index) => [winner, ladder.slice(index)]))(
    '%s beats the less specific',
    (winner, routes) => {
      expect(treeOf(...routes).lookup('GET', '/a/v1').value).toBe(winner)
      expect(treeOf(...routes.toReversed()).lookup('GET', '/a/v1').value).toBe(winner)
    },
  )

  test.each([
    ['GET /a', ['/a', '/a/:x?', '/a/*']],
    ['GET /a/b/c/edit', ['/a/:x+/edit', '/a/:x+']],
    ['GET /1/x', ['/:a<alnum>/x', '/:a<int>/:b']],
    ['GET /a/b/d', ['/:x/b/d', '/a/b/c', '/a/:y<int>/d']],
    ['POST /a/new', ['POST /a/:id', 'GET /a/new']],
    ['GET /a/new', ['* /a/new', 'GET /a/:id']],
    ['GET /a', ['GET /a', '* /a']],
    ['PURGE /a', ['* /a', 'GET /a']],
    ['HEAD /a', ['HEAD /a', 'GET /a', '* /a']],
    ['HEAD /a', ['GET /a', '* /a']],
  ])('%s goes to the first of %j, in either order', (request, routes) => {
    expect(treeOf(...routes).lookup(...request.split(' ')).value).toBe(routes[0])
    expect(treeOf(...routes.toReversed()).lookup(...request.split(' ')).value).toBe(routes[0])
  })

  test('equals go by the order of declaration', () => {
    expect(treeOf('/:a<int>', '/:a<float>').lookup('GET', '/1').value).toBe('/:a<int>')
    expect(treeOf('/:a<float>', '/:a<int>').lookup('GET', '/1').value).toBe('/:a<float>')
    expect(treeOf('/:a<int>?', '/:a<slug>?').lookup('GET', '/').value).toBe('/:a<int>?')
  })

  test.each(['/:a', '/:a+', '/:a*'])(
    'a constraint puts %s first, and the search goes on where it fails',
    (pattern) => {
      const tree = treeOf(pattern).add('GET', pattern, 'constrained', { where: { a: /x/ } })
      expect(tree.lookup('GET', '/x').value).toBe('constrained')
      expect(tree.lookup('GET', '/y').value).toBe(pattern)
    },
  )
})

test.each([
  ['/a', '/a/'],
  ['/é', '/%C3%A9'],
  ['/:a', '/<b>'],
  ['/:a<int>?', '/:b<int>?'],
  ['/:a+', '/{b}'],
  ['/*', '/:rest*'],
  ['/:a.json', '/:b.json'],
])('%s then %s throws, and adds nothing', (first, second) => {
  const tree = treeOf(first)
  expect(() => tree.add(['POST', 'GET'], second, '')).toThrow(
    `GET '${second}' matches the same paths as '${first}'`,
  )
  expect(tree.list()).toHaveLength(1)
})

test('constraints are the same if they are equal RegExps or one function', () => {
  const isShort = (text: string) => text.length < 3
  const tree = new RouteTree()
  for (const a of [/x/, /x/i, isShort, () => true]) tree.add('GET', '/:a', 0, { where: { a } })
  for (const b of [/x/, isShort])
    expect(() => tree.add('GET', '/:b', 0, { where: { b } })).toThrow('same paths')
})

test('methods and list tell what a path has', () => {
  const tree = treeOf('DELETE /:x+/:y?', 'GET|PUT /a/b', '* /c')
  expect(tree.methods('/a/b/')).toEqual(['DELETE', 'GET', 'HEAD', 'PUT'])
  expect(tree.methods('/c')).toEqual(['*', 'DELETE'])
  expect(tree.list().map(({ method }) => method)).toEqual(['DELETE', 'GET', 'PUT', '*'])
  expect(tree.list('/a/b').map(({ method }) => method)).toEqual(['GET', 'PUT', 'DELETE'])
  expect(tree.list('/d')).toEqual([{ method: 'DELETE', pattern: '/:x+/:y?', value: 'DELETE /:x+/:y?' }])
  for (const path of ['/', '/%']) expect([tree.methods(path), tree.list(path)]).toEqual([[], []])
})

test('a constraint may throw, or look a path up, without harm to any lookup', () => {
  const tree = treeOf('/x/:a/:b').add('GET', '/:first/:second', '', {
    where: { first: (text) => JSON.parse(text) && tree.lookup('GET', '/x/y/z').code === 200 },
  })
  expect(() => tree.lookup('GET', '/broken/b')).toThrow(SyntaxError)
  expect(tree.lookup('GET', '/12345/b').params).toEqual({ first: '12345', second: 'b' })
})

test("one lookup cannot change another's params", () => {
  const tree = treeOf('/a', '/:b')
  for (const path of ['/a', '/b']) {
    Reflect.set(tree.lookup('GET', path).params, 'extra', 1)
    expect(tree.lookup('GET', path).params).not.toHaveProperty('extra')
  }
})

test('the matcher reports a clash once for each method, and the earlier route keeps winning', () => {
  const matcher = new Matcher()
  matcher.add(['GET', 'PUT'], '/:a?', 'first')
  expect(matcher.add(['GET', 'POST'], '/:b?', 'second')).toEqual([{ method: 'GET', value: 'first' }])
  expect(['GET', 'POST'].map((method) => matcher.find(method, '/x')?.value)).toEqual(['first', 'second'])
})

test.each(['/:a', '/:a+', '/*'])('the matcher passes over %s where its condition fails', (pattern) => {
  const matcher = new Matcher()
  matcher.add(['GET'], pattern, 0, { when: (path) => path !== '/x' })
  expect([matcher.find('GET', '/x'), matcher.methods('/x')]).toEqual([undefined, []])
  expect(matcher.find('GET', '/y')?.code).toBe(200)
})

for (const name of ['simple', 'avatax', 'bitbucket', 'github', 'github-full']) {
  const table = publicCases<[string, string]>(`routes-${name}`)
  test.skipIf(!table)(`every route of the ${name} table matches itself, in either order`, () => {
    expect(table.length).toBeGreaterThan(30)
    for (const routes of [table, table.toReversed()]) {
      const tree = treeOf(...routes.map((route) => route.join(' ')))
      for (const [method, pattern] of routes) {
        const params = {}
        const path = pattern.replace(/:(\w+)([+*]?)/g, (_, param, mark) => {
          params[param] = mark ? `${param} é/more` : `${param} é`
          return encodeURI(params[param])
        })
        const found = tree.lookup(method, path)
        expect([found.value, found.params]).toEqual([`${method} ${pattern}`, params])
      }
    }
  })
}
