import { compose } from '@turnout/app'
import { cache } from '@turnout/middleware'
import { scratchFolder } from '@turnout/testing'
import { describe, expect, test } from 'vitest'
import { jwtAuth } from '../src/index.ts'
import { appWith, bearer, SECRET } from './support.ts'

const tokens = jwtAuth({ secret: SECRET })
const as = async (sub: string) => bearer(await tokens.sign({ sub }))

// With `personal: () => false`, the cache cannot go by the request's headers.
describe.each([
  ['before', (guard) => [guard, cache({ personal: () => false })]],
  ['behind', (guard) => [cache({ personal: () => false }), guard]],
  ['composed, behind', (guard) => [cache({ personal: () => false }), compose(guard)]],
])('%s a cache', (_, order) => {
  test("nobody gets another's reply, or one without a token", async () => {
    const { app } = appWith(tokens)
    app.get('/name', ...order(tokens), (ctx) => tokens.of(ctx).sub)
    for (const name of ['a', 'b', 'a'])
      expect(await (await app.request('/name', await as(name))).text()).toBe(name)
    expect((await app.request('/name')).status).toBe(401)
  })

  test('an expired or missing token gets no reply that a good one has left', async () => {
    const { app } = appWith(tokens)
    app.get('/report', ...order(tokens), () => 'for members')
    expect((await app.request('/report', await as('a'))).status).toBe(200)
    expect([
      (await app.request('/report')).status,
      (await app.request('/report', bearer('junk'))).status,
    ]).toEqual([401, 401])
  })

  test("visitors and users do not get each other's replies", async () => {
    const { app } = appWith(tokens)
    app.get('/name', ...order(tokens.optional), (ctx) => tokens.optional.of(ctx)?.sub ?? 'visitor')
    for (const name of ['visitor', 'a', 'visitor', 'b']) {
      const reply = await app.request('/name', name === 'visitor' ? {} : await as(name))
      expect(await reply.text()).toBe(name)
    }
  })
})

test('static files behind it need a token, and no shared cache may keep them', async () => {
  const folder = scratchFolder({ 'report.txt': 'figures', 'assets/app-B7xK2mQp.js': 'code' })
  const { app } = appWith(tokens)
  app.group('/files', tokens, (files) => files.serveStatic('/', folder))
  for (const path of ['/files/report.txt', '/files/assets/app-B7xK2mQp.js']) {
    const reply = await app.request(path, await as('a'))
    expect(reply.status).toBe(200)
    expect(reply.headers.get('cache-control')).toMatch(/^(?!.*public).*private/)
    expect((await app.request(path)).status).toBe(401)
  }
})
