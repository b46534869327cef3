import { join } from 'node:path'
import { App, type Middleware } from 'turnout'
import { folder, noteSchema, OTHER_ROUTES, setup, userOf } from './brief.ts'

export const app: App = new App()
for (const path of OTHER_ROUTES) app.get(path, () => ({}))

const label: Middleware = (ctx) => ctx.setHeader('x-served-by', 'bench')
const signedIn: Middleware = (ctx) => {
  if (!ctx.getHeader('authorization')) ctx.end(401)
}
const loadRole: Middleware = async (ctx) => ctx.setCtx('role', await Promise.resolve('admin'))

if (setup === 'api') {
  app.get('/users/:id', (ctx) => userOf(ctx.params.id))
  app.post('/notes', async (ctx) => ({ note: await ctx.getBody() }))
  app.get('/guarded/:id', label, signedIn, loadRole, (ctx) => userOf(ctx.params.id))
} else if (setup === 'validated') {
  const { z } = await import('zod')
  const body = await noteSchema()
  app.post('/notes', { body, response: z.object({ note: body }), responses: 'filter' }, async (ctx) => ({
    note: await ctx.getBody(),
  }))
} else if (setup === 'upload') {
  app.post('/upload', async (ctx) => {
    const file = await ctx.getFile('file')
    await file?.saveTo(join(folder, `saved-${process.pid}`))
    return { size: file?.size }
  })
} else app.serveStatic('/', folder)
