import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { freePort, scratchFolder } from '@turnout/testing'
import { expect, onTestFinished, test } from 'vitest'
import { connect, migrate, migrationStatus, model, rollback } from '../src/index.ts'
import { open } from './open.ts'

test.for([
  ['', 'is missing'],
  [undefined, 'is missing'],
  ['sqlite:', 'names no file'],
  ['app.db', 'unknown kind'],
  ['oracle://me:secret@127.0.0.1/app', 'unknown kind'],
  ['postgres:me:secret@127.0.0.1/app', 'unknown kind'],
  ['postgres://me:a/secret@127.0.0.1/app', 'malformed'],
  ['postgres://127.0.0.1:1#secret@127.0.0.1/app', 'malformed'],
  ['mysql://me:secret%@127.0.0.1/app', 'malformed'],
  ['mysql://me:secret@127.0.0.1:port/app', 'malformed'],
  ['postgres://me:secret@127.0.0.1:1,127.0.0.1:2/app', 'several hosts'],
  [
    'postgres://me:secret@127.0.0.1:1/app?sslmdoe=require',
    '?sslmdoe= in the database URL cannot be honoured',
  ],
  ['postgres://me:secret@127.0.0.1:1/app?gssencmode=require', 'no GSSAPI'],
  ['postgres://me:secret@127.0.0.1:1/app?sslmode=secret', 'its value is not known'],
  ['mysql://me:secret@127.0.0.1:1/app?ssl={rejectUnauthorized:true}', 'not valid JSON'],
  ['mysql://me:secret@127.0.0.1:1/app?ssl=false&ssl-mode=REQUIRED', 'asks for TLS'],
  ['mysql://me:secret@127.0.0.1:1/app?ssl-ca=absent.pem', 'cannot be read (ENOENT)'],
  ['mysql://me:secret@127.0.0.1:1/app?sslidentity=me.p12&sslpassword=secret', '?sslidentity='],
  ['mysql://me:secret@127.0.0.1:1/app?timezone=local', 'always in UTC'],
  ['mysql://me:secret@127.0.0.1:1/app?connection_limit=many', 'a whole number'],
  ['file::memory:?key=secret', '?key='],
])('the URL %j is refused, and not quoted', async ([url, reason]) => {
  const error = await connect(url).catch((thrown) => thrown)
  expect(error.message).toContain(reason)
  expect(inspect(error)).not.toContain('secret')
})

test.for(['postgres', 'mysql'])('a %s server that is down is named without its password', async (scheme) => {
  const place = `127.0.0.1:${await freePort()}/app`
  const error = await connect(`${scheme}://me:secret@${place}?password=secret`).catch((thrown) => thrown)
  expect(error.message).toContain(`${scheme}://${place}: connect ECONNREFUSED`)
  expect(inspect(error, { depth: 9 })).not.toContain('secret')
})

test('a MySQL server without TLS is not signed in to, unless TLS is only preferred', async () => {
  const { default: mysql } = await import('mysql2')
  const port = await freePort()
  let signIns = 0
  const server = mysql.createServer((connection) => {
    connection.on('error', () => {})
    const authCallback = (_, done) => done(null, { message: `sign-in ${++signIns}`, code: 1045 })
    // Every capability but TLS and compression.
    const capabilityFlags = 0xffffff & ~(2048 | 32)
    connection.serverHandshake({
      protocolVersion: 10,
      serverVersion: '8',
      connectionId: 1,
      statusFlags: 2,
      characterSet: 8,
      capabilityFlags,
      authCallback,
    })
  })
  server.listen(port, '127.0.0.1')
  onTestFinished(() => server.close())
  const url = `mysql://me:secret@127.0.0.1:${port}/app`
  for (const query of ['ssl-mode=REQUIRED', 'sslaccept=strict'])
    await expect(connect(`${url}?${query}`)).rejects.toThrow('does not support secure connection')
  await expect(connect(`${url}?ssl-mode=PREFERRED`)).rejects.toThrow('sign-in 1')
})

