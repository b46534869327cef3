import type { Context } from '@turnout/context'
import type { Column } from '../definition/columns.ts'
import type { Table } from '../definition/table.ts'
import { MOST_ROWS } from '../definition/table-checks.ts'
import { badQuery, fromQuery } from '../faults.ts'
import { checkText } from '../values/parse.ts'

const MOST_CHARACTERS = 1000
const MOST_WORDS = 20

export interface Sort {
  column: Column
  direction: 'asc' | 'desc'
}

/** A query parameter, trimmed; `''` if absent. */
export function readText(ctx: Context, name: string): string {
  const text = ctx.getQuery(name, '').trim()
  if (text.length > MOST_CHARACTERS) throw badQuery(name, `can have at most ${MOST_CHARACTERS} characters`)
  return fromQuery(name, () => checkText(text))
}

export function readWords(ctx: Context): string[] {
  const words = readText(ctx, 'search').match(/"[^"]+"|\S+/g) ?? []
  if (words.length > MOST_WORDS) throw badQuery('search', `can have at most ${MOST_WORDS} words`)
  return words.map((word) => word.replace(/^"(.+)"$/s, '$1'))
}

export function readSort({ columns, options }: Table, ctx: Context): Sort | undefined {
  const wanted = readText(ctx, 'sort') || options.sort
  if (!wanted) return undefined
  const name = wanted.replace(/^-/, '')
  const column = columns.find(({ view }) => view.name === name && (view.sortable || wanted === options.sort))
  if (column) return { column, direction: name === wanted ? 'asc' : 'desc' }
  const names = columns.filter(({ view }) => view.sortable).map(({ view }) => view.name)
  throw badQuery('sort', `must be one of: ${names.join(', ')}`)
}

export function readPaging(table: Table, ctx: Context): { page: number; perPage: number } {
  const page = readText(ctx, 'page') || '1'
  if (!/^[1-9]\d{0,9}$/.test(page)) throw badQuery('page', 'must be a whole number of 1 or more')
  const hasAll = table.pageSizes.includes('all')
  const most = hasAll ? MOST_ROWS : (table.pageSizes.at(-1) as number)
  const size = readText(ctx, 'perPage') || String(table.perPage)
  const perPage = size === 'all' && hasAll ? most : /^[1-9]\d*$/.test(size) ? Number(size) : Number.NaN
  if (!(perPage <= most)) throw badQuery('perPage', `must be a whole number from 1 to ${most}`)
  return { page: Number(page), perPage }
}
