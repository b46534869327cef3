import { App } from 'turnout'
import { bearerAuth, cors, rateLimit, secureHeaders } from 'turnout/middleware'
import { announce, host, OTHER_ROUTES, port } from '../http/brief.ts'
import { NOTES, ORIGIN, pageOf, RATE_LIMIT, stackSchemas, TOKEN } from '../http/stack.ts'

const { z, Note, NewNote } = await stackSchemas()
const app = new App({ responses: 'filter' })
app.use(
  cors({ origin: ORIGIN }),
  secureHeaders(),
  rateLimit({ limit: RATE_LIMIT }),
  bearerAuth({ token: TOKEN }),
)
for (const path of OTHER_ROUTES) app.get(path, () => ({}))

app.get('/notes/:id<int>', { response: Note }, (ctx) => NOTES[ctx.params.id] ?? ctx.abort(404))
app.get('/notes', { query: z.object({ page: z.int().min(1) }), response: z.array(Note) }, (ctx) =>
  pageOf(ctx.getQuery('page')),
)
app.post('/notes', { body: NewNote, response: Note }, async (ctx) => ({ id: 1, ...(await ctx.getBody()) }))

await app.listen({ port, host })
announce()
