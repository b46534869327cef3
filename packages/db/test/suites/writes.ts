import type { TestDatabases } from '@turnout/testing'
import { expect, test } from 'vitest'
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
  const { dialect } = databases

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
