import { randomBytes } from 'node:crypto'
import { resolve } from 'node:path'
import { App, Logger } from 'turnout'
import { compress, secureHeaders } from 'turnout/middleware'
import { admin } from './admin.ts'
import { api } from './api.ts'
import { closeChanges } from './changes.ts'
import { statusApp } from './status.ts'
import { openStore, Store } from './store.ts'

const root = resolve(import.meta.dirname, '..')
const { PORT, HOST, DATA_DIR, ADMIN_PASSWORD } = process.env
const adminPassword = ADMIN_PASSWORD || randomBytes(9).toString('base64url')

const logger = new Logger()
const store = await openStore(resolve(DATA_DIR || resolve(root, 'data')), logger)
const status = statusApp(store, logger)

const app = new App({ root, logger, accessLog: true, responses: 'filter' })
app.setCtx(Store, store)
app.use(secureHeaders(), compress())
app.mount('/api', api)
app.mount('/admin', await admin(store, adminPassword))
app.serveStatic('/', 'dist', { immutable: '/assets/' })
app.onClose(closeChanges)
app.onClose(async () => {
  await status.close()
  await store.db.destroy()
})

export default app

// The demo has no accounts, so it stays on this machine unless HOST says otherwise.
const { url } = await app.listen({ port: Number(PORT || 3000), host: HOST || '127.0.0.1' })
const { url: statusUrl } = await status.listen({ port: 0, host: '127.0.0.1' })
console.log(`Notes:  ${url}`)
// Under `npm run dev`, Vite's port is the only one.
if (statusUrl !== url) console.log(`Status: ${new URL('/status', statusUrl)}`)
console.log(
  `Admin:  ${new URL('/admin', url)} (user admin${ADMIN_PASSWORD ? '' : `, password ${adminPassword}`})`,
)
