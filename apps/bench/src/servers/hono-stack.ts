import { serve } from '@hono/node-server'
import { getConnInfo } from '@hono/node-server/conninfo'
import { zValidator } from '@hono/zod-validator'
import { Hono } from 'hono'
import { bearerAuth } from 'hono/bearer-auth'
import { cors } from 'hono/cors'
import { secureHeaders } from 'hono/secure-headers'
import { rateLimiter } from 'hono-rate-limiter'
import { announce, host, OTHER_ROUTES, port } from '../http/brief.ts'
import { NOTES, ORIGIN, pageOf, RATE_LIMIT, stackSchemas, TOKEN } from '../http/stack.ts'

const { z, NewNote } = await stackSchemas()
const app = new Hono()
app.use(
  cors({ origin: ORIGIN }),
  secureHeaders(),
  // Hono has no limiter of its own, and does not filter replies.
  rateLimiter({ limit: RATE_LIMIT, keyGenerator: (c) => getConnInfo(c).remote.address ?? '' }),
  bearerAuth({ token: TOKEN }),
)
for (const path of OTHER_ROUTES) app.get(path, (c) => c.json({}))

app.get('/notes/:id{[0-9]+}', (c) => c.json(NOTES[Number(c.req.param('id'))]))
app.get('/notes', zValidator('query', z.object({ page: z.coerce.number().int().min(1) })), (c) =>
  c.json(pageOf(c.req.valid('query').page)),
)
app.post('/notes', zValidator('json', NewNote), (c) => c.json({ id: 1, ...c.req.valid('json') }))

serve({ fetch: app.fetch, port, hostname: host }, announce)
