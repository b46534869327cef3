// The queries that find the rows after a position, each in a form that an index can seek to.
import type { RawBuilder, SelectQueryNode } from 'kysely'
import { kysely } from '../peers.ts'
import { embed, type Key } from './order.ts'

type Condition = RawBuilder<unknown>

function equals({ value: column }: Key, value: unknown): Condition {
  const { sql } = kysely()
  return value === null ? sql`${column} is null` : sql`${column} = ${value}`
}

/** The ranges of one key that lie after `value`, in order. No comparison finds nulls, so they are their own. */
function ranges(key: Key, value: unknown): Condition[] {
  const { sql } = kysely()
  if (value === null) return key.nullsLast ? [] : [sql`${key.value} is not null`]
  const beyond = sql`${key.value} ${sql.raw(key.descending ? '<' : '>')} ${value}`
  return key.nullsLast ? [beyond, equals(key, null)] : [beyond]
}

/** All that lies after `values`, as one condition. */
function after([key, ...keys]: Key[], [value, ...values]: unknown[]): Condition {
  const { sql } = kysely()
  if (!key) return sql`1 = 0`
  const tied = keys.length > 0 ? [sql`(${equals(key, value)} and ${after(keys, values)})`] : []
  const choices = [...ranges(key, value), ...tied]
  return choices.length > 0 ? sql`(${sql.join(choices, sql` or `)})` : sql`1 = 0`
}

/**
 * Conditions for the rows after `values`, to be tried in turn until a page is full. The first usually fills it.
 *
 * `a >= 1 and (a > 1 or b > 2)` makes a database read every row where `a` is 1. That is little unless a whole
 * page had that value, so the `tied` keys of which this was so are matched exactly: `a = 1 and b > 2`, then `a > 1`.
 */
export function conditionsAfter(keys: Key[], values: unknown[], tied: number): Condition[] {
  const { sql } = kysely()
  let depth = tied
  while (depth < keys.length - 1 && values[depth] === null) depth++
  const conditions: Condition[] = []
  for (let at = depth; at >= 0; at--) {
    const key = keys[at] as Key
    const own = ranges(key, values[at])
    if (at === depth && at < keys.length - 1) {
      const from = sql`${key.value} ${sql.raw(key.descending ? '<=' : '>=')} ${values[at]}`
      own[0] = sql`${from} and (${own[0]} or ${after(keys.slice(at + 1), values.slice(at + 1))})`
    }
    const prefix = keys.slice(0, at).map((earlier, index) => equals(earlier, values[index]))
    conditions.push(...own.map((range) => sql.join([...prefix, range], sql` and `)))
  }
  return conditions
}

/** The first `count` rows of `node` that meet the condition, in the order of the keys. */
export function firstRows(
  node: SelectQueryNode,
  keys: Key[],
  condition: Condition | undefined,
  count: number,
): SelectQueryNode {
  const { LimitNode, OrderByItemNode, OrderByNode, ValueNode, WhereNode, sql } = kysely()
  const items = keys.map(({ value, descending, nullsLast, saysNulls }) => {
    const direction =
      (descending ? 'desc' : 'asc') + (saysNulls ? ` nulls ${nullsLast ? 'last' : 'first'}` : '')
    return OrderByItemNode.create(value.toOperationNode(), sql.raw(direction).toOperationNode())
  })
  const narrowed = condition && node.where ? sql`(${embed(node.where.where)}) and ${condition}` : condition
  return {
    ...node,
    where: narrowed ? WhereNode.create(narrowed.toOperationNode()) : node.where,
    orderBy: OrderByNode.create(items),
    limit: LimitNode.create(ValueNode.create(count)),
  }
}
