import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describeInChromium, scratchFolder, until } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { json, startDemo, upload } from './demo.ts'

describeInChromium("the demo's admin table", ({ newPage }) => {
  test('asks for the printed password, then adds, edits and deletes notes with their files', async () => {
    const DATA_DIR = scratchFolder()
    const settings = { DATA_DIR, ADMIN_PASSWORD: '' }
    const demo = await startDemo(settings)
    onTestFinished(() => demo.stop())
    const [, password] = await until(() => /password (\S+)\)/.exec(demo.output()))
    const { id } = await (await demo.fetch('/api/notes', json('POST', { title: 'Draft' }))).json()
    await demo.fetch(`/api/notes/${id}/attachments`, upload({ 'a.txt': 'abc' }))
    for (const path of ['', '/rows', '/export.csv'])
      expect((await demo.fetch(`/admin${path}`)).status).toBe(401)

    const page = await newPage({ baseURL: demo.url, httpCredentials: { username: 'admin', password } })
    const click = (name) => page.getByRole('button', { name, exact: true }).click()
    const titles = async () => (await (await demo.fetch('/api/notes')).json()).items.map(({ title }) => title)
    await page.goto('/admin')
    expect(await page.locator('tbody [data-column=bytes]').innerText()).toBe('3')
    await click('Add')
    await page.getByRole('dialog').getByLabel('Title').fill('Second')
    await click('Save')
    await page.getByText('1–2 of 2').waitFor()
    await click('Edit Title: Draft')
    await page.locator('tbody').getByRole('textbox').fill('Final')
    await click('Save')
    await page.getByRole('button', { name: 'Edit Title: Final' }).waitFor()
    expect(await titles()).toEqual(['Final', 'Second'])

    const files = join(DATA_DIR, 'attachments', String(id))
    expect(existsSync(files)).toBe(true)
    await click('Delete “Final”')
    await click('Delete')
    await page.getByText('1–1 of 1').waitFor()
    expect([await titles(), existsSync(files)]).toEqual([['Second'], false])
  })
})
