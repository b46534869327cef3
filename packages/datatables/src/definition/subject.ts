import type { Scope } from '../column-options.ts'
import type { Control } from '../protocol.ts'
import type { Fragment } from '../sql.ts'
import type { Operand, Reference, Sources } from './sources.ts'

export interface Lookup {
  sources: Sources
  value: Reference
  labels: Fragment[]
  scope: Scope | undefined
  /** Whether it follows a foreign key, and was not given a table. */
  isFromSchema: boolean
  /** The rest of a foreign key of several columns. */
  matches: { own: Reference; column: Reference }[]
  dependsOn: { column: Reference; field: string }[]
  minChars: number
  limit: number
}

/** A column, field or filter: what SQL calls it, and how people see it. */
export interface Subject<View extends Control = Control> {
  view: View
  operand: Operand
  lookup: Lookup | undefined
}
