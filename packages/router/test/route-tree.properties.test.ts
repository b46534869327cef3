import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'
import { buildPath, fillPattern } from '../src/patterns/build-path.ts'

const RUNS = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 600) }

interface Piece {
  /** How the piece is written, with `N` and `M` for its params' names. */
  written: string
  rank: number
  /** Every way in which the piece can take the first segments: how many, and the values, the preferred first. */
  take(segments: string[]): [number, unknown[]][]
  where?: RegExp
}

const one = (
  written: string,
  rank: number,
  read: (text: string) => unknown[] | undefined,
  where?: RegExp,
): Piece => ({
  written,
  rank,
  where,
  take: ([first]) => {
    const values = first ? read(first) : undefined
    return values ? [[1, values]] : []
  },
})
const literal = (text: string) =>
  one(text.replace('/', '%2F'), 0, (given) => (given === text ? [] : undefined))
const groups = (expression: RegExp) => (text: string) => expression.exec(text)?.slice(1)
const many = (where?: RegExp): Piece => ({
  written: ':N+',
  rank: 4,
  where,
  take: (segments) =>
    segments
      .map((_, index): [number, string[]] => [index + 1, [segments.slice(0, index + 1).join('/')]])
      .filter(([, [value]]) => value && (!where || where.test(value)))
      .reverse(),
})

const PLAIN = one(':N', 3, (text) => [text])
const INT = one(':N<int>', 2, (text) => (/^-?\d+$/.test(text) ? [Number(text)] : undefined))
const REST: Piece = { written: ':N*', rank: 6, take: (segments) => [[segments.length, [segments.join('/')]]] }
const PIECES = [
  ...['a', 'b', 'ab', '1', 'é', 'a/b'].map(literal),
  one(':N.json', 1, groups(/^(.+)\.json$/)),
  one(':N-:M', 1, groups(/^(.[^-]*)-(.+)$/)),
  one('a:N', 1, groups(/^a(.+)$/)),
  INT,
  one(':N<alnum>', 2, groups(/^([a-z\d]+)$/)),
  one(':N', 2, groups(/^(a|1)$/), /a|1/),
  PLAIN,
  PLAIN,
  many(),
  many(/^[ab/]+$/),
]

const route = fc
  .record({
    method: fc.constantFrom('GET', 'GET', 'POST', 'HEAD', '*'),
    required: fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }),
    tail: fc.constantFrom<Piece[]>([], [], [], [REST], [PLAIN], [INT, PLAIN]),
  })
  .filter(
    ({ required, tail }) => required.filter(({ rank }) => rank === 4).length + Number(tail[0] === REST) <= 2,
  )
  .map(({ method, required, tail }) => {
    const pieces = [...required, ...tail]
    const optional = tail[0] === REST ? 0 : tail.length
    const written = pieces.map(({ written }, index) => {
      const mark = index >= pieces.length - optional ? '?' : ''
      return written.replace('N', `n${index}`).replace('M', `m${index}`) + mark
    })
    const where = Object.fromEntries(
      pieces.flatMap(({ where }, index) => (where ? [[`n${index}`, where]] : [])),
    )
    const forms = Array.from({ length: optional + 1 }, (_, absent) => pieces.slice(0, pieces.length - absent))
    return { method, pattern: `/${written.join('/')}`, where, forms }
  })
type Route = typeof route extends fc.Arbitrary<infer Value> ? Value : never

function bind(pieces: Piece[], segments: string[], index = 0): object | undefined {
  const piece = pieces[index]
  if (!piece) return segments.length === 0 ? {} : undefined
  for (const [count, values] of piece.take(segments)) {
    const later = bind(pieces, segments.slice(count), index + 1)
    if (later)
      return { ...Object.fromEntries(values.map((value, at) => [`${'nm'[at]}${index}`, value])), ...later }
  }
  return undefined
}

/** Tries every route, and sorts those that match. */
function referenceLookup(routes: Route[], method: string, segments: string[]) {
  const matches = routes.flatMap((route, order) =>
    route.forms.flatMap((form) => {
      const params = bind(form, segments)
      return params ? [{ route, order, form, params }] : []
    }),
  )
  const preferred = method === 'HEAD' ? ['HEAD', 'GET', '*'] : [method, '*']
  const key = ({ route, order, form }: (typeof matches)[number]) => {
    const ranks = form.map(({ rank }) => rank).join('')
    const checked = form.filter(({ rank, where }) => rank === 4 && where).length
    const method = preferred.indexOf(route.method)
    return `${ranks.padEnd(8, '5')}${9 - checked}${route.forms.length}${method}${100 + order}`
  }
  const [best] = matches
    .filter(({ route }) => preferred.includes(route.method))
    .sort((first, second) => (key(first) < key(second) ? -1 : 1))
  if (best) return { code: 200, value: best.route, params: best.params, pattern: best.route.pattern }
  const allowed = matches.flatMap(({ route }) => (route.method === 'GET' ? ['GET', 'HEAD'] : route.method))
  return allowed.length > 0 ? { code: 405, allowed: [...new Set(allowed)].sort() } : { code: 404 }
}

