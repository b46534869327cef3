import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeInChromium, freePort, packTurnout, runAsUser, scratchFolder } from '@turnout/testing'
import { expect, test } from 'vitest'
import { checkout, expectRefusal, output, run, start } from './run.ts'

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

describeInChromium('a newcomer', ({ newPage }) => {
  test('goes from the tarball to development to production', { timeout: 600_000 }, async () => {
    const maker = scratchFolder({ 'package.json': '{}' })
    const app = join(scratchFolder(), 'my app')
    await runAsUser(maker, 'npm', 'install', '--prefer-offline', await packTurnout(maker))
    const made = await run(maker, 'npx', ['--no', 'turnout', 'new', app], {
      npm_config_prefer_offline: 'true',
    })
    expect(made, made.err).toMatchObject({ code: 0 })
    rmSync(maker, { recursive: true })
    expect(read(app, '.gitignore')).toContain('node_modules')
    expect(await runAsUser(app, 'npm', 'test')).toContain('2 passed')
    // This checkout's command is another copy of Turnout than the project's.
    expect(await output(app, ['routes', 'server/app.ts', '--match', 'GET /api/notes'])).toContain(
      '(listNotes)',
    )
    await expectRefusal(app, ['migrate', '--url=sqlite:app.db', '--dir=server'], 'npm install kysely')

    const dev = await start(app, 'npm', [
      'run',
      'dev',
      '--',
      '--host=127.0.0.1',
      `--port=${await freePort()}`,
    ])
    const page = await newPage()
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'console',
      (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()),
    )
    const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
    await page.goto(dev.url)
    await page.getByText('Edit server/api.ts, and save').waitFor()
    await connected
    const api = join(app, 'server/api.ts')
    writeFileSync(api, read(api).replace('Edit server/api.ts, and save', 'Saved and swapped'))
    await page.getByText('Saved and swapped').waitFor()
    await page.getByRole('button').click()
    await page.getByText('Give the note a title').waitFor()
    expect((await fetch(`${dev.url}/api/typo`, { headers: { accept: 'text/html' } })).status).toBe(404)
    expect(existsSync(join(app, 'dist'))).toBe(false)
    await page.goto('about:blank')
    await dev.stop()

    await runAsUser(app, 'npm', 'run', 'build')
    expect(read(app, 'client/api-types.ts')).toBe(read(checkout, 'packages/cli/starter/client/api-types.ts'))
    // As a deployment does: from the lockfile, without the tools of development.
    await runAsUser(app, 'npm', 'ci', '--omit=dev', '--prefer-offline')
    const port = await freePort()
    writeFileSync(join(app, '.env'), `\uFEFFPORT=${port}\r\nHOST=127.0.0.1\r\n`)
    const production = await start(app, 'npm', ['start'])
    expect(production.url).toBe(`http://127.0.0.1:${port}`)
    await page.goto(`${production.url}/deep/link`)
    await page.getByText('Saved and swapped').waitFor()
    await page.getByLabel('Title').fill('Buy milk')
    await page.getByRole('button').click()
    await page.getByRole('listitem').getByText('Buy milk').waitFor()
    expect(await page.content()).not.toContain('@vite')
    expect((await fetch(`${production.url}/api/typo`, { headers: { accept: 'text/html' } })).status).toBe(404)
    expect(faults).toEqual([])
  })
})
