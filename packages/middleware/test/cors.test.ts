import { Router } from '@turnout/app'
import { expect, test } from 'vitest'
import { bearerAuth, cors, rateLimit } from '../src/index.ts'
import { describeBoth } from './serve.ts'

const origin = 'https://app.example'
const from = { headers: { origin } }
const preflight = (method, headers = {}) => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': method, ...headers },
})
const allowed = (reply) => reply.headers.get('access-control-allow-origin')

describeBoth('cors', (start) => {
  test('labels replies for a listed origin, however it was written', async () => {
    const { app, send } = start()
    app.use(
      cors({
        origin: ['HTTPS://App.Example:443/', 'capacitor://localhost'],
        credentials: true,
        exposeHeaders: ['X-Total'],
      }),
    )
    app.get('/', () => 'hi')
    const reply = await send('/', from)
    expect(allowed(reply)).toBe(origin)
    expect(reply.headers.get('access-control-allow-credentials')).toBe('true')
    expect(reply.headers.get('access-control-expose-headers')).toMatch(/Retry-After.*X-Total/)
    expect(allowed(await send('/', { headers: { origin: 'capacitor://localhost' } }))).toBe(
      'capacitor://localhost',
    )
  })

  test.each([undefined, 'https://app.example.other.example', 'http://app.example', 'null'])(
    'appends Vary: Origin, and allows nothing, for the origin %s',
    async (other) => {
      const { app, send } = start()
      app.use(cors({ origin: [origin], credentials: true }))
      app.get('/', (ctx) => ctx.setHeader('vary', 'Accept-Language').sendData('hi'))
      const reply = await send('/', { headers: other ? { origin: other } : {} })
      expect(reply.headers.get('vary')).toBe('Accept-Language, Origin')
      expect([...reply.headers.keys()].filter((name) => name.startsWith('access-control'))).toEqual([])
    },
  )

  test('keeps its headers on every kind of error, and on a replaced reply', async () => {
    const { app, send } = start({ limits: { body: 4 } })
    app.use(cors({ origin }))
    app.post('/401', bearerAuth({ token: 'x' }), () => 'no')
    app.get('/405', () => 'no')
    app.post('/413', (ctx) => ctx.getBody())
    app.post('/429', rateLimit({ limit: 0 }), () => 'no')
    app.post('/500', () => new Error('broken'))
    app.post('/201', (ctx) => {
      ctx.reply = { status: 201, headers: {}, body: 'made' }
    })
    for (const status of [401, 404, 405, 413, 429, 500, 201]) {
      const reply = await send(`/${status}`, { ...from, method: 'POST', body: 'too long' })
      expect([reply.status, allowed(reply), reply.headers.get('vary')]).toEqual([
        status,
        origin,
        expect.stringContaining('Origin'),
      ])
    }
  })

  test("answers a preflight, ahead of guards, with the path's methods from all routers", async () => {
    const { app, send } = start()
    app.use(cors({ origin }), bearerAuth({ token: 'x' }))
    app.mount(new Router().get('/notes/:id', () => 1))
    app.mount(new Router().put('/notes/:id', () => 1).delete('/other', () => 1))
    const reply = await send(
      '/notes/1',
      preflight('PUT', { 'access-control-request-headers': 'authorization' }),
    )
    expect([reply.status, allowed(reply)]).toEqual([204, origin])
    const methods = reply.headers.get('access-control-allow-methods').split(', ')
    expect(methods).toEqual(expect.arrayContaining(['GET', 'PUT']))
    expect(methods).not.toContain('DELETE')
    expect(reply.headers.get('access-control-allow-headers')).toBe('authorization')
    expect(reply.headers.get('access-control-max-age')).toBe('600')
  })

  test('answers preflights from inside a group', async () => {
    const { app, send } = start()
    app.group('/api', cors({ origin }), (api) => api.put('/note', () => 1))
    expect(allowed(await send('/api/note', preflight('PUT')))).toBe(origin)
  })

  test('names the asked method for a route of any method, and for a path whose 404 the page should read', async () => {
    const { app, send } = start()
    app.use(cors({ origin }))
    app.any('/any', () => 1)
    for (const path of ['/any', '/missing']) {
      expect((await send(path, preflight('PATCH'))).headers.get('access-control-allow-methods')).toBe('PATCH')
    }
  })

  test('narrows methods and headers when told to', async () => {
    const { app, send } = start()
    app.use(cors({ origin, methods: ['put'], allowHeaders: ['X-One'], maxAge: 0 }))
    app.route('PUT|DELETE', '/', () => 1)
    const { headers } = await send('/', preflight('DELETE', { 'access-control-request-headers': 'x-two' }))
    expect(
      ['allow-methods', 'allow-headers', 'max-age'].map((name) => headers.get(`access-control-${name}`)),
    ).toEqual(['PUT', 'X-One', '0'])
  })

  test('tells an unlisted origin nothing in a preflight, and leaves a plain OPTIONS to its route', async () => {
    const { app, send } = start()
    app.use(cors({ origin: 'https://other.example' }))
    app.options('/', () => 'own answer')
    const reply = await send('/', preflight('PUT'))
    expect([reply.status, allowed(reply), reply.headers.get('access-control-allow-methods')]).toEqual([
      204,
      null,
      null,
    ])
    expect(await (await send('/', { ...from, method: 'OPTIONS' })).text()).toBe('own answer')
  })

  test('asks a function, takes only true for a yes, and never offers it null', async () => {
    const { app, send } = start()
    app.use(cors({ origin: async (asked) => new URL(asked).host === 'app.example' || 'truthy' }))
    app.get('/', () => 1)
    expect(allowed(await send('/', from))).toBe(origin)
    for (const other of ['https://other.example', 'null']) {
      const reply = await send('/', { headers: { origin: other } })
      expect([reply.status, allowed(reply)]).toEqual([200, null])
    }
  })

  test("sends the same reply to everyone for '*'", async () => {
    const { app, send } = start()
    app.use(cors({ origin: '*' })).get('/', () => 1)
    const reply = await send('/')
    expect([allowed(reply), reply.headers.get('vary')]).toEqual(['*', null])
  })
})
