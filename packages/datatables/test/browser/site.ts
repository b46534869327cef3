// The shop's orders as a page with every feature on, behind the strictest ordinary middleware.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { App, html, Logger } from '@turnout/app'
import { csrf, csrfToken, secureHeaders } from '@turnout/middleware'
import { scratchFolder } from '@turnout/testing'
import { expect, onTestFinished } from 'vitest'
import { dataTable } from '../../src/index.ts'
import { customer, openShop } from '../shop.ts'

const require = createRequire(import.meta.url)
const setStatus = (db, rows, status) =>
  db
    .updateTable('orders')
    .set({ status })
    .where(
      'id',
      'in',
      rows.map(({ id }) => id),
    )
    .execute()

const everything = (directory) => ({
  table: 'orders',
  scope: { team: 1 },
  columns: {
    id: 'ID',
    item: { editable: true },
    customer_id: { ...customer, editable: true },
    status: { editable: true, options: { open: 'Open', paid: 'Paid', sent: 'Sent' } },
    rush: { editable: true },
    due: { format: 'DD/MM/YYYY', editable: true },
    quantity: { editable: true, total: 'sum' },
    price: { editable: true, total: { of: 'avg', over: 'all' } },
    cost: { calculate: { '*': ['quantity', 'price'] }, decimals: 2, total: 'sum' },
  },
  filters: { item: 'regexp', customer_id: '=', status: 'in', rush: '=', quantity: 'between', placed: '>=' },
  pageSizes: [2, 10, 'all'],
  perPage: 10,
  authorize: () => true,
  add: { title: 'New order' },
  edit: { title: 'Edit order' },
  delete: true,
  fields: {
    id: { type: 'static' },
    item: { placeholder: 'What was ordered' },
    customer_id: {},
    status: { type: 'radio' },
    quantity: { min: 1 },
    price: { when: { if: { status: 'sent' }, readonly: true, class: 'settled' } },
    rush: { type: 'checkbox' },
    slot: { when: { if: { rush: false }, hidden: true } },
    country: { tab: 'Delivery', options: { FR: 'France', JP: 'Japan' } },
    city_id: {
      tab: 'Delivery',
      lookup: { table: 'cities', label: 'name', dependsOn: { country: 'country' } },
    },
    due: { tab: 'Delivery' },
    placed: { tab: 'Delivery' },
    notes: { tab: 'Delivery', help: 'For the driver.', maxLength: 20 },
    photo: { tab: 'Files', type: 'image' },
    invoice: { tab: 'Files', type: 'file' },
  },
  uploads: { directory, maxBytes: 500 },
  actions: {
    view: { icon: 'link', href: '/show/{item}' },
    pay: {
      icon: 'check',
      if: { status: 'open' },
      confirm: 'Mark {item} as paid?',
      success: 'Paid',
      run: ({ row, db }) => setStatus(db, [row], 'paid'),
    },
  },
  bulkActions: {
    send: { success: 'Sent {count}', run: ({ rows, db }) => setStatus(db, rows, 'sent') },
    delete: true,
  },
})

async function tailwind() {
  const { compile } = await import('@tailwindcss/node')
  const compiler = await compile('@import "tailwindcss";', { base: import.meta.dirname, onDependency() {} })
  // What `@source` finds in the published file.
  return compiler.build(
    readFileSync(new URL('../../../../dist/datatables.js', import.meta.url), 'utf8').split(/[\s"`]+/),
  )
}

const STYLES = {
  bootstrap: () => readFileSync(require.resolve('bootstrap/dist/css/bootstrap.min.css')),
  uikit: () => readFileSync(require.resolve('uikit/dist/css/uikit.min.css')),
  tailwind,
}

/** Opens /orders, or an app's own page with `markup` in it. The test fails on any error or CSP report there. */
export async function visit(
  newPage,
  {
    options = {},
    browser = {},
    markup = '',
    path = markup ? '/app' : '/orders',
    prepare = (_db, _app) => {},
  } = {},
) {
  const db = await openShop('sqlite::memory:')
  const app = new App({ logger: new Logger({ level: 'error' }) })
  app.use(secureHeaders({ csp: { 'style-src': ["'self'"] } }), csrf({ token: !markup }))
  await prepare(db, app)
  const styles = STYLES[options.theme]
  const own = {
    headers: (ctx) => ({ 'x-csrf-token': csrfToken(ctx) }),
    stylesheets: styles ? ['/theme.css'] : [],
    ...options.page,
  }
  app.mount('/orders', await dataTable(db, { ...everything(scratchFolder()), ...options, page: own }))
  app.mount('/customers', await dataTable(db, { table: 'customers', columns: { name: 'Name' } }))
  app.get('/theme.css', async (ctx) => ctx.sendData(await styles(), 'css'))
  app.get('/show/:item', (ctx) => `Showing ${ctx.params.item}`)
  app.get(
    '/app',
    () => html`<!doctype html><script type="module" src="/customers/element.js"></script>${html.raw(markup)}`,
  )
  const { url } = await app.listen({ port: 0, host: '127.0.0.1', signals: false })
  onTestFinished(() => app.close({ timeoutMs: 100 }))

  const page = await newPage({ baseURL: url, locale: 'en-US', timezoneId: 'Europe/Paris', ...browser })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
  )
  onTestFinished(() => expect(errors).toEqual([]))
  await page.goto(path)
  await page.locator('table').first().waitFor()
  return {
    db,
    page,
    dialog: page.getByRole('dialog'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    cell: (key, column) => page.locator(`[data-key="${key}"] [data-column="${column}"]`),
    column: (name) => eventually(() => page.locator(`tbody [data-column="${name}"]`).allInnerTexts()),
    focused: () =>
      eventually(() =>
        page.evaluate(
          '(({ ariaLabel, name, textContent }) => ariaLabel ?? (name || textContent.trim()))(document.activeElement)',
        ),
      ),
  }
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 })

export async function seriousFindings(page) {
  if (await page.evaluate('!window.axe')) await page.evaluate(require('axe-core').source)
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"], preload: false })')
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target, any }) => `${id}: ${target} ${any[0]?.message ?? ''}`))
}
