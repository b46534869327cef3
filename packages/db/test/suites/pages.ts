import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, CompiledQuery, sql } from 'kysely'
import { expect, test } from 'vitest'
import { columnType, paginate, paginateByCursor, paginateByOffset } from '../../src/index.ts'
import { open, recorder, run } from '../open.ts'

export function pages(databases: TestDatabases) {
  const { dialect, server } = databases

  /** 23 posts, with ties and nulls in every column but the key, by 5 of 6 users. */
  async function withPosts(options?) {
    const db = await open(databases, options)
    await run(db, 'create table users (id integer primary key, name varchar(9))')
    await db.schema
      .createTable('posts')
      .addColumn('id', 'integer', (it) => it.primaryKey())
      .addColumn('user_id', 'integer')
      .addColumn('score', 'double precision')
      .addColumn('title', 'varchar(20)')
      .addColumn('pinned', 'boolean')
      .addColumn('at', columnType(db, 'timestamp'))
      .execute()
    const posts = Array.from({ length: 23 }, (_, id) => ({
      id: id + 1,
      user_id: (((id * id) % 9) % 6) + (id % 2),
      score: id % 4 === 0 ? null : (id % 3) / 10,
      title: id % 7 === 0 ? null : ['a', 'B', "é'", '', '10', '9'][id % 6],
      pinned: id % 5 === 0,
      at: id % 9 === 0 ? null : new Date(1_800_000_000_001 + (id % 8)),
    }))
    await db.insertInto('posts').values(posts).execute()
    await db
      .insertInto('users')
      .values([0, 1, 2, 3, 4, 5].map((id) => ({ id, name: `user ${id % 4}` })))
      .execute()
    return db
  }

  function shapes(db) {
    const posts = db.selectFrom('posts')
    const joined = posts.innerJoin('users', 'users.id', 'posts.user_id')
    const count = db.fn.countAll().as('n')
    return [
      joined.select(['posts.id as id', 'name']).orderBy('name', 'desc').orderBy('id'),
      joined.selectAll().orderBy('posts.id'),
      joined.select('name').distinct().orderBy('name'),
      posts.select(['score', 'pinned']).distinct().orderBy('score').orderBy('pinned'),
      posts.select(['user_id', count]).groupBy('user_id').orderBy('n', 'desc').orderBy('user_id'),
      joined.select(count).groupBy('users.id').having(db.fn.countAll(), '>', 2).orderBy('users.id'),
      posts.select(count).orderBy('n').groupBy('pinned'),
      posts.select('id').union(db.selectFrom('users').select('id')).orderBy('id', 'desc'),
      posts.select(['id', sql`row_number() over (order by id desc)`.as('place')]).orderBy('id'),
      posts.select(sql`0 - posts.id`.as('id')).where(sql`id < 4 or id > 9`).orderBy('id'),
      posts.select('id').orderBy(sql`lower(title)`, 'desc').orderBy('id'),
      ...(dialect === 'postgres'
        ? [posts.distinctOn('user_id').select('id').orderBy('user_id').orderBy('id', 'desc')]
        : []),
    ]
  }

  /** Follows `next` to the end and `previous` back again, expecting the query's own rows both ways. */
  async function expectWalk(query, perPage: number) {
    const all = await query.execute()
    const { sql: text } = query.compile()
    let page = await paginateByCursor(query, { perPage })
    const seen = [page.items]
    expect(page.previous).toBeNull()
    while (page.next && seen.length < 99) {
      page = await paginateByCursor(query, { perPage, cursor: page.next })
      seen.push(page.items)
    }
    expect(seen.flat(), text).toEqual(all)
    expect(seen, text).toHaveLength(Math.ceil(all.length / perPage))
    for (const expected of seen.slice(0, -1).reverse()) {
      page = await paginateByCursor(query, { perPage, cursor: page.previous })
      expect(page.items, text).toEqual(expected)
    }
    expect(page.previous).toBeNull()
    if (page.next)
      expect((await paginateByCursor(query, { perPage, cursor: page.next })).items).toEqual(seen[1])
  }

  test('numbered pages know their neighbours, past the end and with no rows too', async () => {
    const query = (await withPosts()).selectFrom('posts').select('id').orderBy('id')
    expect(await paginate(query, { page: '3', perPage: '10' })).toEqual({
      items: [{ id: 21 }, { id: 22 }, { id: 23 }],
      total: 23,
      page: 3,
      perPage: 10,
      lastPage: 3,
      next: null,
      previous: 2,
    })
    expect(await paginate(query, { page: '' })).toMatchObject({
      page: 1,
      perPage: 20,
      next: 2,
      previous: null,
    })
    expect(await paginate(query, { page: 2 ** 53 - 1 })).toMatchObject({ items: [], next: null, previous: 2 })
    expect(await paginate(query, { perPage: 1e9 })).toMatchObject({ perPage: 100 })
    expect((await paginate(query, { perPage: 9, maxPerPage: 5 })).items).toHaveLength(5)
    expect(await paginate(query.where('id', '<', 0))).toMatchObject({ items: [], total: 0, lastPage: 1 })
  })

  test('an offset and a limit give any stretch of rows, with the total', async () => {
    const query = (await withPosts()).selectFrom('posts').select('id').orderBy('id')
    const last = { items: [{ id: 22 }, { id: 23 }], total: 23, offset: 21, limit: 5 }
    expect(await paginateByOffset(query, { offset: '21', limit: '5' })).toEqual(last)
    expect(await paginateByOffset(query, { offset: '', limit: 0 })).toEqual({
      items: [],
      total: 23,
      offset: 0,
      limit: 0,
    })
    expect(await paginateByOffset(query, { offset: 2 ** 53 - 1 })).toMatchObject({ items: [], limit: 20 })
    expect((await paginateByOffset(query, { limit: 9, maxLimit: 3 })).items).toHaveLength(3)
    for (const nonsense of [{ offset: -1 }, { offset: '1.5' }, { limit: 'all' }])
      await expect(paginateByOffset(query, nonsense)).rejects.toMatchObject({ status: 400 })
  })

  test('numbered pages are right for joins, groups, distinct and unions', async () => {
    const db = await withPosts()
    const repeatedNames = db
      .selectFrom('posts')
      .innerJoin('users', 'users.id', 'user_id')
      .selectAll()
      .distinct()
    const oneRow = db.selectFrom('posts').select(db.fn.max('id').as('top'))
    for (const query of [...shapes(db), repeatedNames.orderBy('posts.id'), oneRow]) {
      const all = await query.execute()
      const { total, items } = await paginate(query, { page: 2, perPage: 2 })
      expect({ total, items }, query.compile().sql).toEqual({ total: all.length, items: all.slice(2, 4) })
    }
  })

  test('cursor pages are right for the same queries', async () => {
    for (const query of shapes(await withPosts())) await expectWalk(query, 3)
  })

  test('cursor pages lose no row to ties, nulls or mixed directions', async () => {
    const posts = (await withPosts()).selectFrom('posts').selectAll()
    for (const first of ['score', 'title', 'pinned', 'at']) {
      for (const direction of ['asc', 'desc']) {
        await expectWalk(posts.orderBy(first, direction).orderBy('id'), 2)
        await expectWalk(
          posts.orderBy('pinned').orderBy(first, direction).orderBy('user_id').orderBy('id', 'desc'),
          4,
        )
      }
    }
    if (dialect === 'mysql') return
    await expectWalk(posts.orderBy('score', (it) => it.asc().nullsLast()).orderBy('id'), 4)
    await expectWalk(posts.orderBy('score', (it) => it.desc().nullsFirst()).orderBy('id'), 4)
    await expectWalk(
      posts.orderBy('title', (it) => it.collate(dialect === 'sqlite' ? 'nocase' : 'C')).orderBy('id'),
      4,
    )
  })

  test('a cursor keeps microseconds, large integers and bytes', async () => {
    const db = await open(databases)
    await run(
      db,
      `create table fine (at timestamp(6), big bigint, data ${dialect === 'postgres' ? 'bytea' : 'varbinary(9)'})`,
    )
    const rows = [1, 2, 3].map((n) => ({
      at: `2026-01-01 00:00:00.00000${n}`,
      big: 2n ** 60n + BigInt(n),
      data: Buffer.from([255, n]),
    }))
    await db.insertInto('fine').values(rows).execute()
    for (const name of ['at', 'big', 'data'])
      await expectWalk(db.selectFrom('fine').selectAll().orderBy(name), 1)
  })

  test.skipIf(dialect === 'sqlite')('a cursor page deep in a large table reads few rows', async () => {
    const { logger, records } = recorder()
    const db = await open(databases, { logger, logValues: true })
    const numbers = {
      postgres: 'generate_series(1, 20000) as seq',
      mariadb: 'seq_1_to_20000',
      mysql: `json_table(concat('[', repeat('0,', 19999), '0]'), '$[*]' columns (seq for ordinality)) as numbers`,
    }[server]
    await run(
      db,
      'create table big (id integer primary key, few integer, many integer, title text)',
      `insert into big select seq, floor(seq / 10000), floor(seq / 3), 'text' from ${numbers}`,
      'create index by_few on big (few, id)',
      'create index by_many on big (many, id)',
      dialect === 'mysql' ? 'analyze table big' : 'analyze big',
    )
    for (const first of ['id', 'few', 'many']) {
      for (const [direction, comparison] of [
        ['asc', '>'],
        ['desc', '<'],
      ]) {
        const query = db.selectFrom('big').selectAll().orderBy(first, direction).orderBy('id', direction)
        const { next } = await paginateByCursor(query.where('id', comparison, 5000))
        await paginateByCursor(query, { cursor: next })
        const { sql: text, values } = records.at(-1)
        const explain = {
          postgres: 'explain (analyze, format json)',
          mariadb: 'analyze format=json',
          mysql: 'explain analyze format=tree',
        }[server]
        const plan = JSON.stringify(
          (await db.executeQuery(CompiledQuery.raw(`${explain} ${text}`, values))).rows,
        )
        const counts = [
          ...plan.matchAll(/(?:r_rows|actual time=\S+ rows|Actual Rows|Removed by Filter)\W+(\d+)/g),
        ].map((it) => Number(it[1]))
        expect(counts).not.toEqual([])
        expect(Math.max(...counts), `${text} ${plan}`).toBeLessThan(50)
      }
    }
  })

  test('rows that come and go do not shift a cursor', async () => {
    const db = await withPosts({ plugins: [new CamelCasePlugin()] })
    await expectWalk(db.selectFrom('posts').selectAll().orderBy('userId').orderBy('id'), 10)
    const query = db.selectFrom('posts').select('id').orderBy('id')
    const { next } = await paginateByCursor(query, { perPage: 2 })
    await run(db, 'delete from posts where id < 3')
    expect((await paginateByCursor(query, { perPage: 1, cursor: next })).items).toEqual([{ id: 3 }])
    await run(db, 'delete from posts')
    expect(await paginateByCursor(query, { cursor: next })).toEqual({
      items: [],
      perPage: 20,
      next: null,
      previous: null,
    })
  })

  test("nonsense from a client is a 400, and a query that cannot be paged is the caller's error", async () => {
    const posts = (await withPosts()).selectFrom('posts').select('id')
    const query = posts.orderBy('id')
    const refused = { status: 400, expose: true }
    for (const nonsense of [0, -1, 1.5, Number.NaN, 'two', '1e3', '1; drop table posts', ['1']]) {
      await expect(paginate(query, { page: nonsense })).rejects.toMatchObject(refused)
      await expect(paginateByCursor(query, { perPage: nonsense })).rejects.toThrow(
        'perPage must be a whole number',
      )
    }
    const { next } = await paginateByCursor(query)
    const parts = JSON.parse(Buffer.from(next, 'base64url').toString())
    const edited = (at: number, value: unknown) =>
      Buffer.from(JSON.stringify(parts.with(at, value))).toString('base64url')
    const unfit = dialect === 'postgres' ? [edited(3, 'text')] : []
    for (const cursor of [
      '?',
      next.slice(0, -2),
      'e30',
      'A'.repeat(1e6),
      7,
      edited(2, 1e9),
      edited(3, {}),
      edited(3, { digits: '1 or 1 = 1' }),
      ...unfit,
    ]) {
      await expect(paginateByCursor(query, { cursor })).rejects.toMatchObject(refused)
    }
    await expect(paginateByCursor(posts.orderBy('id', 'desc'), { cursor: next })).rejects.toMatchObject(
      refused,
    )

    await expect(paginate(query.limit(3))).rejects.toThrow('its own limit')
    await expect(paginateByCursor(posts)).rejects.toThrow('needs an order')
    await expect(paginateByCursor(posts.orderBy(sql`id desc`))).rejects.toThrow('direction apart')
    await expect(paginateByCursor(posts.orderBy('pinned'), { perPage: 2 })).rejects.toThrow(
      'Two rows are equal',
    )
  })
}
