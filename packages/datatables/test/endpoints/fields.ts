import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { orders, PNG, serve, stored, writable } from '../shop.ts'

function form(entries) {
  const data = new FormData()
  for (const [name, value] of Object.entries(entries)) data.append(name, value)
  return data
}

export function fields({ shop }) {
  test('takes labels for yes and no, however their values are written', async () => {
    const db = await shop()
    const table = await serve(db, {
      ...writable,
      columns: { id: {}, item: {}, rush: { options: { 1: 'Urgent', 0: 'Calm' } } },
      fields: { item: {}, rush: { type: 'radio' } },
    })
    expect((await table.get('/definition')).columns[2]).toMatchObject({
      type: 'boolean',
      choices: [
        { value: false, label: 'Calm' },
        { value: true, label: 'Urgent' },
      ],
    })
    expect((await table.edit(1, { rush: true })).body.values.rush).toBe(true)
    expect(await table.list({ search: 'urgent' })).toEqual([1, 2])
    expect(await (await table.request('/export.csv')).text()).toContain('Desk,Calm')
  })

  test('holds conditional rules on the server', async () => {
    const db = await shop()
    const { edit, add } = await serve(db, {
      ...writable,
      fields: {
        item: {},
        status: {},
        rush: {},
        price: { when: { if: { status: { in: ['paid', 'sent'] } }, readonly: true } },
        notes: { when: { if: { rush: true }, required: true } },
        slot: { when: { if: { rush: false }, hidden: true } },
        quantity: { when: { if: { status: 'sent' }, value: 0 } },
      },
    })
    expect((await edit(2, { price: 5 })).faults).toEqual({ price: 'Price cannot be changed' })
    expect((await edit(2, { price: 5, status: 'open' })).faults).toEqual({ price: 'Price cannot be changed' })
    expect((await edit(2, { price: '0.10', item: 'Wool' })).status).toBe(200)
    expect((await edit(1, { rush: true })).faults).toEqual({ notes: 'Notes is required' })
    expect((await add({ item: 'New', rush: true })).faults).toEqual({ notes: 'Notes is required' })
    expect((await edit(1, { slot: '10:00' })).faults).toEqual({ slot: 'Slot cannot be changed' })
    expect((await edit(1, { slot: '10:00', rush: true, notes: 'Hurry' })).status).toBe(200)
    expect((await edit(1, { status: 'sent', quantity: 50, price: 3 })).body.values).toMatchObject({
      quantity: 0,
      price: 3,
    })
  })

  test("tests a new row's rules on the defaults that it will get", async () => {
    const db = await shop()
    const notes = { when: { if: { status: 'open' }, required: true } }
    const options = { ...writable, columns: { status: {} } }
    const asField = await serve(db, { ...options, fields: { item: {}, status: {}, notes } })
    const asColumn = await serve(db, { ...options, fields: { item: {}, notes } })
    expect((await asField.add({ item: 'New', status: null })).faults).toHaveProperty('notes')
    expect((await asColumn.add({ item: 'New' })).faults).toHaveProperty('notes')
  })

  test('holds limits, choices and validate, and writes set values itself', async () => {
    const db = await shop()
    const { add } = await serve(db, {
      ...writable,
      fields: {
        item: {
          maxLength: 5,
          validate: (item, { quantity }) =>
            item === 'Sock' && quantity % 2 ? 'Socks come in pairs' : undefined,
        },
        quantity: { min: 1, max: 10, default: 3 },
        country: { type: 'radio', options: { FR: 'France' } },
        city_id: { type: 'checkbox' },
        notes: { type: 'url' },
        status: { readonly: true },
        secret: { value: (ctx) => ctx.method },
      },
    })
    expect(
      Object.keys(
        (
          await add({
            item: 'Slipper',
            quantity: 11,
            country: 'JP',
            notes: 'javascript:x',
            status: 'paid',
            secret: 's',
          })
        ).faults,
      ),
    ).toHaveLength(6)
    expect((await add({ item: 'Sock' })).faults).toEqual({ item: 'Socks come in pairs' })
    expect((await add({ item: 'Hat', city_id: true })).status).toBe(201)
    expect(await stored(db, 6)).toMatchObject({ quantity: 3, city_id: 1, status: 'open', secret: 'POST' })
  })

  test('stores a password through its function, keeps it when left empty, and never sends it', async () => {
    const db = await shop()
    const password = { type: 'password', required: true, toStored: async (text) => `hashed:${text}` }
    const { add, edit, get } = await serve(db, {
      ...writable,
      table: 'customers',
      columns: { name: {} },
      fields: { name: {}, password },
    })
    expect((await add({ name: 'N' })).faults).toEqual({ password: 'Password is required' })
    const replies = [
      await add({ name: 'N', password: ' pw ' }),
      await edit(4, { name: 'M', password: '' }),
      await get('/rows'),
    ]
    expect((await stored(db, 4, 'customers')).password).toBe('hashed: pw ')
    expect(JSON.stringify(replies)).not.toContain('hashed')
  })

  test('offers and accepts only the choices of a dependent look-up', async () => {
    const lookup = { table: 'cities', label: ['name', 'country'], dependsOn: { country: 'country' } }
    const few = { table: 'customers', label: 'name', minChars: 1, limit: 1 }
    const { get, edit } = await serve(await shop(), {
      ...writable,
      fields: { item: {}, country: {}, city_id: { lookup }, customer_id: { lookup: few } },
    })
    expect(await get('/lookups/add/city_id?with.country=FR')).toEqual([
      { value: 2, label: 'Lyon FR' },
      { value: 1, label: 'Paris FR' },
    ])
    expect(await get('/lookups/edit/city_id?key=1&with.country=FR&search=PAR')).toHaveLength(1)
    expect(await get('/lookups/add/city_id?with.country=FR&search=%25')).toEqual([])
    expect(await get('/lookups/add/city_id')).toEqual([])
    expect(await get('/lookups/add/customer_id')).toEqual([])
    expect(await get('/lookups/add/customer_id?search=e')).toEqual([{ value: 2, label: 'Acorn Cafe' }])
    expect((await edit(1, { country: 'FR', city_id: 3 })).faults).toHaveProperty('city_id')
    expect((await edit(1, { country: 'JP', city_id: 3 })).body.labels.city_id).toBe('Osaka JP')
    expect((await edit(1, { country: 'FR' })).faults).toHaveProperty('city_id')
  })

  test("stores optional text that was left out as '' where null is not allowed, unless the scope sets it", async () => {
    const db = await shop()
    const options = { ...writable, fields: { item: { required: false }, team: { required: false } } }
    expect((await (await serve(db, options)).add({})).body.values).toMatchObject({ item: '', team: 1 })
    const scoped = await serve(db, { ...options, scope: { team: 1, item: 'Lamp' } })
    expect((await scoped.add({})).body.values.item).toBe('Lamp')
  })

  test('writes set values with an edit in place too', async () => {
    const db = await shop()
    const fields = { item: {}, secret: { value: 'touched' } }
    const { edit } = await serve(db, {
      ...orders,
      authorize: () => true,
      columns: { quantity: { editable: true } },
      fields,
    })
    await edit(1, { quantity: 5 })
    expect(await stored(db, 1)).toMatchObject({ quantity: 5, secret: 'touched' })
  })

  test('edits in place only the columns that allow it', async () => {
    const { edit, get } = await serve(await shop(), {
      ...orders,
      authorize: () => true,
      columns: { item: {}, quantity: { editable: true } },
    })
    expect((await edit(1, { quantity: 5 })).status).toBe(200)
    expect((await edit(1, { item: 'Other' })).faults).toEqual({ item: 'item cannot be written' })
    expect((await get('/definition')).edit).toBeUndefined()
  })

  test('keeps uploads, serves them through their row, and leaves none behind a refusal', async () => {
    const directory = scratchFolder()
    const columns = { item: {}, quantity: {}, notes: {}, photo: { type: 'image' }, invoice: { type: 'file' } }
    const { add, edit, request } = await serve(await shop(), {
      ...writable,
      columns,
      uploads: { directory, maxBytes: 100 },
    })
    const { values } = (
      await add(
        form({
          item: 'Vase',
          notes: 'a\nb',
          photo: new File([PNG], 'Vase.PNG'),
          invoice: new File(['%PDF'], '../Übersicht 1.pdf'),
        }),
      )
    ).body
    expect(values).toMatchObject({
      notes: 'a\nb',
      invoice: expect.stringMatching(/^[\da-f]{16}-Übersicht-1\.pdf$/),
    })
    const photo = await request('/rows/6/files/photo')
    expect([photo.headers.get('content-type'), Buffer.from(await photo.arrayBuffer())]).toEqual([
      'image/png',
      PNG,
    ])
    expect((await request('/rows/6/files/invoice')).headers.get('content-disposition')).toMatch(
      /^attachment; filename=".bersicht-1.pdf"/,
    )
    expect((await request('/rows/6/files/item')).status).toBe(404)

    const refused = [
      { invoice: new File(['x'], 'run.html') },
      { invoice: new File(['x'.repeat(101)], 'big.pdf') },
      { photo: new File(['<script>'], 'fake.png') },
      { item: new File(['x'], 'a.pdf') },
      { invoice: values.invoice },
      { photo: 'javascript:x' },
      { quantity: 1000, invoice: new File(['x'], 'fine.pdf') },
    ]
    for (const entries of refused)
      expect.soft(Object.keys((await edit(1, form(entries))).faults)).toEqual([Object.keys(entries)[0]])
    expect(readdirSync(directory).sort()).toEqual([values.invoice, values.photo].sort())
    expect((await edit(6, { photo: 'https://example.com/a.png', invoice: null })).body.values).toMatchObject({
      photo: 'https://example.com/a.png',
      invoice: null,
    })
  })

  test('serves a file as the first release stored it, but not across the scope', async () => {
    const db = await shop()
    const directory = scratchFolder()
    cpSync(join(import.meta.dirname, '../../fixtures/uploads'), directory, { recursive: true })
    await db.updateTable('orders').set({ invoice: '0123456789abcdef-Price-list.txt' }).execute()
    const { request } = await serve(db, {
      ...orders,
      columns: { invoice: { type: 'file' } },
      uploads: { directory },
    })
    const file = await request('/rows/1/files/invoice')
    expect([file.headers.get('content-disposition'), await file.text()]).toEqual([
      'attachment; filename="Price-list.txt"',
      'Lamp 10.50\n',
    ])
    expect((await request('/rows/5/files/invoice')).status).toBe(404)
  })
}
