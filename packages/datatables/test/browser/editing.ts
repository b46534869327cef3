import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { countOf, PNG, stored } from '../shop.ts'
import { eventually, visit } from './site.ts'

export function editing({ newPage }) {
  test('adds a row through tabs, conditional fields and look-ups, keeping what was typed on a refusal', async () => {
    const { db, button, dialog, column, focused } = await visit(newPage)
    const choose = async (name, option) => {
      await dialog.getByRole('combobox', { name }).click()
      await dialog.getByRole('option', { name: option }).click()
    }
    await button('Add').click()
    await choose('Customer', 'Acorn Cafe')
    await dialog.getByLabel('Paid').check()
    expect(await dialog.getByLabel('Slot').count()).toBe(0)
    await dialog.getByLabel('Rush').check()
    await dialog.getByLabel('Slot').fill('09:30')
    await dialog.getByRole('tab', { name: 'Delivery' }).click()
    await dialog.getByLabel('Country').selectOption('France')
    await choose('City', 'Lyon')
    await dialog.getByLabel('Country').selectOption('Japan')
    expect(await dialog.getByRole('combobox', { name: 'City' }).inputValue()).toBe('')
    await choose('City', 'Osaka')
    await dialog.getByLabel('Placed').fill('2030-07-01T12:00')
    await dialog.getByLabel('Due', { exact: true }).fill('31/2/2031')
    await button('Save').click()
    await dialog.getByText('Due must be a real date, as DD/MM/YYYY').waitFor()
    await dialog.getByLabel('Due', { exact: true }).fill('3/2/2031')
    await dialog.getByLabel('Notes').fill('Much too long for this field')
    await button('Save').click()

    await dialog.getByText('Item is required').waitFor()
    await focused().toBe('item')
    await dialog.getByLabel('Item').fill('Vase')
    await dialog.getByRole('tab', { name: /Delivery.*has errors/ }).click()
    expect(await dialog.getByLabel('Notes').inputValue()).toBe('Much too long for this field')
    await dialog.getByLabel('Notes').fill('Fragile')
    await button('Save').click()
    await column('due').toContain('03/02/2031')
    expect(await stored(db, 6)).toMatchObject({
      item: 'Vase',
      team: 1,
      customer_id: 2,
      status: 'paid',
      rush: true,
      slot: '09:30:00',
      city_id: 3,
      due: '2031-02-03',
      placed: new Date('2030-07-01T10:00Z'),
      notes: 'Fragile',
    })
  })

  test("locks a field by its rule, and puts an edit on top of someone else's only when asked again", async () => {
    const { db, button, dialog, column } = await visit(newPage)
    await button('Edit “MÜSLI_bar”').click()
    expect(await dialog.locator('.settled input').isDisabled()).toBe(true)
    await dialog.getByLabel('Item').fill('Granola')
    await db.updateTable('orders').set({ quantity: 70 }).where('id', '=', 3).execute()
    await button('Save').click()
    await dialog.getByText('Quantity is now “70”').waitFor()
    expect([await dialog.getByLabel('Item').inputValue(), (await stored(db, 3)).item]).toEqual([
      'Granola',
      'MÜSLI_bar',
    ])
    await button('Save').click()
    await column('item').toContain('Granola')
    expect((await stored(db, 3)).quantity).toBe(70)
  })

  test('uploads an image and a file, shows them, and replaces the image in its cell', async () => {
    const columns = {
      item: {},
      status: {},
      photo: { type: 'image', editable: true },
      invoice: { type: 'file' },
    }
    const { page, db, button, dialog, cell } = await visit(newPage, { options: { columns } })
    const image = (name) => ({ name, mimeType: 'image/png', buffer: PNG })
    await button('Edit “Lamp”').click()
    await dialog.getByRole('tab', { name: 'Files' }).click()
    await dialog.getByLabel('Photo', { exact: true }).setInputFiles(image('lamp.png'))
    await dialog.locator('img[src^="data:"]').waitFor()
    await dialog
      .getByLabel('Invoice', { exact: true })
      .setInputFiles({ name: 'bill.exe', mimeType: 'text/plain', buffer: PNG })
    await button('Save').click()
    await dialog.getByText('Invoice must be a file of type').waitFor()
    await dialog
      .getByLabel('Invoice', { exact: true })
      .setInputFiles({ name: 'big.pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(501) })
    await dialog.getByText('Invoice can have at most 500 bytes').waitFor()
    await dialog
      .getByLabel('Invoice', { exact: true })
      .setInputFiles({ name: 'bill.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') })
    await button('Save').click()
    await eventually(() =>
      cell(1, 'photo')
        .getByAltText('lamp.png')
        .evaluate((shown) => shown.naturalWidth),
    ).toBe(1)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'bill.pdf' }).click(),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toBe('%PDF')

    await cell(1, 'photo').click()
    await cell(1, 'photo').locator('[type=file]').setInputFiles(image('better.png'))
    await button('Save').click()
    await cell(1, 'photo').getByRole('button', { name: 'Edit Photo: better.png' }).click()
    await button('Remove Photo').click()
    await button('Save').click()
    await eventually(async () => (await stored(db, 1)).photo).toBe(null)
  })

  test('edits cells in place', async () => {
    const fields = {
      item: {},
      quantity: { min: 1 },
      price: { when: { if: { status: 'sent' }, readonly: true } },
    }
    const { page, db, cell, column, focused } = await visit(newPage, {
      options: { fields },
      browser: { viewport: { width: 760, height: 600 } },
    })
    const { keyboard } = page
    const shows = (name, text) => eventually(() => cell(1, name).innerText()).toBe(text)
    await cell(1, 'quantity').dblclick()
    await cell(1, 'quantity').getByRole('button', { name: 'Cancel' }).dispatchEvent('click', { detail: 2 })
    await cell(1, 'quantity').getByRole('spinbutton').fill('0')
    await keyboard.press('Enter')
    await page.getByText('Quantity must be 1 or more').waitFor()
    await cell(1, 'quantity').getByRole('spinbutton').fill('4')
    await keyboard.press('Enter')
    await shows('cost', '42.00')
    await focused().toBe('Edit Quantity: 4')

    await cell(1, 'item').click()
    await keyboard.type('Never')
    await keyboard.press('Escape')
    await shows('item', 'Lamp')
    await cell(1, 'item').click()
    await keyboard.type('Torch')
    // Moving on saves it, and a double-click switches only once.
    await cell(1, 'rush').getByRole('button').dispatchEvent('click', { detail: 1 })
    await cell(1, 'rush').getByRole('button').dispatchEvent('click', { detail: 2 })
    await shows('rush', 'Yes')
    await cell(1, 'customer_id').click()
    await keyboard.type('aco')
    await page.getByRole('option', { name: 'Acorn Cafe' }).waitFor()
    await keyboard.press('Enter')
    await keyboard.press('Enter')
    await column('customer_id').toEqual(['Acorn Cafe', 'Acorn Cafe', 'Zenith Works', ''])
    await cell(1, 'status').click()
    await cell(1, 'status').getByRole('combobox').selectOption('Paid')
    await keyboard.press('Enter')
    await shows('status', 'Paid')
    await page.locator('.tt-scroll').evaluate((region) => region.scrollTo(0, 0))
    await cell(1, 'due').getByRole('button').dispatchEvent('click')
    // The editor comes out from under the row's buttons.
    const editor = await page.locator('.tt-editor').boundingBox()
    const buttons = await page.locator('[data-key="1"] .tt-actions').boundingBox()
    expect(editor.x + editor.width).toBeLessThanOrEqual(buttons.x)
    await cell(1, 'due').getByRole('button', { name: 'Pick Due from a calendar' }).focus()
    await cell(1, 'due').locator('[type=date]').fill('2031-12-24')
    await cell(1, 'due').getByRole('button', { name: 'Save' }).click()
    await shows('due', '24/12/2031')
    expect(await stored(db, 1)).toMatchObject({
      item: 'Torch',
      quantity: 4,
      rush: true,
      customer_id: 2,
      status: 'paid',
    })
    expect(await cell(3, 'price').getByRole('button').count()).toBe(0)
  })

  test('has an input for each kind of text, and says when it cannot read a number', async () => {
    const fields = {
      item: { type: 'tel' },
      quantity: {},
      notes: { type: 'url' },
      invoice: { type: 'email' },
      extra: {},
      rush: {},
      hint: { content: 'Read me' },
      secret: { type: 'password', toStored: (text) => text.toUpperCase() },
    }
    const { page, db, button, dialog, column } = await visit(newPage, { options: { fields } })
    await button('Edit “Lamp”').click()
    await dialog.getByText('Read me').waitFor()
    const typed = {
      '[type=tel]': '555',
      '[type=url]': 'https://example.com',
      '[type=email]': 'a@example.com',
      '[type=password]': 'pw',
      textarea: '{"a":1}',
    }
    for (const [selector, text] of Object.entries(typed)) await dialog.locator(selector).fill(text)
    await dialog.getByLabel('Rush').selectOption('Yes')
    await dialog.getByLabel('Quantity').focus()
    await page.keyboard.type('e')
    await button('Save').click()
    await dialog.getByText('Quantity must be a number').waitFor()
    await dialog.getByLabel('Quantity').fill('6')
    await button('Save').click()
    await column('item').toContain('555')
    expect(await stored(db, 1)).toMatchObject({
      quantity: 6,
      notes: 'https://example.com',
      invoice: 'a@example.com',
      secret: 'PW',
      extra: { a: 1 },
      rush: true,
    })
  })

  test('runs row actions and deletes, once confirmed', async () => {
    const { page, db, button, column } = await visit(newPage)
    await button('Pay “Lamp”').click()
    await button('Pay').click()
    await page.locator('.tt-notices').getByText('Paid', { exact: true }).waitFor()
    await column('status').toEqual(['Paid', 'Paid', 'Sent', 'Open'])
    expect(await button('Pay “Lamp”').count()).toBe(0)
    await button('Delete “Desk”').click()
    await button('Cancel').click()
    await button('Delete “Lamp”').click()
    await db.updateTable('orders').set({ quantity: 5 }).execute()
    await button('Delete').click()
    await page.getByText('Someone else changed this row').waitFor()
    await column('quantity').toContain('5')
    expect(await countOf(db)).toBe(5)
    await button('Delete “Lamp”').click()
    await button('Delete').click()
    await column('id').toEqual(['2', '3', '4'])
  })

  test('selects rows and acts on them together', async () => {
    const { page, button, cell, column } = await visit(newPage, { path: '/orders?perPage=2' })
    await cell(1, 'id').click()
    await page.getByText('1 selected').waitFor()
    await button('Send').click()
    await column('status').toEqual(['Sent', 'Paid'])
    await page.getByLabel('Select all rows on this page').check()
    await button('Page 2').click()
    await column('id').toEqual(['3', '4'])
    expect(await page.getByText('selected').count()).toBe(0)
    await page.getByLabel('Select all rows on this page').check()
    await button('Delete').click()
    await page
      .getByRole('alertdialog', { name: 'Delete 2 rows?' })
      .getByRole('button', { name: 'Delete' })
      .click()
    await column('id').toEqual(['1', '2'])
    expect(page.url()).toMatch(/\?perPage=2$/)
  })

  test('works by keyboard alone', async () => {
    const { page, db, dialog, column, focused } = await visit(newPage)
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter')
    await focused().toBe('item')
    await page.keyboard.type('Keys')
    await press('Tab', 'ArrowDown')
    await dialog.getByRole('option', { name: 'Zenith Works' }).waitFor()
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Shift+Tab', 'Shift+Tab', 'ArrowRight')
    await focused().toBe('Delivery')
    await press('Escape')
    await page.getByText('Discard your changes?').waitFor()
    await press('Escape', 'Home', 'Tab', 'Enter')
    await column('item').toContain('Keys')
    expect((await stored(db, 6)).customer_id).toBe(1)
    await focused().toBe('Add')

    await press('Tab', 'Tab', 'Tab', 'Enter', 'Enter')
    await column('id').toEqual(['6', '4', '3', '2', '1'])
    await press(...Array(9).fill('Tab'), 'ArrowDown', 'Space')
    await page.getByText('1 selected').waitFor()
    await press('Tab', 'ArrowUp')
    await focused().toBe('Edit Item: Keys')
    await press(...Array(10).fill('Tab'))
    await focused().toBe('Delete “Keys”')
    await press('Enter', 'Tab', 'Enter')
    await column('id').toEqual(['4', '3', '2', '1'])
    await focused().toBe('Orders table')
  })
}
