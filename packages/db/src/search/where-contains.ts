import type { SelectQueryBuilder, StringReference } from 'kysely'
import { dialectOfQuery, type Select } from '../dialect.ts'
import { clientError, show } from '../errors.ts'
import { kysely } from '../peers.ts'
import { holdsText } from './holds-text.ts'

/** Well within SQLite's bound on a pattern, also once each letter is spelled out in its cases. */
const LONGEST_TEXT = 1000

/**
 * Narrows a query to the rows in which one of `columns` holds `text`, in any letter case. `%` and `_` stand for
 * themselves. With no text, or only blanks, the query stays as it is.
 *
 * @example
 * app.get('/posts', (ctx) => whereContains(posts.query(), ['title', 'body'], ctx.getQuery('search')).execute())
 */
export function whereContains<Tables, From extends keyof Tables, Row>(
  query: SelectQueryBuilder<Tables, From, Row>,
  columns: readonly NoInfer<StringReference<Tables, From>>[],
  text: string | null | undefined,
): SelectQueryBuilder<Tables, From, Row> {
  if (!Array.isArray(columns) || columns.length === 0)
    throw new TypeError(
      "whereContains() needs a list of columns, as in whereContains(query, ['title'], text).",
    )
  if (typeof (text ?? '') !== 'string')
    throw clientError(400, `Expected text to search for, not ${show(text)}`)
  const wanted = text?.trim()
  if (!wanted) return query
  if (wanted.length > LONGEST_TEXT)
    throw clientError(400, `The text to search for is longer than ${LONGEST_TEXT} characters`)
  const { sql } = kysely()
  const dialect = dialectOfQuery(query as unknown as Select)
  const matches = columns.map((column) => holdsText(dialect, sql.ref(column), wanted))
  return query.where(sql<boolean>`(${sql.join(matches, sql` or `)})`)
}
