import { ANY, checkOptions } from '@turnout/options'
import type { SelectQueryBuilder } from 'kysely'
import type { Select } from '../dialect.ts'
import { COUNT } from '../options.ts'
import { countRows } from './count.ts'
import { nodeToPage, type PageNumber, readNumber } from './request.ts'

export interface OffsetPageOptions {
  /** How many rows to pass over. Default 0. */
  offset?: PageNumber
  /** Default 20. More than `maxLimit` gives `maxLimit`. */
  limit?: PageNumber
  /** Default 100. */
  maxLimit?: number
}

export interface OffsetPage<Row> {
  items: Row[]
  /** All rows of the query. */
  total: number
  offset: number
  limit: number
}

/**
 * Up to `limit` rows of a query after the first `offset`. A number that makes no sense is a 400 in an App.
 *
 * @example
 * app.get('/posts', (ctx) =>
 *   paginateByOffset(posts.query().orderBy('id'), { offset: ctx.getQuery('offset'), limit: ctx.getQuery('limit') }))
 */
export async function paginateByOffset<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  options: OffsetPageOptions = {},
): Promise<OffsetPage<Row>> {
  checkOptions('paginateByOffset()', options, { offset: ANY, limit: ANY, maxLimit: COUNT })
  const offset = readNumber('offset', options.offset, 0, 0)
  const limit = Math.min(readNumber('limit', options.limit, 20, 0), options.maxLimit ?? 100)
  nodeToPage(query)

  const total = await countRows(query as unknown as Select)
  const items = offset < total && limit > 0 ? await query.limit(limit).offset(offset).execute() : []
  return { items, total, offset, limit }
}
