import type { Context } from '@turnout/context'
import type { Scope } from '../column-options.ts'
import { refuse } from '../definition/check.ts'
import { toTests } from '../definition/conditions.ts'
import type { Operand, Sources } from '../definition/sources.ts'
import type { Lookup, Subject } from '../definition/subject.ts'
import type { Table } from '../definition/table.ts'
import type { Test, Value } from '../protocol.ts'
import { allOf, anyOf, type Database, isExpression, type Predicate, sql } from '../sql.ts'
import { kindOf, parseIfFit } from '../values/parse.ts'
import { toPredicate } from './predicates.ts'

/** A scope as it stands for one request. */
export interface Bounds {
  tests: (Test & { operand: Operand })[]
  expression?: Predicate
}

export async function resolveScope(
  sources: Sources,
  scope: Scope | undefined,
  ctx: Context,
): Promise<Bounds> {
  if (scope === undefined) return { tests: [] }
  const given = typeof scope === 'function' ? await scope(ctx) : scope
  if (isExpression(given)) return { tests: [], expression: sql`(${given})` }
  const tests = toTests("'scope'", given).map((test) => ({ ...test, operand: sources.reference(test.name) }))
  for (const { name, operator, operands, operand } of tests) {
    // Nothing equals a value of the wrong kind, so excluding one would exclude nothing.
    const excludes = operator === '!=' || operator === 'not in'
    const unfit = operands.some(
      (value) =>
        value !== null && typeof value !== 'boolean' && parseIfFit(operand.kind, value) === undefined,
    )
    if (excludes && unfit)
      refuse(`the condition on '${name}' in 'scope' has a value that the column cannot hold.`)
  }
  return { tests }
}

export async function toWhere(
  sources: Sources,
  { tests, expression }: Bounds,
  db: Database = sources.db,
): Promise<Predicate> {
  const predicates = expression ? [expression] : []
  for (const { operand, operator, operands } of tests) {
    predicates.push(await toPredicate(sources.dialect, operand, operator, operands, sources.from(db)))
  }
  return allOf(predicates)
}

/** The value that the scope leaves a field, if only one. */
export function fixedValue({ tests }: Bounds, field: Subject): Value | undefined {
  const test = tests.find(
    ({ operator, operand }) => operator === '=' && operand.own && operand.column === field.operand.column,
  )
  const [value = null] = test?.operands ?? []
  return value === null ? undefined : parseIfFit(kindOf(field), value)
}

/** The table's conditions that make sense for a look-up's table, such as `team_id` where both have one. */
function inheritedTests(
  { sources }: Table,
  subject: Subject,
  lookup: Lookup,
  bounds: Bounds,
): Bounds['tests'] {
  return bounds.tests.flatMap((test) => {
    const { table, column, own } = sources.reference(test.name)
    if (own && column === subject.operand.column) return { ...test, operand: lookup.value }
    const match = lookup.matches.find((pair) => pair.own.column === column)
    if (match) return { ...test, operand: match.column }
    const isSameTable = table.name === lookup.sources.table.name
    const fits = isSameTable || (!column.primary && lookup.sources.table.find(column.name))
    return fits ? { ...test, operand: lookup.sources.reference(column.name) } : []
  })
}

export async function lookupWhere(
  table: Table,
  subject: Subject,
  lookup: Lookup,
  bounds: Bounds,
  ctx: Context,
): Promise<Predicate> {
  if (lookup.scope) return toWhere(lookup.sources, await resolveScope(lookup.sources, lookup.scope, ctx))
  if (bounds.expression) {
    // Nothing tells which parents are this user's to see, so the column shows its own values.
    if (lookup.isFromSchema && table.columns.some((column) => column === subject)) return anyOf([])
    refuse(
      `the table's scope is an expression, so the look-up of '${subject.view.name}' needs a scope of its own; {} offers every row.`,
    )
  }
  return toWhere(lookup.sources, { tests: inheritedTests(table, subject, lookup, bounds) })
}
