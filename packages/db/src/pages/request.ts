import { ANY, type Rules } from '@turnout/options'
import type { SelectQueryNode } from 'kysely'
import { clientError, show } from '../errors.ts'
import { COUNT } from '../options.ts'

/** A number, or the text of one as it comes from a query string. Nothing and `''` mean the default. */
export type PageNumber = number | string | null | undefined

export interface PageSize {
  /** Default 20. More than `maxPerPage` gives `maxPerPage`. */
  perPage?: PageNumber
  /** Default 100. */
  maxPerPage?: number
}

export const PAGE_SIZE_RULES: Rules = { perPage: ANY, maxPerPage: COUNT }

export function readNumber(name: string, value: PageNumber, fallback: number, least = 1): number {
  if (value === undefined || value === null || value === '') return fallback
  const number = typeof value === 'string' && /^\d{1,16}$/.test(value) ? Number(value) : value
  if (typeof number === 'number' && Number.isSafeInteger(number) && number >= least) return number
  throw clientError(400, `${name} must be a whole number of ${least} or more, not ${show(value)}`)
}

export function readPageSize({ perPage, maxPerPage = 100 }: PageSize): number {
  return Math.min(readNumber('perPage', perPage, 20), maxPerPage)
}

/** The query's syntax tree, if it is one that can be paged. */
export function nodeToPage(query: { toOperationNode(): SelectQueryNode }): SelectQueryNode {
  if (typeof query?.toOperationNode !== 'function') {
    throw new TypeError('Paging needs a query that has not run, such as posts.query() or db.selectFrom(…).')
  }
  const node = query.toOperationNode()
  if (node.limit || node.offset || node.fetch) {
    throw new TypeError(
      'A query with its own limit or offset cannot be paged. Remove it, or make it a subquery.',
    )
  }
  return node
}
