import { App } from 'turnout'
import { cors } from 'turnout/middleware'
import { apiDocs } from 'turnout/openapi'
import { articleRoutes, tagRoutes } from './articles.ts'
import { commentRoutes } from './comments.ts'
import { db } from './database.ts'
import { answerError } from './errors.ts'
import { profileRoutes } from './profiles.ts'
import { Errors } from './schemas.ts'
import { env, logger } from './settings.ts'
import { userRoutes } from './users.ts'

const app = new App({ logger, responses: 'filter' })
  .use(cors({ origin: '*' }))
  .onError(answerError)
  .mount('/api', userRoutes)
  .mount('/api/tags', tagRoutes)
  .mount('/api/articles', articleRoutes)
  .mount('/api/articles/:slug/comments', commentRoutes)
  .mount('/api/profiles/:username', profileRoutes)
  .mount('/api/docs', apiDocs({ title: 'Conduit', version: '2.0.0', errors: Errors }))
  .onClose(() => db.destroy())

const { url } = await app.listen({ port: env.PORT, host: env.HOST })
console.log(`Conduit: ${url}/api`)
