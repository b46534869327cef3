import { gunzipSync } from 'node:zlib'
import { App, html } from '@turnout/app'
import { expect, onTestFinished, test, vi } from 'vitest'
import { dataTable } from '../src/index.ts'
import { open, openShop, orders, writable } from './shop.ts'

const run = () => {}

test.for([
  [{ ...orders, table: 'odrers' }, "no table 'odrers'"],
  [{ ...orders, colums: {} }, "no option 'colums'"],
  [{ ...orders, columns: { itme: 'Item' } }, "no column 'itme'. It has id, team"],
  [{ ...orders, columns: {} }, 'at least one column'],
  [{ ...orders, columns: { 'customers.name': {} } }, "needs a join named 'customers'"],
  [{ ...orders, columns: { item: { total: 'sum' } } }, 'holds no numbers'],
  [{ ...orders, columns: { due: { format: 'DD/MM/YY' } } }, 'YYYY, MM and DD'],
  [
    { ...orders, columns: { sum: { calculate: 'price * 2' } } },
    "the column 'sum' needs its option 'calculate' to be an object",
  ],
  [{ ...orders, columns: { sum: { calculate: { sum: 'price' } } } }, "needs 'groupBy'"],
  [{ ...orders, columns: { serial_number: { type: 'datetime' } } }, 'holds numbers, not dates'],
  [{ ...orders, columns: { constructor: {} } }, "as 'orders.constructor'"],
  [{ ...orders, actions: { go: { href: '/{Größe in cm}' } } }, '{Größe in cm}, which is not a column'],
  [{ ...orders, groupBy: 'status' }, "'id' must be in 'groupBy'"],
  [{ ...orders, filters: { item: 'LIKE' } }, "'contains'"],
  [{ ...orders, columns: undefined }, "'columns' is undefined"],
  [{ table: 'orders', groupBy: 'status' }, "needs 'columns'"],
  [{ ...orders, key: [] }, "'key' needs a column"],
  [{ ...orders, timestamps: true }, "no column 'created_at'"],
  [{ ...orders, timestamps: { updated: 'quantity' } }, 'cannot be given a date and time'],
  [{ ...orders, sort: 'price' }, 'not a column'],
  [{ ...orders, perPage: 0 }, 'from 1 to 10000'],
  [{ ...orders, scope: undefined }, "'scope' is undefined"],
  [{ ...orders, scope: { team: undefined } }, "'team' in 'scope' is undefined"],
  [{ ...orders, scope: { team: [1] } }, 'write { in: [...] }'],
  [{ ...orders, scope: { taem: 1 } }, "no column 'taem'"],
  [{ ...orders, add: true }, 'needs authorize'],
  [{ ...orders, edit: true }, 'needs authorize'],
  [{ ...orders, delete: true }, 'needs authorize'],
  [{ ...orders, columns: { item: { editable: true } } }, 'needs authorize'],
  [{ ...orders, actions: { go: { run } } }, 'needs authorize'],
  [{ ...orders, bulkActions: { delete: true } }, 'needs authorize'],
  [{ ...orders, actions: { go: { href: '/{secret}' } } }, '{secret}, which is not a column'],
  [{ ...orders, actions: { go: { attributes: { onclick: '{item}' } } } }, "attribute 'onclick'"],
  [{ ...orders, actionGroups: [['delete']] }, 'not an action of this table'],
  [{ ...writable, scope: {} }, "a new row needs 'team'"],
  [{ ...writable, groupBy: 'status', columns: { status: {} } }, 'groups can only be read'],
  [{ ...writable, fields: { secret: { type: 'password' } } }, "needs 'toStored'"],
  [{ ...writable, fields: { invoice: { type: 'file' } } }, 'uploads: { directory }'],
  [{ ...writable, fields: { item: { attributes: { readonly: true } } } }, 'would not hold on the server'],
  [
    { ...writable, fields: { item: { when: { if: { secret: 1 }, hidden: true } } } },
    "'secret', which is not declared",
  ],
])('refuses faulty options (%#), and says why', async ([options, message]) => {
  await expect(dataTable(await openShop('sqlite::memory:'), options)).rejects.toThrow(message)
})

test('serves its page under a base and a prefix with params', async () => {
  const app = new App({ base: '/shop' })
  const page = { header: (ctx) => html`<nav>Team ${ctx.params.key}</nav>`, colorScheme: 'dark' }
  const options = { ...writable, page, scope: (ctx) => ({ team: ctx.params.key }) }
  app.mount('/teams/:key<int>/orders', await dataTable(await openShop('sqlite::memory:'), options))
  const markup = await (await app.request('/shop/teams/2/orders')).text()
  for (const part of ['<nav>Team 2</nav>', 'content="dark"', 'src="/shop/teams/2/orders/element.js"'])
    expect(markup).toContain(part)
  expect((await (await app.request('/shop/teams/2/orders/rows/5')).json()).values.item).toBe('Rival lamp')
})

test('has the same routes before its migrations as after, but only while the app is described', async () => {
  const [before, after] = [await open('sqlite::memory:'), await openShop('sqlite::memory:')]
  const routesOf = async (db, options) =>
    new App()
      .mount('/t', await dataTable(db, options))
      .routes()
      .map(({ method, path }) => `${method} ${path}`)
  await expect(routesOf(before, orders)).rejects.toThrow('no table')
  vi.stubEnv('TURNOUT_DESCRIBING', '1')
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const options of [
    { table: 'orders', exports: ['csv'], actions: { show: { href: '/{item}', if: { status: 'open' } } } },
    { ...writable, actions: { go: { run } }, bulkActions: { delete: true }, uploads: { directory: 'x' } },
    { ...orders, authorize: run, columns: { item: { editable: true } } },
  ])
    expect(await routesOf(before, options)).toEqual(await routesOf(after, options))
  await expect(routesOf(before, { ...orders, colums: {} })).rejects.toThrow("no option 'colums'")
})

test("serves the element's script compressed, and not again to a client that has it", async () => {
  const app = new App().mount('/t', await dataTable(await openShop('sqlite::memory:'), orders))
  const get = (headers?) => app.request('/t/element.js', { headers })
  const plain = await get()
  const script = await plain.text()
  expect([plain.headers.get('content-type'), script.includes('turnout-table')]).toEqual([
    'text/javascript; charset=utf-8',
    true,
  ])
  const packed = await get({ 'accept-encoding': 'gzip, br;q=0' })
  expect([
    packed.headers.get('content-encoding'),
    String(gunzipSync(await packed.arrayBuffer())) === script,
  ]).toEqual(['gzip', true])
  expect((await get({ 'if-none-match': plain.headers.get('etag') })).status).toBe(304)
})
