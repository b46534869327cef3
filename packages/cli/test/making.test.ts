import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { connect, hasColumn, hasTable } from '@turnout/db'
import { expect, onTestFinished, test } from 'vitest'
import { migrationSource } from '../src/migration-template.ts'
import { controllerSource, providerSource } from '../src/templates.ts'
import { checkout, expectRefusal, output, project, run, turnout } from './run.ts'

test('what make writes type-checks and runs, and is never overwritten', { timeout: 90_000 }, async () => {
  const folder = project({
    'tsconfig.json': readFileSync(join(checkout, 'packages/cli/starter/tsconfig.json'), 'utf8').replace(
      ', "vite/client"',
      '',
    ),
    'server/app.ts': `import { App } from 'turnout'
      import { Container } from 'turnout/container'
      import { BlogPostsController } from './controllers/blog-posts.ts'
      import { deleteMiddleware } from './middleware/delete.ts'
      import { httpCache } from './middleware/http-cache.ts'
      import { MailService, mailServiceProvider } from './providers/mail-service.ts'
      const app = new App().use(httpCache, deleteMiddleware)
      const services = new Container({ app, providers: [mailServiceProvider] })
      app.get('/mail', services.inject([MailService], () => {}))
      app.get('/posts/:id<int>', services.action(BlogPostsController, 'show'))
      console.error(await (await app.request('/posts/7')).text())
      export default app`,
  })
  expect(await output(folder, ['make', 'controller', 'BlogPostsController'])).toBe(
    'Made server/controllers/blog-posts.ts\n',
  )
  const others = [
    'middleware HTTPCache',
    'middleware delete',
    'provider MailService',
    'seed Posts',
    'migration CreatePostsTable',
    'migration AddColumnSizeToPostsTable',
    'migration fill-slugs',
  ]
  for (const words of others) await output(folder, ['make', ...words.split(' ')])
  expect(await run(folder, join(checkout, 'node_modules/.bin/tsc'), [])).toMatchObject({ code: 0, out: '' })
  expect((await turnout(folder, ['routes', 'server/app.ts'])).err).toBe('{"id":7}\n')

  const file = join(folder, 'server/controllers/blog-posts.ts')
  writeFileSync(file, 'mine')
  await expectRefusal(folder, ['make', 'controller', 'blog_posts'], 'exists already')
  await expectRefusal(folder, ['make', 'migration', 'create_posts_table'], 'exists already')
  expect(readFileSync(file, 'utf8')).toBe('mine')
})

