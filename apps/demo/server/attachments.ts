import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { Router } from 'turnout'
import { z } from 'zod'
import { announce } from './changes.ts'
import { Attachment } from './schemas.ts'
import { Store } from './store.ts'

export const attachments = new Router()

attachments.post(
  '/notes/:id<int>/attachments',
  {
    name: 'upload',
    limits: { fileSize: 25_000_000, fileCount: 10 },
    meta: { uploads: { files: { multiple: true } } },
    response: { 201: z.array(Attachment) },
  },
  async (ctx) => {
    const store = ctx.getCtx(Store)
    const note = (await store.notes.find(ctx.params.id)) ?? ctx.abort(404, 'There is no such note.')
    const files = await ctx.getFiles('files')
    if (files.length === 0) ctx.abort(400, 'Send at least one file in the form field "files".')
    const saved = []
    for (const file of files) {
      // The client's name is only shown. On disk, a file goes by its id.
      const attachment = { id: randomUUID(), name: file.name || 'file', size: file.size }
      await file.saveTo(join(store.filesOf(note.id), attachment.id))
      await store.attachments.create({ ...attachment, note_id: note.id })
      saved.push(attachment)
    }
    announce(note.id)
    return saved
  },
)

attachments.get(
  '/attachments/:id<uuid>',
  { name: 'download', meta: { responses: { 200: { type: 'application/octet-stream' } } } },
  async (ctx) => {
    const store = ctx.getCtx(Store)
    const { id, name, note_id } = await store.attachments.findOrFail(ctx.params.id)
    // As a download, so that an uploaded page never runs on this origin.
    await ctx.staticFile(id, { root: store.filesOf(note_id), download: name })
  },
)

attachments.delete(
  '/attachments/:id<uuid>',
  { name: 'delete', meta: { responses: { 204: 'Deleted' } } },
  async (ctx) => {
    const store = ctx.getCtx(Store)
    const { id, note_id } = await store.attachments.findOrFail(ctx.params.id)
    await store.attachments.delete(id)
    await rm(join(store.filesOf(note_id), id), { force: true })
    announce(note_id)
  },
)
