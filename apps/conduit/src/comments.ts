import { Router } from 'turnout'
import { withRelations } from 'turnout/db'
import { findArticle } from './article-store.ts'
import { comments } from './database.ts'
import { refuse } from './errors.ts'
import { authorFor } from './profiles.ts'
import { Comments, NewComment, OneComment } from './schemas.ts'
import { me, signedIn } from './users.ts'

const meta = { responses: { 204: 'Deleted' } }

export const commentRoutes = new Router<{ slug: string }>()
  .get('/', { name: 'listComments', response: Comments }, signedIn.optional, async (ctx) => {
    const { id } = await findArticle(ctx.params.slug)
    const rows = await comments.query().where('articleId', '=', id).orderBy('id').execute()
    return { comments: await withRelations(rows, { author: authorFor(me(ctx)) }) }
  })
  .post('/', { name: 'comment', body: NewComment, response: { 201: OneComment } }, signedIn, async (ctx) => {
    const { id } = await findArticle(ctx.params.slug)
    const row = await comments.create((await ctx.getBody()).comment, { articleId: id, authorId: me(ctx) })
    return { comment: await withRelations(row, { author: authorFor(me(ctx)) }) }
  })
  .delete('/:id<int>', { name: 'deleteComment', meta }, signedIn, async (ctx) => {
    const { id } = await findArticle(ctx.params.slug)
    const comment = await comments.find(ctx.params.id)
    if (comment?.articleId !== id) refuse(404, 'comment', 'not found')
    if (comment.authorId !== me(ctx)) refuse(403, 'comment', 'forbidden')
    await comments.delete(comment.id)
  })
