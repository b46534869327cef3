import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratchFolder, type TestDatabases } from '@turnout/testing'
import { CamelCasePlugin } from 'kysely'
import { expect, test } from 'vitest'
import { hasColumn, hasIndex, hasTable, migrate, migrationStatus, rollback } from '../../src/index.ts'
import { column, open, recorder, run } from '../open.ts'

const creating = (table: string) => ({
  up: (db) => run(db, `create table ${table} (id integer primary key)`),
  down: (db) => run(db, `drop table ${table}`),
})
const three = { '1_a': creating('a'), '2_b': creating('b'), '10_c': creating('c') }
const states = async (db, source, options?) =>
  (await migrationStatus(db, source, options)).map(({ name, state }) => `${name} ${state}`)

export function migrations(databases: TestDatabases) {
  const { dialect } = databases

  test('files of each kind run once, in the order of their names across folders', async () => {
    const create = (table: string) => `db.schema.createTable('${table}').addColumn('id', 'integer').execute()`
    const folder = scratchFolder({
      'users/20260101_a.ts': `import { name } from '../_shared/name.js'
        enum Kind { Id = 'id' }
        export const up = (db: any) => db.schema.createTable(name).addColumn(Kind.Id, 'integer').execute()`,
      '_shared/name.ts': "export const name: string = 'a'",
      'posts/deep/20260102_b.mjs': `await 0; export const up = (db) => ${create('b')}`,
      '20260103_c.cjs': `module.exports = { up: (db) => ${create('c')} }`,
      'posts/20260104_é.js': `\ufeffexport default {\r\n up: (db) => ${create('d')} }`,
      '20260103_c.d.ts': 'export {}',
      '20260103_c.test.ts': 'throw 1',
      '._20260103_c.cjs': '\0',
      'README.md': '',
    })
    const db = await open(databases)
    const names = ['users/20260101_a', 'posts/deep/20260102_b', '20260103_c', 'posts/20260104_é']
    expect(await states(db, folder)).toEqual(names.map((name) => `${name} pending`))
    expect(await hasTable(db, 'turnout_migrations')).toBe(false)
    const { logger, records } = recorder()
    expect(await migrate(db, pathToFileURL(folder), { logger })).toEqual(names)
    expect(JSON.stringify(records)).toContain('posts/deep/20260102_b')
    for (const table of 'abcd') expect(await hasTable(db, table)).toBe(true)
    expect(await migrate(db, folder)).toEqual([])
  })

  test('a file that does not load stops the run before it starts, and is read again once mended', async () => {
    const folder = scratchFolder({ '1_a.ts': 'export function up() {}', '2_b.ts': 'export function up( {' })
    const db = await open(databases)
    await expect(migrate(db, folder)).rejects.toThrow(/2_b\.ts cannot be loaded/)
    writeFileSync(join(folder, '2_b.ts'), 'export const up: number = 1')
    await expect(migrate(db, folder)).rejects.toThrow('2_b exports no function "up"')
    writeFileSync(join(folder, '2_b.ts'), 'export function up(): void {}')
    expect(await migrate(db, folder)).toEqual(['1_a', '2_b'])
  })

  test('runs up to a name, and rolls back one, several or all', async () => {
    const db = await open(databases, { poolSize: 1 })
    await expect(migrate(db, three, { to: 'nope' })).rejects.toThrow('no migration "nope"')
    expect(await migrate(db, three, { to: '2_b.ts' })).toEqual(['1_a', '2_b'])
    expect(await migrate(db, three, { to: 'a' })).toEqual([])
    expect(await states(db, three)).toEqual(['1_a applied', '2_b applied', '10_c pending'])
    await migrate(db, three)
    expect(await rollback(db, three)).toEqual(['10_c'])
    expect([await hasTable(db, 'b'), await hasTable(db, 'c')]).toEqual([true, false])
    await migrate(db, three)
    expect(await rollback(db, three, { steps: 2 })).toEqual(['10_c', '2_b'])
    expect(await rollback(db, three, { steps: Number.POSITIVE_INFINITY })).toEqual(['1_a'])
    expect(await rollback(db, three)).toEqual([])
  })

  test('only runs one migration alone, once, and leaves the others pending', async () => {
    const db = await open(databases)
    await expect(migrate(db, three, { only: 'nope' })).rejects.toThrow('no migration "nope"')
    await expect(migrate(db, three, { only: 'b', to: 'c' })).rejects.toThrow('either to or only')
    expect(await migrate(db, three, { only: 'b' })).toEqual(['2_b'])
    expect(await migrate(db, three, { only: '2_b.ts' })).toEqual([])
    expect([await hasTable(db, 'a'), await hasTable(db, 'b')]).toEqual([false, true])
    expect(await states(db, three)).toEqual(['2_b applied', '1_a pending', '10_c pending'])
    expect(await migrate(db, three)).toEqual(['1_a', '10_c'])
  })

  test('a migration merged in late runs, and is the first to be undone', async () => {
    const db = await open(databases)
    await migrate(db, { '10_c': three['10_c'] })
    expect(await migrate(db, three)).toEqual(['1_a', '2_b'])
    expect(await rollback(db, three)).toEqual(['2_b'])
  })

  test('the stored sample of a history opens, and rolls back to a date', async () => {
    const db = await open(databases)
    const sample = readFileSync(new URL('../../fixtures/history-1.sql', import.meta.url), 'utf8')
    await run(db, ...sample.split(';').filter((statement) => statement.trim()))
    const nothing = { up() {}, down() {} }
    const source = {
      '001_users': nothing,
      'blog/002_posts': nothing,
      '003_tags': nothing,
      '004_next': nothing,
    }
    expect(await migrationStatus(db, source)).toEqual([
      { name: '001_users', state: 'applied', appliedAt: new Date('2026-01-05T09:00:00.000Z') },
      { name: 'blog/002_posts', state: 'applied', appliedAt: new Date('2026-01-20T00:00:00.000Z') },
      { name: '003_tags', state: 'unfinished', appliedAt: new Date('2026-02-01T12:30:00.250Z') },
      { name: '004_next', state: 'pending', appliedAt: null },
    ])
    await expect(migrate(db, source)).rejects.toThrow('003_tags is half done. It was cut off')
    const up = (trx) => run(trx, 'update turnout_migrations set position = position', 'nonsense')
    await expect(migrate(db, { ...source, '003_tags': { up } }, { retry: true })).rejects.toThrow(
      'Nothing of',
    )
    expect(await migrate(db, source, { retry: true })).toEqual(['003_tags', '004_next'])
    expect(await rollback(db, source, { since: new Date(Date.now() + 3_600_000) })).toEqual([])
    expect(await rollback(db, source, { since: '2026-1-20' })).toEqual([
      '004_next',
      '003_tags',
      'blog/002_posts',
    ])
    expect(await rollback(db, source, { since: '2026-01-05T10:01+01:00' })).toEqual([])
    expect(await rollback(db, source, { since: '2026-01-05 09:00' })).toEqual(['001_users'])
  })

  test('nothing is rolled back if one of the migrations cannot be', async () => {
    const db = await open(databases)
    const source = { ...three, '2_b': { up: three['2_b'].up } }
    await migrate(db, source)
    await expect(rollback(db, source, { steps: 2 })).rejects.toThrow('2_b cannot be rolled back')
    await expect(rollback(db, {})).rejects.toThrow('its file is missing')
    expect(await hasTable(db, 'c')).toBe(true)
  })

  test('an older release can start, but a renamed file does not run twice', async () => {
    const db = await open(databases)
    await migrate(db, three)
    const { '10_c': last, ...older } = three
    const { logger, records } = recorder()
    expect(await migrate(db, older, { logger })).toEqual([])
    expect(records).toMatchObject([{ level: 'warn' }])
    await expect(migrate(db, { ...older, '3_c': last })).rejects.toThrow('files are missing: 10_c')
    expect(await states(db, older)).toContain('10_c missing')
  })

  test('the history table can be named, and no plugin or other table is taken for it', async () => {
    const db = await open(databases, { plugins: [new CamelCasePlugin()] })
    const source = {
      one: { up: (db) => db.schema.createTable('blogPosts').addColumn('userId', 'integer').execute() },
    }
    await migrate(db, source, { table: 'dbLogs' })
    expect(await column(db.withoutPlugins(), 'dbLogs', 'name')).toEqual(['one'])
    expect(await states(db, source, { table: 'dbLogs' })).toEqual(['one applied'])
    expect(await hasColumn(db.withoutPlugins(), 'blog_posts', 'user_id')).toBe(true)
    await expect(migrate(db, source, { table: 'blog_posts' })).rejects.toThrow('is not a history')
  })

  const failing = {
    async up(db) {
      await run(db, 'create table half (id integer)')
      for (const id of [31337, 2]) await db.insertInto('a').values({ id }).execute()
      await run(db, 'insert into nowhere values (1)')
    },
  }

  test.skipIf(dialect === 'mysql')(
    'a failed migration leaves nothing, and those before it stay',
    async () => {
      const db = await open(databases)
      const source = { ...three, '2_b': failing }
      await expect(migrate(db, source)).rejects.toThrow(/2_b failed: .*nowhere.*\nNothing of this run/)
      expect([await hasTable(db, 'half'), await column(db, 'a', 'id')]).toEqual([false, []])
      expect(await states(db, source)).toEqual(['1_a applied', '2_b pending', '10_c pending'])
      expect(await migrate(db, three)).toEqual(['2_b', '10_c'])
    },
  )

  test.runIf(dialect === 'mysql')(
    'a failed migration says what stands, and waits to be retried',
    async () => {
      const db = await open(databases)
      const standing =
        'stand:\n  create table half (id integer)\n  insert into `a` (`id`) values (?) (2 times)\nUndo'
      await expect(migrate(db, { ...three, '2_b': failing })).rejects.toThrow(standing)
      expect([await hasTable(db, 'half'), await column(db, 'a', 'id')]).toEqual([true, [2, 31337]])
      expect(await states(db, three)).toEqual(['1_a applied', '2_b unfinished', '10_c pending'])
      await expect(migrate(db, three)).rejects.toThrow(standing)
      await expect(rollback(db, three)).rejects.toThrow('2_b is half done')
      await expect(migrate(db, { ...three, '2_b': failing }, { retry: true })).rejects.toThrow(
        'already exists',
      )
      await expect(migrate(db, three)).rejects.toThrow(standing)
      expect(await migrate(db, three, { retry: true })).toEqual(['2_b', '10_c'])
    },
  )

  test('a failure in data alone, or in the first statement, leaves nothing anywhere', async () => {
    const db = await open(databases)
    const failures = [
      (db) => run(db, 'insert into a values (1)', 'insert into a values (1)'),
      (db) => run(db, 'create table a (id integer)'),
      (db) => db.schema.dropTable('a'),
    ]
    for (const up of failures) {
      await expect(migrate(db, { ...three, '2_b': { up } })).rejects.toThrow(
        'Nothing of this run of it stands',
      )
      expect(await column(db, 'a', 'id')).toEqual([])
    }
    await migrate(db, three)
    const source = { ...three, '10_c': { up() {}, down: failures[1] } }
    await expect(rollback(db, source)).rejects.toThrow('Rolling back the migration 10_c failed')
    expect(await states(db, three)).toContain('10_c applied')
  })

  test.runIf(dialect === 'postgres')(
    'one can run outside a transaction, while another process waits',
    async () => {
      const url = await databases.create()
      const index = { transaction: false, up: (db) => run(db, 'create index concurrently a_id on a (id)') }
      const [one, two] = [await open(url), await open(url)]
      const source = { ...three, '11_index': index }
      const ran = await Promise.all([migrate(one, source), migrate(two, source)])
      expect(ran.flat()).toHaveLength(4)
      expect(await hasIndex(one, 'a', 'a_id')).toBe(true)
      const broken = { ...source, '12_half': { ...failing, transaction: false } }
      await expect(migrate(one, broken)).rejects.toThrow('stand:\n  create table half')
    },
  )

  test.runIf(dialect === 'postgres')('each schema has its own history', async () => {
    const db = await open(databases)
    await run(db, 'create schema one', 'create schema two')
    const source = { a: { up: (db) => db.schema.createTable('a').addColumn('id', 'integer').execute() } }
    for (const schema of ['one', 'two']) expect(await migrate(db.withSchema(schema), source)).toEqual(['a'])
    expect([await hasTable(db, 'two.a'), await hasTable(db, 'a')]).toEqual([true, false])
  })

  test('no migration leaves a row without its parent, and foreign keys hold afterwards', async () => {
    const db = await open(databases)
    await migrate(db, three)
    await run(db, 'create table kids (a integer, foreign key (a) references a (id))')
    const source = { ...three, orphan: { up: (db) => run(db, 'insert into kids values (9)') } }
    await expect(migrate(db, source)).rejects.toThrow(/foreign key/i)
    await expect(run(db, 'insert into kids values (9)')).rejects.toThrow(/foreign key/i)
    expect(await column(db, 'kids', 'a')).toEqual([])
  })
}
