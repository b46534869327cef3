import type { Generated, Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import {
  belongsTo,
  connect,
  type Database,
  hasMany,
  idColumn,
  manyToMany,
  migrate,
  model,
  paginate,
  paginateByCursor,
  paginateByOffset,
  timestampColumns,
  whereContains,
  withRelations,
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
  expectTypeOf(await posts.findOrCreate({ title: 'Hi' }, { id: 1, owner: 1 })).toEqualTypeOf<Post>()
  expectTypeOf(await whereContains(posts.query(), ['title', 'posts.body'], 'Hi').execute()).toEqualTypeOf<
    Post[]
  >()
  // @ts-expect-error: no such column
  whereContains(posts.query(), ['titel'], 'Hi')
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

interface Blog {
  users: { id: Generated<number>; name: string; password: string }
  articles: { id: Generated<number>; author_id: number; at: Generated<Date> }
  tags: { id: Generated<number>; name: string }
  article_tags: { article_id: number; tag_id: number }
}

export async function keysOfSeveralColumns(db: Kysely<Blog>): Promise<void> {
  const pairs = model(db, 'article_tags', { key: ['article_id', 'tag_id'], writable: ['tag_id'] })
  type Pair = { article_id: number; tag_id: number }
  expectTypeOf(await pairs.findOrFail({ article_id: 1, tag_id: '2' })).toEqualTypeOf<Pair>()
  expectTypeOf(await pairs.find(1, 'tag_id')).toEqualTypeOf<Pair | undefined>()
  await pairs.update({ article_id: 1, tag_id: 2 }, { tag_id: 3 })
  // @ts-expect-error: half of the key
  await pairs.delete({ article_id: 1 })
  // @ts-expect-error: the key is an object
  await pairs.find(1)
  // @ts-expect-error: no such column
  model(db, 'article_tags', { key: ['article_id', 'tag'] })
}

export async function relations(db: Kysely<Blog>): Promise<void> {
  const [users, articles] = [model(db, 'users'), model(db, 'articles')]
  const profiles = db.selectFrom('users').select(['name', (eb) => eb.lit(true).as('following')])
  const author = belongsTo(profiles, 'author_id', { required: true })
  const tags = manyToMany(db.selectFrom('tags').select('name'), {
    through: 'article_tags',
    from: 'article_id',
    to: 'tag_id',
  })
  type Article = {
    id: number
    author_id: number
    at: Date
    author: { name: string; following: true }
    tags: { name: string }[]
  }

  const page = await withRelations(await paginateByOffset(articles.query()), { author, tags })
  expectTypeOf(page).toEqualTypeOf<{ items: Article[]; total: number; offset: number; limit: number }>()
  expectTypeOf(await withRelations(await articles.find(1), { author, tags })).toEqualTypeOf<
    Article | undefined
  >()
  const [user] = await withRelations(await users.all(), {
    articles: hasMany(articles, 'author_id', { with: { author, tags } }),
  })
  expectTypeOf(user?.articles).toEqualTypeOf<Article[] | undefined>()
  const one = await db
    .transaction()
    .execute(async (trx) =>
      withRelations(await articles.findOrFail(1), { by: belongsTo(users, 'author_id') }, { using: trx }),
    )
  expectTypeOf(one.by).toEqualTypeOf<{ id: number; name: string; password: string } | null>()

  const writes = hasMany(articles, 'author_id', { map: (rows) => rows.some(({ id }) => id > 0) })
  expectTypeOf((await withRelations(await users.findOrFail(1), { writes })).writes).toEqualTypeOf<boolean>()

  // @ts-expect-error: users have no author_id
  await withRelations(await users.all(), { author })
  // @ts-expect-error: the same, declared in place
  await withRelations(await users.all(), { author: belongsTo(users, 'author_id') })
  // @ts-expect-error: no such column
  hasMany(articles, 'user_id')
  // @ts-expect-error: the query does not select author_id
  hasMany(db.selectFrom('articles').select('id'), 'author_id', { with: { author } })
  // @ts-expect-error: no such column in the link table
  manyToMany(users, { through: 'article_tags', from: 'article_id', to: 'user_id' })
}
