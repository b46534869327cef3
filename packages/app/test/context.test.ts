import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { App, html, key } from '../src/index.ts'
import { describeAdapters, describeServers, loggedApp } from './adapters.ts'

function reader(serve) {
  return async (options, path, headers, read) => {
    const { app, records } = loggedApp(options)
    const reply = await (await serve(app.get('*', read)))(path, { headers })
    return {
      value: await reply.json().catch(() => undefined),
      cookies: reply.headers.getSetCookie(),
      records,
    }
  }
}

describeAdapters('The context', ({ serve }) => {
  const read = reader(serve)

  test('reads the query', async () => {
    const { value } = await read({}, '/?a=1&a=2&tags[]=x&b[c]=%C3%A9+d&__proto__=p', {}, (ctx) => [
      Object.entries(ctx.getQuery()),
      [ctx.getQuery('a'), ctx.getQuery('none', 'fallback'), ctx.getQuery('toString') ?? null],
      [ctx.getQueryAll('a'), ctx.getQueryAll('b[c]'), ctx.getQueryAll('none')],
    ])
    expect(value[0]).toEqual(
      expect.arrayContaining([
        ['a', ['1', '2']],
        ['tags', ['x']],
        ['b[c]', 'é d'],
      ]),
    )
    expect(value.slice(1)).toEqual([
      ['1', 'fallback', null],
      [['1', '2'], ['é d'], []],
    ])
  })

  test('reads headers in any case; an underscore finds a dash, never the reverse', async () => {
    const { value } = await read({}, '/', { 'My-Token': 'a', x_role: 'admin' }, (ctx) => [
      ...['MY-TOKEN', 'my_token', 'x-role', 'x_role', 'constructor', 'no such'].map((name) =>
        ctx.getHeader(name, 0),
      ),
      ctx.getHeaders()['my-token'],
    ])
    expect(value).toEqual(['a', 'a', 0, 'admin', 0, 0, 'a'])
  })

  test('picks the type that the client likes best', async () => {
    const best = (ctx) => [ctx.accepts('json', 'text/html'), ctx.accepts('png') ?? null]
    expect((await read({}, '/', { accept: 'application/json;q=0.5, text/*' }, best)).value).toEqual([
      'text/html',
      null,
    ])
    expect((await read({}, '/', {}, best)).value).toEqual(['json', 'png'])
  })

  test('reads the first of duplicate cookies, and survives broken ones', async () => {
    const cookie = 'a=1; a=2; b=%E9; junk; c=%C3%A9'
    expect((await read({}, '/', { cookie }, (ctx) => ctx.getCookies())).value).toEqual({
      a: '1',
      b: '%E9',
      c: 'é',
    })
  })

  test('sets one safe line for each cookie, also on a redirect', async () => {
    const { cookies } = await read({}, '/', {}, (ctx) => {
      ctx.setCookie('a', 'x;\r\ny').setCookie('b', '2', { maxAge: 60, httpOnly: false }).deleteCookie('c')
      ctx.redirect('/next')
    })
    expect(cookies).toEqual([
      'a=x%3B%0D%0Ay; Path=/; HttpOnly; SameSite=Lax',
      'b=2; Max-Age=60; Path=/; SameSite=Lax',
      'c=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; SameSite=Lax',
    ])
  })

  test('verifies a signed cookie by any of its secrets, under its own name only', async () => {
    const { cookies } = await read({ secret: 'old' }, '/', {}, (ctx) =>
      ctx.setCookie('user', 'a.b', { signed: true }),
    )
    const pair = cookies[0].split(';')[0]
    const verified = async (secret, cookie, name = 'user') =>
      (await read({ secret }, '/', { cookie }, (ctx) => ctx.sendJson(ctx.getCookie(name, { signed: true }))))
        .value
    expect(await verified(['new', 'old'], pair)).toBe('a.b')
    expect(await verified('new', pair)).toBe(null)
    expect(await verified('old', pair.replace('a.b', 'a.c'))).toBe(null)
    expect(await verified('old', pair.replace('user', 'admin'), 'admin')).toBe(null)
    expect(await verified('old', 'user=a.b')).toBe(null)
  })

  test('opens a signed cookie that an earlier release set', async () => {
    const stored = JSON.parse(readFileSync(new URL('fixtures/signed-cookie-1.json', import.meta.url), 'utf8'))
    const open = (ctx) => [ctx.getCookie(stored.name, { signed: true })]
    expect((await read({ secret: stored.secret }, '/', { cookie: stored.header }, open)).value).toEqual([
      stored.value,
    ])
  })

  test('names a typed key that is not set', async () => {
    const User = key('user')
    const { value } = await read({}, '/', {}, (ctx) => {
      expect(() => ctx.getCtx(User)).toThrow(/'user' is not set/)
      return [ctx.hasCtx(User), ctx.getCtx('user') ?? null, ctx.setCtx(User, undefined).hasCtx(User)]
    })
    expect(value).toEqual([false, null, true])
  })

  test('knows its app, route and URL', async () => {
    const app = new App({ base: '/in', origin: 'https://example.com/out' })
    app.get('/a/:b', { name: 'a' }, (ctx) => [
      ctx.app === app && ctx.route === app.routes()[0],
      ctx.getConfig('base'),
      ctx.url,
      ctx.urlFor('a', { b: 'c' }),
      ctx.allowedMethods(),
    ])
    expect(await (await (await serve(app))('/in/a/%C3%A9?q=1')).json()).toEqual([
      true,
      '/in',
      'https://example.com/out/a/%C3%A9?q=1',
      '/out/a/c',
      ['GET', 'HEAD', 'OPTIONS'],
    ])
  })
})

