import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { scratchFolder } from '@turnout/testing'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import {
  changeColumn,
  changePrimaryKey,
  connect,
  dropForeignKey,
  hasForeignKey,
  migrate,
  paginateByCursor,
} from '../src/index.ts'
import { column, open, recorder, run } from './open.ts'

const memory = () => open('sqlite::memory:')
const rows = async (db, text: string) => (await sql.raw(text).execute(db)).rows

test("the driver is Node's own where it has one, and else better-sqlite3", async () => {
  const [major, minor] = process.versions.node.split('.').map(Number)
  const isBuiltIn = major >= 24 || (major === 22 && minor >= 16)
  const error = await run(await memory(), 'nonsense').catch((thrown) => thrown)
  expect(error.code).toBe(isBuiltIn ? 'ERR_SQLITE_ERROR' : 'SQLITE_ERROR')
  const loaded = Object.keys(createRequire(import.meta.url).cache)
  expect(loaded.some((file) => file.includes('better-sqlite3'))).toBe(!isBuiltIn)
})

test('a file is made with its folder, in WAL mode and with foreign keys', async () => {
  const file = join(scratchFolder(), 'my data', 'app.db')
  const db = await open(`sqlite://${file}`)
  expect(existsSync(file)).toBe(true)
  const settings = await rows(
    db,
    'select * from pragma_journal_mode, pragma_foreign_keys, pragma_synchronous',
  )
  expect(settings).toEqual([{ journal_mode: 'wal', foreign_keys: 1, synchronous: 2 }])
})

test("other tools' URLs name the same file, and a mode is honoured", async () => {
  const file = join(scratchFolder(), 'my app.db')
  await expect(connect(`file:${file}?mode=rw`)).rejects.toThrow('no such file')
  await run(await open(`sqlite:${file}`), 'create table t (id)', 'insert into t values (1)')
  const near = relative('.', file)
  for (const url of [
    pathToFileURL(file).href,
    `file:./${near}?connection_limit=1`,
    `sqlite3:${near}`,
    `jdbc:sqlite:${file}`,
    `sqlite://${file}?mode=rwc`,
  ])
    expect(await column(await open(url), 't', 'id'), url).toEqual([1])
  await expect(run(await open(`file:${file}?mode=ro`), 'delete from t')).rejects.toThrow('readonly')
  await expect(column(await open(`file:${file}?mode=memory`), 't', 'id')).rejects.toThrow('no such table')
})

test('a file that was made with a query in its name still opens', async () => {
  const file = join(scratchFolder(), 'app.db?mode=rwc')
  copyFileSync(new URL('../fixtures/values-1.sqlite', import.meta.url), file)
  expect(await column(await open(`sqlite:${file}`), 'things', 'flag')).toEqual([true])
})

test('a file that is no database is refused and left alone', async () => {
  const file = join(scratchFolder({ 'notes.txt': 'my notes'.repeat(99) }), 'notes.txt')
  await expect(connect(`sqlite:${file}`)).rejects.toThrow(/Cannot open the database .*not a database/)
  expect(readFileSync(file, 'utf8')).toBe('my notes'.repeat(99))
})

test('a second statement is refused, not dropped', async () => {
  const db = await memory()
  await expect(run(db, 'create table a (x); create table b (x)')).rejects.toThrow('more than one statement')
  await run(db, 'create table é (x); -- done\n')
})

test('a write waits for a lock without stopping the event loop, up to the time-out', async () => {
  const url = `sqlite:${join(scratchFolder(), 'app.db')}`
  const [holder, patient, hasty] = [await open(url), await open(url), await open(url, { timeoutMs: 20 })]
  await run(holder, 'create table notes (id integer)')
  const transaction = await holder.startTransaction().execute()
  const waiting = run(patient, 'insert into notes values (1)')
  await expect(run(hasty, 'insert into notes values (2)')).rejects.toThrow('locked')
  await sleep(30)
  await transaction.commit().execute()
  await waiting
  await run(hasty, 'insert into notes values (3)')
  expect(await column(holder, 'notes', 'id')).toEqual([1, 3])
})

