import { holdsText } from '@turnout/db/internal'
import type { Lookup, Subject } from '../definition/subject.ts'
import type { Choice, Value, Values } from '../protocol.ts'
import { allOf, type Fragment, type Predicate, type Select, sql } from '../sql.ts'
import { asText, fromStored } from '../values/convert.ts'
import type { Visit } from '../visit.ts'
import { isAmong } from './predicates.ts'

function labelOf({ sources: { dialect }, labels }: Lookup): Fragment {
  const parts = labels.map((label) => asText(dialect, label))
  return parts.length === 1 ? (parts[0] as Fragment) : sql`nullif(concat_ws(' ', ${sql.join(parts)}), '')`
}

function offered(visit: Visit, lookup: Lookup): Select {
  return lookup.sources.from().where(visit.lookups.get(lookup) as Predicate)
}

/** What a row shows for the subject: the label of a look-up, else the value itself. */
export function shownAs(visit: Visit, { lookup, operand }: Subject): Fragment {
  if (!lookup) return operand.sql
  const pairs = [{ column: lookup.value, own: operand }, ...lookup.matches]
  const isParent = allOf(pairs.map(({ column, own }) => sql`${column.sql} = ${own.sql}`))
  return sql`${offered(visit, lookup).select(labelOf(lookup).as('label')).where(isParent).limit(1)}`
}

export interface ChoiceQuery {
  words?: string[]
  value?: Value
  /** The form's other values, for a dependent look-up. */
  parents?: Values
}

export async function findChoices(
  visit: Visit,
  lookup: Lookup,
  { words = [], value, parents }: ChoiceQuery,
): Promise<Choice[]> {
  const { dialect } = lookup.sources
  let query = offered(visit, lookup).select([lookup.value.sql.as('value'), labelOf(lookup).as('label')])
  for (const word of words) query = query.where(holdsText(dialect, labelOf(lookup), word))
  if (value !== undefined) query = query.where(isAmong(dialect, lookup.value, [value]))
  for (const { column, field } of parents ? lookup.dependsOn : []) {
    query = query.where(isAmong(dialect, column, [parents?.[field] ?? null]))
  }
  for (const column of [...lookup.labels, lookup.value.sql]) query = query.orderBy(column)
  const rows = await query.limit(lookup.limit).execute()
  return rows.map((row) => ({
    value: fromStored(lookup.value.kind, row.value),
    label: String(row.label ?? row.value),
  }))
}
