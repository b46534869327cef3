import type { Row, RowPage } from '../src/protocol.ts'

/** The `detail` of each event that a table sends. They all bubble. */
export interface TableEvents {
  'table-load': RowPage
  /** After `add`, `edit`, `delete`, or a server action of that name. */
  'table-change': { action: string; keys: string[] }
  'table-select': { keys: string[] }
  /** An action with neither `href` nor `run` was chosen. */
  'table-action': { action: string; row: Row }
  /** The status is 0 if the server could not be reached. */
  'table-error': { status: number; message: string }
}

type Events = { [Name in keyof TableEvents]: CustomEvent<TableEvents[Name]> }

declare global {
  interface GlobalEventHandlersEventMap extends Events {}
}
