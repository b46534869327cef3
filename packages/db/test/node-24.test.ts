import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { needInstalled } from '@turnout/testing'
import { expect, test } from 'vitest'

const run = promisify(execFile)
const root = fileURLToPath(new URL('../../..', import.meta.url))

// On a Node that has node:sqlite, the other files have already tested it.
const node = process.getBuiltinModule('node:sqlite') ? undefined : needInstalled('node-24', 'node')

test.runIf(node)('the SQLite tests pass on node:sqlite, under Node 24', { timeout: 400_000 }, async () => {
  expect((await run(node, ['--version'])).stdout).toMatch(/^v24\./)

  const files = ['packages/db/test/databases.test.ts', 'packages/db/test/sqlite.test.ts']
  const { stdout, stderr } = await run(
    node,
    ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--reporter=dot', ...files],
    { cwd: root, env: { ...process.env, NO_COLOR: '1', TURNOUT_DIALECTS: 'sqlite' } },
  ).catch((failure) => expect.unreachable(`${failure.stdout}${failure.stderr}`))
  expect(stdout, stderr).toMatch(/Test Files +2 passed \(2\)/)
})
