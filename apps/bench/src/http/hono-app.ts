import { Hono, type MiddlewareHandler } from 'hono'
import { noteSchema, OTHER_ROUTES, setup, userOf } from './brief.ts'

export const app: Hono = new Hono()
for (const path of OTHER_ROUTES) app.get(path, (c) => c.json({}))

const label: MiddlewareHandler = (c, next) => {
  c.header('x-served-by', 'bench')
  return next()
}
const signedIn: MiddlewareHandler = (c, next) =>
  c.req.header('authorization') ? next() : Promise.resolve(c.body(null, 401))
const loadRole: MiddlewareHandler = async (c, next) => {
  c.set('role', await Promise.resolve('admin'))
  await next()
}

if (setup === 'api') {
  app.get('/users/:id', (c) => c.json(userOf(c.req.param('id'))))
  app.post('/notes', async (c) => c.json({ note: await c.req.json() }))
  app.get('/guarded/:id', label, signedIn, loadRole, (c) => c.json(userOf(c.req.param('id'))))
} else if (setup === 'validated') {
  const { zValidator } = await import('@hono/zod-validator')
  app.post('/notes', zValidator('json', await noteSchema()), (c) => c.json({ note: c.req.valid('json') }))
}
