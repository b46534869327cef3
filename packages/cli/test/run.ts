import { execFile, spawn } from 'node:child_process'
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { scratchFolder, until, userEnvironment } from '@turnout/testing'
import { expect, onTestFinished } from 'vitest'

export const checkout = resolve(import.meta.dirname, '../../..')
export const bin = join(checkout, 'packages/cli/turnout.js')

const environment = (more) => {
  const { DATABASE_URL, PORT, HOST, NO_COLOR, ...env } = userEnvironment()
  return { ...env, ...more }
}

/** A folder in which the built Turnout is installed. */
export function project(files = {}) {
  const folder = scratchFolder({
    'package.json': '{ "name": "shop", "version": "2.1.0", "type": "module" }',
    ...files,
  })
  const links = {
    turnout: checkout,
    zod: join(checkout, 'packages/cli/node_modules/zod'),
    '@types': join(checkout, 'node_modules/@types'),
    kysely: join(checkout, 'node_modules/kysely'),
  }
  mkdirSync(join(folder, 'node_modules'))
  for (const [name, target] of Object.entries(links))
    symlinkSync(realpathSync(target), join(folder, 'node_modules', name), 'junction')
  return folder
}

/** Runs a program to its end, with pipes for a terminal. */
export function run(cwd, program, words, env = {}) {
  return new Promise<{ code: unknown; out: string; err: string }>((resolve) => {
    execFile(program, words, { cwd, env: environment(env) }, (error, out, err) =>
      resolve({ code: error ? error.code : 0, out, err }),
    )
  })
}

export const turnout = (cwd, words, env?) => run(cwd, process.execPath, [bin, ...words], env)

/** Gives the output of a command that must succeed. */
export async function output(cwd, words, env?) {
  const { code, out, err } = await turnout(cwd, words, env)
  expect({ code, err }).toEqual({ code: 0, err: '' })
  return out
}

export async function expectRefusal(cwd, words, message) {
  const { code, out, err } = await turnout(cwd, words)
  expect(err).toMatch(/^turnout: [^\n]+\n$/)
  expect(err).toMatch(message)
  expect({ code, out }).toEqual({ code: 1, out: '' })
}

/** Starts a server, and gives the first URL that it prints. It and its children end with the test. */
export async function start(cwd, program, words, env = {}) {
  const child = spawn(program, words, { cwd, env: environment({ NO_COLOR: '1', ...env }), detached: true })
  let printed = ''
  let isOver = false
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk))
  const ended = new Promise((resolve) => child.on('close', resolve)).finally(() => (isOver = true))
  const stop = (signal = 'SIGINT') => {
    if (!isOver) process.kill(-child.pid, signal)
    return ended
  }
  onTestFinished(async () => void (await stop('SIGKILL')))
  const url = await until(() => {
    if (isOver) throw new Error(`It ended early: ${printed}`)
    return /(http:\/\/[\w.]+:\d+)\S*\n/.exec(printed)?.[1]
  }, 60_000)
  return { url, stop, printed: () => printed }
}
