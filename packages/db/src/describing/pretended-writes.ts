import type { CompiledQuery, InsertQueryNode, OperationNode, QueryResult, ValuesNode } from 'kysely'
import { kysely } from '../peers.ts'
import { tellOnFailure } from './mode.ts'

type Row = Record<string, unknown>

function nameOf(table: OperationNode | undefined): string | undefined {
  return table && kysely().TableNode.is(table) ? table.table.identifier.name : undefined
}

/** The values that an insert spells out. What the database would have filled in is not known. */
function rowsOf({ columns = [], values, defaultValues }: InsertQueryNode): Row[] {
  const { ValueNode, ValuesNode } = kysely()
  if (defaultValues) return [{}]
  const lists: ValuesNode['values'] = values && ValuesNode.is(values) ? values.values : []
  return lists.map((list) => {
    const given =
      list.kind === 'PrimitiveValueListNode'
        ? list.values
        : list.values.map((node) => (ValueNode.is(node) ? node.value : undefined))
    return Object.fromEntries(columns.map(({ column }, index) => [column.name, given[index]]))
  })
}

/** Answers writes that are never sent, so that an entry which adds its first user as it starts can go on. */
export class PretendedWrites {
  #last: { table: string | undefined; rows: Row[] } | undefined

  pretend({ query }: CompiledQuery): QueryResult<Row> {
    this.#last = undefined
    tellOnFailure(
      'Describing an app changes no database, so its writes were skipped. Put what needs them behind if (!process.env.TURNOUT_DESCRIBING).',
    )
    if (query.kind !== 'InsertQueryNode') return { rows: [], numAffectedRows: 0n }
    const rows = rowsOf(query)
    if (!query.returning) this.#last = { table: nameOf(query.into), rows }
    return { rows: query.returning ? rows : [], numAffectedRows: BigInt(rows.length) }
  }

  /** The new rows, for the locking read that follows an insert on MySQL, which has no `returning`. */
  readBack({ query }: CompiledQuery): Row[] | undefined {
    if (query.kind !== 'SelectQueryNode' || !query.endModifiers?.length) return undefined
    const last = this.#last
    return last && last.table === nameOf(query.from?.froms[0]) ? last.rows : undefined
  }
}
