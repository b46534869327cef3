import { expect, test } from 'vitest'
import { App, Logger, Router } from '../src/index.ts'

const ok = () => {}

test.each([
  ['an unknown option', () => new Router({ shutDown: true }), /no option 'shutDown'/],
  ["an App's option on a Router", () => new Router().config('base', '/a'), /no option 'base'/],
  ["zapcore's name for an option", () => new App().config('home', '/a'), /calls it 'base'/],
  ['an unknown option to read', () => new App().getConfig('port'), /no option 'port'/],
  ['trust in every proxy', () => new App({ trustProxy: true }), /number of proxies/],
  ['an origin that is no URL', () => new App({ origin: 'example.com' }), /'origin'/],
  ['an empty secret', () => new App({ secret: '' }), /'secret'/],
  ['a limit in words', () => new App({ limits: { body: '1mb' } }), /'limits'/],
  [
    'an unknown route option',
    () => new Router().get('/', { middleware: [ok] }, ok),
    /no option 'middleware'/,
  ],
  ['an array of functions', () => new Router().get('/', [ok], ok), /array/],
  ['an undefined guard', () => new Router().get('/', undefined, ok), /undefined/],
  ['an undefined guard in use()', () => new Router().use(undefined), /undefined/],
  ['a route with no handler', () => new Router().get('/', { name: 'a' }), /needs a function/],
  ['Express middleware', () => new Router().use((_req, _res, _next) => {}), /fromConnect/],
  ['a path in use()', () => new Router().use('/a', ok), /group\(/],
  ['a router in use()', () => new Router().use(new Router()), /mount\(/],
  ['a mounted App', () => new Router().mount(new App()), /App cannot be mounted/],
  [
    'a repeated route',
    () => new Router().get('/:a', ok).group('', (r) => r.get('/:b', ok)),
    /GET \/:b repeats/,
  ],
  ["a param that repeats its prefix's", () => new Router().group('/:id', (r) => r.get('/:id', ok)), /id/],
  [
    'one name for two patterns',
    () => new Router().get('/a', { name: 'n' }, ok).get('/b', { name: 'n' }, ok),
    /'n'/,
  ],
  ['a second fallback', () => new Router().fallback(ok).fallback(ok), /already/],
])('Declaring throws on %s', (_name, declare, message) => {
  expect(declare).toThrow(message)
})

test('A router cannot be mounted inside itself', () => {
  const [outer, inner] = [new Router(), new Router()]
  outer.mount('/a', inner)
  expect(() => inner.mount('/b', outer)).toThrow(/inside itself/)
})

test('config sets an option, and getConfig reads it or its default', () => {
  const logger = new Logger()
  const app = new App({ limits: { body: 5 } }).config('logger', logger).config('base', '/app/')
  expect([app.getConfig('logger'), app.getConfig('base')]).toEqual([logger, '/app'])
  expect(app.getConfig('limits')).toEqual({
    body: 5,
    depth: 256,
    fields: 10_000,
    fileSize: 256 * 2 ** 20,
    fileCount: 100,
    uploadSize: 2 ** 30,
  })
  expect([app.getConfig('shutdown'), new Router().getConfig('shutdown')]).toEqual([true, false])
  expect([app.getConfig('root'), app.getConfig('trustProxy')]).toEqual([process.cwd(), false])
})

test('Declaring throws once the app has started, in mounted routers too', async () => {
  const router = new Router()
  const app = new App().mount(router)
  await app.ready()
  expect(() => app.config('base', '/a')).toThrow(/after the app had started/)
  expect(() => app.onStart(ok)).toThrow(/after the app had started/)
  expect(() => router.get('/', ok)).toThrow(/after the app had started/)
})

test('routes() lists each route with what it inherits', () => {
  const [first, second, handler] = [() => {}, () => {}, () => {}]
  const app = new App().use(first)
  app.group('/api', { name: 'api', meta: { a: 1 } }, (api) => {
    api.get('/users/:id<int>', { name: 'users', meta: { b: 2 }, limits: { body: 1 } }, second, handler)
  })
  expect(app.routes()).toMatchObject([
    {
      methods: ['GET'],
      pattern: '/api/users/:id<int>',
      name: 'api.users',
      meta: { a: 1, b: 2 },
      segments: [{ text: 'api' }, { text: 'users' }, { kind: 'param', name: 'id', type: 'int' }],
      options: { limits: { body: 1 } },
      handlers: [first, second, handler],
    },
  ])
})

test('urlFor builds on base, or on the path of origin', () => {
  const urlFor = (options, ...given) =>
    new App(options).get('/n/:id<int>', { name: 'n' }, ok).urlFor(...given)
  const absolute = { absolute: true }
  expect(urlFor({ base: '/ü' }, 'n', { id: 7, q: 'a b' })).toBe('/%C3%BC/n/7?q=a+b')
  expect(urlFor({ base: '/a', origin: 'https://example.com/' }, 'n', { id: 7 }, absolute)).toBe(
    'https://example.com/a/n/7',
  )
  expect(urlFor({ base: '/a', origin: 'https://example.com/b/' }, 'n', { id: 7 })).toBe('/b/n/7')
  expect(() => urlFor({}, 'n', { id: 7 }, absolute)).toThrow(/origin/)
  expect(() => urlFor({}, 'n', { id: 'x' })).toThrow(/id/)
  expect(() => urlFor({}, 'm')).toThrow(/No route is named 'm'/)
})
