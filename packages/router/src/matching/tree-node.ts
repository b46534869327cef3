import { encodeValue } from '../patterns/path.ts'
import { byPrecedence, type Candidate, Rank } from './candidate.ts'
import { findLiteral, type Literals, withLiteral } from './literal-trie.ts'
import { interned } from './param-extractors.ts'

const BRANCHES = {
  [Rank.mixed]: 'mixed',
  [Rank.checked]: 'checked',
  [Rank.plain]: 'plain',
  [Rank.many]: 'many',
  [Rank.rest]: 'rest',
} as const

/**
 * A place in the tree. It has one child for each rank of param, not for each type, and types are checked only at
 * the end. So a depth-first walk meets routes in order of specificity, and meets each node at most once.
 */
export class TreeNode<Value> {
  /** Its segment as it stands in a routing path, if that is a literal. */
  readonly text: string
  /** False while its children are only literals, or only a plain param. */
  isFork = false
  literals: Literals<TreeNode<Value>> = undefined
  plain: TreeNode<Value> | undefined = undefined
  /** The first in the chain of candidates that end here. */
  best: Candidate<Value> | undefined = undefined
  mixed: TreeNode<Value> | undefined = undefined
  checked: TreeNode<Value> | undefined = undefined
  many: TreeNode<Value> | undefined = undefined
  rest: TreeNode<Value> | undefined = undefined

  constructor(text = '') {
    this.text = interned(text)
  }

  /** What ends here, the winner first. */
  candidates(): Candidate<Value>[] {
    const all: Candidate<Value>[] = []
    for (let candidate = this.best; candidate; candidate = candidate.next) all.push(candidate)
    return all
  }

  /** Chains a candidate in behind those that beat it. */
  insert(candidate: Candidate<Value>): void {
    const better = this.candidates().findLast((rival) => byPrecedence(rival, candidate) <= 0)
    candidate.next = better ? better.next : this.best
    if (better) better.next = candidate
    else this.best = candidate
  }

  /** The node at which a candidate ends, made if need be. */
  placeOf({ compiled, ranks }: Candidate<Value>): TreeNode<Value> {
    let node: TreeNode<Value> = this
    for (const [index, { kind, text }] of compiled.entries()) {
      const branch = BRANCHES[ranks[index] as keyof typeof BRANCHES]
      const child: TreeNode<Value> =
        kind === 'literal' ? node.#literal(encodeValue(text)) : node.#param(branch)
      node.isFork = Boolean(
        (node.literals && node.plain) || node.mixed || node.checked || node.many || node.rest,
      )
      node = child
    }
    return node
  }

  #param(branch: (typeof BRANCHES)[keyof typeof BRANCHES]): TreeNode<Value> {
    this[branch] ??= new TreeNode()
    return this[branch]
  }

  #literal(text: string): TreeNode<Value> {
    const known = findLiteral(this.literals, text, 0, text.length)
    if (known) return known
    const child = new TreeNode<Value>(text)
    this.literals = withLiteral(this.literals, child)
    return child
  }

  /** Adds to `reached` each node at which the path, from the segment at `start` to `end`, may end. */
  gather(path: string, start: number, end: number, reached: Set<TreeNode<Value>>): void {
    if (this.rest) reached.add(this.rest)
    if (start > end) {
      reached.add(this)
      return
    }
    const next = nextSegment(path, start, end)
    findLiteral(this.literals, path, start, end)?.gather(path, next, end, reached)
    this.mixed?.gather(path, next, end, reached)
    this.checked?.gather(path, next, end, reached)
    this.plain?.gather(path, next, end, reached)
    this.many?.gatherSplits(path, start, end, reached)
  }

  /** As `gather`, for the node of a `+` that starts at `start` and may end after any segment. */
  gatherSplits(path: string, start: number, end: number, reached: Set<TreeNode<Value>>): void {
    // The first visit starts furthest left and covers every later one, which keeps two `+` linear.
    if (reached.has(this)) return
    reached.add(this)
    for (let next = start; next <= end; ) {
      next = nextSegment(path, next, end)
      this.gather(path, next, end, reached)
    }
  }
}

export function nextSegment(path: string, start: number, end: number): number {
  const slash = path.indexOf('/', start)
  return (slash < 0 ? end : slash) + 1
}
