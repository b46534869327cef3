// SQLite keeps a time as text, and compares it as text. One that goes back to its column keeps its spelling.
import type {
  ColumnUpdateNode,
  InsertQueryNode,
  OperationNode,
  QueryCompiler,
  ValueNode,
  ValuesNode,
} from 'kysely'
import { kysely } from '../peers.ts'
import { updatedName } from './lookalikes.ts'
import { fromTimestamp } from './moments.ts'
import { notes } from './notes.ts'

const spellings = notes<{ column: string; text: string; time: number }>()

export function fromSqliteTimestamp(text: string, column: string): Date | string {
  const date = fromTimestamp(text)
  const isAsWritten = text.length === 24 && text[10] === 'T' && text[23] === 'Z'
  return typeof date === 'string' || isAsWritten
    ? date
    : spellings.add(date, { column, text, time: date.getTime() })
}

function respell(value: unknown, column: string | undefined): unknown {
  if (!(value instanceof Date)) return value
  const read = spellings.of(value)
  return read?.time === value.getTime() && read.column.toLowerCase() === column?.toLowerCase()
    ? read.text
    : value
}

function respellNode(node: OperationNode, column: string | undefined): OperationNode {
  return node.kind === 'ValueNode'
    ? ({ ...node, value: respell((node as ValueNode).value, column) } as ValueNode)
    : node
}

/** Only the compiler knows which column a value is for. */
export function spellingCompiler(): QueryCompiler {
  const { SqliteQueryCompiler } = kysely()
  return new (class extends SqliteQueryCompiler {
    protected override visitColumnUpdate(node: ColumnUpdateNode): void {
      super.visitColumnUpdate({ ...node, value: respellNode(node.value, updatedName(node)) })
    }

    protected override visitInsertQuery(node: InsertQueryNode): void {
      const nameAt = (at: number): string | undefined => node.columns?.[at]?.column.name
      const rows = node.values?.kind === 'ValuesNode' ? (node.values as ValuesNode).values : undefined
      const values = rows?.map((row) =>
        row.kind === 'PrimitiveValueListNode'
          ? { ...row, values: row.values.map((value, at) => respell(value, nameAt(at))) }
          : { ...row, values: row.values.map((value, at) => respellNode(value, nameAt(at))) },
      )
      super.visitInsertQuery(
        values ? { ...node, values: { kind: 'ValuesNode', values } as ValuesNode } : node,
      )
    }
  })()
}
