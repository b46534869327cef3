// A small shop with two teams, in whichever database a test gives.
import { App, Logger } from '@turnout/app'
import { connect, dialectOf } from '@turnout/db'
import { sql } from 'kysely'
import { onTestFinished } from 'vitest'
import { dataTable } from '../src/index.ts'

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

export const idOf = (dialect) =>
  ({
    sqlite: 'id integer primary key',
    postgres: 'id serial primary key',
    mysql: 'id integer auto_increment primary key',
  })[dialect]

/** Runs each statement that is not `false`, and gives `db`. */
export async function execute(db, ...statements) {
  for (const statement of statements) if (statement) await sql.raw(statement).execute(db)
  return db
}

export async function open(url, options?) {
  const db = await connect(url, options)
  onTestFinished(() => db.destroy())
  return db
}

function tablesFor(dialect) {
  const id = idOf(dialect)
  const status = {
    sqlite: "text check (status in ('open', 'paid', 'sent'))",
    postgres: 'status',
    mysql: "enum('open', 'paid', 'sent')",
  }[dialect]
  const moment = dialect === 'postgres' ? 'timestamptz' : 'datetime'
  return [
    ...(dialect === 'postgres' ? ["create type status as enum ('open', 'paid', 'sent')"] : []),
    `create table cities (${id}, country varchar(2) not null, name varchar(40) not null)`,
    `create table customers (${id}, team integer not null, name varchar(40) not null, email varchar(60) unique, password varchar(100))`,
    `create table orders (${id}, team integer not null, item varchar(30) not null, customer_id integer,
      quantity integer not null default 1, price decimal(8, 2), status ${status} not null default 'open', rush boolean not null default false,
      due date, placed ${moment}, slot time, notes text, extra json, country varchar(2), city_id integer, photo varchar(200), invoice varchar(200),
      serial_number bigint, secret varchar(20), constraint orders_quantity_check check (quantity < 1000), foreign key (customer_id) references customers (id))`,
  ]
}

const order = (team, item, customer_id, quantity, price, status, rush, due, placed) => ({
  team,
  item,
  customer_id,
  quantity,
  price,
  status,
  rush,
  due,
  placed: placed && new Date(placed),
  secret: 'classified',
})

export async function openShop(url, options?) {
  const db = await open(url, options)
  await execute(db, ...tablesFor(dialectOf(db)))
  await db
    .insertInto('cities')
    .values(
      [
        ['FR', 'Paris'],
        ['FR', 'Lyon'],
        ['JP', 'Osaka'],
      ].map(([country, name]) => ({ country, name })),
    )
    .execute()
  await db
    .insertInto('customers')
    .values([
      { team: 1, name: 'Zenith Works', email: 'zenith@example.com' },
      { team: 1, name: 'Acorn Cafe', email: 'acorn@example.com' },
      { team: 2, name: 'Rival Ltd', email: 'rival@example.com' },
    ])
    .execute()
  await db
    .insertInto('orders')
    .values([
      order(1, 'Lamp', 1, 2, '10.50', 'open', false, '2030-01-10', '2030-01-01T23:30:00Z'),
      order(1, '100% wool', 2, 3, '0.10', 'paid', true, '2030-01-20', '2030-01-02T08:00:00Z'),
      order(1, 'MÜSLI_bar', 1, 7, '2.00', 'sent', false, '2030-02-01', '2030-01-03T08:00:00Z'),
      order(1, 'Desk', null, 1, null, 'open', false, null, null),
      order(2, 'Rival lamp', 3, 500, '99.00', 'open', false, '2030-01-10', '2030-01-02T08:00:00Z'),
    ])
    .execute()
  return db
}

export const customer = { label: 'Customer', lookup: { table: 'customers', label: 'name' } }
export const orders = {
  table: 'orders',
  columns: { id: 'ID', item: 'Item', quantity: 'Quantity' },
  scope: { team: 1 },
}
export const writes = { authorize: () => true, add: true, edit: true, delete: true }
export const writable = { ...orders, ...writes }

/** A table at /t, and ways to call it. `logged` collects the errors that became a 500. */
export async function serve(db, options) {
  const logged = []
  const app = new App({ logger: new Logger({ level: 'error', sink: (record) => logged.push(record) }) })
  app.mount('/t', await dataTable(db, options))
  const request = (path, init?) => app.request(`/t${path}`, init)

  async function call(method, path, body?, headers = {}) {
    const isForm = body instanceof FormData
    const own = isForm ? { 'x-requested-with': 'test' } : { 'content-type': 'application/json' }
    const response = await request(path, {
      method,
      headers: { ...own, ...headers },
      body: isForm ? body : body && JSON.stringify(body),
    })
    const json = await response.json()
    const faults = Object.fromEntries(json.errors?.map(({ path, message }) => [path[0], message]) ?? [])
    return { status: response.status, headers: response.headers, body: json, faults }
  }
  async function get(path) {
    const { status, body } = await call('GET', path)
    if (status !== 200) throw new Error(`${status} ${body.detail} ${JSON.stringify(logged)}`)
    return body
  }
  return {
    app,
    logged,
    request,
    call,
    get,
    list: async (query = {}, column = 'id') =>
      (await get(`/rows?${new URLSearchParams(query)}`)).items.map(({ values }) => values[column]),
    add: (values) => call('POST', '/rows', values),
    edit: (key, values, version = '*') => call('PATCH', `/rows/${key}`, values, { 'if-match': version }),
  }
}

export const stored = (db, id, table = 'orders') =>
  db.selectFrom(table).selectAll().where('id', '=', id).executeTakeFirst()
export const countOf = async (db, table = 'orders') =>
  (await db.selectFrom(table).select('id').execute()).length
export const rowsOf = (db, table) => db.selectFrom(table).selectAll().orderBy(sql`1`).execute()
