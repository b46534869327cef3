import { makeApi } from './api.ts'

export default { fetch: makeApi().fetch }
