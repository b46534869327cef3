import { expect, test, vi } from 'vitest'
import { App } from '../src/index.ts'
import { loggedApp } from './adapters.ts'

test('request sends json', async () => {
  const app = new App().any('/', async (ctx) => [
    ctx.method,
    ctx.getHeader('content-type'),
    await ctx.getBody(),
  ])
  const sent = async (init) => (await app.request('/', init)).json()
  expect(await sent({ method: 'PUT', json: { a: 1 } })).toEqual(['PUT', 'application/json', { a: 1 }])
  expect(await sent({ json: null })).toEqual(['POST', 'application/json', null])
  const headers = { 'Content-Type': 'application/merge-patch+json' }
  expect(await sent({ method: 'PATCH', json: 0, headers })).toEqual(['PATCH', headers['Content-Type'], 0])
  await expect(sent({ json: 1, body: '1' })).rejects.toThrow('json or body, not both')
})

test('an agent keeps cookies as a browser does, and apart from other agents', async () => {
  const app = new App()
  app.post('/in', (ctx) =>
    ctx.setCookie('user', 'ann').setCookie('role', 'boss', { path: '/admin', maxAge: 60 }),
  )
  app.post('/out', (ctx) => ctx.deleteCookie('user'))
  app.get('/*', (ctx) => ctx.getCookies())
  const [ann, bob] = [app.agent(), app.agent()]
  const cookies = async (agent, path, init?) => (await agent.request(path, init)).json()
  await ann.request('/in', { method: 'POST' })
  expect(await cookies(ann, '/administer')).toEqual({ user: 'ann' })
  expect(await cookies(ann, '/admin', { headers: { cookie: 'own=1' } })).toEqual({
    user: 'ann',
    role: 'boss',
    own: '1',
  })
  expect(await cookies(bob, '/admin')).toEqual({})
  await ann.request('/out', { method: 'POST' })
  expect(await cookies(ann, '/admin/users')).toEqual({ role: 'boss' })
})

test.for(['before', 'after'])(
  'match says what would answer, and runs nothing, %s the start',
  async (when) => {
    const ran = vi.fn()
    const app = new App({ base: '/app' }).use(ran).get('/notes/:id<int>', { name: 'note' }, ran)
    if (when === 'after') await app.ready()
    expect(app.match('head', '/app/notes/7?a=1')).toMatchObject({
      code: 200,
      route: { name: 'note' },
      params: { id: 7 },
    })
    expect(app.match('PUT', '/app/notes/7')).toEqual({ code: 405, allowed: ['GET', 'HEAD', 'OPTIONS'] })
    expect(app.match('OPTIONS', '/app/notes/7')).toEqual({ code: 204, allowed: ['GET', 'HEAD', 'OPTIONS'] })
    expect(['/app/notes/x', '/notes/7', '/app/%'].map((path) => app.match('GET', path).code)).toEqual([
      404, 404, 400,
    ])
    expect(ran).not.toHaveBeenCalled()
    if (when === 'before') expect(app.put('/notes/:id', ran).match('PUT', '/app/notes/7').code).toBe(200)
  },
)

test('start-up warns once of braces that were probably meant for one segment', async () => {
  const { app, records } = loggedApp()
  for (const path of ['/users/{id}', '/repos/{path}/stars', '/files/{path}', '/raw/{filePath}', '/a/:id+'])
    app.get(path, () => {})
  await app.get('/b/{id}', { where: { id: /^\d+$/ } }, () => {}).ready()
  expect(records.map(({ message }) => message)).toEqual([
    'In /users/{id} and 1 more, {id} also takes slashes. Write :id for one segment, as in OpenAPI, or :id+ for several.',
  ])
  expect(app.match('GET', '/users/1/secrets').params).toEqual({ id: '1/secrets' })
})
