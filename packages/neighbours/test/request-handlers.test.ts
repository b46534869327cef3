import { gzipSync } from 'node:zlib'
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client'
import { until } from '@turnout/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasBinary } from '../../uws/test/engine.ts'
import { cookiesOf, SECRET, startRecipe } from './recipe.ts'

const servers = [
  { server: 'node:http', uws: false },
  ...(hasBinary ? [{ server: 'uWebSockets.js', uws: true }] : []),
]
const smallBodies = { 'new App()': 'new App({ limits: { body: 1000 } })' }

describe.each(servers)('on $server', ({ uws }) => {
  test("tRPC's own client has its calls answered, in batches and in streams", async () => {
    const { url, send } = await startRecipe('libraries.md#trpc', { uws, changes: smallBodies })
    for (const link of [httpBatchLink, httpBatchStreamLink]) {
      const client = createTRPCClient({ links: [link({ url: `${url}/trpc` })] })
      const greetings = await Promise.all([client.greet.query('Zoë'), client.greet.query('50% & more')])
      expect(greetings).toEqual(['Hello, Zoë', 'Hello, 50% & more'])
      await expect(client.setTheme.mutate('pink')).rejects.toMatchObject({ data: { code: 'BAD_REQUEST' } })
    }
    expect(cookiesOf(await send('/trpc/setTheme', { json: 'dark' }))).toEqual({ cookie: 'theme=dark' })
    expect((await send('/trpc/setTheme', { json: 'x'.repeat(1000) })).status).toBe(413)
  })

  test('GraphQL Yoga answers queries and subscriptions', async () => {
    const { send } = await startRecipe('libraries.md#graphql-yoga', { uws, changes: smallBodies })
    const json = { query: '{ greet(name: "Zoë") theme }' }
    const reply = await send('/graphql', {
      json,
      headers: { cookie: 'theme=dark', origin: 'https://other.example' },
    })
    expect(await reply.json()).toEqual({ data: { greet: 'Hello, Zoë', theme: 'dark' } })
    expect(reply.headers.get('access-control-allow-origin')).toBeNull()

    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    const zipped = await send('/graphql', { method: 'POST', headers, body: gzipSync(JSON.stringify(json)) })
    const byGet = await send(`/graphql?${new URLSearchParams(json)}`)
    for (const each of [zipped, byGet]) expect((await each.json()).data.greet).toBe('Hello, Zoë')
    expect((await send('/graphql', { json: { query: 'x'.repeat(1000) } })).status).toBe(413)

    const subscription = { query: 'subscription { countdown(from: 3) }' }
    const events = await send('/graphql', { json: subscription, headers: { accept: 'text/event-stream' } })
    expect((await events.text()).match(/(?<="countdown":)\d|complete/g)).toEqual(['3', '2', '1', 'complete'])
  })

  test.each([
    ['as it arrives', ''],
    ['that middleware has parsed', '.use(async (ctx) => void (await ctx.getBody()))'],
  ])('GraphQL Yoga takes an upload %s', async (_, middleware) => {
    const changes = {
      'type Subscription': 'scalar File type Mutation { read(file: File!): String } type Subscription',
      'Query: {':
        "Mutation: { read: async (_, { file }) => file.name + ': ' + (await file.text()) }, Query: {",
      'new App()': `new App()${middleware}`,
    }
    const { send } = await startRecipe('libraries.md#graphql-yoga', { uws, changes })
    const body = new FormData()
    body.set(
      'operations',
      JSON.stringify({ query: 'mutation ($file: File!) { read(file: $file) }', variables: { file: null } }),
    )
    body.set('map', JSON.stringify({ 0: ['variables.file'] }))
    body.set('0', new File(['Thé'], 'menu.txt'))
    expect(await (await send('/graphql', { method: 'POST', body })).json()).toEqual({
      data: { read: 'menu.txt: Thé' },
    })
  })

  test("a subscription of Yoga's ends when its client leaves", async () => {
    const endless =
      'try { for (;;) yield await new Promise((go) => setTimeout(go, 5, { countdown: 1 })) } finally { seen.end = true }'
    const { send, exported } = await startRecipe('libraries.md#graphql-yoga', {
      uws,
      changes: {
        'for (let countdown = from; countdown > 0; countdown--) yield { countdown }': endless,
        'const schema': 'export const seen = { end: false }\nconst schema',
      },
    })
    const json = { query: 'subscription { countdown(from: 1) }' }
    const { body } = await send('/graphql', { json, headers: { accept: 'text/event-stream' } })
    for await (const chunk of body) if (Buffer.from(chunk).includes('countdown')) break
    expect(await until(() => exported.seen.end)).toBe(true)
  })
})

test('Better Auth signs up, out and in, renews its session, and refuses other origins', async () => {
  const origin = 'https://app.example.com'
  // It leaves some checks out when it believes that it is under test.
  const env = { ORIGIN: origin, SECRET, NODE_ENV: 'production', TEST: 'false', BETTER_AUTH_TELEMETRY: '0' }
  const { send } = await startRecipe('libraries.md#better-auth', { env })
  const post = (path, json, headers = {}) =>
    send(`/api/auth${path}`, { json, headers: { origin, 'x-forwarded-for': '192.0.2.1', ...headers } })
  const me = (headers) => send('/api/me', { headers })
  const account = { email: 'zoe@example.com', password: 'correct horse battery' }

  expect((await me({})).status).toBe(401)
  const first = cookiesOf(await post('/sign-up/email', { ...account, name: 'Zoë' }))
  expect(await (await me(first)).json()).toEqual({ name: 'Zoë' })
  const { session } = await (await send('/api/auth/get-session', { headers: first })).json()
  expect(session.ipAddress).toBe('127.0.0.1')

  expect((await post('/sign-out', {}, { ...first, origin: 'https://other.example' })).status).toBe(403)
  const signedOut = await post('/sign-out', {}, first)
  expect(signedOut.headers.getSetCookie().length).toBeGreaterThan(1)
  expect((await me(first)).status).toBe(401)

  expect((await post('/sign-in/email', { ...account, password: 'a wrong password' })).status).toBe(401)
  const second = cookiesOf(await post('/sign-in/email', account))
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 2 * 86_400_000 })
  onTestFinished(() => void vi.useRealTimers())
  const later = await me(second)
  expect([later.status, cookiesOf(later)]).toEqual([200, second])
})

test("Express answers under its prefix, with the headers of Turnout's middleware", async () => {
  const { send } = await startRecipe('libraries.md#express')
  const reply = await send('/reports/2026', { json: { title: 'Tea' } })
  expect([reply.status, await reply.json()]).toEqual([201, { year: '2026', title: 'Tea' }])
  expect(reply.headers.get('x-content-type-options')).toBe('nosniff')
  expect((await send('/reports/2026/missing')).status).toBe(404)
})
