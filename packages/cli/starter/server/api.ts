import { Router } from 'turnout'
import { z } from 'zod'

const Draft = z.object({ title: z.string().trim().min(1, 'Give the note a title').max(200) })
const Note = Draft.extend({ id: z.int() })

// In memory, so they start afresh with the server. turnout/db would keep them.
const notes = [{ id: 1, title: 'Edit server/api.ts, and save' }]

// With shutdown, a mistyped path under /api is a 404 and never the page.
export const api = new Router({ shutdown: true })

api.get('/notes', { name: 'listNotes', response: z.array(Note) }, () => notes)

api.post('/notes', { name: 'addNote', body: Draft, response: { 201: Note } }, async (ctx) => {
  const { title } = await ctx.getBody()
  const note = { id: notes.length + 1, title }
  notes.push(note)
  return note
})
