import type { Attributes, Control, Value } from '../../src/protocol.ts'
import type { Typo } from '../spelling/spelling.ts'
import type { TableState } from '../state.ts'

/** Ties a control to a form's field or to a filter. */
export interface Binding {
  table: TableState
  view: Control
  id: string
  value: Value
  set(value: Value, label?: string): void
  /** What stands in the input while that cannot be read. The next `set` ends it. */
  typo: Typo | undefined
  mistype(typo: Typo): void
  /** The text of the empty choice; without one, a choice is needed. */
  blank: string | undefined
  isDisabled?: boolean
  isInvalid: boolean
  attributes: Attributes
  lookup: { place: string; query: Record<string, string>; label?: string }
}
