import { App, type Logger } from 'turnout'
import type { Store } from './store.ts'

/** A second App, for monitoring. It gets a port of its own, which the public cannot reach. */
export function statusApp({ db }: Store, logger: Logger) {
  const app = new App({ logger })

  app.get('/health', async () => {
    await db.selectFrom('notes').select('id').limit(1).execute()
    return 'ok'
  })

  app.get('/status', async () => {
    const count = db.fn.countAll<number>().as('notes')
    const { notes } = await db.selectFrom('notes').select(count).executeTakeFirstOrThrow()
    return { notes, uptime: Math.round(process.uptime()), memory: process.memoryUsage.rss() }
  })

  return app
}
