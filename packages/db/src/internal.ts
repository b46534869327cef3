// For Turnout's own packages. None of this is published.
export { parseAddress } from './connection/address.ts'
export { tablesSource } from './typing/tables-source.ts'
