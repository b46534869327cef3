import { Router } from 'turnout'
import { csrf, rateLimit } from 'turnout/middleware'
import { apiDocs } from 'turnout/openapi'
import { attachments } from './attachments.ts'
import { changes } from './changes.ts'
import { notes } from './notes.ts'

export const about = { title: 'Notes', version: '1.0.0' }

// With `shutdown`, a mistyped path under /api is a 404, never the front end's page.
export const api = new Router({ shutdown: true })

api.use(csrf(), rateLimit({ limit: 600, window: 60 }))
api.mount('/notes', notes, { name: 'notes' })
api.mount('/changes', changes, { name: 'changes' })
api.mount(attachments, { name: 'attachments' })
api.mount('/docs', apiDocs(about))
