import { isDeepStrictEqual } from 'node:util'
import { ANY, checkOptions } from '@turnout/options'
import type { OperationNode, SelectQueryBuilder } from 'kysely'
import { dialectOfQuery, rewrite, type Select } from '../dialect.ts'
import { codeOf, isUnfitValue, messageOf } from '../errors.ts'
import { looseText } from '../values/loose-text.ts'
import { badCursor, readCursor, writeCursor } from './cursor.ts'
import { exactValuesOf, numberedKeys, withExactValues, withoutExactValues } from './exact-values.ts'
import { cannotPageBy, type Key, readOrder, reversed } from './order.ts'
import { nodeToPage, PAGE_SIZE_RULES, type PageSize, readPageSize } from './request.ts'
import { conditionsAfter, equalToAll, firstRows } from './seek.ts'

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

/** Whether the database may take two different values for equal, as with 'Ann' and 'ann', or 1.0 and 1.00. */
const areAlike = (one: unknown, other: unknown): boolean =>
  typeof one === 'string' && typeof other === 'string'
    ? looseText(one) === looseText(other)
    : isDeepStrictEqual(one, other)

/** MySQL and MariaDB can sort by as few as this many letters or bytes, and yet compare them all. */
const SORTED_LENGTH = 256

function isSortedBlindly(one: unknown, other: unknown): boolean {
  const [a = '', b = ''] = [one, other].map((it) =>
    Buffer.isBuffer(it) ? it.toString('latin1') : typeof it === 'string' ? it : '',
  )
  return (
    a !== b &&
    Math.min(a.length, b.length) >= SORTED_LENGTH &&
    areAlike(a.slice(0, SORTED_LENGTH), b.slice(0, SORTED_LENGTH))
  )
}

/** Names the order where the server can neither sort its type, nor compare it with a cursor's text. */
function explain(error: unknown, keys: Key[], hasCursor: boolean): unknown {
  const said = `${codeOf(error)} ${messageOf(error)}`
  if (
    /^42883 .*ordering operator|^0A000 .*anonymous composite|Illegal parameter data type|Incorrect arguments to concat/.test(
      said,
    )
  )
    return cannotPageBy(keys, 'the database cannot compare values of that type', error)
  return hasCursor && isUnfitValue(error) ? badCursor(error) : error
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
  const position = (options.cursor ?? '') === '' ? undefined : readCursor(dialect, keys, options.cursor)
  const backwards = position?.backwards ?? false

  const order = backwards ? keys.map(reversed) : keys
  let numbered: number[] = []
  async function read(
    condition: OperationNode | undefined,
    count: number,
  ): Promise<Record<string, unknown>[]> {
    const part = firstRows(withExactValues(dialect, node, keys, numbered), order, condition, count)
    let found: Record<string, unknown>[]
    try {
      found = await rewrite(select, () => part).execute()
    } catch (error) {
      throw explain(error, keys, position !== undefined)
    }
    // Only a result tells a key's type, so an order by an enum or a float is read twice.
    if (numbered.length > 0) return found
    numbered = numberedKeys(found[0], keys)
    return numbered.length > 0 ? read(condition, count) : found
  }

  let rows: Record<string, unknown>[] = []
  for (const condition of position ? conditionsAfter(dialect, order, position) : [undefined]) {
    // One row more than the page tells whether another page follows.
    rows = rows.concat(await read(condition, perPage + 1 - rows.length))
    if (rows.length > perPage) break
  }

  const beyond = rows.length > perPage ? rows.pop() : undefined
  if (rows.length === 0) return { items: [], perPage, next: null, previous: null }
  const near = exactValuesOf(dialect, rows[0] ?? {}, keys)
  const far = exactValuesOf(dialect, rows.at(-1) ?? {}, keys)
  if (beyond) {
    const following = exactValuesOf(dialect, beyond, keys)
    const shared = sharedLength(far, following)
    const mayTie = far.every((value, at) => areAlike(value, following[at]))
    if (shared === keys.length || (mayTie && (await read(equalToAll(keys, far), 2)).length > 1)) {
      throw new TypeError(
        `Two rows are equal in the order by ${keys.map(({ name }) => name).join(', ')}, so a cursor would skip one. End it in a unique column: orderBy('id').`,
      )
    }
    if (dialect === 'mysql' && isSortedBlindly(far[shared], following[shared]))
      throw cannotPageBy(
        keys.slice(shared, shared + 1),
        `two values agree in the first ${SORTED_LENGTH} letters, where sorting may stop`,
      )
  }
  const tied = Math.min(sharedLength(near, far), keys.length - 1)
  const onward = beyond ? writeCursor(keys, { backwards, tied, values: far }) : null
  const back = position ? writeCursor(keys, { backwards: !backwards, tied, values: near }) : null
  const items = withoutExactValues(backwards ? rows.reverse() : rows) as Row[]
  return { items, perPage, next: backwards ? back : onward, previous: backwards ? onward : back }
}
