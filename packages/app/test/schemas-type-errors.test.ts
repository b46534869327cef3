import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const folder = join(import.meta.dirname, 'fixtures/type-slips')
const tsc = join(import.meta.dirname, '../../../node_modules/.bin/tsc')

test.skipIf(process.versions.bun)(
  'each slip in a route gives one short type error, at its place',
  async () => {
    const { stdout } = await promisify(execFile)(tsc, ['--pretty', 'false'], { cwd: folder }).catch(
      (failure) => failure,
    )
    const source = readFileSync(join(folder, 'slips.ts'), 'utf8').split('\n')
    const errors = stdout
      .trim()
      .split(/\n(?! )/)
      .map((error) => {
        const [, line, column, message] =
          /^slips\.ts\((\d+),(\d+)\): error TS\d+: (.*)/s.exec(error) ?? expect.fail(error)
        return `${source[line - 2]}, at \`${source[line - 1].slice(column - 1, Number(column) + 11)}\`\n${message}`
      })
    await expect(`${errors.join('\n\n')}\n`).toMatchFileSnapshot(join(folder, 'errors.txt'))
  },
  60_000,
)
