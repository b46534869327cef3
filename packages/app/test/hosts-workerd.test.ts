import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { testApi } from './hosts/api-suite.ts'

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "api", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-06-01",
      compatibilityFlags = ["nodejs_compat"],
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "api")],
);
`

describe('An API on workerd', () => {
  let url: string

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'turnout-test-'))
    writeFileSync(join(folder, 'config.capnp'), CONFIG)
    await build({
      entryPoints: [join(import.meta.dirname, 'hosts/worker.ts')],
      outfile: join(folder, 'worker.js'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      // For the CommonJS libraries, which ask for Node's modules. Wrangler does the like by itself.
      banner: {
        js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire('/');",
      },
    })
    const program = createRequire(import.meta.url)('workerd').default
    const stdio = ['ignore', 'inherit', 'inherit', 'pipe']
    const workerd = spawn(program, ['serve', 'config.capnp', '--control-fd=3'], {
      cwd: folder,
      stdio,
    })
    const ended = once(workerd, 'close')
    const [report] = await Promise.race([
      once(workerd.stdio[3], 'data'),
      ended.then(() => expect.unreachable('workerd did not start')),
    ])
    url = `http://127.0.0.1:${JSON.parse(report).port}`
    return async () => {
      workerd.kill('SIGKILL')
      await ended
      rmSync(folder, { recursive: true })
    }
  })

  testApi((path, init) => fetch(url + path, init))

  test("takes the client's address from the proxy in front", async () => {
    const reply = await fetch(`${url}/ip`, { headers: { 'x-forwarded-for': '192.0.2.7' } })
    expect(await reply.json()).toEqual(['192.0.2.7', url])
  })
})
