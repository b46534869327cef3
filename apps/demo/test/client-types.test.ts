import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runAsUser, scratchFolder } from '@turnout/testing'
import { expect, test, vi } from 'vitest'
import { demoFolder } from './demo.ts'

vi.setConfig({ testTimeout: 120_000 })

function copyOfDemo() {
  const copy = scratchFolder()
  for (const name of ['client', 'server', 'scripts', 'package.json', 'tsconfig.json']) {
    cpSync(join(demoFolder, name), join(copy, name), { recursive: true })
  }
  symlinkSync(join(demoFolder, 'node_modules'), join(copy, 'node_modules'), 'junction')
  return copy
}

const typesIn = (folder) => readFileSync(join(folder, 'client/api-types.ts'), 'utf8')
const generateTypes = (folder) =>
  runAsUser(folder, join(demoFolder, 'node_modules/.bin/jiti'), 'scripts/api-types.ts')
// The workspace's TypeScript 7, which is quicker than the 5 that the generator needs.
const checkClient = (folder) =>
  runAsUser(folder, join(demoFolder, '../../node_modules/.bin/tsc'), '--project', 'client')

test("the front end's types are those of today's routes", async () => {
  const copy = copyOfDemo()
  writeFileSync(join(copy, 'client/api-types.ts'), '')
  await generateTypes(copy)
  expect(typesIn(demoFolder), 'They are stale. In apps/demo, run: npm run api-types').toBe(typesIn(copy))
})

test("renaming a field on the server breaks the front end's type check", async () => {
  const copy = copyOfDemo()
  expect(await checkClient(copy)).toBe('')

  const schemas = join(copy, 'server/schemas.ts')
  writeFileSync(schemas, readFileSync(schemas, 'utf8').replace('updated_at:', 'edited_at:'))
  await generateTypes(copy)
  await expect(checkClient(copy)).rejects.toThrow(/note-list\.tsx.*Property 'updated_at' does not exist/)
})
