import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { freePort, needProgram, scratchFolder, until } from '@turnout/testing'
import { Rolldown } from 'tsdown'
import { onTestFinished } from 'vitest'
import { startRedis } from './redis-server.ts'
import { SECRET, sendTo } from './serve.ts'

export const nginxProgram = needProgram('nginx', 'nginx-light')
export const opensslProgram = needProgram('openssl', 'openssl')

const root = resolve(import.meta.dirname, '../../..')

/** The page's first block in `language`, with each of `changes` made. One that no longer fits throws. */
function documented(language: string, changes: Record<string, string>): string {
  const page = readFileSync(join(root, 'docs/deployment.md'), 'utf8')
  let text = page.split(`\`\`\`${language}\n`)[1].split('```')[0]
  for (const [from, to] of Object.entries(changes)) {
    if (!text.includes(from)) throw new Error(`docs/deployment.md no longer says: ${from}`)
    text = text.replaceAll(from, to)
  }
  return text
}

/** Routes that show what a process sees. `/held` answers only once its process has been told to stop. */
const PROBES = `
  api.any('/seen', (ctx) => ({ pid: process.pid, ip: ctx.ip, url: ctx.url.href, theme: sessions.of(ctx).get('theme') }))
  api.get('/scarce', rateLimit({ limit: 10, window: 600, name: 'scarce', redis, timeoutMs: 20_000 }), () => process.pid)
  api.post('/held', async (ctx) => {
    console.log('holding')
    await new Promise((resolve) => app.closing.addEventListener('abort', () => setTimeout(resolve, 100)))
    sessions.of(ctx).flash('held', true)
    return 'finished'
  })
`

async function bundleServer(folder: string): Promise<string> {
  const source = documented('ts', {
    'limit: 600': 'limit: 1_000_000',
    // So that a busy machine does not pass for an outage.
    'redisStore(redis)': 'redisStore(redis, { timeoutMs: 20_000 })',
    '(api) => {': `(api) => {${PROBES}`,
  })
  writeFileSync(join(folder, 'server.ts'), source)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  const alias = {
    'turnout/middleware': join(root, 'packages/middleware/src/index.ts'),
    'turnout/production': join(root, 'packages/production/src/index.ts'),
    turnout: join(root, 'packages/app/src/index.ts'),
    ioredis: createRequire(import.meta.url).resolve('ioredis'),
  }
  const output = { dir: folder, entryFileNames: 'server.mjs', chunkFileNames: '[name]-[hash].mjs' }
  await Rolldown.build({ input: join(folder, 'server.ts'), platform: 'node', resolve: { alias }, output })
  return join(folder, 'server.mjs')
}

/** Starts a program that is stopped with the test, and waits until it has printed `sign`. */
async function launch(program: string, args: string[], sign: string, env = {}) {
  const child = spawn(program, args, { env: { ...process.env, ...env } })
  const exited = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk
    })
  }
  const stop = () => {
    child.kill('SIGTERM')
    return exited
  }
  onTestFinished(async () => void (await stop()))
  await until(() => {
    if (child.exitCode !== null) throw new Error(`${program} did not start:\n${output}`)
    return output.includes(sign)
  })
  return { child, stop, count: (text: string) => output.split(text).length - 1 }
}

/** Redis, two processes and nginx, as docs/deployment.md describes them, on free loopback ports. */
export async function deploy() {
  const folder = scratchFolder()
  const [redis, server] = await Promise.all([startRedis(), bundleServer(folder)])
  const certificate =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=app.example.com'
  execFileSync(opensslProgram, `${certificate} -keyout key.pem -out cert.pem`.split(' '), {
    cwd: folder,
    stdio: 'pipe',
  })
  writeFileSync(server, "console.log('started')\n", { flag: 'a' })

  const ports: number[] = []
  const processes = []
  async function startProcess(index: number) {
    ports[index] ??= await freePort()
    processes[index] = await launch(process.execPath, [server], 'started', {
      PORT: ports[index],
      REDIS_URL: redis.url,
      SECRET,
    })
  }
  await startProcess(0)
  await startProcess(1)

  const publicPort = await freePort()
  function configure(down?: number) {
    const upstream = (index) => `127.0.0.1:${ports[index]}${index === down ? ' down' : ''} `
    const site = documented('nginx', {
      '127.0.0.1:3001 ': upstream(0),
      '127.0.0.1:3002 ': upstream(1),
      'listen 443': `listen 127.0.0.1:${publicPort}`,
      '/etc/ssl/app': folder,
    })
    const scratchPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (name) => `${name}_temp_path ${folder}/${name};`,
    )
    const main = `daemon off; pid ${folder}/nginx.pid; error_log stderr notice; events {}`
    writeFileSync(
      join(folder, 'nginx.conf'),
      `${main} http { access_log off; ${scratchPaths.join(' ')}\n${site} }`,
    )
  }
  configure()
  const nginx = await launch(
    nginxProgram,
    ['-e', 'stderr', '-p', folder, '-c', 'nginx.conf'],
    'start worker process ',
  )

  /** Reloads nginx with one process marked down, or none, and waits for its old worker to exit. */
  async function reload(down?: number) {
    const exits = nginx.count('exited with code')
    configure(down)
    nginx.child.kill('SIGHUP')
    await until(() => nginx.count('exited with code') > exits)
  }

  const tls = { ca: readFileSync(join(folder, 'cert.pem')), servername: 'app.example.com' }
  const from = (localAddress: string) => sendTo(`https://127.0.0.1:${publicPort}`, { ...tls, localAddress })
  return {
    from,
    processes,
    startProcess,
    reload,
    direct: (index: number) => sendTo(`http://127.0.0.1:${ports[index]}`),
  }
}
