import { expect, test } from 'vitest'
import * as middleware from '../src/index.ts'
import { setUp } from './serve.ts'

test.each([
  ['cors', [], /needs an origin/],
  ['cors', [{ origin: '*', credentials: true }], /'\*' with credentials/],
  ['cors', [{ origin: ['https://a.example', '*'], credentials: true }], /'\*' with credentials/],
  ['cors', [{ origin: true }], /option 'origin' to be an origin/],
  ['cors', [{ origin: [undefined] }], /option 'origin'/],
  ['cors', [{ origin: 'app.example' }], /not an origin/],
  ['cors', [{ origin: 'localhost:5173' }], /not an origin/],
  ['cors', [{ origin: 'null' }], /not an origin/],
  ['cors', [{ origin: 'https://app.example/home' }], /not an origin/],
  ['cors', [{ origin: 'https://*.example' }], /no wildcard/],
  ['cors', [{ origins: [] }], /no option 'origins'. Its options are origin,/],
  ['csrf', [{ origin: '*' }], /no wildcard/],
  ['csrf', [{ token: 'yes' }], /true or false/],
  ['session', [{ store: new Map() }], /a store, such as/],
  ['session', [{ idle: 0 }], /seconds above 0/],
  ['session', [{ cookie: { maxAge: 5 } }], /no option 'maxAge'/],
  ['session', [{ cookie: { name: 'a b' } }], /a cookie name/],
  ['session', [{ cookie: { sameSite: 'none', secure: false } }], /browsers drop it/],
  ['session', [{ cookie: { partitioned: true, secure: false } }], /browsers drop it/],
  ['session', [{ cookie: { name: '__Secure-id', secure: false } }], /browsers drop it/],
  ['session', [{ cookie: { name: '__Host-id', domain: 'app.example' } }], /browsers drop it/],
  ['session', [{ cookie: { name: '__Host-id', path: '/app' } }], /browsers drop it/],
  ['session', [{ cookie: { domain: 'https://app.example' } }], /a host name/],
  ['session', [{ cookie: { domain: 'localhost:3000' } }], /a host name/],
  ['session', [{ cookie: { path: '/menü' } }], /percent-encoded/],
  ['session', [{ secret: 'a' }], /new App\({ secret }\)/],
  ['etag', [{ weak: false }], /no option 'weak'. It has none/],
  ['contextStorage', [{ name: 'a' }], /no option 'name'/],
  ['rateLimit', [{ limit: '100' }], /a whole number/],
  ['rateLimit', [{ limit: Number.NaN }], /a whole number/],
  ['rateLimit', [{ windowMs: 1000 }], /no option 'windowMs'/],
  ['rateLimit', [{ redis: 'redis://localhost' }], /ioredis or node-redis/],
  ['rateLimit', [100], /options as an object/],
  ['cache', [{ ttl: -1 }], /seconds above 0/],
  ['redisStore', [undefined], /ioredis or node-redis/],
  ['memoryStore', [{ maxBytes: 0 }], /1 or more/],
  ['compress', [{ encodings: ['zip'] }], /'br' and 'gzip'/],
  ['secureHeaders', [{ csp: { scriptSrc: [] } }], /like 'script-src'/],
  ['secureHeaders', [{ csp: { 'script-src': ['self'] } }], /in quotes/],
  ['secureHeaders', [{ csp: { 'script-src': ['a; b'] } }], /one source a string/],
  ['secureHeaders', [{ csp: { 'script-src': "'self'" } }], /lists of sources/],
  ['secureHeaders', [{ headers: { 'x-a': 'one\ntwo' } }], /Invalid character/],
  ['basicAuth', [], /either 'users' or 'verify'/],
  ['basicAuth', [{ users: { admin: undefined } }], /password that is not empty/],
  ['basicAuth', [{ users: { admin: '' } }], /password that is not empty/],
  ['basicAuth', [{ users: { a: 'b' }, verify: () => true }], /either/],
  ['basicAuth', [{ users: { a: 'b' }, realm: 'a\nb' }], /plain ASCII/],
  ['bearerAuth', [{ token: undefined }], /environment variable/],
  ['bearerAuth', [{ token: ' ' }], /a token of/],
  ['bearerAuth', [{ token: ['a', undefined] }], /a token of/],
  ['guard', [true], /takes a predicate/],
  ['timeout', [], /milliseconds/],
  ['timeout', [2 ** 31], /milliseconds/],
  ['onMethods', ['POST'], /needs a/],
  ['onMethods', [[], () => {}], /methods/],
  ['onMethods', ['GET POST', () => {}], /methods/],
  ['onMethods', ['POST', undefined], /where a function belongs/],
  ['fromConnect', [undefined], /takes a function/],
  ['fromConnect', [(_error, _req, _res, _next) => {}], /Use onError/],
])('%s(...%j) throws at set-up', (name, given, message) => {
  expect(() => Reflect.get(middleware, name)(...given)).toThrow(message)
})

test('a factory that is used without calling it lets nothing through, and says so', async () => {
  const { app, send, logged } = setUp()
  app.use(middleware.csrf).post('/', () => 'done')
  expect((await send('/', { method: 'POST' })).status).toBe(500)
  expect(JSON.stringify(logged('error'))).toContain('write use(csrf())')
})

test('middleware that only checks or labels a request takes no next', () => {
  const {
    basicAuth,
    bearerAuth,
    compress,
    cors,
    csrf,
    etag,
    guard,
    rateLimit,
    secureHeaders,
    session,
    timeout,
  } = middleware
  const made = [
    ...[compress, csrf, etag, rateLimit, secureHeaders, session].map((make) => make()),
    basicAuth({ users: { a: 'b' } }),
    bearerAuth({ token: 'a' }),
    cors({ origin: '*' }),
    guard(() => true),
    timeout(1),
    middleware.onMethods('POST', csrf()),
  ]
  expect(new Set(made.map((it) => it.length))).toEqual(new Set([1]))
})

test.each([
  ...['cache', 'compress', 'contextStorage', 'csrf', 'etag', 'rateLimit', 'secureHeaders', 'session'].map(
    (name) => [name, []],
  ),
  ['basicAuth', [{ users: { a: 'b' } }]],
  ['bearerAuth', [{ token: 'a' }]],
  ['cors', [{ origin: '*' }]],
  ['fromConnect', [() => {}]],
  ['guard', [() => true]],
  ['onMethods', ['POST', () => {}]],
  ['timeout', [1]],
  ['websocket', [{}]],
])('what %s makes has that name, for lists of routes', (name, given) => {
  expect(Reflect.get(middleware, name)(...given).name).toBe(name)
})

test('a guard is named after its predicate', () => {
  const isAdmin = () => true
  expect(middleware.guard(isAdmin).name).toBe('guard(isAdmin)')
})
