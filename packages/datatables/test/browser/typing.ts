import { expect, test } from 'vitest'
import { execute, stored } from '../shop.ts'
import { eventually, visit } from './site.ts'

export function typing({ newPage }) {
  /** Key by key, since a browser's inputs drop some characters only as they are typed. */
  async function retype(input, text) {
    await input.fill('')
    await input.pressSequentially(text)
  }

  test('saves the date or number that was meant, from a form or a cell, or shows the spelling wanted', async () => {
    const fields = { item: {}, price: {}, due: {}, placed: {} }
    const { page, db, button, dialog, cell } = await visit(newPage, { options: { fields } })
    const [price, due, placed] = ['price', 'due', 'placed'].map((name) => dialog.locator(`[name=${name}]`))
    await button('Edit “Lamp”').click()
    await retype(price, '12,50')
    await retype(due, '25 Dec 2024')
    await page.keyboard.press('Enter')
    await dialog.waitFor({ state: 'detached' })
    expect(await stored(db, 1)).toMatchObject({ price: 12.5, due: '2024-12-25' })

    await button('Edit “Lamp”').click()
    await retype(price, '1,250')
    await retype(due, '12/2024')
    await placed.fill('2030-03-31T02:30')
    await page.keyboard.press('Enter')
    await eventually(() => dialog.getByRole('alert').allInnerTexts()).toEqual([
      'Price must be a number, such as 1234.5',
      'Due must be a real date, as DD/MM/YYYY',
      'Placed must be a time that your clocks do not skip on that day',
    ])
    expect([await price.inputValue(), await due.inputValue()]).toEqual(['1,250', '12/2024'])
    await page.evaluate('document.querySelector("turnout-table").cancel()')

    // Moving on from an empty cell must not drop what could not be read.
    await cell(4, 'price').click()
    await page.keyboard.type('3 kg')
    await cell(1, 'item').click()
    await page.getByText('Price must be a number').waitFor()
    await retype(cell(4, 'price').locator('input'), '1.234,5')
    await page.keyboard.press('ArrowUp')
    await page.keyboard.press('Enter')
    await eventually(async () => (await stored(db, 4)).price).toBe(1235.5)
  })

  test('filters by the date or number that was meant, or shows the spelling wanted', async () => {
    const filters = { price: '>=', due: '<=', placed: '>=', cost: 'in' }
    const { page, button, column } = await visit(newPage, {
      options: { filters },
      browser: { locale: 'de-DE' },
    })
    const [price, due, placed, cost] = Object.keys(filters).map((name) =>
      page.locator(`.tt-panel [name=${name}]`),
    )
    await button('Filters').click()
    await retype(price, '2,5')
    await column('id').toEqual(['1'])
    await retype(price, '1.000')
    await retype(due, '1/2/30')
    await placed.pressSequentially('01')
    await retype(cost, '0,3; 14')
    await eventually(() => page.getByRole('alert').allInnerTexts()).toEqual([
      'Price must be a number, such as 1234,5',
      'Due must be a real date, as DD/MM/YYYY',
      'Placed must be a whole, real date',
    ])
    await placed.fill('0030-01-01')
    await page.getByText('with a year of four digits').waitFor()
    await retype(due, '25 Jan 2030')
    await column('id').toEqual(['2'])
    await button('Clear filters').click()
    await column('id').toHaveLength(4)
    expect([
      await page.getByRole('alert').count(),
      await price.inputValue(),
      await placed.inputValue(),
    ]).toEqual([0, '', ''])
  })

  test('changes only what was typed, in the zone of the user, and says what the database kept', async () => {
    const prepare = (db) =>
      execute(
        db,
        `update orders set due = 'someday', slot = '10:00:00.123456', price = 0.125, notes = 'a' || char(13, 10),
          extra = '{"id": 9007199254740993}', serial_number = 9007199254740993, secret = '2030-01-01 10:00:00.123456'`,
        'create trigger fixed after update on orders begin update orders set quantity = old.quantity where id = old.id; end',
      )
    const fields = {
      ...Object.fromEntries(
        'quantity price due slot notes extra serial_number'.split(' ').map((name) => [name, {}]),
      ),
      placed: { type: 'date' },
      secret: { type: 'datetime' },
    }
    const options = { fields, add: false }
    const { page, db, button, dialog } = await visit(newPage, {
      prepare,
      options,
      browser: { timezoneId: 'America/New_York' },
    })
    const before = await stored(db, 1)
    await button('Edit “Lamp”').click()
    await dialog.waitFor()
    expect(
      await dialog.locator('input[name]').evaluateAll((inputs) => inputs.map(({ value }) => value)),
    ).toEqual([
      ...['2', '0.125', 'someday', '10:00:00.123456', '9007199254740993', '2030-01-01', '2030-01-01T05:00'],
    ])
    for (const _ of Array(20)) await page.keyboard.press('Tab')
    await dialog.getByLabel('Placed').fill('2030-01-05')
    await dialog.getByLabel('Quantity').fill('3')
    await page.keyboard.press('Enter')
    await page.getByText('Saved, but the database left Quantity unchanged').waitFor()
    expect(await stored(db, 1)).toEqual({ ...before, placed: new Date('2030-01-05T05:00Z') })
  })
}
