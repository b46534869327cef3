// An upload saved to disk, beside bare busboy. In apps/bench: node --import jiti/register src/upload.ts
import { fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '15' }, megabytes: { type: 'string', default: '100' } },
})

async function serveBusboy(target: string): Promise<number> {
  const { default: busboy } = await import('busboy')
  const server = createServer((req, res) => {
    req.pipe(busboy({ headers: req.headers })).on('file', (_, file) => {
      file.pipe(createWriteStream(target)).on('close', () => res.end())
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

const SERVERS: Record<string, (target: string) => Promise<number>> = {
  busboy: serveBusboy,
  'busboy again': serveBusboy,
  async turnout(target) {
    const app = new (await import('turnout')).App()
    app.post('/', async (ctx) => (await ctx.getFile('file'))?.saveTo(target))
    return (await app.listen({ port: 0, host: '127.0.0.1' })).port
  },
}

async function start(name: string, target: string) {
  const child = fork(fileURLToPath(import.meta.url), [name, target])
  const [port] = await once(child, 'message')
  const cpuMs = async (): Promise<number> => {
    child.send('cpu')
    return (await once(child, 'message'))[0]
  }
  return { name, child, port, cpuMs, wall: [] as number[], cpu: [] as number[] }
}

async function upload(port: number, content: Buffer): Promise<void> {
  const boundary = '----WebKitFormBoundary7MA4YWxkTrZu0gW'
  const head = `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n`
  const tail = `\r\n--${boundary}--\r\n`
  const headers = {
    'content-type': `multipart/form-data; boundary=${boundary}`,
    'content-length': head.length + content.length + tail.length,
  }
  const sending = request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false })
  sending.write(head)
  sending.write(content)
  const [response] = await once(sending.end(tail), 'response')
  await once(response.resume(), 'end')
}

/** The median and range of the ratios round by round, without the first. */
function ratios(own: number[], base: number[]): string {
  const sorted = own
    .map((value, round) => value / (base[round] as number))
    .slice(1)
    .sort((a, b) => a - b)
  const [least, median, most] = [0, sorted.length >> 1, -1].map((index) => sorted.at(index)?.toFixed(2))
  return `${median} (${least} to ${most})`
}

async function compare(): Promise<void> {
  const content = randomBytes(Number(options.megabytes) * 1e6)
  const folder = mkdtempSync(join(tmpdir(), 'turnout-bench-'))
  const target = join(folder, 'saved')
  const servers = await Promise.all(Object.keys(SERVERS).map((name) => start(name, target)))
  try {
    for (let round = 0; round <= Number(options.rounds); round++) {
      for (const server of round % 2 ? servers : servers.toReversed()) {
        const cpu = await server.cpuMs()
        const began = performance.now()
        await upload(server.port, content)
        server.wall.push(performance.now() - began)
        if (!content.equals(readFileSync(target))) throw new Error(`${server.name} saved other bytes`)
        server.cpu.push((await server.cpuMs()) - cpu)
        rmSync(target)
      }
    }
  } finally {
    for (const { child } of servers) child.kill()
    rmSync(folder, { recursive: true })
  }
  const [base, ...others] = servers
  console.log(`A ${options.megabytes} MB upload, as a multiple of bare busboy's cost:`)
  for (const { name, wall, cpu } of others) {
    console.log(
      `${name.padEnd(14)}time ${ratios(wall, base?.wall ?? [])}, CPU ${ratios(cpu, base?.cpu ?? [])}`,
    )
  }
}

const [name = '', target = ''] = positionals
const serve = SERVERS[name]
if (serve) {
  process.on('message', () => {
    const { user, system } = process.cpuUsage()
    process.send?.((user + system) / 1000)
  })
  process.send?.(await serve(target))
} else await compare()
