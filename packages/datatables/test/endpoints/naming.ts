import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { serve } from '../shop.ts'

const PRICE = 'Price [€], net'
const COUNT = 'No. of units'

/** A table as an imported spreadsheet leaves it. */
async function serveParts(db, dialect) {
  const size = sql.id('Größe')
  await sql`create table ${sql.id('Spare Parts')} (
    ${sql.id('Part No.')} varchar(20) primary key, ${sql.id('Part Name')} varchar(40) unique, ${sql.id('SKU')} varchar(9),
    ${sql.id(PRICE)} decimal(8, 2), ${sql.id(COUNT)} integer, ${sql.id('order')} integer, ${sql.id('constructor')} varchar(20),
    ${size} ${dialect === 'sqlite' ? sql`text check (${size} in ('S', 'L'))` : sql`varchar(1)`})`.execute(db)
  const names = ['Part No.', 'Part Name', 'SKU', COUNT, 'order', 'Spare Parts.constructor', 'Größe']
  return serve(db, {
    table: 'Spare Parts',
    columns: {
      ...Object.fromEntries(names.map((name) => [name, {}])),
      [PRICE]: { total: 'sum' },
      'Approx. worth': { calculate: { '*': [PRICE, COUNT] } },
    },
    filters: { [PRICE]: 'between', [COUNT]: '>', Größe: 'in' },
    authorize: () => true,
    add: true,
    edit: true,
    delete: true,
  })
}

export function naming({ shop, dialect }) {
  test('reads and writes columns and keys with any name', async () => {
    const { add, edit, call, get, list, request } = await serveParts(await shop(), dialect)
    const key = 'a/b ?#%é'
    const path = encodeURIComponent(key)
    const bolt = { 'Part No.': key, 'Part Name': 'Bolt', [COUNT]: 3, 'Spare Parts.constructor': 'Lotus' }
    expect((await add(bolt)).body.values).toMatchObject(bolt)
    await add({ 'Part No.': 'b', 'Part Name': 'Nut', [PRICE]: 1, [COUNT]: 1, order: 1, Größe: 'S' })
    expect((await add({ ...bolt, 'Part No.': 'c' })).faults).toEqual({
      'Part Name': 'Part Name is already in use',
    })

    const form = new FormData()
    for (const [name, value] of Object.entries({ [PRICE]: '2.50', [COUNT]: '4', Größe: 'L' }))
      form.append(name, value)
    expect((await edit(path, form)).body.values).toMatchObject({ Größe: 'L', 'Approx. worth': 10 })
    for (const query of [
      { [`filter.${PRICE}.from`]: 2 },
      { [`filter.${COUNT}`]: 1 },
      { 'filter.Größe': 'L' },
    ])
      expect(await list(query, 'Part Name')).toEqual(['Bolt'])
    expect(await list({ sort: COUNT }, 'Part Name')).toEqual(['Nut', 'Bolt'])
    expect((await get('/rows')).totals[0].values).toEqual({ [PRICE]: 3.5 })
    expect((await (await request('/export.csv')).text()).split('\r\n')[0]).toBe(
      'Part No.,Part Name,SKU,No. of units,Order,Constructor,Größe,"Price [€], net",Approx. worth',
    )
    if (dialect === 'sqlite') expect((await get('/definition')).columns[6].choices).toHaveLength(2)
    expect((await call('DELETE', `/rows/${path}`)).status).toBe(200)
  })
}
