import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { App } from '@turnout/app'
import { csrf, secureHeaders } from '@turnout/middleware'
import { describeInChromium, runAsUser, scratchFolder } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { apiDocs } from '../src/index.ts'
import { about, ok } from './documents.ts'

test("serves each App's own document, with later routes and without its own", async () => {
  const docs = apiDocs(about)
  for (const path of ['/one', '/two']) {
    const reply = await new App().mount('/docs', docs).get(path, ok).request('/docs/openapi.json')
    expect(Object.keys((await reply.json()).paths)).toEqual([path])
  }
})

test('keeps the title and the path as text', async () => {
  const app = new App().mount('/:team/docs', apiDocs({ ...about, title: '</title><b>' }))
  const page = await (await app.request('/%22%3E%3Cb%3E/docs')).text()
  expect(page).toContain('<title>&lt;/title&gt;&lt;b&gt;</title>')
  expect(page).not.toContain('<b>')
})

test('refuses unfit options at once', () => {
  expect(() => apiDocs({ ...about, theme: 'dark' })).toThrow("apiDocs() has no option 'theme'")
})

test('without the optional peers, serves the document and says what to install', {
  timeout: 60_000,
}, async () => {
  const project = scratchFolder()
  for (const name of ['dist', 'package.json'])
    cpSync(join(import.meta.dirname, '../../..', name), join(project, 'node_modules/turnout', name), {
      recursive: true,
    })
  const program = `
    import { App, Logger } from 'turnout'
    import { apiDocs } from 'turnout/openapi'
    import * as v from ${JSON.stringify(import.meta.resolve('valibot'))}
    const app = new App({ logger: new Logger({ sink: ({ message }) => console.log(message) }) })
    app.mount('/docs', apiDocs({ title: 'A', version: '1' })).post('/a', { body: v.string() }, () => {})
    for (const path of ['/docs', '/docs/openapi.json']) console.log((await app.request(path)).status)`
  const output = await runAsUser(project, process.execPath, '--input-type=module', '--eval', program)
  expect(output).toMatch(/npm install rapidoc.*501.*POST \/a.*npm install @valibot\/to-json-schema.*200/s)
})

describeInChromium('the page', ({ newPage }) => {
  test.each([
    ['', '/docs'],
    ['/shop', '/docs/'],
  ])("sends requests under secureHeaders, with the base '%s'", async (base, path) => {
    const app = new App({ base }).use(secureHeaders(), csrf()).mount('/docs', apiDocs(about))
    const body = z.object({ title: z.string().meta({ examples: ['Milk'] }) })
    app.post('/notes', { body }, async (ctx) => ({ saved: `${(await ctx.getBody()).title}!` }))
    app.post('/photos', { meta: { uploads: { photo: {} } } }, async (ctx) => ({
      saved: `${await (await ctx.getFile('photo')).text()}!`,
    }))
    const { port } = await app.listen({ port: 0, host: '127.0.0.1', signals: false })
    onTestFinished(() => app.close({ timeoutMs: 500 }))

    const origin = `http://127.0.0.1:${port}`
    const page = await newPage()
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    page.on(
      'request',
      (request) =>
        /^http/.test(request.url()) && !request.url().startsWith(origin) && complaints.push(request.url()),
    )
    await page.goto(origin + base + path)

    const buttons = page.getByRole('button', { name: /^try$/i })
    await buttons.first().click()
    await page.getByText('Milk!').first().waitFor()
    await page
      .locator('api-request input[type=file]')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Sea') })
    await buttons.last().click()
    await page.getByText('Sea!').first().waitFor()
    expect(complaints).toEqual([])
  })
})
