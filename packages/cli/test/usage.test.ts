import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { paint } from '../src/terminal.ts'
import { checkout, expectRefusal, output, project } from './run.ts'

afterEach(() => void vi.unstubAllEnvs())

test('every command is listed and has help, and the manual names each of its options', async () => {
  const folder = project()
  const manual = readFileSync(join(checkout, 'docs/cli.md'), 'utf8')
  const names = (await output(folder, [])).match(/(?<=^ {2})\w+/gm)
  expect(names).toEqual([
    'new',
    'build',
    'routes',
    'openapi',
    'serve',
    'migrate',
    'rollback',
    'migrations',
    'seed',
    'types',
    'make',
  ])
  const helps = await Promise.all(names.map((name) => output(folder, [name, '--help'])))
  for (const [index, name] of names.entries()) {
    const help = helps[index]
    expect(help).toContain(`Usage: turnout ${name}`)
    for (const option of help.match(/(?<=^ {2})--[\w-]+/gm)) expect(manual).toContain(`\`${option}`)
  }
})

test('--version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
  expect(await output(project(), ['--version'])).toBe(`${version}\n`)
})

test.each([
  ['rotes', 'There is no command "rotes"'],
  ['routes', 'ENTRY is missing. See: turnout routes --help'],
  ['routes a.ts b.ts', '"b.ts" is one word too many. Put quotes'],
  ['routes a.ts --jsno', 'There is no option --jsno'],
  ['routes a.ts --json=no', '--json takes no value'],
  ['routes a.ts --match --json', '--match needs a value'],
  ['routes a.ts --match GET', 'needs a method and a path'],
  ['routes a.ts', 'There is no file a.ts'],
  ['routes package.json', 'not a TypeScript or JavaScript file'],
  ['serve package.json', 'is a file'],
  ['new package.json/app', 'lies in a file'],
  ['serve dist', 'There is no folder dist'],
  ['serve . --port 70000', 'from 0 to 65535'],
  ['migrate', 'Set DATABASE_URL'],
  ['migrate --url sqlite:app.db', 'There is no folder migrations'],
  ['migrate --to a --only b', 'not both'],
  ['seed --url sqlite:app.db', 'There is no folder seeds'],
  ['rollback --steps 0', 'a whole number from 1'],
  ['rollback --steps 1 --since 2026-01-01', 'not both'],
  ['make model Post', 'There is no kind "model"'],
  ['make controller ../Post', 'must begin with a letter'],
  ['new .', 'is not empty'],
  ['new package.json', 'is a file'],
])('turnout %s fails with one line', (words, message) => expectRefusal(project(), words.split(' '), message))

test('colour is for a terminal without NO_COLOR', () => {
  vi.stubEnv('TERM', 'xterm').stubEnv('NO_COLOR', '')
  expect(paint('red', 'a', { isTTY: true })).toBe('\x1b[31ma\x1b[39m')
  expect(paint('red', 'a', {})).toBe('a')
  vi.stubEnv('NO_COLOR', '1')
  expect(paint('red', 'a', { isTTY: true })).toBe('a')
})
