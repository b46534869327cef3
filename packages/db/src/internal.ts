// For Turnout's own packages. None of this is published.

export { type Refusal, readRefusal } from './models/refusals.ts'
export { newKeyFor } from './models/stored-table.ts'
export { describeTable, keyTrust, type TableFacts } from './schema/table-facts.ts'
export { holdsText } from './search/holds-text.ts'
export { tablesSource } from './typing/tables-source.ts'
export { parseAddress } from './urls/address.ts'
