import { randomBytes } from 'node:crypto'
import { HttpError } from '@turnout/context'
import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import {
  addAutoUpdate,
  changeColumn,
  columnType,
  dropAutoUpdate,
  idColumn,
  model,
  timestampColumns,
} from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function writes(databases: TestDatabases) {
  const { dialect, server } = databases

  async function withPairs() {
    const db = await open(databases)
    await run(
      db,
      'create table pairs (list integer, track integer, note varchar(9), primary key (list, track))',
      "insert into pairs values (1, 1, 'a'), (1, 2, 'a'), (2, 1, 'b')",
    )
    return db
  }

  test('a part of the primary key is refused as a key, and nothing changes', async () => {
    const db = await withPairs()
    const pairs = model(db, 'pairs', { key: 'list', writable: ['list', 'track', 'note'] })
    const reason = "is only a part of the primary key. Give key: ['list', 'track']"
    for (const key of [1, 2]) {
      await expect(pairs.delete(key)).rejects.toThrow(reason)
      await expect(pairs.update(key, { note: 'x' })).rejects.toThrow(reason)
    }
    expect(await column(db, 'pairs', 'note')).toEqual(['a', 'a', 'b'])
    expect(await pairs.create({ list: 1, track: 3 })).toEqual({ list: 1, track: 3, note: null })
  })

  test('findOrCreate makes a row once, however many ask at the same moment, and changes none', async () => {
    const db = await withPairs()
    const pairs = model(db, 'pairs', { key: ['list', 'track'], writable: ['track', 'note'] })
    expect(await pairs.findOrCreate({ track: 2, note: 'new' }, { list: 1 })).toEqual({
      list: 1,
      track: 2,
      note: 'a',
    })
    const rows = await Promise.all(
      ['p', 'q', 'r', 's'].map((note) => pairs.findOrCreate({ track: 5, note }, { list: 3 })),
    )
    expect(rows).toEqual(Array(4).fill(await pairs.findOrFail({ list: 3, track: 5 })))
    expect(await pairs.all()).toHaveLength(4)
  })

  test.skipIf(dialect === 'sqlite')(
    'findOrCreate in a transaction takes the row of another that came first',
    async () => {
      const db = await withPairs()
      const pairs = model(db, 'pairs', { key: ['list', 'track'], writable: ['list', 'track', 'note'] })
      const first = await db.startTransaction().execute()
      await pairs.using(first).create({ list: 4, track: 4, note: 'first' })
      let hasLooked = (_?: unknown) => {}
      const looked = new Promise((resolve) => {
        hasLooked = resolve
      })
      const second = db.transaction().execute(async (trx) => {
        const watched = trx.withPlugin({
          transformQuery: ({ node }) => (node.kind === 'InsertQueryNode' && hasLooked()) || node,
          transformResult: async ({ result }) => result,
        })
        const row = await pairs.using(watched).findOrCreate({ list: 4, track: 4, note: 'second' })
        await pairs.using(trx).create({ list: 4, track: 5 })
        return row
      })
      await looked
      await first.commit().execute()
      expect((await second).note).toBe('first')
      expect(await pairs.all()).toHaveLength(5)
    },
  )

  test('a model with no writable columns writes what is trusted, and refuses other values', async () => {
    const pairs = model(await withPairs(), 'pairs', { key: ['list', 'track'] })
    const key = { list: 7, track: 7 }
    expect(await pairs.findOrCreate({}, key)).toEqual({ ...key, note: null })
    expect(await pairs.update(key, {}, { note: 'x' })).toEqual({ ...key, note: 'x' })
    await expect(pairs.update(key, { note: 'y' }, { track: 8 })).rejects.toThrow('List the columns')
    await expect(pairs.create({})).rejects.toThrow('List the columns')
  })

  test('findOrCreate refuses what create does, and a key that it cannot rely on', async () => {
    const db = await open(databases)
    await run(
      db,
      'create table people (id integer primary key, email varchar(9) not null unique, name varchar(9), gone date)',
      "insert into people values (1, 'a@b', 'Ann', null), (2, 'c@d', 'Cy', '2026-01-01')",
    )
    const writable = ['id', 'email', 'name']
    const people = model(db, 'people', { writable, softDelete: 'gone' })
    const refusal = (status, name) => ({ status, extensions: { errors: [{ path: [name] }] } })
    await expect(people.findOrCreate({ id: 3, email: 'a@b' })).rejects.toMatchObject(refusal(409, 'email'))
    await expect(people.findOrCreate({ id: 2, email: 'e@f' })).rejects.toMatchObject(refusal(409, 'id'))
    await expect(people.findOrCreate({ id: '1x', email: 'e@f' })).rejects.toMatchObject(refusal(422, 'id'))
    const byEmail = model(db, 'people', { key: 'email', writable })
    await expect(byEmail.findOrCreate({ id: 4 })).rejects.toMatchObject(refusal(422, 'email'))
    await expect(
      model(db, 'people', { key: 'name', writable }).findOrCreate({ name: 'Ann' }),
    ).rejects.toThrow('needs a unique index on name')
    await expect(model(db, 'people', { writable: ['email'] }).findOrCreate({ email: 'e@f' })).rejects.toThrow(
      'needs the key of people among its values: id',
    )
    expect(await column(db, 'people', 'id')).toEqual([1, 2])
  })

  test('a key that no index vouches for writes one row, and is refused for several', async () => {
    const db = await withPairs()
    await run(db, 'create index by_note on pairs (note)')
    const pairs = model(db, 'pairs', { key: 'note', writable: ['track'] })
    await db.transaction().execute(async (trx) => {
      await expect(pairs.using(trx).delete('a')).rejects.toThrow('is shared by several rows')
      await expect(pairs.using(trx).update('a', { track: 9 })).rejects.toThrow('is shared by several rows')
    })
    expect(await pairs.update('b', { track: 7 })).toEqual({ list: 2, track: 7, note: 'b' })
    expect([await pairs.delete('b'), await pairs.delete('b')]).toEqual([true, false])
    expect(await column(db, 'pairs', 'track')).toEqual([1, 2])
  })

  test.skipIf(dialect === 'mysql')(
    'an index that leaves out or tells apart some rows does not vouch for a key',
    async () => {
      const db = await open(databases)
      await run(
        db,
        'create table pages (slug text, title text, deleted_at timestamp)',
        'create unique index live on pages (slug) where deleted_at is null',
        ...(dialect === 'sqlite'
          ? [
              'create table twins (id text collate nocase, unique (id collate binary))',
              "insert into twins values ('a'), ('A')",
            ]
          : [
              'create table twins (id text primary key)',
              'create table heirs () inherits (twins)',
              "insert into twins values ('a')",
              "insert into heirs values ('a')",
            ]),
      )
      const pages = model(db, 'pages', { key: 'slug', writable: ['slug', 'title'], softDelete: true })
      for (const title of ['old', 'new']) {
        await pages.create({ slug: 'a' })
        expect(await pages.update('a', { title })).toMatchObject({ title })
        expect(await pages.delete('a')).toBe(true)
      }
      await expect(pages.forceDelete('a')).rejects.toThrow('not unique')
      await expect(pages.restore('a')).rejects.toThrow('not unique')
      await expect(model(db, 'twins').delete('a')).rejects.toThrow('not unique')
      expect([await column(db, 'pages', 'title'), (await column(db, 'twins', 'id')).length]).toEqual([
        ['new', 'old'],
        2,
      ])
    },
  )

  test.skipIf(dialect === 'sqlite')(
    'an id that numbers itself is a key, though it shares the primary key',
    async () => {
      const db = await open(databases)
      const id = dialect === 'mysql' ? 'integer auto_increment' : 'integer generated always as identity'
      await run(db, `create table events (id ${id}, month integer, primary key (id, month))`)
      const events = model(db, 'events', { writable: ['month'] })
      expect(await events.create({ month: 3 })).toEqual({ id: 1, month: 3 })
      expect([await events.update(1, { month: 4 }), await events.delete(1)]).toEqual([
        { id: 1, month: 4 },
        true,
      ])
    },
  )

  test('a view is written through', async () => {
    const db = await withPairs()
    await run(db, 'create view seconds as select list, track as id, note from pairs where list = 1')
    if (dialect === 'sqlite') {
      await run(
        db,
        'create trigger edits instead of update on seconds begin update pairs set note = new.note where list = 1 and track = old.id; end',
        'create trigger removes instead of delete on seconds begin delete from pairs where list = 1 and track = old.id; end',
      )
    }
    const seconds = model(db, 'seconds', { writable: ['note'] })
    expect(await seconds.update(1, { note: 'c' })).toEqual({ list: 1, id: 1, note: 'c' })
    expect([await seconds.delete(2), await seconds.delete(2)]).toEqual([true, false])
    expect(await column(db, 'pairs', 'note')).toEqual(['b', 'c'])
  })

  test('a key can have several columns', async () => {
    const db = await withPairs()
    const pairs = model(db, 'pairs', { key: ['list', 'track'], writable: ['list', 'track', 'note'] })
    expect(await pairs.find({ list: '1', track: 2 })).toEqual({ list: 1, track: 2, note: 'a' })
    expect(await pairs.find('a', 'note')).toMatchObject({ track: 1 })
    expect(await pairs.create({ list: 0, track: 5 })).toEqual({ list: 0, track: 5, note: null })
    expect(await pairs.update({ list: 1, track: 1 }, { track: 3 })).toEqual({ list: 1, track: 3, note: 'a' })
    for (const key of [{ list: 1 }, { list: 1, track: '2x' }, { list: 1, track: null }, undefined, null])
      expect([
        await pairs.find(key),
        await pairs.update(key, { note: 'x' }),
        await pairs.delete(key),
      ]).toEqual([undefined, undefined, false])
    await expect(pairs.delete(1)).rejects.toThrow('is an object: { list, track }')
    await expect(pairs.findOrFail({ list: 9, track: 8 })).rejects.toThrow('has the list 9 and the track 8')
    expect(await pairs.delete({ list: 1, track: 2 })).toBe(true)
    expect((await pairs.all()).map(({ list, track }) => `${list}-${track}`)).toEqual(['0-5', '1-3', '2-1'])
    await expect(pairs.create({ list: 1, track: 3 })).rejects.toMatchObject({
      status: 409,
      extensions: { errors: [{ path: ['list'] }, { path: ['track'] }] },
    })
  })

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

  test('a model spells a flag for a JSON column, and takes a time as a client sends it', async () => {
    const db = await open(databases)
    await db.schema
      .createTable('things')
      .$call(idColumn(db))
      .addColumn('data', columnType(db, 'json'))
      .addColumn('at', columnType(db, 'timestamp'))
      .execute()
    const things = model(db, 'things', { writable: ['data', 'at'] })
    const at = '2026-03-04T05:06:07.089Z'
    expect(await things.create({ data: true, at })).toEqual({ id: 1, data: true, at: new Date(at) })
    expect(await things.update(1, { data: 5 })).toMatchObject({ data: 5 })
    expect(await things.update(1, { data: null })).toMatchObject({ data: null })
  })

  test('the database itself keeps updated_at current, until told not to', async () => {
    const db = await open(databases)
    await db.schema
      .createTable('posts')
      .$call(idColumn(db))
      .addColumn('title', 'varchar(9)')
      .addColumn('data', 'json')
      .$call(timestampColumns(db))
      .execute()
    const longAgo = new Date('2001-02-03T04:05:06.007Z')
    await db
      .insertInto('posts')
      .values([{ updated_at: longAgo }, { updated_at: longAgo }])
      .execute()
    const stamps = async () =>
      (await db.selectFrom('posts').select('updated_at').orderBy('id').execute()).map((row) => row.updated_at)
    await addAutoUpdate(db, 'posts')
    await addAutoUpdate(db, 'posts')
    await changeColumn(db, 'posts', 'title', { type: 'varchar(20)' })

    const start = Date.now() - 1
    await run(db, "update posts set title = 'a' where id = 1")
    const [first, second] = await stamps()
    expect([first >= start, first <= Date.now() + 1, second]).toEqual([true, true, longAgo])
    const edited = await model(db, 'posts', { writable: ['title'] }).update(2, { title: 'b' })
    expect(edited.updated_at >= start).toBe(true)
    await db.updateTable('posts').set({ title: 'c', updated_at: longAgo }).execute()
    await dropAutoUpdate(db, 'posts')
    await run(db, "update posts set title = 'd'")
    expect(await stamps()).toEqual([longAgo, longAgo])
    await expect(addAutoUpdate(db, 'posts', 'id')).rejects.toThrow('is no timestamp')
    await expect(addAutoUpdate(db, 'posts', 'nope')).rejects.toThrow('no column "nope"')
  })
}
