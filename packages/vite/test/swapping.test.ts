import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInChromium, freePort, until, userEnvironment } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { turnout } from '../src/index.ts'
import { asPage, checkout, develop, entry, project, viteConfig } from './project.ts'

const hello = (word) => `import { Router } from 'turnout'
export const api = new Router().get('/hello', () => '${word}')`
const withApi = entry("import { api } from './api.ts'\napp.mount('/api', api)")
const journal = `import { appendFileSync } from 'node:fs'
const note = (line) => appendFileSync(import.meta.dirname + '/journal.log', line + ' ')`
const journalOf = (folder) => readFileSync(join(folder, 'journal.log'), 'utf8').trim()

test('a save swaps the app, and closes the old one before the new one starts', async () => {
  const version = (name) =>
    entry(`${journal}
    import { api } from './api.ts'
    note('load-${name}')
    app.onClose(async () => { await new Promise((done) => setTimeout(done, 30)); note('close-${name}') })
    app.mount('/api', api).get('/version', () => '${name}')`)
  const dev = await develop({ 'server.ts': version('a'), 'api.ts': hello('one') })
  expect(await dev.read('/version')).toBe('a')
  await dev.save('server.ts', version('b'))
  await dev.answers('/version', 'b')
  await dev.save('api.ts', hello('two'))
  await dev.answers('/api/hello', 'two')
  await dev.server.close()
  expect(journalOf(dev.folder)).toBe('load-a close-a load-b close-b load-b close-b')
})

test('no request fails during a swap', async () => {
  const dev = await develop({ 'server.ts': withApi, 'api.ts': hello('one') })
  const answers = new Set([await dev.read('/api/hello')])
  const asking = until(async () => answers.add(await dev.read('/api/hello')).has('two'))
  await dev.save('api.ts', hello('two'))
  await asking
  expect([...answers]).toEqual(['one', 'two'])
})

test("a file that is the browser's alone swaps nothing", async () => {
  const dev = await develop({ 'server.ts': entry("let n = 0\napp.get('/count', () => ++n)") })
  expect(await dev.read('/count')).toBe('1')
  await dev.save('src/main.ts', 'console.log("changed")')
  await dev.answers('/src/main.ts', 'changed')
  expect(await dev.read('/count')).toBe('2')
})

test("listen starts no server, for any App, and reports Vite's address", async () => {
  const [port, other] = [await freePort(), await freePort()]
  const dev = await develop({
    'server.ts': `${entry("app.get('/url', () => listening.url)")}
    const listening = await app.listen({ port: ${port}, host: '127.0.0.1' })
    await new App().listen({ port: ${other}, host: '127.0.0.1' })`,
  })
  expect(await dev.read('/url')).toBe(dev.url)
  await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow()
  await expect(fetch(`http://127.0.0.1:${other}`)).rejects.toThrow()
  expect(dev.log()).toContain('Its other apps do not listen here')
})

test.each([
  ['bad syntax', 'export const api = (', 'api.ts'],
  ['a throw', "\n\nthrow new Error('No luck')", /No luck\n.*api\.ts:/],
  ['a thrown string', "throw 'No luck'", 'No luck'],
  ['a missing package', "import 'not-installed'", 'not-installed'],
  ['a bad pattern', hello('x').replace('/hello', '/:a/:a'), '/:a/:a'],
])('%s shows in the terminal, and the next save recovers', async (_, broken, shown) => {
  const dev = await develop({ 'server.ts': withApi, 'api.ts': broken })
  const response = await dev.request('/api/hello')
  expect([response.status, (await response.json()).detail]).toEqual([
    500,
    expect.stringContaining('not start'),
  ])
  expect(dev.log()).toMatch(shown)
  await dev.save('api.ts', hello('mended'))
  await dev.answers('/api/hello', 'mended')
})

test('a failed start closes what it opened, and does not end the process', async () => {
  const dev = await develop({
    'server.ts': `${entry(`${journal}
    app.onClose(() => note('closed')).onStart(() => { throw new Error('No database') })`)}
    app.listen(0).then(() => note('listening'))`,
  })
  expect((await dev.request('/')).status).toBe(500)
  expect(dev.log()).toContain('No database')
  expect(journalOf(dev.folder)).toBe('closed')
})

test('an entry without an App is told how to export one', async () => {
  const dev = await develop({ 'server.ts': 'export const app = 1' })
  expect((await dev.request('/')).status).toBe(500)
  expect(dev.log()).toContain('is missing. End the file with: export default app')
})

test("a server outside Vite's root follows a file that comes, goes and comes back", async () => {
  const dev = await develop(
    { 'server.ts': withApi.replace("'dist'", "'client/dist'"), 'client/index.html': '' },
    'client',
  )
  expect((await dev.request('/api/hello')).status).toBe(500)
  await dev.save('api.ts', hello('made'))
  await dev.answers('/api/hello', 'made')
  rmSync(join(dev.folder, 'api.ts'))
  await dev.answers('/api/hello', 'could not start')
  await dev.save('api.ts', hello('back'))
  await dev.answers('/api/hello', 'back')
})

test('a load that hangs ends with the next save', async () => {
  const dev = await develop({
    'server.ts': withApi,
    'api.ts': `${journal}\nnote('hanging')\nawait new Promise(() => {})`,
  })
  const waiting = dev.read('/api/hello')
  await until(() => existsSync(join(dev.folder, 'journal.log')))
  await dev.save('api.ts', hello('free'))
  expect(await waiting).toBe('free')
})

