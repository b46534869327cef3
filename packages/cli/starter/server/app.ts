import { App } from 'turnout'
import { secureHeaders } from 'turnout/middleware'
import { health } from 'turnout/production'
import { api } from './api.ts'
import { env } from './env.ts'

// With 'filter', a reply holds only what its route's schema declares.
const app = new App({ responses: 'filter', trustProxy: env.TRUST_PROXY })
app.use(secureHeaders())
app.mount('/healthz', health({ drainMs: env.DRAIN_MS }))
app.mount('/api', api)
// In development, Vite stands in for this folder and for the server below.
app.serveStatic('/', 'dist', { immutable: '/assets/' })

export default app

const { url } = await app.listen({ port: env.PORT, host: env.HOST })
console.log(`Listening at ${url}`)
