import type { Column } from '../definition/columns.ts'
import type { Table } from '../definition/table.ts'
import type { Value } from '../protocol.ts'
import { narrow } from '../reading/filters.ts'
import { readSort } from '../reading/request.ts'
import { inOrder, inScope, labelAliasAt, valueReader, withValues } from '../reading/select.ts'
import type { Select, Stored } from '../sql.ts'
import { demand, type Visit } from '../visit.ts'
import { toCsv } from './csv.ts'
import type { Sheet } from './sheet.ts'
import { spool } from './spool.ts'
import { readSnapshot } from './sqlite-snapshot.ts'
import { toXlsx } from './xlsx.ts'

const BATCH = 500
const FORMATS = { csv: toCsv, xlsx: toXlsx }

/** A cell holds what the page shows: the label of a choice or look-up, not its value. */
function cellReader(column: Column, index: number): (selected: Stored) => Value {
  const read = valueReader(column, index)
  const labelAlias = labelAliasAt(index)
  if (column.lookup) return (selected) => (selected[labelAlias] as string | null) ?? read(selected)
  if (!column.view.choices) return read
  const labels = new Map(column.view.choices.map(({ value, label }) => [String(value), label]))
  return (selected) => labels.get(String(read(selected))) ?? read(selected)
}

async function* readStream(query: Select): AsyncGenerator<Stored[]> {
  const batch: Stored[] = []
  for await (const selected of query.stream(BATCH)) if (batch.push(selected) === BATCH) yield batch.splice(0)
  yield batch
}

async function* batchesOf({ sources, columns }: Table, query: Select): Sheet['batches'] {
  const readers = columns.flatMap((column, index) => (column.hidden ? [] : cellReader(column, index)))
  const source = sources.dialect === 'sqlite' ? readSnapshot(sources.db, query, BATCH) : readStream(query)
  for await (const batch of source) yield batch.map((selected) => readers.map((read) => read(selected)))
}

export async function sendExport(visit: Visit, format: 'csv' | 'xlsx'): Promise<void> {
  const { table, ctx } = visit
  await demand(visit, 'export')
  const rows = withValues(visit, await narrow(visit, inScope(visit)), table.columns)
  const sheet: Sheet = {
    title: table.title,
    columns: table.columns.filter(({ hidden }) => !hidden).map(({ view }) => view),
    batches: batchesOf(table, inOrder(table, rows, readSort(table, ctx))),
  }
  const body = await spool(FORMATS[format](sheet))
  ctx.onDone(() => body.destroy())
  ctx.setHeader(
    'content-disposition',
    `attachment; filename="${table.sources.alias.replace(/[^\w-]/g, '_')}.${format}"`,
  )
  ctx.sendData(body, format)
}
