export { type ConnectOptions, connect } from './connection/connect.ts'
export { type DialectName, dialectOf } from './dialect.ts'
export { type Page, type PageOptions, paginate } from './pages/paginate.ts'
