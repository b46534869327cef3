// What a newcomer gets wrong first. Each slip must name its cause.
import { expect, test } from 'vitest'
import { z } from 'zod'
import { loggedApp } from './adapters.ts'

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
