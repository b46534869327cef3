import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, constants, mkdtempSync, openSync, rmSync } from 'node:fs'
import { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'tsdown'
import { afterAll, beforeAll } from 'vitest'

export const parseLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))

export const upTo = (count) => Array.from({ length: count }, (_, index) => index)

/** Runs programs that use the logger in real processes. It is bundled, since a loader would meddle with stdio. */
export function usePrograms() {
  const folder = mkdtempSync(join(tmpdir(), 'turnout-logger-'))
  const children = []
  let paths = 0

  beforeAll(async () => {
    const entry = join(import.meta.dirname, '../src/index.ts')
    await build({ config: false, entry, outDir: folder, dts: false, clean: false, logLevel: 'silent' })
  })
  afterAll(() => {
    for (const child of children) child.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true })
  })

  const newPath = () => join(folder, `${++paths}.log`)

  function newFifo() {
    const path = newPath()
    execFileSync('mkfifo', [path])
    return path
  }

  /** The program sees `Logger` and `file`. Nobody reads its stderr, a socket or a pipe, until the test does. */
  function start(code, { file = newPath(), kind = 'socket', launcher = [] } = {}) {
    const source = `import { Logger } from '${pathToFileURL(join(folder, 'index.mjs'))}'
      const file = ${JSON.stringify(file)};${code}`
    const fifo = kind === 'pipe' && newFifo()
    const readEnd = fifo && openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK)
    const writeEnd = fifo && openSync(fifo, 'w')
    const [command, ...args] = [...launcher, process.execPath, '--input-type=module', '--eval', source]
    const child = spawn(command, args, { stdio: ['pipe', 'pipe', writeEnd || 'pipe'] })
    children.push(child)
    if (fifo) closeSync(writeEnd)
    const stderr = fifo ? new Socket({ fd: readEnd, writable: false }) : child.stderr
    // Without this listener, Node throws away what is unread when the child exits.
    stderr.setEncoding('utf8').on('readable', () => {})
    const exited = once(child, 'exit').then(([exitCode, signal]) => exitCode ?? signal)
    const program = { child, file, stderr, exited, stdout: '', closed: once(child.stdout, 'close') }
    child.stdout.setEncoding('utf8').on('data', (text) => {
      program.stdout += text
    })
    return program
  }

  async function run(code, options) {
    const program = start(code, options)
    const stderr = (await program.stderr.toArray()).join('')
    await program.closed
    return { file: program.file, exitCode: await program.exited, stdout: program.stdout, stderr }
  }

  return { start, run, newPath, newFifo }
}
