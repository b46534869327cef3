import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { bin, expectRefusal, project, start } from './run.ts'

const files = {
  'dist/index.html': '<title>Shell</title>',
  'dist/assets/a-1f.js': 'a();'.repeat(999),
  'dist/about.html': 'About',
  'dist/.env': 'KEY=1',
}
const asPage = { headers: { accept: 'text/html' } }

test('serves a built app with the production defaults, until Ctrl-C', async () => {
  const folder = project(files)
  const { url, stop } = await start(folder, process.execPath, [bin, 'serve', 'dist'], { PORT: '0' })
  expect(url).toContain('127.0.0.1')
  const page = await fetch(`${url}/notes/7`, asPage)
  expect([await page.text(), page.headers.get('cache-control')]).toEqual([
    files['dist/index.html'],
    'no-cache',
  ])
  expect(Object.fromEntries((await fetch(`${url}/assets/a-1f.js`)).headers)).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-encoding': expect.any(String),
    'x-content-type-options': 'nosniff',
  })
  for (const path of ['/assets/gone.js', '/.env']) expect((await fetch(url + path)).status).toBe(404)
  await expectRefusal(folder, ['serve', 'dist', '--port', new URL(url).port], 'in use already')
  expect(await stop()).toBe(0)
})

test('takes its options', async () => {
  const words = [
    bin,
    'serve',
    'dist',
    '--port=0',
    '--base=/app',
    '--no-spa',
    '--immutable=',
    '--log',
    '--extensions=htm,html',
  ]
  const { url, stop, printed } = await start(project(files), process.execPath, words)
  expect((await fetch(`${url}/app/assets/a-1f.js`)).headers.get('cache-control')).toBe('no-cache')
  expect((await fetch(`${url}/app/notes/7`, asPage)).status).toBe(404)
  expect(await (await fetch(`${url}/app/about`)).text()).toBe('About')
  await stop()
  expect(printed()).toContain('notes/7')
})

test.skipIf(process.platform === 'win32')('listens on a socket whose path is in PORT', async () => {
  const folder = project(files)
  const socketPath = join(folder, 'app.sock')
  const child = spawn(process.execPath, [bin, 'serve', 'dist'], {
    cwd: folder,
    env: { PORT: socketPath, HOST: 'x' },
  })
  onTestFinished(() => void child.kill())
  await once(child.stdout, 'data')
  const [response] = await once(get({ socketPath }), 'response')
  expect(await text(response)).toBe(files['dist/index.html'])
})
