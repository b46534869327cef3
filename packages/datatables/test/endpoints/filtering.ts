import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { customer, orders, serve } from '../shop.ts'

const CASES = [
  ['quantity', '=', '3', [2]],
  ['quantity', '!=', '3', [1, 3, 4]],
  ['quantity', '>', '2.5', [2, 3]],
  ['quantity', '>=', '3', [2, 3]],
  ['quantity', '<', '99999999999999999999', [1, 2, 3, 4]],
  ['quantity', '<=', '2', [1, 4]],
  ['price', '=', '0.10', [2]],
  ['price', '!=', '2', [1, 2, 4]],
  ['quantity', 'in', '1, 7,', [3, 4]],
  ['status', 'not in', 'open,unheard-of', [2, 3]],
  ['status', '=', 'unheard-of', []],
  ['rush', '=', 'true', [2]],
  ['rush', '=', '0', [1, 3, 4]],
  ['item', '=', ' Desk ', [4]],
  ['item', 'contains', 'AM', [1]],
  ['item', 'contains', '%', [2]],
  ['item', 'not contains', '_', [1, 2, 4]],
  ['item', 'starts with', 'l', [1]],
  ['item', 'ends with', 'L', [2]],
  ['item', 'regexp', '^(la|de)[a-z]{2}$', [1, 4]],
  ['due', '>', '2030-01-10', [2, 3]],
  ['placed', '=', '2030-01-02', [2]],
  ['placed', '!=', '2030-01-02', [1, 3, 4]],
  ['placed', '<=', '2030-01-02', [1, 2]],
  ['placed', '>', '2030-01-02T07:59', [2, 3]],
  ['customer_id', '=', '1', [1, 3]],
  ['customer_id', 'contains', 'acorn', [2]],
]

export function filtering({ shop, dialect }) {
  test('has every operator', async () => {
    const db = await shop()
    for (const [name, operator, value, ids] of CASES) {
      const { list } = await serve(db, {
        ...orders,
        columns: { id: 'ID', customer_id: customer },
        filters: { [name]: operator },
      })
      expect.soft(await list({ [`filter.${name}`]: value }), `${name} ${operator} ${value}`).toEqual(ids)
    }
  })

  test("takes a range with either end open, and days in the user's time zone", async () => {
    const db = await shop()
    // As SQLite's own current_timestamp writes it.
    await sql`update orders set placed = '2030-01-02 08:00:00' where id = 2`.execute(db)
    const { list } = await serve(db, { ...orders, filters: { placed: 'between', quantity: 'between' } })
    const day = { 'filter.placed.from': '2030-01-02', 'filter.placed.to': '2030-01-02' }
    expect(await list(day)).toEqual([2])
    expect(await list({ ...day, zone: 'Asia/Tokyo' })).toEqual([1, 2])
    expect(await list({ 'filter.quantity.from': 3, 'filter.quantity.to': '' })).toEqual([2, 3])
    expect(await list({ 'filter.quantity.to': 3, 'filter.placed.from': '2030-01-02' })).toEqual([2])
  })

  test('searches for each word as plain text, in any case, also in labels', async () => {
    const columns = {
      id: 'ID',
      item: 'Item',
      customer_id: customer,
      status: { options: { open: 'Waiting', paid: 'Settled' } },
      secret: { hidden: true },
    }
    const { list } = await serve(await shop(), { ...orders, columns })
    const found = {
      LAMP: [1],
      '%': [2],
      _: [3],
      '!': [],
      '\\': [],
      "' or 1=1": [],
      müsli: [3],
      'ü*': [],
      'bar zenith': [3],
      '"100% wool"': [2],
      '"wool 100"': [],
      settled: [2],
      classified: [],
    }
    for (const [search, ids] of Object.entries(found))
      expect.soft(await list({ search }), search).toEqual(ids)
  })

  test('refuses what it cannot read, and names the parameter', async () => {
    const { call } = await serve(await shop(), {
      ...orders,
      filters: { quantity: '>', due: '=', item: 'regexp', placed: '=' },
    })
    const bad = [
      'filter.quantity=many',
      'filter.due=2030-02-30',
      'filter.item=(',
      'filter.secret=x',
      'search=%00',
      `search=${'x'.repeat(1001)}`,
      'filter.placed=2030-01-01&zone=Mars',
    ]
    // A pattern that JavaScript takes and the servers do not.
    if (dialect !== 'sqlite') bad.push('filter.item=[[:nothing:]]')
    for (const query of bad) {
      const { status, faults } = await call('GET', `/rows?${query}`)
      expect.soft([status, Object.keys(faults)], query).toEqual([400, [query.split('=')[0]]])
    }
  })

  test.runIf(dialect === 'sqlite')('gives up on a pattern that would never end', async () => {
    const db = await shop()
    await db
      .updateTable('orders')
      .set({ notes: `${'a'.repeat(60)}!` })
      .execute()
    const { call, list } = await serve(db, { ...orders, filters: { notes: 'regexp' } })
    expect((await call('GET', `/rows?filter.notes=${encodeURIComponent('^(a+)+$')}`)).body.detail).toContain(
      'too long',
    )
    expect(await list()).toHaveLength(4)
  })
}
