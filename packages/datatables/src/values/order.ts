// SQLite keeps dates and times as text, in whichever spelling wrote them, so there they are compared by meaning.
import type { DialectName } from '@turnout/db'
import type { Operand } from '../definition/sources.ts'
import type { Subject } from '../definition/subject.ts'
import { type Fragment, sql } from '../sql.ts'
import { asText } from './convert.ts'
import { kindOf } from './parse.ts'

/** SQLite's usual type for a date is `text`, and then only the option `type` says what the column holds. */
export function comparedAs(dialect: DialectName, subject: Subject): Operand {
  const kind = kindOf(subject)
  const isTime = dialect === 'sqlite' && (kind === 'date' || kind === 'datetime')
  return isTime ? { ...subject.operand, kind } : subject.operand
}

/** What to order by. */
export function sortable(dialect: DialectName, { kind, column, sql: fragment }: Operand): Fragment {
  if (dialect === 'sqlite' && kind === 'datetime') return sql`coalesce(julianday(${fragment}), ${fragment})`
  return column?.ordered === false ? asText(dialect, fragment) : fragment
}
