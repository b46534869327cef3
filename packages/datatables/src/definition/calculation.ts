import { isRecord } from '@turnout/options'
import { type Fragment, isExpression, sql } from '../sql.ts'
import { refuse } from './check.ts'
import type { Operand, Sources } from './sources.ts'

/** Each database would otherwise do whole-number arithmetic in its own way, or overflow. */
function widened({ dialect }: Sources, term: Fragment, operator: string): Fragment {
  if (dialect === 'postgres') return sql`cast(${term} as numeric)`
  if (dialect === 'mysql') return sql`cast(${term} as decimal(65, 15))`
  return operator === '/' ? sql`cast(${term} as real)` : term
}

function combine(sources: Sources, operator: string, first: Fragment, second: Fragment): Fragment {
  const left = widened(sources, first, operator)
  const right = widened(sources, second, operator)
  if (operator !== '/' && operator !== '%') return sql`(${left} ${sql.raw(operator)} ${right})`
  // SQLite's % drops fractions.
  if (operator === '%' && sources.dialect === 'sqlite')
    return sql`(${left} - ${right} * cast(${left} / ${right} as integer))`
  return sql`(${left} ${sql.raw(operator)} nullif(${right}, 0))`
}

/** `named` finds a column, or an earlier calculated one. `isMoment` says that text stands for dates and times. */
export function calculate(
  sources: Sources,
  name: string,
  term: unknown,
  named: (name: string) => Operand,
  isMoment = false,
): Operand {
  if (typeof term === 'string') return named(term)
  if (Number.isFinite(term)) return { sql: sql`(${sql.lit(term)})`, kind: 'decimal' }
  if (isExpression(term)) return { sql: sql`(${term})`, kind: 'other' }
  const [entry, ...others] = isRecord(term) ? Object.entries(term) : []
  const [operator = '', given] = others.length === 0 && entry ? entry : []

  if (['sum', 'avg', 'min', 'max', 'count'].includes(operator)) {
    const inner = operator === 'count' && given === '*' ? undefined : calculate(sources, name, given, named)
    const kind = inner && operator.startsWith('m') ? inner.kind : operator === 'count' ? 'integer' : 'decimal'
    if (
      inner &&
      operator.startsWith('m') &&
      sources.dialect === 'sqlite' &&
      (kind === 'datetime' || isMoment)
    ) {
      const pick = sql.raw(operator)
      const moment = sql`strftime('%Y-%m-%dT%H:%M:%fZ', ${pick}(julianday(${inner.sql})))`
      return { sql: sql`coalesce(${moment}, ${pick}(${inner.sql}))`, kind, aggregate: true }
    }
    return { sql: sql`${sql.raw(operator)}(${inner?.sql ?? sql`*`})`, kind, aggregate: true }
  }
  if (!/^[-+*/%]$/.test(operator) || !Array.isArray(given) || given.length < 2) {
    refuse(
      `the column '${name}' needs a calculation such as { '*': ['quantity', 'price'] }, { sum: 'amount' } or a Kysely expression.`,
    )
  }
  const terms = given.map((inner) => calculate(sources, name, inner, named))
  return {
    sql: terms.map((operand) => operand.sql).reduce((left, right) => combine(sources, operator, left, right)),
    kind: 'decimal',
    aggregate: terms.some((operand) => operand.aggregate),
  }
}
