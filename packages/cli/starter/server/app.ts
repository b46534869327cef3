import './env.ts' // first, so that the other modules see its variables
import { fileURLToPath } from 'node:url'
import { App } from 'turnout'
import { secureHeaders } from 'turnout/middleware'
import { api } from './api.ts'

const app = new App({ root: fileURLToPath(new URL('..', import.meta.url)) })
app.use(secureHeaders())
app.mount('/api', api)
// In development, Vite stands in for this folder and for the server below.
app.serveStatic('/', 'dist', { immutable: '/assets/' })

export default app

const { url } = await app.listen({ port: process.env.PORT || 3000, host: process.env.HOST || undefined })
console.log(`Listening at ${url}`)
