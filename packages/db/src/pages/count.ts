import type { SelectQueryNode } from 'kysely'
import { rewrite, type Select, type UnknownTables } from '../dialect.ts'
import { codeOf } from '../errors.ts'
import { kysely } from '../peers.ts'

/** Drops the plain columns where they cannot change the number of rows. Aliases stay: clauses may use them. */
function withoutColumns(node: SelectQueryNode): SelectQueryNode {
  const { SelectionNode, sql } = kysely()
  if (node.frontModifiers || node.distinctOn || node.groupBy || node.having || node.setOperations) return node
  const kept = (node.selections ?? []).filter(
    ({ selection }) => selection.kind !== 'ReferenceNode' && selection.kind !== 'SelectAllNode',
  )
  const selections = kept.length > 0 ? kept : [SelectionNode.create(sql`1`.as('one').toOperationNode())]
  return { ...node, selections }
}

function toCount(node: SelectQueryNode): SelectQueryNode {
  const { ExpressionWrapper, expressionBuilder } = kysely()
  return expressionBuilder<UnknownTables, never>()
    .selectFrom(new ExpressionWrapper(withoutColumns(node)).as('counted'))
    .select(({ fn }) => fn.countAll().as('total'))
    .toOperationNode()
}

/** How many rows a query gives. Counting it as a subquery is right for groups, `distinct` and unions too. */
export async function countRows(query: Select): Promise<number> {
  const unordered = query.clearOrderBy()
  try {
    return Number((await rewrite(unordered, toCount).executeTakeFirstOrThrow()).total)
  } catch (error) {
    if (codeOf(error) !== 'ER_DUP_FIELDNAME') throw error
    // MySQL refuses a subquery with two columns of one name, as `select distinct *` gives over a join.
    let total = 0
    for await (const _ of unordered.stream()) total++
    return total
  }
}
