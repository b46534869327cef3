import { Logger } from '@turnout/app'
import { expect, test } from 'vitest'
import { csrf, csrfField, csrfToken } from '../src/index.ts'
import { cookiesOf, describeBoth } from './serve.ts'

const FORM = 'application/x-www-form-urlencoded'

describeBoth('csrf', (start) => {
  test.each([
    [{}, 200],
    [{ 'sec-fetch-site': 'same-origin', origin: 'https://public.example' }, 200],
    [{ 'sec-fetch-site': 'none' }, 200],
    [{ origin: 'http://localhost' }, 200],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://friend.example' }, 200],
    [{ origin: 'https://friend.example' }, 200],
    [{ 'sec-fetch-site': 'cross-site', origin: 'https://other.example' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ 'sec-fetch-site': 'same-site', origin: 'http://blog.localhost' }, 403],
    [{ origin: 'http://localhost:8080' }, 403],
    [{ origin: 'https://localhost' }, 403],
    [{ origin: 'null' }, 403],
  ])('an unsafe request with %j gets %i', async (headers, status) => {
    const { app, send } = start()
    let runs = 0
    app.use(csrf({ origin: ['https://friend.example'] })).any('/', () => ++runs)
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
      expect((await send('/', { method, headers })).status).toBe(status)
    expect(runs).toBe(status === 200 ? 4 : 0)
  })

  test('logs both origins once, where a proxy may be at fault', async () => {
    const records = []
    const { app, send } = start({ logger: new Logger({ sink: (record) => records.push(record) }) })
    app.use(csrf()).post('/', () => 'ok')
    const origin = 'http://localhost:8080'
    await send('/', { method: 'POST', headers: { origin, 'sec-fetch-site': 'same-site' } })
    expect(records).toEqual([])
    for (const _ of [1, 2]) await send('/', { method: 'POST', headers: { origin } })
    expect(records).toMatchObject([{ level: 'warn', origin, expected: 'http://localhost' }])
  })

  test('lets safe methods and skipped requests through', async () => {
    const { app, send } = start()
    app.use(csrf({ skip: (ctx) => ctx.path === '/callback' || 'truthy' })).any('/*', () => 'ok')
    const headers = { 'sec-fetch-site': 'cross-site' }
    for (const method of ['GET', 'HEAD', 'OPTIONS'])
      expect((await send('/', { method, headers })).status).toBe(200)
    expect((await send('/callback', { method: 'POST', headers })).status).toBe(200)
    expect((await send('/', { method: 'POST', headers })).status).toBe(403)
  })

  async function withToken(options = {}) {
    const { app, send } = start(options)
    app.get('/form', (ctx) => csrfField(ctx))
    app.use(csrf({ token: true }))
    app.get('/token', (ctx) => [csrfToken(ctx), ctx.getCtx('csrfToken')()])
    app.get('/plain', () => 'no form here')
    app.post('/', csrf({ token: true }), async (ctx) => ({ body: await ctx.getBody() }))
    const page = await send('/form')
    const [, token] = /^<input type="hidden" name="_token" value="([\w-]+)">$/.exec(await page.text())
    const post = (type, body, headers = cookiesOf(page)) =>
      send('/', { method: 'POST', body, headers: { 'content-type': type, ...headers } })
    return { send, page, token, post }
  }

  test('takes the token from a form, multipart or JSON, and keeps it out of the body', async () => {
    const { token, post } = await withToken()
    const part = (name, value) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`
    for (const [type, body] of [
      [FORM, `a=1&_token=${token}`],
      [FORM, `_token=${token}&a=1&_token=${token}`],
      ['multipart/form-data; boundary=b', `${part('a', 1)}${part('_token', token)}--b--\r\n`],
      ['application/json', JSON.stringify({ a: '1', _token: token })],
    ]) {
      expect(await (await post(type, body)).json()).toEqual({ body: { a: '1' } })
    }
  })

  test('takes the token from a header', async () => {
    const { token, post, page } = await withToken()
    expect((await post('text/plain', 'hi', { ...cookiesOf(page), 'x-csrf-token': token })).status).toBe(200)
  })

  test("refuses a token that is missing, mangled, cookieless, someone else's, or sent from another site", async () => {
    const { token, post, send, page } = await withToken()
    const stranger = cookiesOf(await send('/form'))
    const detail = async (reply) => `${reply.status} ${(await reply.json()).detail}`
    for (const body of ['{}', 'null', '[]', '7', '"text"']) {
      expect(await detail(await post('application/json', body))).toMatch(/^403 .*missing/)
    }
    for (const reply of [
      await post(FORM, `_token=${token.slice(1)}`),
      await post('application/json', '{"_token":{}}'),
      await post(FORM, `_token=${token}`, {}),
      await post(FORM, `_token=${token}`, stranger),
    ]) {
      expect(await detail(reply)).toMatch(/^403 .*does not fit/)
    }
    const crossSite = { ...cookiesOf(page), 'sec-fetch-site': 'cross-site' }
    expect(await detail(await post(FORM, `_token=${token}`, crossSite))).toMatch(/^403 .*another origin/)
  })

  test('gives each page another token, all of them valid, and sets the cookie only when it must', async () => {
    const { token, post, send, page } = await withToken()
    const again = await send('/token', { headers: cookiesOf(page) })
    const [second, forViews] = await again.json()
    expect(second).not.toBe(token)
    expect(forViews).toBe(second)
    for (const each of [token, second]) expect((await post(FORM, `_token=${each}`)).status).toBe(200)
    expect(again.headers.getSetCookie()).toEqual([])
    expect((await send('/plain')).headers.getSetCookie()).toEqual([])
    expect(
      (await send('/token', { headers: { cookie: 'csrf=damaged' } })).headers.getSetCookie(),
    ).toHaveLength(1)
  })

  test('uses a cookie that subdomains cannot set, on HTTPS', async () => {
    const { page, post, token } = await withToken({ origin: 'https://app.example' })
    expect(page.headers.get('set-cookie')).toMatch(/^__Host-csrf=.*Secure/)
    expect((await post(FORM, `_token=${token}`)).status).toBe(200)
    expect(
      (await post(FORM, `_token=${token}`, { cookie: cookiesOf(page).cookie.replace('__Host-', '') })).status,
    ).toBe(403)
  })

  test('finds its cookie among others of the same name', async () => {
    const { post, send, page, token } = await withToken()
    const own = cookiesOf(page).cookie
    for (const other of ['csrf=damaged', cookiesOf(await send('/form')).cookie])
      expect((await post(FORM, `_token=${token}`, { cookie: `${other}; ${own}` })).status).toBe(200)
    const again = await send('/form', { headers: { cookie: `csrf=damaged; ${own}` } })
    expect(again.headers.getSetCookie()).toEqual([])
  })

  test.each([{}, { token: true }])('with %j, takes a token as proof for Origin: null', async (options) => {
    const { app, send, logged } = start()
    app
      .use(csrf(options))
      .get('/', csrfToken)
      .post('/', (ctx) => ctx.getBody())
    const page = await send('/')
    const token = await page.text()
    const post = (body, more = {}) => {
      const headers = { 'content-type': FORM, origin: 'null', ...cookiesOf(page), ...more }
      return send('/', { method: 'POST', body, headers })
    }
    expect(await (await post(`a=1&_token=${token}`)).json()).toEqual({ a: '1' })
    expect((await (await post('a=1')).json()).detail).toMatch(/Origin: null.*Referrer-Policy.*token/)
    for (const refused of [
      await post('a=1', { referer: 'http://localhost/' }),
      await post(`_token=${token}`, cookiesOf(await send('/'))),
      await post(`_token=${token}`, { 'sec-fetch-site': 'cross-site' }),
    ])
      expect(refused.status).toBe(403)
    expect(logged('warn')).toEqual([])
  })

  test('accepts a cookie and token in their stored format', async () => {
    const { post } = await withToken()
    const { cookie, token } = (await import('../fixtures/csrf-v1.json')).default
    expect((await post(FORM, `_token=${token}`, { cookie })).status).toBe(200)
  })
})
