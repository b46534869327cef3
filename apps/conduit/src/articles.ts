import { Router } from 'turnout'
import { findArticle, listArticles, setTags, showArticle, slugOf, tags } from './article-store.ts'
import { articles, db, favorites } from './database.ts'
import { followedBy } from './profiles.ts'
import { ArticleChanges, Articles, NewArticle, OneArticle, Paging, Search, Tags } from './schemas.ts'
import { me, signedIn } from './users.ts'

const response = OneArticle
const meta = { responses: { 204: 'Deleted' } }

export const tagRoutes = new Router().get('/', { name: 'listTags', response: Tags }, async () => ({
  tags: (await tags.distinct().execute()).map((tag) => tag.name),
}))

export const articleRoutes = new Router()
  .get('/', { name: 'listArticles', query: Search, response: Articles }, signedIn.optional, (ctx) =>
    listArticles(ctx.getQuery(), me(ctx)),
  )
  .get('/feed', { name: 'getFeed', query: Paging, response: Articles }, signedIn, (ctx) =>
    listArticles(ctx.getQuery(), me(ctx), articles.query().where('authorId', 'in', followedBy(me(ctx)))),
  )
  .get('/:slug', { name: 'getArticle', response }, signedIn.optional, (ctx) =>
    showArticle(ctx.params.slug, me(ctx)),
  )
  .post('/', { name: 'publish', body: NewArticle, response: { 201: response } }, signedIn, async (ctx) => {
    const { article } = await ctx.getBody()
    const slug = slugOf(article.title)
    await db.transaction().execute(async (transaction) => {
      const { id } = await articles.using(transaction).create(article, { slug, authorId: me(ctx) })
      await setTags(transaction, id, article.tagList ?? [])
    })
    return showArticle(slug, me(ctx))
  })
  .put('/:slug', { name: 'updateArticle', body: ArticleChanges, response }, signedIn, async (ctx) => {
    const { article } = await ctx.getBody()
    const old = await findArticle(ctx.params.slug, me(ctx))
    const slug = article.title && article.title !== old.title ? slugOf(article.title) : old.slug
    await db.transaction().execute(async (transaction) => {
      const updated = await articles.using(transaction).update(old.id, article, { slug })
      if (updated && article.tagList) await setTags(transaction, old.id, article.tagList)
    })
    return showArticle(slug, me(ctx))
  })
  .delete('/:slug', { name: 'deleteArticle', meta }, signedIn, async (ctx) => {
    await articles.delete((await findArticle(ctx.params.slug, me(ctx))).id)
  })
  .post('/:slug/favorite', { name: 'favorite', response }, signedIn, async (ctx) => {
    const { id, slug } = await findArticle(ctx.params.slug)
    await favorites.findOrCreate({}, { articleId: id, userId: me(ctx) })
    return showArticle(slug, me(ctx))
  })
  .delete('/:slug/favorite', { name: 'unfavorite', response }, signedIn, async (ctx) => {
    const { id, slug } = await findArticle(ctx.params.slug)
    await favorites.delete({ articleId: id, userId: me(ctx) })
    return showArticle(slug, me(ctx))
  })
