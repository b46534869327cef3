import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, type TestDatabases } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { project, turnout } from '../../../cli/test/run.ts'
import { connect, hasTable, idColumn, migrate, model, rollback, seed } from '../../src/index.ts'
import { column, open, run } from '../open.ts'

const entry = `
import { App } from 'turnout'
import { dataTable } from 'turnout/datatables'
import { connect, migrate, model } from 'turnout/db'

const db = await connect(process.env.DATABASE_URL)
await migrate(db, 'migrations')
const people = model(db, 'people', { writable: ['name'] })
if (!(await people.find(1))) await people.create({ name: 'Admin' })
const options = { table: 'people', columns: { name: 'Name', city: 'City' }, edit: true, authorize: () => true }
export default new App().mount('/people', await dataTable(db, options)).onClose(() => db.destroy())
`
const migrations = {
  'migrations/1_people.js': `import { idColumn } from 'turnout/db'
    export const up = (db) => db.schema.createTable('people').$call(idColumn(db)).addColumn('name', 'text').execute()`,
  'migrations/2_city.js': `export const up = (db) => db.schema.alterTable('people').addColumn('city', 'text').execute()`,
}

function beginDescribing(folder = scratchFolder()) {
  process.env.TURNOUT_DESCRIBING = folder
  const end = () => void delete process.env.TURNOUT_DESCRIBING
  onTestFinished(end)
  return end
}

