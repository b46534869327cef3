import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describeDatabases, describeInChromium, freePort, runAsUser, scratchFolder } from '@turnout/testing'
import { beforeAll, expect, test } from 'vitest'
import { Tutorial } from './newcomer-tutorial.ts'
import { checkout, expectRefusal, output, run, start, turnout } from './run.ts'

const read = (...path) => readFileSync(join(...path), 'utf8')

test('a project from a checkout holds its own Turnout, with nothing to build', async () => {
  const folder = scratchFolder({ 'Zoë’s App/.git/HEAD': 'kept' })
  const app = join(folder, 'Zoë’s App')
  expect(await output(folder, ['new', 'Zoë’s App', '--no-install'])).toContain(
    "cd 'Zoë’s App' && npm install && npm run dev",
  )
  const { name, dependencies } = JSON.parse(read(app, 'package.json'))
  expect([name, dependencies.turnout]).toEqual([
    'zoe-s-app',
    `file:vendor/${readdirSync(join(app, 'vendor'))}`,
  ])
  expect(read(app, '.git/HEAD')).toBe('kept')
  const packed = JSON.parse(
    await runAsUser(app, 'tar', '-xzOf', dependencies.turnout.slice(5), 'package/package.json'),
  )
  expect(packed).toMatchObject({ name: 'turnout', bin: { turnout: expect.any(String) } })
  expect(packed).not.toHaveProperty('scripts')
})

test('without npm, new says so and leaves nothing behind', async () => {
  const folder = scratchFolder()
  const bin = join(checkout, 'packages/cli/turnout.js')
  const { code, err } = await run(folder, process.execPath, [bin, 'new', 'app'], { PATH: folder })
  expect([code, err, readdirSync(folder)]).toEqual([1, expect.stringMatching(/^turnout: .*npm.*\n$/), []])
})

/** So that nothing is compiled, and nothing fetched twice. */
const QUICK_INSTALL = { npm_config_prefer_offline: 'true', npm_config_ignore_scripts: 'true' }
const ANY_PORT = { PORT: '0', HOST: '127.0.0.1' }

const develop = async (app) =>
  start(app, 'npm', ['run', 'dev', '--', '--host=127.0.0.1', `--port=${await freePort()}`])

async function statuses(url, paths) {
  const replies = await Promise.all(
    paths.map((path) => fetch(url + path, { headers: { accept: 'text/html, */*' } })),
  )
  return replies.map(({ status }) => status)
}

