import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { eventually, visit } from './site.ts'

export function browsing({ newPage }) {
  test('pages, sorts and searches, and keeps that in the URL through Back and a reload', async () => {
    const { page, button, column } = await visit(newPage, { path: '/orders?mine=1#top' })
    await page.getByLabel('Rows per page').selectOption('2')
    await button('Next page').click()
    await column('id').toEqual(['3', '4'])
    await page.getByText('3–4 of 4').waitFor()
    expect(await page.locator('tfoot [data-column=quantity]').allInnerTexts()).toEqual(['8', '13'])
    await button('Quantity').click()
    await column('id').toEqual(['4', '1'])
    await button('Quantity').click()
    await column('id').toEqual(['3', '2'])
    await page.getByRole('searchbox').fill('zenith')
    await column('id').toEqual(['3', '1'])
    expect(page.url()).toMatch(/\?mine=1&perPage=2&sort=-quantity&search=zenith#top$/)

    await page.reload()
    await column('id').toEqual(['3', '1'])
    expect(await page.locator('[aria-sort=descending]').innerText()).toBe('Quantity')
    await page.goBack()
    await column('id').toEqual(['3', '2'])
    expect(await page.getByRole('searchbox').inputValue()).toBe('')
    await page.getByRole('searchbox').fill('nothing')
    await button('Show all rows').click()
    await column('id').toEqual(['3', '2'])
  })

  test('filters with each kind of control, counts the filters, and exports what they leave', async () => {
    const { page, button, column } = await visit(newPage)
    const filters = page.getByRole('group', { name: 'Filters' })
    await button('Filters').click()
    // 23:30 UTC on the 1st is the 2nd in Paris.
    await filters.getByLabel('Placed').fill('2030-01-02')
    await column('id').toEqual(['1', '2', '3'])
    await filters.getByLabel('Rush').selectOption('No')
    await column('id').toEqual(['1', '3'])
    await filters.getByLabel('Sent').check()
    await filters.getByLabel('Paid').check()
    await column('id').toEqual(['3'])
    await button('Filters 3').waitFor()
    await button('Clear filters').click()
    await filters.getByLabel('Quantity from').fill('3')
    await column('id').toEqual(['2', '3'])
    await filters.getByRole('combobox', { name: 'Customer' }).click()
    await filters.getByRole('option', { name: 'Acorn Cafe' }).click()
    await column('id').toEqual(['2'])

    await page.reload()
    await eventually(() => filters.getByRole('combobox', { name: 'Customer' }).inputValue()).toBe(
      'Acorn Cafe',
    )
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Export CSV' }).click(),
    ])
    expect(
      readFileSync(await download.path(), 'utf8')
        .trim()
        .split('\r\n')
        .slice(1),
    ).toEqual(['2,100% wool,Acorn Cafe,Paid,true,2030-01-20,3,0.1,0.3'])
    await filters.getByLabel('Item').fill('(')
    await filters.getByText('Item must be a regular expression').waitFor()
  })

  test('recovers from a stale link and from a lost connection', async () => {
    const { page, button, column } = await visit(newPage, { path: '/orders?sort=gone' })
    await button('Reset').click()
    await column('id').toHaveLength(4)
    await page.context().setOffline(true)
    await button('Item').click()
    await page.getByText('The server could not be reached').waitFor()
    await page.context().setOffline(false)
    await button('Try again').click()
    await column('id').toEqual(['2', '4', '1', '3'])
  })

  test('shows the newest search, when an older one is answered later', async () => {
    const { page, column } = await visit(newPage)
    const held = new Promise((resolve) => page.route(/search=lamp/, resolve))
    await page.getByRole('searchbox').fill('lamp')
    const route = await held
    await page.getByRole('searchbox').fill('desk')
    await column('id').toEqual(['4'])
    await route.continue()
    await page.evaluate('fetch("/orders/rows")')
    await column('id').toEqual(['4'])
  })

  test('shows text as text, also in links and questions', async () => {
    const item = '<img src=x onerror=a()>/?#'
    async function prepare(db) {
      await db.updateTable('orders').set({ item, notes: 'javascript:a()' }).execute()
      await db.updateTable('customers').set({ name: item }).execute()
    }
    const columns = {
      item: {},
      status: {},
      notes: { type: 'url' },
      'Größe (€)': { calculate: { '+': ['quantity', 1] } },
      customer_id: { lookup: { table: 'customers', label: 'name' } },
    }
    const actions = {
      view: { href: '/show/{item} {Größe (€)}' },
      pay: { confirm: 'Mark {item} as paid?' },
    }
    const options = { columns, actions, title: item }
    const { page, cell, button } = await visit(newPage, { prepare, options })
    expect([
      await cell(1, 'item').innerText(),
      await cell(1, 'customer_id').innerText(),
      await page.title(),
    ]).toEqual([item, item, item])
    await page.locator('[data-action=pay]').first().click()
    await page.getByText(`Mark ${item} as paid?`).waitFor()
    expect(await page.locator('img, [data-column] a').count()).toBe(0)
    await button('Cancel').click()
    await page.locator('[data-action=view]').first().click()
    await page.getByText(`Showing ${item} 3`).waitFor()
  })
}
