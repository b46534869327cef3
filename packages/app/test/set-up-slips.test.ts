// What a newcomer gets wrong first. Each slip must name its cause.
import { expect, test } from 'vitest'
import { z } from 'zod'
import { loggedApp, node } from './adapters.ts'

const MISLABELLED =
  'The request is not valid. Its body looks like JSON: send it with Content-Type: application/json'

test.each([
  ['text/plain;charset=UTF-8', '{"title":"Milk"}', MISLABELLED],
  ['application/x-www-form-urlencoded', '{\n  "title": "Milk"}', MISLABELLED],
  ['application/octet-stream', '[{"title":"Milk"}]', MISLABELLED],
  ['application/json', '{"title":1}', 'The request is not valid'],
  ['application/x-www-form-urlencoded', 'name=Milk', 'The request is not valid'],
  ['text/plain', '[draft] Milk', 'The request is not valid'],
])('the 422 for %s with %j says whether the type is at fault', async (type, body, detail) => {
  const { app } = loggedApp()
  app.post('/', { body: z.object({ title: z.string() }) }, () => 'ok')
  const reply = await app.request('/', { method: 'POST', body, headers: { 'content-type': type } })
  expect(await reply.json()).toMatchObject({ status: 422, detail, errors: [{ in: 'body' }] })
})

test.each([
  [{}, '/', {}, 1],
  [{}, '/notes', { 'x-forwarded-for': '203.0.113.9' }, 1],
  [{}, '/favicon.ico', {}, 0],
  [{ shutdown: false }, '/', {}, 0],
])('with a base and %j, %s with %j is warned of %i times', async (options, path, headers, count) => {
  const { app, records } = loggedApp({ base: '/shop', ...options })
  for (const _ of [1, 2]) expect((await app.request(path, { headers })).status).toBe(404)
  expect(records.filter(({ message }) => message.includes("outside the App's base, /shop"))).toHaveLength(
    count,
  )
})

test.each([['127.0.0.1'], [() => {}]])('listen refuses %s as a second argument', async (second) => {
  await expect(loggedApp().app.listen(0, second)).rejects.toThrow('listen({ port, host })')
})

test('trustProxy takes a count as text', async () => {
  const send = await node.serve(loggedApp({ trustProxy: '1' }).app.get('/', (ctx) => ctx.ip))
  const reply = await send('/', { headers: { 'x-forwarded-for': '198.51.100.1, 203.0.113.9' } })
  expect(await reply.text()).toBe('203.0.113.9')
})

test.each([[[301, '/login']], [[undefined]]])(
  'redirect with %j is a 500, not a link to nowhere',
  async (given) => {
    const { app, records } = loggedApp()
    app.get('/', (ctx) => ctx.redirect(...given))
    expect((await app.request('/')).status).toBe(500)
    expect(records[0].error.message).toContain('redirect() needs a URL first')
  },
)

test.each([
  ['The handler of GET /a', (app) => app.get('/a', (_req, res) => res.json({}))],
  ['The fallback of /', (app) => app.fallback((_req, res) => res.json({}))],
])('a (req, res) function gives a warning at start-up: %s', async (place, declare) => {
  const { app, records } = loggedApp()
  await declare(app).ready()
  expect(records).toMatchObject([
    { level: 'warn', message: expect.stringContaining(`${place} takes a second parameter`) },
  ])
})

test.each([
  ['takes (error, ctx)', (app) => app.onError((_error, _req, _res, _next) => {})],
  [
    'options before its middleware',
    (app) =>
      app.post(
        '/',
        () => {},
        { body: z.string() },
        () => 'ok',
      ),
  ],
])('a declaration in the manner of Express throws: %s', (message, declare) => {
  expect(() => declare(loggedApp().app)).toThrow(message)
})
