import { generateKeyPairSync } from 'node:crypto'
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { describeAdapters } from '../../app/test/adapters.ts'
import { jwtAuth } from '../src/index.ts'
import { appWith, bearer, encode, inAnHour, SECRET, sample, stopClock, tokenOf } from './support.ts'

const OTHER_SECRET = 'another secret, which is just as long as that'
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 })
const rsaPem = rsa.publicKey.export({ type: 'spki', format: 'pem' }) as string

describeAdapters('jwtAuth', ({ serve }) => {
  test('a signed token passes, and the handler gets its claims', async () => {
    const tokens = jwtAuth({ secret: SECRET })
    const send = await serve(appWith(tokens).app)
    const reply = await send('/me', bearer(await tokens.sign({ sub: '7', name: 'Zoë' })))
    expect(await reply.json()).toEqual({
      sub: '7',
      name: 'Zoë',
      iat: expect.any(Number),
      exp: expect.any(Number),
    })
    expect(reply.headers.get('cache-control')).toBe('private')
    expect(reply.headers.get('vary')).toBe('Authorization')
  })

  test('a request with no token is asked for one, and told of no error', async () => {
    const send = await serve(appWith(jwtAuth({ secret: SECRET })).app)
    for (const headers of [{}, { authorization: 'Basic YTpi' }, { authorization: 'Bearer ' }]) {
      const reply = await send('/me', { headers })
      expect([reply.status, reply.headers.get('www-authenticate')]).toEqual([
        401,
        'Bearer realm="Restricted"',
      ])
    }
  })

  test('a token that does not pass is a 401 that says why', async () => {
    const { app, records } = appWith(jwtAuth({ secret: SECRET }))
    const send = await serve(app)
    const exp = inAnHour()
    const [header, , signature] = tokenOf({ sub: '7', exp }).split('.')
    const refused = {
      'The token has expired': [tokenOf({ exp: exp - 3601 })],
      'The token is not valid yet': [tokenOf({ exp, nbf: exp })],
      'The token does not say when it expires': [tokenOf({}), tokenOf({ exp: 'never' })],
      'The token is meant for another audience': [tokenOf({ exp, aud: 'password-reset' })],
      'The claims of the token are not as expected': [tokenOf({ exp, sub: 7 })],
      'The token is not valid': [
        `${encode({ alg: 'none' })}.${encode({ exp })}.`,
        `${header}.${encode({ exp })}.`,
        `${header}.${encode({ sub: '1', exp })}.${signature}`,
        `${header}.${encode({ exp })}.***`,
        tokenOf({ exp }, OTHER_SECRET),
        tokenOf({ exp: 1 }, OTHER_SECRET),
        tokenOf({ exp }, SECRET, { alg: 'HS512' }, 'sha512'),
        tokenOf({ exp }, SECRET, { alg: ['HS256'] }),
        tokenOf({ exp }, SECRET, { alg: 'HS256', crit: ['unknown'], unknown: 1 }),
        tokenOf({ exp }, SECRET, null),
        tokenOf([exp]),
        `${header}.é.${signature}`,
        `${header}.a.b.c.d`,
        ...['null', 'two words', '..', 'é.é.é', '"quoted"'],
      ],
    }
    for (const [reason, tokens] of Object.entries(refused)) {
      for (const token of tokens) {
        const reply = await send('/me', bearer(token))
        expect([token, reply.status, (await reply.json()).detail]).toEqual([token, 401, reason])
        expect(reply.headers.get('www-authenticate')).toBe(
          `Bearer realm="Restricted", error="invalid_token", error_description="${reason}"`,
        )
      }
    }
    expect(records.filter(({ level }) => level === 'error')).toEqual([])
  })
})

