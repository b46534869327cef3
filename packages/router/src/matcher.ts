import {
  byPrecedence,
  type Candidate,
  candidatesOf,
  isTwin,
  type Match,
  type MatchOptions,
  newParams,
  serves,
} from './candidate.ts'
import { decodeValue, MAX_SEGMENTS } from './path.ts'
import { type Params, type SplitPath, type Step, splitPath, takeStep, takeSteps } from './steps.ts'
import { TreeNode } from './tree-node.ts'

export interface Clash<Value> {
  readonly method: string
  readonly value: Value
}

/** The one matcher, behind both `RouteTree` and the App. Its paths come from `routingPath`. */
export class Matcher<Value> {
  readonly #root = new TreeNode<Value>()
  #added = 0
  /** Scratch space for a walk. It is lent out, as a constraint may itself look a path up. */
  #starts: Int32Array | undefined

  /** Adds a route. Gives the earlier ones with the same method, shape and constraints, which keep winning. */
  add(methods: readonly string[], pattern: string, value: Value, options: MatchOptions = {}): Clash<Value>[] {
    const candidates = candidatesOf(methods, pattern, value, options, this.#added++)
    const clashes = this.#twinsOf(candidates).map(({ method, value }) => ({ method, value }))
    for (const candidate of candidates) {
      const rivals = this.#root.placeOf(candidate).candidates
      rivals.splice(rivals.findLastIndex((rival) => byPrecedence(rival, candidate) <= 0) + 1, 0, candidate)
    }
    return clashes
  }

  /** The first earlier route that `add` would report, without adding anything. */
  clashOf(methods: readonly string[], pattern: string, options: MatchOptions): Candidate<Value> | undefined {
    return this.#twinsOf(candidatesOf(methods, pattern, undefined as Value, options, this.#added))[0]
  }

  /** The most specific route for a request. A route without params gives the same frozen object each time. */
  find(method: string, path: string): Match<Value> | undefined {
    const starts = this.#starts ?? new Int32Array(MAX_SEGMENTS + 2)
    this.#starts = undefined
    const match = walk(this.#root, method, path, 1, endOf(path), 0, starts)
    this.#starts = starts
    return match
  }

  /** Every route that matches a path under any method, the most specific first. */
  matching(path: string): Candidate<Value>[] {
    const reached = new Set<TreeNode<Value>>()
    this.#root.gather(path, 1, endOf(path), reached)
    const candidates = candidatesAt(reached)
    if (candidates.length === 0) return candidates
    const split = splitPath(path)
    return candidates.filter((candidate) => matchWhole(candidate, path, split))
  }

  /** Every method that matches a path, sorted, with HEAD where GET is. */
  methods(path: string): string[] {
    const candidates = this.matching(path)
    if (candidates.length === 0) return []
    const methods = new Set(candidates.map(({ method }) => method))
    if (methods.has('GET')) methods.add('HEAD')
    return [...methods].sort()
  }

  #twinsOf(candidates: readonly Candidate<Value>[]): Candidate<Value>[] {
    const twins = candidates.flatMap(
      (candidate) => this.#root.placeOf(candidate).candidates.find((rival) => isTwin(rival, candidate)) ?? [],
    )
    // Two routes with optional params meet once for each of their forms.
    return twins.filter(
      (twin, index) =>
        index === twins.findIndex(({ order, method }) => order === twin.order && method === twin.method),
    )
  }
}

/** The root has no segments, rather than one empty one. */
function endOf(path: string): number {
  return path.length === 1 ? 0 : path.length
}

/** Walks by offsets, noting in `starts` where each segment begins: nothing is sliced until a route is found. */
function walk<Value>(
  node: TreeNode<Value>,
  method: string,
  path: string,
  start: number,
  end: number,
  depth: number,
  starts: Int32Array,
): Match<Value> | undefined {
  starts[depth] = start
  let match: Match<Value> | undefined
  if (start > end) {
    match = settle(node, method, path, starts)
  } else {
    const literal = node.literals?.find(path, start, end)
    if (literal)
      match = walk(literal.child, method, path, start + literal.text.length + 1, end, depth + 1, starts)
    if (match) return match
    const slash = path.indexOf('/', start)
    const next = (slash < 0 ? end : slash) + 1
    if (next > start + 1) {
      if (node.mixed) match = walk(node.mixed, method, path, next, end, depth + 1, starts)
      if (node.checked) match ??= walk(node.checked, method, path, next, end, depth + 1, starts)
      if (node.plain) match ??= walk(node.plain, method, path, next, end, depth + 1, starts)
    }
    if (node.many) match ??= settleSplits(node.many, method, path, start, end)
  }
  if (match || !node.rest) return match
  starts[depth + 1] = end + 1
  return settle(node.rest, method, path, starts)
}

function settle<Value>(
  node: TreeNode<Value>,
  method: string,
  path: string,
  starts: Int32Array,
): Match<Value> | undefined {
  for (const candidate of node.candidates) {
    if (!serves(candidate, method) || candidate.when?.(path) === false) continue
    if (candidate.constant) return candidate.constant
    const params = paramsAt(candidate, path, starts)
    if (params) return { code: 200, value: candidate.value, params, pattern: candidate.pattern }
  }
  return undefined
}

function paramsAt(candidate: Candidate<unknown>, path: string, starts: Int32Array): Params | undefined {
  const params = newParams(candidate)
  for (const index of candidate.dynamic) {
    const text = decodeValue(path.slice(starts[index], (starts[index + 1] as number) - 1))
    if (!takeStep(candidate.steps[index] as Step, text, params)) return undefined
  }
  return params
}

/** Past a `+`, routes split the path in different ways, so they are gathered first and then tried in order. */
function settleSplits<Value>(
  node: TreeNode<Value>,
  method: string,
  path: string,
  start: number,
  end: number,
): Match<Value> | undefined {
  const reached = new Set<TreeNode<Value>>()
  node.gatherSplits(path, start, end, reached)
  const split = splitPath(path)
  for (const candidate of candidatesAt(reached)) {
    const params = serves(candidate, method) && matchWhole(candidate, path, split)
    if (params) return { code: 200, value: candidate.value, params, pattern: candidate.pattern }
  }
  return undefined
}

function candidatesAt<Value>(nodes: Set<TreeNode<Value>>): Candidate<Value>[] {
  const candidates: Candidate<Value>[] = []
  for (const node of nodes) for (const candidate of node.candidates) candidates.push(candidate)
  return candidates.sort(byPrecedence)
}

function matchWhole(candidate: Candidate<unknown>, path: string, split: SplitPath): Params | undefined {
  if (candidate.when?.(path) === false) return undefined
  const params = newParams(candidate)
  return takeSteps(candidate.steps, split, params) ? params : undefined
}
