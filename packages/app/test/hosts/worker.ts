import { makeApi } from './api.ts'

const app = makeApi()

export default { fetch: (request, _env, context) => app.fetch(request, context) }
