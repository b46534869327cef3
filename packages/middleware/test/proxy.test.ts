import { expect, test } from 'vitest'
import { csrf, rateLimit, secureHeaders, session } from '../src/index.ts'
import { setUp } from './serve.ts'

function behindProxy(trustProxy) {
  const { app, send, logged } = setUp({ trustProxy })
  const sessions = session()
  app.use(secureHeaders(), rateLimit({ limit: 2 }), csrf(), sessions)
  app.post('/', (ctx) => sessions.of(ctx).set('seen', true) && [ctx.url.href, ctx.ip])
  const forwarded = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'app.example' }
  const post = (client, headers = {}) =>
    send('/', { method: 'POST', headers: { ...forwarded, 'x-forwarded-for': client, ...headers } })
  return { post, logged }
}

const warnings = (logged) => logged('warn').map((record) => record.message)

test('trustProxy alone rules the URL, the address, cookies, HSTS, CSRF and the rate limit', async () => {
  const { post, logged } = behindProxy(1)
  const reply = await post('192.0.2.1', { origin: 'https://app.example' })
  expect(await reply.json()).toEqual(['https://app.example/', '192.0.2.1'])
  expect(reply.headers.get('set-cookie')).toContain('Secure')
  expect(reply.headers.get('strict-transport-security')).toBe('max-age=31536000')
  expect((await post('192.0.2.1', { origin: 'http://app.example' })).status).toBe(403)
  expect((await post('198.51.100.7, 192.0.2.1')).status).toBe(429)
  expect((await post('192.0.2.2')).status).toBe(200)
  expect(warnings(logged)).toEqual([expect.stringContaining('csrf() refused')])
})

test('without it, forwarding headers change nothing, and draw one warning', async () => {
  const { post, logged } = behindProxy(false)
  const reply = await post('192.0.2.1')
  expect(await reply.json()).toEqual(['http://localhost/', '127.0.0.1'])
  expect(reply.headers.get('set-cookie')).not.toContain('Secure')
  expect(reply.headers.get('strict-transport-security')).toBeNull()
  expect((await post('192.0.2.2', { origin: 'https://app.example' })).status).toBe(403)
  expect((await post('192.0.2.3')).status).toBe(429)
  expect(warnings(logged)).toEqual([
    expect.stringContaining('trustProxy is off'),
    expect.stringContaining('csrf() refused'),
  ])
})
