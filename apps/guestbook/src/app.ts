import { fileURLToPath } from 'node:url'
import { App, HttpError } from 'turnout'
import { Container, loadRoutes } from 'turnout/container'
import { cache, csrf, rateLimit, secureHeaders } from 'turnout/middleware'
import { views } from 'turnout/views'
import { CurrentEntry, Entries, entriesProvider } from './entries.ts'
import { Flash, flashProvider, sessions } from './flash.ts'
import { routes } from './routes.ts'

export async function createApp(secret: string): Promise<App> {
  const app = new App({ secret, methodOverride: true, root: fileURLToPath(new URL('..', import.meta.url)) })
  const services = new Container({ app, providers: [entriesProvider, flashProvider] })

  const render = await views({
    directory: new URL('../views', import.meta.url),
    shared: { notice: async (ctx) => (await services.get(Flash, ctx)).take() },
  })
  app.config('render', render)

  app.use(secureHeaders())
  app.serveStatic('/', 'public')
  app.use(sessions, csrf({ token: true }))
  app.onError((error, ctx) => {
    if (error instanceof HttpError && error.status === 404)
      return ctx.render('not-found', { title: 'Not found' })
  })

  const entry = () => services.bind('id', CurrentEntry, [Entries], (id: number, entries) => entries.find(id))
  loadRoutes(app, routes, { services, cache, aliases: { entry, rateLimit } })
  return app
}
