import { splitPath } from '../patterns/compiled-segment.ts'
import { MAX_SEGMENTS } from '../patterns/path.ts'
import {
  type Candidate,
  candidatesOf,
  isTwin,
  type Match,
  type MatchOptions,
  oncePerRoute,
} from './candidate.ts'
import { TreeNode } from './tree-node.ts'
import { candidatesAt, endOf, matchWhole, walk } from './walk.ts'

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
    const places = candidates.map((candidate) => this.#root.placeOf(candidate))
    const clashes = places.some(({ best }) => best) ? this.#twinsOf(candidates) : []
    for (const [index, place] of places.entries()) place.insert(candidates[index] as Candidate<Value>)
    return clashes.map(({ method, value }) => ({ method, value }))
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
    return oncePerRoute(candidates.filter((candidate) => matchWhole(candidate, path, split)))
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
    return oncePerRoute(candidates).flatMap(
      (candidate) =>
        this.#root
          .placeOf(candidate)
          .candidates()
          .find((rival) => isTwin(rival, candidate)) ?? [],
    )
  }
}
