import { randomUUID } from 'node:crypto'
import { App } from 'turnout'
import { expect, test } from 'vitest'
import { api } from './api.ts'
import { env } from './env.ts'

const app = new App({ responses: 'check', secret: env.SECRET, trustProxy: 1 }).mount('/api', api)
const password = 'correct horse battery'
let visitors = 0

/** Someone with cookies and an address of their own, so that the rate limit counts each apart. */
function visitor() {
  const agent = app.agent()
  const headers = { 'x-forwarded-for': `192.0.2.${++visitors}` }
  const send = (method: string, path: string, json?: object) =>
    agent.request(`/api${path}`, { method, headers, json })
  return { send, email: `${randomUUID()}@example.com` }
}

async function signedUp() {
  const user = visitor()
  expect((await user.send('POST', '/sign-up', { email: user.email, password })).status).toBe(201)
  return user
}

test('a user signs up, out and in again', async () => {
  const { send, email } = await signedUp()
  await send('POST', '/sign-out')
  expect((await send('GET', '/me')).status).toBe(401)
  expect((await send('POST', '/sign-in', { email, password: 'a wrong one' })).status).toBe(401)
  const reply = await send('POST', '/sign-in', { email: email.toUpperCase(), password })
  expect(await reply.json()).toEqual({ id: expect.any(Number), email })
  expect((await send('GET', '/me')).status).toBe(200)
})

test('an email address has one account', async () => {
  const { email } = await signedUp()
  expect((await visitor().send('POST', '/sign-up', { email, password })).status).toBe(409)
})

test('a note is seen by its writer alone', async () => {
  const [writer, other] = [await signedUp(), await signedUp()]
  expect((await writer.send('POST', '/notes', { title: 'Buy milk' })).status).toBe(201)
  expect(await (await writer.send('GET', '/notes')).json()).toMatchObject([{ title: 'Buy milk' }])
  expect(await (await other.send('GET', '/notes')).json()).toEqual([])
  expect((await visitor().send('GET', '/notes')).status).toBe(401)
})

test("another site's page cannot act for a user", async () => {
  const headers = { 'sec-fetch-site': 'cross-site' }
  expect((await app.request('/api/sign-out', { method: 'POST', headers })).status).toBe(403)
})

test('too many tries at signing in are refused', async () => {
  const { send } = visitor()
  for (let tries = 0; tries < 20; tries++) await send('POST', '/sign-in', {})
  expect((await send('POST', '/sign-in', {})).status).toBe(429)
})