describe('lifetimes', () => {
  test('a token lasts an hour, or the seconds that jwtAuth or sign is given', async () => {
    const lifetime = (token: string) => decodeJwt(token).exp - decodeJwt(token).iat
    const brief = jwtAuth({ secret: SECRET, expiresIn: 60 })
    expect(lifetime(await jwtAuth({ secret: SECRET }).sign({}))).toBe(3600)
    expect(lifetime(await brief.sign({}))).toBe(60)
    expect(lifetime(await brief.sign({}, { expiresIn: 5 }))).toBe(5)
    await expect(brief.sign({}, { expiresIn: '1h' })).rejects.toThrow('a number of seconds')
  })

  test('a token ends on time, and its claims can be signed anew', async () => {
    const pass = stopClock()
    const tokens = jwtAuth({ secret: SECRET, expiresIn: 60 })
    const { statusFor } = appWith(tokens)
    const first = await tokens.sign({ sub: '7' })
    pass(59)
    const second = await tokens.sign(await tokens.verify(first))
    pass(1)
    expect([await statusFor(first), await statusFor(second)]).toEqual([401, 200])
  })

  test("another signer's clock may be a little ahead", async () => {
    stopClock()
    const early = await new SignJWT({ exp: inAnHour(), nbf: inAnHour() - 3597 })
      .setProtectedHeader({ alg: 'RS256' })
      .sign(rsa.privateKey)
    expect(await appWith(jwtAuth({ publicKey: rsaPem })).statusFor(early)).toBe(200)
    expect(await appWith(jwtAuth({ publicKey: rsaPem, clockTolerance: 0 })).statusFor(early)).toBe(401)
  })

  test('the stored sample still verifies', async () => {
    const { options, token, claims } = sample('token-1.json')
    stopClock(claims.iat * 1000)
    expect(await jwtAuth(options).verify(token)).toEqual(claims)
  })
})

describe('keys', () => {
  test('the first of several secrets signs, and all verify', async () => {
    const [old, fresh] = [jwtAuth({ secret: SECRET }), jwtAuth({ secret: Buffer.from(OTHER_SECRET) })]
    const both = jwtAuth({ secret: [OTHER_SECRET, SECRET] })
    expect(await both.verify(await old.sign({ sub: 'old' }))).toMatchObject({ sub: 'old' })
    expect(await fresh.verify(await both.sign({ sub: 'new' }))).toMatchObject({ sub: 'new' })
    await expect(fresh.verify(await old.sign({}))).rejects.toMatchObject({ status: 401 })
    await expect(both.verify(tokenOf({ exp: 1 }))).rejects.toThrow('The token has expired')
  })

  test.each([
    ['RS256', rsa],
    ['ES256', generateKeyPairSync('ec', { namedCurve: 'P-256' })],
    ['ES384', generateKeyPairSync('ec', { namedCurve: 'P-384' })],
    ['ES512', generateKeyPairSync('ec', { namedCurve: 'P-521' })],
    ['EdDSA', generateKeyPairSync('ed25519')],
  ])('a private key signs with %s, and its public key verifies in every form', async (alg, pair) => {
    const signer = jwtAuth({ privateKey: pair.privateKey.export({ type: 'pkcs8', format: 'pem' }) })
    const token = await signer.sign({ sub: '7' })
    expect(decodeProtectedHeader(token).alg).toBe(alg)
    expect(await signer.verify(token)).toMatchObject({ sub: '7' })
    const pem = pair.publicKey.export({ type: 'spki', format: 'pem' }) as string
    const jwk = pair.publicKey.export({ format: 'jwk' })
    for (const publicKey of [
      pem,
      pem.replaceAll('\n', '\\n'),
      `\uFEFF${pem.replaceAll('\n', '\r\n')}`,
      pem.replace(/^/gm, '  '),
      Buffer.from(pem),
      JSON.stringify(jwk),
      jwk,
      pair.publicKey,
      [rsaPem, pem],
    ])
      expect(await jwtAuth({ publicKey }).verify(token)).toMatchObject({ sub: '7' })
  })

  test('a key takes one algorithm, whatever a token names', async () => {
    const byPss = await jwtAuth({ privateKey: rsa.privateKey, algorithm: 'PS256' }).sign({})
    const { statusFor } = appWith(jwtAuth({ publicKey: rsaPem }))
    expect(await statusFor(tokenOf({ exp: inAnHour() }, rsaPem))).toBe(401)
    expect(await statusFor(byPss)).toBe(401)
    expect(await appWith(jwtAuth({ publicKey: rsaPem, algorithm: 'PS256' })).statusFor(byPss)).toBe(200)
    const publicKey = { ...rsa.publicKey.export({ format: 'jwk' }), alg: 'PS256' }
    expect(await appWith(jwtAuth({ publicKey })).statusFor(byPss)).toBe(200)
  })

  test('a public key cannot sign', async () => {
    await expect(jwtAuth({ publicKey: rsaPem }).sign({})).rejects.toThrow("a 'secret' or a 'privateKey'")
  })
})

