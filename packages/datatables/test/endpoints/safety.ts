import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { countOf, customer, orders, serve, stored, writable } from '../shop.ts'

export function safety({ shop }) {
  test('is read-only by default', async () => {
    const { call } = await serve(await shop(), orders)
    const writes = [
      ['POST', '/rows'],
      ['PATCH', '/rows/1'],
      ['DELETE', '/rows/1'],
      ['POST', '/actions/delete'],
    ]
    expect(
      await Promise.all(writes.map(async ([method, path]) => (await call(method, path, {})).status)),
    ).toEqual([405, 404, 404, 404])
  })

  test('neither shows nor takes a column that is not declared', async () => {
    const db = await shop()
    const { request, edit, add, call } = await serve(db, writable)
    for (const path of ['', '/definition', '/rows', '/rows/1', '/export.csv'])
      expect(await (await request(path)).text()).not.toMatch(/secret|classified/)
    expect((await call('GET', '/rows?sort=secret')).status).toBe(400)
    for (const name of ['secret', 'team', 'id', 'constructor']) {
      expect((await edit(1, { [name]: 2 })).faults).toEqual({ [name]: `${name} cannot be written` })
      expect((await add({ item: 'New', [name]: 2 })).status).toBe(422)
    }
    expect(await stored(db, 1)).toMatchObject({ team: 1, secret: 'classified' })
  })

  test("binds every read, write, total, look-up and export to the request's scope", async () => {
    const db = await shop()
    const { call, request, get } = await serve(db, {
      ...writable,
      scope: async (ctx) => ({ team: ctx.getHeader('x-team', '1') }),
      columns: { item: {}, quantity: { total: 'sum' }, customer_id: customer },
      filters: { customer_id: '=' },
      actions: { touch: { run: () => {} } },
      bulkActions: { delete: true },
    })
    expect((await get('/rows?search=lamp')).totals.map(({ values }) => values.quantity)).toEqual([2, 2])
    for (const path of [
      '/rows',
      '/export.csv',
      '/lookups/add/customer_id',
      '/lookups/filter/customer_id?value=3',
    ]) {
      expect(await (await request(path)).text()).not.toContain('Rival')
      expect(await (await request(path, { headers: { 'x-team': '2' } })).text()).toContain('Rival')
    }
    const outside = [
      ['GET', '/rows/5'],
      ['PATCH', '/rows/5', { item: 'Mine' }],
      ['DELETE', '/rows/5'],
      ['POST', '/rows/5/actions/touch', {}],
      ['POST', '/actions/delete', { keys: [1, 5] }],
    ]
    for (const [method, path, body] of outside)
      expect((await call(method, path, body, { 'if-match': '*' })).status).toBe(404)
    expect((await call('PATCH', '/rows/1', { customer_id: 3 }, { 'if-match': '*' })).faults).toHaveProperty(
      'customer_id',
    )
    expect((await call('POST', '/rows', { item: 'Theirs' }, { 'x-team': '2' })).status).toBe(201)
    expect([await countOf(db), (await stored(db, 6)).team]).toEqual([6, 2])
    expect((await call('GET', '/rows', undefined, { 'x-team': '1 or 1' })).body.total).toBe(0)
  })

  test('lets no write put a row outside the scope, however that is written', async () => {
    const db = await shop()
    const columns = { item: {}, quantity: {}, team: {}, customer_id: {} }
    const joins = { customers: { on: { 'customers.id': 'customer_id' } } }
    const scopes = [
      [{ team: 1 }, { team: 2 }],
      [{ quantity: { between: [1, 10] }, notes: null }, { quantity: 11 }],
      [{ item: { regexp: '^L' } }, { item: 'Torch' }],
      [{ 'customers.team': { in: [1] } }, { customer_id: 3 }],
      [sql`quantity = 1 or quantity = 2`, { quantity: 3 }],
    ]
    for (const [scope, values] of scopes) {
      const { edit, add } = await serve(db, { ...writable, columns, joins, scope })
      const refused = await edit(1, values)
      expect([refused.status, Object.keys(refused.faults)]).toEqual([422, Object.keys(values)])
      expect((await add({ item: 'Lid', team: 1, customer_id: 1, ...values })).status).toBe(422)
      expect((await edit(1, { item: `L${Math.random()}` })).status).toBe(200)
    }
    expect([await countOf(db), await stored(db, 1)]).toMatchObject([
      5,
      { team: 1, quantity: 2, customer_id: 1 },
    ])
  })

  test('shows nothing when the scope is faulty', async () => {
    const db = await shop()
    for (const scope of [
      () => undefined,
      () => ({ team: undefined }),
      () => ({ team: {} }),
      () => ({ team: { '!=': 'x' } }),
    ]) {
      expect((await (await serve(db, { ...orders, scope })).call('GET', '/rows')).status).toBe(500)
    }
    expect(await (await serve(db, { ...orders, scope: { team: { in: [] } } })).list()).toEqual([])
    const unscoped = await serve(db, {
      ...orders,
      scope: () => sql`team = 1`,
      columns: { customer_id: customer },
    })
    expect((await unscoped.call('GET', '/rows')).status).toBe(500)
    expect(JSON.stringify(unscoped.logged)).toContain('needs a scope of its own')
  })

  test('asks authorize, which may query, about each row and the values', async () => {
    const db = await shop()
    async function authorize(ctx, { action, row, values }) {
      await countOf(db)
      if (ctx.getHeader('x-guest')) return 'truthy'
      return action === 'read' || (action === 'edit' && row.status === 'open' && !(values?.quantity > 10))
    }
    const { call, edit, get } = await serve(db, {
      ...writable,
      authorize,
      fields: { item: {}, quantity: {}, secret: {} },
    })
    const { items } = await get('/rows')
    expect(items.map(({ can, values }) => [can, values.secret])).toEqual([
      [['edit'], 'classified'],
      [[], undefined],
      [[], undefined],
      [['edit'], 'classified'],
    ])
    expect(items.map(({ version }) => Boolean(version))).toEqual([true, false, false, true])
    expect(await get('/definition')).toSatisfy(({ add, exports }) => !add && exports.length === 0)
    const refused = [
      edit(2, { quantity: 1 }),
      edit(1, { quantity: 11 }),
      call('DELETE', '/rows/1'),
      call('POST', '/rows', {}),
      call('GET', '/export.csv'),
      call('GET', '/rows', undefined, { 'x-guest': '1' }),
    ]
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual(Array(6).fill(403))
    expect((await edit(1, { quantity: 10 })).status).toBe(200)
  })

  test('refuses a write if the row changed after authorize saw it', async () => {
    const db = await shop()
    async function authorize(_, { values }) {
      if (values) await db.updateTable('orders').set({ secret: 'locked' }).execute()
      return true
    }
    expect((await (await serve(db, { ...writable, authorize })).edit(1, { quantity: 5 })).status).toBe(412)
  })

  test('takes no plain form post, which another site could send', async () => {
    const { request } = await serve(await shop(), { ...writable, actions: { touch: { run: () => {} } } })
    for (const path of ['/rows', '/rows/1/actions/touch']) {
      expect(
        (await request(path, { method: 'POST', body: new URLSearchParams({ item: 'Forged' }) })).status,
      ).toBe(415)
    }
  })
}
