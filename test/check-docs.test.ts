import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'

const script = resolve(import.meta.dirname, '../scripts/check-docs.js')
const block = (...lines) => ['```ts', ...lines, '```', ''].join('\n')

function check(page) {
  const cwd = scratchFolder({ 'page.md': page, 'other.md': '# The `App` class\n' })
  const { status, stderr } = spawnSync(process.execPath, [script, 'page.md'], { cwd, encoding: 'utf8' })
  return { status, faults: stderr.split('\n').filter(Boolean) }
}

test('passes examples that use Turnout, its optional peers and the schema libraries', () => {
  const imports = ['turnout', 'turnout/db', 'kysely', 'zod', 'valibot', 'arktype']
  const page = block(...imports.map((name, index) => `import * as module${index} from '${name}'`))
  expect(check(`${page}[App](other.md#the-app-class) [Node](https://nodejs.org/)`)).toEqual({
    status: 0,
    faults: [],
  })
})

test('checks each example on its own, and names the line of a fault', () => {
  const page = [
    block("import { App } from 'turnout'", 'const name = new App()'),
    block('console.log(name)'),
    block('export {}', 'declare global { var added: number }'),
    block('console.log(added)'),
  ]
  expect(check(page.join(''))).toEqual({
    status: 1,
    faults: [expect.stringMatching(/^page.md:6: .*'name'/), expect.stringMatching(/^page.md:13: .*'added'/)],
  })
})

test('fails on a link to no file or no heading', () => {
  expect(check('[a](gone.md)\n\n[b](other.md#gone)\n\n`[c](in-code.md)`')).toEqual({
    status: 1,
    faults: [
      'page.md:1: The link gone.md leads to no file.',
      'page.md:3: The link other.md#gone leads to no heading.',
    ],
  })
})
