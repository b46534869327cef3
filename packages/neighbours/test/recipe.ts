// Runs the manual's programs as they stand on their pages, against the built package and the real libraries.
// To add a recipe, write docs/recipes/<name>.md, and a test here that calls startRecipe('recipes/<name>.md').
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import { transformWithOxc } from 'vite'
import { onTestFinished, vi } from 'vitest'
import { linkLibraries } from '../../../scripts/docs/libraries.js'
import { readPage } from '../../../scripts/docs/page.js'
import { uws as engine } from '../../uws/test/engine.ts'

export const root = resolve(import.meta.dirname, '../../..')
export const SECRET = 'c2f1b7e09a4d46c38e5f7a1d0b9c3e6f84a2d5c7'

interface Recipe {
  /** Text to replace in the program, such as an exporter that would reach out. One that no longer fits throws. */
  changes?: Record<string, string>
  env?: Record<string, string>
  /** Called with the program's App just before it listens, to add routes. */
  extend?: (app) => void
  /** Serves the App on uWebSockets.js. */
  uws?: boolean
}

/**
 * Writes the `ts` blocks of `page` or `page#section` as JavaScript, and gives their folder. A block goes into the file
 * that its first line names, as in `// app.ts`, or else into server.js.
 */
export async function writeRecipe(place: string, changes: Recipe['changes'] = {}): Promise<string> {
  const [page, section] = place.split('#')
  const { examples } = readPage(join(root, 'docs', page))
  const blocks = examples.filter((block) => !section || block.section === section)
  if (blocks.length === 0) throw new Error(`docs/${place} has no program.`)
  for (const [from, to] of Object.entries(changes)) {
    const block = blocks.find(({ code }) => code.includes(from))
    if (!block) throw new Error(`docs/${place} no longer says: ${from}`)
    block.code = block.code.replaceAll(from, to)
  }

  const project = scratchFolder()
  linkLibraries(project, root)
  // Vitest leaves what is in node_modules to Node, so the program is loaded as a user's would be.
  const folder = join(project, 'node_modules/recipe')
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text, { flag: 'wx' })
  }
  write('package.json', '{ "type": "module" }')
  write('turnout.js', "export { App } from 'turnout'\nexport { listen as listenOnUws } from 'turnout/uws'")
  for (const { name = 'server.ts', code } of blocks) {
    const script = (await transformWithOxc(code, name, { tsconfig: false })).code
    write(name.replace(/ts$/, 'js'), script.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'))
  }
  return folder
}

/** Runs a recipe's server.js in its own folder, on a free port of the loopback, until the test ends. */
export async function startRecipe(place: string, { changes, env = {}, extend, uws }: Recipe = {}) {
  const folder = await writeRecipe(place, changes)
  const { App, listenOnUws } = await import(join(folder, 'turnout.js'))
  const listen = App.prototype.listen
  let started: { app; url: string } | undefined
  const listening = vi.spyOn(App.prototype, 'listen').mockImplementation(async function (this: typeof App) {
    extend?.(this)
    const options = { port: 0, host: '127.0.0.1', signals: false }
    const result = await (uws ? listenOnUws(this, engine, options) : listen.call(this, options))
    started = { app: this, url: result.url }
    return result
  })

  const home = process.cwd()
  process.chdir(folder)
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  onTestFinished(async () => {
    await started?.app.close({ timeoutMs: 200 })
    vi.unstubAllEnvs()
    process.chdir(home)
  })
  const exported = await import(join(folder, 'server.js')).finally(() => listening.mockRestore())
  if (!started) throw new Error(`The program of docs/${place} did not listen.`)
  return { ...started, folder, exported, send: clientOf(started.url) }
}

/** `fetch` with a relative path. With `json`, it posts that. */
function clientOf(url: string) {
  return (path: string, { json, ...init }: RequestInit & { json?: unknown } = {}) => {
    if (json === undefined) return fetch(url + path, init)
    const headers = { 'content-type': 'application/json', ...init.headers }
    return fetch(url + path, { method: 'POST', ...init, headers, body: JSON.stringify(json) })
  }
}

/** The Cookie header that a browser would send after this reply. */
export function cookiesOf(reply: Response): { cookie: string } {
  return {
    cookie: reply.headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; '),
  }
}
