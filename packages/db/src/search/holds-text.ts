import type { Expression, RawBuilder } from 'kysely'
import type { DialectName } from '../dialect.ts'
import { kysely } from '../peers.ts'

/** SQLite's `like` knows the cases of ASCII only, so other letters are spelled out for `glob`. */
function globFor(text: string): string {
  return text.replace(/./gsu, (character) => {
    const cases = new Set(
      [character, character.toLowerCase(), character.toUpperCase()].filter((form) => [...form].length === 1),
    )
    return cases.size > 1 || '*?['.includes(character) ? `[${[...cases].join('')}]` : character
  })
}

/** In any letter case, and with every character of `text` standing for itself. */
export function holdsText(
  dialect: DialectName,
  subject: Expression<unknown>,
  text: string,
  operator: 'contains' | 'starts with' | 'ends with' = 'contains',
): RawBuilder<boolean> {
  const { sql } = kysely()
  // PostgreSQL refuses a NUL, and SQLite would end the pattern there.
  if (text.includes('\0')) return sql`1 = 0`
  const wrap = (middle: string, any: string): string =>
    (operator === 'starts with' ? '' : any) + middle + (operator === 'ends with' ? '' : any)
  const haystack = sql`cast(${subject} as ${sql.raw(dialect === 'mysql' ? 'char' : 'text')})`
  if (dialect === 'sqlite' && /\P{ASCII}/u.test(text))
    return sql`${haystack} glob ${wrap(globFor(text), '*')}`
  const pattern = wrap(text.replace(/[!%_]/g, '!$&'), '%')
  return sql`${haystack} ${sql.raw(dialect === 'postgres' ? 'ilike' : 'like')} ${pattern} escape '!'`
}
