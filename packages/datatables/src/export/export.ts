import type { Column } from '../definition/columns.ts'
import type { Table } from '../definition/table.ts'
import type { Value } from '../protocol.ts'
import { readNarrowing } from '../reading/filters.ts'
import { readSort } from '../reading/request.ts'
import { inOrder, inScope, labelAliasAt, valueReader, withValues } from '../reading/select.ts'
import type { Database, Select, Stored } from '../sql.ts'
import { demand, type Visit } from '../visit.ts'
import { toCsv } from './csv.ts'
import { readStream } from './server-stream.ts'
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

async function* batchesOf({ sources, columns }: Table, queryOn: (db: Database) => Select): Sheet['batches'] {
  const { db, dialect } = sources
  const readers = columns.flatMap((column, index) => (column.hidden ? [] : cellReader(column, index)))
  const source = dialect === 'sqlite' ? readSnapshot(db, queryOn(db), BATCH) : readStream(db, queryOn, BATCH)
  for await (const batch of source) yield batch.map((selected) => readers.map((read) => read(selected)))
}

export async function sendExport(visit: Visit, format: 'csv' | 'xlsx'): Promise<void> {
  const { table, ctx } = visit
  await demand(visit, 'export')
  const narrow = await readNarrowing(visit)
  const sort = readSort(table, ctx)
  const sheet: Sheet = {
    title: table.title,
    columns: table.columns.filter(({ hidden }) => !hidden).map(({ view }) => view),
    batches: batchesOf(table, (db) =>
      inOrder(table, withValues(visit, narrow(inScope(visit, db)), table.columns), sort),
    ),
  }
  const body = await spool(FORMATS[format](sheet))
  ctx.onDone(() => body.destroy())
  ctx.setHeader(
    'content-disposition',
    `attachment; filename="${table.sources.alias.replace(/[^\w-]/g, '_')}.${format}"`,
  )
  ctx.sendData(body, format)
}
