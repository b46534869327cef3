import { once } from 'node:events'
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { dirname, join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { stripVTControlCharacters } from 'node:util'
import { freePort, scratchFolder, until } from '@turnout/testing'
import { createLogger, createServer } from 'vite'
import { onTestFinished } from 'vitest'

export const checkout = resolve(import.meta.dirname, '../../..')
export const asPage = { headers: { accept: 'text/html' } }

/** A server file with `body` among its declarations. */
export const entry = (body = '', serveStatic = "app.serveStatic('/', 'dist')") => `
import { App, Router } from 'turnout'
const app = new App({ root: import.meta.dirname })
${body}
${serveStatic}
export default app
`

/** `config` is the source of further Vite settings, and `plugins` that of the plugins. */
export const viteConfig = (config = '', plugins = "turnout({ entry: 'server.ts' })") => `
import { turnout } from 'turnout/vite'
export default { plugins: [${plugins}], ${config} }
`

/** A folder in which the built Turnout is installed. */
export function project(files) {
  const folder = scratchFolder({
    'package.json': '{ "type": "module" }',
    'vite.config.js': viteConfig(),
    'index.html':
      '<!doctype html><title>Shell</title><h1></h1><script type="module" src="/src/main.ts"></script>',
    'src/main.ts': "document.querySelector('h1')!.textContent = await (await fetch('/api/hello')).text()",
    'server.ts': entry(),
    ...files,
  })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(checkout, join(folder, 'node_modules/turnout'), 'junction')
  symlinkSync(realpathSync(join(checkout, 'node_modules/ws')), join(folder, 'node_modules/ws'), 'junction')
  return folder
}

/** Runs Vite on a project until the test ends. */
export async function develop(files = {}, root = '.') {
  const folder = project(files)
  const logs = []
  const note = (message) => logs.push(stripVTControlCharacters(message))
  const port = await freePort()
  const server = await createServer({
    configFile: join(folder, 'vite.config.js'),
    root: join(folder, root),
    server: { host: '127.0.0.1', port },
    customLogger: { ...createLogger('silent'), info: note, warn: note, error: note },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const url = new URL(server.resolvedUrls.local[0]).origin
  const request = (path, init?) => fetch(url + path, { redirect: 'manual', ...init })
  const read = async (path, init?) => (await request(path, init)).text()
  return {
    folder,
    server,
    url,
    request,
    read,
    log: () => logs.join('\n'),
    /** With the path as it is written, which `fetch` would tidy. */
    async readRaw(path, headers = {}) {
      const [response] = await once(get(url, { path, headers }), 'response')
      return text(response)
    },
    /** Returns once Vite has seen it. The watcher misses a file that it has yet to scan, hence the repeats. */
    async save(name, content) {
      const file = join(folder, name)
      let isSeen = false
      let writtenAt = 0
      server.watcher.on('all', (_, path) => (isSeen ||= path === file))
      mkdirSync(dirname(file), { recursive: true })
      await until(() => {
        if (!isSeen && Date.now() - writtenAt > 1000) {
          writeFileSync(file, content)
          writtenAt = Date.now()
        }
        return isSeen
      })
    },
    answers: (path, wanted) => until(async () => (await read(path)).includes(wanted)),
  }
}
