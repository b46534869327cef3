// What a table shows when it is given no `columns`.
import type { ColumnOptions } from '../column-options.ts'
import type { Operator } from '../protocol.ts'
import { looksSecret, namingColumns } from '../schema/meanings.ts'
import type { SchemaColumn } from '../schema/schema.ts'
import { labelFor } from './check.ts'
import type { Column, GivenColumns } from './columns.ts'
import { parentOf } from './parents.ts'
import type { Sources } from './sources.ts'

const INITIALS = /\b(url|sku|ip|uuid|isbn|vat|api)\b/gi

export const headingFor = (name: string): string =>
  labelFor(name).replace(INITIALS, (word) => word.toUpperCase())

async function optionsFor(sources: Sources, column: SchemaColumn): Promise<ColumnOptions | undefined> {
  const { table } = sources
  // Search indexes and embeddings mean nothing to a reader.
  if (!column.readable || looksSecret(table, column) || /^(ts)?vector\b/.test(column.type)) return undefined
  const parent = await parentOf(sources, table, column)
  if (parent && looksSecret(parent.table, parent.value)) return undefined
  const label = headingFor(column.name)
  if (parent && namingColumns(parent.table).length > 0)
    return { lookup: {}, label: label.replace(/ (code|number|no|key|UUID)$/, '') }
  if (column.kind === 'binary') return undefined
  const isId = !parent && column.primary && table.primary.length === 1 && /(_id|Id|ID)$/.test(column.name)
  return { label: isId ? 'ID' : label }
}

export async function columnsFromSchema(sources: Sources): Promise<GivenColumns> {
  const columns: GivenColumns = {}
  for (const column of sources.table.columns) {
    const options = await optionsFor(sources, column)
    if (options) columns[sources.nameOf(column)] = options
  }
  return columns
}

/** Filters for what the search does not reach well: choices, flags and dates. */
export function filtersFor(columns: Column[]): Record<string, Operator> {
  return Object.fromEntries(
    columns.flatMap(({ view: { name, type } }): [string, Operator][] => {
      if (type === 'date' || type === 'datetime') return [[name, 'between']]
      return type === 'select' || type === 'boolean' ? [[name, type === 'select' ? 'in' : '=']] : []
    }),
  )
}
