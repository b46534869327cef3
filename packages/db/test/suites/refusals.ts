import { randomBytes } from 'node:crypto'
import { HttpError } from '@turnout/context'
import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { model } from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function refusals(databases: TestDatabases) {
  const { dialect, server } = databases

  test('a rule over several columns blames only those that the client can write', async () => {
    const db = await open(databases)
    await run(
      db,
      'create table players (id integer primary key, quiz integer, name varchar(9), unique (quiz, name))',
      "insert into players values (1, 7, 'Ann')",
    )
    const players = model(db, 'players', { writable: ['name'] })
    const pathsOf = (writing) => writing.catch((error) => error.extensions.errors.map(({ path }) => path))
    expect(await pathsOf(players.create({ name: 'Ann' }, { id: 2, quiz: 7 }))).toEqual([['name']])
    expect(await pathsOf(players.create({ name: 'Bo' }, { id: 1, quiz: 7 }))).toEqual([['id']])
    expect(await pathsOf(model(db, 'players').create({}, { id: 2, quiz: 7, name: 'Ann' }))).toEqual([])
  })

  async function withNotes() {
    const url = await databases.create()
    const db = await open(url)
    await run(
      db,
      'create table notes (id integer primary key, title varchar(9), deleted_at timestamp null)',
      "insert into notes values (1, 'a', null)",
    )
    return { url, db, notes: model(db, 'notes', { writable: ['id', 'title'], softDelete: true }) }
  }
  const ignored = { status: 409, message: expect.stringContaining('Nothing was written to notes') }
  const trigger = (name: string, when: string, body: string) => [
    `create function ${name}() returns trigger language plpgsql as $$ begin ${body}; end $$`,
    `create trigger ${name} before ${when} on notes for each row execute function ${name}()`,
  ]

  test.skipIf(dialect === 'mysql')('a write that a trigger skips says so', async () => {
    const { db, notes } = await withNotes()
    await run(
      db,
      ...(dialect === 'postgres'
        ? trigger('skip', 'insert or update or delete', 'return null')
        : ['insert', 'update', 'delete'].map(
            (it) => `create trigger no_${it} before ${it} on notes begin select raise(ignore); end`,
          )),
    )
    await expect(notes.create({ id: 2 })).rejects.toMatchObject(ignored)
    await expect(notes.update(1, { title: 'b' })).rejects.toMatchObject(ignored)
    await expect(notes.delete(1)).rejects.toMatchObject(ignored)
    await expect(notes.forceDelete(1)).rejects.toMatchObject(ignored)
    expect(await notes.update(1, { title: 'a' })).toMatchObject({ title: 'a' })
    expect([await notes.update(2, { title: 'b' }), await notes.forceDelete(2)]).toEqual([undefined, false])
  })

  test('an update that a trigger undoes says so, and one that it tidies does not', async () => {
    const { db, notes } = await withNotes()
    const title = "case when new.title = 'no' then old.title else lower(new.title) end"
    await run(
      db,
      ...{
        postgres: trigger('undo', 'update', `new.title := ${title}; new.deleted_at := null; return new`),
        mysql: [
          `create trigger undoes before update on notes for each row set new.title = ${title}, new.deleted_at = null`,
        ],
        sqlite: [
          `create trigger undo after update on notes begin update notes set title = ${title}, deleted_at = null; end`,
        ],
      }[dialect],
    )
    await expect(notes.update(1, { title: 'no' })).rejects.toMatchObject(ignored)
    await expect(notes.delete(1)).rejects.toMatchObject(ignored)
    expect(await notes.update(1, { title: 'A' })).toMatchObject({ title: 'a' })
    expect(await notes.update(1, { title: 'B' })).toMatchObject({ title: 'b' })
  })

  test.runIf(dialect === 'postgres')('a write that a row policy bars says so', async () => {
    const { url, db } = await withNotes()
    await run(
      db,
      'create role reader',
      'grant all on notes to reader',
      'alter table notes enable row level security',
      'create policy reads on notes for select using (true)',
      'alter table notes add data jsonb',
    )
    const notes = model(await open(`${url}?options=-c%20role%3Dreader`), 'notes', {
      writable: ['id', 'title', 'data'],
    })
    await expect(notes.update(1, { title: 'b' })).rejects.toMatchObject(ignored)
    await expect(notes.update(1, { data: {} })).rejects.toMatchObject(ignored)
    await expect(notes.delete(1)).rejects.toMatchObject(ignored)
    await expect(notes.create({ id: 2 })).rejects.toMatchObject({ status: 403 })
  })

  async function withUsers() {
    const url = await databases.create()
    const db = await open(url, { plugins: [new CamelCasePlugin()] })
    await run(
      db,
      'create table teams (id integer primary key)',
      `create table users (id integer primary key, email varchar(20) unique, nick_name varchar(5) not null default '',
        age smallint check (age < 150), price decimal(4, 2), born date, team_id integer, data json, code varchar(20),
        low integer, high integer, constraint ordered check (low < high), foreign key (team_id) references teams (id))`,
      `create unique index users_lower on users (${server === 'mariadb' ? 'code' : '(lower(code))'})`,
      "insert into users (id, email, code) values (1, 'secret', 'secret'), (2, 'b', 'b')",
    )
    const writable = [
      'id',
      'email',
      'nickName',
      'age',
      'price',
      'born',
      'teamId',
      'data',
      'code',
      'low',
      'high',
    ]
    return { url, db, users: model(db, 'users', { writable }) }
  }

  test('a refusal is an HttpError that names the field, and shows no SQL and no value', async () => {
    const { db, users } = await withUsers()
    const ofServers = [
      [422, { nickName: 'secrets' }],
      [422, { age: -40000 }],
      [422, { age: 'secret' }],
      [422, { price: 123.4 }],
      [422, { born: "secret' for column 'age" }],
      [422, { data: '{secret' }],
    ]
    const cases = [
      [409, { email: 'secret' }],
      [409, { code: 'SECRET' }],
      [409, { id: 1 }],
      [409, { teamId: 9 }],
      [422, { nickName: null }],
      [422, { age: 151 }],
      [422, { low: 2, high: 1 }],
      [422, { born: new Date('never') }],
      [422, { age: Number.NaN }],
      [422, { age: 2n ** 70n }],
      ...(dialect === 'sqlite' ? [[422, { id: 'secret' }]] : ofServers),
      ...(dialect === 'postgres' ? [[422, { email: 'secret\0' }]] : []),
    ]
    for (const [status, values] of cases) {
      const body = { email: 'c', price: 1, ...values }
      const attempts = [
        () => users.create({ id: 3, ...body }),
        () => users.update(2, body),
        () => db.transaction().execute((trx) => users.using(trx).update(2, { data: {}, ...body })),
      ]
      for (const attempt of attempts) {
        const error = await attempt().catch((thrown) => thrown)
        const errors = Object.keys(values).map((name) => ({
          in: 'body',
          path: [name],
          message: expect.stringContaining(name),
        }))
        expect.soft(error, String(error.cause ?? error)).toBeInstanceOf(HttpError)
        expect
          .soft([error.status, error.extensions], String(error.cause ?? error))
          .toEqual([status, { errors }])
        expect(JSON.stringify([error.detail, error.extensions])).not.toMatch(/secret|insert|update/i)
      }
    }
    expect(await column(db, 'users', 'email')).toEqual(['b', 'secret'])
  })

  test("a missing value that the client could not give is the application's fault", async () => {
    const { db } = await withUsers()
    await expect(
      model(db, 'users', { writable: ['id'] }).create({ id: 3 }, { nickName: null }),
    ).rejects.not.toHaveProperty('status')
  })

  test('a key that the database cannot read matches no row', async () => {
    const db = await open(databases)
    await run(
      db,
      'create table days (day date primary key, n integer)',
      "insert into days values ('2026-03-04', 1)",
    )
    const days = model(db, 'days', { key: 'day', writable: ['n'] })
    expect([await days.update('soon', { n: 2 }), await days.delete('soon')]).toEqual([undefined, false])
    expect(await days.update('2026-03-04', {}, { n: sql`n + 1` })).toEqual({ day: '2026-03-04', n: 2 })
  })

  test.runIf(dialect === 'mysql')(
    "text outside a column's character set is refused, and finds nothing",
    async () => {
      const db = await open(databases)
      await run(
        db,
        'create table tags (slug varchar(9) primary key, name varchar(9)) character set latin1',
        "insert into tags values ('?', 'a')",
      )
      const tags = model(db, 'tags', { key: 'slug', writable: ['name'] })
      const refused = { status: 422, extensions: { errors: [{ path: ['name'] }] } }
      await expect(tags.update('?', { name: '😀' })).rejects.toMatchObject(refused)
      expect([
        await tags.find('😀'),
        await tags.update('😀', { name: 'b' }),
        await tags.delete('😀'),
      ]).toEqual([undefined, undefined, false])
    },
  )

  test.runIf(dialect === 'postgres')(
    'a value that its type, domain or index cannot take names its column',
    async () => {
      const db = await open(databases)
      await run(
        db,
        "create type mood as enum ('ok')",
        'create domain positive as integer check (value > 0)',
        `create table odd (id serial primary key, title text, mood mood, n positive, words varchar(2)[], query tsquery,
        data jsonb, code uuid, bits bit(2), long text unique, span int4range, exclude using gist (span with &&))`,
        "insert into odd (span) values ('[1,5)')",
      )
      const long = randomBytes(9000).toString('base64')
      const unfit = {
        mood: 'bad',
        n: 0,
        words: ['abc'],
        query: 'a b &',
        data: { a: '\0' },
        code: 'x',
        bits: '1',
        long,
        span: '[2,3)',
      }
      const odd = model(db, 'odd', { writable: ['title', ...Object.keys(unfit)] })
      for (const [name, value] of Object.entries(unfit)) {
        const error = await odd.create({ title: 'a', [name]: value }).catch((thrown) => thrown)
        expect
          .soft(error, name)
          .toMatchObject({ status: name === 'span' ? 409 : 422, extensions: { errors: [{ path: [name] }] } })
      }
    },
  )

  test("a trigger's own refusal is a 422 without its words", async () => {
    const { db, notes } = await withNotes()
    await run(
      db,
      ...{
        postgres: trigger('refuse', 'update', "raise 'secret'"),
        mysql: [
          "create trigger refuse before update on notes for each row signal sqlstate '45000' set message_text = 'secret'",
        ],
        sqlite: ["create trigger refuse before update on notes begin select raise(abort, 'secret'); end"],
      }[dialect],
    )
    await expect(notes.update(1, { title: 'b' })).rejects.toMatchObject({
      status: 422,
      detail: 'The row of notes breaks a rule of the database',
    })
  })

  test.runIf(dialect === 'mysql')('a value is refused, not cut, on a server that is not strict', async () => {
    const { url, db } = await withNotes()
    await run(db, "set global sql_mode = ''")
    onTestFinished(() => run(db, 'set global sql_mode = default'))
    const notes = model(await open(url), 'notes', { writable: ['id', 'title'] })
    const refused = { status: 422, extensions: { errors: [{ path: ['title'] }] } }
    await expect(notes.create({ id: 2, title: 'far too long' })).rejects.toMatchObject(refused)
    await expect(notes.update(1, { title: 'far too long' })).rejects.toMatchObject(refused)
    expect(await column(db, 'notes', 'title')).toEqual(['a'])
  })
}