test.each([
  ['create_blog_posts_table', "createTable('blog_posts')"],
  ['add_column_reply_to_to_posts_table', "alterTable('posts').addColumn('reply_to'"],
  ['add_columns_width_and_height_to_posts', /'width'.*'height'.*dropColumn\('height'.*'width'/s],
  ['add_size_column_to_posts_table', "alterTable('posts').addColumn('size'"],
  ['add_size_to_posts', "alterTable('posts').addColumn('size'"],
  ['add_index_to_posts', 'up(db: Database) {\n  //'],
])('the migration %s is filled in by its name', (name, wanted) => {
  expect(migrationSource(name.split('_'))).toMatch(wanted)
})

test.each([
  [providerSource, 'mail service', ['MailService', 'mailServiceProvider']],
  [providerSource, 'service', ['Service', 'serviceProvider']],
  [providerSource, 'provider', ['ProviderService', 'provider']],
  [controllerSource, 'controller', ['Controller']],
])('no suffix is doubled: %#', (source, name, exported) => {
  expect(source(name.split(' ')).match(/(?<=^export \w+ )\w+/gm)).toEqual(exported)
})

test('made migrations run in order, are listed, and are undone', { timeout: 90_000 }, async () => {
  const folder = project()
  for (const name of ['CreatePostsTable', 'AddColumnSizeToPostsTable'])
    await output(folder, ['make', 'migration', name])
  const [create, add] = readdirSync(join(folder, 'migrations')).map((file) => file.replace('.ts', ''))
  const say = (...words) => output(folder, words, { DATABASE_URL: 'sqlite:app.db' })
  const db = await connect(`sqlite:${join(folder, 'app.db')}`)
  onTestFinished(() => db.destroy())

  expect(await say('migrate', '--to', create)).toBe(`Migrated ${create}\n`)
  expect(await say('migrations')).toMatch(/create_posts_table +applied +2\d+-.*\n.*posts_table +pending\n$/)
  writeFileSync(join(folder, '.env'), '\uFEFFDATABASE_URL=sqlite:app.db\r\nOTHER=1\r\n')
  expect(await output(folder, ['migrate', '--only', 'add_column_size_to_posts_table'])).toBe(
    `Migrated ${add}\n`,
  )
  // The environment wins from here on.
  writeFileSync(join(folder, '.env'), 'DATABASE_URL=sqlite:wrong.db')
  expect(await hasColumn(db, 'posts', 'size')).toBe(true)
  expect(await say('rollback')).toBe(`Rolled back ${add}\n`)
  expect(await hasColumn(db, 'posts', 'size')).toBe(false)
  expect(await say('rollback', '--since', '2999-01-01')).toBe('Nothing to roll back.\n')
  expect(await say('rollback', '--since', '2020-01-01')).toBe(`Rolled back ${create}\n`)
  expect(await hasTable(db, 'posts')).toBe(false)
  await expectRefusal(folder, ['rollback', '--url', 'sqlite:app.db', '--since', 'soon'], 'soon')

  writeFileSync(
    join(folder, 'migrations/29990101000000_broken.ts'),
    "export function up() { throw new Error('No luck') }",
  )
  const other = ['--url', 'sqlite:other.db', '--table', 'history']
  expect(await turnout(folder, ['migrate', ...other], { DATABASE_URL: 'sqlite:app.db' })).toEqual({
    code: 1,
    out: `Migrated ${create}\nMigrated ${add}\n`,
    err: expect.stringMatching(/^turnout: .*broken.*No luck.*\n$/),
  })
  expect(await hasTable(db, 'posts')).toBe(false)
  expect(await say('rollback', '--steps', 'all', ...other)).toBe(
    `Rolled back ${add}\nRolled back ${create}\n`,
  )
  expect(JSON.parse(await say('migrations', '--json', ...other))[0]).toEqual({
    name: create,
    state: 'pending',
    appliedAt: null,
  })
})

test('seed runs what make wrote, and types keeps a file of its own up to date', {
  timeout: 90_000,
}, async () => {
  const folder = project({ 'src/mine.ts': 'mine' })
  const url = ['--url', 'sqlite:app.db']
  const file = join(folder, 'src/tables.ts')
  await expectRefusal(folder, ['types', ...url], 'The database has no tables')
  expect(existsSync(join(folder, 'app.db'))).toBe(false)
  const db = await connect(`sqlite:${join(folder, 'app.db')}`)
  onTestFinished(() => db.destroy())
  await db.schema.createTable('blog_tags').addColumn('name', 'text').addColumn("it's", 'text').execute()

  const made = /Made (src.seeds.(\d{14}_blog_tags)\.ts)/.exec(
    await output(folder, ['make', 'seed', 'BlogTagsSeed']),
  )
  writeFileSync(
    join(folder, made[1]),
    readFileSync(join(folder, made[1]), 'utf8').replace('// await', 'await'),
  )
  writeFileSync(join(folder, 'src/seeds/other.ts'), 'throw 1')
  expect(await output(folder, ['seed', ...url, '--only', 'blog_tags'])).toBe(`Seeded ${made[2]}\n`)
  expect(await db.selectFrom('blog_tags').select('name').execute()).toEqual([{ name: 'First' }])

  await expectRefusal(folder, ['types', ...url, '--out', 'src/mine.ts'], 'was left as it is')
  expect(await output(folder, ['types', ...url])).toBe('Wrote src/tables.ts\n')
  const formatted = readFileSync(file, 'utf8').replace("'it\\'s'", `"it's"`).replaceAll('null\n', 'null;\r\n')
  expect(formatted).toContain(`"it's": string | null;`)
  writeFileSync(file, formatted)
  expect(await output(folder, ['types', ...url, '--check'])).toBe('src/tables.ts is up to date.\n')
  await db.schema.alterTable('blog_tags').addColumn('used_at', 'datetime').execute()
  await expectRefusal(folder, ['types', ...url, '--check'], 'does not match the database')
  expect(readFileSync(file, 'utf8')).toBe(formatted)
  await output(folder, ['types', ...url, '--camel-case'])
  expect(readFileSync(file, 'utf8')).toMatch(/blogTags: \{.*usedAt: Date \| null/s)
})
