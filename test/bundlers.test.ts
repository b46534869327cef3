import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { freePort, needInstalled, runAsUser, scratchFolder, until, userEnvironment } from '@turnout/testing'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'

const root = resolve(import.meta.dirname, '..')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const { WebSocket } = createRequire(join(root, 'package.json'))('ws')
// Its SQLite is built in, while a native driver cannot go into a bundle.
const node24 = needInstalled('node-24', 'node')

let bun: Promise<string> | undefined

/** Each as its own manual says to bundle for Node, with nothing added for Turnout's sake. */
const BUNDLERS = {
  esbuild: (entry, format, outfile) =>
    esbuild.build({ entryPoints: [entry], outfile, format, platform: 'node', bundle: true, minify: true }),
  Rolldown: (input, format, file) =>
    rolldown.build({
      input,
      platform: 'node',
      logLevel: 'silent',
      output: { file, format, minify: true, codeSplitting: false },
    }),
  Vite: (entry, format, file) =>
    vite.build({
      root: join(entry, '..'),
      logLevel: 'silent',
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        minify: true,
        outDir: join(file, '..'),
        rolldownOptions: { output: { format, entryFileNames: file.split(/[\\/]/).at(-1) } },
      },
    }),
  async Bun(entry, format, file) {
    bun ??= runAsUser(
      tmpdir(),
      'npx',
      '--yes',
      '--prefer-offline',
      'bun@1.5.0',
      '--print',
      'process.execPath',
    )
    const flags = ['--target=node', '--minify', `--format=${format}`, `--outfile=${file}`]
    await runAsUser(join(entry, '..'), (await bun).trim(), 'build', entry, ...flags)
  },
}

/** A project that has the built Turnout, its dependencies, and of its peers only these. */
function projectWith(peers) {
  const project = scratchFolder({ 'package.json': '{ "type": "module" }' })
  cpSync(join(import.meta.dirname, 'fixtures/bundled'), project, { recursive: true })
  const modules = join(project, 'node_modules')
  mkdirSync(modules)
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(modules, 'turnout', name), { recursive: true })
  for (const name of [...Object.keys(manifest.dependencies), ...peers])
    symlinkSync(realpathSync(join(root, 'node_modules', name)), join(modules, name), 'junction')
  symlinkSync(realpathSync(join(import.meta.dirname, 'node_modules/zod')), join(modules, 'zod'), 'junction')
  return project
}

const PAGE = '<p>Long enough to compress</p>'.repeat(100)

/** Runs the bundle in a folder of its own, once the project is gone. */
async function serveBundled({ bundle, format, entry, peers = [], node = process.execPath }) {
  const project = projectWith(peers)
  const folder = scratchFolder({
    '.env': 'MOST_REQUESTS=100',
    'public/page.html': PAGE,
    'views/hello.liquid': 'Hello, {{ name }}',
  })
  const file = join(folder, format === 'esm' ? 'server.mjs' : 'server.cjs')
  const call = format === 'esm' ? 'await main()' : 'main()'
  writeFileSync(join(project, 'entry.js'), `import { main } from './${entry}'\n${call}`)
  await bundle(join(project, 'entry.js'), format, file)
  rmSync(project, { recursive: true })

  const server = spawn(node, [file], { cwd: folder, env: userEnvironment() })
  onTestFinished(() => void server.kill('SIGKILL'))
  let printed = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (printed += chunk))
  const url = await until(() => {
    if (server.exitCode !== null) throw new Error(`The bundle ended: ${printed.slice(-2000)}`)
    return /^http:\S+(?=\n)/m.exec(printed)?.[0]
  })
  async function get(path, init?) {
    const response = await fetch(url + path, init)
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${printed.slice(-2000)}`)
    return response
  }
  return { url, get, text: async (path) => (await get(path)).text() }
}

const cases = Object.entries(BUNDLERS).flatMap(([name, bundle]) =>
  ['esm', 'cjs'].map((format) => ({ name, bundle, format })),
)

async function expectCookiesFilesAndUploads(get) {
  const cookie = (await get('/visit')).headers.getSetCookie()[0].split(';')[0]
  const headers = { cookie, accept: 'application/json', 'x-forwarded-for': '203.0.113.7' }
  const visit = await get('/visit', { headers })
  expect(await visit.json()).toEqual({ visits: 2, ip: '203.0.113.7', wants: 'application/json' })

  const page = await get('/page.html', { headers: { 'accept-encoding': 'gzip' } })
  expect([page.headers.get('content-encoding'), await page.text()]).toEqual(['gzip', PAGE])
  expect((await get('/download')).headers.get('content-disposition')).toContain('attachment')

  const body = new FormData()
  body.append('file', new File(['Hello'], 'hello.txt'))
  expect(await (await get('/upload', { method: 'POST', body })).json()).toEqual(['hello.txt'])
}

test.each(Object.keys(BUNDLERS))(
  '%s bundles an app without the optional peers',
  { timeout: 90_000 },
  async (name) => {
    const { get, text } = await serveBundled({
      bundle: BUNDLERS[name],
      format: 'esm',
      entry: 'without-peers.js',
    })
    await expectCookiesFilesAndUploads(get)
    // Vite puts a message of its own in the place of a missing peer.
    expect(await text('/database')).toMatch(/npm install kysely|not resolve "kysely"/)
    expect(await text('/password')).toBe('true')
  },
)

describe.each(cases)('minified by $name as $format', { timeout: 90_000 }, ({ bundle, format }) => {
  test.skipIf(!node24)('an app has cookies, files, views, sockets, drivers and admin tables', async () => {
    const peers = ['jose', 'kysely', 'liquidjs', 'mysql2', 'pg', 'ws']
    const { url, get, text } = await serveBundled({
      bundle,
      format,
      entry: 'with-peers.js',
      peers,
      node: node24,
    })
    await expectCookiesFilesAndUploads(get)
    expect(await text('/hello')).toBe('Hello, Ada')
    expect(await text('/token')).toBe('Ada')
    expect(await text('/docs/openapi.json')).toContain('/visit')
    expect((await fetch(`${url}/docs`)).status).toBe(501)

    const socket = new WebSocket(`${url.replace('http', 'ws')}/echo`)
    await once(socket, 'open')
    socket.send('Ping')
    expect(String((await once(socket, 'message'))[0])).toBe('Ping')
    socket.close()

    // A driver that gets as far as the network has loaded all that it needs.
    for (const scheme of ['postgres', 'mysql'])
      expect(await text(`/connect?url=${scheme}://me@127.0.0.1:${await freePort()}/db`)).toMatch(/refused/i)

    expect(await text('/people/export.csv')).toContain('Ada')
    expect(await text('/people/export.xlsx')).toMatch(/^PK/)
    expect(await text('/people/element.js')).toBe(
      readFileSync(join(root, 'dist/datatables-element.js'), 'utf8'),
    )
  })
})
