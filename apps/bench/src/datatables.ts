// An admin table's first page beside its bare SQL, and the memory that an export adds.
// npm run bench -- datatables [--rows 1000000] [--rounds 100] [--url postgres://… of a scratch database]
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { get } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { App } from 'turnout'
import { dataTable } from 'turnout/datatables'
import { connect, type Database } from 'turnout/db'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'
import { scratchFolder } from './scratch.ts'

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '100' },
    url: { type: 'string' },
    serve: { type: 'boolean' },
  },
})
const TABLE = 'bench_people'
const COLUMNS = ['id', 'name', 'email', 'city', 'balance']
const rowCount = Number(options.rows)

async function fill(db: Database): Promise<void> {
  for (let start = 0; start < rowCount; start += 5000) {
    const rows = Array.from({ length: Math.min(5000, rowCount - start) }, (_, index) => {
      const id = start + index + 1
      const name = `Person ${(Math.imul(id, 2654435761) >>> 0).toString(36)}`
      return { id, name, email: `person${id}@example.com`, city: `City ${id % 977}`, balance: id % 10_000 }
    })
    await db.insertInto(TABLE).values(rows).execute()
  }
  await db.schema.createIndex(`${TABLE}_name`).on(TABLE).column('name').execute()
}

async function serve(url: string): Promise<void> {
  const columns = Object.fromEntries(COLUMNS.map((name) => [name, name]))
  const app = new App().mount('/people', await dataTable(await connect(url), { table: TABLE, columns }))
  process.on('message', () =>
    process.send?.({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
  )
  process.send?.((await app.listen({ port: 0, host: '127.0.0.1', signals: false })).url)
}

/** A fresh server for each measure, so that its peak memory is that measure's. */
async function withServer<Result>(
  url: string,
  use: (base: string, memory: () => Promise<{ now: number; peak: number }>) => Promise<Result>,
): Promise<Result> {
  const child = fork(fileURLToPath(import.meta.url), ['--serve', '--url', url])
  try {
    const [origin] = await once(child, 'message')
    return await use(`${origin}/people`, async () => {
      child.send('memory')
      return (await once(child, 'message'))[0]
    })
  } finally {
    child.kill()
  }
}

async function timed<Result>(times: number[], run: () => Promise<Result>): Promise<Result> {
  const start = performance.now()
  const result = await run()
  times.push(performance.now() - start)
  return result
}

async function firstPage(db: Database, base: string): Promise<void> {
  const times = { rows: [] as number[], count: [] as number[], table: [] as number[] }
  const warmUp = Number(options.rounds) * 3
  for (let round = 0; round < warmUp + Number(options.rounds); round++) {
    const rows = await timed(times.rows, () =>
      db.selectFrom(TABLE).select(COLUMNS).orderBy('name').limit(25).execute(),
    )
    const { total } = await timed(times.count, () =>
      db
        .selectFrom(TABLE)
        .select(({ fn }) => fn.countAll().as('total'))
        .executeTakeFirstOrThrow(),
    )
    const page = (await timed(times.table, async () =>
      json((await once(get(`${base}/rows?sort=name`), 'response'))[0]),
    )) as {
      total: number
      items: { values: object }[]
    }
    const shown = page.items.map(({ values }) => ({ ...values }))
    if (
      page.total !== Number(total) ||
      !isDeepStrictEqual(
        shown,
        rows.map((row) => ({ ...row })),
      )
    )
      throw new Error('The table gave another page than the SQL')
  }
  const bare = times.rows.map((time, round) => time + (times.count[round] as number))
  const spread = (values: number[]): string => formatSpread(spreadOf(values.slice(warmUp)))
  printTable(
    [`first page of ${rowCount} rows`, 'median (range)'],
    [
      ['bare SQL for the 25 rows, ms', spread(times.rows)],
      ['bare SQL for the rows and their count, ms', spread(bare)],
      ['the table over HTTP, rows and count, ms', spread(times.table)],
      [
        'table / bare rows and count (aim: 2 at most)',
        spread(times.table.map((time, round) => time / (bare[round] as number))),
      ],
    ],
  )
}

function exportAll(url: string, format: string): Promise<string[]> {
  progress(`Exporting ${format}`)
  return withServer(url, async (base, memory) => {
    await (await fetch(`${base}/rows`)).arrayBuffer()
    const before = await memory()
    const start = performance.now()
    const response = await fetch(`${base}/export.${format}?sort=name`)
    let bytes = 0
    let lines = 0
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      bytes += chunk.length
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++
    }
    const seconds = (performance.now() - start) / 1000
    if (!response.ok || (format === 'csv' && lines !== rowCount + 1))
      throw new Error(`The ${format} export is not whole`)
    const added = (await memory()).peak - before.now
    return [format, (bytes / 1e6).toFixed(1), seconds.toFixed(1), (added / 1e6).toFixed(0)]
  })
}

async function measure(url: string): Promise<void> {
  const db = await connect(url)
  await db.schema
    .createTable(TABLE)
    .addColumn('id', 'integer', (column) => column.primaryKey())
    .addColumn('name', 'varchar(40)')
    .addColumn('email', 'varchar(60)')
    .addColumn('city', 'varchar(40)')
    .addColumn('balance', 'integer')
    .execute()
  try {
    progress(`Writing ${rowCount} rows`)
    await fill(db)
    await withServer(url, (base) => firstPage(db, base))
    printTable(
      ['export', 'file, MB', 'seconds', 'peak memory added, MB (aim: under 100)'],
      [await exportAll(url, 'csv'), await exportAll(url, 'xlsx')],
    )
  } finally {
    await db.schema.dropTable(TABLE).execute()
    await db.destroy()
  }
}

await (options.serve ? serve : measure)(options.url ?? `sqlite:${join(scratchFolder(), 'people.db')}`)
