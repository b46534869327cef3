import { randomBytes } from 'node:crypto'
import { hasMany, paginateByOffset, withRelations } from 'turnout/db'
import { articles, db } from './database.ts'
import { refuse } from './errors.ts'
import { authorFor } from './profiles.ts'
import type { Search } from './schemas.ts'

export const tags = db.selectFrom('tags').select('name').orderBy('name')
const favorites = db.selectFrom('favorites')
const counts = favorites.select((eb) => eb.fn.countAll<number>().as('count')).groupBy('articleId')

const relationsFor = (reader: number) => ({
  author: authorFor(reader),
  tagList: hasMany(tags, 'articleId', { map: (rows) => rows.map((tag) => tag.name) }),
  favorited: hasMany(favorites.where('userId', '=', reader), 'articleId', { map: (rows) => rows.length > 0 }),
  favoritesCount: hasMany(counts, 'articleId', { map: ([row]) => row?.count ?? 0 }),
})

/** With `owner`, refuses an article by anyone else. */
export async function findArticle(slug: string, owner?: number) {
  const article = (await articles.find(slug, 'slug')) ?? refuse(404, 'article', 'not found')
  return owner === undefined || owner === article.authorId ? article : refuse(403, 'article', 'forbidden')
}

export async function showArticle(slug: string, reader: number) {
  return { article: await withRelations(await findArticle(slug), relationsFor(reader)) }
}

export async function listArticles(search: Search, reader: number, query = articles.query()) {
  const { tag, author, favorited, offset, limit } = search
  const idOf = (username: string) => db.selectFrom('users').select('id').where('username', '=', username)
  if (tag) query = query.where('id', 'in', db.selectFrom('tags').select('articleId').where('name', '=', tag))
  if (author) query = query.where('authorId', '=', idOf(author))
  if (favorited)
    query = query.where('id', 'in', favorites.select('articleId').where('userId', '=', idOf(favorited)))
  const { items, total } = await paginateByOffset(query.orderBy('id', 'desc'), { offset, limit })
  return { articles: await withRelations(items, relationsFor(reader)), articlesCount: total }
}

/** The random end lets articles share a title. */
export function slugOf(title: string) {
  const plain = title.normalize('NFD').replace(/\p{M}/gu, '').slice(0, 80).toLowerCase()
  return [...(plain.match(/[a-z\d]+/g) ?? []), randomBytes(4).toString('hex')].join('-')
}

export async function setTags(transaction: typeof db, articleId: number, names: string[]) {
  await transaction.deleteFrom('tags').where('articleId', '=', articleId).execute()
  const rows = [...new Set(names)].map((name) => ({ articleId, name }))
  if (rows.length > 0) await transaction.insertInto('tags').values(rows).execute()
}
