import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { checkout, expectRefusal, output, project, start } from './run.ts'

const LISTEN = `export default app
  console.log((await app.listen({ port: process.env.PORT, host: '127.0.0.1' })).url)`

const read = (...path) => readFileSync(join(...path), 'utf8')
const installed = (name, version, files, more = {}) => {
  const all = { 'package.json': JSON.stringify({ name: name.split('/').at(-1), version, ...more }), ...files }
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]))
}

function projectWith(files) {
  const folder = project()
  cpSync(scratchFolder(files), folder, { recursive: true })
  return folder
}

/** Runs the build from another place and in an empty working directory, once the project is gone. */
async function deploy(folder, out = 'build') {
  const home = join(scratchFolder(), 'Zoë’s #1 app')
  renameSync(join(folder, out), home)
  rmSync(folder, { recursive: true })
  const cwd = scratchFolder()
  const server = await start(cwd, process.execPath, [join(home, 'server.js')], { PORT: '0' })
  return { ...server, home, cwd, text: async (path) => (await fetch(server.url + path)).text() }
}

test('a build holds pages, views, migrations and drivers, and runs anywhere', {
  timeout: 120_000,
}, async () => {
  const folder = projectWith({
    '.env': 'TOKEN=top-secret',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./backend/*"] } } }',
    'vite.config.ts': `import { turnout } from 'turnout/vite'
      export default { root: 'web', plugins: [[turnout({ entry: 'backend/main.ts' })]], build: { outDir: '../site' } }`,
    'web/index.html': `<title>Shop</title>${'<p>Welcome</p>'.repeat(100)}`,
    'web/public/robots.txt': 'User-agent: *',
    'views/hello.liquid': 'Hello, {{ name }}',
    'views/.env': 'TOKEN=top-secret',
    'texts/motto.txt': 'Buy more',
    'uploads/photo.txt': "A user's",
    'backend/table.ts': "export const TABLE: string = 'people'",
    'backend/migrations/_shared.ts': "export { TABLE } from '@/table.ts'",
    'backend/migrations/001 Zoë, first.ts': `import { idColumn } from 'turnout/db'
      import { TABLE } from './_shared.ts'
      export const up = (db) => db.schema.createTable(TABLE).$call(idColumn(db)).addColumn('name', 'text').execute()`,
    'backend/migrations/v2/002.fill.cjs': `const text = require('node:fs').readFileSync(__dirname + '/fill.sql', 'utf8')
      exports.up = (db) => require('kysely').sql.raw(text).execute(db)`,
    'backend/migrations/v2/fill.sql': "insert into people (name) values ('Ada')",
    'backend/main.ts': `import { readFileSync } from 'node:fs'
      import { App } from 'turnout'
      import { connect, migrate } from 'turnout/db'
      import { apiDocs } from 'turnout/openapi'
      import { views } from 'turnout/views'
      import { TABLE } from '@/table.ts'
      const db = await connect('sqlite:app.db')
      const done = await migrate(db, 'backend/migrations')
      const app = new App({ render: await views({ directory: 'views' }) })
      app.get('/fail', () => { throw new Error('On purpose') })
      app.get('/hello', async (ctx) => ctx.render('hello', await db.selectFrom(TABLE).select('name').executeTakeFirst()))
      app.get('/facts', () => ({ done, mode: process.env.NODE_ENV, here: import.meta.dirname, said: 'import.meta.url' }))
      app.get('/motto', () => readFileSync(new URL('../texts/motto.txt', import.meta.url), 'utf8'))
      app.mount('/docs', apiDocs({ title: 'Shop', version: '1' }))
      app.get('/photo', (ctx) => ctx.staticFile('new.txt', { root: 'uploads' }))
      app.get('/text', (ctx) => ctx.staticFile('motto.txt', { root: 'texts' }))
      app.serveStatic('/uploads', 'uploads')
      app.serveStatic('/', 'site')
      ${LISTEN}`,
  })
  symlinkSync(
    realpathSync(join(checkout, 'apps/demo/node_modules/rapidoc')),
    join(folder, 'node_modules/rapidoc'),
  )
  const before = readdirSync(folder)
  const said = await output(folder, ['build', '--include', 'texts'])
  expect(said).toContain('uploads is served, but is not in the build')
  if (!process.getBuiltinModule('node:sqlite'))
    expect(said).toMatch(/^Native code .* Node 20.*: better-sqlite3$/m)
  expect(readdirSync(folder).sort()).toEqual([...before, 'build'].sort())

  const { text, home, cwd, printed, stop } = await deploy(folder)
  expect(await text('/hello')).toBe('Hello, Ada')
  expect(JSON.parse(await text('/facts'))).toEqual({
    done: ['001 Zoë, first', 'v2/002.fill'],
    mode: 'production',
    here: join(home, 'backend'),
    said: 'import.meta.url',
  })
  expect([await text('/motto'), await text('/robots.txt')]).toEqual(['Buy more', 'User-agent: *'])
  // What the build did not copy is looked for where the app's own writes go.
  cpSync(scratchFolder({ 'uploads/new.txt': 'New' }), cwd, { recursive: true })
  expect(await Promise.all(['/photo', '/uploads/new.txt', '/text'].map(text))).toEqual([
    'New',
    'New',
    'Buy more',
  ])
  expect(await text('/docs/viewer.js')).toContain('rapi-doc')
  const page = await text('/')
  expect(page).toContain('Welcome')
  expect(String(brotliDecompressSync(readFileSync(join(home, 'site/index.html.br'))))).toBe(page)
  expect(String(gunzipSync(readFileSync(join(home, 'site/index.html.gz'))))).toBe(page)
  await text('/fail')
  expect(await stop('SIGTERM')).toBe(0)
  expect(printed()).toContain('backend/main.ts:10')
  expect(readdirSync(cwd)).toContain('app.db')
  expect(read(home, 'built-files.txt')).not.toMatch(/\.env|uploads|_shared/)
})

test('packages that read their own files are copied, each with the versions that it depends on', async () => {
  const folder = projectWith({
    ...installed(
      'words',
      '1.0.0',
      {
        'index.js':
          "module.exports = require('fs').readFileSync(__dirname + '/word.txt') + require('mark') + require('hidden')",
        'word.txt': 'Hello',
      },
      { dependencies: { mark: '1', hidden: '1' } },
    ),
    ...installed(
      'hidden',
      '1.0.0',
      { 'index.js': "module.exports = require('mark')" },
      { dependencies: { mark: '2' } },
    ),
    ...installed('hidden/node_modules/mark', '2.0.0', { 'index.js': "module.exports = '!'" }),
    ...installed('mark', '1.0.0', { 'index.js': "module.exports = '?'" }),
    ...installed('plugin', '1.0.0', { 'index.js': "module.exports = ' Plugged'" }),
    'app.ts': `import { createRequire } from 'node:module'
      import { App } from 'turnout'
      import words from 'words'
      const app = new App().get('/', () => words + createRequire(import.meta.url)('plugin'))
      ${LISTEN}`,
  })
  await output(folder, ['build', 'app.ts', '--out', 'out/v1', '--external', 'plugin'])
  expect(await (await deploy(folder, 'out/v1')).text('/')).toBe('Hello?! Plugged')
})

test('a new build removes only what the last one made, and a failed one nothing', async () => {
  const folder = project({ 'server.ts': 'export default 1', 'views/old/page.liquid': '' })
  expect(await output(folder, ['build'])).toContain('server.ts never calls listen()')
  writeFileSync(join(folder, 'build/app.db'), 'Accounts')
  rmSync(join(folder, 'views'), { recursive: true })
  expect(await output(folder, ['build'])).toContain('build also holds app.db')
  expect([read(folder, 'build/app.db'), existsSync(join(folder, 'build/views'))]).toEqual(['Accounts', false])

  const built = read(folder, 'build/bundle/main.js')
  writeFileSync(join(folder, 'server.ts'), "import 'not-installed'")
  await expectRefusal(folder, ['build'], 'not-installed')
  writeFileSync(join(folder, 'server.ts'), '\nconst = 1')
  await expectRefusal(folder, ['build'], 'server.ts:2')
  expect(read(folder, 'build/bundle/main.js')).toBe(built)
})

test('a build replaces one whose list is in the first version', async () => {
  const list = readFileSync(join(import.meta.dirname, '../fixtures/built-files-1.txt'), 'utf8')
  const listed = list.trim().split('\n')
  const folder = project({
    'server.ts': 'export default 1',
    'build/built-files.txt': list,
    'build/app.db': 'Accounts',
    ...Object.fromEntries(listed.map((name) => [`build/${name}`, 'Old'])),
  })
  await output(folder, ['build'])
  const isOld = (name: string) =>
    existsSync(join(folder, 'build', name)) && read(folder, `build/${name}`) === 'Old'
  expect(listed).toContain('views/page.liquid')
  expect([listed.filter(isOld), read(folder, 'build/app.db')]).toEqual([[], 'Accounts'])
})

test('a slip is refused in one line, and no folder of the user is written to', async () => {
  const folder = project({ 'main.ts': '', 'notes/mine.txt': 'Mine' })
  await Promise.all(
    [
      ['build', "Name the server's file"],
      ['build gone.ts', 'There is no file gone.ts'],
      ['build main.ts --out notes', 'holds files that turnout build did not make'],
      ['build main.ts --out .', 'holds files that turnout build did not make'],
      ['build main.ts --include gone', 'gone, which does not exist'],
      ['build main.ts --include .', 'not the whole project'],
      ['build main.ts --external gone', 'gone, which is not installed'],
    ].map(([words, message]) => expectRefusal(folder, words.split(' '), message)),
  )
  expect([readdirSync(join(folder, 'notes')), existsSync(join(folder, 'build'))]).toEqual([
    ['mine.txt'],
    false,
  ])
})
