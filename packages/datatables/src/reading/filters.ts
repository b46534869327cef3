import { holdsText } from '@turnout/db/internal'
import type { Filter } from '../definition/columns.ts'
import { TEXT_OPERATORS } from '../definition/conditions.ts'
import { badQuery, Unfit } from '../faults.ts'
import type { Operator, Value } from '../protocol.ts'
import { allOf, anyOf, type Predicate, type Select, sql } from '../sql.ts'
import { dayAfter, isDay, toMoment } from '../values/moments.ts'
import { kindOf, parse } from '../values/parse.ts'
import type { Visit } from '../visit.ts'
import { shownAs } from './lookups.ts'
import { isAmong, toPredicate } from './predicates.ts'
import { readText, readWords } from './request.ts'

const MOST_LISTED = 200

/** The query parameters of a filter, with the operator of each. */
function parametersOf({ view: { name, operator } }: Filter): [string, Operator][] {
  if (operator !== 'between') return [[`filter.${name}`, operator]]
  return [
    [`filter.${name}.from`, '>='],
    [`filter.${name}.to`, '<='],
  ]
}

function readOperands({ ctx }: Visit, { view }: Filter, parameter: string, operator: Operator): string[] {
  const first = readText(ctx, parameter)
  if (operator !== 'in' && operator !== 'not in') return first ? [first] : []
  // A choice may hold a comma.
  const isChoice = (text: string): boolean =>
    view.choices?.some(({ value }) => String(value) === text) ?? false
  const items = ctx.getQueryAll(parameter).flatMap((text) => (isChoice(text) ? text : text.split(',')))
  if (items.length > MOST_LISTED) throw badQuery(parameter, `can list at most ${MOST_LISTED} values`)
  return items.map((item) => item.trim()).filter(Boolean)
}

async function filterBy(
  visit: Visit,
  filter: Filter,
  operator: Operator,
  texts: string[],
  rows: Select,
): Promise<Predicate> {
  const { dialect } = visit.table.sources
  const { operand } = filter
  if (TEXT_OPERATORS.includes(operator)) {
    return toPredicate(dialect, { ...operand, sql: shownAs(visit, filter) }, operator, texts, rows)
  }
  const zone = readText(visit.ctx, 'zone') || undefined
  const kind = kindOf(filter)
  const test = (sign: Operator, ...values: Value[]): Promise<Predicate> =>
    toPredicate(dialect, operand, sign, values, rows)
  if (kind !== 'datetime' || !texts.every(isDay)) {
    return test(operator, ...texts.map((text) => parse(kind === 'integer' ? 'decimal' : kind, text, zone)))
  }

  // A day stands for all of its moments, in the user's time zone.
  const start = (day: string): string => toMoment(day, zone)
  const [day = ''] = texts
  if (operator === '>=' || operator === '<') return test(operator, start(day))
  if (operator === '>' || operator === '<=') return test(operator === '>' ? '>=' : '<', start(dayAfter(day)))
  const days = await Promise.all(
    texts.map(async (each) => allOf([await test('>=', start(each)), await test('<', start(dayAfter(each)))])),
  )
  return operator === '=' || operator === 'in' ? anyOf(days) : sql`${anyOf(days)} is not true`
}

function searchFor(visit: Visit, word: string): Predicate {
  const {
    columns,
    sources: { dialect },
  } = visit.table
  const places = columns
    .filter(({ searchable }) => searchable)
    .flatMap((column) => {
      const labelled =
        column.view.choices?.filter(({ label }) => label.toLowerCase().includes(word.toLowerCase())) ?? []
      const byLabel =
        labelled.length > 0
          ? [
              isAmong(
                dialect,
                column.operand,
                labelled.map(({ value }) => value),
              ),
            ]
          : []
      return [holdsText(dialect, shownAs(visit, column), word), ...byLabel]
    })
  return anyOf(places)
}

/** The rows in scope that the request's search and filters leave. */
export async function narrow(visit: Visit, rows: Select): Promise<Select> {
  const { table, ctx } = visit
  const known = table.filters.flatMap(parametersOf).map(([parameter]) => parameter)
  for (const name of Object.keys(ctx.getQuery())) {
    // Ignoring it would answer with more rows than were asked for.
    if (name.startsWith('filter.') && !known.includes(name))
      throw badQuery(name, 'is not a filter of this table')
  }
  let query = rows
  const words = readWords(ctx)
  if (words.length > 0 && table.options.search === false) throw badQuery('search', 'is off for this table')
  for (const word of words) query = query.where(searchFor(visit, word))

  for (const filter of table.filters) {
    for (const [parameter, operator] of parametersOf(filter)) {
      const texts = readOperands(visit, filter, parameter, operator)
      if (texts.length === 0) continue
      const candidates = table.sources.from().where(visit.where)
      const predicate = await filterBy(visit, filter, operator, texts, candidates).catch((error) => {
        throw error instanceof Unfit ? badQuery(parameter, error.message) : error
      })
      query = filter.operand.aggregate ? query.having(predicate) : query.where(predicate)
    }
  }
  return query
}

/** PostgreSQL and MySQL refuse some patterns that JavaScript takes. */
export function explainPattern({ table, ctx }: Visit, error: unknown): unknown {
  const { code } = error as { code?: string }
  const filter = table.filters.find(
    ({ view }) => view.operator === 'regexp' && ctx.getQuery(`filter.${view.name}`),
  )
  if (!filter || !/^(2201B|ER_REGEXP)/.test(code ?? '')) return error
  return badQuery(`filter.${filter.view.name}`, 'must be a regular expression that the database knows')
}
