import { setTimeout as sleep } from 'node:timers/promises'
import { until } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { countOf, serve, stored, writable } from '../shop.ts'

const every = Object.fromEntries(
  'id item quantity price status rush due placed slot notes extra serial_number'
    .split(' ')
    .map((name) => [name, {}]),
)

export function writing({ shop, dialect }) {
  test.runIf(dialect === 'postgres')(
    'an array is typed as a plain list, or as PostgreSQL spells it',
    async () => {
      const db = await shop()
      await sql`create table kits (id serial primary key, parts text[])`.execute(db)
      const { add } = await serve(db, { table: 'kits', add: true, authorize: () => true })
      for (const parts of ['case, "bits, small"', ' {case,"bits, small"}'])
        expect((await add({ parts })).status).toBe(201)
      const refused = await add({ parts: '["case"]' })
      expect([refused.status, refused.body.errors[0].message]).toEqual([
        422,
        expect.stringContaining('red, green'),
      ])
      expect(await db.selectFrom('kits').select('parts').execute()).toEqual(
        Array(2).fill({ parts: ['case', 'bits, small'] }),
      )
    },
  )

  test('adds, reads, edits and deletes a row', async () => {
    const db = await shop()
    const { add, edit, get, call } = await serve(db, { ...writable, columns: every })
    const values = {
      item: '東京 🗼 "x"',
      quantity: 4,
      price: 12.25,
      status: 'paid',
      rush: true,
      due: '2031-05-06',
      placed: '2031-05-06T07:08:09.000Z',
      slot: '07:08:00',
      notes: 'a\nb',
      extra: '{"a": [1]}',
      serial_number: '9007199254740993',
    }
    const added = await add(values)
    expect([added.status, added.headers.get('location'), added.body.values]).toEqual([
      201,
      '/t/rows/6',
      { id: 6, ...values },
    ])
    expect(await get('/rows/6')).toEqual(added.body)
    const edited = await edit(
      6,
      { ...added.body.values, price: '', rush: 'false', placed: '2031-05-06 09:00+02:00' },
      added.headers.get('etag'),
    )
    expect(edited.body.values).toEqual({
      id: 6,
      ...values,
      price: null,
      rush: false,
      placed: '2031-05-06T07:00:00.000Z',
    })
    expect((await call('DELETE', '/rows/6')).status).toBe(200)
    expect(await stored(db, 6)).toBeUndefined()
  })

  test("leaves the database's defaults to do their work", async () => {
    const { add, get } = await serve(await shop(), { ...writable, columns: every })
    expect((await add({ item: 'Plain', quantity: '' })).body.values).toMatchObject({
      quantity: 1,
      status: 'open',
      rush: false,
      price: null,
    })
    const { fields } = (await get('/definition')).add
    expect(fields.filter(({ required }) => required).map(({ name }) => name)).toEqual(['item'])
    expect(fields.map((field) => field.default).filter((value) => value !== undefined)).toEqual([
      1,
      'open',
      false,
    ])
  })

  test('names every field that is wrong, and writes nothing', async () => {
    const db = await shop()
    const { add, edit } = await serve(db, { ...writable, columns: every })
    const wrong = {
      quantity: '1.5',
      price: 'cheap',
      status: 'lost',
      rush: 'maybe',
      due: '2031-02-29',
      placed: 'soon',
      slot: '25:00',
      notes: ['a'],
      extra: '{',
      serial_number: '9'.repeat(20),
    }
    const { status, faults } = await add(wrong)
    expect([status, Object.keys(faults).sort()]).toEqual([422, ['item', ...Object.keys(wrong)].sort()])
    expect(faults.item).toBe('Item is required')
    for (const values of [
      { item: 'x'.repeat(31) },
      { item: ' ' },
      { item: 'a\0b' },
      { item: '\ud800' },
      { price: 1.005 },
      { price: 1e6 },
      { price: 1e-7 },
      { quantity: null },
      { quantity: 1e30 },
      { quantity: 1000 },
    ]) {
      const refusal = await edit(1, values)
      expect
        .soft([refusal.status, Object.keys(refusal.faults)], JSON.stringify(values))
        .toEqual([422, Object.keys(values)])
    }
    expect((await edit(1, { item: '🗼'.repeat(30), price: '999999.990' })).status).toBe(200)
    expect((await add([])).status).toBe(400)
    expect(await countOf(db)).toBe(5)
  })

  test('explains broken constraints', async () => {
    const db = await shop()
    const people = await serve(db, { ...writable, table: 'customers', columns: { name: {}, email: {} } })
    expect(await people.add({ name: 'email', email: 'acorn@example.com' })).toMatchObject({
      status: 409,
      faults: { email: 'Email is already in use' },
    })
    expect(Object.keys((await people.add({ name: 'N', email: 'acorn@example.com' })).faults)).toEqual([
      'email',
    ])
    expect(await people.call('DELETE', '/rows/1')).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('still in use') },
    })
    const { edit } = await serve(db, { ...writable, add: false, columns: { customer_id: {} } })
    expect(await edit(1, { customer_id: 99 })).toMatchObject({
      status: 409,
      faults: { customer_id: expect.any(String) },
    })
  })

  test('refuses an edit or deletion of a row that has changed, and gives the row as it is', async () => {
    const db = await shop()
    const { edit, get, call } = await serve(db, writable)
    const { version } = await get('/rows/1')
    await db.updateTable('orders').set({ quantity: 9 }).where('id', '=', 1).execute()
    const refused = await edit(1, { item: 'Mine' }, `"${version}"`)
    expect(refused).toMatchObject({ status: 412, body: { row: { values: { item: 'Lamp', quantity: 9 } } } })
    expect((await call('DELETE', '/rows/1', undefined, { 'if-match': version })).status).toBe(412)
    expect((await call('PATCH', '/rows/1', { item: 'Mine' })).status).toBe(428)
    expect((await edit(1, { item: 'Mine' }, `W/"${refused.body.row.version}"`)).status).toBe(200)
  })

  test('lets one of several simultaneous edits through', async () => {
    const db = await shop()
    const { edit, get } = await serve(db, writable)
    const { version } = await get('/rows/1')
    const replies = await Promise.all([11, 12, 13, 14, 15].map((quantity) => edit(1, { quantity }, version)))
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412, 412, 412])
    expect((await stored(db, 1)).quantity).toBe(
      replies.find(({ status }) => status === 200).body.values.quantity,
    )
  })

  test.skipIf(dialect === 'sqlite')(
    "waits for another's open transaction on the row, and then refuses",
    async () => {
      const db = await shop()
      let isAboutToWrite = false
      function authorize(_, { values }) {
        isAboutToWrite ||= values !== undefined
        return true
      }
      const { edit, get } = await serve(db, { ...writable, authorize })
      const { version } = await get('/rows/1')
      const { reply } = await db.transaction().execute(async (other) => {
        await other.updateTable('orders').set({ quantity: 9 }).where('id', '=', 1).execute()
        const reply = edit(1, { quantity: 5 }, version)
        await until(() => isAboutToWrite)
        // Time for an edit that took no lock to read the old row. A right one passes however long this is.
        await sleep(150)
        return { reply }
      })
      expect([(await reply).status, (await stored(db, 1)).quantity]).toEqual([412, 9])
    },
  )

  test('works with text keys, made by the user or by the database', async () => {
    const db = await shop()
    const made = {
      sqlite: 'text default (hex(randomblob(8)))',
      postgres: 'uuid default gen_random_uuid()',
      mysql: 'varchar(36) default (uuid())',
    }[dialect]
    await sql.raw(`create table tags (id ${made} primary key, name varchar(20))`).execute(db)
    await sql`create table codes (code varchar(20) primary key, name varchar(20))`.execute(db)
    const open = { authorize: () => true, add: true, edit: true }
    const tags = await serve(db, { ...open, table: 'tags', columns: { id: {}, name: {} } })
    const { key } = (await tags.add({ name: "it's" })).body
    expect((await tags.edit(key, { name: 'b' })).body.values).toEqual({ id: key, name: 'b' })
    expect((await tags.call('GET', '/rows/0')).status).toBe(404)

    const codes = await serve(db, { ...open, table: 'codes', columns: { code: {}, name: {} } })
    expect((await codes.add({ code: 'a/b %?' })).status).toBe(201)
    expect(await codes.add({ code: 'a/b %?', name: 'n' })).toMatchObject({
      status: 409,
      faults: { code: 'Code is already in use' },
    })
    expect((await codes.edit(encodeURIComponent('a/b %?'), { name: 'n' })).status).toBe(200)
    expect((await codes.edit(encodeURIComponent('a/b %?'), { code: 'other' })).status).toBe(422)
  })

  test('finds no row for a key of the wrong kind', async () => {
    const { call } = await serve(await shop(), writable)
    for (const key of ['1abc', '1.5', '9'.repeat(30), '%00', 'null'])
      expect.soft((await call('DELETE', `/rows/${key}`)).status, key).toBe(404)
  })

  test('writes nothing through a key that is not unique', async () => {
    const db = await shop()
    const { call, logged } = await serve(db, { ...writable, key: 'due' })
    expect((await call('DELETE', '/rows/2030-01-10')).status).toBe(500)
    expect(JSON.stringify(logged)).toContain('cannot be the key')
    expect(await countOf(db)).toBe(5)
  })
}
