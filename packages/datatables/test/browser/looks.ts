import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { seriousFindings, visit } from './site.ts'

const phone = { viewport: { width: 375, height: 740 } }
const LOOKS = [
  ['plain', {}, {}],
  ['plain-dark', {}, { colorScheme: 'dark' }],
  ['plain-phone', {}, phone],
  ['bootstrap', { theme: 'bootstrap' }, {}],
  ['uikit', { theme: 'uikit' }, {}],
  ['tailwind', { theme: 'tailwind' }, {}],
  // Only for the eye: SCREENSHOTS=folder saves a picture of each step.
  ...(process.env.SCREENSHOTS
    ? [
        ['bootstrap-dark-phone', { theme: 'bootstrap', page: { colorScheme: 'dark' } }, phone],
        ['uikit-phone', { theme: 'uikit' }, phone],
        ['tailwind-dark-phone', { theme: 'tailwind' }, { ...phone, colorScheme: 'dark' }],
      ]
    : []),
]

export function looks({ newPage }) {
  test.for(LOOKS)('%s fits its window and has no serious axe finding', async ([name, options, browser]) => {
    const { page, button, dialog, cell } = await visit(newPage, {
      options,
      browser,
      path: '/orders?filter.quantity.to=9&perPage=2',
    })
    async function inspect(step) {
      await page.mouse.move(0, 0)
      // Halfway through a fade, the contrast is neither that before nor that after.
      await page.evaluate('document.getAnimations().forEach((animation) => animation.finish())')
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${step}.png` })
      expect.soft(await seriousFindings(page), step).toEqual([])
      expect
        .soft(await page.evaluate('document.documentElement.scrollWidth - innerWidth'), step)
        .toBeLessThanOrEqual(0)
    }
    await page.getByLabel('Select “Lamp”').check()
    await cell(2, 'item').click()
    await page.evaluate('document.querySelector("turnout-table").notify("Saved")')
    await inspect('table')
    await button('Edit “Lamp”').click()
    await dialog.getByLabel('Item').fill('')
    await button('Save').last().click()
    await dialog.getByText('Item is required').waitFor()
    await dialog.getByRole('combobox', { name: 'Customer' }).click()
    await dialog.getByRole('option', { name: 'Acorn Cafe' }).waitFor()
    await inspect('dialog')
    if (name !== 'plain' && !process.env.SCREENSHOTS) return
    for (const tab of ['Delivery', 'Files']) {
      await dialog.getByRole('tab', { name: tab }).click()
      await inspect(tab)
    }
    await page.keyboard.press('Escape')
    await inspect('question')
  })

  test('puts classes on the table, rows, columns and forms', async () => {
    const options = {
      theme: 'bootstrap',
      classes: { table: 'table mine' },
      rowClass: 'order',
      columns: { item: { class: 'fw-bold' } },
      filters: {},
      actions: {},
      fields: { item: { class: 'wide', attributes: { 'data-x': 1 } } },
      add: { class: 'big' },
    }
    const { page, button } = await visit(newPage, { options })
    await page.locator('table.mine:not(.table-hover) tr.order.order-1 td.fw-bold').waitFor()
    await button('Add').click()
    await page.locator('dialog.big .wide input.form-control[data-x="1"]').waitFor()
  })

  test('is under 50 kB gzipped, with its styles', () => {
    const bundle = readFileSync(new URL('../../../../dist/datatables-element.js', import.meta.url))
    expect(gzipSync(bundle).length).toBeLessThan(50_000)
  })
}
