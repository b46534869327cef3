import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { scratchFolder } from '@turnout/testing'
import { Rolldown } from 'tsdown'
import { expect, test } from 'vitest'
import { SECRET } from './support.ts'

test('without jose, passwords work, and an app that needs tokens stops as it starts and says what to install', async () => {
  const folder = scratchFolder({
    'app.js': `import { jwtAuth, verifyPassword } from ${JSON.stringify(join(import.meta.dirname, '../src/index.ts'))}
      console.log(await verifyPassword('a', '$scrypt$ln=4,r=8,p=1$AAAA$${'A'.repeat(43)}'))
      jwtAuth({ secret: '${SECRET}' })
      setInterval(() => {}, 1000)`,
  })
  const file = join(folder, 'bundle.mjs')
  await Rolldown.build({
    input: join(folder, 'app.js'),
    platform: 'node',
    external: ['jose'],
    output: { dir: folder, entryFileNames: 'bundle.mjs', chunkFileNames: '[name]-[hash].mjs' },
  })
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], {
    encoding: 'utf8',
    timeout: 20_000,
  })
  expect([status, stdout]).toEqual([1, 'false\n'])
  expect(stderr).toContain('Error: jwtAuth() needs the package jose. Install it with: npm install jose')
})
