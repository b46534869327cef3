import { App, compose, Router } from '@turnout/app'
import { basicAuth, bearerAuth, onMethods } from '@turnout/middleware'
import { publicCases } from '@turnout/testing'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { openapi } from '../src/index.ts'
import { about, compile, documentOf, ok, ref } from './documents.ts'

vi.setConfig({ testTimeout: 60_000 })

const schemasOf = ({ parameters }) => Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]))
const idsOf = (paths) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { operationId }]) => `${method} ${path} ${operationId}`),
  )

describe('paths', () => {
  test('have typed params, from groups and mounts too', async () => {
    const files = new Router().get('/v:major<int>/:id<uuid>.json/:on<bool>/:path+', { name: 'read' }, ok)
    const { paths, warnings } = await documentOf((app) => app.mount('/:org<alpha>', files, { name: 'files' }))
    const { get } = paths['/{org}/v{major}/{id}.json/{on}/{path}']
    expect(get.operationId).toBe('files.read')
    expect(schemasOf(get)).toEqual({
      org: { type: 'string', pattern: '^[A-Za-z]+$' },
      major: { type: 'integer' },
      id: { type: 'string', format: 'uuid' },
      on: { type: 'boolean' },
      path: { type: 'string' },
    })
    expect(warnings).toEqual([])
  })

  test('have a pattern only where it means what the constraint does', async () => {
    const where = { a: /x|y/, b: /x/i, c: () => true }
    const { paths } = await documentOf((app) =>
      app.paramType('hex', /[a-f]+/).get('/:a/:b/:c/:d<hex>', { where }, ok),
    )
    const text = { type: 'string' }
    expect(schemasOf(paths['/{a}/{b}/{c}/{d}'].get)).toEqual({
      a: { ...text, pattern: '^(?:x|y)$' },
      b: text,
      c: text,
      d: text,
    })
  })

  test('are one for each optional param, and each operation id is its own', async () => {
    const { paths } = await documentOf((app) => {
      app.get('/archive/:year<int>?/:month<int>?', { name: 'archive' }, ok)
      app.route('PUT|PATCH', '/note', { name: 'note' }, ok)
      app.get('/note', { name: 'note' }, ok).delete('/note', { name: 'note' }, ok)
    })
    expect(idsOf(paths).sort()).toEqual([
      'delete /note note.2',
      'get /archive archive',
      'get /archive/{year} archive.year',
      'get /archive/{year}/{month} archive.month',
      'get /note note',
      'patch /note note.patch',
      'put /note note.put',
    ])
  })

  test('spell the root, a wildcard and odd literals', async () => {
    const { paths } = await documentOf((app) =>
      app.get('/', ok).get('/files/*', ok).get('/café/50%/a\\:b', ok),
    )
    expect(Object.keys(paths)).toEqual(['/', '/files/{wildcard}', '/caf%C3%A9/50%25/a:b'])
  })

  test("that differ only in their params' names are one", async () => {
    const { paths, warnings } = await documentOf((app) =>
      app.get('/users/:id<int>', ok).delete('/users/:name', ok),
    )
    expect(Object.keys(paths)).toEqual(['/users/{id}'])
    expect(schemasOf(paths['/users/{id}'].delete)).toEqual({ id: { type: 'string' } })
    expect(warnings).toEqual([])
  })

  test('give an exact route the place of one for any method', async () => {
    const { paths, warnings } = await documentOf((app) =>
      app.any('/a', { name: 'any' }, ok).get('/a', { name: 'own' }, ok),
    )
    expect(Object.values(paths['/a']).map(({ operationId }) => operationId)).toEqual([
      'own',
      'any.post',
      'any.put',
      'any.patch',
      'any.delete',
    ])
    expect(warnings).toEqual([])
  })

  test('leave out, with a warning, what OpenAPI has no place for', async () => {
    const { paths, warnings } = await documentOf((app) => {
      app.get('/users/:id<int>', { name: 'byId' }, ok).get('/users/:name', { name: 'byName' }, ok)
      app.route('PURGE', '/cache', ok).get('/find', { body: z.object({}) }, ok)
    })
    expect(idsOf(paths)).toEqual(['get /users/{id} byId', 'get /find undefined'])
    expect(warnings).toEqual([
      expect.stringMatching(/GET \/users\/:name: .* from GET \/users\/:id<int>/),
      expect.stringMatching(/PURGE \/cache: .* no method PURGE/),
      expect.stringMatching(/GET \/find: .* a body with GET/),
    ])
  })

  const github = publicCases('routes-github-full')
  test.runIf(github)("hold the 239 routes of GitHub's API", async () => {
    const { paths, warnings } = await documentOf((app) => {
      for (const [index, [method, path]] of github.entries()) {
        const body = /^P/.test(method) ? z.object({ name: z.string() }) : undefined
        const options = { name: `route${index}`, body, response: z.object({ id: z.int() }) }
        app.route(method, path.replace(/\*(\w+)$/, ':$1*'), options, ok)
      }
    })
    expect(warnings).toEqual([])
    expect(idsOf(paths)).toHaveLength(239)
  })
})

