// Turns a query's `order by` into keys that can be selected and compared.
import type {
  AliasNode,
  IdentifierNode,
  OperationNode,
  OrderByItemNode,
  RawNode,
  ReferenceNode,
  SelectQueryNode,
} from 'kysely'
import type { DialectName, UnknownTables } from '../dialect.ts'
import { kysely } from '../peers.ts'

export interface Key {
  value: OperationNode
  descending: boolean
  nullsLast: boolean
  /** Whether the query said where nulls go. If not, the database's own habit is left unsaid. */
  saysNulls: boolean
  /** Tells one order from another. */
  label: string
  /** For messages. */
  name: string
}

export interface Ordered {
  /** The query without its order, to which a `where` on the keys can be added. */
  node: SelectQueryNode
  keys: Key[]
}

/** Kysely's `sql` tag for bare nodes. Its builders would cost more than the query does. */
export function raw(fragments: TemplateStringsArray, ...nodes: OperationNode[]): OperationNode {
  return kysely().RawNode.create(fragments, nodes)
}

export function withColumns(node: SelectQueryNode, columns: [string, OperationNode][]): SelectQueryNode {
  const { AliasNode, IdentifierNode, SelectionNode } = kysely()
  const added = columns.map(([name, value]) =>
    SelectionNode.create(AliasNode.create(value, IdentifierNode.create(name))),
  )
  return { ...node, selections: [...(node.selections ?? []), ...added] }
}

function columnName(node: OperationNode): string | undefined {
  const { column } = node as ReferenceNode
  return node.kind === 'ReferenceNode' && column.kind === 'ColumnNode' ? column.column.name : undefined
}

function aliasesOf(node: SelectQueryNode): AliasNode[] {
  return (node.selections ?? []).flatMap(({ selection }) =>
    selection.kind === 'AliasNode' ? [selection] : [],
  )
}

/** In `order by`, a bare name means the selected column of that name before any table's. */
function selectedAs(node: SelectQueryNode, term: OperationNode): OperationNode | undefined {
  const name = (term as ReferenceNode).table ? undefined : columnName(term)
  if (name === undefined) return undefined
  const alias = aliasesOf(node).find((it) => (it.alias as IdentifierNode).name === name)
  return alias?.node ?? node.selections?.map((it) => it.selection).find((it) => columnName(it) === name)
}

const rawText = (node: OperationNode | undefined): string =>
  node?.kind === 'RawNode' ? (node as RawNode).sqlFragments.join('?') : ''

function toKey(dialect: DialectName, item: OrderByItemNode, value: OperationNode): Key {
  const direction = rawText(item.direction).trim().toLowerCase()
  if (
    /\s(asc|desc|nulls\s+(first|last))\s*$/i.test(rawText(item.orderBy)) ||
    !/^(asc|desc|)$/.test(direction)
  ) {
    throw new TypeError(
      "To page by cursor, give the direction apart from the SQL: orderBy(sql`...`, 'desc').",
    )
  }
  const descending = direction === 'desc'
  const nullsLast = item.nulls ? item.nulls === 'last' : descending !== (dialect === 'postgres')
  return {
    value: item.collation ? raw`${value} ${item.collation}` : value,
    descending,
    nullsLast,
    saysNulls: item.nulls !== undefined,
    name: columnName(item.orderBy) ?? (rawText(item.orderBy) || 'an expression'),
    label: `${columnName(item.orderBy) ?? rawText(item.orderBy)} ${descending} ${nullsLast}`,
  }
}

export function readOrder(dialect: DialectName, query: SelectQueryNode): Ordered {
  const { ExpressionWrapper, expressionBuilder, sql } = kysely()
  const items = query.orderBy?.items ?? []
  if (items.length === 0) {
    throw new TypeError(
      "To page by cursor, a query needs an order that ends in a unique column: orderBy('id').",
    )
  }
  const terms = items.map(({ orderBy }) => selectedAs(query, orderBy) ?? orderBy)
  const hasWindow = aliasesOf(query).some(({ node }) => 'over' in node || /\bover\b/i.test(rawText(node)))
  const node = { ...query, orderBy: undefined }
  if (!(query.groupBy || query.having || query.setOperations || query.distinctOn || hasWindow)) {
    const values = terms.map((term) => (columnName(term) ? term : raw`(${term})`))
    return { node, keys: items.map((item, at) => toKey(dialect, item, values[at] as OperationNode)) }
  }

  // Here a `where` would act before the rows are formed, so the query becomes a subquery.
  const added: [string, OperationNode][] = []
  const keys = items.map((item, at) => {
    const isSelected = query.setOperations || selectedAs(query, item.orderBy)
    const name = (isSelected && columnName(item.orderBy)) || `turnoutkey${at}`
    if (!isSelected) added.push([name, item.orderBy])
    return toKey(dialect, item, sql.id('paged', name).toOperationNode())
  })
  const inner = withColumns(query.distinctOn ? query : node, added)
  const outer = expressionBuilder<UnknownTables, never>().selectFrom(new ExpressionWrapper(inner).as('paged'))
  return { node: outer.selectAll().toOperationNode(), keys }
}

export function cannotPageBy(keys: Key[], reason: string, cause?: unknown): TypeError {
  const names = keys.map(({ name }) => name).join(', ')
  return new TypeError(
    `A cursor cannot follow the order by ${names}: ${reason}. Order by something else, or use paginate().`,
    cause ? { cause } : undefined,
  )
}

export function reversed(key: Key): Key {
  return { ...key, descending: !key.descending, nullsLast: !key.nullsLast }
}
