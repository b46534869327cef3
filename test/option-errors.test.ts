// Every call that takes options goes through the one checker.
import { describe, expect, test } from 'vitest'
import { App, Logger, Router } from '../packages/app/src/index.ts'
import { Container, loadRoutes } from '../packages/container/src/index.ts'
import { connect, migrate, model, paginate } from '../packages/db/src/index.ts'
import * as middleware from '../packages/middleware/src/index.ts'
import { apiDocs } from '../packages/openapi/src/index.ts'
import { views } from '../packages/views/src/index.ts'

const calls = [
  ['An App', 'accessLog', (options) => new App(options)],
  ['A Router', 'shutdown', (options) => new Router(options)],
  ['A Logger', 'level', (options) => new Logger(options)],
  ['The route /', 'name', (options) => new Router().get('/', options, () => {})],
  ['mount()', 'name', (options) => new Router().mount(new Router(), options)],
  ['serveStatic()', 'spa', (options) => new App().serveStatic('/', '.', options).ready()],
  ['listen()', 'signals', (options) => new App().listen({ port: 0, host: '127.0.0.1', ...options })],
  ['close()', 'timeoutMs', (options) => new App().close(options)],
  ['cache()', 'ttl', middleware.cache],
  ['compress()', 'minBytes', middleware.compress],
  ['cors()', 'credentials', middleware.cors],
  ['csrf()', 'token', middleware.csrf],
  ['memoryStore()', 'maxBytes', middleware.memoryStore],
  ['rateLimit()', 'window', middleware.rateLimit],
  ['secureHeaders()', 'reportOnly', middleware.secureHeaders],
  ['session()', 'idle', middleware.session],
  ['websocket()', 'heartbeat', middleware.websocket],
  ['apiDocs()', 'tags', (options) => apiDocs({ title: 'Notes', version: '1', ...options })],
  ['A Container', 'providers', (options) => new Container(options)],
  ['loadRoutes()', 'services', (options) => loadRoutes(new Router(), [], options)],
  ['views()', 'cache', (options) => views({ directory: '.', ...options })],
  ['connect()', 'logValues', (options) => connect('sqlite::memory:', options)],
  ['migrate()', 'retry', (options) => migrate(undefined, {}, options)],
  ['model()', 'key', (options) => model(undefined, 'posts', options)],
  ['paginate()', 'maxPerPage', (options) => paginate(undefined, options)],
]

describe.each(calls)('%s', (owner, option, call) => {
  async function messageFor(options) {
    const error = await (async () => call(options))().catch((thrown) => thrown)
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toMatch(/\.$/)
    return error.message
  }

  test('refuses an unknown option, and lists the known ones', async () => {
    const [refusal, known] = (await messageFor({ misspelt: 1 })).split(' Its options are ')
    expect(refusal).toBe(`${owner} has no option 'misspelt'.`)
    expect(known).toContain(option)
  })

  test('refuses an unfit value, and says what fits', async () => {
    expect(await messageFor({ [option]: -1 })).toContain(`${owner} needs its option '${option}' to be `)
  })
})
