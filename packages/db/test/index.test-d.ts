import type { Generated, Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import {
  connect,
  type Database,
  idColumn,
  migrate,
  model,
  paginate,
  paginateByCursor,
  timestampColumns,
} from '../src/index.ts'

interface Tables {
  posts: { id: Generated<number>; title: string; body: string | null; owner: number; created_at: Date }
  tags: { slug: string; uses: Generated<number> }
}
type Post = { id: number; title: string; body: string | null; owner: number; created_at: Date }

export async function models(): Promise<void> {
  const db = await connect<Tables>('sqlite::memory:')
  const posts = model(db, 'posts', { writable: ['title', 'body'], timestamps: { created: 'created_at' } })
  expectTypeOf(await posts.find(1)).toEqualTypeOf<Post | undefined>()
  expectTypeOf(await posts.withDeleted().findOrFail('Hi', 'title')).toEqualTypeOf<Post>()
  expectTypeOf(await posts.create({ title: 'Hi' }, { owner: 1 })).toEqualTypeOf<Post>()
  expectTypeOf((await paginate(posts.query().where('owner', '=', 1))).items).toEqualTypeOf<Post[]>()
  expectTypeOf((await paginateByCursor(db.selectFrom('tags').select('slug'))).items).toEqualTypeOf<
    { slug: string }[]
  >()
  await db.transaction().execute((trx) => posts.using(trx).update(1, { body: null }))
  await db.transaction().execute((trx) => model(trx, 'posts').find(1))
  await model(db, 'tags', { key: 'slug', writable: ['slug'] }).create({ slug: 'a' })

  // @ts-expect-error: no such table
  model(db, 'post')
  // @ts-expect-error: no such column
  model(db, 'posts', { writable: ['titel'] })
  // @ts-expect-error: no such column
  await posts.find('Hi', 'titel')
  // @ts-expect-error: a title is no number
  await posts.find(1, 'title')
  // @ts-expect-error: the title is required
  await posts.create({}, { owner: 1 })
  // @ts-expect-error: the owner is required, and not writable
  await posts.create({ title: 'Hi' })
  // @ts-expect-error: the owner is not writable
  await posts.update(1, { owner: 2 })
  // @ts-expect-error: nothing is writable
  await model(db, 'posts').update(1, { title: 'Hi' })
}

export async function untyped(db: Database, typed: Kysely<Tables>): Promise<void> {
  await db.schema
    .createTable('a')
    .$call(idColumn(db))
    .$call(timestampColumns(db))
    .addUniqueConstraint('u', ['id', 'created_at'])
    .execute()
  await db.insertInto('a').values({ title: 'Hi' }).execute()
  await db.updateTable('a').set({ title: 'Ho' }).where('id', '=', 1).execute()
  await model(db, 'a', { writable: ['title'] }).create({ title: 'Hi' })
  await model(db, 'a', { writable: ['title'] }).update(1, { title: 'Hi' })
  await model(db, 'a').find(1)
  await migrate(typed, { one: { up: (trx) => trx.schema.dropTable('a').execute() } })
}
