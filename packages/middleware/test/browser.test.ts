import { html } from '@turnout/app'
import { describeInChromium } from '@turnout/testing'
import { expect, test } from 'vitest'
import {
  compress,
  cors,
  cspNonce,
  csrf,
  csrfField,
  etag,
  rateLimit,
  secureHeaders,
  session,
} from '../src/index.ts'
import { setUp } from './serve.ts'

/** An API, and two more origins of the same site, so that SameSite does not hold its cookie back. */
async function threeOrigins() {
  const servePage = () => {
    const site = setUp()
    site.app.get('/', () => html`<title>page</title>`)
    return site.listen()
  }
  const [friend, stranger] = [await servePage(), await servePage()]
  const { app, listen } = setUp()
  const sessions = session()
  const seen = { transfers: 0, refusedCookies: [], statuses: [] }
  app.use(cors({ origin: [friend], credentials: true }), secureHeaders(), compress(), etag())
  app.use((ctx) =>
    ctx.onDone(() => {
      if (ctx.reply.status === 403) seen.refusedCookies.push(ctx.getHeader('cookie'))
      if (ctx.path === '/long')
        seen.statuses.push(`${ctx.reply.status} ${ctx.reply.headers['content-encoding']}`)
    }),
  )
  app.use(csrf({ origin: [friend] }), sessions)
  app.put(
    '/login',
    async (ctx) =>
      void sessions
        .of(ctx)
        .regenerate()
        .set('user', (await ctx.getBody()).user),
  )
  app.delete('/login', (ctx) => void sessions.of(ctx).destroy())
  app.get('/me', (ctx) => sessions.of(ctx).get('user') ?? ctx.abort(401))
  app.post('/transfer', () => String(++seen.transfers))
  app.get('/limited', rateLimit({ limit: 0 }), () => 'never')
  app.get('/long', () => 'long '.repeat(1000))
  app.get('/profile', (ctx) => {
    const notice = sessions.of(ctx).takeFlash('notice')
    return html`<p style="color: red">${notice}</p>
      <form method="post">${csrfField(ctx)}<input name="name"><button>Save</button></form>
      <script nonce="${cspNonce(ctx)}">document.title = 'trusted'</script>
      <script>document.title = 'injected'</script>`
  })
  app.post('/profile', csrf({ token: true }), async (ctx) => {
    sessions.of(ctx).flash('notice', `Saved ${(await ctx.getBody()).name}`)
    ctx.redirect('/profile', 303)
  })
  return { api: await listen(), friend, stranger, seen }
}

const call = (page, url, init = {}) =>
  page.evaluate(
    ([url, init]) =>
      fetch(url, { credentials: 'include', ...init }).then(
        async (reply) => ({
          status: reply.status,
          text: await reply.text(),
          retryAfter: reply.headers.get('retry-after'),
        }),
        () => 'blocked',
      ),
    [url, init],
  )

const LOGIN = { method: 'PUT', headers: { 'content-type': 'application/json' }, body: '{"user":"ann"}' }

