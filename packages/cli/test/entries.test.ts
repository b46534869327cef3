import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { bin, expectRefusal, output, project, run } from './run.ts'

const shop = `
import { writeFileSync } from 'node:fs'
import { App, Router } from 'turnout'
import { z } from 'zod'
import { signedIn } from '@/guards'

const api = new Router({ shutdown: true })
api.get('/items/:id<int>', { name: 'item' }, function showItem() {})
api.route('POST|PUT', '/items', { body: z.object({ title: z.string() }), meta: { security: [{ key: [] }] } }, signedIn, () => {})
const app: App = new App().mount('/api', api).serveStatic('/', 'dist')
app.onStart(() => app.get('/late', () => {}))
app.onClose(() => writeFileSync('closed', 'yes'))
setInterval(() => {}, 1000)
export const openapiOptions = { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } }
export default app
const { url } = await app.listen({ port: process.env.PORT, host: '127.0.0.1' })
console.log('Listening at', url)
`
const files = {
  'server.ts': shop,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  'lib/guards.ts': 'export function signedIn(): void {}',
}

test('routes prints a table, starts no server, closes the app and ends', async () => {
  const taken = createServer().listen(0, '127.0.0.1')
  await once(taken, 'listening')
  onTestFinished(() => void taken.close())
  const folder = project(files)
  expect((await output(folder, ['routes', 'server.ts'], { PORT: taken.address().port })).split('\n')).toEqual(
    [
      'METHODS   PATTERN              NAME  MIDDLEWARE',
      'GET       /api/items/:id<int>  item',
      'POST|PUT  /api/items                 signedIn',
      'GET       /late',
      '',
    ],
  )
  expect(readFileSync(join(folder, 'closed'), 'utf8')).toBe('yes')
})

test('routes --json and --match', async () => {
  const folder = project({ ...files, 'dist/index.html': '' })
  const [first] = JSON.parse(await output(folder, ['routes', 'server.ts', '--json']))
  expect(first).toEqual({
    methods: ['GET'],
    pattern: '/api/items/:id<int>',
    name: 'item',
    middleware: [],
    handler: 'showItem',
  })
  const match = (...words) => output(folder, ['routes', 'server.ts', '--match', ...words])
  expect(JSON.parse(await match('get /api/items/7', '--json'))).toMatchObject({
    route: first,
    params: { id: 7 },
  })
  expect(await match('/api/items/seven')).toMatch(
    /404, from the router at \/api\n.*\nPassed over .* refuses id = "seven"\n$/,
  )
  expect(await match('/a.b')).toMatch(/Answer +404.*A page load +gets the SPA shell/s)
})

test.each([
  [
    'a.mjs',
    "import { App } from 'turnout'\nconst app = new App().get('/x', () => {})\nawait app.listen(0)\nexport default app",
  ],
  [
    'a.cjs',
    "const { App } = require('turnout')\nmodule.exports = new App().get('/x', () => {})\nmodule.exports.listen(0)",
  ],
  [
    'my app.ts',
    "\uFEFFimport { App } from 'turnout'\r\nexport default new (class extends App {})().get('/x', () => {})\r\n",
  ],
])('%s is an entry', async (name, source) => {
  expect(await output(project({ [name]: source }), ['routes', name])).toContain('GET      /x')
})

test.each([
  ['no default export', 'export const app = 1', 'is missing. End the file with: export default app'],
  ['a Router', "import { Router } from 'turnout'\nexport default new Router()", 'is a Router'],
  ['bad syntax', 'export default (', /a\.ts could not start.*Unexpected token.*a\.ts:1/],
  ['a throw', "\nthrow new Error('No\\nluck')", 'a.ts could not start (a.ts:2): No luck'],
  ['a missing import', "import 'not-installed'", "Cannot find module 'not-installed'"],
  ['a late throw', "setTimeout(() => { throw new Error('Late') })\nawait new Promise(() => {})", 'Late'],
  ['a wait without end', 'await new Promise(() => {})', 'cannot finish'],
])('an entry with %s fails with one line', (_, source, message) =>
  expectRefusal(project({ 'a.ts': source }), ['routes', 'a.ts'], message),
)

test('a long table passes a pipe whole, and a reader may leave early', async () => {
  const source =
    "import { App } from 'turnout'\nconst app = new App()\nfor (let n = 0; n < 3000; n++) app.get('/' + 'x'.repeat(50) + n, () => {})\nexport default app"
  const folder = project({ 'a.js': source })
  const piped = (reader) =>
    run(folder, 'bash', ['-o', 'pipefail', '-c', `"$0" "$1" routes a.js | ${reader}`, process.execPath, bin])
  expect((await piped('wc -l')).out.trim()).toBe('3001')
  expect(await piped('head -c 7')).toEqual({ code: 0, out: 'METHODS', err: '' })
})

test('openapi prints the document, or writes it to a file that is new', async () => {
  const folder = project(files)
  const document = JSON.parse(await output(folder, ['openapi', 'server.ts']))
  expect(document.info).toEqual({ title: 'shop', version: '2.1.0' })
  expect(document.paths['/api/items'].post.security).toEqual([{ key: [] }])
  await output(folder, ['openapi', 'server.ts', '--out', 'api/doc.json', '--title', 'Shop', '--version', '3'])
  await expectRefusal(folder, ['openapi', 'server.ts', '--out', 'api/doc.json'], 'exists already')
  const written = JSON.parse(readFileSync(join(folder, 'api/doc.json'), 'utf8'))
  expect(written).toEqual({ ...document, info: { title: 'Shop', version: '3' } })
})
