export type { ColumnOptions, FieldOptions, FilterOptions, LookupOptions, Scope } from './column-options.ts'
export { dataTable } from './data-table.ts'
export type { DataTableOptions } from './options.ts'