describe('claims', () => {
  test('the issuer and audience are written, and demanded', async () => {
    const tokens = jwtAuth({ secret: SECRET, issuer: 'us', audience: ['api', 'old api'] })
    const exp = inAnHour()
    expect(await tokens.verify(await tokens.sign({}))).toMatchObject({ iss: 'us', aud: 'api' })
    expect(await tokens.verify(tokenOf({ exp, iss: 'us', aud: ['x', 'old api'] }))).toMatchObject({ exp })
    await expect(tokens.verify(tokenOf({ exp, iss: 'them', aud: 'api' }))).rejects.toThrow('another issuer')
    await expect(tokens.verify(tokenOf({ exp, iss: 'us', aud: 'x' }))).rejects.toThrow('another audience')
    await expect(tokens.verify(tokenOf({ exp, iss: 'us' }))).rejects.toThrow('another audience')
  })

  test("the handler gets the schema's output, and claims that do not fit are a 401", async () => {
    const tokens = jwtAuth({
      secret: SECRET,
      claims: z.object({ sub: z.string().transform(async (id) => Number(id)) }),
    })
    const { app, statusFor } = appWith(tokens)
    expect(await (await app.request('/me', bearer(await tokens.sign({ sub: '7' })))).json()).toEqual({
      sub: 7,
    })
    expect(await statusFor(tokenOf({ exp: inAnHour() }))).toBe(401)
  })

  test('sign refuses claims that would not pass when they came back', async () => {
    const tokens = jwtAuth({ secret: SECRET, claims: z.object({ since: z.date() }) })
    await expect(tokens.sign({ since: new Date() })).rejects.toThrow(/would refuse\. since: /)
    await expect(tokens.sign('7')).rejects.toThrow('as an object')
    await expect(jwtAuth({ secret: SECRET }).sign({ sub: 7 })).rejects.toThrow('sub: Must be a string')
  })

  test.each([[undefined], [null], [{ protected: encode({ alg: 'HS256' }) }]])(
    'verify gives a 401 for %j',
    async (token) => {
      await expect(jwtAuth({ secret: SECRET }).verify(token)).rejects.toMatchObject({ status: 401 })
    },
  )
})

describe('where the token is', () => {
  test('another scheme word is read in any letter case, and named in the challenge', async () => {
    const tokens = jwtAuth({ secret: SECRET, scheme: 'Token' })
    const { app } = appWith(tokens)
    const token = await tokens.sign({})
    expect((await app.request('/me', { headers: { authorization: `token  ${token}` } })).status).toBe(200)
    const reply = await app.request('/me', bearer(token))
    expect([reply.status, reply.headers.get('www-authenticate')]).toEqual([401, 'Token realm="Restricted"'])
  })

  test('a cookie takes the place of the header, and a stale one counts as a visitor where those are served', async () => {
    const tokens = jwtAuth({ secret: SECRET, cookie: 'jwt' })
    const { app, statusFor } = appWith(tokens)
    const token = await tokens.sign({ sub: '7' })
    const reply = await app.request('/me', { headers: { cookie: `a=b; jwt=${token}` } })
    expect([reply.status, reply.headers.get('vary')]).toEqual([200, 'Cookie'])
    expect(await statusFor(token)).toBe(401)
    const stale = { headers: { cookie: `jwt=${tokenOf({ sub: '7', exp: 1 })}` } }
    expect((await app.request('/me', stale)).status).toBe(401)
    expect(await (await app.request('/feed', stale)).json()).toEqual({ reader: 'a visitor' })
  })
})

