// Pins everything that users can import, types included. After a deliberate change: npm run update-api
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { describeExports } from './declarations.ts'

const root = resolve(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.endsWith('.js'))
  .map(([subpath, target]) => ({
    snapshot: `${join('turnout', subpath).replaceAll(/[\\/]/g, '-')}.txt`,
    code: join(root, target),
    declarations: join(root, target.replace(/\.js$/, '.d.ts')),
  }))
const descriptions = describeExports(entries.map(({ declarations }) => declarations))

test.for(entries)('$snapshot is the API that is built', async ({ snapshot, declarations }) => {
  await expect(descriptions.get(declarations)).toMatchFileSnapshot(join('public-api', snapshot))
})

test.for(entries)('$snapshot has the values that exist at run time', ({ code, declarations }) => {
  const [, names] = /^\/\/ Exports\n\n(.*?)\n$/ms.exec(descriptions.get(declarations))
  const values = names.split('\n').filter((name) => !name.startsWith('type '))
  expect(values).toEqual(Object.keys(createRequire(code)(code)))
})

test('no entry point has gone', () => {
  const snapshots = entries.map(({ snapshot }) => snapshot)
  expect(snapshots).toEqual(expect.arrayContaining(readdirSync(join(import.meta.dirname, 'public-api'))))
})
