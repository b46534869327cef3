import { expect, test } from 'vitest'
import { countOf, serve, stored, writable } from '../shop.ts'

const pay = (db, ids) => db.updateTable('orders').set({ status: 'paid' }).where('id', 'in', ids).execute()

export function actions({ shop }) {
  test('runs a row action on the rows that it applies to', async () => {
    const db = await shop()
    const { call, get } = await serve(db, {
      ...writable,
      columns: { item: {}, status: {} },
      actions: {
        pay: { if: { status: 'open' }, success: 'Paid', run: ({ row, db }) => pay(db, [row.id]) },
        tell: { run: ({ row, ctx }) => `${ctx.method} ${row.item}` },
        view: { href: '/orders/{status}' },
      },
    })
    const run = (key, name) => call('POST', `/rows/${key}/actions/${name}`, {})
    expect((await get('/rows')).items.map(({ can }) => can.includes('pay'))).toEqual([
      true,
      false,
      false,
      true,
    ])
    expect((await run(1, 'pay')).body).toEqual({ count: 1, message: 'Paid' })
    expect((await stored(db, 1)).status).toBe('paid')
    expect((await run(1, 'tell')).body.message).toBe('POST Lamp')
    expect([
      (await run(3, 'pay')).status,
      (await run(1, 'view')).status,
      (await run(1, 'constructor')).status,
    ]).toEqual([409, 404, 404])
  })

  test('runs a bulk action on all rows or on none', async () => {
    const db = await shop()
    const payThen =
      (end) =>
      async ({ rows, db, ctx }) => {
        await pay(
          db,
          rows.map(({ id }) => id),
        )
        return end(ctx)
      }
    const { call } = await serve(db, {
      ...writable,
      authorize: (_, { row }) => row?.id !== 3,
      bulkActions: {
        delete: true,
        pay: { success: 'Paid {count}', run: payThen(() => {}) },
        decline: { failure: 'Declined', run: payThen(() => false) },
        abort: { run: payThen((ctx) => ctx.abort(402, 'No funds')) },
        crash: { run: payThen(() => JSON.parse('{')) },
      },
    })
    const run = (name, keys) => call('POST', `/actions/${name}`, { keys })
    const failures = [
      await run('decline', [1, 4]),
      await run('abort', [1, 4]),
      await run('crash', [1, 4]),
      await run('pay', [1, 3]),
      await run('pay', [1, 99]),
    ]
    expect(failures.map(({ status }) => status)).toEqual([422, 402, 500, 403, 404])
    expect(failures[0].body.detail).toBe('Declined')
    for (const keys of [[], 'all', [{}], Array(10_001).fill(1)])
      expect((await run('pay', keys)).faults).toHaveProperty('keys')
    expect((await stored(db, 1)).status).toBe('open')
    expect((await run('pay', [1, '1', 4])).body).toEqual({ count: 2, message: 'Paid 2' })
    expect([(await run('delete', [1, 2])).body.message, await countOf(db)]).toEqual(['Deleted 2 rows', 3])
  })

  test('tells onChange of each committed write, and only logs its errors', async () => {
    const db = await shop()
    const heard = []
    async function onChange(_, { action, rows }) {
      heard.push([action, rows.map(({ item }) => item).sort(), await countOf(db)])
      throw new Error('The listener broke')
    }
    const { add, edit, call, logged } = await serve(db, {
      ...writable,
      onChange,
      bulkActions: { delete: true },
    })
    const replies = [
      await add({ item: 'New' }),
      await edit(6, { item: 'Newer' }),
      await edit(6, { quantity: 1000 }),
      await call('POST', '/actions/delete', { keys: [1, 6] }),
    ]
    expect([replies.map(({ status }) => status), logged.length]).toEqual([[201, 200, 422, 200], 3])
    expect(heard).toEqual([
      ['add', ['New'], 6],
      ['edit', ['Newer'], 6],
      ['delete', ['Lamp', 'Newer'], 4],
    ])
  })

  test('deletes no row if one of them is still in use', async () => {
    const db = await shop()
    await db.deleteFrom('orders').where('customer_id', '=', 1).execute()
    const { call } = await serve(db, {
      ...writable,
      table: 'customers',
      columns: { name: {} },
      bulkActions: { delete: true },
    })
    expect([
      (await call('POST', '/actions/delete', { keys: [1, 2] })).status,
      await countOf(db, 'customers'),
    ]).toEqual([409, 3])
  })
}
