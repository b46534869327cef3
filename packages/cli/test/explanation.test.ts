import { App, Logger, Router } from '@turnout/app'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { explain } from '../src/explanation.ts'

/** Every function of the app notes its name in `ran`. */
async function shop(options = {}) {
  const ran = []
  const step = (name) => ({ [name]: () => void ran.push(name) })[name]
  const root = scratchFolder({ 'dist/index.html': '', 'dist/robots.txt': '', 'dist/admin/index.html': '' })
  const app = new App({ root, logger: new Logger({ level: 'silent' }), ...options })
  app.use(step('everywhere')).after(step('after')).onError(step('onError'))
  const api = new Router({ shutdown: true }).use(step('inApi'))
  api.get('/items/:id<int>', { name: 'item' }, step('byNumber'))
  api.get('/items/:slug<slug>', step('bySlug'))
  api.get('/codes/:code', { where: { code: /[A-Z]{2}/ } }, step('byCode'))
  api.post('/items', { body: z.string().refine(step('schema')) }, step('signedIn'), step('add'))
  api.delete('/items', step('clear'))
  api.group('/old', (old) => old.fallback(step('fallback')))
  api.group('/inner', step('inInner'), () => {})
  app.mount('/api', api).get('/:page', step('page'))
  app.group('/admin', step('adminOnly'), () => {})
  app.serveStatic('/', 'dist').serveStatic('/media', 'media')
  await app.ready()
  const request = (line, accept = '*/*') => {
    const [method, path] = line.split(' ')
    return new Request(`http://localhost${path}`, { method, headers: { accept } })
  }
  return { app, ran, request, ask: (line, accept?) => explain(app, request(line, accept)) }
}

test.each([
  ['GET /api/items/7', 'route', 'the route GET /api/items/:id<int> (item)'],
  ['HEAD /api/items/a-b/', 'route', 'the route GET /api/items/:slug<slug>'],
  ['GET /about', 'route', 'the route GET /:page'],
  ['GET /robots.txt', 'file', "a file of serveStatic('/', 'dist')"],
  ['GET /admin', 'file', "301 to /admin/, from serveStatic('/', 'dist')"],
  ['GET /deep/link', 'shell', "the SPA shell of serveStatic('/', 'dist')"],
  ['PUT /api/items', 'method-not-allowed', '405, with Allow: DELETE, OPTIONS, POST'],
  ['OPTIONS /api/items', 'options', '204, with Allow: DELETE, OPTIONS, POST'],
  ['GET /api/old/x', 'fallback', 'the fallback of /api/old'],
  ['GET /api/typo', 'not-found', '404, from the router at /api'],
  ['GET /api/inner/typo', 'not-found', '404, from the router at /api'],
  ['GET /assets/gone.js', 'not-found', "404, the app's last resort"],
  ['GET /50%', 'refused', '400, before any route'],
])('%s is explained as the app answers it, with nothing run', async (line, kind, answer) => {
  const { app, ran, request, ask } = await shop()
  const explanation = await ask(line)
  expect(explanation).toMatchObject({ kind, answer })
  expect(ran).toEqual([])

  const { status } = await app.fetch(request(line))
  const last = explanation.route?.handler ?? (kind === 'fallback' ? 'fallback' : [])
  expect(ran.filter((name) => name !== 'after' && name !== 'onError')).toEqual(
    explanation.middleware.concat(last),
  )
  expect(explanation.status).toBe(kind === 'route' || kind === 'fallback' ? null : status)
})

test("a route's schema and own middleware do not run", async () => {
  const { ask, ran } = await shop()
  expect(await ask('POST /api/items')).toMatchObject({
    kind: 'route',
    middleware: ['everywhere', 'inApi', 'signedIn'],
  })
  expect(ran).toEqual([])
})

test.each([
  ['GET /api/items/7', 'GET /api/items/:slug<slug>', 'is less specific, or was declared later'],
  ['GET /api/items/a-b', 'GET /api/items/:id<int>', 'has a type or constraint that refuses id = "a-b"'],
  ['GET /api/codes/abc', 'GET /api/codes/:code', 'has a type or constraint that refuses code = "abc"'],
  ['POST /api/items', 'DELETE /api/items', 'is not for POST'],
  ['GET /robots.txt', 'GET /:page', 'gives way to an existing file'],
  ['GET /media/a.png', 'the static directory media', 'does not exist'],
])('%s says why it passes over %s', async (line, what, why) => {
  expect((await (await shop()).ask(line)).passedOver).toEqual([{ what, why }])
})

test('the base and a method override count', async () => {
  const { ask } = await shop({ base: '/shop', methodOverride: true })
  expect((await ask('GET /api/items/7')).why).toContain("outside the app's base, /shop")
  expect(await ask('POST /shop/api/items?_method=DELETE')).toMatchObject({
    answer: 'the route DELETE /api/items',
    passedOver: [{ what: 'POST /api/items', why: 'is not for DELETE' }],
  })
})
