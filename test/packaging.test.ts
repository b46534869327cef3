import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { copyCheckout, packTurnout, runAsUser } from '@turnout/testing'
import { beforeAll, describe, expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 120_000, hookTimeout: 420_000 })

const root = resolve(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entryPoints = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `turnout${subpath.slice(1)}`)
const tool = (name) => join(import.meta.dirname, 'node_modules/.bin', name)

let scratch: string
let tarball: string

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'turnout-packaging-'))
  tarball = await packTurnout(scratch)
  return () => rmSync(scratch, { recursive: true, force: true })
})

async function gitUrl() {
  const repository = join(scratch, 'repository')
  await copyCheckout(repository)
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false']
  const git = (...args) => runAsUser(repository, 'git', ...settings.flatMap((it) => ['-c', it]), ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--message=Copy')
  return `git+${pathToFileURL(repository)}`
}

describe.each([
  ['a tarball', () => tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let project: string
  const node = (...args) => runAsUser(project, process.execPath, ...args)

  beforeAll(async () => {
    project = mkdtempSync(join(scratch, 'project-'))
    cpSync(join(import.meta.dirname, 'fixtures/project'), project, { recursive: true })
    // npm hands this down to the install that builds a git dependency. Compiling an addon would then fail.
    vi.stubEnv('CXX', 'false')
    vi.stubEnv('CC', 'false')
    await runAsUser(project, 'npm', 'install', '--prefer-offline', await source())
    vi.unstubAllEnvs()
  })

  test.each(['by-import.mjs', 'by-require.cjs'])('serves a route and a static file: %s', async (file) => {
    expect(JSON.parse(await node(file))).toEqual({ route: { next: 42 }, file: 'Hello from a file\n' })
  })

  test.each([
    ['5', tool('tsc'), ['--skipLibCheck']],
    ['7', join(root, 'node_modules/.bin/tsc'), []],
  ])('has types for both kinds of module, under TypeScript %s', async (_, tsc, flags) => {
    expect(await runAsUser(project, tsc, ...flags)).toBe('')
  })

  test('makes a project with all the files of both starters', async () => {
    const app = join(mkdtempSync(join(scratch, 'made-')), 'app')
    await node('node_modules/.bin/turnout', 'new', app, '--accounts', '--no-install')
    const filesIn = (folder) => readdirSync(resolve(root, folder), { recursive: true })
    const expected = [...filesIn('packages/cli/starter'), ...filesIn('packages/cli/starter-accounts')]
    expect(filesIn(app)).toEqual(
      expect.arrayContaining(expected.map((name) => name.replace('gitignore', '.gitignore'))),
    )
  })

  test('brings no optional peer', () => {
    const installed = readdirSync(join(project, 'node_modules'))
    expect(installed).toContain('turnout')
    expect(installed.filter((name) => name in manifest.peerDependencies)).toEqual([])
  })

  test('has entry points that all load without the optional peers, by import and by require alike', async () => {
    const program = `for (const name of ${JSON.stringify(entryPoints)}) {
      const required = require(name)
      import(name).then((imported) => console.log(name, Object.keys(imported).every((key) => imported[key] === required[key])))
    }`
    const lines = (await node('--eval', program)).trim().split('\n')
    expect(lines.sort()).toEqual(entryPoints.map((name) => `${name} true`).sort())
  })

  test("loads only the core for import 'turnout': no optional package, and no library until it is used", async () => {
    const loaded = JSON.parse(await node('loaded-files.mjs'))
    expect(loaded.filter((path) => !path.includes('/node_modules/turnout/dist/'))).toEqual([])
    // The bundler heads each part of a chunk with the path of its source.
    const code = loaded.map((path) => readFileSync(path, 'utf8')).join('\n')
    const origins = new Set(
      Array.from(code.matchAll(/^\/\/#region (?:packages\/)?([\w.]+)\//gm), ([, name]) => name),
    )
    expect([...origins].sort()).toEqual(['app', 'context', 'logger', 'options', 'router', 'static'])
    expect(code.match(/^\/\/#region .*(\/schemas\/\w+\/|\/spool).*/gm)).toBeNull()
  })
})

test('publint finds nothing to mend', async () => {
  expect(await runAsUser(scratch, tool('publint'), 'run', tarball, '--strict')).toContain('All good')
})

test('are-the-types-wrong finds nothing to mend', async () => {
  // The package is ESM alone. That `require` works all the same, types included, is tested above.
  const report = await runAsUser(
    scratch,
    tool('attw'),
    tarball,
    '--profile=esm-only',
    '--no-definitely-typed',
  )
  expect(report).toContain('turnout/router')
})