describeServers('Behind a proxy', ({ serve }) => {
  const read = reader(serve)
  const forwarded = {
    'x-forwarded-for': '198.51.100.9, 203.0.113.7',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'example.com',
  }
  const client = (ctx) => ctx.setCookie('a', '1').sendJson([ctx.ip, ctx.url.origin])

  test.each([[1], ['loopback'], [['10.0.0.0/8', '127.0.0.1']]])(
    'trustProxy %j rules URL, address and cookies',
    async (trustProxy) => {
      const { value, cookies } = await read({ trustProxy }, '/', forwarded, client)
      expect(value).toEqual(['203.0.113.7', 'https://example.com'])
      expect(cookies[0]).toContain('Secure')
    },
  )

  test('a hop count reaches further back', async () => {
    expect((await read({ trustProxy: 2 }, '/', forwarded, client)).value[0]).toBe('198.51.100.9')
  })

  test.each([
    [false, 1],
    ['10.0.0.0/8', 0],
  ])('trustProxy %j ignores the headers', async (trustProxy, warnings) => {
    const { value, cookies, records } = await read({ trustProxy }, '/', forwarded, client)
    expect(value).toEqual(['127.0.0.1', expect.stringMatching(/^http:\/\/127.0.0.1:/)])
    expect(cookies[0]).not.toContain('Secure')
    expect(records).toHaveLength(warnings)
  })
})

test('app.fetch takes the address from what Bun and Deno pass', async () => {
  const { fetch } = new App().get('/', (ctx) => [ctx.ip, ctx.node])
  const seen = async (connection) => (await fetch(new Request('http://localhost/'), connection)).json()
  expect(await seen({ requestIP: () => ({ address: '::ffff:203.0.113.7' }) })).toEqual(['203.0.113.7', null])
  expect(await seen({ remoteAddr: { hostname: '::1' } })).toEqual(['::1', null])
  expect(await seen()).toEqual([null, null])
})

test('html escapes what it interpolates, once', () => {
  const page = html`<a title="${`"'`}">${['<', html`<i>${'&'}</i>`]}${html.raw('<br>')}${null}${false}${0}</a>`
  expect(String(page)).toBe('<a title="&quot;&#39;">&lt;<i>&amp;</i><br>0</a>')
  expect([html.is(page), html.is(JSON.parse(JSON.stringify(page)))]).toEqual([true, false])
})

test("Under Bun's server, replies of one type share no headers", async () => {
  const { fetch } = new App().get('/:name?', (ctx) =>
    (ctx.params.name ? ctx.setHeader('x-name', ctx.params.name) : ctx).sendData('é'),
  )
  const headersOf = async (path, method = 'GET') =>
    (await fetch(new Request(`http://localhost${path}`, { method }), { requestIP() {} })).headers
  ;(await headersOf('/')).set('x-name', 'changed')
  expect([(await headersOf('/a')).get('x-name'), (await headersOf('/')).get('x-name')]).toEqual(['a', null])
  expect((await headersOf('/', 'HEAD')).get('content-length')).toBe('2')
})
