import { readFileSync } from 'node:fs'
import { html } from '@turnout/app'
import { expect, test } from 'vitest'
import { eventually, visit } from './site.ts'

const markup = '<turnout-table id="a" src="/orders"></turnout-table>'

export function embedding({ newPage }) {
  test('keeps several tables apart, in the page and in the URL', async () => {
    const { page } = await visit(newPage, {
      markup: `${markup}<turnout-table src="/customers/"></turnout-table><turnout-table id="c" src="/orders" url-state="off"></turnout-table>`,
    })
    const counts = () =>
      eventually(() => page.locator('tbody').evaluateAll((bodies) => bodies.map(({ rows }) => rows.length)))
    await counts().toEqual([4, 3, 4])
    for (const [index, text] of ['zenith', 'acorn', 'desk'].entries())
      await page.getByRole('searchbox').nth(index).fill(text)
    await counts().toEqual([2, 1, 1])
    expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
      'a.search': 'zenith',
      'customers.search': 'acorn',
    })
    await page.reload()
    await counts().toEqual([2, 1, 4])
    await page.evaluate('c.src = "/customers"')
    await counts().toEqual([2, 1, 3])
  })

  test('has methods and events', async () => {
    const options = {
      actions: { ping: { label: 'Ping {id}', attributes: { 'data-item': '{item}' } } },
      actionGroups: [['delete', html`<i>or</i>`, 'ping']],
      actionsAt: 'start',
    }
    const { page, button, dialog } = await visit(newPage, { markup, options })
    await page.evaluate(`window.heard = []
      for (const name of ['change', 'select', 'action', 'error']) addEventListener('table-' + name, ({ detail }) => heard.push([name, detail.action ?? detail.status ?? detail.keys]))
      addEventListener('table-load', ({ detail }) => { window.total = detail.total })`)
    const after = (call) => page.evaluate(`a.${call}.then(() => a.rows.map(({ key }) => key).join())`)
    expect([
      await after('sort("-id")'),
      await after('setPageSize(2)'),
      await after('goToPage(2)'),
      await after('search("zenith")'),
      await after('search("")'),
    ]).toEqual(['4,3,2,1', '4,3', '2,1', '3,1', '4,3'])
    expect([
      await after('filter({ status: ["open", "paid"], quantity: { from: 2 } })'),
      await after('filter({})'),
    ]).toEqual(['2,1', '4,3'])
    expect(await page.evaluate('a.select([4, 1]).then(() => a.selected)')).toEqual(['4'])
    await after('runBulkAction("send")')
    await after('openEdit(4)')
    await dialog.getByLabel('Item').fill('Table')
    expect(await page.evaluate('a.save()')).toBe(true)
    await after('openAdd()')
    expect(await page.evaluate('a.save()')).toBe(false)
    await after('cancel()')
    await page.locator('td:nth-child(2) i + [data-item="Table"]', { hasText: 'Ping 4' }).click()
    const [rest] = await Promise.all([after('runAction("delete", 1)'), button('Delete').click()])
    const [answer] = await Promise.all([page.evaluate('a.confirm("Sure?")'), button('OK').click()])
    expect([rest, answer, await page.evaluate('a.reload().then(() => total)')]).toEqual(['4,3', true, 3])
    expect(await page.evaluate('heard')).toEqual([
      ['select', ['4']],
      ['select', []],
      ['change', 'send'],
      ['change', 'edit'],
      ['error', 422],
      ['action', 'ping'],
      ['change', 'delete'],
    ])
  })

  test('lets the page place its parts', async () => {
    const names = ['search', 'filters', 'actions', 'export', 'page-size-buttons', 'pagination']
    const parts = names
      .map((name) => `<turnout-table-part for="a" name="${name}"></turnout-table-part>`)
      .join('')
    const { page, button, column, dialog } = await visit(newPage, {
      markup: `<aside>${parts}</aside>${markup}`,
    })
    expect(await page.locator('#a .tt-bar :is(a, button, input, select)').count()).toBe(0)
    await button('2').click()
    await button('Page 2').click()
    await column('id').toEqual(['3', '4'])
    await button('Filters').click()
    await page.locator('aside').getByLabel('Sent').check()
    await column('id').toEqual(['3'])
    await button('Add').click()
    await dialog.getByRole('button', { name: 'Close' }).click()
    await page.evaluate('document.querySelector("aside").remove()')
    await page.locator('#a').getByRole('searchbox').waitFor()
  })

  test('sends its headers with every request, downloads included', async () => {
    const options = { authorize: (ctx) => ctx.getHeader('authorization') === 'Bearer test' }
    const { page, column } = await visit(newPage, {
      markup: `<turnout-table src="/customers"></turnout-table>${markup}`,
      options,
    })
    await page.getByText('You may not see this table').waitFor()
    await page.evaluate('a.headers = { authorization: "Bearer test" }; a.reload()')
    await column('id').toHaveLength(4)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.locator('#a').getByRole('link', { name: 'Export CSV' }).click(),
    ])
    expect(readFileSync(await download.path(), 'utf8')).toContain('Lamp')
  })
}
