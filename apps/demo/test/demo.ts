import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { until, userEnvironment } from '@turnout/testing'
import { beforeAll } from 'vitest'

export const demoFolder = resolve(import.meta.dirname, '..')

/** Runs the demo as `npm start` does, on a free port. */
export async function startDemo(settings: { DATA_DIR: string; DATABASE_URL?: string }) {
  const env = { ...userEnvironment(), PORT: '0', HOST: '', DATABASE_URL: '', ...settings }
  const child = spawn('node_modules/.bin/jiti', ['server/app.ts'], { cwd: demoFolder, env })
  const exited = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  /** Gives the exit code. */
  async function stop() {
    child.kill()
    return (await exited)[0]
  }
  try {
    const [, url, statusUrl] = await until(() => {
      if (child.exitCode !== null) throw new Error('It has exited.')
      return /Notes: +(\S+)\nStatus: (\S+)\n/.exec(output)
    }, 80_000)
    return {
      url,
      statusUrl,
      stop,
      output: () => output,
      fetch: (path, init) => fetch(new URL(path, url), init),
    }
  } catch (cause) {
    await stop()
    throw new Error(`The demo did not start:\n${output}`, { cause })
  }
}

/** One demo, at first empty, for all tests of the enclosing `describe`. */
export function demoForSuite() {
  const demo = {} as Awaited<ReturnType<typeof startDemo>>
  beforeAll(async () => {
    const DATA_DIR = mkdtempSync(join(tmpdir(), 'turnout-demo-'))
    Object.assign(demo, await startDemo({ DATA_DIR }))
    return () => demo.stop().then(() => rmSync(DATA_DIR, { recursive: true }))
  }, 120_000)
  return demo
}

export const json = (method, body) => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})

export function upload(files) {
  const body = new FormData()
  for (const [name, content] of Object.entries(files)) body.append('files', new File([content], name))
  return { method: 'POST', body }
}
