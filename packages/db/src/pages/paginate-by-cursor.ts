import { isDeepStrictEqual } from 'node:util'
import { ANY, checkOptions } from '@turnout/options'
import type { SelectQueryBuilder } from 'kysely'
import { dialectOfQuery, rewrite, type Select } from '../dialect.ts'
import { isUnfitValue } from '../errors.ts'
import { badCursor, readCursor, writeCursor } from './cursor.ts'
import { exactValuesOf, withExactValues, withoutExactValues } from './exact-values.ts'
import { readOrder, reversed } from './order.ts'
import { nodeToPage, PAGE_SIZE_RULES, type PageSize, readPageSize } from './request.ts'
import { conditionsAfter, firstRows } from './seek.ts'

export interface CursorPageOptions extends PageSize {
  /** The `next` or `previous` of another page. Nothing and `''` mean the first page. */
  cursor?: string | null | undefined
}

export interface CursorPage<Row> {
  items: Row[]
  perPage: number
  next: string | null
  previous: string | null
}

/** How many values at the start are the same in both. */
function sharedLength(one: unknown[], other: unknown[]): number {
  const index = one.findIndex((value, at) => !isDeepStrictEqual(value, other[at]))
  return index < 0 ? one.length : index
}

/**
 * The rows after, or before, a cursor. It neither counts nor skips rows, so with an index every page costs the
 * same. The query's order must end in a unique column.
 *
 * @example
 * const newest = posts.query().orderBy('created_at', 'desc').orderBy('id', 'desc')
 * app.get('/posts', (ctx) => paginateByCursor(newest, { cursor: ctx.getQuery('cursor') }))
 */
export async function paginateByCursor<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  options: CursorPageOptions = {},
): Promise<CursorPage<Row>> {
  checkOptions('paginateByCursor()', options, { cursor: ANY, ...PAGE_SIZE_RULES })
  const perPage = readPageSize(options)
  const select = query as unknown as Select
  const original = nodeToPage(select)
  const dialect = dialectOfQuery(select)
  const { node, keys } = readOrder(dialect, original)
  const position = (options.cursor ?? '') === '' ? undefined : readCursor(keys, options.cursor)
  const backwards = position?.backwards ?? false

  const selected = withExactValues(dialect, node, keys)
  const order = backwards ? keys.map(reversed) : keys
  let rows: Record<string, unknown>[] = []
  for (const condition of position ? conditionsAfter(dialect, order, position) : [undefined]) {
    // One row more than the page tells whether another page follows.
    const part = firstRows(selected, order, condition, perPage + 1 - rows.length)
    try {
      rows = rows.concat(await rewrite(select, () => part).execute())
    } catch (error) {
      throw position && isUnfitValue(error) ? badCursor(error) : error
    }
    if (rows.length > perPage) break
  }

  const beyond = rows.length > perPage ? rows.pop() : undefined
  if (rows.length === 0) return { items: [], perPage, next: null, previous: null }
  const near = exactValuesOf(rows[0] ?? {}, keys)
  const far = exactValuesOf(rows.at(-1) ?? {}, keys)
  if (beyond && sharedLength(far, exactValuesOf(beyond, keys)) === keys.length) {
    throw new TypeError(
      "Two rows are equal in this query's order, so a cursor would skip one. End it in a unique column: orderBy('id').",
    )
  }
  const tied = Math.min(sharedLength(near, far), keys.length - 1)
  const onward = beyond ? writeCursor(keys, { backwards, tied, values: far }) : null
  const back = position ? writeCursor(keys, { backwards: !backwards, tied, values: near }) : null
  const items = withoutExactValues(backwards ? rows.reverse() : rows) as Row[]
  return { items, perPage, next: backwards ? back : onward, previous: backwards ? onward : back }
}