test('a missing driver gives the command that installs it', { timeout: 100_000 }, async () => {
  // A bundle outside the workspace, where Kysely is the one peer that can be found, or none is.
  const { build } = await import('tsdown')
  const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url))
  const messages = async (missing: string[], urls: string[]) => {
    const outDir = scratchFolder()
    const deps = {
      neverBundle: missing,
      alwaysBundle: ['lru-cache', 'kysely'].filter((it) => !missing.includes(it)),
    }
    await build({ config: false, entry, outDir, deps, dts: false, logLevel: 'silent' })
    const code = `import { connect } from './index.mjs'
      for (const url of ${JSON.stringify(urls)}) await connect(url).catch((error) => console.log(error.message))`
    const flags = process.getBuiltinModule('node:sqlite') ? ['--no-experimental-sqlite'] : []
    const options = { cwd: outDir, encoding: 'utf8', env: {} } as const
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [...flags, '--input-type=module', '-e', code],
      options,
    )
    return stdout.match(/npm install .*/g) ?? stdout + stderr
  }
  const drivers = ['better-sqlite3', 'pg', 'mysql2']
  const place = `127.0.0.1:${await freePort()}/app`
  expect(await messages(drivers, ['sqlite::memory:', `postgres://${place}`, `mysql://${place}`])).toEqual([
    'npm install better-sqlite3@12',
    'npm install pg',
    'npm install mysql2',
  ])
  expect(await messages([...drivers, 'kysely'], ['sqlite::memory:'])).toEqual(['npm install kysely@0.28'])
})

test('unknown and senseless options throw', async () => {
  const db = await open('sqlite::memory:')
  await expect(connect('sqlite::memory:', { pool: 1 })).rejects.toThrow("no option 'pool'")
  await expect(connect('sqlite::memory:', { poolSize: 0 })).rejects.toThrow("'poolSize' to be")
  // As they come from the environment, where 'false' would count as a yes.
  await expect(connect('sqlite::memory:', { logValues: 'false' })).rejects.toThrow('true or false')
  await expect(migrate(db, {}, { retry: 'false' })).rejects.toThrow('true or false')
  await expect(connect('sqlite::memory:', { timeoutMs: 2 ** 31 })).rejects.toThrow("'timeoutMs' to be")
  expect(() => model(db, 'posts', { fillable: [] })).toThrow("no option 'fillable'")
  expect(() => model(db, 'posts', { writable: 'title' })).toThrow('to be a list')
  expect(() => model(db, 'posts', { timestamps: { made: 'at' } })).toThrow("no option 'made'")
  await expect(migrate(db, {}, { until: 'a' })).rejects.toThrow("no option 'until'")
  await expect(migrate(db, undefined)).rejects.toThrow('Give a folder')
  await expect(migrate(db, `${scratchFolder()}/absent`)).rejects.toThrow('no folder of migrations')
  await expect(migrate(db, scratchFolder({ 'a.ts': '', 'a-b.js': '', 'a.js': '' }))).rejects.toThrow(
    'Two files',
  )
  await expect(migrate(db, { 'a/1_x': {}, 'b/2_x': {} }, { to: 'x' })).rejects.toThrow('a/1_x, b/2_x')
  await expect(db.transaction().execute((trx) => migrate(trx, {}))).rejects.toThrow('Give them db itself')
  await expect(rollback(db, {}, { steps: 0 })).rejects.toThrow("'steps' to be")
  await expect(rollback(db, {}, { steps: 1, since: '2026-01-01' })).rejects.toThrow('not both')
  for (const since of [
    '3',
    '',
    'yesterday',
    '2026-02-30',
    '01/02/2026',
    '2026-01-01T25:00',
    new Date(''),
    0,
  ]) {
    await expect(rollback(db, {}, { since })).rejects.toThrow('since must be a date')
  }
})

test.for([
  [['users/1_a', 'posts/2_b', '10_c']],
  [['v1/001_a', 'v1/002_b', 'v2/001_c', 'v10/001_d']],
  [['2025/20250101_a', '20250601_b', '2026/blog/20260101_c']],
  [['2026-01-09_a', 'blog/2026-01-10_b']],
])('migrations are ordered as %j', async ([names]) => {
  const source = Object.fromEntries(names.toReversed().map((name) => [name, { up() {} }]))
  const status = await migrationStatus(await open('sqlite::memory:'), source)
  expect(status.map(({ name }) => name)).toEqual(names)
})
