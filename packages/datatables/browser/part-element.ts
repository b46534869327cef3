import { nothing, render } from 'lit-html'
import { adoptStyles, BaseElement } from './base.ts'
import type { TableState } from './state.ts'
import { themed } from './views/layout.ts'
import { PARTS } from './views/parts.ts'

/** The tables and parts in the page. They find each other by id, in whichever order they arrive. */
export const tables: Set<TableState> = new Set()
const parts = new Set<TurnoutTablePart>()

/** Draws the parts that belong to a table, and gives their names. */
export function drawParts(table: TableState): string[] {
  const own = [...parts].filter(
    (part) => part.getAttribute('for') === table.host.id && part.getRootNode() === table.host.getRootNode(),
  )
  return own.map((part) => {
    const name = part.getAttribute('name') ?? ''
    render(table.view ? themed(table, 'tt-bar', PARTS[name]?.(table)) : nothing, part)
    return name
  })
}

/** `<turnout-table-part for="people" name="search">` shows that part here, and not in its table. */
export class TurnoutTablePart extends BaseElement {
  connectedCallback(): void {
    const name = this.getAttribute('name') ?? ''
    if (!Object.hasOwn(PARTS, name))
      throw new Error(`A table has no part '${name}'. Its parts are ${Object.keys(PARTS).join(', ')}.`)
    adoptStyles(this)
    parts.add(this)
    for (const table of tables) table.draw()
  }

  disconnectedCallback(): void {
    parts.delete(this)
    for (const table of tables) table.draw()
  }
}
