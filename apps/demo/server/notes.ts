import { rm } from 'node:fs/promises'
import { Router } from 'turnout'
import { paginate, whereContains } from 'turnout/db'
import { announce } from './changes.ts'
import { Draft, Note, NotePage, NoteWithAttachments, Search } from './schemas.ts'
import { Store } from './store.ts'

export const notes = new Router()

notes.get('/', { name: 'list', query: Search, response: NotePage }, async (ctx) => {
  const { search, page } = ctx.getQuery()
  const newest = ctx.getCtx(Store).notes.query().orderBy('updated_at', 'desc').orderBy('id', 'desc')
  return paginate(whereContains(newest, ['title', 'body'], search), { page })
})

notes.post('/', { name: 'create', body: Draft, response: { 201: Note } }, async (ctx) => {
  const note = await ctx.getCtx(Store).notes.create(await ctx.getBody())
  announce(note.id)
  ctx.setHeader('location', ctx.urlFor('notes.read', { id: note.id }))
  return note
})

notes.get('/:id<int>', { name: 'read', response: NoteWithAttachments }, async (ctx) => {
  const store = ctx.getCtx(Store)
  const note = (await store.notes.find(ctx.params.id)) ?? ctx.abort(404, 'There is no such note.')
  const attachments = await store.db
    .selectFrom('attachments')
    .selectAll()
    .where('note_id', '=', note.id)
    .orderBy('name')
    .execute()
  return { ...note, attachments }
})

notes.put('/:id<int>', { name: 'update', body: Draft, response: Note }, async (ctx) => {
  const note = await ctx.getCtx(Store).notes.update(ctx.params.id, await ctx.getBody())
  if (!note) return ctx.abort(404, 'There is no such note.')
  announce(note.id)
  return note
})

notes.delete('/:id<int>', { name: 'delete', meta: { responses: { 204: 'Deleted' } } }, async (ctx) => {
  const store = ctx.getCtx(Store)
  if (!(await store.notes.delete(ctx.params.id))) ctx.abort(404, 'There is no such note.')
  await rm(store.filesOf(ctx.params.id), { recursive: true, force: true })
  announce(ctx.params.id)
})