const isSame = (first: Piece[][], second: Piece[][]) =>
  first.length === second.length &&
  first[0].length === second[0].length &&
  first[0].every((piece, index) => piece === second[0][index])

const request = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD', 'POST', 'PUT'),
  segments: fc
    .array(fc.constantFrom(...'a a b ab 1 -2 é a/b a.json 1-a-b a1 % a\\b a?b .a '.split(' ')), {
      maxLength: 5,
    })
    .filter((segments) => segments.at(-1) !== ''),
  disguise: fc.constantFrom<(path: string) => string>(
    (path) => path,
    (path) => path,
    (path) => path.replaceAll('%C3%A9', 'é'),
    (path) => `${path}/`,
    (path) => `${path}?a/b`,
    (path) => `${path}/a/..`,
    (path) => `/.${path}`,
    (path) => path.replaceAll('/', '\\'),
    (path) => path.replaceAll('a', '%61').replaceAll('%2F', '%2f'),
  ),
})

test('the tree agrees with a plain matcher that tries every route, in any order of declaration', () => {
  const codes = new Set<number>()
  const tables = fc.array(route, { maxLength: 25, size: 'max' })
  const orders = tables.chain((routes) =>
    fc.tuple(fc.constant(routes), fc.shuffledSubarray(routes, { minLength: routes.length })),
  )
  fc.assert(
    fc.property(orders, fc.array(request, { minLength: 20, maxLength: 20 }), (orders, requests) => {
      for (const routes of orders) {
        const tree = new RouteTree<Route>()
        const added: Route[] = []
        for (const route of routes) {
          const clashes = added.some(
            ({ method, forms }) => method === route.method && isSame(forms, route.forms),
          )
          const add = () => tree.add(route.method, route.pattern, route, { where: route.where })
          if (clashes) expect(add).toThrow('matches the same paths')
          else if (add()) added.push(route)
        }
        for (const { method, segments, disguise } of requests) {
          const path = disguise(segments.map((segment) => `/${encodeURIComponent(segment)}`).join(''))
          const found = tree.lookup(method, path)
          expect(found, `${method} ${path}`).toEqual(referenceLookup(added, method, segments))
          codes.add(found.code)
        }
      }
    }),
    RUNS,
  )
  expect([...codes].sort()).toEqual([200, 404, 405])
})

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'ab1-./\\%2Ff5e?#: é\n'), maxLength: 6 }),
)

function lookUpInBrowser(pattern: string, path: string) {
  const url = new URL(path, 'http://example.test')
  expect(url.host).toBe('example.test')
  return new RouteTree().add('GET', pattern, 0).lookup('GET', url.pathname + url.search)
}

test('lookup gives back the params of every path that buildPath agrees to build', () => {
  const patterns = [
    '/:a/:b',
    '/x/:a+/v/:b',
    '/:a+/x/:b+',
    '/:a-:b',
    '/:a/:b*',
    '/:a.:b.json',
    '/%25:a%2F:b',
    '/:a?/:b?',
  ]
  let built = 0
  fc.assert(
    fc.property(fc.constantFrom(...patterns), text, text, (pattern, a, b) => {
      let path: string
      try {
        path = fillPattern(pattern, { a, b })
      } catch (error) {
        expect(String(error)).toContain(`Cannot build a path from '${pattern}'`)
        return
      }
      built++
      expect(lookUpInBrowser(pattern, path)).toMatchObject({ code: 200, params: { a, b } })
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 5 },
  )
  expect(built).toBeGreaterThan(RUNS.numRuns * 2)
})

test('buildPath takes any text, safe integer or finite number for a whole segment, and any query', () => {
  const pattern = '/:name/:id<int>/:amount<float>/:flag<bool>'
  const values = fc.record({
    name: text.filter((name) => !['', '.', '..'].includes(name)),
    id: fc.maxSafeInteger(),
    amount: fc.double({ noNaN: true, noDefaultInfinity: true }).map((amount) => amount + 0),
    flag: fc.boolean(),
  })
  fc.assert(
    fc.property(values, text, (params, search) => {
      const path = buildPath(pattern, { ...params, search })
      expect(lookUpInBrowser(pattern, path)).toMatchObject({ code: 200, params: { ...params } })
      expect(new URL(path, 'http://example.test').searchParams.get('search')).toBe(search)
    }),
    RUNS,
  )
})

test('literals that share their beginnings are told apart, and nothing else is taken for one', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '東', '%', '/'), minLength: 1, maxLength: 4 })
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 30, size: 'max' }), fc.array(word), (known, others) => {
      const tree = new RouteTree()
      for (const text of known) tree.add('GET', `/${encodeURIComponent(text)}/a`, text)
      for (const text of [...known, ...others]) {
        const found = tree.lookup('GET', `/${encodeURIComponent(text)}/a`)
        expect(found.value).toBe(known.includes(text) ? text : undefined)
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 3 },
  )
})
