import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RouteTree } from '../src/matching/route-tree.ts'
import { fillPattern } from '../src/patterns/build-path.ts'
import { routingPath } from '../src/patterns/path.ts'
import { joinPatterns, paramsIn, parsePattern } from '../src/patterns/pattern.ts'

// FUZZ_SECONDS=300 runs each property that long, from a new seed.
const fuzzMs = Number(process.env.FUZZ_SECONDS ?? 0) * 1000
function reporter(run: fc.RunDetails<unknown>) {
  console.log(`${run.numRuns} inputs from seed ${run.seed}`)
  if (run.failed) throw new Error(fc.defaultReportMessage(run), { cause: run.errorInstance })
}
const RUNS = fuzzMs
  ? { numRuns: 1e9, interruptAfterTimeLimit: fuzzMs, reporter }
  : { seed: 20261221, numRuns: 5000 }
const TIMEOUT = fuzzMs + 60_000

const textOf = (pieces: string) =>
  fc
    .array(
      fc.oneof(
        { weight: 6, arbitrary: fc.constant('/') },
        { weight: 20, arbitrary: fc.constantFrom(...pieces.split(' ')) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
      { maxLength: 10 },
    )
    .map((parts) => parts.join(''))

const patterns = textOf(
  ':a :b /:c /:d+ /:e? /:f* <int> <g> {h} a é - . .. \\ \\: \\. : ? + * < > { } [ ] ( ) % %2F %25 %2e %5C %C3 %A9 # int \ud800 :__proto__',
)

test('any text is refused with a mend, or is a pattern that finds the path built from it', {
  timeout: TIMEOUT,
}, () => {
  const outcomes = new Set()
  fc.assert(
    fc.property(patterns, (pattern) => {
      const tree = new RouteTree()
      try {
        tree.add('GET', pattern, 0)
      } catch (error) {
        expect((error as Error).message).toMatch(/^Bad pattern '.+': .+; .+/s)
        outcomes.add('refused')
        return
      }
      const segments = parsePattern(pattern)
      expect(parsePattern(joinPatterns('', pattern))).toEqual(segments)
      const types = paramsIn(segments).map(({ type }) => type)
      fc.pre(types.every((type) => !type || type === 'int'))
      const params = Object.fromEntries(paramsIn(segments).map(({ name, type }) => [name, type ? 7 : 'x']))
      // A '+' is greedy, so it leaves nothing for a '*' right after it.
      for (const segment of segments) if (segment.kind === 'rest') params[segment.name] = ''
      const found = tree.lookup('GET', new URL(fillPattern(pattern, params), 'http://example.test').pathname)
      expect(found.code === 200 && Object.entries(found.params)).toEqual(Object.entries(params))
      outcomes.add('found')
    }),
    RUNS,
  )
  expect(outcomes.size).toBe(2)
})

function referencePath(path: string): string | 400 {
  // Node 20's URL leaves the '..' of '/a/.b/..' in place, unless an escape takes it off its short cut.
  const segments = new URL(`http://example.test/%2e${path}`).pathname.replace(/\/$/, '').split('/').slice(1)
  try {
    const decoded = segments.map((segment) =>
      decodeURIComponent(segment).replace(/[%/]/g, encodeURIComponent),
    )
    return `/${decoded.join('/')}`
  } catch {
    return 400
  }
}

const paths = textOf(
  'a é . .. /. /.. %2e %2E \\ %5C %2f %2F %25 % 2 5 F %C3%A9 %C3 %00 %ED%A0%80 %3F ? # ; +',
)
  // The URL parser drops tabs and line breaks, and trims spaces; a request line can hold none of them.
  .filter((path) => [...path].every((character) => character > ' '))
  .map((path) => `/${path}`)

test('any path is read as the URL standard reads it', { timeout: TIMEOUT }, () => {
  const tree = new RouteTree().add('GET', '/:a-:b', 0).add('GET', '/:a+/a/:b', 0).add('GET', '*', 0)
  fc.assert(
    fc.property(paths, (path) => {
      const expected = referencePath(path)
      expect(routingPath(path)).toBe(expected)
      expect(tree.lookup('GET', path).code).toBe(expected === 400 ? 400 : 200)
    }),
    RUNS,
  )
})
