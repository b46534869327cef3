import type { DialectName } from '@turnout/db'
import { holdsText } from '@turnout/db/internal'
import type { Operand } from '../definition/sources.ts'
import { Unfit } from '../faults.ts'
import type { Operator, Value } from '../protocol.ts'
import { allOf, anyOf, type Fragment, type Predicate, type Select, sql } from '../sql.ts'
import { asText, toStored } from '../values/convert.ts'
import { NUMBER, parseIfFit } from '../values/parse.ts'
import { matchOnSqlite } from './sqlite-regexp.ts'

/** Undefined if the column could not hold the value. */
function bound(
  dialect: DialectName,
  { kind, column }: Operand,
  given: string | number | boolean,
): Fragment | undefined {
  const isNumeric = kind === 'integer' || kind === 'decimal'
  const value = parseIfFit(
    isNumeric ? 'decimal' : kind === 'json' ? 'text' : kind,
    typeof given === 'boolean' && kind !== 'boolean' ? Number(given) : given,
  )
  if (value === undefined) return undefined
  if (dialect === 'postgres' && column?.choices && !column.choices.includes(String(value))) return undefined
  // As a parameter, a long number would be compared as a float, or refused as too big for the column.
  if (isNumeric && NUMBER.test(String(value)) && (typeof value === 'string' || dialect === 'postgres'))
    return sql.raw(`(${value})`)
  const parameter = sql`${toStored(dialect, kind, value)}`
  return kind === 'datetime' && dialect === 'sqlite' ? sql`julianday(${parameter})` : parameter
}

function comparable(dialect: DialectName, { kind, column, sql: fragment }: Operand): Fragment {
  // SQLite keeps moments as text, with either a T or a space.
  if (kind === 'datetime' && dialect === 'sqlite') return sql`julianday(${fragment})`
  // As it is shown: in floats, 3 * 0.1 is not 0.3.
  if (kind === 'decimal' && !column && dialect === 'sqlite')
    return sql`iif(typeof(${fragment}) = 'real', cast(printf('%.15g', ${fragment}) as real), ${fragment})`
  return kind === 'json' || (kind === 'other' && !column?.choices) ? asText(dialect, fragment) : fragment
}

const isSqliteDay = (dialect: DialectName, { kind }: Operand): boolean =>
  dialect === 'sqlite' && kind === 'date'

/** SQLite lets a time follow a date. This text sorts after all of those, and an index still serves. */
const endOf = (day: Fragment): Fragment => sql`(${day} || '~')`

export function isAmong(dialect: DialectName, operand: Operand, values: Value[]): Predicate {
  const list = values.flatMap((value) => (value === null ? [] : (bound(dialect, operand, value) ?? [])))
  // A SQLite column with no type finds neither 5 by '5' nor '5' by 5.
  if (operand.column?.type === '')
    list.push(...values.flatMap((value) => (NUMBER.test(String(value)) ? sql.raw(`(${value})`) : [])))
  const subject = comparable(dialect, operand)
  const parts: Predicate[] = []
  if (isSqliteDay(dialect, operand))
    parts.push(...list.map((day): Predicate => sql`${subject} between ${day} and ${endOf(day)}`))
  else if (list.length > 0) parts.push(sql`${subject} in (${sql.join(list)})`)
  if (values.includes(null)) parts.push(sql`${operand.sql} is null`)
  return anyOf(parts)
}

function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'i')
  } catch {
    throw new Unfit('must be a regular expression')
  }
}

/** Unlike SQL's `not`, this keeps the rows where the value is null. */
const unless = (predicate: Predicate): Predicate => sql`(${predicate}) is not true`

/** `rows` are those that the predicate will be used on. Throws `Unfit`. */
export async function toPredicate(
  dialect: DialectName,
  operand: Operand,
  operator: Operator,
  values: Value[],
  rows: Select,
): Promise<Predicate> {
  const text = String(values[0])
  const compare = (sign: string, value: Value | undefined): Predicate => {
    const right = value === null || value === undefined ? undefined : bound(dialect, operand, value)
    if (!right) return anyOf([])
    const limit = isSqliteDay(dialect, operand) && (sign === '>' || sign === '<=') ? endOf(right) : right
    return sql`${comparable(dialect, operand)} ${sql.raw(sign)} ${limit}`
  }
  switch (operator) {
    case '=':
    case 'in':
      return isAmong(dialect, operand, values)
    case '!=':
    case 'not in':
      return unless(isAmong(dialect, operand, values))
    case 'between':
      return allOf([compare('>=', values[0]), compare('<=', values[1])])
    case 'not contains':
      return unless(holdsText(dialect, operand.sql, text))
    case 'contains':
    case 'starts with':
    case 'ends with':
      return holdsText(dialect, operand.sql, text, operator)
    case 'regexp': {
      const pattern = toRegExp(text)
      const subject = asText(dialect, operand.sql)
      if (dialect === 'sqlite') return matchOnSqlite(rows, subject, pattern)
      return sql`${subject} ${sql.raw(dialect === 'postgres' ? '~*' : 'regexp')} ${text}`
    }
    default:
      return compare(operator, values[0])
  }
}
