import { TurnoutTablePart } from './part-element.ts'
import { TurnoutTable } from './table-element.ts'
import { TurnoutLookup } from './views/lookup.ts'

export type { Row as TableRow } from '../src/protocol.ts'
export type { TableEvents } from './events.ts'
export { TurnoutTable }

// A server that renders the app may import this too, and a page may load it from each of its tables.
if (globalThis.customElements && !customElements.get('turnout-table')) {
  customElements.define('turnout-lookup', TurnoutLookup)
  customElements.define('turnout-table', TurnoutTable)
  customElements.define('turnout-table-part', TurnoutTablePart)
}
