import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import {
  belongsTo,
  hasMany,
  manyToMany,
  model,
  paginate,
  paginateByCursor,
  paginateByOffset,
  withRelations,
} from '../../src/index.ts'
import { open, recorder, run } from '../open.ts'

export function relations(databases: TestDatabases) {
  const { dialect } = databases

  async function withBlog() {
    const { logger, records } = recorder()
    const db = await open(databases, { logger, poolSize: 1, plugins: [new CamelCasePlugin()] })
    await run(
      db,
      'create table users (id integer primary key, name varchar(9), is_admin boolean, data json, deleted_at timestamp null)',
      'create table posts (id integer primary key, author_id bigint, at timestamp null)',
      'create table tags (id integer primary key, name varchar(9))',
      'create table post_tags (id integer primary key, post_id integer, tag_id integer, name varchar(9))',
      `insert into users values (1, 'Ann', true, '{"a":1}', null), (2, 'Bob', false, null, null), (3, 'Gone', false, null, '2026-01-01')`,
      "insert into posts values (1, 1, '2026-03-04 05:06:07'), (2, 1, null), (3, null, null), (4, 3, null)",
      "insert into tags values (1, 'z'), (2, 'a')",
      'insert into post_tags (id, post_id, tag_id) values (1, 1, 1), (2, 1, 2), (3, 2, 1)',
    )
    const [users, posts, tags] = [
      model(db, 'users', { softDelete: 'deletedAt' }),
      model(db, 'posts'),
      model(db, 'tags'),
    ]
    return { db, records, users, posts, tags }
  }
  const pairs = { through: 'postTags', from: 'postId', to: 'tagId' }

  test('map makes another value of each list, an empty one too', async () => {
    const { posts, tags, users } = await withBlog()
    const names = manyToMany(tags, { ...pairs, map: (rows) => rows.map(({ name }) => name) })
    const loaded = await withRelations(await users.all(), {
      writes: hasMany(posts, 'authorId', { map: (rows) => rows.length > 0 }),
      tags: hasMany(posts, 'authorId', { with: { names }, map: (rows) => rows.map((post) => post.names) }),
    })
    expect(loaded).toMatchObject([
      { writes: true, tags: [['z', 'a'], ['z']] },
      { writes: false, tags: [] },
    ])
    expect(() => hasMany(posts, 'authorId', { map: 'name' })).toThrow(/map.*function/)
  })

  test('each kind loads in one query, nested, and with its values converted', async () => {
    const { db, records, users, posts } = await withBlog()
    const tags = manyToMany(db.selectFrom('tags').select('name').orderBy('name'), pairs)
    const rows = await users.all()
    records.length = 0
    const loaded = await withRelations(rows, {
      posts: hasMany(posts, 'authorId', { with: { tags, author: belongsTo(users, 'authorId') } }),
    })
    expect(records).toHaveLength(3)
    const author = { id: 1, name: 'Ann', isAdmin: true, data: { a: 1 }, deletedAt: null }
    expect(loaded).toStrictEqual([
      {
        ...author,
        posts: [
          {
            id: 1,
            authorId: 1,
            at: new Date('2026-03-04T05:06:07Z'),
            tags: [{ name: 'a' }, { name: 'z' }],
            author,
          },
          { id: 2, authorId: 1, at: null, tags: [{ name: 'z' }], author },
        ],
      },
      { ...rows[1], posts: [] },
    ])
    expect(rows[0]).toStrictEqual(author)
  })

  test('a page, one row or none can be given, and a missing or hidden parent is null', async () => {
    const { records, users, posts, tags } = await withBlog()
    const author = belongsTo(users.query().clearSelect().select('name'), 'authorId')
    const query = posts.query().orderBy('id')
    for (const page of [
      await paginate(query),
      await paginateByCursor(query),
      await paginateByOffset(query),
    ]) {
      const authors = [{ name: 'Ann' }, { name: 'Ann' }, null, null]
      expect(await withRelations(page, { author })).toEqual({
        ...page,
        items: page.items.map((it, at) => ({ ...it, author: authors[at] })),
      })
    }
    expect((await withRelations(await posts.find(2), { tags: manyToMany(tags, pairs) })).tags).toEqual([
      { id: 1, name: 'z' },
    ])
    records.length = 0
    expect([
      await withRelations(undefined, { author }),
      await withRelations([], { author }),
      records,
    ]).toEqual([undefined, [], []])
    await expect(
      withRelations(await posts.all(), { author: belongsTo(users, 'authorId', { required: true }) }),
    ).rejects.toThrow('author is required')
  })

  test("a relation's query keeps its own conditions, aliases and groups", async () => {
    const { db, users, posts } = await withBlog()
    const some = db.selectFrom('posts as p').select('id').where(sql`id = 2 or id = 4`)
    const counted = db.selectFrom('posts').select(db.fn.countAll().as('n')).groupBy('authorId')
    const loaded = await withRelations(await users.all(), {
      some: hasMany(some, 'authorId'),
      counts: hasMany(counted, 'authorId'),
    })
    expect(loaded).toMatchObject([
      { some: [{ id: 2 }], counts: [{ n: 2 }] },
      { some: [], counts: [] },
    ])
    const tags = manyToMany(db.selectFrom('tags').selectAll().where('name', '=', 'a'), pairs)
    expect((await withRelations(await posts.find(1), { tags })).tags).toStrictEqual([{ id: 2, name: 'a' }])
  })

  test('relations load in a transaction', async () => {
    const { db, users, posts } = await withBlog()
    const written = { posts: hasMany(posts, 'authorId') }
    await db.transaction().execute(async (trx) => {
      await trx.insertInto('posts').values({ id: 5, authorId: 2 }).execute()
      const bob = await withRelations(await users.using(trx).find(2), written, { using: trx })
      expect(bob.posts).toEqual([{ id: 5, authorId: 2, at: null }])
    })
  })

  test('keys match as the database compares them, and can have several columns', async () => {
    const db = await open(databases)
    const [loose, exact] = {
      sqlite: ['collate nocase', ''],
      postgres: ['', ''],
      mysql: ['', 'collate utf8mb4_bin'],
    }[dialect]
    await run(
      db,
      `create table lands (code varchar(2) ${loose}, exact varchar(2) ${exact}, n integer, primary key (code, n))`,
      "insert into lands values ('nz', 'nz', 1), ('jp', 'jp', 2), ('0', '0', 3)",
    )
    const lands = model(db, 'lands', { key: ['code', 'n'] })
    const rows = [
      { land: 'NZ', n: 1 },
      { land: 'nz', n: 2 },
      { land: 'jp', n: 2 },
      { land: 0, n: 3 },
    ]
    const loaded = await withRelations(rows, {
      loose: belongsTo(lands, 'land', { references: 'code' }),
      exact: belongsTo(lands, 'land', { references: 'exact' }),
      both: belongsTo(lands, ['land', 'n']),
    })
    const upper = dialect === 'postgres' ? undefined : 1
    expect(loaded.map(({ loose, exact, both }) => [loose?.n, exact?.n, both?.n])).toEqual([
      [upper, undefined, upper],
      [1, 1, undefined],
      [2, 2, 2],
      [3, 3, 3],
    ])
  })

  test('more keys than a statement has parameters', async () => {
    const { users } = await withBlog()
    const rows = Array.from({ length: dialect === 'sqlite' ? 33_000 : 300 }, (_, at) => ({
      authorId: at,
    })).reverse()
    const loaded = await withRelations(rows, { author: belongsTo(users, 'authorId') })
    expect(loaded.flatMap(({ author }) => author?.name ?? [])).toEqual(['Bob', 'Ann'])
  })

  test.runIf(dialect === 'sqlite')('a relation that cannot work says why', async () => {
    const { users, posts, tags } = await withBlog()
    expect(() => hasMany(posts.query().limit(3), 'authorId')).toThrow('cannot have a limit')
    expect(() => hasMany('posts', 'authorId')).toThrow('a model or a query')
    expect(() => belongsTo(users, ['a', 'b'])).toThrow('cannot match a, b with id')
    expect(() => manyToMany(tags, { through: 'postTags' })).toThrow('needs through, from and to')
    const author = belongsTo(users, 'authorId')
    await expect(withRelations([{ id: 1 }], { author })).rejects.toThrow('needs the column "authorId"')
    await expect(withRelations(posts.query(), { author })).rejects.toThrow('Await the query')
    await expect(withRelations([], { users })).rejects.toThrow('an object of relations')
    const post = belongsTo(posts, 'id', { references: 'authorId' })
    await expect(withRelations([{ id: 1 }], { post })).rejects.toThrow('several parents')
  })
}