describe('meta', () => {
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' } }

  test('gives summary, tags, security and hiding, and is handed down', async () => {
    const meta = { tags: ['Notes'], security: [{ bearer: [] }], audit: true }
    const { document, paths } = await documentOf(
      (app) =>
        app.group('/notes', { meta }, (notes) => {
          notes.get('/', { meta: { summary: 'List', security: [] } }, ok)
          notes.post('/', { meta: { description: 'Adds *one*', deprecated: true } }, ok)
          notes.get('/secret', { meta: { hidden: true }, response: z.object({}).meta({ id: 'Secret' }) }, ok)
        }),
      { securitySchemes },
    )
    expect(paths['/notes'].get).toMatchObject({ summary: 'List', tags: ['Notes'], security: [] })
    expect(paths['/notes'].post).toMatchObject({
      description: 'Adds *one*',
      deprecated: true,
      security: meta.security,
    })
    expect(JSON.stringify(document)).not.toMatch(/secret|audit/i)
    expect(document.components.securitySchemes).toEqual(securitySchemes)
  })

  test('describes uploads beside the text fields', async () => {
    const uploads = { photos: { multiple: true }, cover: { optional: true, description: 'Shown first' } }
    const body = z.object({ title: z.string() }).meta({ id: 'Album' })
    const { paths } = await documentOf((app) => app.post('/', { body, meta: { uploads } }, ok))
    const file = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' }
    const properties = {
      title: { type: 'string' },
      photos: { type: 'array', items: file },
      cover: { ...file, description: 'Shown first' },
    }
    expect(paths['/'].post.requestBody).toEqual({
      required: true,
      content: {
        'multipart/form-data': { schema: { type: 'object', properties, required: ['title', 'photos'] } },
      },
    })
  })

  test('describes downloads, event streams, empty replies and problems', async () => {
    const responses = { 200: { type: 'application/pdf' }, 204: 'Nothing new', 404: 'No such report' }
    const { paths } = await documentOf((app) => {
      app.get('/report', { meta: { responses } }, ok)
      app.get('/events', { meta: { responses: { 200: { event: z.boolean() } } } }, ok)
      app.post('/notes', { response: z.boolean(), meta: { responses: { 201: 'Made' } } }, ok)
    })
    const { 200: file, 204: nothing, 404: missing, ...others } = paths['/report'].get.responses
    expect(file).toEqual({
      description: 'OK',
      content: { 'application/pdf': { schema: { type: 'string', format: 'binary' } } },
    })
    expect(nothing).toEqual({ description: 'Nothing new' })
    expect(missing.content).toEqual({ 'application/problem+json': { schema: ref('Problem') } })
    expect(Object.keys(others)).toEqual(['4XX', '5XX'])
    expect(paths['/events'].get.responses[200].content).toEqual({
      'text/event-stream': { schema: { type: 'string' }, 'x-event-data': { type: 'boolean' } },
    })
    expect(Object.keys(paths['/notes'].post.responses)).toEqual(['201', '4XX', '5XX'])
    expect(paths['/notes'].post.responses[201].content['application/json'].schema).toEqual({
      type: 'boolean',
    })
  })

  test.each([
    [{ tags: 'Notes' }, "GET /a needs its option 'tags' to be a list"],
    [{ hidden: 'yes' }, "needs its option 'hidden' to be true or false"],
    [{ uploads: { photo: { many: true } } }, "upload 'photo', has no option 'many'"],
    [{ responses: { ok: 'Fine' } }, "needs its option 'responses' to be replies by status"],
    [{ responses: { 200: { type: 'pdf' } } }, "needs its option 'type' to be a media type"],
    [{ security: [{ bearer: [] }] }, "GET /a names the security scheme 'bearer'"],
  ])('that is unfit throws: %j', async (meta, message) => {
    await expect(openapi(new App().get('/a', { meta }, ok), about)).rejects.toThrow(message)
  })
})

test('a body is JSON or a form, unless it cannot be a form or meta names its types', async () => {
  const body = z.object({ at: z.date() })
  const { paths, warnings } = await documentOf((app) => {
    app.post('/list', { body: z.array(z.string()) }, ok)
    app.post('/form', { body, meta: { bodyTypes: ['application/x-www-form-urlencoded'] } }, ok)
    app.post('/bytes', { meta: { bodyTypes: ['image/png'] } }, ok)
  })
  expect(Object.keys(paths['/list'].post.requestBody.content)).toEqual(['application/json'])
  expect(Object.keys(paths['/form'].post.requestBody.content)).toEqual(['application/x-www-form-urlencoded'])
  expect(paths['/bytes'].post.requestBody).toEqual({
    required: true,
    content: { 'image/png': { schema: { type: 'string', format: 'binary' } } },
  })
  expect(warnings).toEqual([])
})

test("a route's events are the schema of its stream", async () => {
  const Change = z.object({ id: z.int() }).meta({ id: 'Change' })
  const { paths } = await documentOf((app) => {
    app.get('/one', { events: Change }, ok).get('/named', { events: { changed: Change, ping: z.null() } }, ok)
  })
  const streamOf = (path) => paths[path].get.responses[200].content['text/event-stream']
  expect(streamOf('/one').schema).toEqual(ref('Change'))
  expect(streamOf('/named')).toMatchObject({
    schema: { anyOf: [ref('Change'), { type: 'null' }] },
    'x-events': { changed: ref('Change'), ping: { type: 'null' } },
  })
})

