// A read by key against plain Kysely, and pages at the start and the end of a large table.
// npm run bench -- db [--rows N] [URL...]   With no URL, SQLite. The table turnout_bench is made and dropped.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { type Dialect, Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely'
import { columnType, connect, dialectOf, model, paginate, paginateByCursor } from 'turnout/db'
import { formatSpread, printTable, progress, spreadOf } from './report.ts'
import { scratchFolder } from './scratch.ts'

interface Tables {
  turnout_bench: { id: number; title: string; kind: number; created_at: Date }
}
type Cases = Record<string, (turn: number) => Promise<unknown>>

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: 'string', default: '1000000' },
    rounds: { type: 'string', default: '21' },
    calls: { type: 'string', default: '1000' },
  },
})
const [depth, rounds, calls] = [Number(options.rows), Number(options.rounds), Number(options.calls)]
const PER_PAGE = 20
const require = createRequire(import.meta.url)

/** As Kysely's manual sets each one up. */
function plainDialect(url: string): Dialect {
  if (url.startsWith('postgres'))
    return new PostgresDialect({ pool: new (require('pg').Pool)({ connectionString: url }) })
  if (!url.startsWith('sqlite:')) return new MysqlDialect({ pool: require('mysql2').createPool(url) })
  const file = url.slice('sqlite:'.length)
  const builtIn = process.getBuiltinModule('node:sqlite') as
    | { DatabaseSync: new (file: string) => never }
    | undefined
  if (!builtIn) return new SqliteDialect({ database: new (require('better-sqlite3'))(file) })
  // Kysely has no dialect for node:sqlite, so this is the least that serves a select.
  const database: { prepare(sql: string): { all(...values: unknown[]): unknown[] }; close(): void } =
    new builtIn.DatabaseSync(file)
  const prepare = (text: string) => ({
    reader: true,
    all: (values: unknown[]) => database.prepare(text).all(...values),
  })
  return new SqliteDialect({ database: { prepare, close: () => database.close() } as never })
}

/** Each later row is newer, and the second half is of another kind, so all three orders agree. */
async function fill(db: Kysely<Tables>, count: number): Promise<void> {
  progress(`Writing ${count} rows`)
  await db.transaction().execute(async (trx) => {
    for (let first = 1; first <= count; first += 2000) {
      const ids = Array.from({ length: Math.min(2000, count - first + 1) }, (_, at) => first + at)
      const rows = ids.map((id) => ({
        id,
        title: `Row number ${id}`,
        kind: id > count / 2 ? 1 : 0,
        created_at: new Date(1.7e12 + Math.floor(id / 3) * 1000),
      }))
      await trx.insertInto('turnout_bench').values(rows).execute()
    }
  })
  for (const column of ['created_at', 'kind']) {
    await db.schema
      .createIndex(`turnout_bench_${column}`)
      .on('turnout_bench')
      .columns([column, 'id'])
      .execute()
  }
  await sql.raw(`analyze ${dialectOf(db) === 'mysql' ? 'table ' : ''}turnout_bench`).execute(db)
}

/** The cases take turns, in a rotating order, and each round is compared with the first case's. */
async function compare(title: string, cases: Cases, count: number): Promise<void> {
  const entries = Object.entries(cases).map(([name, call]) => ({ name, call, times: [] as number[] }))
  for (let round = 0; round <= rounds; round++) {
    for (const at of entries.keys()) {
      const { call, times } = entries[(at + round) % entries.length] as (typeof entries)[number]
      const start = performance.now()
      for (let turn = 0; turn < count; turn++) await call(round * count + turn)
      if (round > 0) times.push(((performance.now() - start) * 1000) / count)
    }
  }
  const base = entries[0]?.times ?? []
  const rows = entries.map(({ name, times }) => [
    name,
    formatSpread(spreadOf(times), 1),
    formatSpread(spreadOf(times.map((time, round) => time / (base[round] as number)))),
  ])
  printTable([title, 'µs a call', 'as a share of the first'], rows)
}

async function measureReads(url: string, db: Kysely<Tables>): Promise<void> {
  const plain = new Kysely<Tables>({ dialect: plainDialect(url) })
  const rows = model(db, 'turnout_bench')
  const keyOf = (turn: number): number => ((turn * 7919) % Math.min(depth, 10_000)) + 1
  const select = (on: Kysely<Tables>) => (turn: number) =>
    on.selectFrom('turnout_bench').selectAll().where('id', '=', keyOf(turn)).executeTakeFirst()
  const cases = {
    'plain Kysely': select(plain),
    'plain Kysely again (control)': select(plain),
    'the same query through connect': select(db),
    'model.find': (turn: number) => rows.find(keyOf(turn)),
  }
  for (const call of Object.values(cases)) assert.equal((await call(5))?.title, `Row number ${keyOf(5)}`)
  await compare(`${dialectOf(db)}: read by key`, cases, calls)
  await plain.destroy()
}

async function measurePages(db: Kysely<Tables>): Promise<void> {
  const all = db.selectFrom('turnout_bench').selectAll()
  for (const [name, query] of Object.entries({
    id: all.orderBy('id'),
    'created_at, id': all.orderBy('created_at').orderBy('id'),
    'kind (two values), id': all.orderBy('kind').orderBy('id'),
  })) {
    const cases: Cases = { 'row 1, no cursor': () => paginateByCursor(query, { perPage: PER_PAGE }) }
    for (const row of [PER_PAGE + 1, depth]) {
      const before = query.where('id', '>=', row - PER_PAGE)
      const { next: cursor } = await paginateByCursor(before, { perPage: PER_PAGE })
      const call = () => paginateByCursor(query, { perPage: PER_PAGE, cursor })
      assert.equal((await call()).items[0]?.id, row)
      cases[`row ${row}`] = call
    }
    await compare(`${dialectOf(db)}: cursor page by ${name}`, cases, Math.ceil(calls / 5))
  }
  const numbered = (row: number) => () =>
    paginate(all.orderBy('id'), { page: Math.ceil(row / PER_PAGE), perPage: PER_PAGE })
  await compare(
    `${dialectOf(db)}: numbered page`,
    { 'row 1': numbered(1), [`row ${depth}`]: numbered(depth) },
    1,
  )
}

for (const url of positionals.length > 0 ? positionals : [`sqlite:${join(scratchFolder(), 'bench.db')}`]) {
  const db = await connect<Tables>(url)
  await db.schema
    .createTable('turnout_bench')
    .addColumn('id', 'integer', (column) => column.primaryKey())
    .addColumn('title', 'varchar(40)', (column) => column.notNull())
    .addColumn('kind', 'integer', (column) => column.notNull())
    .addColumn('created_at', columnType(db, 'timestamp'), (column) => column.notNull())
    .execute()
  try {
    await fill(db, depth + 5 * PER_PAGE)
    await measureReads(url, db)
    await measurePages(db)
  } finally {
    await db.schema.dropTable('turnout_bench').execute()
    await db.destroy()
  }
}
