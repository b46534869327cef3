import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { execute, serve, writes } from '../shop.ts'

/** A type, a stored value as SQL, and where there is one, an input that the type cannot hold. */
const MYSQL = [
  ['tinyint', '-128', '128'],
  ['tinyint(1)', '2', 'maybe'],
  ['smallint unsigned', '65535', '-1'],
  ['mediumint', '8388607', '8388608'],
  ['int', '-2147483648', '1.5'],
  ['bigint unsigned', '18446744073709551615', '18446744073709551616'],
  ['decimal(40, 20)', '1234567890.12345678901234567891', '1e30'],
  ['float', '0.1', '1e60'],
  ['double', '1.7976931348623157e308', '12,50'],
  ['bit(1)', '1'],
  ['bit(12)', '2049', '4096'],
  ['bit(64)', '18446744073709551615'],
  ['date', "'1000-01-01'", '2030-02-30'],
  ['datetime(6)', "'2030-01-01 10:00:00.123456'"],
  ['timestamp(6) null', "'2030-01-01 10:00:00.123456'", '1901-01-01T00:00:00Z'],
  ['time(6)', "'-838:59:58.5'", '900:00'],
  ['year', '2155', '2156'],
  ['char(5)', "'a'", 'abcdef'],
  ['varchar(9)', "' '", 'a\0b'],
  ['varchar(9) character set latin1', "'é'", '東京'],
  ['tinytext', "''", 'é'.repeat(200)],
  ['longtext', "concat('a', char(13, 10 using utf8mb4), 'b')"],
  ["enum('a', 'it''s')", "'it''s'", 'other'],
  ["set('a', 'b')", "'a,b'", 'a,z'],
  ['json', `'{"id": 9007199254740993}'`, `${'['.repeat(150)}${']'.repeat(150)}`],
  ['json', "'null'"],
  ['point', 'point(1.5, 2)', 'here'],
  ['varbinary(4)', "x'00ff'"],
  ['blob', "x'00ff'"],
]
const TYPES = {
  sqlite: [
    ['integer', '9223372036854775807', '9223372036854775808'],
    ['integer', "'text'", '1.5'],
    ['real', '1e300', '12,50'],
    ['real', '9e999'],
    ['numeric', '0.1', '1234567890.123456789012'],
    ['decimal(5, 2)', '1.239', '1.234'],
    ['boolean', '2', 'maybe'],
    ['date', "'2030-01-01 10:00:00'", '2030-02-30'],
    ['datetime', "'2030-01-01 10:00:00.123456'", 'soon'],
    ['datetime', '1893492000'],
    ['time', "'10:00'", '25:00'],
    ['text', "'a' || char(13, 10) || 'b'", 'a\0b'],
    ['text', "x'00ff'"],
    ['varchar(3)', "'too long'", 'four'],
    ['text', "' '"],
    ['text', "''"],
    ['json', `'{"id": 9007199254740993}'`, '{'],
    ['json', "'not json'"],
    ['', '5'],
    ['blob', "x'00ff'"],
  ],
  postgres: [
    ['smallint', '-32768', '32768'],
    ['bigint', '9223372036854775807', '9223372036854775808'],
    ['numeric', '1234567890.123456789012'],
    ['numeric(5, 2)', "'NaN'", '1000'],
    ['real', '0.1', '1e60'],
    ['double precision', "'-Infinity'", '12,50'],
    ['double precision', '1e300'],
    ['money', '1234.5', '12,50'],
    ['boolean', 'true', 'maybe'],
    ['char(5)', "'a'", 'abcdef'],
    ['varchar(9)', "' '", 'a\0b'],
    ['text', "E'a\\r\\nb'"],
    ['text', "''"],
    ['date', "'0044-03-15 BC'", '2030-02-30'],
    ['date', "'infinity'"],
    ['timestamp', "'2030-01-01 10:00:00.123456'", 'soon'],
    ['timestamptz', "'2030-01-01 10:00:00.123456+09'"],
    ['timestamptz', "'infinity'"],
    ['timestamptz', "'20000-01-01'"],
    ['time', "'24:00'", '25:00'],
    ['timetz', "'10:00+09'", 'noonish'],
    ['interval', "'1 mon -2 days 00:00:00.000001'", 'a while'],
    ['uuid', "'6f1c1d52-6a0e-4c53-9d3b-0c2f5a7e8b91'", 'abc'],
    ['json', `'{"a":  1, "a": 2}'`, '{'],
    ['jsonb', `'{"id": 9007199254740993}'`, '"\\u0000"'],
    ['jsonb', "'null'"],
    ['jsonpath', "'$.a'", '$$$'],
    ['xml', "'<a>b</a>'", '<a>'],
    ['inet', "'192.0.2.1/24'", 'c1'],
    ['cidr', "'192.0.2.0/24'", '192.0.2.1/24'],
    ['macaddr', "'02:00:00:00:00:01'", 'zz'],
    ['bit(3)', "'101'", '1010'],
    ['varbit(3)', "'1'", '2'],
    ['point', "'(1.5,2)'", 'here'],
    ['polygon', "'((0,0),(1,1),(1,0))'"],
    ['circle', "'<(0,0),1>'"],
    ['tsvector', "'a:1 b:2'", "'"],
    ['tsquery', "'a & b'", 'a & &'],
    ['pg_lsn', "'0/1'", 'x'],
    ['int4range', "'[1,5)'", '[5,1)'],
    ['tstzrange', "'[2030-01-01,)'"],
    ['date[]', "'{2030-01-01,NULL}'", '{soon}'],
    ['numeric[]', "'{1234567890.123456789012}'"],
    ['varchar(2)[]', "'{{a},{b}}'", '{abc}'],
    ['json[]', `array['{}'::json]`],
    ['real_state', "'sold'", 'other'],
    ['positive', '1', '-1'],
    ['pair', `'(1,"a b")'`, '(x)'],
    ['bytea', "'\\x00ff'"],
  ],
  mysql: MYSQL,
  mariadb: [
    ...MYSQL,
    ['date', "'0000-00-00'"],
    ['datetime', "'0000-00-00 00:00:00'"],
    ['uuid', "'6f1c1d52-6a0e-4c53-9d3b-0c2f5a7e8b91'", 'abc'],
    ['inet6', "'2001:db8::1'", 'nowhere'],
  ],
}