describeInChromium('middleware in a browser', ({ newPage }) => {
  test('a listed origin signs in, keeps its session, reads errors, and signs out', async () => {
    const { api, friend, seen } = await threeOrigins()
    const page = await newPage()
    await page.goto(friend)
    expect(await call(page, `${api}/me`)).toMatchObject({ status: 401 })
    expect(await call(page, `${api}/login`, LOGIN)).toMatchObject({ status: 204 })
    await page.reload()
    expect(await call(page, `${api}/me`)).toMatchObject({ text: 'ann' })
    expect(await page.evaluate('document.cookie')).toBe('')
    expect(await call(page, `${api}/limited`)).toMatchObject({ status: 429, retryAfter: '60' })
    expect(await call(page, `${api}/typo`, LOGIN)).toMatchObject({ status: 404 })
    expect(await call(page, `${api}/me`, LOGIN)).toBe('blocked')
    for (const _ of [1, 2])
      expect(await call(page, `${api}/long`)).toMatchObject({ text: 'long '.repeat(1000) })
    await expect.poll(() => seen.statuses).toEqual(['200 br', '304 undefined'])
    await call(page, `${api}/login`, { method: 'DELETE' })
    expect([await call(page, `${api}/me`), await page.context().cookies()]).toMatchObject([
      { status: 401 },
      [],
    ])
  })

  test('another origin can neither read nor act, although the browser sends the cookie', async () => {
    const { api, friend, stranger, seen } = await threeOrigins()
    const page = await newPage()
    await page.goto(friend)
    await call(page, `${api}/login`, LOGIN)
    await page.goto(stranger)
    expect(await call(page, `${api}/me`)).toBe('blocked')
    expect(await call(page, `${api}/login`, { method: 'DELETE' })).toBe('blocked')
    await call(page, `${api}/transfer`, { method: 'POST', mode: 'no-cors' })
    await page.setContent(`<form method="post" action="${api}/transfer"><button>Win a prize</button></form>`)
    const [reply] = await Promise.all([page.waitForResponse(`${api}/transfer`), page.click('button')])
    expect([reply.status(), seen.transfers]).toEqual([403, 0])
    await expect.poll(() => seen.refusedCookies).toEqual(Array(2).fill(expect.stringMatching(/^session=/)))
    await page.waitForURL(`${api}/transfer`)
    await page.goto(friend)
    expect(await call(page, `${api}/transfer`, { method: 'POST' })).toMatchObject({ text: '1' })
    expect(await call(page, `${api}/me`)).toMatchObject({ text: 'ann' })
  })

  test('a classic form posts with its token, shows its flash once, and runs only the script with the nonce', async () => {
    const { api } = await threeOrigins()
    const page = await newPage()
    await page.goto(`${api}/profile`)
    expect(await page.title()).toBe('trusted')
    expect(await page.evaluate("getComputedStyle(document.querySelector('p')).color")).toBe('rgb(255, 0, 0)')
    await page.fill('[name=name]', 'Zoë <b>')
    await page.click('button')
    await page.getByText('Saved Zoë <b>').waitFor()
    await page.reload()
    expect(await page.textContent('p')).toBe('')
    await page.evaluate("document.querySelector('[name=_token]').remove()")
    await page.click('button')
    await page.getByText('The CSRF token is missing').waitFor()
  })

  test('under no-referrer, an own form passes over plain HTTP with its token, and a sandboxed one does not', async () => {
    const { app, listen } = setUp()
    app.use(secureHeaders({ csp: false, headers: { 'referrer-policy': 'no-referrer' } }), csrf())
    app.get('/', (ctx) => {
      const sandboxed = `<form method="post" action="/"><button>Send</button></form>`
      return html`<form method="post">${csrfField(ctx)}<button id="proved">Send</button></form>
        <form method="post"><button id="bare">Send</button></form>
        <iframe sandbox="allow-forms" srcdoc="${sandboxed}"></iframe>`
    })
    app.post('/', (ctx) => `Saved: ${ctx.getHeader('origin')} ${ctx.getHeader('sec-fetch-site', 'unsaid')}`)
    const local = await listen()
    // Browsers send Sec-Fetch-Site to localhost, so the app is also the proxy for a name that is not secure.
    const plain = 'http://intranet.test'
    const page = await newPage({ proxy: { server: local } })
    for (const [origin, button, text] of [
      [plain, '#proved', 'Saved: null unsaid'],
      [plain, '#bare', 'Referrer-Policy'],
      [local, '#bare', 'Saved: null same-origin'],
    ]) {
      await page.goto(origin)
      await page.click(button)
      await page.getByText(text).waitFor()
    }
    await page.goto(plain)
    const answered = page.waitForResponse((reply) => reply.request().method() === 'POST')
    await page.frameLocator('iframe').getByText('Send').click()
    expect((await answered).status()).toBe(403)
  })

  test('another site can show the images that are opened to it, and no others', async () => {
    const [own, other] = [setUp(), setUp()]
    const image = (ctx) =>
      ctx.sendData('<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>', 'svg')
    own.app.use(secureHeaders()).get('/avatar', image)
    own.app.group(
      '/og',
      (ctx) => ctx.setHeader('cross-origin-resource-policy', 'cross-origin'),
      (og) => {
        og.get('/card', image)
      },
    )
    const origin = await own.listen()
    other.app.get('/', () => html`<img src="${origin}/og/card"><img src="${origin}/avatar">`)
    const page = await newPage()
    await page.goto((await other.listen()).replace('127.0.0.1', 'localhost'))
    expect(await page.evaluate('[...document.images].map((image) => image.naturalWidth)')).toEqual([7, 0])
  })
})
