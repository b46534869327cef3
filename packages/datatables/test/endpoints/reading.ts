import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { customer, orders, serve, writable } from '../shop.ts'

const valuesOf = (page) => page.items.map(({ values }) => values)

export function reading({ shop, dialect }) {
  test('gives pages, and the last one for a page past the end', async () => {
    const { get, list, call } = await serve(await shop(), { ...orders, pageSizes: [3, 'all'] })
    expect(await get('/rows')).toMatchObject({ total: 4, page: 1, perPage: 3, lastPage: 2 })
    expect(await list({ page: 2 })).toEqual([4])
    expect(await get('/rows?page=99')).toMatchObject({ page: 2 })
    expect(await list({ perPage: 'all' })).toEqual([1, 2, 3, 4])
    for (const [name, value] of [
      ['page', '0'],
      ['page', '1e3'],
      ['perPage', '-1'],
      ['perPage', '10001'],
      ['sort', 'id;--'],
    ]) {
      const { status, faults } = await call('GET', `/rows?${name}=${value}`)
      expect([status, Object.keys(faults)]).toEqual([400, [name]])
    }
  })

  test('sorts by columns, labels and calculations, with the key settling ties', async () => {
    const columns = {
      id: 'ID',
      rush: 'Rush',
      customer_id: customer,
      item: { sortable: false },
      negative: { calculate: { '*': ['quantity', -1] } },
    }
    const { list, call } = await serve(await shop(), {
      ...orders,
      scope: { team: 1, id: { '<': 4 } },
      columns,
      sort: '-rush',
    })
    expect(await list()).toEqual([2, 3, 1])
    expect(await list({ sort: 'rush' })).toEqual([1, 3, 2])
    expect(await list({ sort: 'customer_id' })).toEqual([2, 1, 3])
    expect(await list({ sort: 'negative' })).toEqual([3, 2, 1])
    expect((await call('GET', '/rows?sort=item')).status).toBe(400)
  })

  test('detects types from the schema, and gives values in one form', async () => {
    const db = await shop()
    await db
      .updateTable('orders')
      .set({ slot: '09:30:00', extra: '[1]', serial_number: 9007199254740993n, notes: 'n' })
      .execute()
    const types = {
      item: 'text',
      quantity: 'number',
      price: 'number',
      status: 'select',
      rush: 'boolean',
      due: 'date',
      placed: 'datetime',
      slot: 'time',
      notes: 'textarea',
      extra: 'json',
      serial_number: 'number',
    }
    const { get } = await serve(db, {
      table: 'orders',
      columns: Object.fromEntries(Object.keys(types).map((name) => [name, {}])),
    })
    const { columns } = await get('/definition')
    expect(Object.fromEntries(columns.map(({ name, type }) => [name, type]))).toEqual(types)
    expect(columns[3].choices.map(({ value }) => value)).toEqual(['open', 'paid', 'sent'])
    expect(valuesOf(await get('/rows'))[0]).toEqual({
      item: 'Lamp',
      quantity: 2,
      price: 10.5,
      status: 'open',
      rush: false,
      due: '2030-01-10',
      placed: '2030-01-01T23:30:00.000Z',
      slot: '09:30:00',
      notes: 'n',
      extra: '[1]',
      serial_number: '9007199254740993',
    })
    const people = await serve(db, { table: 'customers', columns: { email: {} } })
    expect((await people.get('/definition')).columns[0]).toMatchObject({ type: 'email', label: 'Email' })
  })

  test('joins in each way', async () => {
    const db = await shop()
    await db.insertInto('customers').values({ team: 1, name: 'Newcomer' }).execute()
    const joined = (type) =>
      serve(db, {
        table: 'orders',
        joins: { buyer: { table: 'customers', type, on: { 'buyer.id': 'customer_id' } } },
        columns: { id: 'ID', 'buyer.name': 'Buyer' },
      })
    const totals = { left: 5, inner: 4, right: 5, ...(dialect !== 'mysql' && { full: 6 }) }
    for (const [type, total] of Object.entries(totals))
      expect(await (await joined(type)).get('/rows')).toMatchObject({ total })
    expect(await (await joined('inner')).list({ sort: 'buyer.name' })).toEqual([2, 5, 1, 3])
    expect(await (await joined('right')).list({ search: 'newcomer' })).toEqual([null])
    if (dialect === 'mysql') await expect(joined('full')).rejects.toThrow('MySQL lacks')
  })

  test('calculates alike on every database', async () => {
    const columns = {
      total: { calculate: { '*': ['quantity', 'price'] } },
      half: { calculate: { '/': ['quantity', 2] } },
      never: { calculate: { '/': ['quantity', 0] } },
      rest: { calculate: { '%': ['price', 4] } },
      mixed: { calculate: { '-': [{ '+': ['total', 1, 1] }, 'quantity'] } },
      loud: { calculate: sql`upper(item)` },
    }
    const [first, second] = valuesOf(await (await serve(await shop(), { ...orders, columns })).get('/rows'))
    expect(first).toEqual({ total: 21, half: 1, never: null, rest: 2.5, mixed: 21, loud: 'LAMP' })
    expect(second).toMatchObject({ total: 0.3, half: 1.5 })
  })

  test('sums and averages the page, and all rows that the scope and search leave', async () => {
    const columns = {
      item: 'Item',
      quantity: { total: 'both' },
      cost: { calculate: { '*': ['quantity', 'price'] }, total: { over: 'all', label: 'Takings' } },
    }
    const { get } = await serve(await shop(), { ...orders, columns })
    expect((await get('/rows?perPage=2&sort=-quantity')).totals).toEqual([
      { statistic: 'sum', extent: 'page', values: { quantity: 10 } },
      { statistic: 'avg', extent: 'page', values: { quantity: 5 } },
      { statistic: 'sum', extent: 'all', values: { quantity: 13 } },
      { statistic: 'avg', extent: 'all', values: { quantity: 3.25 } },
      { statistic: 'sum', extent: 'all', label: 'Takings', values: { cost: 35.3 } },
    ])
    expect((await get('/rows?search=lamp')).totals.at(-1).values).toEqual({ cost: 21 })
    expect((await get('/rows?search=nothing')).totals.map(({ values }) => values.quantity)).toEqual([
      0,
      null,
      0,
      null,
      undefined,
    ])
  })

  test('groups, and counts, filters and totals the groups', async () => {
    const db = await shop()
    const columns = {
      status: 'Status',
      count: { calculate: { count: '*' } },
      units: { calculate: { sum: 'quantity' }, total: 'sum' },
      last: { calculate: { max: 'due' } },
    }
    const { get, list } = await serve(db, {
      ...orders,
      groupBy: 'status',
      columns,
      filters: { units: '>', item: 'contains' },
    })
    const page = await get('/rows?perPage=2')
    expect(page).toMatchObject({ total: 3, totals: [{ values: { units: 6 } }, { values: { units: 13 } }] })
    expect(valuesOf(page)[0]).toEqual({ status: 'open', count: 2, units: 3, last: '2030-01-10' })
    expect(await list({ 'filter.units': 3 }, 'status')).toEqual(['sent'])
    expect(await list({ 'filter.item': 'desk' }, 'units')).toEqual([1])
    const byCalculation = await serve(db, {
      ...orders,
      groupBy: 'odd',
      columns: { odd: { calculate: { '%': ['quantity', 2] } }, count: columns.count },
    })
    expect(valuesOf(await byCalculation.get('/rows'))).toEqual([
      { odd: 0, count: 1 },
      { odd: 1, count: 3 },
    ])
  })

  test('edits a table that is grouped by its key', async () => {
    const { list, edit } = await serve(await shop(), {
      ...writable,
      table: 'customers',
      groupBy: 'id',
      joins: { orders: { on: { 'orders.customer_id': 'id' } } },
      columns: { name: 'Name', orders: { calculate: { count: 'orders.id' } } },
    })
    expect(await list({}, 'orders')).toEqual([2, 1])
    expect((await edit(1, { name: 'Nadir' })).body.values).toEqual({ name: 'Nadir', orders: 2 })
  })

  test('reads a view, which has no key', async () => {
    const db = await shop()
    await sql`create view items as select item, quantity from orders`.execute(db)
    expect(
      await (await serve(db, { table: 'items', columns: { quantity: 'Quantity' } })).list({}, 'quantity'),
    ).toEqual([1, 2, 3, 7, 500])
  })

  test("follows a plugin's spelling of names", async () => {
    const db = (await shop()).withPlugin(new CamelCasePlugin())
    const seen = []
    const authorize = (_, { row }) => seen.push(row?.customerId) > 0
    const { edit } = await serve(db, {
      ...writable,
      add: false,
      authorize,
      columns: { serialNumber: {}, customerId: customer },
    })
    expect((await edit(1, { serialNumber: 5 })).body).toMatchObject({
      key: '1',
      values: { serialNumber: 5 },
      labels: { customerId: 'Zenith Works' },
    })
    expect(seen).toContain(1)
  })
}
