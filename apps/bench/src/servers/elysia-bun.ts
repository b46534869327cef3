import { Elysia } from 'elysia'
import { announce, host, OTHER_ROUTES, port, userOf } from '../http/brief.ts'

const app = new Elysia()
for (const path of OTHER_ROUTES) app.get(path, () => ({}))
app.get('/users/:id', ({ params }) => userOf(params.id))
app.post('/notes', ({ body }) => ({ note: body }))
app.listen({ port, hostname: host }, announce)
