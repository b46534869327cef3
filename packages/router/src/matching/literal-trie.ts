const SLASH = 47

interface Leaf {
  readonly text: string
}

interface Fork<Child> {
  /** Where the texts below first differ. */
  readonly offset: number
  /** By character code at that offset, where a text's end counts as a slash. */
  readonly branches: (Literals<Child> | undefined)[]
  /** Any one of the texts below. */
  readonly text: string
}

/**
 * A node's literal children, as a trie that reads only the characters in which they differ. Finding one among
 * 10,000 takes a few reads and one comparison, with no hashing.
 */
export type Literals<Child> = Child | Fork<Child> | undefined

/** The child whose text is the segment that starts at `start`, in a path that ends at `end`. */
export function findLiteral<Child extends Leaf>(
  literals: Literals<Child>,
  path: string,
  start: number,
  end: number,
): Child | undefined {
  let node = literals
  while (isFork(node)) {
    const at = start + node.offset
    node = node.branches[at < end ? path.charCodeAt(at) : SLASH]
  }
  if (node === undefined) return undefined
  const after = start + node.text.length
  if (after < end ? path.charCodeAt(after) !== SLASH : after > end) return undefined
  // V8 compares two strings faster than a loop over their characters does.
  return path.slice(start, after) === node.text ? node : undefined
}

/** Adds a child whose text is not there yet, and gives the trie's new root. */
export function withLiteral<Child extends Leaf>(literals: Literals<Child>, child: Child): Literals<Child> {
  if (literals === undefined) return child
  const { text } = literals
  const shared = isFork(literals) ? literals.offset : Number.POSITIVE_INFINITY
  let offset = 0
  while (offset < shared && codeAt(child.text, offset) === codeAt(text, offset)) offset++
  const fork: Fork<Child> = isFork(literals) && offset === shared ? literals : { offset, branches: [], text }
  if (fork !== literals) fork.branches[codeAt(text, offset)] = literals
  const code = codeAt(child.text, offset)
  fork.branches[code] = withLiteral(fork.branches[code], child)
  return fork
}

function isFork<Child extends Leaf>(literals: Literals<Child>): literals is Fork<Child> {
  return literals !== undefined && 'offset' in literals
}

function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : SLASH
}
