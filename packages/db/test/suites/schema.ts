import type { TestDatabases } from '@turnout/testing'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import {
  addForeignKey,
  changeColumn,
  changePrimaryKey,
  columnType,
  dropForeignKey,
  hasColumn,
  hasForeignKey,
  hasIndex,
  hasTable,
  idColumn,
  migrate,
  softDeleteColumn,
  timestampColumns,
  uuidColumn,
} from '../../src/index.ts'
import { column, open, run } from '../open.ts'

export function schema(databases: TestDatabases) {
  /** Users 1 and 2, a third who was deleted, and a post each, which a cascade would delete. */
  async function withBlog(options?) {
    const db = await open(databases, options)
    await db.schema
      .createTable('users')
      .$call(idColumn(db))
      .addColumn('email', 'varchar(20)', (it) => it.notNull().unique())
      .addColumn('nick_name', 'varchar(10)', (it) => it.defaultTo("it's, (?"))
      .addColumn('age', 'varchar(3)', (it) => it.defaultTo('0'))
      .execute()
    await run(
      db,
      'create index by_nick on users (nick_name)',
      `create table posts (id integer primary key, user_id bigint,
        constraint posts_author foreign key (user_id) references users (id) on delete cascade)`,
      "insert into users (email, nick_name, age) values ('a@x', 'Annabelle', '30'), ('b@x', null, '4'), ('c@x', '', '5')",
      'insert into posts values (1, 1), (2, 2)',
      'delete from users where id = 3',
    )
    return db
  }

  test('the column helpers fill themselves, without a model', async () => {
    const db = await open(databases)
    const start = Date.now() - 1
    await db.schema
      .createTable('files')
      .$call(uuidColumn(db))
      .addColumn('data', columnType(db, 'bytes'))
      .$call(timestampColumns(db))
      .$call(softDeleteColumn(db))
      .execute()
    const data = Buffer.alloc(70_000, 1)
    await db.insertInto('files').values([{ data }, { data }]).execute()
    const [one, two] = await db.selectFrom('files').selectAll().execute()
    expect(one.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-[14][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/)
    expect([one.id === two.id, one.data.equals(data), one.deleted_at]).toEqual([false, true, null])
    expect(one.created_at.getTime()).toBeGreaterThanOrEqual(start)
    expect(one.updated_at.getTime()).toBeLessThanOrEqual(Date.now() + 1)
    const same = await db.selectFrom('files').select('id').where('created_at', '=', one.created_at).execute()
    expect(same).toContainEqual({ id: one.id })
  })

  test('says what exists, under the names that plugins give', async () => {
    const db = await withBlog({ plugins: [new CamelCasePlugin()] })
    const present = [
      hasTable(db, 'users'),
      hasColumn(db, 'users', 'nickName'),
      hasIndex(db, 'users', 'byNick'),
      hasForeignKey(db, 'posts', 'postsAuthor'),
      hasForeignKey(db, 'posts', ['userId']),
    ]
    expect(await Promise.all(present)).not.toContain(false)
    const absent = [
      ...['user_', 'by_nick', `x'"\`; --`].map((name) => hasTable(db, name)),
      ...[hasColumn, hasIndex, hasForeignKey].map((has) => has(db, 'nowhere', 'id')),
      hasColumn(db, 'posts', 'email'),
      hasIndex(db, 'posts', 'byNick'),
      hasForeignKey(db, 'users', 'postsAuthor'),
      hasForeignKey(db, 'posts', ['userId', 'id']),
    ]
    expect(await Promise.all(absent)).not.toContain(true)
  })

  test('changing a column keeps rows, indexes, children, numbering and all that was not named', async () => {
    const db = await withBlog()
    async function up(trx) {
      await changeColumn(trx, 'users', 'nick_name', { type: 'varchar(50)' })
      await changeColumn(trx, 'users', 'email', { type: 'varchar(99)' })
      await changeColumn(trx, 'users', 'age', { type: 'integer', notNull: true })
      await changeColumn(trx, 'users', 'id', { type: 'bigint' })
    }
    await migrate(db, { widen: { up } })
    await run(db, "insert into users (email) values ('d@x')")
    expect(await db.selectFrom('users').selectAll().orderBy('id').execute()).toEqual([
      { id: 1, email: 'a@x', nick_name: 'Annabelle', age: 30 },
      { id: 2, email: 'b@x', nick_name: null, age: 4 },
      { id: 4, email: 'd@x', nick_name: "it's, (?", age: 0 },
    ])
    expect(await hasIndex(db, 'users', 'by_nick')).toBe(true)
    await run(db, `update users set nick_name = '${'n'.repeat(50)}'`)
    await expect(run(db, "update users set email = 'same'")).rejects.toThrow(/unique|duplicate/i)
    await expect(run(db, 'update users set email = null')).rejects.toThrow(/null/i)
    await expect(run(db, 'update users set age = null')).rejects.toThrow(/null/i)
    await run(db, 'delete from users where id = 1')
    expect(await column(db, 'posts', 'id')).toEqual([2])
  })

  test('defaults and nulls can be changed, outside a migration too', async () => {
    const db = await withBlog()
    const moment = new Date('2026-03-04T05:06:07.089Z')
    await db.schema.alterTable('users').addColumn('seen', columnType(db, 'timestamp')).execute()
    await changeColumn(db, 'users', 'seen', { default: moment })
    await changeColumn(db, 'users', 'email', { notNull: false, default: "\\'; --?" })
    await changeColumn(db, 'users', 'nick_name', { default: null })
    await changeColumn(db, 'users', 'age', { default: sql`lower('AB')` })
    await run(db, 'insert into users (id) values (8)', 'update users set email = null where id = 1')
    const row = await db.selectFrom('users').selectAll().where('id', '=', 8).executeTakeFirst()
    expect(row).toEqual({ id: 8, email: "\\'; --?", nick_name: null, age: 'ab', seen: moment })
    expect(await column(db, 'posts', 'id')).toEqual([1, 2])
  })

  test('a change that the rows do not fit is refused, and loses nothing', async () => {
    const db = await withBlog()
    const before = await db.selectFrom('users').selectAll().orderBy('id').execute()
    await expect(changeColumn(db, 'users', 'nick_name', { notNull: true })).rejects.toThrow('nick_name')
    await expect(changePrimaryKey(db, 'users', 'nick_name')).rejects.toThrow(/null|truncated/i)
    if (databases.dialect !== 'sqlite') {
      await expect(changeColumn(db, 'users', 'nick_name', { type: 'varchar(8)' })).rejects.toThrow(
        /too long|truncated/,
      )
    }
    await expect(changeColumn(db, 'users', 'nope', { notNull: true })).rejects.toThrow('no column "nope"')
    await expect(changeColumn(db, 'nope', 'id', { notNull: true })).rejects.toThrow('no table "nope"')
    await expect(changeColumn(db, 'users', 'age', {})).rejects.toThrow('nothing to change')
    expect(await db.selectFrom('users').selectAll().orderBy('id').execute()).toEqual(before)
    expect(await column(db, 'posts', 'id')).toEqual([1, 2])
  })

  test('a new primary key holds, and children go on referring to the old one', async () => {
    const db = await withBlog()
    await changePrimaryKey(db, 'users', 'age')
    await expect(run(db, "insert into users (id, email, age) values (7, 'e@x', '30')")).rejects.toThrow(
      /unique|duplicate/i,
    )
    await expect(run(db, "insert into users (id, email, age) values (7, 'e@x', null)")).rejects.toThrow(
      /null/i,
    )
    await expect(run(db, 'insert into posts values (3, 99)')).rejects.toThrow(/foreign key/i)
    expect(await hasIndex(db, 'users', 'by_nick')).toBe(true)
    await changePrimaryKey(db, 'users', 'id')
    await run(db, "insert into users (email, age) values ('e@x', '30')", 'delete from users where id = 1')
    expect(await column(db, 'posts', 'id')).toEqual([2])
  })

  test('a key can be made of several columns, or added where there was none', async () => {
    const db = await withBlog()
    await changePrimaryKey(db, 'posts', ['user_id', 'id'])
    await run(db, 'insert into posts values (1, 2)')
    await expect(run(db, 'insert into posts values (1, 2)')).rejects.toThrow(/unique|duplicate/i)
    await expect(changePrimaryKey(db, 'posts', 'id')).rejects.toThrow(/unique|duplicate/i)
    await changePrimaryKey(db, 'posts', ['id', 'user_id'])
    expect(await column(db, 'posts', 'id')).toEqual([1, 1, 2])
    await run(db, 'create table bare (a integer)', 'insert into bare values (5)')
    await changePrimaryKey(db, 'bare', 'a')
    await expect(run(db, 'insert into bare values (5)')).rejects.toThrow(/unique|duplicate/i)
  })

  test('a foreign key can be dropped and added', async () => {
    const db = await withBlog()
    await dropForeignKey(db, 'posts', 'posts_author')
    await expect(dropForeignKey(db, 'posts', 'user_id')).rejects.toThrow('has no foreign key "user_id"')
    await run(db, 'insert into posts values (3, 99)')
    await expect(addForeignKey(db, 'posts', 'user_id', 'users')).rejects.toThrow(/foreign key/i)
    expect(await hasForeignKey(db, 'posts', 'user_id')).toBe(false)
    await run(db, 'delete from posts where id = 3')
    await expect(addForeignKey(db, 'posts', 'user_id', 'users', { onDelete: 'drop' })).rejects.toThrow(
      'one of',
    )
    await addForeignKey(db, 'posts', 'user_id', 'users', { parentColumns: 'id', onDelete: 'set null' })
    expect(await hasForeignKey(db, 'posts', 'posts_user_id_fkey')).toBe(true)
    await run(db, 'delete from users')
    expect(await column(db, 'posts', 'user_id')).toEqual([null, null])
    await dropForeignKey(db, 'posts', ['user_id'])
    await run(db, 'insert into posts values (3, 99)')
  })

  test.runIf(databases.dialect === 'postgres')('a serial made bigint counts past 32 bits', async () => {
    const db = await open(databases)
    await run(
      db,
      'create table "Big" (id serial primary key)',
      `select setval('"Big_id_seq"', ${2 ** 31 - 1})`,
    )
    await changeColumn(db, 'Big', 'id', { type: 'bigint' })
    await run(db, 'insert into "Big" default values')
    expect(await column(db, 'Big', 'id')).toEqual([2 ** 31])
  })

  test.runIf(databases.dialect === 'mysql')("a column's collation, comment and updating stay", async () => {
    const db = await open(databases)
    await run(
      db,
      `create table t (a varchar(5) collate latin1_bin comment 'not null, it''s \\\\', j json, n varchar(5) collate latin1_bin,
        b datetime default current_timestamp on update current_timestamp)`,
    )
    await changeColumn(db, 't', 'a', { type: 'text', notNull: true })
    await changeColumn(db, 't', 'b', { notNull: true })
    await changeColumn(db, 't', 'j', { notNull: true, default: [] })
    await changeColumn(db, 't', 'n', { type: 'integer' })
    const text = Object.values((await sql`show create table t`.execute(db)).rows[0])[1]
    expect(text).toContain("COLLATE latin1_bin NOT NULL COMMENT 'not null, it''s \\\\'")
    expect(text).toMatch(/NOT NULL DEFAULT (current_timestamp(\(\))?) ON UPDATE \1/i)
    await run(db, "insert into t (a) values ('')")
    expect(await column(db, 't', 'j')).toEqual([[]])
    await expect(run(db, "update t set j = 'no JSON'")).rejects.toThrow(/JSON|CONSTRAINT/)
  })
}
