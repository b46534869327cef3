import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin } from 'kysely'
import { expect, test } from 'vitest'
import {
  columnType,
  idColumn,
  model,
  paginate,
  softDeleteColumn,
  timestampColumns,
  uuidColumn,
} from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function models(databases: TestDatabases) {
  async function withPosts(connectOptions?) {
    const db = await open(databases, connectOptions)
    await db.schema
      .createTable('posts')
      .$call(idColumn(db))
      .addColumn('title', 'varchar(50)')
      .addColumn('tags', columnType(db, 'json'))
      .addColumn('owner', 'integer')
      .addColumn('pinned', 'boolean', (it) => it.notNull().defaultTo(false))
      .$call(timestampColumns(db))
      .$call(softDeleteColumn(db))
      .execute()
    return {
      db,
      posts: model(db, 'posts', { writable: ['title', 'tags'], timestamps: true, softDelete: true }),
    }
  }
  const longAgo = new Date('2001-02-03T04:05:06.007Z')

  test('creates, finds, updates and lists rows', async () => {
    const { posts } = await withPosts()
    const first = await posts.create({ title: 'One', tags: ['a'] })
    const stamps = { created_at: expect.any(Date), updated_at: first.created_at, deleted_at: null }
    expect(first).toEqual({ id: 1, title: 'One', tags: ['a'], owner: null, pinned: false, ...stamps })
    await posts.create({ title: 'Two' }, { pinned: true, created_at: longAgo, updated_at: longAgo })
    for (const key of [1, '1', 1n]) expect(await posts.find(key)).toEqual(first)
    expect(await posts.find('Two', 'title')).toMatchObject({ id: 2 })
    expect(await posts.find(true, 'pinned')).toMatchObject({ id: 2 })
    expect(await posts.find(longAgo, 'created_at')).toMatchObject({ id: 2 })

    const changed = await posts.update(2, { title: null, tags: undefined })
    expect(changed).toMatchObject({ id: 2, title: null, created_at: longAgo })
    expect(changed.updated_at >= first.created_at).toBe(true)
    expect(await posts.update(3, { title: 'None' })).toBeUndefined()
    expect(await posts.all()).toEqual([first, changed])
    expect(await posts.query().where('pinned', '=', false).execute()).toEqual([first])
  })

  test('a request body sets only the listed columns', async () => {
    const { db, posts } = await withPosts()
    const body = JSON.parse(
      '{"id":9,"owner":6,"pinned":true,"deleted_at":"2020-01-01","x":1,"__proto__":{"title":"x"}}',
    )
    const post = await posts.create(body, { owner: 7 })
    expect(post).toMatchObject({ id: 1, title: null, owner: 7, pinned: false, deleted_at: null })
    expect(await posts.update(1, body)).toEqual(post)
    expect(await posts.update(1, { ...body, title: 'New' })).toMatchObject({ id: 1, title: 'New', owner: 7 })
    for (const nonsense of [undefined, null, 'text', [{ title: 'x' }], Buffer.from('x')]) {
      await expect(posts.create(nonsense)).rejects.toMatchObject({ status: 400, expose: true })
    }
    await expect(posts.create(Promise.resolve({}))).rejects.toThrow('Await it')
    await expect(model(db, 'posts').create(body)).rejects.toThrow('writable')
    await expect(model(db, 'posts').update(1, body)).rejects.toThrow('writable')
    expect(await column(db, 'posts', 'id')).toEqual([1])
  })

  test('a key that no row could have finds, changes and deletes nothing, even in a transaction', async () => {
    const { db, posts } = await withPosts()
    const post = await posts.create({ title: 'secret' })
    await db.transaction().execute(async (trx) => {
      const inside = posts.using(trx)
      for (const key of [
        '1abc',
        'abc',
        '',
        '1\0',
        1.5,
        1e30,
        2n ** 64n,
        Number.NaN,
        null,
        undefined,
        [1],
        { id: 1 },
      ]) {
        expect(await inside.find(key)).toBeUndefined()
        expect(await inside.update(key, { title: 'x' })).toBeUndefined()
        expect([await inside.delete(key), await inside.forceDelete(key)]).toEqual([false, false])
      }
      for (const title of [0, false, 'a\0b']) expect(await inside.find(title, 'title')).toBeUndefined()
      expect(await inside.find(2 ** 31, 'owner')).toBeUndefined()
    })
    expect(await posts.find('soon', 'created_at')).toBeUndefined()
    await expect(posts.find('nope', 'nope')).rejects.toThrow('nope')
    expect(await posts.all()).toEqual([post])
  })

  test('findOrFail throws a 404 that quotes a key but no other value', async () => {
    const { posts } = await withPosts()
    const error = { status: 404, expose: true, message: 'Nothing in posts has the id 4' }
    await expect(posts.findOrFail(4)).rejects.toMatchObject(error)
    await expect(posts.findOrFail('token', 'title')).rejects.toThrow('Nothing in posts has that title')
  })

  test('a softly deleted row is hidden until it is restored', async () => {
    const { db, posts } = await withPosts()
    for (const title of ['One', 'Two']) await posts.create({ title })
    expect([await posts.delete(1), await posts.delete(1)]).toEqual([true, false])
    expect([await posts.find(1), await posts.update(1, { title: 'x' })]).toEqual([undefined, undefined])
    const joined = posts.query().innerJoin('posts as same', 'same.id', 'posts.id')
    expect(await paginate(joined)).toMatchObject({ total: 1, items: [{ id: 2 }] })
    expect(await posts.onlyDeleted().all()).toMatchObject([{ title: 'One', deleted_at: expect.any(Date) }])
    expect(await posts.withDeleted().all()).toHaveLength(2)
    expect([await posts.restore(2), await posts.onlyDeleted().forceDelete(2)]).toEqual([undefined, false])
    expect(await posts.restore(1)).toMatchObject({ title: 'One', deleted_at: null })
    await posts.delete(2)
    expect(await posts.forceDelete(2)).toBe(true)
    expect(await column(db, 'posts', 'id')).toEqual([1])
    await expect(model(db, 'posts').restore(1)).rejects.toThrow('softDelete')
    expect(await model(db, 'posts').delete(1)).toBe(true)
    expect(await column(db, 'posts', 'id')).toEqual([])
  })

  test('works in a transaction, and is undone with it', async () => {
    const { db, posts } = await withPosts({ poolSize: 1 })
    await posts.create({ title: 'Kept' })
    const attempt = db.transaction().execute(async (trx) => {
      const { id } = await posts.using(trx).create({ title: 'Lost' })
      await posts.using(trx).update(1, { title: 'Changed' })
      throw new Error((await model(trx, 'posts').findOrFail(id)).title)
    })
    await expect(attempt).rejects.toThrow('Lost')
    expect(await column(db, 'posts', 'title')).toEqual(['Kept'])
  })

  test('a clash with other rows is a 409 that quotes no value', async () => {
    const db = await open(databases)
    await run(db, 'create table users (id integer primary key, email varchar(20) not null unique)')
    await run(
      db,
      'create table pets (id integer primary key, owner integer, foreign key (owner) references users (id))',
    )
    const users = model(db, 'users', { writable: ['id', 'email'] })
    const pets = model(db, 'pets', { writable: ['id', 'owner'] })
    await users.create({ id: 1, email: 'a@example.com' })
    await users.create({ id: 2, email: 'b@example.com' })
    await pets.create({ id: 1, owner: 1 })
    const conflict = (message) => ({ status: 409, expose: true, message, cause: expect.any(Error) })

    const duplicate = conflict('Another row of users has a value that must be unique')
    await expect(users.create({ id: 3, email: 'a@example.com' })).rejects.toMatchObject(duplicate)
    await expect(users.create({ id: 1, email: 'c@example.com' })).rejects.toMatchObject(duplicate)
    await expect(users.update(2, { email: 'a@example.com' })).rejects.toMatchObject(duplicate)
    const reference = conflict(expect.stringContaining('is still in use, or refers to one'))
    await expect(pets.create({ id: 2, owner: 9 })).rejects.toMatchObject(reference)
    await expect(pets.update(1, { owner: 9 })).rejects.toMatchObject(reference)
    await expect(users.delete(1)).rejects.toMatchObject(reference)
    await expect(users.create({ id: 3, email: null })).rejects.toMatchObject({ status: 422 })
  })

  test('keys can be UUIDs or given, and stamps can have other names', async () => {
    const db = await open(databases, { plugins: [new CamelCasePlugin()] })
    await db.schema
      .createTable('orderLines')
      .$call(uuidColumn(db, 'lineId'))
      .addColumn('goneAt', columnType(db, 'timestamp'))
      .addColumn('madeAt', columnType(db, 'timestamp'))
      .execute()
    const lines = model(db, 'orderLines', {
      key: 'lineId',
      writable: [],
      timestamps: { created: 'madeAt' },
      softDelete: 'goneAt',
    })
    const line = await lines.create({})
    expect(line).toEqual({
      lineId: expect.stringMatching(/^[\da-f-]{36}$/),
      madeAt: expect.any(Date),
      goneAt: null,
    })
    expect([await lines.find(line.lineId), await lines.find('7')]).toEqual([line, undefined])
    expect([await lines.delete(line.lineId), await lines.all()]).toEqual([true, []])

    await run(db, 'create table tags (slug varchar(9) primary key)')
    const tags = model(db, 'tags', { key: 'slug', writable: ['slug'] })
    expect([await tags.create({ slug: 'a' }), await tags.create({ slug: 'b' })]).toEqual([
      { slug: 'a' },
      { slug: 'b' },
    ])
    expect(await tags.update('b', { slug: 'b' })).toEqual({ slug: 'b' })
    expect(await tags.update('b', { slug: 'c' })).toEqual({ slug: 'c' })
    expect(await tags.delete(0)).toBe(false)
  })

  test('a row of nothing but defaults can be created', async () => {
    const { db } = await withPosts()
    expect(await model(db, 'posts', { writable: [] }).create({})).toMatchObject({ id: 1, pinned: false })
  })
}
