import {
  either,
  FUNCTION,
  listOf,
  OBJECT,
  type Rule,
  type Rules,
  STRING,
  wholeNumber,
} from '@turnout/options'
import type { LookupOptions } from '../column-options.ts'
import { namingColumns } from '../schema/meanings.ts'
import { isExpression, sql } from '../sql.ts'
import { checkShape, refuse } from './check.ts'
import { parentOf } from './parents.ts'
import { type Operand, type Reference, Sources } from './sources.ts'
import type { Lookup } from './subject.ts'

const EXPRESSION: Rule = ['a Kysely expression', isExpression]
const LOOKUP: Rules = {
  table: STRING,
  value: STRING,
  label: either(STRING, EXPRESSION, listOf(either(STRING, EXPRESSION))),
  scope: either(OBJECT, FUNCTION),
  dependsOn: OBJECT,
  minChars: wholeNumber(0),
  limit: wholeNumber(1, 1000),
}

export async function defineLookup(
  child: Sources,
  place: string,
  options: LookupOptions,
  operand: Operand,
): Promise<Lookup> {
  const owner = `the look-up of ${place}`
  checkShape(owner, options, LOOKUP)
  const { table: ownTable, alias, column } = operand as Partial<Reference>
  const parent = !options.table && ownTable && column ? await parentOf(child, ownTable, column) : undefined
  const table =
    options.table ??
    parent?.table.name ??
    refuse(`${owner} needs 'table', since the column has no foreign key.`)
  // The alias lets a table look itself up.
  const sources = await Sources.read(child.db, table, {}, 'looked')
  const [key, ...more] = sources.table.primary
  const value = options.value ?? parent?.value.name ?? (more.length === 0 ? key?.name : undefined)
  const labels = [options.label ?? namingColumns(sources.table).map(({ name }) => name)].flat()
  if (labels.length === 0) refuse(`${owner} needs 'label', since no column of '${table}' looks like a name.`)
  return {
    sources,
    value: sources.reference(
      value ?? refuse(`${owner} needs 'value', since '${table}' has no single primary key.`),
    ),
    labels: labels.map((label) =>
      typeof label === 'string' ? sources.reference(label).sql : sources.calculated(sql`(${label})`),
    ),
    scope: options.scope,
    isFromSchema: parent !== undefined,
    matches: (parent?.others ?? []).map((other) => ({
      own: child.reference(`${alias}.${other.own.name}`),
      column: sources.reference(other.column.name),
    })),
    dependsOn: Object.entries(options.dependsOn ?? {}).map(([name, field]) => ({
      column: sources.reference(name),
      field,
    })),
    minChars: options.minChars ?? 0,
    limit: options.limit ?? 50,
  }
}
