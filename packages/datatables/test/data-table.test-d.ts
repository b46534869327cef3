import { type Generated, type Kysely, sql } from 'kysely'
import { dataTable } from '../src/index.ts'

declare const db: Kysely<{
  orders: { id: Generated<number>; item: string; price: number; team: number }
  customers: { id: number; name: string }
}>

void dataTable(db, {
  table: 'orders',
  columns: { id: 'ID', 'customers.name': 'Customer', double: { calculate: { '*': ['price', 2] } } },
  scope: (ctx) => ({ team: Number(ctx.params.team), price: { '>': 0 } }),
  sort: '-double',
  filters: { double: 'between', item: { operator: 'contains' } },
  fields: { item: { when: { if: { id: 1 }, readonly: true } } },
  actions: { pay: { run: ({ row, db }) => db.deleteFrom('orders').where('id', '=', row.id).execute() } },
  actionGroups: [['pay'], ['edit']],
  bulkActions: { delete: true, count: { run: ({ rows }) => rows.map(({ item }) => item.trim()).join() } },
  authorize: (_, { action, row }) => (action === 'pay' || action === 'edit' ? row.price < 100 : true),
})

void dataTable(db, { table: 'orders', sort: '-price', filters: { item: 'contains' }, key: ['team', 'id'] })
void dataTable(db, {
  table: 'orders',
  columns: { team: { lookup: {} }, id: { lookup: { table: 'customers', label: sql<string>`upper(name)` } } },
  timestamps: { updated: 'item' },
})

const table = 'orders'
const columns = { id: 'ID' }

// @ts-expect-error: no such table
void dataTable(db, { table: 'odrers', columns })
// @ts-expect-error: neither a column nor calculated
void dataTable(db, { table, columns: { itme: 'Item' } })
// @ts-expect-error: not a declared column
void dataTable(db, { table, columns, sort: 'price' })
// @ts-expect-error: no such column
void dataTable(db, { table, columns, scope: { taem: 1 } })
// @ts-expect-error: no such column
void dataTable(db, { table, columns, fields: { itme: {} } })
// @ts-expect-error: no such column
void dataTable(db, { table, sort: 'itme' })
// @ts-expect-error: no such column
void dataTable(db, { table, key: ['id', 'taem'] })
// @ts-expect-error: no such column
void dataTable(db, { table, timestamps: { updated: 'changed' } })
// @ts-expect-error: no such operator
void dataTable(db, { table, columns, filters: { id: 'LIKE' } })
// @ts-expect-error: no such action
void dataTable(db, { table, columns, authorize: (_, { action }) => action === 'pay' })
// @ts-expect-error: reading has no row
void dataTable(db, { table, columns, authorize: (_, { row }) => row.price > 0 })
