const SLASH = 47

/**
 * A node's literal children, as a trie that reads only the characters in which they differ. Finding one among
 * 10,000 takes a few reads and one comparison, with no hashing.
 * Forks and leaves share one class, so that the walk sees a single object shape.
 */
export class Literals<Child> {
  /** Where a fork's texts first differ; -1 in a leaf. */
  offset = -1
  /** A fork's branches by character code, where a text's end counts as a slash. */
  branches: (Literals<Child> | undefined)[] = []
  /** A leaf's text, or any one of a fork's. */
  text: string
  child: Child

  constructor(text: string, child: Child) {
    this.text = text
    this.child = child
  }

  /** The leaf whose text is the segment that starts at `start`, in a path that ends at `end`. */
  find(path: string, start: number, end: number): Literals<Child> | undefined {
    let node: Literals<Child> | undefined = this
    while (node.offset >= 0) {
      const at: number = start + node.offset
      node = node.branches[at < end ? path.charCodeAt(at) : SLASH]
      if (node === undefined) return undefined
    }
    const { text } = node
    const after = start + text.length
    if (after < end ? path.charCodeAt(after) !== SLASH : after > end) return undefined
    // V8 compares two strings faster than a loop over their characters, or than startsWith.
    return path.slice(start, after) === text ? node : undefined
  }

  /** Adds a text that is not there yet, and gives the trie's new root. */
  with(text: string, child: Child): Literals<Child> {
    let offset = 0
    while (offset !== this.offset && codeAt(text, offset) === codeAt(this.text, offset)) offset++
    let fork: Literals<Child> = this
    if (offset !== this.offset) {
      fork = new Literals(this.text, this.child)
      fork.offset = offset
      fork.branches[codeAt(this.text, offset)] = this
    }
    const code = codeAt(text, offset)
    fork.branches[code] = fork.branches[code]?.with(text, child) ?? new Literals(text, child)
    return fork
  }
}

function codeAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : SLASH
}
