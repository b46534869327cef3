import { type Candidate, Rank } from './candidate.ts'
import { Literals } from './literals.ts'
import { encodeValue } from './path.ts'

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
  literals: Literals<TreeNode<Value>> | undefined = undefined
  mixed: TreeNode<Value> | undefined = undefined
  checked: TreeNode<Value> | undefined = undefined
  plain: TreeNode<Value> | undefined = undefined
  many: TreeNode<Value> | undefined = undefined
  rest: TreeNode<Value> | undefined = undefined
  /** False while its children are only literals, or only a plain param. */
  isFork = false
  /** What ends here, the winner first. */
  readonly candidates: Candidate<Value>[] = []

  /** The node at which a candidate ends, made if need be. */
  placeOf({ steps, ranks }: Candidate<Value>): TreeNode<Value> {
    let node: TreeNode<Value> = this
    for (const [index, { kind, text }] of steps.entries()) {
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
    const known = this.literals?.find(text, 0, text.length)
    if (known) return known.child
    const child = new TreeNode<Value>()
    this.literals = this.literals?.with(text, child) ?? new Literals(text, child)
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
    this.literals?.find(path, start, end)?.child.gather(path, next, end, reached)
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
