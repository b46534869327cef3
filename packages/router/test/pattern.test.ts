import { describe, expect, test } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'
import { joinPatterns, normalizeMethods, parsePattern } from '../src/patterns/pattern.ts'

const paramsOf = (pattern: string, path: string) => {
  const found = new RouteTree().add('GET', pattern, 0).lookup('GET', path)
  return found.code === 200 ? found.params : found.code
}

test.each([
  ['/', '/', {}],
  ['', '/', {}],
  ['a/b/', '/a/b', {}],
  ['/a', '/a/', {}],
  ['/a', '/A', 404],
  ['/a', '/ab', 404],
  ['/a/b', '/a//b', 404],
  ['/:a', '/x', { a: 'x' }],
  ['/:a', '/', 404],
  ['/:a', '/x/y', 404],
  ['/:a/b', '//b', 404],
  ['/:a', '/x%2Fy', { a: 'x/y' }],
  ['/:a', '/x%252Fy', { a: 'x%2Fy' }],
  ['/:a', '/x+y%20z', { a: 'x+y z' }],
  ['/:a?/:b<int>?', '/', {}],
  ['/:a?/:b<int>?', '/x', { a: 'x' }],
  ['/:a?/:b<int>?', '/x/2', { a: 'x', b: 2 }],
  ['/:a?/:b<int>?', '/x/y', 404],
  ['/f/:path+', '/f', 404],
  ['/f/:path+', '/f/a/b%20c/', { path: 'a/b c' }],
  ['/rev/:path+/v/:n', '/rev/a/v/1/v/2', { path: 'a/v/1', n: '2' }],
  ['/rev/:path+/v/:n', '/rev/a%2Fv/1', 404],
  ['/:a+/x/:b+', '/1/x/2/x/3/4', { a: '1/x/2', b: '3/4' }],
  ['/:a+/:b+/:c*', '/1/2/3', { a: '1/2', b: '3', c: '' }],
  ['/panel/*', '/panel', { '*': '' }],
  ['/panel/*', '/panel/a/b', { '*': 'a/b' }],
  ['/panel/*', '/panels', 404],
  ['*', '/', { '*': '' }],
  ['/:rest*', '/a//b', { rest: 'a//b' }],
  ['/v:n<int>', '/v2', { n: 2 }],
  ['/v:n<int>', '/v', 404],
  ['/:name.json', '/a.b.json', { name: 'a.b' }],
  ['/:name.json', '/.json', 404],
  ['/:id<int>-:slug', '/7-a-b', { id: 7, slug: 'a-b' }],
  ['/:id<int>-:slug', '/-7-a', { id: -7, slug: 'a' }],
  ['/:name.:ext', '/a.tar.gz', { name: 'a', ext: 'tar.gz' }],
  ['/Products(:id<int>)', '/Products(3)', { id: 3 }],
  ['/<a>/{b}', '/1/2/3', { a: '1', b: '2/3' }],
  ['/jobs/:id\\:cancel', '/jobs/7:cancel', { id: '7' }],
  ['/a\\:b', '/a%3Ab', {}],
  ['/a\\:b', '/ax', 404],
  ['/a\\?', '/a%3F', {}],
  ['/menü', '/men%C3%BC', {}],
  ['/menü', '/%6Den%C3%BC', {}],
  ['/men%C3%BC', '/menü', {}],
  ['/sale-50%', '/sale-50%25', {}],
  ['/sale-50%', '/sale-50%', 400],
  ['/a%2Fb', '/a%2fb', {}],
  ['/a%2Fb', '/a/b', 404],
])('%s on %s gives %j', (pattern, path, expected) => {
  expect(paramsOf(pattern, path)).toStrictEqual(expected)
})

test('a param may be named like something that every object inherits', () => {
  expect(Object.entries(paramsOf('/:__proto__', '/x'))).toEqual([['__proto__', 'x']])
  expect(paramsOf('/:constructor?', '/').constructor).toBeUndefined()
})

test('segments are parsed with their types', () => {
  const param = (name: string, type?: string, optional = false) => ({ kind: 'param', name, type, optional })
  expect(parsePattern('/50%/v:n<int>/:path+/:tab?')).toEqual([
    { kind: 'literal', text: '50%25' },
    { kind: 'mixed', parts: [{ kind: 'literal', text: 'v' }, param('n', 'int')] },
    { kind: 'many', name: 'path' },
    param('tab', undefined, true),
  ])
})

