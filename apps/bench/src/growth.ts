// Ten times the input should cost about ten times as much at most.
import { App } from 'turnout'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'

type Job = () => Promise<unknown>

const ROUNDS = 7
const reader = new App({ limits: { fields: 1e6, fileCount: 1e6, body: 1e8 } }).post('/', async (ctx) => {
  await ctx.getBody()
})

async function posting(body: string | URLSearchParams | FormData, type?: string): Promise<Job> {
  const encoded = new Response(body)
  const headers = { 'content-type': type ?? String(encoded.headers.get('content-type')) }
  const bytes = await encoded.arrayBuffer()
  return async () => {
    const { status } = await reader.request('/', { method: 'POST', headers, body: bytes })
    if (status !== 204) throw new Error(`The body was refused with ${status}.`)
  }
}

function formOf(count: number, entry: (index: number) => [string, string | File]): FormData {
  const form = new FormData()
  for (let index = 0; index < count; index++) form.append(...entry(index))
  return form
}

const listOf = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index))

const INPUTS: [name: string, size: number, prepare: (size: number) => Promise<Job> | Job][] = [
  [
    'routes, declared and compiled',
    1000,
    (size) => () => {
      const app = new App()
      for (let index = 0; index < size; index++) app.get(`/things${index}/:id`, () => index)
      return app.ready()
    },
  ],
  [
    'urlencoded fields',
    1000,
    (size) => posting(new URLSearchParams(listOf(size, (n): [string, string] => [`f${n}`, 'a b']))),
  ],
  [
    'urlencoded fields of one name',
    1000,
    (size) => posting(new URLSearchParams(listOf(size, (): [string, string] => ['f', 'a b']))),
  ],
  ['multipart fields', 1000, (size) => posting(formOf(size, (n) => [`f${n}`, 'text']))],
  [
    'files of 1 kB',
    100,
    (size) => posting(formOf(size, (n) => ['f', new File(['x'.repeat(1000)], `${n}.txt`)])),
  ],
  [
    'items of a JSON body',
    10_000,
    (size) => posting(JSON.stringify(listOf(size, (id) => ({ id, name: 'Ada' }))), 'application/json'),
  ],
  ['bytes of a text body', 400_000, (size) => posting('é'.repeat(size / 2))],
]

async function cpuTime(job: Job, times: number): Promise<number> {
  const before = process.cpuUsage()
  for (let count = 0; count < times; count++) await job()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / times
}

const rows: string[][] = []
for (const [name, size, prepare] of INPUTS) {
  progress(name)
  const [small, large] = [await prepare(size), await prepare(10 * size)]
  const ratios: number[] = []
  for (let round = 0; round <= ROUNDS; round++)
    ratios.push((await cpuTime(large, 3)) / (await cpuTime(small, 30)))
  rows.push([name, `${size} to ${10 * size}`, formatSpread(spreadOf(ratios.slice(1)), 1)])
}
printTable(['input', 'from', 'times the CPU time'], rows)