export function describing(databases: TestDatabases) {
  const { dialect, server } = databases

  async function withNotes() {
    const url = await databases.create()
    const db = await open(url)
    const notes = {
      up: (db) => db.schema.createTable('notes').$call(idColumn(db)).addColumn('title', 'text').execute(),
      down: (db) => run(db, 'drop table notes'),
    }
    await migrate(db, { notes })
    await db.insertInto('notes').values({ title: 'Kept' }).execute()
    return { url, db, notes }
  }

  test('the command lists an entry with an admin table, however many migrations are pending, and runs none', async () => {
    const url = await databases.create()
    const temporary = scratchFolder()
    const folder = project({ 'app.js': entry, ...migrations })
    async function routes() {
      const { code, out, err } = await turnout(folder, ['routes', 'app.js'], {
        DATABASE_URL: url,
        TMPDIR: temporary,
      })
      expect(code, err).toBe(0)
      return out
    }
    const withNoTable = await routes()
    if (dialect === 'sqlite') expect(existsSync(url.replace('sqlite:', ''))).toBe(false)
    const db = await open(url)
    expect(await db.introspection.getTables()).toEqual([])

    await migrate(db, join(folder, 'migrations'), { to: 'people' })
    const withNoColumn = await routes()
    expect(await migrate(db, join(folder, 'migrations'))).toEqual(['2_city'])
    const whole = await routes()
    expect(whole).toMatch(/PATCH +\/people\/rows\/:/)
    expect([withNoTable, withNoColumn]).toEqual([whole, whole])
    expect(await column(db, 'people', 'name')).toEqual([])
    expect(readdirSync(temporary).filter((name) => name.startsWith('turnout'))).toEqual([])
  }, 90_000)

  test('reads see the real rows, and no kind of write changes them, the schema or the numbering', async () => {
    const { url, db: real, notes } = await withNotes()
    const end = beginDescribing()
    const db = await open(url, { poolSize: 1 })
    expect(await column(db, 'notes', 'title')).toEqual(['Kept'])
    for await (const row of db.selectFrom('notes').select('title').stream())
      expect(row).toEqual({ title: 'Kept' })

    const locking = db.selectFrom('notes').select(sql`'a; b'`.as('text'))
    expect(await (dialect === 'sqlite' ? locking : locking.forUpdate()).execute()).toEqual([{ text: 'a; b' }])

    const made = await model(db, 'notes', { writable: ['title'] }).create({ title: 'New' })
    expect(made).toMatchObject({ title: 'New' })
    await db.transaction().execute(async (trx) => {
      await Promise.all([
        column(trx, 'notes', 'id'),
        trx.updateTable('notes').set({ title: 'Changed' }).execute(),
      ])
    })
    const controlled = await (await db.startTransaction().execute()).savepoint('a').execute()
    await controlled.deleteFrom('notes').execute()
    await controlled.commit().execute()
    await run(db, '/* select */ create table extra (id integer)', "insert into notes (title) values ('Raw')")
    await seed(db, { a: (db) => run(db, 'delete from notes') })
    await migrate(db, { notes, other: { up: (db) => run(db, 'create table other (id integer)'), down() {} } })
    await rollback(db, { notes, other: { up() {}, down() {} } }, { steps: 2 })
    // A connection from before stands for one that the entry made without `connect`.
    expect([await rollback(real, { notes }), await seed(real, { a: () => expect.unreachable() })]).toEqual([
      [],
      [],
    ])

    end()
    expect([await hasTable(real, 'extra'), await hasTable(real, 'other')]).toEqual([false, false])
    expect(await column(real, 'turnout_migrations', 'name')).toEqual(['notes'])
    await real.insertInto('notes').values({ title: 'Next' }).execute()
    expect(await real.selectFrom('notes').selectAll().orderBy('id').execute()).toEqual([
      { id: 1, title: 'Kept' },
      { id: 2, title: 'Next' },
    ])
  })

  test.skipIf(dialect === 'sqlite')('a write that looks like a read is held back too', async () => {
    const { url, db: real } = await withNotes()
    const wipe =
      dialect === 'postgres'
        ? "create function wipe() returns integer language sql as 'delete from notes; select 1'"
        : 'create function wipe() returns integer deterministic begin delete from notes; return 1; end'
    await run(real, wipe)
    beginDescribing()
    const db = await open(dialect === 'mysql' ? `${url}?multipleStatements=true` : url, { poolSize: 1 })
    await run(
      db,
      'select wipe()',
      'select 1; commit; delete from notes',
      'set transaction read write',
      'select wipe()',
    )
    if (dialect === 'postgres') {
      await run(
        db,
        'with gone as (delete from notes returning id) select * from gone',
        "select nextval('notes_id_seq')",
      )
      expect(await column(real, 'notes_id_seq', 'last_value')).toEqual([1])
    }
    expect(await column(real, 'notes', 'title')).toEqual(['Kept'])
  })

  test.skipIf(dialect === 'sqlite')('a table that is yet to be made has no rows, with a notice', async () => {
    const url = await databases.create()
    const told = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => told.mockRestore())
    beginDescribing()
    const db = await open(url)
    expect(await column(db, `plans_${server}`, 'id')).toEqual([])
    expect(told.mock.calls).toEqual([[expect.stringMatching(/got no rows.*plans/)]])
    const totals = db
      .selectFrom(`plans_${server}`)
      .select(({ fn }) => [fn.countAll().as('n'), fn.max('id').as('last')])
    expect(await totals.where('id', '>', 1).execute()).toEqual([{ n: 0, last: null }])
    await expect(run(db, 'select from where')).rejects.toThrow(/syntax/)
  })

  test.runIf(dialect === 'sqlite')(
    'the copy is migrated and shared, and no other file is touched',
    async () => {
      const { url, notes } = await withNotes()
      const folder = scratchFolder()
      const other = await connect(`sqlite:${join(folder, 'other.db')}`)
      await run(other, 'create table kept (id integer)')
      await other.destroy()
      const bytes = readFileSync(join(folder, 'other.db'))
      beginDescribing()
      const db = await open(url)
      await migrate(db, {
        notes,
        plans: { up: (db) => run(db, "create table plans as select 'free' as name") },
      })
      expect(await column(await open(url), 'plans', 'name')).toEqual(['free'])
      await sql`attach database ${join(folder, 'other.db')} as other`.execute(db)
      await run(
        db,
        'drop table other.kept',
        `attach '${folder}/new.db' as fresh`,
        'create table fresh.a (id)',
      )
      await run(db, `vacuum into '${folder}/backup.db'`)
      await open(`sqlite:${join(folder, 'data/app.db')}`)
      expect(readdirSync(folder)).toEqual(['other.db'])
      expect(readFileSync(join(folder, 'other.db')).equals(bytes)).toBe(true)
    },
  )

  test.runIf(dialect === 'sqlite')(
    'the variable set by hand is refused, as writes would be lost',
    async () => {
      beginDescribing('1')
      await expect(connect('sqlite::memory:')).rejects.toThrow('Only the turnout command may set')
    },
  )
}
