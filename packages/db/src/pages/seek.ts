// The queries that find the rows after a position, each in a form that an index can seek to.
import type { OperationNode, SelectQueryNode } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { kysely } from '../peers.ts'
import type { Position } from './cursor.ts'
import { Digits } from './exact-values.ts'
import { type Key, raw } from './order.ts'

const bound = (value: unknown): OperationNode =>
  value instanceof Digits ? kysely().RawNode.createWithSql(value.digits) : kysely().ValueNode.create(value)

function equals(key: Key, value: unknown): OperationNode {
  return value === null ? raw`${key.value} is null` : raw`${key.value} = ${bound(value)}`
}

export function equalToAll(keys: Key[], values: unknown[]): OperationNode {
  return keys.map((key, at) => equals(key, values[at])).reduce((one, other) => raw`${one} and ${other}`)
}

/** Given `a = 1 and b < 2`, MariaDB reads back from the last row where `a` is 1. Given a range, it seeks. */
function pinned(dialect: DialectName, key: Key, value: unknown): OperationNode {
  if (dialect !== 'mysql' || value === null) return equals(key, value)
  return raw`${key.value} >= ${bound(value)} and ${key.value} <= ${bound(value)}`
}

/** The ranges of one key that lie after `value`, in order. No comparison finds nulls, so they are their own. */
function ranges(key: Key, value: unknown): OperationNode[] {
  if (value === null) return key.nullsLast ? [] : [raw`${key.value} is not null`]
  const beyond = key.descending ? raw`${key.value} < ${bound(value)}` : raw`${key.value} > ${bound(value)}`
  return key.nullsLast ? [beyond, equals(key, null)] : [beyond]
}

/** All that lies after `values`, as one condition. */
function after([key, ...keys]: Key[], [value, ...values]: unknown[]): OperationNode {
  const choices = ranges(key as Key, value)
  if (keys.length > 0) choices.push(raw`(${equals(key as Key, value)} and (${after(keys, values)}))`)
  return choices.length > 0 ? choices.reduce((one, other) => raw`${one} or ${other}`) : raw`1 = 0`
}

/**
 * Conditions for the rows after `values`, to be tried in turn until a page is full. The first usually fills it.
 *
 * `a >= 1 and (a > 1 or b > 2)` makes a database read every row where `a` is 1. That is little unless a whole
 * page had that value, so the `tied` keys of which this was so are matched exactly: `a = 1 and b > 2`, then `a > 1`.
 */
export function* conditionsAfter(
  dialect: DialectName,
  keys: Key[],
  { values, tied }: Position,
): Generator<OperationNode> {
  let depth = tied
  while (depth < keys.length - 1 && values[depth] === null) depth++
  for (let at = depth; at >= 0; at--) {
    const key = keys[at] as Key
    const own = ranges(key, values[at])
    if (at === depth && at < keys.length - 1) {
      const value = bound(values[at])
      const from = key.descending ? raw`${key.value} <= ${value}` : raw`${key.value} >= ${value}`
      own[0] = raw`${from} and (${own[0] as OperationNode} or ${after(keys.slice(at + 1), values.slice(at + 1))})`
    }
    const prefix = keys.slice(0, at).map((earlier, index) => pinned(dialect, earlier, values[index]))
    for (const range of own) yield [...prefix, range].reduce((one, other) => raw`${one} and ${other}`)
  }
}

/** The first `count` rows of `node` that meet the condition, in the order of the keys. */
export function firstRows(
  node: SelectQueryNode,
  keys: Key[],
  condition: OperationNode | undefined,
  count: number,
): SelectQueryNode {
  const { LimitNode, OrderByItemNode, OrderByNode, RawNode, WhereNode } = kysely()
  const items = keys.map(({ value, descending, nullsLast, saysNulls }) => {
    const nulls = saysNulls ? ` nulls ${nullsLast ? 'last' : 'first'}` : ''
    return OrderByItemNode.create(value, RawNode.createWithSql((descending ? 'desc' : 'asc') + nulls))
  })
  const narrowed = condition && node.where ? raw`(${node.where.where}) and ${condition}` : condition
  return {
    ...node,
    where: narrowed ? WhereNode.create(narrowed) : node.where,
    orderBy: OrderByNode.create(items),
    limit: LimitNode.create(bound(count)),
  }
}
