import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { dataTable } from '../../src/index.ts'
import { addFerries, FERRY_TABLES } from '../ferries.ts'
import { execute, serve, stored, writes } from '../shop.ts'

export function deriving({ shared, empty, dialect }) {
  const ferries = shared(addFerries)
  const csvOf = async (options, query = '') => {
    const { request } = await serve(ferries(), options)
    return (await (await request(`/export.csv${query}`)).text()).trim().split('\r\n')
  }

  test('takes its columns from the schema, and names each parent', async () => {
    const starts = {}
    for (const table of FERRY_TABLES) starts[table] = (await csvOf({ table })).slice(0, 2).join(' | ')
    expect(starts).toEqual({
      countries: 'Code,Country | DK,Denmark',
      ports: 'ID,Name,Country,Latitude,Website URL | 1,Skarvik,Norway,58.1467,https://example.com/skarvik',
      vessels: expect.stringContaining(
        'ID,Flag,Vessel name,Built,Length m,Takes cars,Equipment | 1,Norway,Tern,2009,134.5,true,"{',
      ),
      cabins: 'Vessel,Number,Title,Berths | Tern,1,Bow suite,2',
      crew: 'ID,First name,Last name,Title,Reports to,Hired,Password changed at | 1,Zoe,Example,Master,,2015-04-01,',
      routes: 'ID,Code,From port,To port,Minutes | 1,SK-OH,Skarvik,Østhavn,195',
      sailings: expect.stringContaining(
        'ID,Route,Vessel,Departs at,State,Notes | 1,SK-OH,Tern,2030-06-01T07:30:00.000Z,sailed,Held',
      ),
      sailing_crew: 'Sailing,Crew,Duty | 1,Zoe Example,bridge',
      passengers: 'ID,Email,Secretary,Newsletter | 1,ann@example.com,,false',
      bookings:
        'ID,Reference,Passenger,Sailing,Fare,Created at,Updated at | 1,QX7-114,bo@example.com,1,1249.5,,',
      booked_cabins: 'ID,Booking,Vessel,Cabin | 1,QX7-114,Tern,Bow suite',
      payments: 'ID,Booking,Amount,Paid on | 1,QX7-114,1249.5,2030-05-02',
      api_keys: 'Label,Crew | Kiosk,Abe Sample',
    })
  })

  test("sorts and searches by a parent's name, and filters by choices, flags and dates", async () => {
    const crew = await serve(ferries(), { table: 'crew' })
    expect((await crew.list({ sort: 'reports_to' })).filter((id) => id !== 1)).toEqual([3, 2])
    expect(await crew.list({ search: '"abe sample"' })).toEqual([3])
    const cabins = await serve(ferries(), { table: 'booked_cabins' })
    expect(await cabins.list({ search: 'family' })).toEqual([2])
    const sailings = await serve(ferries(), { table: 'sailings' })
    expect(await sailings.list({ 'filter.state': 'planned,sailed' })).toEqual([1, 3])
    expect(await sailings.list({ 'filter.departs_at.from': '2030-06-02' })).toEqual([3])
  })

  test('sends no secret until it is named, and is read-only', async () => {
    for (const table of ['crew', 'passengers', 'payments', 'api_keys']) {
      const { request, list, call } = await serve(ferries(), { table })
      for (const path of ['/definition', '/rows'])
        expect(await (await request(path)).text()).not.toMatch(/classified|hash|token|card/)
      expect(await list({ search: 'classified' })).toEqual([])
      expect((await call('POST', '/rows', {})).status).toBe(405)
    }
    expect(await csvOf({ table: 'api_keys', columns: { value: {} } })).toEqual(['Value', 'classified'])
    await expect(dataTable(ferries(), { table: 'api_keys', ...writes })).rejects.toThrow(
      'looks like a secret',
    )
  })

  test('follows a declared foreign key only when asked', async () => {
    const columns = { from_port_id: {}, to_port_id: { lookup: {} } }
    expect((await csvOf({ table: 'routes', columns }))[1]).toBe('1,Østhavn')
    await expect(csvOf({ table: 'routes', columns: { minutes: { lookup: {} } } })).rejects.toThrow(
      'no foreign key',
    )
  })

  test('takes an expression as a label, also where a table looks itself up', async () => {
    const label = [sql`upper(crew.first_name)`, 'title']
    const options = { table: 'crew', columns: { id: {}, reports_to: { lookup: { label } } } }
    expect((await csvOf(options)).slice(2)).toEqual(['2,ZOE Master', '3,ABE Mate'])
    expect((await csvOf(options, '?search=abe')).slice(1)).toEqual(['3,ABE Mate'])
    const lookup = { table: 'ports', label: sql`concat('Port of ', name)` }
    const { get, list } = await serve(ferries(), {
      table: 'routes',
      columns: { id: {}, from_port_id: { lookup } },
      filters: { from_port_id: '=' },
    })
    expect(await list({ sort: 'from_port_id' })).toEqual([2, 1])
    expect(await get('/lookups/filter/from_port_id?search=of+al')).toEqual([
      { value: 3, label: 'Port of Alholmen' },
    ])
  })

  test("names no parent that the table's scope cannot be held against", async () => {
    expect((await csvOf({ table: 'routes', scope: sql`minutes < 200` })).slice(1)).toEqual([
      '1,SK-OH,1,2,195',
    ])
  })

  test("spells its columns in a plugin's way", async () => {
    const db = ferries().withPlugin(new CamelCasePlugin())
    const { get } = await serve(db, { table: 'bookedCabins', sort: '-bookingId' })
    expect((await get('/rows')).items[0].labels).toEqual({
      bookingId: 'QX7-114',
      vesselId: 'Tern',
      cabinNumber: 'Bow suite',
    })
  })

  test("offers and accepts only a parent of the scope's own tenant", async () => {
    const db = await execute(
      await empty(),
      'create table lists (team integer, id integer, name varchar(9), primary key (team, id))',
      `create table tasks (team integer, id integer, list_id integer, primary key (team, id),
        foreign key (team, list_id) references lists (team, id))`,
      "insert into lists values (1, 1, 'Ours'), (2, 1, 'Theirs'), (2, 2, 'Hidden')",
    )
    const { add, get } = await serve(db, { table: 'tasks', scope: () => ({ team: 1 }), ...writes })
    expect((await get('/definition')).add.fields[0]).toMatchObject({ name: 'team', default: 1 })
    expect(await get('/lookups/add/list_id?with.team=2')).toEqual([])
    expect((await add({ id: 1, list_id: 2 })).faults).toHaveProperty('list_id')
    expect((await add({ id: 1, list_id: 1 })).body.labels).toEqual({ list_id: 'Ours' })
  })

  test.runIf(dialect === 'postgres')(
    'follows a key into another schema, and reads only what it may',
    async () => {
      const db = await execute(
        await empty({ poolSize: 1 }),
        'create schema stock',
        'create table stock.kinds (id integer primary key, name text)',
        'create table stock.makers (id integer primary key, name text)',
        'create table parts (id integer, kind_id integer references stock.kinds, maker_id integer references stock.makers, cost integer)',
        "insert into stock.kinds values (1, 'Bolt'); insert into stock.makers values (1, 'Acme'); insert into parts values (1, 1, 1, 5)",
        'create role clerk; grant usage on schema stock to clerk; grant select on stock.kinds to clerk',
        'grant select (id, kind_id, maker_id) on parts to clerk; set role clerk',
      )
      const { request } = await serve(db, { table: 'parts' })
      expect(await (await request('/export.csv')).text()).toBe('ID,Kind,Maker\r\n1,Bolt,1\r\n')
    },
  )

  test('keeps timestamps, but not for a save that changes nothing', async () => {
    const type = { sqlite: 'datetime', postgres: 'timestamptz', mysql: 'datetime(3)' }[dialect]
    const db = await execute(
      await empty(),
      `create table posts (id int primary key, title varchar(9), created_at ${type} not null, updated_at ${type} not null)`,
      "insert into posts values (1, 'Old', '2020-01-01 00:00:00', '2020-01-01 00:00:00')",
    )
    const past = new Date('2020-01-01')
    const start = Date.now()
    const { add, edit } = await serve(db, { table: 'posts', timestamps: true, ...writes })
    await edit(1, { title: 'Old' })
    expect((await stored(db, 1, 'posts')).updated_at).toEqual(past)
    expect((await edit(1, { created_at: '2021-01-01' })).status).toBe(422)
    await edit(1, { title: 'Newer' })
    const edited = await stored(db, 1, 'posts')
    expect([edited.created_at, edited.updated_at >= start]).toEqual([past, true])

    const options = { table: 'posts', ...writes, fields: { id: {}, title: {} } }
    await expect(dataTable(db, { ...options, timestamps: { updated: 'updated_at' } })).rejects.toThrow(
      "needs 'created_at'",
    )
    expect((await add({ id: 2, title: 'New' })).status).toBe(201)
    const added = await stored(db, 2, 'posts')
    expect([added.created_at, added.updated_at >= start]).toEqual([added.updated_at, true])
  })
}
