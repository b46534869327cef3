import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInChromium, scratchFolder, until } from '@turnout/testing'
import { expect, test } from 'vitest'
import { demoForSuite, json } from './demo.ts'

describeInChromium('the demo in a browser', ({ newPage }) => {
  const demo = demoForSuite()

  async function open(path, options = {}) {
    const page = await newPage({ baseURL: demo.url, ...options })
    await page.goto(path)
    return page
  }
  const createNote = async (title) =>
    (await (await demo.fetch('/api/notes', json('POST', { title }))).json()).id
  const click = (page, role, name) => page.getByRole(role, { name, exact: true }).click()
  const listed = (page, title) => page.getByRole('navigation').getByText(title, { exact: true })

  test('creates a note, uploads a file, reloads the deep link and downloads the same bytes, while a second tab follows', async () => {
    const page = await newPage({ baseURL: demo.url })
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    await page.goto('/')
    const second = await page.context().newPage()
    await Promise.all([second.waitForResponse('**/api/changes'), second.goto('/')])
    await second.getByText('No notes yet.').waitFor()

    await click(page, 'link', 'New note')
    await page.getByLabel('Title').fill('Trip <b>plans</b>')
    await page.getByLabel('Text').fill('Night train\nto Vienna')
    await click(page, 'button', 'Save')
    await listed(second, 'Trip <b>plans</b>').click()
    await second.getByRole('heading', { name: 'Attachments' }).waitFor()

    const bytes = randomBytes(3_000_000)
    await page
      .getByLabel('Attach files')
      .setInputFiles(join(scratchFolder({ 'Fahrkarte-東京.pdf': bytes }), 'Fahrkarte-東京.pdf'))
    await second.getByRole('link', { name: 'Fahrkarte-東京.pdf' }).waitFor()

    expect(page.url()).toMatch(/\/notes\/\d+$/)
    await page.reload()
    await page.getByRole('heading', { name: 'Trip <b>plans</b>' }).waitFor()
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      click(page, 'link', 'Fahrkarte-東京.pdf'),
    ])
    expect(download.suggestedFilename()).toBe('Fahrkarte-東京.pdf')
    expect(readFileSync(await download.path()).equals(bytes)).toBe(true)

    await click(page, 'button', 'Remove Fahrkarte-東京.pdf')
    await second.getByRole('link', { name: 'Fahrkarte-東京.pdf' }).waitFor({ state: 'detached' })
    expect(complaints).toEqual([])
  })

  test('edits, searches and deletes', async () => {
    await createNote('Apples')
    const page = await open(`/notes/${await createNote('Pears')}`)
    await click(page, 'link', 'Edit')
    await page.getByLabel('Title').fill('Quinces')
    await click(page, 'button', 'Save')
    await page.getByRole('heading', { name: 'Quinces' }).waitFor()

    await listed(page, 'Apples').waitFor()
    await page.getByLabel('Search').fill('quin')
    await listed(page, 'Apples').waitFor({ state: 'detached' })
    await listed(page, 'Quinces').waitFor()

    page.once('dialog', (dialog) => dialog.accept())
    await click(page, 'button', 'Delete')
    await page.getByText('No note matches.').waitFor()
    await page.waitForURL('/')
    await page.goBack()
    expect(await page.getByRole('alert').textContent()).toBe('There is no such note.')
  })

  test('shows a fault beside its field, and keeps what was typed', async () => {
    const page = await open('/notes/new')
    await page.getByLabel('Text').fill('Not to be lost')
    await click(page, 'button', 'Save')
    expect(await page.locator('#title[aria-invalid=true] + .fault').textContent()).toBe(
      'Give the note a title.',
    )
    expect(await page.getByLabel('Text').getAttribute('aria-invalid')).toBe('false')

    await page.context().setOffline(true)
    await click(page, 'button', 'Save')
    expect(await page.getByRole('main').getByRole('alert').textContent()).toBe(
      'The server cannot be reached.',
    )
    expect(await page.getByLabel('Text').inputValue()).toBe('Not to be lost')
  })

  test('says why a file is refused, and shows how far an upload has come', async () => {
    const folder = scratchFolder({
      large: Buffer.alloc(25_000_001),
      fitting: Buffer.alloc(5_000_000),
    })
    const page = await open(`/notes/${await createNote('Files')}`)
    await page.getByLabel('Attach files').setInputFiles(join(folder, 'large'))
    expect(await page.getByRole('alert').textContent()).toMatch(/limit/)

    const network = await page.context().newCDPSession(page)
    await network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput: 100_000,
    })
    await page.getByLabel('Attach files').setInputFiles(join(folder, 'fitting'))
    expect(await until(() => page.getByRole('progressbar').evaluate((bar) => bar.value))).toBeLessThan(1)
  })

  test('shows the list or one note on a phone, with nothing to scroll sideways', async () => {
    const title = 'W'.repeat(120)
    await createNote(title)
    const page = await open('/', { viewport: { width: 360, height: 720 } })
    await listed(page, title).click()
    await page.getByRole('heading', { name: title }).waitFor()
    expect(await page.getByLabel('Search').isVisible()).toBe(false)
    expect(await page.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(360)
    await click(page, 'link', '← All notes')
    await page.getByLabel('Search').waitFor()
  })

  test("follows changes again after a proxy's 502", async () => {
    const page = await newPage({ baseURL: demo.url })
    await page.route('**/api/changes', (route) => route.fulfill({ status: 502 }), { times: 1 })
    await Promise.all([
      page.waitForResponse('**/api/changes'),
      page.waitForResponse('**/api/notes*'),
      page.goto('/'),
    ])
    await createNote('After the restart')
    await listed(page, 'After the restart').waitFor()
  })

  test('leads to the API reference', async () => {
    const page = await open('/')
    await click(page, 'link', 'API reference')
    await page.getByText('/api/notes/{id}').first().waitFor()
  })
})
