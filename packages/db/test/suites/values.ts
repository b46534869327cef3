import type { TestDatabases } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { dialectOf } from '../../src/index.ts'
import { open } from '../open.ts'

export function values(databases: TestDatabases) {
  const { dialect } = databases
  const moment = new Date('2026-03-04T23:06:07.089Z')

  async function withColumn(type: string) {
    const db = await open(databases)
    await db.schema
      .createTable('things')
      .addColumn('id', 'integer')
      .addColumn('value', sql.raw(type))
      .execute()
    return db
  }

  test('dialectOf names the dialect, in a transaction too', async () => {
    const db = await open(databases)
    expect(dialectOf(db)).toBe(dialect)
    expect(await db.transaction().execute(async (trx) => dialectOf(trx))).toBe(dialect)
  })

  const bytes = Buffer.from([0, 39, 92, 255])
  test.for<[string, [written: unknown, read?: unknown][]]>([
    ['boolean', [[true], [false], [null]]],
    [dialect === 'mysql' ? 'datetime(3)' : 'timestamptz', [[moment], [null]]],
    ['timestamp(3)', [[moment], ['2026-03-04 23:06:07.089', moment]]],
    ['date', [['2026-03-04'], [moment, '2026-03-04']]],
    [
      'json',
      [
        [{ a: [1, "it's \\ ü"], toSqlString: 1, toPostgres: 2 }],
        [[1, { b: null }]],
        [[]],
        ['{"a":1}', { a: 1 }],
      ],
    ],
    [
      dialect === 'postgres' ? 'bytea' : 'blob',
      [[bytes], [new Uint8Array([9, ...bytes]).subarray(1), bytes], [Buffer.alloc(0)]],
    ],
    [
      'bigint',
      [
        [7],
        [7n, 7],
        [2 ** 53 - 1],
        [2n ** 53n + 1n, '9007199254740993'],
        [-(2n ** 63n), '-9223372036854775808'],
      ],
    ],
    ['decimal(9, 2)', [[1.25, dialect === 'sqlite' ? 1.25 : '1.25']]],
    ['double precision', [[0.1], [2]]],
    ['text', [[5, '5'], ['{"a":1}'], ["?'\\ $1 😀"], ['2026-03-04T23:06:07.089Z']]],
  ])('%s comes back as documented, read or streamed', async ([type, cases]) => {
    const db = await withColumn(type)
    for (const [id, [value]] of cases.entries()) await db.insertInto('things').values({ id, value }).execute()
    const expected = cases.map((pair) => ({ value: pair.at(-1) }))
    const query = db.selectFrom('things').select('value').orderBy('id')
    expect(await query.execute()).toStrictEqual(expected)
    const streamed = []
    for await (const row of query.stream(2)) streamed.push(row)
    expect(streamed).toStrictEqual(expected)
    if (dialect !== 'mysql') {
      const returned = await db.deleteFrom('things').where('id', '=', 0).returning('value').execute()
      expect(returned).toStrictEqual(expected.slice(0, 1))
    }
  })

  test('an object in a condition stays one value', async () => {
    const db = await withColumn('text')
    await db.insertInto('things').values({ id: 1, value: 'secret' }).execute()
    expect(await db.selectFrom('things').selectAll().where('value', '=', { value: 1 }).execute()).toEqual([])
  })

  test('what would be stored as something else is refused', async () => {
    const db = await withColumn('text')
    const insert = (value: unknown) => db.insertInto('things').values({ value }).execute()
    await expect(insert(new Date('never'))).rejects.toThrow('invalid Date')
    await expect(insert(Promise.resolve(1))).rejects.toThrow('A Promise cannot be sent')
    await expect(insert(new Set([1]))).rejects.toThrow('A Set cannot be sent')
    if (dialect !== 'postgres') await expect(insert(Number.NaN)).rejects.toThrow('NaN')
    expect(await db.selectFrom('things').select(db.fn.countAll().as('n')).execute()).toEqual([{ n: 0 }])
  })

  test('a stream that is left early frees its connection', async () => {
    const db = await open(databases, { poolSize: 1 })
    const query = db
      .selectFrom(sql`(select 1 as n union all select 2 union all select 3)`.as('t'))
      .selectAll()
    for await (const _ of query.stream(1)) break
    expect(await query.execute()).toHaveLength(3)
  })

  test.runIf(dialect === 'postgres')('an array is still an array where the server wants one', async () => {
    const db = await withColumn('text[]')
    await db
      .insertInto('things')
      .values({ id: 1, value: ['a', 'b"'] })
      .execute()
    const query = db.selectFrom('things').select('value')
    expect(await query.where(sql<boolean>`id = any(${[1, 2]})`).execute()).toEqual([{ value: ['a', 'b"'] }])
    await expect(query.where(sql<boolean>`nope = any(${[1]})`).execute()).rejects.toThrow('"nope"')
    expect(await query.execute()).toHaveLength(1)
  })

  test.runIf(dialect === 'mysql')('text stays text on a server that ignores backslashes', async () => {
    const url = await databases.create()
    const admin = await open(url)
    await sql`set global sql_mode = concat('NO_BACKSLASH_ESCAPES,', @@global.sql_mode)`.execute(admin)
    const { rows } = await sql`select ${"it's \\"} as value`.execute(await open(url))
    await sql`set global sql_mode = default`.execute(admin)
    expect(rows).toEqual([{ value: "it's \\" }])
  })
}
