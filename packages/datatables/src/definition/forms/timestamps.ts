import { STRING } from '@turnout/options'
import type { DataTableOptions } from '../../options.ts'
import type { SchemaColumn } from '../../schema/schema.ts'
import { checkShape, refuse } from '../check.ts'
import type { Sources } from '../sources.ts'

/** The columns that get the time of each kind of write. */
export type Timestamps = Record<'add' | 'edit', SchemaColumn[]>

export function defineTimestamps({ table }: Sources, given: DataTableOptions['timestamps']): Timestamps {
  const names = given === true ? { created: 'created_at', updated: 'updated_at' } : given || {}
  checkShape("'timestamps'", names, { created: STRING, updated: STRING })
  const [created = [], updated = []] = [names.created, names.updated].map((name) => {
    if (name === undefined) return []
    const column = table.column(name)
    if (!['datetime', 'date', 'text'].includes(column.kind) || column.generated)
      refuse(`'timestamps' names '${name}', which cannot be given a date and time.`)
    return [column]
  })
  return { add: [...created, ...updated], edit: updated }
}
