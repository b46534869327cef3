import { HttpError, html } from '@turnout/app'
import { expect, test } from 'vitest'
import { basicAuth, bearerAuth, guard, onMethods } from '../src/index.ts'
import { describeBoth } from './serve.ts'

const authorized = (authorization) => ({ headers: { authorization } })
const basic = (text, encoding = 'utf8') =>
  authorized(`Basic ${Buffer.from(text, encoding).toString('base64')}`)

describeBoth('basicAuth', (start) => {
  test('admits listed users, however their client encodes the password', async () => {
    const { app, send } = start()
    app.get('/', basicAuth({ users: { ann: 'a:b c', jörg: 'schlüssel' } }), () => 'in')
    const spellings = [
      basic('ann:a:b c'),
      basic('jörg:schlüssel'),
      basic('jörg:schlüssel', 'latin1'),
      basic('jörg:schlüssel'.normalize('NFD')),
    ]
    for (const init of [...spellings, authorized(`basic  ${btoa('ann:a:b c')}`)])
      expect((await send('/', init)).status).toBe(200)
  })

  test('challenges everyone else', async () => {
    const { app, send } = start()
    app.get('/', basicAuth({ users: { ann: 'one', bob: 'two' }, realm: 'The "back" office' }), () => 'in')
    const wrong = ['ann:two', 'ann:on', 'ann:one ', 'ann:', 'ann', ':', 'constructor:x'].map((text) =>
      basic(text),
    )
    for (const init of [
      {},
      ...wrong,
      authorized('Basic'),
      authorized('Basic !!!'),
      authorized(`Bearer ${btoa('ann:one')}`),
    ]) {
      const reply = await send('/', init)
      expect(reply.status).toBe(401)
      expect(reply.headers.get('www-authenticate')).toBe(
        'Basic realm="The \\"back\\" office", charset="UTF-8"',
      )
    }
  })

  test('asks verify, which must say exactly true', async () => {
    const { app, send } = start()
    const verify = async (name, password, ctx) => ctx.setCtx('user', name) && (password === 'a:b' || 'truthy')
    app.get('/', basicAuth({ verify }), (ctx) => ctx.getCtx('user'))
    expect(await (await send('/', basic('ann:a:b'))).text()).toBe('ann')
    expect((await send('/', basic('ann:other'))).status).toBe(401)
  })
})

describeBoth('bearerAuth', (start) => {
  test('admits any of its tokens, also one that was read from a file', async () => {
    const { app, send } = start()
    app.get('/', bearerAuth({ token: ['new', 'old\r\n'] }), () => 'in')
    for (const header of ['Bearer new', 'bearer old'])
      expect((await send('/', authorized(header))).status).toBe(200)
  })

  test('admits no token that differs in length or in one place, however long', async () => {
    const { app, send } = start()
    const long = 'a'.repeat(300)
    app.get('/', bearerAuth({ token: ['short', long] }), () => 'in')
    const statuses = []
    for (const token of [
      long,
      'short',
      'shor',
      'shorts',
      'Short',
      `${long.slice(1)}b`,
      long.repeat(9),
      'short',
    ])
      statuses.push((await send('/', authorized(`Bearer ${token}`))).status)
    expect(statuses).toEqual([200, 200, 401, 401, 401, 401, 401, 200])
  })

  test('tells a missing token from a wrong one', async () => {
    const { app, send } = start()
    app.get('/', bearerAuth({ token: 'right' }), () => 'in')
    const challenge = async (init) => (await send('/', init)).headers.get('www-authenticate')
    for (const init of [{}, authorized('Bearer'), authorized('right')])
      expect(await challenge(init)).toBe('Bearer realm="Restricted"')
    expect(await challenge(authorized('Bearer righ'))).toBe(
      'Bearer realm="Restricted", error="invalid_token"',
    )
  })

  test('asks verify, which must say exactly true', async () => {
    const { app, send } = start()
    app.get('/', bearerAuth({ verify: async (token) => token === 'right' || { id: 1 } }), () => 'in')
    expect((await send('/', authorized('Bearer right'))).status).toBe(200)
    expect((await send('/', authorized('Bearer wrong'))).status).toBe(401)
  })
})

describeBoth('guard', (start) => {
  test.each([
    [true, 200],
    [Promise.resolve(true), 200],
    [false, 403],
    [Promise.resolve(false), 403],
    [undefined, 403],
    [1, 403],
    ['true', 403],
    [{ isAdmin: false }, 403],
  ])('answers the verdict %o with %i', async (verdict, status) => {
    const { app, send } = start()
    app.get(
      '/',
      guard(() => verdict),
      () => 'in',
    )
    expect((await send('/')).status).toBe(status)
  })

  test.each([
    ['redirects', (ctx) => ctx.redirect('/login'), 302, ''],
    ['aborts', (ctx) => ctx.abort(401), 401, expect.stringContaining('Unauthorized')],
    ['sends JSON', (ctx) => ctx.sendJson('no'), 403, '"no"'],
    ['sends a 200', (ctx) => ctx.sendJson('teaser', 200), 200, '"teaser"'],
    ['renders', (ctx) => void ctx.render('denied'), 403, 'denied'],
    ['returns a Response', async () => new Response('pay', { status: 402 }), 402, 'pay'],
    ['does nothing', () => {}, 403, ''],
    ['only sets a good status', (ctx) => ctx.status(200), 403, expect.stringContaining('Forbidden')],
    ['returns true', () => true, 403, 'true'],
    ['returns data', async () => ({ error: 'no' }), 403, '{"error":"no"}'],
    ['returns text', () => 'no', 403, 'no'],
    ['returns markup with a status', (ctx) => ctx.status(200) && html`<p>Sign in`, 200, '<p>Sign in'],
    ['returns bytes', () => Buffer.from('no'), 403, 'no'],
    ['returns an error', () => new HttpError(402), 402, expect.stringContaining('Payment')],
  ])('never runs the handler when onFail %s', async (_, onFail, status, body) => {
    const { app, send } = start({ render: async (view) => view })
    let runs = 0
    app.get(
      '/',
      guard(() => false, onFail),
      () => ++runs,
    )
    const reply = await send('/')
    expect([reply.status, await reply.text(), runs]).toEqual([status, body, 0])
  })
})

test('the guards say which scheme they demand, and onMethods says of which methods', () => {
  const [bearer, basic] = [bearerAuth({ token: 'a' }), basicAuth({ users: { a: 'b' } })]
  expect([bearer.security, basic.security]).toEqual([
    { name: 'bearer', scheme: { type: 'http', scheme: 'bearer' } },
    { name: 'basic', scheme: { type: 'http', scheme: 'basic' } },
  ])
  const { parts, methods } = onMethods('get|POST', bearer, basic)
  expect([parts, methods]).toEqual([
    [bearer, basic],
    ['GET', 'POST', 'HEAD'],
  ])
})
