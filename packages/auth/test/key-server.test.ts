import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { freePort, until } from '@turnout/testing'
import { SignJWT } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { jwtAuth } from '../src/index.ts'
import { appWith, bearer, encode, inAnHour, stopClock, tokenOf } from './support.ts'

const parties = { issuer: 'https://id.example.com/', audience: 'notes' }

function keyCalled(
  kid: string | undefined,
  pair = generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  alg = 'ES256',
) {
  return {
    jwk: { ...pair.publicKey.export({ format: 'jwk' }), kid, use: 'sig' },
    sign: (claims = {}) =>
      new SignJWT({ sub: '7', iss: parties.issuer, aud: parties.audience, exp: inAnHour(), ...claims })
        .setProtectedHeader({ alg, kid })
        .sign(pair.privateKey),
  }
}

const [first, second] = [keyCalled('first'), keyCalled('second')]

/** A key server on the loopback, and an app that trusts it. Set `fail` to answer in some other way. */
async function start(keys = [first], options = {}) {
  const provider = { keys, asked: 0, fail: undefined }
  const server = createServer((_, res) => {
    provider.asked++
    if (provider.fail) provider.fail(res)
    else res.end(JSON.stringify({ keys: provider.keys.map(({ jwk }) => jwk) }))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const jwksUrl = `http://127.0.0.1:${server.address().port}/keys`
  return { provider, pass: stopClock(), ...appWith(jwtAuth({ jwksUrl, ...parties, ...options })) }
}

test('keys are fetched once for many requests, and the issuer and audience are demanded', async () => {
  const { provider, statusFor } = await start()
  const token = await first.sign()
  expect(await Promise.all([token, token, token].map(statusFor))).toEqual([200, 200, 200])
  expect(await statusFor(await first.sign({ aud: 'another app' }))).toBe(401)
  expect(await statusFor(await first.sign({ iss: 'https://other.example.com/' }))).toBe(401)
  expect(await statusFor(await keyCalled('first').sign())).toBe(401)
  expect(provider.asked).toBe(1)
})

test('an RSA key that names no algorithm serves, and `algorithm` narrows it', async () => {
  const rsa = keyCalled('rsa', generateKeyPairSync('rsa', { modulusLength: 2048 }), 'RS256')
  const token = await rsa.sign()
  expect(await (await start([rsa])).statusFor(token)).toBe(200)
  expect(await (await start([rsa], { algorithm: 'PS256' })).statusFor(token)).toBe(401)
})

test('each key is tried for a token that names none', async () => {
  const keys = [keyCalled(undefined), keyCalled(undefined)]
  const { statusFor } = await start(keys)
  expect(await statusFor(await keys[1].sign())).toBe(200)
  expect(await statusFor(await keyCalled(undefined).sign())).toBe(401)
})

test('a token that no published key could have signed is refused without asking', async () => {
  const { provider, statusFor } = await start()
  for (const token of ['junk', tokenOf({}), `${encode({ alg: 'none' })}.${encode({})}.`])
    expect(await statusFor(token)).toBe(401)
  expect(provider.asked).toBe(0)
})

test('a new key is found, but unknown keys cause one fetch in ten seconds at most', async () => {
  const { provider, statusFor, pass } = await start()
  for (const kid of ['a', 'b', 'c']) expect(await statusFor(await keyCalled(kid).sign())).toBe(401)
  expect(provider.asked).toBe(1)
  provider.keys = [first, second]
  pass(10)
  expect(await statusFor(await second.sign())).toBe(200)
  expect(provider.asked).toBe(2)
})

test('a withdrawn key stops working within ten minutes', async () => {
  const { provider, statusFor, pass } = await start()
  const token = await first.sign()
  expect(await statusFor(token)).toBe(200)
  provider.keys = [second]
  pass(600)
  expect(await statusFor(token)).toBe(401)
})

test.each([
  ['answers 500', (res) => res.writeHead(500).end()],
  ['hangs up', (res) => res.destroy()],
  ['sends a page', (res) => res.end('<h1>Back soon</h1>')],
  ['sends other JSON', (res) => res.end('{"issuer":"x"}')],
])('a server that %s is a 503, is left alone for ten seconds, and is then used again', async (_, fail) => {
  const { app, provider, statusFor, pass, records } = await start()
  provider.fail = fail
  const token = await first.sign()
  const reply = await app.request('/me', bearer(token))
  expect([reply.status, reply.headers.get('retry-after')]).toEqual([503, '10'])
  expect(await reply.text()).not.toContain('127.0.0.1')
  expect(JSON.stringify(records)).toMatch(/no usable keys from http:\/\/127\.0\.0\.1:\d+\/keys/)
  provider.fail = undefined
  expect([await statusFor(token), await statusFor(token), provider.asked]).toEqual([503, 503, 1])
  expect((await app.request('/feed')).status).toBe(200)
  pass(10)
  expect(await statusFor(token)).toBe(200)
})

test('a server that is not there is a 503, also for a cookie on a route that serves visitors', async () => {
  const jwksUrl = `http://127.0.0.1:${await freePort()}/keys`
  const { app } = appWith(jwtAuth({ jwksUrl, ...parties, cookie: 'jwt' }))
  expect((await app.request('/feed', { headers: { cookie: `jwt=${await first.sign()}` } })).status).toBe(503)
})

test('in an outage, known keys serve for an hour without waiting, and an unknown one is a 503', async () => {
  const { provider, statusFor, pass, records } = await start()
  expect(await statusFor(await first.sign())).toBe(200)
  provider.fail = (res) => res.writeHead(502).end()
  pass(600)
  expect(await statusFor(await first.sign())).toBe(200)
  expect(records.map(({ level }) => level)).toEqual(['warn'])
  expect(await statusFor(await second.sign())).toBe(503)

  const held = []
  provider.fail = (res) => held.push(res)
  pass(10)
  expect(await statusFor(await first.sign())).toBe(200)
  await until(() => held.length > 0)
  held[0].destroy()
  pass(2990)
  expect(await statusFor(await first.sign())).toBe(503)
})