test('swaps with HMR turned off, and after a restart', async () => {
  const dev = await develop({
    'vite.config.js': viteConfig('server: { hmr: false }'),
    'server.ts': withApi,
    'api.ts': hello('one'),
  })
  expect(await dev.read('/api/hello')).toBe('one')
  await dev.server.restart()
  await until(() => dev.read('/api/hello').catch(() => false))
  await dev.save('api.ts', hello('two'))
  await dev.answers('/api/hello', 'two')
})

test('a saved .env reaches an entry that loads it, and never beats a variable that was set', async () => {
  const names = ['EDITED', 'REMOVED', 'ADDED', 'SET'].map((name) => `TURNOUT_TEST_${name}`)
  const envFile = (...values) =>
    names.map((name, n) => (values[n] ? `${name}=${values[n]}\r\n` : '')).join('')
  process.env.TURNOUT_TEST_SET = 'old'
  onTestFinished(() => {
    for (const name of names) delete process.env[name]
  })
  const dev = await develop({
    '.env': `\uFEFF${envFile('old', 'old', '', 'old')}`,
    'server/env.ts': readFileSync(join(checkout, 'packages/cli/fixtures/starter-0.1.0/server/env.ts')),
    'server.ts': entry(`import './server/env.ts'
    app.get('/env', () => ${JSON.stringify(names)}.map((name) => process.env[name] ?? 'none').join())`),
  })
  expect(await dev.read('/env')).toBe('old,old,none,old')
  await dev.save('.env', `\uFEFF${envFile('new', '', 'new', 'new')}`)
  // Requests fail while Vite restarts.
  await until(async () => (await dev.read('/env').catch(() => '')).includes('new'))
  expect(await dev.read('/env')).toBe('new,none,new,old')
})

test('under the vite command, an error names its line, an uncaught one is survived, and Ctrl-C closes the app', async () => {
  const folder = project({ 'server.ts': "type Unused = 1\n\n\nthrow new Error('No luck')" })
  const vite = join(checkout, 'node_modules/vite/bin/vite.js')
  const port = await freePort()
  const words = [vite, '--host=127.0.0.1', `--port=${port}`]
  const child = spawn(process.execPath, words, { cwd: folder, env: userEnvironment() })
  onTestFinished(() => void child.kill('SIGKILL'))
  let printed = ''
  child.stderr.on('data', (chunk) => (printed += chunk))
  await until(() => printed.includes('No luck'))
  expect(printed).toContain('server.ts:4:')
  const careless = entry(`${journal}
  note('up')
  app.onClose(() => note('down'))
  Promise.reject(new Error('No await'))
  setTimeout(() => { throw new Error('In a timer') })`)
  // Repeated, since the watcher misses a file that it has yet to scan.
  await expect
    .poll(
      () => {
        if (!existsSync(join(folder, 'journal.log'))) writeFileSync(join(folder, 'server.ts'), careless)
        return printed
      },
      { interval: 1000, timeout: 20_000 },
    )
    .toMatch(/end the process: No await.*end the process: In a timer/s)
  expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toContain('Shell')
  child.kill('SIGINT')
  await once(child, 'exit')
  expect(journalOf(folder)).toMatch(/^(up down ?)+$/)
})

test('refuses bad options and a missing entry at once', async () => {
  expect(() => turnout()).toThrow("turnout({ entry: 'server.ts' })")
  expect(() => turnout({ entry: 'a.ts', prefix: '/api' })).toThrow("has no option 'prefix'")
  expect(() => turnout({})).toThrow("needs its option 'entry'")
  expect(() => turnout({ entry: 'a.ts', reloadPage: 'no' })).toThrow('true or false')
  const config = viteConfig('', "turnout({ entry: 'typo.ts' })")
  await expect(develop({ 'vite.config.js': config })).rejects.toThrow(/there is no file .*typo\.ts/)
})

describeInChromium('in a browser', ({ newPage }) => {
  test('an error shows in the overlay, also after a reload, until the next save', async () => {
    const dev = await develop({ 'server.ts': withApi, 'api.ts': hello('one') })
    const page = await newPage()
    await page.goto(dev.url)
    await page.getByRole('heading', { name: 'one' }).waitFor()
    await until(() => dev.server.ws.clients.size)
    const overlay = page.locator('vite-error-overlay .message-body', { hasText: 'No luck' })
    await dev.save('api.ts', "throw new Error('No luck')")
    await overlay.waitFor()
    await page.reload()
    await overlay.waitFor()
    expect(await dev.read('/', asPage)).not.toContain('No luck')
    await dev.save('api.ts', hello('two'))
    await page.getByRole('heading', { name: 'two' }).waitFor()
    expect(await overlay.count()).toBe(0)
  })

  test('with reloadPage: false, a page keeps its state and hears of the swap', async () => {
    const dev = await develop({
      'vite.config.js': viteConfig('', "turnout({ entry: 'server.ts', reloadPage: false })"),
      'server.ts': withApi,
      'api.ts': hello('one'),
      'src/main.ts': `const add = async () => document.querySelector('h1').append(await (await fetch('/api/hello')).text())
      import.meta.hot.on('turnout:swap', add)
      add()`,
    })
    const page = await newPage()
    await page.goto(dev.url)
    await page.getByRole('heading', { name: 'one' }).waitFor()
    await until(() => dev.server.ws.clients.size)
    await dev.save('api.ts', hello('two'))
    await page.getByRole('heading', { name: 'onetwo' }).waitFor()
  })
})
