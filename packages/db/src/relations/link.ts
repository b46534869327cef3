import { isRecord, type Rule } from '@turnout/options'
import type { Select } from '../dialect.ts'

/** A relation without its types. */
export interface Link {
  /** The related rows. */
  query: Select
  /** The columns of the rows that get the relation. */
  own: readonly string[]
  /** The columns of the related rows that are equal to those, or to the link table's `to`. */
  theirs: readonly string[]
  through?: { table: string; from: readonly string[]; to: readonly string[] }
  expects: 'many' | 'one' | 'one or none'
  /** Makes the relation's value of a row's list. */
  map?: ((rows: never) => unknown) | undefined
  nested: Record<string, Link>
}

export const LINKS: Rule = [
  'an object of relations from belongsTo, hasMany or manyToMany',
  (value) => isRecord(value) && Object.values(value).every((link) => isRecord(link) && 'expects' in link),
]
