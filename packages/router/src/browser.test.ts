import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { needProgram, scratchFolder } from '@turnout/testing'
import { chromium } from 'playwright-core'
import { build } from 'tsdown'
import { expect, onTestFinished, test } from 'vitest'

const executablePath = needProgram('chromium', 'chromium')

async function bundle(): Promise<string> {
  const outDir = scratchFolder()
  const entry = fileURLToPath(new URL('index.ts', import.meta.url))
  await build({ config: false, entry, outDir, platform: 'neutral', dts: false, logLevel: 'silent' })
  expect(readdirSync(outDir)).toHaveLength(1)
  return readFileSync(join(outDir, readdirSync(outDir)[0]), 'utf8')
}

test('the package imports nothing', async () => {
  const code = await bundle()
  expect(code).toContain('RouteTree')
  expect(code).not.toMatch(/^import |\b(?:import|require)\(|["']node:/m)
})

test.skipIf(!executablePath)('the package runs in Chromium', { timeout: 120_000 }, async () => {
  const url = `data:text/javascript,${encodeURIComponent(await bundle())}`
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close(), 60_000)
  const page = await browser.newPage()
  const result =
    await page.evaluate(`import(${JSON.stringify(url)}).then(({ Router, RouteTree, buildPath }) => {
    const [{ pattern }] = new Router().group('/orgs/:org', (org) => org.get('/:id<int>', () => {})).routes()
    const tree = RouteTree.fromJSON(JSON.stringify(new RouteTree().add('GET', pattern, 'page')))
    return tree.lookup('GET', buildPath(pattern, { org: 'é/x', id: 7 }))
  })`)
  expect(result).toEqual({
    code: 200,
    value: 'page',
    params: { org: 'é/x', id: 7 },
    pattern: '/orgs/:org/:id<int>',
  })
})