test('a prepared query sees a table that has changed', async () => {
  const db = await memory()
  await run(db, 'create table t (a integer)', 'insert into t values (1)')
  expect(await rows(db, 'select * from t')).toEqual([{ a: 1 }])
  await run(db, 'alter table t add b boolean default 1')
  expect(await rows(db, 'select * from t')).toEqual([{ a: 1, b: true }])
  const insert = 'insert into t (a) values (2) returning *'
  await run(db, insert, 'alter table t add c integer default 3')
  expect(await rows(db, insert)).toEqual([{ a: 2, b: true, c: 3 }])
  expect(await column(db, 't', 'a')).toEqual([1, 2, 2])
})

test('a rebuild keeps checks, generated columns, triggers, views, rowids and odd spellings', async () => {
  const db = await memory()
  await run(
    db,
    `CREATE TABLE [odd (one] ( -- it's a comment, with a comma
      code TEXT CONSTRAINT pk PRIMARY KEY, /* ) */
      "not ""null""" INTEGER CONSTRAINT needed NOT NULL DEFAULT -1 CHECK ("not ""null""" IS NOT 13),
      twice INTEGER GENERATED ALWAYS AS ("not ""null""" * 2) STORED,
      up TEXT REFERENCES [odd (one] ON DELETE SET DEFAULT NOT DEFERRABLE NOT NULL DEFAULT 'b' COLLATE NOCASE -- last
    ) STRICT`,
    'create table log (code)',
    'create view codes as select code from [odd (one]',
    'create trigger noted after insert on [odd (one] begin insert into log values (new.code); end',
    'create unique index partial on [odd (one] (lower(code)) where twice < 0',
    "insert into [odd (one] (rowid, code) values (7, 'b')",
  )
  await changeColumn(db, 'odd (one', 'NOT "null"', { notNull: false })
  await changeColumn(db, 'odd (one', 'up', { notNull: false })
  await run(db, `insert into [odd (one] values ('c', null, null)`)
  expect(await rows(db, "select rowid, twice from [odd (one] where up = 'B'")).toEqual([
    { rowid: 7, twice: -2 },
  ])
  expect([await column(db, 'codes', 'code'), await column(db, 'log', 'code')]).toEqual([
    ['b', 'c'],
    ['b', 'c'],
  ])
  await expect(run(db, "insert into [odd (one] values ('d', 13, 'b')")).rejects.toThrow('CHECK')
  await expect(run(db, "insert into [odd (one] values ('d', 'x', 'b')")).rejects.toThrow('cannot store TEXT')
  await expect(run(db, "insert into [odd (one] (code) values ('B')")).rejects.toThrow('partial')
  expect(await rows(db, "select on_delete from pragma_foreign_key_list('odd (one')")).toEqual([
    { on_delete: 'SET DEFAULT' },
  ])
  await dropForeignKey(db, 'odd (one', 'up')
  expect(await hasForeignKey(db, 'odd (one', 'up')).toBe(false)
})

test('an emptied table still never uses a key again after a rebuild', async () => {
  const db = await memory()
  await run(
    db,
    'create table t (id integer primary key autoincrement, a)',
    'insert into t values (5, 1)',
    'delete from t',
  )
  await changeColumn(db, 't', 'a', { default: 1 })
  await run(db, 'insert into t default values')
  expect(await column(db, 't', 'id')).toEqual([6])
})

test('a child that names no column still refers to the old key', async () => {
  const db = await memory()
  await run(
    db,
    'create table a (id integer primary key, other integer)',
    'create table b (a integer references A on delete cascade)',
    'insert into a values (1, 2), (2, 1)',
    'insert into b values (1), (2)',
  )
  await changePrimaryKey(db, 'a', 'other')
  await run(db, 'delete from a where id = 1')
  expect(await column(db, 'b', 'a')).toEqual([2])
})