describe('guards', () => {
  const bearer = bearerAuth({ verify: () => true })
  const basic = basicAuth({ verify: () => true })
  const keyIn = (name, more = {}) =>
    Object.assign(() => {}, {
      security: { name: 'key', scheme: { type: 'apiKey', in: 'header', name }, ...more },
    })

  test('bring their scheme, their requirement and a 401, for the methods that they stand before', async () => {
    const { document, paths } = await documentOf((app) => {
      app.route('GET|POST', '/notes', onMethods(['POST'], compose(bearer, basic)), ok)
      app.use(bearer)
      app.get('/me', ok).get('/said', { meta: { security: [] } }, ok)
    })
    expect(document.components.securitySchemes).toEqual({
      bearer: { type: 'http', scheme: 'bearer' },
      basic: { type: 'http', scheme: 'basic' },
    })
    const operations = [paths['/notes'].get, paths['/notes'].post, paths['/me'].get, paths['/said'].get]
    expect(operations.map(({ security, responses }) => [security, 401 in responses])).toEqual([
      [undefined, false],
      [[{ bearer: [], basic: [] }], true],
      [[{ bearer: [] }], true],
      [[], false],
    ])
  })

  test('that are optional leave a choice, unless the same scheme is also required', async () => {
    const { paths } = await documentOf((app) => {
      app.use(keyIn('x-key', { optional: true }))
      app.get('/may', ok).get('/must', keyIn('x-key'), ok)
    })
    expect([paths['/may'].get.security, paths['/must'].get.security]).toEqual([
      [{ key: [] }, {}],
      [{ key: [] }],
    ])
  })

  test('get a name for each scheme, and the one that the options have for it', async () => {
    const token = { type: 'http', scheme: 'bearer', description: 'From /login' }
    const { document, paths } = await documentOf(
      (app) =>
        app.get('/a', keyIn('x-a'), ok).get('/b', keyIn('x-b'), bearer, ok).get('/c', keyIn('x-a'), ok),
      { securitySchemes: { token } },
    )
    expect(Object.values(paths).map(({ get }) => get.security)).toEqual([
      [{ key: [] }],
      [{ key2: [], token: [] }],
      [{ key: [] }],
    ])
    expect(document.components.securitySchemes).toMatchObject({
      token,
      key: { name: 'x-a' },
      key2: { name: 'x-b' },
    })
  })
})

test("the option errors takes the place of problems, but not of a route's own schema", async () => {
  const errors = z.object({ message: z.string() }).meta({ id: 'Failure' })
  const options = { query: z.object({}), response: { 409: z.null() }, meta: { responses: { 404: 'None' } } }
  const { document, paths } = await documentOf(
    (app) => app.get('/', options, bearerAuth({ verify: () => true }), ok),
    { errors },
  )
  const { responses } = paths['/'].get
  for (const status of [401, 404, 422, '4XX', '5XX'])
    expect(responses[status].content).toEqual({ 'application/json': { schema: ref('Failure') } })
  expect(responses[409].content).toEqual({ 'application/json': { schema: { type: 'null' } } })
  expect(Object.keys(document.components.schemas)).toEqual(['Failure'])
})

test('the problem schemas fit the problems that are sent', async () => {
  const { app, document, paths } = await documentOf((app) => {
    app.get('/:status<int>', { query: z.object({ a: z.array(z.email()).optional() }) }, (ctx) => {
      throw ctx.params.status === 500 ? new Error('A bug') : ctx.abort(ctx.params.status, 'No.')
    })
  })
  for (const [path, key] of [
    ['/422?a=x', '422'],
    ['/409', '4XX'],
    ['/500', '5XX'],
  ]) {
    const reply = await app.request(path)
    const fits = compile(
      document,
      paths['/{status}'].get.responses[key].content[reply.headers.get('content-type')].schema,
    )
    expect([fits(await reply.json()), fits({})]).toEqual([true, false])
  }
})

test.each([
  [{}, undefined],
  [{ base: '/my shop' }, [{ url: '/my%20shop' }]],
  [{ base: '/shop', origin: 'https://example.com' }, [{ url: 'https://example.com/shop' }]],
  [{ base: '/shop', origin: 'https://example.com/store' }, [{ url: 'https://example.com/store' }]],
])('the server is where the links of an App with %j point', async (options, servers) => {
  const { document } = await documentOf((app) => app.get('/a', ok), {}, options)
  expect(document.servers).toEqual(servers)
})

test('unfit arguments throw, and name the mend', async () => {
  await expect(openapi(new App(), { title: 'Notes' })).rejects.toThrow('needs the options title and version')
  await expect(openapi(new App(), { ...about, server: 'x' })).rejects.toThrow("has no option 'server'")
  await expect(openapi(new Router(), about)).rejects.toThrow('takes an App')
})
