import { readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { H3, type H3Event, HTTPError, type Middleware, serve, serveStatic } from 'h3'
import { announce, folder, host, OTHER_ROUTES, port, setup, userOf } from '../http/brief.ts'

const app = new H3()
for (const path of OTHER_ROUTES) app.get(path, () => ({}))

const middleware: Middleware[] = [
  (event) => event.res.headers.set('x-served-by', 'bench'),
  (event) => {
    if (!event.req.headers.get('authorization')) throw new HTTPError({ status: 401 })
  },
  async (event) => {
    event.context.role = await Promise.resolve('admin')
  },
]
const sendUser = (event: H3Event): unknown => userOf(String(event.context.params?.id))
const pathOf = (id: string): string => join(folder, id.includes('.') ? id : 'index.html')

if (setup === 'api') {
  app.get('/users/:id', sendUser)
  app.post('/notes', async (event) => ({ note: await event.req.json() }))
  app.get('/guarded/:id', sendUser, { middleware })
} else {
  app.get('/**', (event) =>
    serveStatic(event, {
      getContents: (id) => readFile(pathOf(id)),
      async getMeta(id) {
        const { size, mtimeMs } = await stat(pathOf(id))
        return { size, mtime: mtimeMs, etag: `"${size}-${mtimeMs}"` }
      },
    }),
  )
}
await serve(app, { port, hostname: host, silent: true }).ready()
announce()
