// Route lookup beside memoirist and find-my-way.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'

type Table = [method: string, pattern: string][]
type Found = { value: unknown; params: object } | null
type Find = (method: string, path: string) => Found
type Contender = [router: keyof typeof ROUTERS, table: string]

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, lookups: { type: 'string', default: '1000000' } },
})
const BATCH = 2000

/** Values start at 1, as the peers take 0 for no value. */
const ROUTERS = {
  async turnout(table: Table): Promise<Find> {
    const tree = new (await import('turnout/router')).RouteTree<number>()
    for (const [index, [method, pattern]] of table.entries()) tree.add(method, pattern, index + 1)
    return (method, path) => {
      const found = tree.lookup(method, path)
      return found.code === 200 ? { value: found.value, params: found.params } : null
    }
  },
  async memoirist(table: Table): Promise<Find> {
    const tree = new (await import('memoirist')).Memoirist<number>()
    for (const [index, [method, pattern]] of table.entries()) tree.add(method, pattern, index + 1)
    return (method, path) => {
      const found = tree.find(method, path)
      return found && { value: found.store, params: found.params }
    }
  },
  async 'find-my-way'(table: Table): Promise<Find> {
    const tree = (await import('find-my-way')).default()
    for (const [index, [method, pattern]] of table.entries()) {
      tree.on(method as 'GET', pattern, () => {}, index + 1)
    }
    return (method, path) => {
      const found = tree.find(method as 'GET', path)
      return found && { value: found.store, params: found.params }
    }
  },
}

const fileOf = (table: string) => new URL(`../../../../shared/data/routes-${table}.json`, import.meta.url)

/** A public table by name, or a generated REST API with that number of routes. */
function loadTable(name: string): Table {
  if (!/^\d+$/.test(name)) return JSON.parse(readFileSync(fileOf(name), 'utf8'))
  return Array.from({ length: Number(name) }, (_, index) => {
    const resource = `/api/${Math.imul(Math.floor(index / 5) + 1, 0x9e3779b1) >>> 0}`.padEnd(15, 's')
    const tail = ['', '/:id', '/:id', '/:id/comments', '/:id/comments/:comment'][index % 5]
    return [index % 5 === 2 ? 'PUT' : 'GET', resource + tail]
  })
}

/** Requests for every route, shuffled in the same way in each process. */
function requestsFor(table: Table) {
  let seed = 1
  const random = () => {
    seed = (seed * 48271) % 0x7fffffff
    return seed
  }
  return Array.from({ length: Math.ceil(10_000 / table.length) }, () => [...table.entries()])
    .flat()
    .map(([index, [method, pattern]]) => {
      const params: Record<string, string> = {}
      const path = pattern.replace(/:(\w+)/g, (_, name: string) => {
        params[name] = `x${random().toString(36)}`
        return params[name]
      })
      return { method, bytes: Buffer.from(path), value: index + 1, params, place: random() }
    })
    .sort((first, second) => first.place - second.place)
}

/** Checks every answer, then replies to each message with a round's CPU nanoseconds a lookup. */
async function serve([router, tableName]: Contender): Promise<void> {
  const table = loadTable(tableName)
  const find = await ROUTERS[router](table)
  const requests = requestsFor(table)
  for (const { method, bytes, value, params } of requests) {
    const found = find(method, bytes.toString())
    if (found?.value !== value || !isDeepStrictEqual({ ...found.params }, params)) {
      throw new Error(`${router} gives ${JSON.stringify(found)} for ${method} ${bytes}`)
    }
  }
  const methods = new Map(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [method, method]))
  process.on('message', (lookups: number) => {
    let microseconds = 0
    let done = 0
    for (; done < lookups; done += BATCH) {
      // A server gets a new string for each path, with no hash yet, and one shared string for each method.
      const batch = Array.from({ length: BATCH }, (_, index) => {
        const { method, bytes, value } = requests[(done + index) % requests.length] as (typeof requests)[0]
        return { method: methods.get(method) ?? method, path: bytes.toString('latin1'), value }
      })
      const before = process.cpuUsage()
      lookUpAll(find, batch)
      const { user, system } = process.cpuUsage(before)
      microseconds += user + system
    }
    process.send?.((microseconds * 1000) / done)
  })
  process.send?.(0)
}

function lookUpAll(find: Find, batch: { method: string; path: string; value: number }[]): void {
  for (const { method, path, value } of batch) {
    const found = find(method, path)
    if (found?.value !== value || !found.params) throw new Error(`A wrong answer for ${method} ${path}`)
  }
}

/** Runs a process for each, at the same moment on one core, so that all meet the same noise. */
async function race(contenders: Contender[]): Promise<number[][]> {
  const self = ['-c', '0', process.execPath, import.meta.filename]
  const children = contenders.map((contender) =>
    spawn('taskset', [...self, ...contender], { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] }).on(
      'exit',
      (code) => code && process.exit(code),
    ),
  )
  const reply = async (child: ChildProcess): Promise<number> => (await once(child, 'message'))[0]
  await Promise.all(children.map(reply))
  const rounds: number[][] = []
  for (let round = 0; round <= Number(options.rounds); round++) {
    for (const child of children) child.send(Number(options.lookups))
    rounds.push(await Promise.all(children.map(reply)))
  }
  for (const child of children) child.disconnect()
  // The first round warms up.
  return rounds.slice(1)
}

async function report(title: string, contenders: Contender[]): Promise<void> {
  progress(title)
  const rounds = await race(contenders)
  printTable(
    [title, 'table', 'ns a lookup', "times the first row's time"],
    contenders.map((contender, index) => [
      ...contender,
      formatSpread(spreadOf(rounds.map((round) => Number(round[index]))), 0),
      formatSpread(spreadOf(rounds.map((round) => Number(round[index]) / Number(round[0])))),
    ]),
  )
}

if (positionals.length > 0) {
  await serve(positionals as Contender)
} else {
  const tables = ['bitbucket', 'avatax', 'github'].filter((table) => existsSync(fileOf(table)))
  if (tables.length === 0) console.log('../shared/data is not beside this checkout: using a generated table.')
  for (const table of tables.length > 0 ? tables : ['200']) {
    const routers = ['turnout', 'turnout', 'memoirist', 'find-my-way'] as const
    await report(
      'router (the second is the control)',
      routers.map((router) => [router, table]),
    )
  }
  for (const router of Object.keys(ROUTERS) as Contender[0][]) {
    await report(
      'growth (the second is the control)',
      ['100', '100', '10000'].map((table) => [router, table]),
    )
  }
}
