import { ANY, checkOptions } from '@turnout/options'
import type { SelectQueryBuilder } from 'kysely'
import type { Select } from '../dialect.ts'
import { countRows } from './count.ts'
import {
  nodeToPage,
  PAGE_SIZE_RULES,
  type PageNumber,
  type PageSize,
  readNumber,
  readPageSize,
} from './request.ts'

export interface PageOptions extends PageSize {
  /** From 1, the default. */
  page?: PageNumber
}

export interface Page<Row> {
  items: Row[]
  /** Rows on all pages together. */
  total: number
  page: number
  perPage: number
  /** At least 1, even with no rows. */
  lastPage: number
  next: number | null
  previous: number | null
}

/**
 * One numbered page of a query's rows. A `page` or `perPage` that makes no sense is a 400 in an App.
 *
 * @example
 * app.get('/posts', (ctx) =>
 *   paginate(db.selectFrom('posts').selectAll().orderBy('id'), { page: ctx.getQuery('page') }))
 */
export async function paginate<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  options: PageOptions = {},
): Promise<Page<Row>> {
  checkOptions('paginate()', options, { page: ANY, ...PAGE_SIZE_RULES })
  const page = readNumber('page', options.page, 1)
  const perPage = readPageSize(options)
  nodeToPage(query)

  const total = await countRows(query as unknown as Select)
  const offset = (page - 1) * perPage
  const items = offset < total ? await query.limit(perPage).offset(offset).execute() : []
  const lastPage = Math.max(1, Math.ceil(total / perPage))
  return {
    items,
    total,
    page,
    perPage,
    lastPage,
    next: page < lastPage ? page + 1 : null,
    previous: page > 1 ? Math.min(page - 1, lastPage) : null,
  }
}
