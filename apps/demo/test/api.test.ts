import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { validate } from '@readme/openapi-parser'
import { describeDatabases, needProgram, runAsUser, scratchFolder, until } from '@turnout/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { demoFolder, demoForSuite, json, startDemo, upload } from './demo.ts'

vi.setConfig({ testTimeout: 120_000 })

describeDatabases('the demo', ({ create, dialect }) => {
  test('keeps notes and files over a restart, finds them, and deletes them for good', async () => {
    const settings = { DATA_DIR: scratchFolder(), DATABASE_URL: dialect === 'sqlite' ? '' : await create() }
    let demo = await startDemo(settings)
    onTestFinished(() => demo.stop())
    const read = async (path, init) => (await demo.fetch(path, init)).json()

    const created = await demo.fetch('/api/notes', json('POST', { title: '  Bread ' }))
    const path = created.headers.get('location')
    await read('/api/notes', json('POST', { title: 'Sale', body: '50% off!' }))
    await read(path, json('PUT', { title: 'Rye bread', body: '500 g flour\nÜber Nacht 🍞' }))
    const [file] = await read(`${path}/attachments`, upload({ 'übersicht-東京.txt': 'crumb' }))
    expect(await demo.stop()).toBe(0)
    demo = await startDemo(settings)

    expect(readdirSync(settings.DATA_DIR).includes('notes.db')).toBe(dialect === 'sqlite')
    expect(await read(path)).toEqual({
      id: 1,
      title: 'Rye bread',
      body: '500 g flour\nÜber Nacht 🍞',
      created_at: (await created.json()).created_at,
      updated_at: expect.stringMatching(/^\d{4}-.*Z$/),
      attachments: [{ id: file.id, name: 'übersicht-東京.txt', size: 5 }],
    })
    expect(await (await demo.fetch(`/api/attachments/${file.id}`)).text()).toBe('crumb')

    const searches = {
      '': ['Rye bread', 'Sale'],
      RYE: ['Rye bread'],
      Über: ['Rye bread'],
      '50%': ['Sale'],
      '!': ['Sale'],
      _: [],
    }
    for (const [search, titles] of Object.entries(searches)) {
      const { items } = await read(`/api/notes?${new URLSearchParams({ search })}`)
      expect(
        items.map(({ title }) => title),
        search,
      ).toEqual(titles)
    }

    expect((await demo.fetch(path, { method: 'DELETE' })).status).toBe(204)
    for (const gone of [path, `/api/attachments/${file.id}`, '/api/notes/9007199254740991']) {
      expect((await demo.fetch(gone)).status, gone).toBe(404)
    }
    expect(readdirSync(join(settings.DATA_DIR, 'attachments'))).toEqual([])
  })
})

test('the demo opens the data that version 0.1.0 stored', async () => {
  const DATA_DIR = scratchFolder()
  cpSync(join(import.meta.dirname, 'fixtures/data-0.1.0'), DATA_DIR, { recursive: true })
  const demo = await startDemo({ DATA_DIR })
  onTestFinished(() => demo.stop())

  const note = await (await demo.fetch('/api/notes/1')).json()
  expect(note).toMatchObject({
    title: 'Café list',
    body: 'Beans\nMilk ☕',
    attachments: [{ name: 'receipt.txt' }],
  })
  expect(await (await demo.fetch(`/api/attachments/${note.attachments[0].id}`)).text()).toBe('Paid\n')
  expect(await (await demo.fetch('/api/notes', json('POST', { title: 'New' }))).json()).toMatchObject({
    id: 2,
  })
})

describe('the running demo', () => {
  const demo = demoForSuite()

  test.skipIf(!needProgram('curl', 'curl'))('answers curl as the README says', async () => {
    const readme = readFileSync(join(demoFolder, '../../README.md'), 'utf8')
    const commands = [...readme.matchAll(/^curl (.+?) +# (\d{3}): (.*)$/gm)]
    expect(commands.length).toBeGreaterThan(3)
    for (const [line, words, status, description] of commands) {
      const args = words
        .replaceAll("'", '')
        .replace('http://127.0.0.1:3000', new URL(demo.url).origin)
        .split(' ')
      const reply = await runAsUser(demoFolder, 'curl', '--include', '--noproxy', '*', ...args)
      const type = description.includes('problem')
        ? 'application/problem+json'
        : description.includes('the page')
          ? 'text/html'
          : 'application/json'
      expect(reply, line).toContain(`HTTP/1.1 ${status}`)
      expect(reply.toLowerCase(), line).toContain(`content-type: ${type}`)
    }
  })

  test('lets hashed assets be cached for a year, and the page not at all', async () => {
    const page = await demo.fetch('/')
    const [script] = /\/assets\/[^"]+\.js/.exec(await page.text())
    expect(page.headers.get('cache-control')).toBe('no-cache')
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'")
    expect((await demo.fetch(script, { method: 'HEAD' })).headers.get('cache-control')).toMatch(
      /max-age=31536000.*immutable/,
    )
    expect((await demo.fetch('/assets/old-9f2.js')).status).toBe(404)
  })

  test('names every field that is wrong', async () => {
    const response = await demo.fetch('/api/notes', json('POST', { title: ' ', body: 'a\0' }))
    expect(response.status).toBe(422)
    expect((await response.json()).errors).toEqual([
      { in: 'body', path: ['title'], message: 'Give the note a title.' },
      { in: 'body', path: ['body'], message: 'Remove the NUL character.' },
    ])
  })

  test('pages a long list', async () => {
    for (let n = 1; n <= 21; n++) await demo.fetch('/api/notes', json('POST', { title: `Paged ${n}` }))
    expect(await (await demo.fetch('/api/notes?search=paged')).json()).toMatchObject({ total: 21, next: 2 })
    expect(await (await demo.fetch('/api/notes?search=paged&page=2')).json()).toMatchObject({
      items: [{ title: 'Paged 1' }],
      next: null,
    })
  })

  test('sends an uploaded page as a download', async () => {
    const { id } = await (await demo.fetch('/api/notes', json('POST', { title: 'Page' }))).json()
    const [file] = await (
      await demo.fetch(`/api/notes/${id}/attachments`, upload({ 'a.html': '<p>' }))
    ).json()
    const { headers } = await demo.fetch(`/api/attachments/${file.id}`)
    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="?a.html/)
  })

  test("refuses a change from another site's page", async () => {
    const response = await demo.fetch('/api/notes/1', {
      method: 'DELETE',
      headers: { 'sec-fetch-site': 'cross-site' },
    })
    expect(response.status).toBe(403)
  })

  test('reports its health on a loopback port of its own', async () => {
    expect(new URL(demo.statusUrl).hostname).toBe('127.0.0.1')
    expect(new URL(demo.statusUrl).port).not.toBe(new URL(demo.url).port)
    expect(await (await fetch(new URL('/health', demo.statusUrl))).text()).toBe('ok')
    const { total } = await (await demo.fetch('/api/notes')).json()
    expect(await (await fetch(demo.statusUrl)).json()).toMatchObject({ notes: total })
    await until(() => demo.output().includes('/api/notes'))
  })

  test('serves an OpenAPI document that an independent validator accepts', async () => {
    const document = await (await demo.fetch('/api/docs/openapi.json')).json()
    expect(Object.keys(document.paths)).toContain('/api/notes/{id}')
    expect(await validate(document)).toMatchObject({ valid: true, warnings: [] })
  })
})
