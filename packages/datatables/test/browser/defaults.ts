import { expect, test } from 'vitest'
import { dataTable } from '../../src/index.ts'
import { addFerries } from '../ferries.ts'
import { execute, rowsOf, writes } from '../shop.ts'
import { visit } from './site.ts'

export function defaults({ newPage }) {
  test('shows a table that has no columns declared, and edits it by a key of two', async () => {
    async function prepare(db, app) {
      app.mount('/duties', await dataTable(await addFerries(db), { table: 'sailing_crew', ...writes }))
    }
    const markup = '<turnout-table src="/duties"></turnout-table>'
    const { page, db, button, dialog, column } = await visit(newPage, { prepare, markup })
    await button('Crew').click()
    await column('crew_id').toEqual(['Abe Sample', 'Zoe Example', 'Zoe Example'])
    await button('Add').click()
    await dialog.getByLabel('Sailing').fill('2')
    await dialog.getByRole('combobox', { name: 'Crew' }).click()
    await page.getByRole('option', { name: 'Kim' }).click()
    await button('Save').click()
    await button('Edit “Kim”').click()
    await dialog.getByLabel('Duty').fill('galley')
    await button('Save').click()
    await button('Delete “Abe Sample, deck”').click()
    await button('Delete').click()
    await column('duty').toEqual(['galley', 'bridge', 'bridge'])
    expect(await rowsOf(db, 'sailing_crew')).toContainEqual({ sailing_id: 2, crew_id: 3, duty: 'galley' })
  })

  test('sends nothing to another route for a key that a URL would drop', async () => {
    const hit = []
    async function prepare(db, app) {
      await execute(db, 'create table paths (name text primary key)', "insert into paths values ('..')")
      app.delete('/paths', () => hit.push('the whole'))
      app.mount('/paths', await dataTable(db, { table: 'paths', authorize: () => true, delete: true }))
    }
    const { page, button } = await visit(newPage, {
      prepare,
      markup: '<turnout-table src="/paths"></turnout-table>',
    })
    await button('Delete “..”').click()
    await button('Delete').click()
    await page.getByText('cannot be reached by itself').waitFor()
    expect(hit).toEqual([])
  })
}
