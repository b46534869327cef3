import type { TestDatabases } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { model, paginateByCursor } from '../../src/index.ts'
import { ambiguousTypes, columnTypes, postgresSetUp } from '../column-types.ts'
import { column, open, run } from '../open.ts'

export function roundTrips(databases: TestDatabases) {
  const { dialect, server } = databases

  /** A table with a column for each type, `c0` and so on. Each value is there twice, and there are nulls. */
  async function withSamples(samples) {
    const db = await open(databases)
    if (dialect === 'postgres') await run(db, ...postgresSetUp)
    const names = samples.map((_, at) => `c${at}`)
    const count = Math.max(...samples.map(({ length }) => length))
    const rows = Array.from({ length: count + 2 }, (_, id) => [
      id,
      ...samples.map((it) => it[(id % count) + 1] ?? 'null'),
    ])
    await run(
      db,
      `create table samples (id integer primary key, ${samples.map(([type], at) => `c${at} ${type}`)})`,
      `insert into samples values ${rows.map((row) => `(${row})`)}`,
    )
    /** What the database itself says that it holds, with no conversion in between. */
    async function stored() {
      const exact = (name: string, type: string) => {
        if (dialect === 'sqlite') return `typeof(${name}) || quote(${name}) || hex(${name})`
        if (dialect === 'postgres') return `cast(${name} as text)`
        return type === 'float' ? `concat(${name} + 0)` : `hex(cast(${name} as binary))`
      }
      const columns = samples.map(([type], at) => `${exact(`c${at}`, type)} as c${at}`)
      const { rows } = await sql.raw(`select ${columns} from samples order by id`).execute(db)
      return samples.map(([type], at) => [type, ...rows.map((row) => row[`c${at}`])])
    }
    return { db, names, stored }
  }

  function inZone(zone: string) {
    const before = process.env.TZ
    vi.stubEnv('TZ', zone)
    onTestFinished(() => void vi.stubEnv('TZ', before))
  }

  test.for(['Asia/Tokyo', 'America/St_Johns'])(
    'every type is written back as it was read, in %s',
    async (zone) => {
      inZone(zone)
      const { db, stored } = await withSamples(columnTypes[server])
      const before = await stored()
      const rows = await db.selectFrom('samples').selectAll().execute()
      for (const row of rows) await db.updateTable('samples').set(row).where('id', '=', row.id).execute()
      expect(await stored()).toEqual(before)
      await run(db, 'delete from samples')
      await db.insertInto('samples').values(rows).execute()
      expect(await stored()).toEqual(before)
    },
  )

  test.for(['read', 'streamed'])(
    'a plain update keeps a value that looks like another, once %s',
    async (how) => {
      const { db, stored } = await withSamples(ambiguousTypes[server])
      const before = await stored()
      const all = db.selectFrom('samples').selectAll()
      const rows = how === 'read' ? await all.execute() : []
      if (how === 'streamed') for await (const row of all.stream(2)) rows.push(row)
      for (const row of rows) await db.updateTable('samples').set(row).where('id', '=', row.id).execute()
      await db.transaction().execute(async (trx) => {
        for (const { id, ...rest } of rows) {
          const update = trx.updateTable('samples as own').set(rest).where('own.id', '=', id)
          expect((await update.executeTakeFirst()).numUpdatedRows).toBe(1n)
        }
      })
      expect(await stored()).toEqual(before)
    },
  )

  test('such a value can still be changed, and an update of several rows writes what it is given', async () => {
    const { db } = await withSamples([['json', `'"123"'`, "'null'"]])
    const read = async () =>
      (await db.selectFrom('samples').select('c0').orderBy('id').execute()).map(({ c0 }) => c0)
    const set = (c0: unknown, ...ids: number[]) =>
      db.updateTable('samples').set({ c0 }).where('id', 'in', ids).execute()
    expect(await read()).toEqual(['123', null, null, '123', null])
    await set('123', 0, 3)
    await set('"moved"', 1)
    await set(sql`null`, 4)
    expect(await read()).toEqual([123, 'moved', null, 123, null])
    const nulls = await db.selectFrom('samples').select('id').where('c0', 'is', null).orderBy('id').execute()
    expect(nulls).toEqual([{ id: 2 }, { id: 4 }])
  })

  test('a model writes back every type, even those that read like another value', async () => {
    const { db, names, stored } = await withSamples([...columnTypes[server], ...ambiguousTypes[server]])
    const before = await stored()
    const samples = model(db, 'samples', { writable: names })
    for (const row of await samples.all()) await samples.update(row.id, row)
    expect(await stored()).toEqual(before)
  })

  test('a time or a document that a client sends back as JSON loses nothing', async () => {
    const types = [...columnTypes[server], ...ambiguousTypes[server]].filter(([type]) =>
      /^(json|datetime|timestamp|interval$|point$)/.test(type),
    )
    const { db, names, stored } = await withSamples(types)
    const before = await stored()
    const samples = model(db, 'samples', { writable: names })
    for (const row of await samples.all()) {
      // JSON has no Infinity.
      const sent = JSON.parse(JSON.stringify(row, (_, value) => (value === Infinity ? undefined : value)))
      await samples.update(row.id, sent)
    }
    expect(await stored()).toEqual(before)
  })

  test('an order on any type visits every row once, or is refused by name', async () => {
    const samples = [...columnTypes[server], ...ambiguousTypes[server]]
    const { db, names } = await withSamples(samples)
    const ids = await column(db, 'samples', 'id')
    const refused = new Set()
    for (const [at, name] of names.entries()) {
      const [type] = samples[at]
      // An expression has no type of its own by which SQLite or MySQL would read a cursor's text.
      const orders = /^(integer|bigint|bigint unsigned|decimal.*)$/.test(type)
        ? [name, sql`coalesce(${sql.ref(name)}, 0)`]
        : [name]
      for (const order of orders) {
        const query = db
          .selectFrom('samples')
          .select('id')
          .orderBy(order, at % 2 ? 'asc' : 'desc')
          .orderBy('id')
        const seen = []
        try {
          for (let cursor = ''; cursor !== null && seen.length < 99; ) {
            const page = await paginateByCursor(query, { perPage: 1, cursor })
            seen.push(...page.items.map(({ id }) => id))
            cursor = page.next
          }
          expect
            .soft(
              seen.toSorted((a, b) => a - b),
              type,
            )
            .toEqual(ids)
        } catch (error) {
          expect.soft(error.message, type).toContain(`cannot follow the order by ${name}`)
          refused.add(type)
        }
      }
    }
    const unordered =
      /^(json|xml|point|line|lseg|box|path|polygon|circle|pg_snapshot|pair|regclass|geom|multi|vector)/
    expect([...refused].filter((type) => !unordered.test(type))).toEqual([])
  })

  test('a cursor does not pass over a value that only looks different', async () => {
    const db = await open(databases)
    const [type, one, other] = {
      sqlite: ['text collate nocase', 'ann', 'Ann'],
      postgres: ['numeric', '1.0', '1.00'],
      mysql: ['varchar(9)', 'ann', 'Ann'],
    }[dialect]
    await run(
      db,
      `create table twins (name ${type}, exact varchar(9) ${dialect === 'mysql' ? 'collate utf8mb4_bin' : ''})`,
    )
    await run(db, `insert into twins values ('${one}', 'ann'), ('${other}', 'Ann')`)
    const twins = db.selectFrom('twins').selectAll()
    await expect(paginateByCursor(twins.orderBy('name'), { perPage: 1 })).rejects.toThrow(
      'equal in the order by name',
    )
    expect((await paginateByCursor(twins.orderBy('exact'), { perPage: 1 })).next).not.toBeNull()
  })

  test.runIf(dialect === 'mysql')(
    'a cursor follows an indexed enum, and refuses text too long to be sorted',
    async () => {
      const db = await open(databases)
      await run(
        db,
        "create table shirts (id integer primary key, size enum('s', 'm', 'l'), notes text, index (size, id))",
        `insert into shirts values ${['l', 's', 'm', 's', 's', 'l'].map((size, id) => `(${id}, '${size}', concat(repeat('a', 2000), 9 - ${id}))`)}`,
      )
      const shirts = db.selectFrom('shirts').select('id')
      const seen = []
      for (let cursor = ''; cursor !== null; ) {
        const page = await paginateByCursor(shirts.orderBy('size').orderBy('id'), { perPage: 2, cursor })
        seen.push(...page.items.map(({ id }) => id))
        cursor = page.next
      }
      expect(seen).toEqual([1, 3, 4, 2, 0, 5])
      await expect(paginateByCursor(shirts.orderBy('notes').orderBy('id'), { perPage: 2 })).rejects.toThrow(
        'cannot follow the order by notes',
      )
    },
  )

  test('a long number in JSON reads as its digits, and stays a number when the rest is edited', async () => {
    const { db } = await withSamples([
      ['json', `'{"id": 9007199254740993, "text": "9007199254740993", "n": 1e21}'`],
    ])
    const { c0 } = await db.selectFrom('samples').select('c0').where('id', '=', 0).executeTakeFirst()
    expect(c0).toStrictEqual({ id: '9007199254740993', text: '9007199254740993', n: 1e21 })
    c0.n = 2n ** 64n
    await db.updateTable('samples').set({ c0 }).execute()
    const { rows } = await sql
      .raw(`select cast(c0 as ${dialect === 'mysql' ? 'char' : 'text'}) as text from samples`)
      .execute(db)
    for (const part of [
      /"id": ?9007199254740993\b/,
      /"text": ?"9007199254740993"/,
      /"n": ?1\.?8446744073709/,
    ])
      expect(rows[0].text).toMatch(part)
  })

  test('a Date that was moved after it was read is written as it now is', async () => {
    const { db } = await withSamples([
      [dialect === 'mysql' ? 'datetime(6)' : 'timestamp', "'2026-03-04 05:06:07.123456'"],
    ])
    const { c0 } = await db.selectFrom('samples').select('c0').where('id', '=', 0).executeTakeFirst()
    expect(c0).toStrictEqual(new Date('2026-03-04T05:06:07.123Z'))
    c0.setUTCFullYear(2027)
    await db.updateTable('samples').set({ c0 }).where('id', '=', 0).execute()
    const moved = db.selectFrom('samples').select('id').where('c0', '=', new Date('2027-03-04T05:06:07.123Z'))
    expect(await moved.execute()).toEqual([{ id: 0 }])
  })

  test.runIf(dialect === 'postgres')(
    "arrays read as their items do, whatever the server's own styles",
    async () => {
      const url = await databases.create()
      await run(
        await open(url),
        ...["datestyle = 'SQL, DMY'", "intervalstyle = 'iso_8601'", 'extra_float_digits = 0'].map(
          (it) => `alter database ${new URL(url).pathname.slice(1)} set ${it}`,
        ),
      )
      const { rows } =
        await sql`select '{2026-03-04}'::date[] as days, '{1.10}'::numeric[] as sums, '1 day'::interval as span,
      '{2026-03-04 05:06}'::timestamp[] as times, '2026-03-04 05:06Z'::timestamptz as time, 0.1::float8 + 0.2 as sum`.execute(
          await open(url),
        )
      const time = new Date('2026-03-04T05:06Z')
      expect(rows).toEqual([
        { days: ['2026-03-04'], sums: ['1.10'], span: { days: 1 }, times: [time], time, sum: 0.1 + 0.2 },
      ])
    },
  )

  test.runIf(dialect === 'mysql')('a geometry reads as the driver gives it', async () => {
    const { db } = await withSamples([
      ['geometry', "st_geomfromtext('geometrycollection(point(1 2), polygon((0 0, 4 0, 4 4, 0 0)))')"],
    ])
    const ring = [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 0],
    ].map(([x, y]) => ({ x, y }))
    expect((await model(db, 'samples').find(0)).c0).toStrictEqual([{ x: 1, y: 2 }, [ring]])
  })
}