test('a rebuild that would lose rows is refused', async () => {
  const db = await memory()
  await run(db, 'create table t (a text unique on conflict replace)', "insert into t values ('1'), ('01')")
  await expect(changeColumn(db, 't', 'a', { type: 'integer' })).rejects.toThrow(
    'UNIQUE constraint failed: t.a',
  )
  const inTransaction = db.transaction().execute((trx) => changeColumn(trx, 't', 'a', { notNull: true }))
  await expect(inTransaction).rejects.toThrow('Do this in a migration')
  expect(await column(db, 't', 'a')).toEqual(['01', '1'])
})

test('rows that had no parent before do not bar a migration', async () => {
  const db = await memory()
  await run(
    db,
    'pragma foreign_keys = off',
    'create table b (a references a (id))',
    'insert into b values (1)',
  )
  expect(await migrate(db, { one: { up() {} } })).toEqual(['one'])
})

test('every query of a cursor page seeks in the index, even among equal values', async () => {
  const { logger, records } = recorder()
  const db = await open('sqlite::memory:', { logger, logValues: true })
  await run(
    db,
    'create table t (id integer primary key, kind integer)',
    'create index by_kind on t (kind, id)',
  )
  await run(db, 'insert into t values (1, 1), (2, 2), (3, 3), (4, 3), (5, 3), (6, 4)')
  const query = db.selectFrom('t').selectAll().orderBy('kind').orderBy('id')
  const plans = []
  for (let { next } = await paginateByCursor(query, { perPage: 2 }); next; ) {
    records.length = 0
    next = (await paginateByCursor(query, { perPage: 2, cursor: next })).next
    for (const { sql: text, values } of records.splice(0)) {
      const plan = await db.executeQuery({
        ...query.compile(),
        sql: `explain query plan ${text}`,
        parameters: values,
      })
      plans.push(
        ...plan.rows.map(({ detail }) => detail.replace('SEARCH t USING COVERING INDEX by_kind ', '')),
      )
    }
  }
  expect(plans).toEqual(['(kind>?)', '(kind=? AND id>?)', '(kind>?)'])
})

test('the stored sample of a cursor opens', async () => {
  const db = await memory()
  await run(
    db,
    'create table t (id integer primary key, title text)',
    "insert into t values (1, 'b'), (2, 'a'), (3, 'b')",
  )
  const query = db.selectFrom('t').select('id').orderBy('title', 'desc').orderBy('id')
  const cursor = readFileSync(new URL('../fixtures/cursor-1.txt', import.meta.url), 'utf8').trim()
  expect((await paginateByCursor(query, { cursor })).items).toEqual([{ id: 3 }, { id: 2 }])
})

test('the stored sample of a cursor with a long number opens', async () => {
  const db = await memory()
  await run(
    db,
    'create table t (id)',
    'insert into t values (9007199254740992), (9007199254740993), (9007199254740994)',
  )
  const query = db.selectFrom('t').select('id').orderBy('id')
  const cursor = readFileSync(new URL('../fixtures/cursor-2.txt', import.meta.url), 'utf8').trim()
  expect((await paginateByCursor(query, { cursor })).items).toEqual([{ id: '9007199254740994' }])
})

test('the stored sample of values opens, and each is found by what was written', async () => {
  const file = join(scratchFolder(), 'app.db')
  copyFileSync(new URL('../fixtures/values-1.sqlite', import.meta.url), file)
  const things = (await open(`sqlite:${file}`)).selectFrom('things').selectAll()
  const row = {
    flag: true,
    moment: new Date('2026-03-04T23:06:07.089Z'),
    day: '2026-03-04',
    data: { city: '東京', tags: [1, null] },
    bytes: Buffer.from([0, 39, 255]),
    big: '9007199254740993',
  }
  for (const [name, value] of Object.entries(row)) {
    expect(await things.where(name, '=', value).execute(), name).toEqual([row])
  }
})
