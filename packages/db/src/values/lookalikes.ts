// A few stored values read just like another: JSON's "1" and the JSON text 1, its null and SQL's, a float that MySQL
// prints short. Being no objects, they can carry no note. So an update of a column that gave one looks at its row first.
import type {
  ColumnUpdateNode,
  CompiledQuery,
  DatabaseConnection,
  OperationNode,
  QueryCompiler,
  SelectQueryNode,
  UpdateQueryNode,
  ValueNode,
} from 'kysely'
import { kysely } from '../peers.ts'

export const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null

export function updatedName({ column }: ColumnUpdateNode): string | undefined {
  const { ColumnNode, ReferenceNode } = kysely()
  const target = ReferenceNode.is(column) ? column.column : column
  return ColumnNode.is(target) ? target.column.name : undefined
}

/** The select of what `updates` would overwrite. Its second row only shows that there are several. */
function selectOf(
  { table, where }: UpdateQueryNode,
  updates: ColumnUpdateNode[],
  locks: boolean,
): SelectQueryNode {
  const { AliasNode, FromNode, IdentifierNode, LimitNode, SelectionNode, SelectModifierNode, ValueNode } =
    kysely()
  return {
    kind: 'SelectQueryNode',
    selections: updates.map(({ column }, at) =>
      SelectionNode.create(AliasNode.create(column, IdentifierNode.create(`held${at}`))),
    ),
    from: FromNode.create([table as OperationNode]),
    where,
    limit: LimitNode.create(ValueNode.createImmediate(2)),
    endModifiers: locks ? [SelectModifierNode.create('ForUpdate')] : undefined,
  }
}

/** The columns of one database from which such a value has been read. Until one is, no query pays anything. */
export class Lookalikes {
  /** How many have been read, so that a change shows that a query gave one. */
  count = 0
  readonly #columns = new Set<string>()

  readonly note = (column?: string): void => {
    this.count++
    if (column !== undefined) this.#columns.add(column.toLowerCase())
  }

  /**
   * Makes an update of one row leave alone what already reads as the value given. `locks` is for MySQL, where a
   * plain select would show the row as it was when the transaction began.
   */
  watch(
    connection: DatabaseConnection,
    compiler: QueryCompiler,
    { locks = false }: { locks?: boolean } = {},
  ): void {
    const execute = connection.executeQuery.bind(connection)
    const spare = async (query: CompiledQuery, doubtful: ColumnUpdateNode[]): Promise<CompiledQuery> => {
      const node = query.query as UpdateQueryNode
      const before = this.count
      const select = compiler.compileQuery(selectOf(node, doubtful, locks), query.queryId)
      const [row, another] = (await execute<Record<string, unknown>>(select)).rows
      if (!row || another || this.count === before) return query
      const same = doubtful.filter(({ value }, at) => (value as ValueNode).value === row[`held${at}`])
      const updates = node.updates?.map((it) => (same.includes(it) ? { ...it, value: it.column } : it))
      return same.length > 0 ? compiler.compileQuery({ ...node, updates }, query.queryId) : query
    }
    connection.executeQuery = (query) => {
      const doubtful = this.#doubtfulIn(query)
      return doubtful?.length ? spare(query, doubtful).then((spared) => execute(spared)) : execute(query)
    }
  }

  #doubtfulIn({ query }: CompiledQuery): ColumnUpdateNode[] | undefined {
    if (query.kind !== 'UpdateQueryNode' || this.#columns.size === 0) return undefined
    if (query.with || query.from || query.joins || query.explain || query.table?.kind === 'ListNode')
      return undefined
    return query.updates?.filter(
      (update) =>
        update.value.kind === 'ValueNode' &&
        isScalar((update.value as ValueNode).value) &&
        this.#columns.has(updatedName(update)?.toLowerCase() as string),
    )
  }
}
