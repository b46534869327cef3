import { serve } from '@hono/node-server'
import { announce, folder, host, port, setup } from '../http/brief.ts'
import { app } from '../http/hono-app.ts'

if (setup === 'files' || setup === 'revalidated') {
  const { serveStatic } = await import('@hono/node-server/serve-static')
  // It hashes each reply, so it is left out where no 304 is asked for.
  if (setup === 'revalidated') app.use((await import('hono/etag')).etag())
  app.get('*', serveStatic({ root: folder }), serveStatic({ root: folder, path: 'index.html' }))
}
serve({ fetch: app.fetch, port, hostname: host }, announce)
