import cors from '@fastify/cors'
import helmet from '@fastify/helmet'
import rateLimit from '@fastify/rate-limit'
import Fastify from 'fastify'
import { announce, host, OTHER_ROUTES, port } from '../http/brief.ts'
import { NOTES, type Note, ORIGIN, pageOf, RATE_LIMIT, TOKEN } from '../http/stack.ts'

const app = Fastify()
await app.register(cors, { origin: ORIGIN })
await app.register(helmet)
await app.register(rateLimit, { max: RATE_LIMIT, timeWindow: 60_000 })
const expected = `Bearer ${TOKEN}`
app.addHook('onRequest', (request, reply, done) =>
  request.headers.authorization === expected ? done() : void reply.code(401).send(),
)
for (const path of OTHER_ROUTES) app.get(path, () => ({}))

const integer = { type: 'integer' }
const object = (properties: object): object => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
})
const fields = {
  title: { type: 'string', minLength: 1, maxLength: 100 },
  done: { type: 'boolean' },
  tags: { type: 'array', items: { type: 'string' } },
  n: integer,
}
const note = object({ id: integer, ...fields })

app.get<{ Params: { id: number } }>(
  '/notes/:id',
  { schema: { params: object({ id: integer }), response: { 200: note } } },
  (request) => NOTES[request.params.id],
)
app.get<{ Querystring: { page: number } }>(
  '/notes',
  {
    schema: {
      querystring: object({ page: { ...integer, minimum: 1 } }),
      response: { 200: { type: 'array', items: note } },
    },
  },
  (request) => pageOf(request.query.page),
)
app.post<{ Body: Omit<Note, 'id'> }>(
  '/notes',
  { schema: { body: object(fields), response: { 200: note } } },
  (request) => ({ id: 1, ...request.body }),
)

await app.listen({ port, host })
announce()
