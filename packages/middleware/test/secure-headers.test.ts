import { expect, test } from 'vitest'
import { cspNonce, secureHeaders } from '../src/index.ts'
import { describeBoth } from './serve.ts'

const POLICY = 'content-security-policy'

describeBoth('secureHeaders', (start) => {
  test('hardens answers and errors alike', async () => {
    const { app, send } = start()
    app
      .use(secureHeaders())
      .get('/', () => 'hi')
      .get('/broken', () => new Error('broken'))
    for (const path of ['/', '/broken', '/missing']) {
      const headers = Object.fromEntries((await send(path)).headers)
      expect(headers).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'SAMEORIGIN' })
      expect(headers[POLICY]).toMatch(/^default-src 'self'; script-src 'self';.*frame-ancestors 'self'$/)
      expect(headers).not.toHaveProperty('strict-transport-security')
    }
  })

  test('changes, adds and drops single directives and headers', async () => {
    const { app, send } = start({ origin: 'https://app.example' })
    const csp = { 'img-src': ['https:'], 'form-action': false, 'upgrade-insecure-requests': [] }
    const changes = {
      'X-Frame-Options': false,
      'Strict-Transport-Security': 'max-age=5',
      'permissions-policy': 'camera=()',
    }
    app.use(secureHeaders({ csp, reportOnly: true, headers: changes }))
    app.get('/', (ctx) => ctx.removeHeader('referrer-policy').end())
    const { headers } = await send('/')
    const directives = headers.get(`${POLICY}-report-only`).split('; ')
    expect(directives).toEqual(
      expect.arrayContaining(["script-src 'self'", 'img-src https:', 'upgrade-insecure-requests']),
    )
    expect(directives.join()).not.toContain('form-action')
    const names = [
      POLICY,
      'x-frame-options',
      'referrer-policy',
      'strict-transport-security',
      'permissions-policy',
    ]
    expect(names.map((name) => headers.get(name))).toEqual([null, null, null, 'max-age=5', 'camera=()'])
  })

  test('adds a fresh nonce to the replies that ask for one, and keeps inline styles working', async () => {
    const { app, send } = start()
    app
      .use(secureHeaders())
      .get('/', (ctx) => [cspNonce(ctx), cspNonce(ctx)])
      .get('/plain', () => 'hi')
    const reply = await send('/')
    const [nonce, again] = await reply.json()
    expect(again).toBe(nonce)
    expect(reply.headers.get(POLICY)).toContain(
      `script-src 'self' 'nonce-${nonce}'; style-src 'self' 'unsafe-inline';`,
    )
    expect(await (await send('/')).json()).not.toContain(nonce)
    expect((await send('/plain')).headers.get(POLICY)).not.toContain('nonce')
  })

  test('sends no policy with csp: false', async () => {
    const { app, send } = start()
    app.use(secureHeaders({ csp: false })).get('/', (ctx) => cspNonce(ctx))
    expect((await send('/')).headers.get(POLICY)).toBeNull()
  })
})
