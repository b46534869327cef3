import Fastify, { type onRequestHookHandler } from 'fastify'
import { announce, folder, host, OTHER_ROUTES, port, setup, userOf } from '../http/brief.ts'

const app = Fastify().decorateRequest('role', '')
for (const path of OTHER_ROUTES) app.get(path, () => ({}))

const text = { type: 'string' }
const flag = { type: 'boolean' }
const user = { type: 'object', properties: { id: text, name: text, active: flag } }
const note = {
  type: 'object',
  required: ['title', 'done', 'tags'],
  properties: {
    title: { ...text, minLength: 1, maxLength: 100 },
    done: flag,
    tags: { type: 'array', items: text },
  },
}

const onRequest: onRequestHookHandler[] = [
  (_request, reply, done) => {
    reply.header('x-served-by', 'bench')
    done()
  },
  (request, reply, done) => (request.headers.authorization ? done() : reply.code(401).send()),
  async (request) => request.setDecorator('role', await Promise.resolve('admin')),
]

if (setup === 'api') {
  // A response schema is how Fastify serializes fastest.
  const schema = { response: { 200: user } }
  type ById = { Params: { id: string } }
  app.get<ById>('/users/:id', { schema }, (request) => userOf(request.params.id))
  app.get<ById>('/guarded/:id', { schema, onRequest }, (request) => userOf(request.params.id))
  app.post('/notes', (request) => ({ note: request.body }))
} else if (setup === 'validated') {
  const schema = { body: note, response: { 200: { type: 'object', properties: { note } } } }
  app.post('/notes', { schema }, (request) => ({ note: request.body }))
} else {
  await app.register((await import('@fastify/static')).default, { root: folder, wildcard: false })
  app.setNotFoundHandler((_request, reply) => reply.sendFile('index.html'))
}
await app.listen({ port, host })
announce()
