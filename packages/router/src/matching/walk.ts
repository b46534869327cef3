import { matchSegments, type Params, type SplitPath, splitPath } from '../patterns/compiled-segment.ts'
import { byPrecedence, type Candidate, type Match, newParams, serves } from './candidate.ts'
import { findLiteral } from './literal-trie.ts'
import { extractParams } from './param-extractors.ts'
import { nextSegment, type TreeNode } from './tree-node.ts'

/** The root has no segments, rather than one empty one. */
export function endOf(path: string): number {
  return path.length === 1 ? 0 : path.length
}

/** Walks by offsets, noting in `starts` where each segment begins: no param is read until a route is found. */
export function walk<Value>(
  node: TreeNode<Value>,
  method: string,
  path: string,
  start: number,
  end: number,
  depth: number,
  starts: Int32Array,
): Match<Value> | undefined {
  // Most nodes have one way on, and a loop costs less than calls that could backtrack.
  while (start <= end && !node.isFork) {
    starts[depth++] = start
    if (node.plain !== undefined) {
      const next = nextSegment(path, start, end)
      if (next === start + 1) return undefined
      node = node.plain
      start = next
    } else {
      const literal = findLiteral(node.literals, path, start, end)
      if (literal === undefined) return undefined
      node = literal
      start += literal.text.length + 1
    }
  }
  starts[depth] = start
  let match: Match<Value> | undefined
  if (start > end) {
    match = settle(node, method, path, starts)
  } else {
    const literal = findLiteral(node.literals, path, start, end)
    if (literal) match = walk(literal, method, path, start + literal.text.length + 1, end, depth + 1, starts)
    if (match) return match
    const next = nextSegment(path, start, end)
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
  for (let candidate = node.best; candidate !== undefined; candidate = candidate.next) {
    if (!serves(candidate, method) || candidate.when?.(path) === false) continue
    if (candidate.constant !== undefined) return candidate.constant
    const params = newParams(candidate)
    if (extractParams(candidate.extractors, path, starts, params)) {
      return { code: 200, value: candidate.value, params, pattern: candidate.pattern }
    }
  }
  return undefined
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

export function candidatesAt<Value>(nodes: Set<TreeNode<Value>>): Candidate<Value>[] {
  const candidates: Candidate<Value>[] = []
  for (const node of nodes) if (node.best) candidates.push(...node.candidates())
  return candidates.sort(byPrecedence)
}

export function matchWhole(
  candidate: Candidate<unknown>,
  path: string,
  split: SplitPath,
): Params | undefined {
  if (candidate.when?.(path) === false) return undefined
  const params = newParams(candidate)
  return matchSegments(candidate.compiled, split, params) ? params : undefined
}
