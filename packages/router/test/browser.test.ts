import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describeInChromium, scratchFolder } from '@turnout/testing'
import { build } from 'tsdown'
import { expect, test } from 'vitest'

async function bundle(): Promise<string> {
  const outDir = scratchFolder()
  const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url))
  await build({ config: false, entry, outDir, platform: 'neutral', dts: false, logLevel: 'silent' })
  expect(readdirSync(outDir)).toHaveLength(1)
  return readFileSync(join(outDir, readdirSync(outDir)[0]), 'utf8')
}

test('the package imports nothing', async () => {
  const code = await bundle()
  expect(code).toContain('RouteTree')
  expect(code).not.toMatch(/^import |\b(?:import|require)\(|["']node:/m)
})

describeInChromium('in a browser', ({ newPage }) => {
  test('routes are declared, saved, built and looked up', async () => {
    const url = `data:text/javascript,${encodeURIComponent(await bundle())}`
    const page = await newPage()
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
})
