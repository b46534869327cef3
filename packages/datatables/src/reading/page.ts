import { aliasAt, type Table } from '../definition/table.ts'
import type { Extent, RowPage, Total } from '../protocol.ts'
import { type Select, type Stored, sql } from '../sql.ts'
import { fromCalculated } from '../values/convert.ts'
import type { Visit } from '../visit.ts'
import { narrow } from './filters.ts'
import { toRecords, toRow } from './records.ts'
import { readPaging, readSort } from './request.ts'
import { inOrder, inScope, withRecord, withValues } from './select.ts'

function wantedTotals({ columns }: Table, extent: Extent) {
  return columns.flatMap(({ totals, view }, index) =>
    totals.filter((total) => total.extent === extent).map((total) => ({ ...total, name: view.name, index })),
  )
}

/** Counts and sums `rows` as a subquery, which is right for groups and for one page too. */
async function summarize(
  table: Table,
  rows: Select,
  extent: Extent,
): Promise<{ count: number; totals: Total[] }> {
  const { db, dialect } = table.sources
  const wanted = wantedTotals(table, extent)
  const statistics = wanted.map(({ statistic, index }, position) => {
    const value = sql.id(aliasAt(index))
    // MySQL's average keeps only four more digits than its column has.
    const term = dialect === 'mysql' && statistic === 'avg' ? sql`cast(${value} as decimal(65, 15))` : value
    return sql`${sql.raw(statistic)}(${term})`.as(`total${position}`)
  })
  const result: Stored = await db
    .selectFrom(rows.as('matching'))
    .select([sql`count(*)`.as('count'), ...statistics])
    .executeTakeFirstOrThrow()

  const lines = new Map<string, Total>()
  wanted.forEach(({ statistic, label, name }, position) => {
    const line = lines.get(`${statistic} ${label}`) ?? { statistic, extent, label, values: {} }
    line.values[name] = fromCalculated(result[`total${position}`]) ?? (statistic === 'sum' ? 0 : null)
    lines.set(`${statistic} ${label}`, line)
  })
  return { count: Number(result.count), totals: [...lines.values()] }
}

export async function readPage(visit: Visit): Promise<RowPage> {
  const { table, ctx } = visit
  const { page: wantedPage, perPage } = readPaging(table, ctx)
  const sort = readSort(table, ctx)
  const rows = await narrow(visit, inScope(visit))

  // With only what is summed selected, the database can flatten the subquery and count from an index.
  const summed = table.columns.flatMap(({ totals, operand }, index) =>
    totals.length > 0 || table.groupBy.length > 0 ? operand.sql.as(aliasAt(index)) : [],
  )
  const all = await summarize(table, rows.select(summed.length > 0 ? summed : [sql`1`.as('one')]), 'all')
  const lastPage = Math.max(1, Math.ceil(all.count / perPage))
  // Deleting the last row of the last page leaves the user on the page before it.
  const page = Math.min(wantedPage, lastPage)
  const onPage = (query: Select): Select =>
    inOrder(table, query, sort)
      .limit(perPage)
      .offset((page - 1) * perPage)

  const selected = all.count > 0 ? await onPage(withRecord(visit, rows)).execute() : []
  const hasPageTotals = wantedTotals(table, 'page').length > 0
  const ofPage = hasPageTotals
    ? await summarize(table, onPage(withValues(visit, rows, table.columns)), 'page')
    : undefined
  const items = await Promise.all(toRecords(visit, selected).map((record) => toRow(visit, record)))
  return {
    items,
    total: all.count,
    page,
    perPage,
    lastPage,
    totals: [...(ofPage?.totals ?? []), ...all.totals],
  }
}