describe('a bad pattern throws, naming the pattern and the mend', () => {
  test.each([
    ['https://example.test/a', 'it is a URL; write only the path'],
    ['GET /a', 'it starts with a method; write only the path'],
    ['/a ', 'it starts or ends with white space; remove it'],
    ['/a//b', 'it has an empty segment; remove the doubled slash'],
    ['/a/../b', "requests are matched with '..' already resolved"],
    ['/%2e', "requests are matched with '.' already resolved"],
    ['/a'.repeat(257), 'no request may have more than 256 segments'],
    ['/:a+/:b+/:c+', 'at most two params may take several segments'],
    ['/*/a', "'*' must come last; write ':name+'"],
    ['/:rest*/a', "'*' must come last; write ':rest+'"],
    ['/:a?/b', "only optional params may follow ':a?'"],
    ['/:id/x/:id<int>', "the param 'id' appears twice; rename"],
    ['/:id([a-z]+)', "':id([a-z]+)' is not a param; write ':name' or ':name<type>', and put a RegExp in"],
    ['/:größe', "a name holds only ASCII letters, digits and '_'; rename ':größe'"],
    ['/:a:b', "nothing tells ':a' from ':b'; put a separator"],
    ['/v:n?', "':n?' must be a whole segment"],
    ['/:ids<int>+', "a type applies to one segment; write ':ids+'"],
    ['/12:30', "a ':' needs a name that starts with a letter; write '\\\\:'"],
    ['/a\\/b', 'a segment ends in a backslash'],
    ['/a\\b', "'\\b' is not an escape"],
    ['/a(/b)', 'parentheses do not make a part optional'],
    ['/\ud800', 'it holds half of a surrogate pair'],
    ['/%FF', "the escapes in '%FF' are not UTF-8"],
    ['/files*', "'*' must be a whole segment"],
    ['/a?b=1', 'only a param can be optional, and a query is not matched'],
    ['/a#b', 'browsers do not send a fragment'],
    ['/a>', "'>' starts or ends no param here"],
    ['/:a<hex>', "there is no param type 'hex'; use one of int, float,"],
    ['/:a<Number>', "there is no param type 'Number'; write ':a<int>'"],
    ['/:a<string>', "there is no param type 'string'; write ':a',"],
    ['/:a<constructor>', "there is no param type 'constructor'"],
  ])('%s', (pattern, fault) => {
    expect(() => new RouteTree().add('GET', pattern, 0)).toThrow(`Bad pattern '${pattern}': ${fault}`)
  })

  test.each([
    [/a/, 'a RegExp, which goes in the option where'],
    [['/a'], 'a list'],
    [undefined, 'undefined'],
  ])('%s is no string', (pattern, fault) => {
    expect(() => parsePattern(pattern)).toThrow(`must be a string such as '/users/:id', but is ${fault}`)
  })

  test.each(['GET /a', ' /a', 'https://example.test'])('%s under a prefix', (pattern) => {
    expect(() => joinPatterns('/api', pattern)).toThrow(`Bad pattern '${pattern}'`)
  })
})

test.each([
  ['/{id?}', '/:id?'],
  ['/{int:id}', '/:id<int>'],
  ['/{id:int}', '/:id<int>'],
  ['/{id:int?}', '/:id<int>?'],
  ['/[i:id]', '/:id<int>'],
  ['/[*:rest]', '/:rest+'],
  ['/<int:id>', '/:id<int>'],
  ['/<path:file>', '/:file+'],
  ['/a{/:id}', '/a/:id?'],
  ['/a(/:id)', '/a/:id?'],
  ['/a[/{id}]', '/a/:id?'],
  ['/a{/*rest}', '/a/:rest*'],
  ['/{rest*}', '/:rest*'],
  ['/{**rest}', '/:rest*'],
  ['/{rest...}', '/:rest*'],
  ['/{:num}/{:any}', '/:name<int>/:name2'],
  ['/[id]', '/:id'],
  ['/[[id]]', '/:id?'],
  ['/[...all]', '/:all+'],
  ['/[[...all]]', '/:all*'],
  ['/{id:\\d+}', '/:id<int>'],
  ['/:id(\\d+)', '/:id<int>'],
  ['/:all(.*)', '/:all*'],
  ['/:id?<int>', '/:id<int>?'],
  ['/:?id', '/:id?'],
  ['/*?all', '/:all*'],
  ['/*all', '/:all+'],
  ['/a/**', '/a/*'],
  ['/{name}.json', '/:name.json'],
  ['/<name>.json', '/:name.json'],
])("another router's %s throws with the spelling %s", (theirs, ours) => {
  expect(() => parsePattern(theirs)).toThrow(
    `Bad pattern '${theirs}': that is another router's spelling; write '${ours}'`,
  )
})

test.each([
  ['', '', '/'],
  ['/api/', '/', '/api'],
  ['api', 'notes/', '/api/notes'],
  ['/', '*', '/*'],
])('%j and %j join as %s', (prefix, pattern, joined) => {
  expect(joinPatterns(prefix, pattern)).toBe(joined)
})

test('methods are a list or are joined by bars, in any case', () => {
  expect(normalizeMethods(['get | Post', 'GET', 'm-search'])).toEqual(['GET', 'POST', 'M-SEARCH'])
  expect(normalizeMethods('GET|*')).toEqual(['*'])
})

test.each([
  [[], 'The list of methods is empty'],
  ['GET,POST', "'GET,POST' is not an HTTP method"],
  ['/a', "'/a' is not an HTTP method"],
  [undefined, 'A method must be a string, but is undefined'],
])('the methods %j are refused', (methods, fault) => {
  expect(() => normalizeMethods(methods)).toThrow(`${fault}. Write 'GET', 'GET|POST'`)
})
