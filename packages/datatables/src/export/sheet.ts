import type { ColumnView, Value } from '../protocol.ts'

export interface Sheet {
  title: string
  columns: ColumnView[]
  /** At least one batch. Only the last can be empty. */
  batches: AsyncGenerator<Value[][], undefined>
}