export function columnTypes({ empty, dialect, server }) {
  const types = TYPES[server]
  const names = types.map((_, index) => `c${index}`)

  async function open() {
    const db = await execute(
      await empty({ poolSize: 1 }),
      dialect === 'postgres' &&
        "create type real_state as enum ('let', 'sold'); create domain positive as integer check (value > 0); create type pair as (n integer, t text)",
      `create table things (id integer primary key, note varchar(9), ${types.map(([type], index) => `c${index} ${type}`)})`,
      `insert into things values (1, 'old', ${types.map(([, value]) => value)})`,
    )
    const exactly = (name) =>
      ({ sqlite: `quote(${name})`, postgres: `${name}::text`, mysql: `hex(concat(${name}))` })[dialect]
    const read = async () =>
      (await sql.raw(`select ${names.map((name) => `${exactly(name)} as ${name}`)} from things`).execute(db))
        .rows
    return { db, read, ...(await serve(db, { table: 'things', ...writes })) }
  }

  test('leaves every type as it is in a row that is opened and saved, as JSON or as a form', async () => {
    const { read, get, edit } = await open()
    const before = await read()
    const { values } = await get('/rows/1')
    const form = new FormData()
    for (const [name, value] of Object.entries({ ...values, note: 'form' }))
      form.append(name, String(value ?? ''))
    for (const body of [values, { ...values, note: 'json' }, form]) {
      const { status, faults } = await edit(1, body)
      expect.soft([status, faults]).toEqual([200, {}])
      expect.soft(await read()).toEqual(before)
    }
  })

  test('sorts, searches and exports every type, with or without a key', async () => {
    const { db, get, list, request } = await open()
    for (const { name, sortable } of (await get('/definition')).columns)
      if (sortable) expect(await list({ sort: name })).toEqual([1])
    expect(await list({ search: 'old' })).toEqual([1])
    const csv = await (await request('/export.csv')).text()
    expect(csv).toContain('9007199254740993')
    if (dialect === 'mysql') expect(csv).toMatch(/,2049,18446744073709551615,.*POINT\(1.5 2\)/s)
    await execute(db, 'create view keyless as select * from things')
    expect(await (await serve(db, { table: 'keyless' })).list()).toEqual([1])
  })

  test('refuses at its field what a column cannot hold, and quotes neither SQL nor the value', async () => {
    const { read, edit } = await open()
    const before = await read()
    for (const [index, [type, , unfit]] of types.entries()) {
      if (unfit === undefined) continue
      const { status, faults, body } = await edit(1, { note: 'new', [names[index]]: unfit })
      expect.soft([status, Object.keys(faults)], type).toEqual([422, [names[index]]])
      expect.soft(body.detail, type).not.toMatch(/things|update|syntax/i)
      if (unfit.length > 3 && !/must be from/.test(body.detail))
        expect.soft(body.detail, type).not.toContain(unfit)
    }
    expect(await read()).toEqual(before)
  })

  test.runIf(dialect === 'mysql')(
    'refuses what a server outside its strict mode would cut to fit',
    async () => {
      const { db, add, edit } = await open()
      await execute(db, "set sql_mode = ''")
      for (const values of [{ c16: '2156' }, { c19: '東京' }, { c20: 'é'.repeat(200) }, { c23: 'a,z' }]) {
        for (const { faults } of [await edit(1, values), await add({ id: 2, ...values })])
          expect.soft(Object.keys(faults)).toEqual(Object.keys(values))
      }
    },
  )

  test.runIf(dialect === 'mysql')('writes bits as the number that was typed', async () => {
    const values = { c10: 5, c11: '18446744073709551614' }
    expect((await (await open()).edit(1, values)).body.values).toMatchObject(values)
  })

  test.runIf(dialect === 'sqlite').for(['datetime', 'text'])(
    'sorts, filters and groups the spellings of a moment as one, in a %s column',
    async (type) => {
      const db = await execute(
        await empty(),
        `create table visits (id integer primary key, at ${type}, day date)`,
        `insert into visits values (1, '2026-03-04 18:00:00', '2026-03-04 18:00:00'), (2, '2026-03-04T09:00:00.000Z', '2026-03-04T09:00:00.000Z'),
          (3, '2026-03-04T18:00:00.000Z', '2026-03-04'), (4, '2026-03-05T01:00:00+09:00', '2026-03-05')`,
      )
      const at = { type: 'datetime' }
      const table = { table: 'visits', columns: { id: {}, at, day: {} } }
      const { list } = await serve(db, { ...table, filters: { at: 'between', day: 'between' } })
      expect(await list({ sort: 'at' })).toEqual([2, 4, 1, 3])
      expect(await list({ 'filter.at.from': '2026-03-04T17:00:00Z' })).toEqual([1, 3])
      expect(await list({ 'filter.at.from': '2026-03-04', 'filter.at.to': '2026-03-04' })).toEqual([
        1, 2, 3, 4,
      ])
      expect(await list({ 'filter.day.to': '2026-03-04' }, 'day')).toEqual(Array(3).fill('2026-03-04'))
      expect(await (await serve(db, { ...table, scope: { day: '2026-03-04' } })).list()).toEqual([1, 2, 3])

      const count = { calculate: { count: '*' } }
      const grouped = await serve(db, { table: 'visits', groupBy: 'at', columns: { at, count } })
      expect(await grouped.list({ sort: 'at' }, 'count')).toEqual([1, 1, 2])
      const first = { calculate: { min: 'at' }, ...at }
      const columns = { day: {}, first }
      const days = await serve(db, { table: 'visits', groupBy: 'day', columns })
      expect(await days.list({}, 'first')).toEqual(['2026-03-04T09:00:00.000Z', '2026-03-04T16:00:00.000Z'])
    },
  )
}
