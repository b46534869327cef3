import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'

export interface ServerProcess {
  readonly url: string
  cpuSeconds(): number
  /** `VmRSS` is the memory in use now, and `VmHWM` the most so far. */
  megabytes(field: 'VmRSS' | 'VmHWM'): number
  stop(): Promise<void>
}

const BUN = 'bun@1.5.0'
const TICKS_A_SECOND = 100
let bunPath: string | undefined

/** Fetched on first need, so that only those who run the benchmark download it. */
function bun(): string {
  bunPath ??= execFileSync('npx', ['--yes', BUN, '--print', 'process.execPath'], { encoding: 'utf8' }).trim()
  return bunPath
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts a file of `servers/`, pinned to the first core. */
export async function startServer(
  name: string,
  setup: string,
  folder: string,
  flags: string[] = [],
): Promise<ServerProcess> {
  const port = await freePort()
  const program = [
    name.endsWith('-bun') ? bun() : process.execPath,
    ...flags,
    join(import.meta.dirname, 'servers', `${name}.js`),
  ]
  const child = spawn('taskset', ['-c', '0', ...program, setup, String(port), folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, NODE_ENV: 'production', TMPDIR: folder },
  })
  const kill = (): boolean => child.kill('SIGKILL')
  process.once('exit', kill)
  const exited = once(child, 'exit').then(() => void process.off('exit', kill))
  const isUp = await Promise.race([once(child.stdout, 'data'), exited])
  if (!isUp) throw new Error(`The server ${name} did not start.`)
  const read = (file: string): string => readFileSync(`/proc/${child.pid}/${file}`, 'utf8')
  return {
    url: `http://127.0.0.1:${port}`,
    cpuSeconds() {
      const [user, system] = read('stat')
        .replace(/^.*\) /, '')
        .split(' ')
        .slice(11, 13)
      return (Number(user) + Number(system)) / TICKS_A_SECOND
    },
    megabytes: (field) => (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(read('status'))?.[1]) * 1024) / 1e6,
    stop() {
      kill()
      return exited
    },
  }
}