describe('routes that serve visitors too', () => {
  test('no token is a visitor, and a bad one is a 401, so that its sender renews it', async () => {
    const tokens = jwtAuth({ secret: SECRET })
    const { app } = appWith(tokens)
    expect(await (await app.request('/feed')).json()).toEqual({ reader: 'a visitor' })
    expect(await (await app.request('/feed', bearer(await tokens.sign({ sub: '7' })))).json()).toEqual({
      reader: '7',
    })
    expect((await app.request('/feed', bearer(tokenOf({ exp: 1 })))).status).toBe(401)
  })

  test('a route can still demand a token, which is then checked once', async () => {
    let checks = 0
    const tokens = jwtAuth({ secret: SECRET, claims: z.object({}).refine(() => ++checks) })
    const { app } = appWith(tokens)
    app.get('/both', tokens.optional, tokens, () => 'passed')
    app.get('/asks', tokens.optional, (ctx) => tokens.of(ctx))
    expect((await app.request('/both')).status).toBe(401)
    expect((await app.request('/asks')).status).toBe(401)
    expect((await app.request('/both', bearer(tokenOf({ exp: inAnHour() })))).status).toBe(200)
    expect(checks).toBe(1)
  })

  test("`of` without its own middleware is the programmer's error, and never a visitor or another's claims", async () => {
    const [tokens, others] = [jwtAuth({ secret: SECRET }), jwtAuth({ secret: OTHER_SECRET })]
    const { app, records } = appWith(tokens)
    app.get('/forgot', tokens, (ctx) => others.optional.of(ctx))
    expect((await app.request('/forgot', bearer(await tokens.sign({})))).status).toBe(500)
    expect(JSON.stringify(records)).toContain('Declare the middleware')
  })
})

const provider = { jwksUrl: 'https://id.example.com/keys', issuer: 'them', audience: 'us' }

test.each([
  [undefined, 'takes its options as an object'],
  [{ secret: undefined }, 'Is an environment variable not set?'],
  [{ secret: [SECRET, undefined] }, 'Is an environment variable not set?'],
  [{ secret: [] }, 'lacks a key'],
  [{ secret: '' }, '32 bytes or more, not 0'],
  [{ secret: [SECRET, 'x'.repeat(31)] }, '32 bytes or more, not 31'],
  [{ secret: SECRET, algorithm: 'HS512' }, '64 bytes or more'],
  [{ secret: 12345 }, 'a string or bytes'],
  [{ secret: rsaPem }, "Give it as 'publicKey'"],
  [{ secret: SECRET, publicKey: rsaPem }, "not 'secret' and 'publicKey'"],
  [{ secret: SECRET, algorithm: 'RS256' }, 'cannot use RS256 with this key'],
  [{ secret: SECRET, algorithm: 'none' }, "option 'algorithm'"],
  [{ secret: SECRET, scheme: 'Bearer ' }, 'one word'],
  [{ secret: SECRET, scheme: 'Token', cookie: 'jwt' }, 'not both'],
  [{ secret: SECRET, claims: {} }, 'a Standard Schema'],
  [{ secret: SECRET, audience: [] }, "option 'audience'"],
  [{ secret: SECRET, audiance: 'us' }, "no option 'audiance'"],
  [{ secret: SECRET, optional: true }, 'tokens.optional'],
  [{ publicKey: SECRET }, 'PEM text, a JWK or a KeyObject'],
  [{ publicKey: '{"kty":' }, 'PEM text, a JWK or a KeyObject'],
  [{ privateKey: rsa.publicKey }, 'a private key'],
  [{ publicKey: generateKeyPairSync('rsa', { modulusLength: 1024 }).publicKey }, '2048 bits or more'],
  [{ publicKey: generateKeyPairSync('x25519').publicKey }, 'of the kind x25519'],
  [{ ...provider, audience: undefined }, "needs 'issuer' and 'audience'"],
  [{ ...provider, jwksUrl: 'id.example.com/keys' }, 'an https: or http: URL'],
  [{ ...provider, algorithm: 'HS256' }, "cannot use HS256 with 'jwksUrl'"],
])('set-up refuses unfit options, case %#', (options, message) => {
  expect(() => jwtAuth(options)).toThrow(message)
})
