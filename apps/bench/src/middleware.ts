// What each middleware adds to a request, and the memory that a flood of distinct clients leaves behind.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { App, type Middleware } from 'turnout'
import { cache, compress, cors, csrf, etag, rateLimit, secureHeaders, session } from 'turnout/middleware'
import { printTable } from './report.ts'

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    requests: { type: 'string', default: '10000' },
    clients: { type: 'string', default: '300000' },
  },
})
const collect = globalThis.gc
if (!collect) throw new Error('Run this with node --expose-gc.')

const origin = 'https://app.example'
const notes = Array.from({ length: 40 }, (_, id) => ({
  id,
  title: `Note number ${id}`,
  isDone: id % 3 === 0,
}))

function appWith(middleware: Middleware[]): App {
  const app = new App({ secret: 'a secret for this benchmark, and no more', trustProxy: 1 })
  return app.get('/', ...middleware, () => notes)
}

let answered = 0

async function get(app: App, path: string, headers: Record<string, string>): Promise<void> {
  const reply = await app.request(path, { headers })
  if (reply.status !== 200) throw new Error(`${path} answered ${reply.status}`)
  await reply.arrayBuffer()
  // Node lets go of a Request only between turns of the event loop, which a server has plenty of.
  if (++answered % 100 === 0) await nextTurn()
}

async function timeEach(): Promise<void> {
  const cases = Object.entries({
    none: [],
    cors: [cors({ origin })],
    csrf: [csrf()],
    secureHeaders: [secureHeaders()],
    rateLimit: [rateLimit({ limit: 1e12 })],
    'session, no cookie': [session()],
    etag: [etag()],
    'compress, br': [compress()],
    'cache, hit': [cache({ ttl: 3600 })],
  }).map(([name, middleware]) => ({ name, app: appWith(middleware), best: Infinity }))
  const requests = Number(options.requests)
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const each of cases) {
      const start = performance.now()
      for (let count = 0; count < requests; count++)
        await get(each.app, '/', { origin, 'accept-encoding': 'br' })
      each.best = Math.min(each.best, ((performance.now() - start) * 1000) / requests)
    }
  }
  printTable(
    ['middleware', 'µs a GET through app.fetch, at best'],
    cases.map(({ name, best }) => [name, best.toFixed(1)]),
  )
}

async function heapMiB(): Promise<number> {
  // Web streams are let go of a turn after they are collected.
  for (let pass = 0; pass < 3; pass++)
    await new Promise((resolve) => setTimeout(() => resolve(collect?.()), 10))
  return process.memoryUsage().heapUsed / 2 ** 20
}

async function flood(name: string, middleware: Middleware): Promise<string[]> {
  const app = appWith([middleware])
  const padding = '192.0.2.1, '.repeat(200)
  await get(app, '/', {})
  const before = await heapMiB()
  for (let client = 0; client < Number(options.clients); client++) {
    const address = `${100 + (client >> 16)}.100.${(client >> 8) & 255}.${client & 255}`
    await get(app, `/?${client}`, { 'x-forwarded-for': padding + address })
  }
  const kept = (await heapMiB()) - before
  await app.close()
  return [name, kept.toFixed(1)]
}

await timeEach()
printTable(
  [`after ${options.clients} clients`, 'MiB kept'],
  [await flood('rateLimit', rateLimit({ window: 3600 })), await flood('cache', cache({ ttl: 3600 }))],
)
