import { Router } from 'turnout'
import { csrf } from 'turnout/middleware'
import { z } from 'zod'
import { accounts, sessions, signedIn, User } from './accounts.ts'
import { db } from './db.ts'

const Draft = z.object({ title: z.string().trim().min(1, 'Give the note a title').max(200) })
const Note = Draft.extend({ id: z.int() })

// With shutdown, a mistyped path under /api is a 404 and never the page.
export const api = new Router({ shutdown: true })

// csrf() refuses changes that another site's page asks for.
api.use(csrf(), sessions)
api.mount(accounts)

api.get('/notes', { name: 'listNotes', response: z.array(Note) }, signedIn, (ctx) =>
  db.selectFrom('notes').selectAll().where('user_id', '=', ctx.getCtx(User).id).orderBy('id').execute(),
)

api.post('/notes', { name: 'addNote', body: Draft, response: { 201: Note } }, signedIn, async (ctx) => {
  const note = { ...(await ctx.getBody()), user_id: ctx.getCtx(User).id }
  return db.insertInto('notes').values(note).returningAll().executeTakeFirstOrThrow()
})
