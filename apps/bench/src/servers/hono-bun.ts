import { serveOnBun } from '../http/bun.ts'
import { app } from '../http/hono-app.ts'

serveOnBun(app.fetch)
