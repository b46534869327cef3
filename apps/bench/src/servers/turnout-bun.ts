import { serveOnBun } from '../http/bun.ts'
import { app } from '../http/turnout-app.ts'

serveOnBun(app.fetch)
