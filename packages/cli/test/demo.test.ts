import { describeInChromium, freePort, scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { checkout, start } from './run.ts'

describeInChromium('npm run dev', ({ newPage }) => {
  test('serves the demo through the plugin', { timeout: 180_000 }, async () => {
    // Without its set-up, which `npm test` has done, and which may rewrite files that other tests are reading.
    const words = ['run', 'dev', '--ignore-scripts', '--', '--host=127.0.0.1', `--port=${await freePort()}`]
    const dev = await start(checkout, 'npm', words, { DATA_DIR: scratchFolder() })
    const page = await newPage()
    page.setDefaultTimeout(90_000)
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    await Promise.all([page.waitForResponse('**/api/changes'), page.goto(dev.url)])
    await page.getByText('No notes yet.').waitFor()
    expect(await page.content()).toContain('/@vite/client')

    // Only the event stream can tell the page of this note.
    await fetch(`${dev.url}/api/notes`, { method: 'POST', body: new URLSearchParams({ title: 'Milk' }) })
    await page.getByRole('navigation').getByText('Milk').waitFor()
    expect(complaints).toEqual([])
    for (const path of ['/api/typo', `/@fs${checkout}/apps/demo/server/app.ts`]) {
      expect((await fetch(dev.url + path)).status).toBe(404)
    }
    expect(dev.printed()).not.toMatch(/Status:|does not (serve|exist)/)
  })
})
