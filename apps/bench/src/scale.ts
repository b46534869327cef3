// Memory under very large transfers, and what a million mixed requests leave behind.
import { once } from 'node:events'
import { mkdirSync, truncateSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { onSecondCore } from './http/load.ts'
import { type ServerProcess, startServer } from './http/server-process.ts'
import { printTable, progress } from './report.ts'
import { scratchFolder } from './scratch.ts'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { requests: { type: 'string', default: '1000000' } },
})
const GIB = 2 ** 30
const folder = scratchFolder()
const inPublic = (name: string): string => join(folder, 'public', name)

const MIX = `
local count = 0
local json = { ["content-type"] = "application/json" }
local form = { ["content-type"] = "multipart/form-data; boundary=b" }
local part = '--b\\r\\ncontent-disposition: form-data; name="file"; filename="a"\\r\\n\\r\\n'
request = function()
  count = count + 1
  local kind = count % 100
  if kind < 45 then return wrk.format("GET", "/users/" .. count) end
  if kind < 70 then return wrk.format("POST", "/notes", json, '{"n":' .. count .. '}') end
  if kind < 90 then return wrk.format("GET", "/index.html") end
  if kind < 93 then return wrk.format("GET", "/page/" .. count, { accept = "text/html" }) end
  if kind < 96 then return wrk.format("GET", "/missing/" .. count .. ".js") end
  if kind < 98 then return wrk.format("POST", "/notes", json, "{broken") end
  if kind < 99 then return wrk.format("GET", "/fail") end
  return wrk.format("POST", "/upload", form, part .. "hello\\r\\n--b--\\r\\n")
end`

const HALF_AN_UPLOAD = `POST /upload HTTP/1.1\r\nhost: a\r\ncontent-type: multipart/form-data; boundary=b\r\ncontent-length: 9000000\r\n\r\n--b\r\ncontent-disposition: form-data; name="file"; filename="a"\r\n\r\n${'x'.repeat(2e6)}`
const ABANDONED = [
  ...['/slow', '/events', '/large.bin'].map((path) => `GET ${path} HTTP/1.1\r\nhost: a\r\n\r\n`),
  'POST /notes HTTP/1.1\r\nhost: a\r\ncontent-length: 99\r\n\r\n{',
  HALF_AN_UPLOAD,
]

async function abandon(url: string, request: string): Promise<void> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {})
  await new Promise((resolve) => socket.write(request, resolve))
  await sleep(20)
  socket.destroy()
}

/** Gives how many requests were answered, and how many abandoned. */
async function soak({ url }: ServerProcess, requests: number): Promise<[number, number]> {
  let [answered, abandoned] = [0, 0]
  const aborts = (async (): Promise<void> => {
    for (; answered < requests; abandoned += ABANDONED.length)
      await Promise.all(ABANDONED.map((request) => abandon(url, request)))
  })()
  while (answered < requests) {
    const report = await onSecondCore('wrk', '-t1', '-c32', '-d5s', '-s', inPublic('mix.lua'), url)
    answered += Number(/(\d+) requests in/.exec(report)?.[1])
    progress(`${answered} of ${requests} requests`)
  }
  await aborts
  return [answered, abandoned]
}

async function upload({ url }: ServerProcess, engine: string): Promise<number> {
  // uWebSockets.js takes no Content-Length of ten digits.
  const framing = engine === 'uws' ? ['-H', 'transfer-encoding: chunked'] : []
  const file = `file=@${inPublic('large.bin')}`
  return JSON.parse(await onSecondCore('curl', '-sSf', ...framing, '-F', file, `${url}/upload`)).size
}

/** Stands still for three seconds, and then rests a millisecond after each 128 kB. */
async function downloadSlowly({ url }: ServerProcess): Promise<number> {
  const [reply] = await once(get(`${url}/large.bin`), 'response')
  await sleep(3000)
  let [size, rests] = [0, 0]
  for await (const chunk of reply) {
    size += chunk.length
    for (; rests < size / 128e3; rests++) await sleep(1)
  }
  return size
}

async function heldBy({ url }: ServerProcess): Promise<Record<string, number>> {
  return JSON.parse(await onSecondCore('curl', '-sSf', `${url}/held`))
}

mkdirSync(inPublic(''))
writeFileSync(inPublic('mix.lua'), MIX)
writeFileSync(inPublic('index.html'), '<!doctype html><title>Notes</title>')
writeFileSync(inPublic('large.bin'), '')
truncateSync(inPublic('large.bin'), GIB)

for (const engine of positionals.length > 0 ? positionals : ['node', 'uws']) {
  const start = (): Promise<ServerProcess> => startServer('scale', engine, folder, ['--expose-gc'])
  const transfers: string[][] = []
  for (const [name, transfer] of Object.entries({
    '1 GiB upload': upload,
    '1 GiB slow download': downloadSlowly,
  })) {
    progress(name)
    const server = await start()
    const before = server.megabytes('VmRSS')
    if ((await transfer(server, engine)) !== GIB) throw new Error(`The ${name} was not whole.`)
    transfers.push([name, (server.megabytes('VmHWM') - before).toFixed(0)])
    if ((await heldBy(server))['temporary files'] !== 0) throw new Error(`The ${name} left a file behind.`)
    await server.stop()
  }
  printTable([`on ${engine}`, 'MB added at the peak'], transfers)

  const server = await start()
  await soak(server, 50_000)
  const warm = await heldBy(server)
  const [answered, abandoned] = await soak(server, Number(options.requests))
  const after = await heldBy(server)
  await server.stop()
  printTable(
    [`on ${engine}`, 'after warm-up', `after ${answered} answered and ${abandoned} abandoned requests`],
    Object.keys(warm).map((name) => [name, String(warm[name]), String(after[name])]),
  )
}
