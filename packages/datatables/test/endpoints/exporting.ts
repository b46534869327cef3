import { until } from '@turnout/testing'
import { parse } from 'csv-parse/sync'
import { strFromU8, unzipSync } from 'fflate'
import { sql } from 'kysely'
import { readSheet } from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { customer, orders, serve } from '../shop.ts'

const bytesOf = async (response) => Buffer.from(await response.arrayBuffer())

export function exporting({ shop, dialect }) {
  const columns = {
    item: 'Item',
    customer_id: customer,
    price: 'Price',
    status: { options: { paid: 'Paid' } },
    rush: {},
    due: {},
    placed: {},
    secret: { hidden: true },
  }
  const labels = ['Item', 'Customer', 'Price', 'Status', 'Rush', 'Due', 'Placed']

  test('gives the filtered rows in order, whatever the page', async () => {
    const { request } = await serve(await shop(), { ...orders, columns, filters: { quantity: '<' } })
    const query = '?filter.quantity=5&sort=item&perPage=1&page=2'
    const csv = await request(`/export.csv${query}`)
    expect([csv.headers.get('content-type'), csv.headers.get('content-disposition')]).toEqual([
      'text/csv; charset=utf-8',
      'attachment; filename="orders.csv"',
    ])
    expect(String(await bytesOf(csv)).split('\r\n')).toEqual([
      `\uFEFF${labels}`,
      '100% wool,Acorn Cafe,0.1,Paid,true,2030-01-20,2030-01-02T08:00:00.000Z',
      'Desk,,,open,false,,',
      'Lamp,Zenith Works,10.5,open,false,2030-01-10,2030-01-01T23:30:00.000Z',
      '',
    ])
    const sheet = await readSheet(await bytesOf(await request(`/export.xlsx${query}`)))
    expect([sheet.length, sheet[0], sheet[1].slice(0, 6)]).toEqual([
      4,
      labels,
      ['100% wool', 'Acorn Cafe', 0.1, 'Paid', true, new Date('2030-01-20')],
    ])
    expect(Math.abs(sheet[1][6] - Date.parse('2030-01-02T08:00Z'))).toBeLessThan(2)
    expect(await readSheet(await bytesOf(await request('/export.xlsx?search=nothing')))).toEqual([labels])
  })

  test('keeps text as text', async () => {
    const db = await shop()
    const formulas = ['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1', '\t=1']
    const texts = [...formulas, 'a,"b"\nc', 'x;=1', '<b>&amp;</b>', '007']
    await db
      .insertInto('orders')
      .values(texts.map((item) => ({ team: 3, item, quantity: -2 })))
      .execute()
    const { request } = await serve(db, {
      table: 'orders',
      scope: { team: 3 },
      columns: { item: '=Item', quantity: {} },
    })
    const csv = parse(await bytesOf(await request('/export.csv')), { bom: true })
    expect(csv).toEqual([
      ["'=Item", 'Quantity'],
      ...texts.map((text) => [formulas.includes(text) ? `'${text}` : text, '-2']),
    ])
    const sheet = await readSheet(await bytesOf(await request('/export.xlsx')), { trim: false })
    expect(sheet.slice(1)).toEqual(texts.map((text) => [text, -2]))
  })

  test('holds no connection for a download that stalls or is dropped', async () => {
    const db = await shop({ poolSize: 1 })
    const notes = () => Array.from({ length: 40 }, () => crypto.randomUUID()).join()
    await db
      .insertInto('orders')
      .values(Array.from({ length: 1500 }, () => ({ team: 1, item: 'Bulk', notes: notes() })))
      .execute()
    const { request, get } = await serve(db, { ...orders, columns: { id: {}, notes: {} } })
    for (const format of ['csv', 'xlsx']) {
      await (await request(`/export.${format}`)).body.cancel()
      const stalled = await request(`/export.${format}`)
      expect((await get('/rows')).total).toBe(1504)
      const bytes = await bytesOf(stalled)
      const text = format === 'csv' ? String(bytes) : strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])
      expect(text.match(/\r\n|<\/row>/g)).toHaveLength(1505)
    }
  })

  test.runIf(dialect === 'sqlite')('leaves no copy of the rows behind', async () => {
    const db = await shop()
    await db
      .insertInto('orders')
      .values(Array(4000).fill({ team: 1, item: 'Bulk' }))
      .execute()
    const { request } = await serve(db, orders)
    for (const format of ['csv', 'xlsx']) {
      await bytesOf(await request(`/export.${format}`))
      await (await request(`/export.${format}`)).body.cancel()
    }
    await until(async () => (await sql`select name from temp.sqlite_master`.execute(db)).rows.length === 0)
  })

  test('answers with an error, not half a file, when the query fails', async () => {
    const { request } = await serve(await shop(), {
      ...orders,
      columns: { broken: { calculate: sql`no_such_function()` } },
    })
    for (const format of ['csv', 'xlsx']) {
      const { status, headers } = await request(`/export.${format}`)
      expect([status, headers.get('content-disposition')]).toEqual([500, null])
    }
  })
}
