import { once } from 'node:events'
import { createServer } from 'node:http'
import { exportJWK, generateKeyPair, SignJWT } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { cookiesOf, SECRET, startRecipe } from './recipe.ts'

const account = { email: 'Zoe@example.com', password: 'correct horse battery' }
const bearer = (token: string) => ({ authorization: `Bearer ${token}` })

test('sign-in by cookie', async () => {
  const { send } = await startRecipe('recipes/sign-in-by-cookie.md', { env: { SECRET } })
  const me = (headers) => send('/api/me', { headers })
  expect((await me({})).status).toBe(401)
  expect((await send('/api/sign-up', { json: { ...account, password: 'short' } })).status).toBe(422)
  const signUps = await Promise.all([account, account].map((json) => send('/api/sign-up', { json })))
  expect(signUps.map(({ status }) => status).sort()).toEqual([201, 409])
  const first = cookiesOf(signUps.find(({ ok }) => ok))
  expect(await (await me(first)).json()).toEqual({ email: 'zoe@example.com' })

  const [right, wrong] = await Promise.all([
    send('/api/sign-in', { json: account, headers: first }),
    send('/api/sign-in', { json: { ...account, password: 'wrong' } }),
  ])
  const second = cookiesOf(right)
  expect([wrong.status, (await me(first)).status, (await me(second)).status]).toEqual([401, 401, 200])

  const signOut = (headers) => send('/api/sign-out', { method: 'POST', headers: { ...second, ...headers } })
  expect((await signOut({ 'sec-fetch-site': 'cross-site' })).status).toBe(403)
  expect([(await signOut({})).ok, (await me(second)).status]).toEqual([true, 401])

  for (let attempt = 6; attempt <= 10; attempt++) await send('/api/sign-in', { json: {} })
  expect((await send('/api/sign-in', { json: account })).status).toBe(429)
})

test('sign-in by token', async () => {
  const { send } = await startRecipe('recipes/sign-in-by-token.md', { env: { JWT_SECRET: SECRET } })
  const me = ({ token }) => send('/api/me', { headers: bearer(token) })
  expect((await send('/api/me')).status).toBe(401)
  const first = await (await send('/api/sign-up', { json: account })).json()
  expect(await (await me(first)).json()).toEqual({ email: 'zoe@example.com' })

  await send('/api/sign-out-everywhere', { method: 'POST', headers: bearer(first.token) })
  const [right, unknown] = await Promise.all([
    send('/api/sign-in', { json: account }),
    send('/api/sign-in', { json: { ...account, email: 'nobody@example.com' } }),
  ])
  expect([unknown.status, (await me(first)).status, (await me(await right.json())).status]).toEqual([
    401, 401, 200,
  ])
})

test('an identity provider', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256')
  const keys = JSON.stringify({ keys: [{ ...(await exportJWK(publicKey)), kid: 'one' }] })
  const provider = createServer((_, res) => res.end(keys)).listen(0, '127.0.0.1')
  await once(provider, 'listening')
  onTestFinished(() => provider.close().closeAllConnections())
  const iss = `http://127.0.0.1:${provider.address().port}/`
  const { send } = await startRecipe('recipes/identity-provider.md', {
    env: { JWKS_URL: `${iss}keys`, ISSUER: iss, AUDIENCE: 'notes' },
  })
  async function ask(claims, json?) {
    const token = new SignJWT({ iss, aud: 'notes', ...claims }).setExpirationTime('1h')
    const headers = bearer(await token.setProtectedHeader({ alg: 'ES256', kid: 'one' }).sign(privateKey))
    return send('/api/notes', { json, headers })
  }

  expect((await ask({ sub: 'a', scope: 'openid write:notes' }, { text: 'Tea' })).status).toBe(201)
  expect((await ask({ sub: 'a', scope: 'write:notes:not' }, { text: 'Tea' })).status).toBe(403)
  expect((await ask({ sub: 'a', aud: 'another app' })).status).toBe(401)
  expect(await (await ask({ sub: 'a' })).json()).toEqual([{ owner: 'a', text: 'Tea' }])
  expect(await (await ask({ sub: 'b' })).json()).toEqual([])
})
