import { expect, test } from 'vitest'
import { execute, rowsOf, serve, writes } from '../shop.ts'

const pairs = [
  'create table pairs (list integer, track varchar(20), note varchar(20), primary key (list, track))',
  "insert into pairs values (1, 'a', 'first'), (1, 'b,%2C', 'second'), (2, 'a', 'third')",
]
const bulk = { ...writes, bulkActions: { delete: true } }

export function keys({ empty, dialect }) {
  test('adds, reads, edits and deletes by a key of several columns', async () => {
    const db = await execute(await empty(), ...pairs)
    const { get, add, edit, call } = await serve(db, { table: 'pairs', ...bulk })
    const listed = (await get('/rows')).items.map(({ key }) => key)
    expect(listed).toEqual(['1,a', '1,b%2C%252C', '2,a'])
    expect((await edit(encodeURIComponent(listed[1]), { note: 'edited' })).status).toBe(200)
    const added = await add({ list: 2, track: 'b' })
    expect(await get(added.headers.get('location').slice(2))).toEqual(added.body)
    expect(await add({ list: 2, track: 'b' })).toMatchObject({
      status: 409,
      faults: { list: /./, track: /./ },
    })
    for (const key of ['1', '1,', '1,a,a', 'x,a'])
      expect.soft((await call('DELETE', `/rows/${key}`)).status, key).toBe(404)
    expect((await call('POST', '/actions/delete', { keys: ['1,a', '2,b'] })).body.count).toBe(2)
    expect((await rowsOf(db, 'pairs')).map(({ note }) => note).sort()).toEqual(['edited', 'third'])

    const turned = await serve(db, { table: 'pairs', key: ['track', 'list'], ...writes })
    expect((await turned.call('DELETE', '/rows/a,2')).status).toBe(200)
  })

  test('deletes more rows at once than one query takes conditions', async () => {
    const db = await execute(await empty(), pairs[0])
    const rows = Array.from({ length: dialect === 'sqlite' ? 1100 : 300 }, (_, list) => ({
      list,
      track: 'a',
    }))
    await db.insertInto('pairs').values(rows).execute()
    const { call } = await serve(db, { table: 'pairs', ...bulk })
    const keys = rows.slice(1).map(({ list }) => `${list},a`)
    expect((await call('POST', '/actions/delete', { keys })).body.count).toBe(keys.length)
    expect(await rowsOf(db, 'pairs')).toMatchObject([rows[0]])
  })

  test('refuses, with the reason, whatever goes by a key that several rows have', async () => {
    const db = await execute(await empty(), ...pairs)
    const before = await rowsOf(db, 'pairs')
    const columns = { list: {}, track: {}, note: {} }
    const { call, edit, add } = await serve(db, { table: 'pairs', key: 'list', columns, ...bulk })
    for (const { body } of [
      await call('GET', '/rows/1'),
      await edit(1, { note: 'mine' }),
      await call('DELETE', '/rows/1'),
      await call('POST', '/actions/delete', { keys: [2, 1] }),
    ])
      expect.soft(body.detail).toContain('have the same list, so it cannot be the key')
    expect(await add({ list: 2, track: 'z' })).toMatchObject({
      status: 409,
      faults: { list: 'List is already in use' },
    })
    expect(await rowsOf(db, 'pairs')).toEqual(before)
  })

  test('deletes no second row whose key the database takes for the same', async () => {
    const type = { sqlite: 'text collate nocase', postgres: 'text collate blind', mysql: 'varchar(9)' }[
      dialect
    ]
    const db = await execute(
      await empty(),
      dialect === 'postgres' &&
        "create collation blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
      `create table tags (name ${type})`,
      "insert into tags values ('red'), ('RED')",
    )
    const options = { table: 'tags', key: 'name', columns: { name: {} }, authorize: () => true }
    const { call } = await serve(db, { ...options, bulkActions: { delete: true } })
    for (const keys of [['red'], ['red', 'gone']])
      expect.soft((await call('POST', '/actions/delete', { keys })).status).toBeGreaterThan(400)
    expect(await rowsOf(db, 'tags')).toHaveLength(2)
  })

  test.runIf(dialect === 'mysql')('takes text for a key and a scope of bytes', async () => {
    const db = await execute(
      await empty(),
      'create table pages (slug varbinary(9) primary key, site varbinary(9), note varchar(9))',
      "insert into pages values ('cafe', 'beef', 'old')",
    )
    const { edit } = await serve(db, {
      table: 'pages',
      columns: { note: {} },
      scope: { site: 'beef' },
      ...writes,
      add: false,
    })
    expect((await edit('cafe', { note: 'new' })).body.values).toEqual({ note: 'new' })
  })

  test('tells apart keys of bytes, of microseconds and of no type', async () => {
    const db = await empty()
    const moments = ["'2030-01-01 10:00:00.123'", "'2030-01-01 10:00:00.123456'"]
    const kinds = {
      sqlite: { blob: ["x'00fe'", "x'00ff'"], '': ['1', '2'] },
      postgres: { bytea: ["'\\x00fe'", "'\\x00ff'"], timestamptz: moments },
      mysql: { 'binary(2)': ["x'00fe'", "x'00ff'"], 'datetime(6)': moments },
    }[dialect]
    for (const [index, [type, [first, second]]] of Object.entries(kinds).entries()) {
      const table = `marks${index}`
      await execute(
        db,
        `create table ${table} (id ${type} primary key, note varchar(9))`,
        `insert into ${table} values (${first}, 'kept'), (${second}, 'meant')`,
      )
      const { get, call } = await serve(db, { table, columns: { note: {} }, ...writes, add: false })
      const { key } = (await get('/rows?search=meant')).items[0]
      await call('DELETE', `/rows/${encodeURIComponent(key)}`)
      expect.soft(await rowsOf(db, table), type).toMatchObject([{ note: 'kept' }])
    }
  })
}