// The tests share one install, and so run in this order.
describeInChromium('a newcomer', ({ newPage }) => {
  let home: string
  let plain: string
  let tutorial: Tutorial

  beforeAll(async () => {
    home = realpathSync(mkdtempSync(join(tmpdir(), 'turnout-newcomer-')))
    plain = join(home, 'my app')
    tutorial = new Tutorial(home)
    const made = await turnout(home, ['new', 'my app'], QUICK_INSTALL)
    expect(made, made.err).toMatchObject({ code: 0 })
    return () => rmSync(home, { recursive: true, force: true })
  }, 600_000)

  async function watchedPage() {
    const page = await newPage()
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()),
    )
    return { page, faults }
  }

  async function enter(page, action, password = 'correct horse battery') {
    await page.getByRole('heading', { name: action }).waitFor()
    await page.getByLabel('Email').fill('zoe@example.com')
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: action }).click()
  }

  async function signUpAndWrite(page, url) {
    await page.goto(url)
    await page.getByRole('link', { name: 'Make an account' }).click()
    await enter(page, 'Sign up')
    await page.getByLabel('Title').fill('Buy <b>milk</b>')
    await page.getByRole('button', { name: 'Add' }).click()
    await page.getByRole('listitem').getByText('Buy <b>milk</b>').waitFor()
  }

  async function tick(page) {
    await Promise.all([page.waitForResponse('**/api/notes/*'), page.getByRole('checkbox').check()])
    await page.reload()
    await page.getByRole('checkbox', { checked: true }).waitFor()
  }

  test('goes from development to a copy of the built folder', { timeout: 600_000 }, async () => {
    expect(read(plain, '.gitignore')).toContain('node_modules')
    expect(await runAsUser(plain, 'npm', 'test')).toContain('2 passed')
    // This checkout's command is another copy of Turnout than the project's.
    expect(await output(plain, ['routes', 'server/app.ts', '--match', 'GET /api/notes'])).toContain(
      '(listNotes)',
    )
    await expectRefusal(plain, ['migrate', '--url=sqlite:app.db', '--dir=server'], 'npm install kysely')

    const dev = await develop(plain)
    const { page, faults } = await watchedPage()
    const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
    await page.goto(dev.url)
    await page.getByText('Edit server/api.ts, and save').waitFor()
    await connected
    const api = join(plain, 'server/api.ts')
    writeFileSync(api, read(api).replace('Edit server/api.ts, and save', 'Saved and swapped'))
    await page.getByText('Saved and swapped').waitFor()
    await page.getByRole('button').click()
    await page.getByText('Give the note a title').waitFor()
    expect(await statuses(dev.url, ['/healthz', '/api/typo'])).toEqual([200, 404])
    expect(existsSync(join(plain, 'dist'))).toBe(false)
    await page.goto('about:blank')
    await dev.stop()

    await runAsUser(plain, 'npm', 'run', 'build')
    await expect(read(plain, 'client/api-types.ts')).toMatchFileSnapshot(
      join(checkout, 'packages/cli/starter/client/api-types.ts'),
    )
    const copy = scratchFolder()
    cpSync(join(plain, 'build'), copy, { recursive: true })
    expect(readdirSync(copy)).not.toContain('node_modules')
    const production = await start(scratchFolder(), process.execPath, [join(copy, 'server.js')], ANY_PORT)
    expect(await statuses(production.url, ['/healthz', '/', '/api/notes', '/api/typo'])).toEqual([
      200, 200, 200, 404,
    ])
    await page.goto(`${production.url}/deep/link`)
    await page.getByText('Saved and swapped').waitFor()
    await page.getByLabel('Title').fill('Buy milk')
    await page.getByRole('button').click()
    await page.getByRole('listitem').getByText('Buy milk').waitFor()
    expect(await page.content()).not.toContain('@vite')
    expect(faults).toEqual([])
    expect(await production.stop('SIGTERM')).toBe(0)

    const port = await freePort()
    writeFileSync(join(plain, '.env'), `\uFEFFPORT=${port}\r\nHOST=127.0.0.1\r\n`)
    expect((await start(plain, 'npm', ['start'])).url).toBe(`http://127.0.0.1:${port}`)
  })

  test('still builds and starts a project from the starter of 0.1.0', { timeout: 600_000 }, async () => {
    const old = scratchFolder({ '.env': 'PORT=0\nHOST=127.0.0.1' })
    cpSync(join(checkout, 'packages/cli/fixtures/starter-0.1.0'), old, { recursive: true })
    symlinkSync(join(plain, 'node_modules'), join(old, 'node_modules'), 'junction')
    await runAsUser(old, 'npm', 'run', 'build')
    const paths = ['/', '/api/notes', '/api/typo']
    expect(await statuses((await start(old, 'npm', ['start'])).url, paths)).toEqual([200, 200, 404])

    await output(old, ['build'])
    rmSync(join(old, 'dist'), { recursive: true })
    const built = await start(home, process.execPath, [join(old, 'build/server.js')], ANY_PORT)
    expect(await statuses(built.url, paths)).toEqual([200, 200, 404])
  })

  /** As the tutorial's first command does, but with an installed Turnout, and the packages that are here already. */
  async function makeProject(command: string) {
    const words = command.split(' ').slice(3)
    const app = join(home, words[1])
    await runAsUser(home, join(plain, 'node_modules/.bin/turnout'), ...words, '--no-install')
    renameSync(join(plain, 'node_modules'), join(app, 'node_modules'))
    for (const stale of ['turnout', '.package-lock.json', '.vite'])
      rmSync(join(app, 'node_modules', stale), { recursive: true, force: true })
    const installed = await run(app, 'npm', ['install'], QUICK_INSTALL)
    expect(installed, installed.err).toMatchObject({ code: 0 })
    const addon = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'
    if (existsSync(join(app, 'node_modules/better-sqlite3'))) cpSync(join(checkout, addon), join(app, addon))
  }

  const serve = (command: string) =>
    start(tutorial.folder, process.execPath, command.split(' ').slice(1), ANY_PORT)

  test('follows the tutorial to a deployed app with accounts', { timeout: 600_000 }, async () => {
    const { page, faults } = await watchedPage()
    const [, , dev] = await tutorial.follow('Make the project', {
      ' new ': makeProject,
      'npm run dev': () => develop(tutorial.folder),
    })
    await signUpAndWrite(page, dev.url)
    await page.goto('about:blank')
    await runAsUser(tutorial.folder, 'npm', 'run', 'api-types')
    await expect(read(tutorial.folder, 'client/api-types.ts')).toMatchFileSnapshot(
      join(checkout, 'packages/cli/starter-accounts/client/api-types.ts'),
    )

    for (const title of ['Add a column', 'Add a route', 'Show it on the page']) await tutorial.follow(title)
    await page.goto(dev.url)
    await tick(page)
    await page.goto('about:blank')
    await dev.stop()
    expect(await tutorial.follow('Test it')).toEqual([expect.stringContaining('6 passed')])

    await tutorial.follow('Build it')
    const project = tutorial.folder
    const unset = await run(home, process.execPath, [join(project, 'build/server.js')], ANY_PORT)
    expect([unset.code, unset.err]).toEqual([
      1,
      expect.stringMatching(/^Some settings.*\n {2}SECRET is missing\n$/),
    ])

    const live = (await tutorial.follow('Deploy it', { 'server.js': serve })).at(-1)
    rmSync(project, { recursive: true })
    expect(await statuses(live.url, ['/healthz', '/', '/api/notes', '/api/typo'])).toEqual([
      200, 200, 401, 404,
    ])
    await signUpAndWrite(page, live.url)
    await tick(page)
    await page.getByRole('button', { name: 'Sign out' }).click()
    await enter(page, 'Sign in', 'not the password')
    await page.getByText('The email address or the password is wrong').waitFor()
    await enter(page, 'Sign in')
    await page.getByRole('checkbox', { checked: true }).waitFor()
    expect(await live.stop('SIGTERM')).toBe(0)

    await page.goto((await serve('node app/server.js')).url)
    await page.getByRole('checkbox', { checked: true }).waitFor()
    expect(faults).toEqual([])
  })

  describeDatabases(
    'that app',
    ({ create, stop }) => {
      test('needs only DATABASE_URL, and is not ready while the database is down', async () => {
        const url = await create()
        const [, live] = await tutorial.follow('Move to PostgreSQL', {
          'postgres://': (command) =>
            runAsUser(tutorial.folder, 'sh', '-c', command.replace(/postgres:[^']+/, url)),
          'server.js': serve,
        })
        expect(tutorial.unread).toEqual([])
        const page = await newPage()
        await signUpAndWrite(page, live.url)
        await tick(page)
        await stop()
        expect(await statuses(live.url, ['/healthz', '/healthz/live'])).toEqual([503, 200])
      })
    },
    ['postgres'],
  )
})
